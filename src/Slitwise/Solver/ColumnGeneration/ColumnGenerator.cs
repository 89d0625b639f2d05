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
/// them from swinging. It starts from prices in proportion to width.
/// </remarks>
internal sealed class ColumnGenerator : IDisposable
{
    public const long UsualEffort = 2_000_000;

    private const double ShortageNoise = 1e-7, RootSmoothing = 0.75, NodeSmoothing = 0.1, CapFactor = 1.15;
    private const long QuickEffort = 40_000;
    private const int MostWanted = 100;

    private readonly Pricer pricer;
    private DualBound? proof;
    private double smoothing;
    private bool possible = true;

    public ColumnGenerator(Problem problem, RowExpressions expressions, Knapsack knapsack, EffortCounter counter)
    {
        Master = new Master(problem, expressions, counter);
        pricer = new Pricer(Master, knapsack);
        var perTick = problem.Sources.Where(problem.HasRolls).Select(source => source.Cost / Math.Max(1, source.Room)).ToArray();
        foreach (var row in Master.Rows.Where(row => row.Demand >= 0))
        {
            var prices = problem.Sources.Where(problem.HasRolls).Select((source, i) =>
                source.YieldOf(row.Demand) is var yield and > 0 ? perTick[i] * (problem.Demands[row.Demand].Width + source.Root.Kerf) / yield : double.MaxValue);
            row.Centre = prices.DefaultIfEmpty(double.MaxValue).Min() is var least and < double.MaxValue ? least : 0;
        }

        MoveTo(Master.Node);
    }

    public Master Master { get; }

    /// <summary>No plan of the node within its cutoff costs less.</summary>
    public double Bound { get; private set; }

    /// <summary>What the bound would be if every search had found the best pattern.</summary>
    public double Estimate { get; private set; }

    /// <summary>The effort for each exact search of a knapsack.</summary>
    public long ExactEffort { get; set; } = UsualEffort;

    /// <summary>Whether the last exact pricing gave up on a search.</summary>
    public bool GaveUp { get; private set; }

    public void MoveTo(Node node)
    {
        possible = Master.MoveTo(node);
        (Bound, Estimate, smoothing, proof) = (double.NegativeInfinity, double.NegativeInfinity, -1, null);
    }

    /// <summary>
    /// Caps each price a little above its share of a roll. Without patterns the duals would start at the penalty for
    /// shortage, a hundred times too high, and take many rounds to come down. A cap rises where it proves too low.
    /// </summary>
    public void CapPrices()
    {
        foreach (var row in Master.Rows.Where(row => row.Demand >= 0 && row.Centre > 0))
        {
            row.Cap = CapFactor * row.Centre;
        }

        foreach (var row in Master.Rows.Where(row => row.Group >= 0))
        {
            row.Cap = (double)Master.Problem.Job.Groups[row.Group].Cost + (0.02 * Master.Scale);
        }

        Master.SetCosts(1, Master.Penalty);
    }

    /// <summary>Moves to a node with the patterns and prices of another master of the same problem.</summary>
    public void StartFrom(Master other, Node node)
    {
        MoveTo(node);
        var patterns = other.Columns.Where(column => column is { Pattern: not null, Upper: > 0 }).OrderBy(column => column.ReducedCost).Take(3 * other.Rows.Count);
        foreach (var pattern in patterns.Select(column => node.Left.Trim(column.Pattern!, column.Pattern!.Source.Divisible ? 0 : 1)).OfType<Pattern>())
        {
            Master.Add(pattern);
        }

        for (var r = 0; r < Master.Rows.Count && r < other.Rows.Count && (Master.Rows[r].Expression is null || Master.Rows[r].Group >= 0); r++)
        {
            Master.Rows[r].Centre = other.Rows[r].Centre;
        }
    }

    /// <param name="exact">Whether to prove a bound.</param>
    /// <param name="deadline">When to give up.</param>
    /// <param name="rounds">The most rounds of pricing.</param>
    /// <param name="closeEnough">How far above the true relaxation the master may stay.</param>
    /// <param name="known">A bound that the node has already. Once the master is this low, more pricing cannot raise it.</param>
    public RelaxationStatus Solve(bool exact, Deadline deadline, int rounds = int.MaxValue, double closeEnough = 0, double known = double.NegativeInfinity)
    {
        var (problem, cutoff) = (Master.Problem, Master.Node.Cutoff);
        if (!possible)
        {
            Bound = double.PositiveInfinity;
            return RelaxationStatus.Pruned;
        }

        for (; rounds > 0; rounds--)
        {
            pricer.Slack = closeEnough / (2 * Math.Max(1, Master.Used.Sum(batch => batch.Count)));
            if (!Master.Solve(deadline))
            {
                return RelaxationStatus.Failed;
            }

            if (Master.Objective <= known && Master.Shortage <= ShortageNoise)
            {
                Estimate = Math.Min(Estimate, Master.Objective);
                return RelaxationStatus.Solved;
            }

            var added = Round(exact, deadline);
            if (deadline.Passed)
            {
                return RelaxationStatus.Failed;
            }

            if (problem.RoundUp(exact ? Bound : Estimate) > cutoff)
            {
                return RelaxationStatus.Pruned;
            }

            if (Master.Shortage > ShortageNoise)
            {
                var slow = added.Count == 0 || Master.Objective - Estimate < 0.02 * Math.Abs(Master.Objective);
                if (!(slow && Master.RaiseCaps(added.Count == 0 ? 2 : CapFactor, all: false)) && added.Count == 0 && Settle(exact, deadline) is { } end)
                {
                    return end;
                }
            }
            else if (added.Count == 0 || Master.Objective - (exact ? Bound : Estimate) <= closeEnough)
            {
                return RelaxationStatus.Solved;
            }

            Master.DropPatterns();
            added.ForEach(pattern => Master.Add(pattern));
        }

        return RelaxationStatus.Unfinished;
    }

    /// <summary>Every pattern that a plan within the cutoff can hold, or null if there are too many.</summary>
    public List<Pattern>? List(int most, long effort, Deadline deadline) =>
        Master.Restricted && proof?.Duals.Length == Master.Rows.Count ? pricer.List(proof, most, effort, deadline) : null;

    public void Dispose() => Master.Dispose();

    /// <summary>Returns patterns that improve the master; none only if pricing at its own duals found none.</summary>
    private List<Pattern> Round(bool exact, Deadline deadline)
    {
        var rows = Master.Rows;
        var own = rows.Select(row => row.Dual).ToArray();
        var (atRoot, uneven) = (Master.Node.Last is null, Master.Problem.IsUneven);

        // Below the root of a yard the duals move little, and one pattern for each of its many coils is plenty.
        var wanted = uneven && !atRoot ? 1 : Math.Clamp(Master.Used.Count / 4, Math.Min((2 * Master.Problem.Sources.Length) + 1, MostWanted), MostWanted);
        smoothing = smoothing >= 0 ? smoothing : atRoot ? RootSmoothing : uneven ? 0 : NodeSmoothing;
        for (var share = smoothing; ; share = share < 0.3 ? 0 : Math.Max(0, share - Math.Max(0.25, 1 - share)))
        {
            var duals = new double[own.Length];
            for (var r = 0; r < own.Length; r++)
            {
                duals[r] = (share * rows[r].Centre) + ((1 - share) * own[r]);
            }

            var pricing = pricer.Price(duals, wanted, exact ? ExactEffort : QuickEffort, exact, deadline);
            Note(pricing, duals, exact);
            var improving = pricing.Patterns.FindAll(pattern => Master.ReducedCost(pattern, own) < -1e-8 * Master.Scale && !Master.Has(pattern) && Master.Admits(pattern));
            if (improving.Count > 0 || share == 0 || deadline.Passed || Master.Problem.RoundUp(exact ? Bound : Estimate) > Master.Node.Cutoff)
            {
                smoothing = share < smoothing ? smoothing * 0.7 : smoothing;
                return improving;
            }
        }
    }

    private void Note(PricingRound pricing, double[] duals, bool exact)
    {
        GaveUp = exact ? pricing.Bound < pricing.Estimate - (1e-6 * Math.Abs(pricing.Estimate)) - (4 * pricer.Slack * Math.Max(1, Master.Used.Sum(batch => batch.Count))) : GaveUp;
        if (pricing.Bound > Bound)
        {
            (Bound, proof) = (pricing.Bound, pricing.Proof);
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
    /// Shortage remains though no pattern pays. Minimising shortage alone tells whether the node is impossible or the
    /// penalty too low; null means the latter, and that it is raised.
    /// </summary>
    private RelaxationStatus? Settle(bool exact, Deadline deadline)
    {
        Master.RaiseCaps(double.PositiveInfinity, all: true);
        var penalty = Master.Penalty;
        pricer.Slack = 0;
        Master.SetCosts(0, Master.Scale);
        RelaxationStatus? end = RelaxationStatus.Failed;
        while (Master.Solve(deadline))
        {
            if (Master.Shortage <= ShortageNoise)
            {
                end = penalty < 1e7 * Master.Scale ? null : RelaxationStatus.Failed;
                break;
            }

            var pricing = pricer.Price([.. Master.Rows.Select(row => row.Dual)], 10, exact ? ExactEffort : QuickEffort, exact, deadline);
            if ((exact ? pricing.Bound : pricing.Estimate) > 1e-9 * Master.Scale)
            {
                (end, Bound) = (RelaxationStatus.Pruned, exact ? double.PositiveInfinity : Bound);
                break;
            }

            if (pricing.Patterns.FindAll(Master.Add).Count == 0)
            {
                break;
            }
        }

        Master.SetCosts(1, end is null ? penalty * 16 : penalty);
        return end;
    }
}
