using Slitwise.Solver.Instance;
using Slitwise.Solver.KnifeSettings.Plans;
using static Slitwise.Solver.KnifeSettings.Plans.SettingsParameters.Bound;

namespace Slitwise.Solver.KnifeSettings.Bounds;

/// <summary>
/// Bounds the cost with setups: solves the <see cref="SetupMaster"/>, tightens it by <see cref="GroupCut"/>s, and then branches on
/// the rolls of each stock and the settings of each cut, least bound first.
/// </summary>
internal sealed class SetupBound : IDisposable
{
    /// <summary>A total this close to a whole number is not branched on.</summary>
    private const double Wholeness = 1e-4;

    private readonly Problem problem;
    private readonly CellGrid grid;
    private readonly PieceCounts counts;
    private readonly SetupMaster master;
    private readonly EffortCounter counter;
    private readonly double cutoff;

    private SetupBound(Problem problem, CellGrid grid, double materialBound, double cutoff, EffortCounter counter)
    {
        this.problem = problem;
        this.grid = grid;
        this.cutoff = cutoff;
        this.counter = counter;
        counts = new PieceCounts(problem);
        master = new SetupMaster(problem, grid, counts, materialBound, cutoff, counter);
    }

    /// <summary>Null if the problem is too large, or its widths are too fine for the cells.</summary>
    public static SetupBound? Of(Problem problem, double materialBound, double cutoff, EffortCounter counter)
    {
        var isBounded = double.IsFinite(materialBound) && RollLimit.Within(problem, cutoff) is > 0 and < double.PositiveInfinity;
        if (problem.Sources.Length == 0 || !isBounded || SetupMaster.RowsOf(problem) > MostRows)
        {
            return null;
        }

        var grid = new CellGrid(problem);
        var suits = problem.Roots.SelectMany(root => root.Tree()).All(stage =>
            grid.RoomOf(stage) > 0 && HasWholeCells(stage, grid) && SetupPricing.SizeOf(stage, grid) <= MostTableCells);
        return suits ? new SetupBound(problem, grid, materialBound, cutoff, counter) : null;
    }

    /// <summary>Ever higher bounds on the plans within the cutoff, until there is nothing left to branch on.</summary>
    /// <param name="enough">The cost that need not be passed; it may fall meanwhile.</param>
    /// <param name="deadline">When to stop.</param>
    public IEnumerable<double> Rise(Func<double> enough, Deadline deadline)
    {
        var (bound, solved) = master.Solve(cutoff, deadline);
        yield return bound;
        for (var round = 0; solved && round < RoundsOfGroupCuts && bound < enough(); round++)
        {
            if (!AddGroupCuts(round, deadline))
            {
                break;
            }

            (bound, solved) = master.Solve(cutoff, deadline);
            yield return bound;
        }

        foreach (var least in solved ? Branch(bound, enough, deadline).Take(MostNodes) : [])
        {
            yield return least;
        }
    }

    public void Dispose() => master.Dispose();

    /// <summary>Every piece takes at least one cell, or a roll could hold any number.</summary>
    private static bool HasWholeCells(CutStage stage, CellGrid grid) =>
        Array.TrueForAll(stage.Strips, strip => grid.SpanOf(stage, strip.Width) > 0)
        && (stage.Group < 0 || grid.WidthFor(stage, 1) > 0);

    /// <summary>Material has its full price in the first round, and less in each further one. Integer programs get only one.</summary>
    private bool AddGroupCuts(int round, Deadline deadline)
    {
        var weight = Math.Pow(NextMaterialWeight, round);
        var perCell = problem.Sources.Min(source => source.LeastCost / source.Width) * grid.Cell;
        var groups = problem.Roots.SelectMany(root => root.Tree()).GroupBy(stage => stage.Cut)
            .Where(stages => master.ChargedCuts.Contains(stages.Key) && stages.All(stage => stage.Group >= 0))
            .Where(stages => round == 0 || counts.IsWhole(stages.Key))
            .ToList();
        var added = false;
        for (var g = 0; g < groups.Count && problem.Switches.IsOn(Techniques.GroupCuts); g++)
        {
            var inSettings = weight / problem.SetupCosts[groups[g].Key];
            var perRoll = groups[g].Min(stage => stage.Cost);
            var finder = new GroupCutFinder([.. groups[g]], grid, counts);
            if (finder.Find(perRoll * inSettings, perCell * inSettings, counter, deadline.Share(ShareForGroup)) is { } cut)
            {
                master.Add(cut);
                problem.Log.Count("group cuts");
                added = true;
            }
        }

        return added;
    }

    private IEnumerable<double> Branch(double rootBound, Func<double> enough, Deadline deadline)
    {
        var totals = master.WholeTotals;
        var open = new PriorityQueue<(double Lower, double Upper)[], double>();
        open.Enqueue([.. totals.Select(total => master.LimitsOf(total.Row))], rootBound);
        while (open.TryDequeue(out var limits, out var inherited))
        {
            for (var t = 0; t < totals.Count; t++)
            {
                master.Limit(totals[t].Row, limits[t].Lower, limits[t].Upper);
            }

            var (bound, solved) = master.Solve(enough(), deadline);
            bound = Math.Max(bound, inherited);
            problem.Log.Count("nodes with setups");
            var children = solved && bound < enough() ? Children(limits) : [];
            Array.ForEach(children, child => open.Enqueue(child, bound));
            if (children.Length == 0)
            {
                // A node that cannot be split stays in the queue, and ends the search once it is the least.
                open.Enqueue([], bound);
            }

            open.TryPeek(out var next, out var least);
            yield return least;
            if (next!.Length == 0)
            {
                yield break;
            }
        }
    }

    /// <summary>Splits on the total whose rounding would cost most.</summary>
    private (double Lower, double Upper)[][] Children((double Lower, double Upper)[] limits)
    {
        var activities = master.Activities();
        var totals = master.WholeTotals;
        double Fraction(int t) => Math.Abs(activities[totals[t].Row] - Math.Round(activities[totals[t].Row]));
        var fractional = Enumerable.Range(0, totals.Count).Where(t => Fraction(t) > Wholeness).ToList();
        if (fractional.Count == 0)
        {
            return [];
        }

        var chosen = fractional.MaxBy(t => Fraction(t) * totals[t].Cost);
        var below = Math.Floor(activities[totals[chosen].Row]);
        (double Lower, double Upper)[] fewer = [.. limits];
        (double Lower, double Upper)[] more = [.. limits];
        fewer[chosen].Upper = below;
        more[chosen].Lower = below + 1;
        return [.. new[] { fewer, more }.Where(child => child[chosen].Lower <= child[chosen].Upper)];
    }
}
