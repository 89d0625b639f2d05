using Slitwise.Solver.Instance;
using Slitwise.Solver.Pricing;

namespace Slitwise.Solver.ColumnGeneration;

internal enum RelaxationStatus
{
    /// <summary>The master holds a solution that no pattern improves enough to matter.</summary>
    Solved,

    /// <summary>The node has no plan within its cutoff: proven if pricing was exact, likely otherwise.</summary>
    Pruned,

    /// <summary>The rounds ran out; the next call carries on.</summary>
    Unfinished,

    /// <summary>Time ran out, or the node could be neither met nor proven impossible.</summary>
    Failed,
}

/// <summary>
/// Solves a node's linear relaxation over all patterns. The master's duals price the strips; a pattern whose strips are
/// worth more than it costs joins the master; until there is none.
/// </summary>
/// <remarks>
/// Pricing is done part of the way from the duals that gave the best bound towards the master's (Wentges), which keeps
/// them from swinging: duals = share * centre + (1 - share) * master's. It starts from prices in proportion to width.
/// </remarks>
internal sealed class ColumnGenerator : IDisposable
{
    private readonly Pricer pricer;
    private DualBound? proof;
    private double? smoothing;
    private bool possible = true;

    public ColumnGenerator(Problem problem, RowExpressions expressions, Knapsack knapsack, EffortCounter counter)
    {
        Master = new Master(problem, expressions, counter);
        pricer = new Pricer(Master, knapsack);
        var sources = Array.FindAll(problem.Sources, problem.HasRolls);
        foreach (var row in Master.Rows.Where(row => row.Demand >= 0))
        {
            row.Centre = ShareOfARoll(problem, sources, row.Demand);
        }

        MoveTo(Master.Node);
    }

    public Master Master { get; }

    /// <summary>No plan of the node within its cutoff costs less.</summary>
    public double Bound { get; private set; }

    /// <summary>What the bound would be if every search had found the best pattern.</summary>
    public double Estimate { get; private set; }

    /// <summary>The effort for each exact search of a knapsack.</summary>
    public long ExactEffort { get; set; } = RelaxationParameters.ExactEffort;

    /// <summary>Whether the last exact pricing gave up on a search.</summary>
    public bool GaveUp { get; private set; }

    private bool IsMet => Master.Infeasibility <= RelaxationParameters.InfeasibilityNoise;

    public void MoveTo(Node node)
    {
        possible = Master.MoveTo(node);
        Bound = Estimate = double.NegativeInfinity;
        smoothing = null;
        proof = null;
    }

    /// <summary>
    /// Caps each price a little above its share of a roll. Without patterns the duals would start at the penalty,
    /// a hundred times too high, and take many rounds to come down. A cap rises where it proves too low.
    /// </summary>
    public void CapPrices()
    {
        foreach (var row in Master.Rows.Where(row => row.Demand >= 0 && row.Centre > 0))
        {
            row.Cap = RelaxationParameters.CapFactor * row.Centre;
        }

        foreach (var row in Master.Rows.Where(row => row.Group >= 0))
        {
            row.Cap = (double)Master.Problem.Job.Groups[row.Group].Cost + (RelaxationParameters.GroupCapMargin * Master.Scale);
        }

        Master.SetCosts(1, Master.Penalty);
    }

    /// <summary>Moves to a node with the best patterns and the prices of another master of the same problem.</summary>
    public void StartFrom(Master other, Node node)
    {
        MoveTo(node);
        var best = other.Columns.Where(column => column is { Pattern: not null, Upper: > 0 })
            .OrderBy(column => column.ReducedCost)
            .Take(RelaxationParameters.InheritedPatternsPerRow * other.Rows.Count);
        foreach (var column in best)
        {
            if (node.Left.Trim(column.Pattern!, column.Pattern!.Source.LeastStep) is { } pattern)
            {
                Master.Add(pattern);
            }
        }

        // The rows of demands, stock and groups come first, in the same order in every master.
        foreach (var (own, theirs) in Master.Rows.Zip(other.Rows).TakeWhile(pair => pair.First.Expression is null || pair.First.Group >= 0))
        {
            own.Centre = theirs.Centre;
        }
    }

    /// <param name="exact">Whether to prove a bound.</param>
    /// <param name="deadline">When to give up.</param>
    /// <param name="rounds">The most rounds of pricing.</param>
    /// <param name="closeEnough">How far above the true relaxation the master may stay.</param>
    /// <param name="known">A bound that the node has already. Once the master is this low, more pricing cannot raise it.</param>
    public RelaxationStatus Solve(
        bool exact, Deadline deadline, int rounds = int.MaxValue, double closeEnough = 0, double known = double.NegativeInfinity)
    {
        if (!possible)
        {
            Bound = double.PositiveInfinity;
            return RelaxationStatus.Pruned;
        }

        for (; rounds > 0; rounds--)
        {
            // Each roll may be this short of its best, and half of what is close enough is still left for the master.
            pricer.Slack = closeEnough / (2 * Math.Max(1, Master.Rolls));
            if (!Master.Solve(deadline))
            {
                return RelaxationStatus.Failed;
            }

            if (Master.Objective <= known && IsMet)
            {
                Estimate = Math.Min(Estimate, Master.Objective);
                return RelaxationStatus.Solved;
            }

            var added = PriceSmoothly(exact, deadline);
            if (Verdict(added.Count > 0, exact, closeEnough, deadline) is { } status)
            {
                return status;
            }

            Master.DropPatterns();
            added.ForEach(pattern => Master.Add(pattern));
            Master.Problem.Log.Count("columns", added.Count);
        }

        return RelaxationStatus.Unfinished;
    }

    /// <summary>Every pattern that a plan within the cutoff can hold, or null if there are too many.</summary>
    public List<Pattern>? List(int most, long effort, Deadline deadline) =>
        Master.Restricted && proof?.Duals.Length == Master.Rows.Count ? pricer.List(proof, most, effort, deadline) : null;

    public void Dispose() => Master.Dispose();

    /// <summary>What a unit of a demand costs on the cheapest roll, if a roll's cost is shared out by width.</summary>
    private static double ShareOfARoll(Problem problem, Source[] sources, int demand)
    {
        var least = double.PositiveInfinity;
        foreach (var source in sources)
        {
            if (source.YieldOf(demand) is var yield and > 0)
            {
                var perTick = source.Cost / Math.Max(1, source.Room);
                least = Math.Min(least, perTick * (problem.Demands[demand].Width + source.Root.Kerf) / yield);
            }
        }

        return double.IsFinite(least) ? least : 0;
    }

    private bool IsCutOff(bool exact) => Master.Problem.RoundUp(exact ? Bound : Estimate) > Master.Node.Cutoff;

    /// <summary>How the solve ends after a round of pricing; null if it goes on.</summary>
    private RelaxationStatus? Verdict(bool found, bool exact, double closeEnough, Deadline deadline)
    {
        if (deadline.Passed)
        {
            return RelaxationStatus.Failed;
        }

        if (IsCutOff(exact))
        {
            return RelaxationStatus.Pruned;
        }

        if (IsMet)
        {
            return !found || Master.Objective - (exact ? Bound : Estimate) <= closeEnough ? RelaxationStatus.Solved : null;
        }

        var isSlow = !found || Master.Objective - Estimate < RelaxationParameters.GapOfSlowPricing * Math.Abs(Master.Objective);
        var factor = found ? RelaxationParameters.CapFactor : RelaxationParameters.CapFactorWhenStuck;
        var raised = isSlow && Master.RaiseCaps(factor, all: false);
        return raised || found ? null : MinimiseInfeasibility(exact, deadline);
    }

    /// <summary>Returns patterns that improve the master; none only if pricing at its own duals found none.</summary>
    private List<Pattern> PriceSmoothly(bool exact, Deadline deadline)
    {
        var own = Master.Rows.Select(row => row.Dual).ToArray();
        var first = smoothing ?? (Master.Node.Last is null ? RelaxationParameters.RootSmoothing : Master.Problem.Strategy.NodeSmoothing);
        for (var share = first; ; share = RelaxationParameters.SmoothingAfterMiss(share))
        {
            var duals = new double[own.Length];
            for (var r = 0; r < own.Length; r++)
            {
                duals[r] = (share * Master.Rows[r].Centre) + ((1 - share) * own[r]);
            }

            var pricing = pricer.Price(duals, PatternsWanted(), EffortOf(exact), exact, deadline);
            Note(pricing, duals, exact);
            var improving = pricing.Patterns.FindAll(pattern => Improves(pattern, own));
            if (improving.Count > 0 || share == 0 || deadline.Passed || IsCutOff(exact))
            {
                smoothing = share < first ? first * RelaxationParameters.SmoothingDecay : first;
                return improving;
            }
        }
    }

    private long EffortOf(bool exact) => exact ? ExactEffort : RelaxationParameters.QuickEffort;

    private bool Improves(Pattern pattern, double[] duals) =>
        Master.ReducedCost(pattern, duals) < -RelaxationParameters.LeastGain * Master.Scale
            && !Master.Has(pattern)
            && Master.Admits(pattern);

    private int PatternsWanted()
    {
        if (Master.Node.Last is not null && Master.Problem.Strategy.OnePatternPerSourceAtNodes)
        {
            return 1;
        }

        var twoForEachSource = Math.Min((2 * Master.Problem.Sources.Length) + 1, RelaxationParameters.MostPatternsPerRound);
        var shareOfSolution = Master.Used.Count / RelaxationParameters.UsedPatternsPerNewOne;
        return Math.Clamp(shareOfSolution, twoForEachSource, RelaxationParameters.MostPatternsPerRound);
    }

    private void Note(PricingRound pricing, double[] duals, bool exact)
    {
        if (exact)
        {
            // The slack explains a gap of about twice itself for each roll; twice that is allowed.
            var explained = ((double)Tolerances.Amount * Math.Abs(pricing.Estimate)) + (4 * pricer.Slack * Math.Max(1, Master.Rolls));
            GaveUp = pricing.Bound < pricing.Estimate - explained;
        }

        if (pricing.Bound > Bound)
        {
            Bound = pricing.Bound;
            proof = pricing.Proof;
        }

        if (pricing.Estimate > Estimate)
        {
            Estimate = pricing.Estimate;
            for (var r = 0; r < duals.Length; r++)
            {
                Master.Rows[r].Centre = duals[r];
            }
        }
    }

    /// <summary>
    /// Rows stay unmet though no pattern pays. Minimising that alone tells whether the node is impossible (a bound above 0 is
    /// Farkas's certificate) or the penalty too low; null means the latter, and that it is raised.
    /// </summary>
    private RelaxationStatus? MinimiseInfeasibility(bool exact, Deadline deadline)
    {
        Master.RaiseCaps(double.PositiveInfinity, all: true);
        var penalty = Master.Penalty;
        pricer.Slack = 0;
        Master.SetCosts(0, Master.Scale);
        RelaxationStatus? end = RelaxationStatus.Failed;
        while (Master.Solve(deadline))
        {
            if (IsMet)
            {
                var highest = RelaxationParameters.HighestPenalty * Math.Max(Master.Scale, CostScale.Dearest(Master.Problem));
                end = penalty < highest ? null : RelaxationStatus.Failed;
                break;
            }

            double[] duals = [.. Master.Rows.Select(row => row.Dual)];
            var pricing = pricer.Price(duals, RelaxationParameters.PatternsPerFeasibilityRound, EffortOf(exact), exact, deadline);
            if ((exact ? pricing.Bound : pricing.Estimate) > RelaxationParameters.LeastInfeasibility * Master.Scale)
            {
                end = RelaxationStatus.Pruned;
                Bound = exact ? double.PositiveInfinity : Bound;
                break;
            }

            if (pricing.Patterns.FindAll(Master.Add).Count == 0)
            {
                break;
            }
        }

        Master.SetCosts(1, end is null ? penalty * RelaxationParameters.PenaltyGrowth : penalty);
        return end;
    }
}
