using Slitwise.Solver.Instance;
using Slitwise.Solver.Pricing;

namespace Slitwise.Solver.ColumnGeneration;

/// <summary>One round of pricing.</summary>
/// <param name="Patterns">Those found with a negative reduced cost.</param>
/// <param name="Proof">A lower bound for the node; null unless pricing was exact.</param>
/// <param name="Estimate">What the bound would be if the best patterns found were the best there are.</param>
internal sealed record PricingRound(List<Pattern> Patterns, DualBound? Proof, double Estimate)
{
    public double Bound { get; } = Proof?.Value ?? double.NegativeInfinity;
}

/// <summary>Turns duals into the prices of a knapsack for each source, and what the knapsacks find into a bound.</summary>
/// <remarks>A bound holds for any duals, so it rests neither on the linear program's accuracy nor on its being solved.</remarks>
internal sealed class Pricer
{
    private const double Forbidding = 1e100;
    private const int CheapTables = 20_000, VaryingEffort = 10_000, FewDemands = 20;

    private readonly Master master;
    private readonly Knapsack knapsack;
    private readonly Prices prices;
    private readonly double[] perRoll, perStock;
    private readonly List<(Row Row, double Dual)> stripRows = [];
    private double everyRoll;

    public Pricer(Master master, Knapsack knapsack)
    {
        var problem = master.Problem;
        (this.master, this.knapsack) = (master, knapsack);
        (perRoll, perStock) = (new double[problem.Sources.Length], new double[problem.Available.Length]);
        prices = new Prices(problem.Demands.Length, problem.Job.Groups.Count)
        {
            PacksTightly = problem.IsUneven && problem.Demands.Length <= FewDemands,
            Accepts = pattern => master.Admits(pattern) && !master.Node.Limits.ContainsKey(pattern.Key),
        };
    }

    /// <summary>How far short of the best pattern a search may stop. The bound allows for it.</summary>
    public double Slack { get; set; }

    private double Tolerance => 2e-8 * master.Scale;

    /// <param name="duals">By row; corrected in place where a sign is impossible.</param>
    /// <param name="wanted">About how many patterns to return.</param>
    /// <param name="effort">For each source's search.</param>
    /// <param name="exact">Whether the bound matters.</param>
    /// <param name="deadline">When to give up.</param>
    public PricingRound Price(double[] duals, int wanted, long effort, bool exact, Deadline deadline)
    {
        var (patterns, bound, estimate) = (new List<Pattern>(), Begin(duals), new DualBound(master, duals));
        prices.TryWorthless = exact && master.Node.Limits.Count > 0;
        var sources = Array.FindAll(master.Problem.Sources, master.Node.Uses);
        var (next, fresh) = (0, false);
        foreach (var source in sources)
        {
            if (deadline.Passed)
            {
                return new PricingRound(patterns, null, double.NegativeInfinity);
            }

            Load(source, fresh && sources[next - 1].Root == source.Root);
            next++;
            var price = PriceOf(source);
            var filling = knapsack.Best(price + Tolerance, effort, deadline, slack: Slack);
            bound.Note(source, price - filling.Upper);
            estimate.Note(source, price - filling.Value);
            fresh = filling.Pattern is not { } best || Vary(source, best, (wanted + sources.Length - 1) / sources.Length, patterns, deadline);
        }

        return new PricingRound(patterns, exact ? bound : null, estimate.Value);
    }

    /// <summary>Every pattern that a plan within the node's cutoff can hold, or null if there are too many.</summary>
    public List<Pattern>? List(DualBound proof, int most, long effort, Deadline deadline)
    {
        Begin(proof.Duals);
        prices.TryWorthless = true;
        var (patterns, gap) = (new List<Pattern>(), proof.Allowance(master.Node.Cutoff) + (10 * Tolerance));
        foreach (var source in master.Problem.Sources.Where(master.Node.Uses))
        {
            Load(source, false);
            if (source.Divisible || !knapsack.List(PriceOf(source) - gap, most, effort, deadline, patterns) || patterns.Count >= most)
            {
                return null;
            }
        }

        patterns.AddRange(master.Node.Limits.Values.Select(limit => limit.Pattern).Where(master.Admits));
        return patterns;
    }

    private double PriceOf(Source source) => (master.CostWeight * source.Cost) - everyRoll - perRoll[source.Index] - perStock[source.Stock];

    private DualBound Begin(double[] duals)
    {
        var bound = new DualBound(master, duals);
        Array.Clear(perRoll);
        everyRoll = 0;
        Array.Clear(prices.PerIntermediate);
        Array.Clear(prices.PerFill);
        prices.Surcharges.Clear();
        stripRows.Clear();
        (prices.CostWeight, prices.Restricted, prices.MostSlack) = (master.CostWeight, master.Restricted, master.Node.MostSlack);
        prices.Joined = master.Node.Joined;
        for (var r = 0; r < duals.Length; r++)
        {
            var (row, dual) = (master.Rows[r], duals[r]);
            switch (row.Expression)
            {
                case null:
                    (row.Demand >= 0 ? ref prices.PerUnit[row.Demand] : ref perStock[row.Stock]) = dual;
                    break;
                case RollCount rolls when dual != 0:
                    AddScaled(perRoll, rolls.Weights, dual);
                    break;
                case IntermediateCount groups when dual != 0:
                    AddScaled(prices.PerIntermediate, groups.Weights, dual);
                    everyRoll += groups.PerRoll * dual;
                    break;
                case FillExpression fill:
                    prices.PerFill[fill.Stage.Group] = new FillReward(fill.Span, dual);
                    break;
                case StripCount when dual != 0 || double.IsFinite(row.Most):
                    stripRows.Add((row, dual));
                    break;
                case SubsetRowExpression bundles when dual != 0 || row.Most < 1:
                    prices.Surcharges.Add(new Surcharge(bundles.Demands, bundles.Size, row.Most < 1 ? Forbidding : -dual));
                    break;
            }
        }

        return bound;
    }

    private static void AddScaled(double[] sums, double[] weights, double factor)
    {
        for (var i = 0; i < sums.Length; i++)
        {
            sums[i] += factor * weights[i];
        }
    }

    private void Load(Source source, bool sameTables)
    {
        foreach (var strip in source.Serves)
        {
            (prices.Most[strip.Demand], prices.PerStrip[strip.Demand]) = (master.Node.MostStrips(source, strip), 0);
        }

        foreach (var (row, dual) in stripRows)
        {
            var expression = (StripCount)row.Expression!;
            if (expression.Weights[source.Index] is var weight and > 0)
            {
                prices.PerStrip[expression.Demand] += dual * weight;
                var most = source.Divisible && row.Most > 0 ? int.MaxValue : Math.Floor((row.Most / weight) + 1e-9);
                prices.Most[expression.Demand] = (int)Math.Min(prices.Most[expression.Demand], most);
            }
        }

        if (sameTables && stripRows.Count == 0 && !source.KeepsRemnants)
        {
            knapsack.Switch(source);
        }
        else
        {
            knapsack.Load(source, prices);
        }
    }

    /// <summary>
    /// Adds the best pattern and further ones that share no demand with those before, which together move the linear
    /// program much more than near copies of the best would. Returns whether the tables are still as loaded.
    /// </summary>
    private bool Vary(Source source, Pattern best, int wanted, List<Pattern> patterns, Deadline deadline)
    {
        var (fresh, floor, rebuilds) = (true, PriceOf(source) + Tolerance, knapsack.TableEffort <= CheapTables);
        for (Pattern? pattern = best; pattern is not null;)
        {
            patterns.Add(pattern);
            if (--wanted == 0 || pattern.IsEmpty)
            {
                break;
            }

            foreach (var output in pattern.Outputs)
            {
                prices.Most[output.Demand] = 0;
            }

            if (rebuilds)
            {
                knapsack.Load(source, prices);
                fresh = false;
            }

            pattern = knapsack.Best(floor, VaryingEffort, deadline, refine: false, slack: Math.Max(Slack, 1e-3 * master.Scale)).Pattern;
        }

        return fresh;
    }
}
