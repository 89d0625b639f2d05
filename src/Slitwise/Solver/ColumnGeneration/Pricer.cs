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
internal sealed class Pricer
{
    /// <summary>A charge that no pattern can bear.</summary>
    private const double Forbidding = 1e100;

    private readonly Master master;
    private readonly Knapsack knapsack;
    private readonly Prices prices;
    private readonly double[] perRoll, perStock;
    private readonly List<(Row Row, double Dual)> stripRows = [];
    private double everyRoll;
    private bool tryWorthless;

    public Pricer(Master master, Knapsack knapsack)
    {
        var problem = master.Problem;
        this.master = master;
        this.knapsack = knapsack;
        perRoll = new double[problem.Sources.Length];
        perStock = new double[problem.Available.Length];
        prices = new Prices(problem.Demands.Length, problem.Job.Groups.Count)
        {
            PacksTightly = problem.Demands.Length <= problem.Strategy.MostDemandsForAssortments,
            Accepts = pattern => master.Admits(pattern) && !master.Node.Limits.ContainsKey(pattern.Key),
        };
    }

    /// <summary>How far short of the best pattern a search may stop. The bound allows for it.</summary>
    public double Slack { get; set; }

    private double Tolerance => RelaxationParameters.PricingTolerance * master.Scale;

    /// <param name="duals">By row; corrected in place where a sign is impossible.</param>
    /// <param name="wanted">About how many patterns to return.</param>
    /// <param name="effort">For each source's search.</param>
    /// <param name="exact">Whether the bound matters.</param>
    /// <param name="deadline">When to give up.</param>
    public PricingRound Price(double[] duals, int wanted, long effort, bool exact, Deadline deadline)
    {
        var patterns = new List<Pattern>();
        var bound = Begin(duals);
        var estimate = new DualBound(master, duals);
        tryWorthless = exact && master.Node.Limits.Count > 0;
        var sources = Array.FindAll(master.Problem.Sources, master.Node.Uses);
        CutStage? loaded = null;
        foreach (var source in sources)
        {
            if (deadline.Passed)
            {
                return new PricingRound(patterns, null, double.NegativeInfinity);
            }

            Load(source, sameTables: loaded == source.Root);
            var price = PriceOf(source);
            var filling = knapsack.Best(price + Tolerance, effort, deadline, slack: Slack);
            bound.Note(source, price - filling.Upper);
            estimate.Note(source, price - filling.Value);
            var wantedHere = (wanted + sources.Length - 1) / sources.Length;
            var keptTables = filling.Pattern is not { } best || AddDisjoint(source, best, wantedHere, patterns, deadline);
            loaded = keptTables ? source.Root : null;
        }

        foreach (var pattern in master.Node.LastRuns.Where(prices.Accepts!))
        {
            var reducedCost = master.ReducedCost(pattern, duals);
            bound.Note(pattern.Source, reducedCost);
            estimate.Note(pattern.Source, reducedCost);
            patterns.Add(pattern);
        }

        return new PricingRound(patterns, exact ? bound : null, estimate.Value);
    }

    /// <summary>Every pattern that a plan within the node's cutoff can hold, or null if there are too many.</summary>
    public List<Pattern>? List(DualBound proof, int most, long effort, Deadline deadline)
    {
        Begin(proof.Duals);
        tryWorthless = true;
        var patterns = new List<Pattern>();
        var gap = proof.Allowance(master.Node.Cutoff) + (10 * Tolerance);
        foreach (var source in master.Problem.Sources.Where(master.Node.Uses))
        {
            Load(source, false);
            if (source.Divisible || !knapsack.List(PriceOf(source) - gap, most, effort, deadline, patterns) || patterns.Count >= most)
            {
                return null;
            }
        }

        patterns.AddRange(master.Node.LastRuns.Where(prices.Accepts!));
        patterns.AddRange(master.Node.Limits.Values.Select(limit => limit.Pattern).Where(master.Admits));
        return patterns;
    }

    /// <summary>What the pieces of a roll must be worth for its reduced cost to be 0.</summary>
    private double PriceOf(Source source) =>
        (master.CostWeight * source.Cost) - everyRoll - perRoll[source.Index] - (perStock[source.Stock] * source.Share);

    private DualBound Begin(double[] duals)
    {
        var bound = new DualBound(master, duals);
        Array.Clear(perRoll);
        everyRoll = 0;
        Array.Clear(prices.PerIntermediate);
        Array.Clear(prices.PerFill);
        prices.Surcharges.Clear();
        stripRows.Clear();
        prices.CostWeight = master.CostWeight;
        prices.Restricted = master.Restricted;
        prices.MostSlack = master.Node.MostSlack;
        prices.Joined = master.Node.Joined;
        for (var r = 0; r < duals.Length; r++)
        {
            var row = master.Rows[r];
            var dual = duals[r];
            switch (row.Expression)
            {
                case null when row.Demand >= 0:
                    prices.PerUnit[row.Demand] = dual;
                    break;
                case null:
                    perStock[row.Stock] = dual;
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
                case SubsetRowExpression subset when dual != 0 || row.Most < 1:
                    prices.Surcharges.Add(new Surcharge(subset.Demands, subset.Size, row.Most < 1 ? Forbidding : -dual));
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
        prices.AllowsEmpty = master.Problem.Passes?[source.Stock] is not { MindsRest: true };
        prices.TryWorthless = tryWorthless || !prices.AllowsEmpty;
        foreach (var strip in source.Serves)
        {
            prices.Most[strip.Demand] = master.Node.MostStrips(source, strip);
            prices.PerStrip[strip.Demand] = 0;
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

        if (sameTables && master.Problem.Passes is null && stripRows.Count == 0 && !source.KeepsRemnants)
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
    private bool AddDisjoint(Source source, Pattern best, int wanted, List<Pattern> patterns, Deadline deadline)
    {
        var fresh = true;
        var floor = PriceOf(source) + Tolerance;
        var rebuilds = knapsack.TableEffort <= RelaxationParameters.CheapTables;
        var slack = Math.Max(Slack, RelaxationParameters.FurtherPatternSlack * master.Scale);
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

            pattern = knapsack.Best(floor, RelaxationParameters.FurtherPatternEffort, deadline, refine: false, slack).Pattern;
        }

        return fresh;
    }
}
