using Slitwise.Solver.Lp;

namespace Slitwise.Panels.Solver;

/// <summary>The <see cref="Master"/> over a fixed set of columns, as an integer program.</summary>
internal sealed class IntegerMaster : IDisposable
{
    /// <summary>HiGHS's tolerances are absolute, so costs are counted in steps, unless a sheet would then cost more than this.</summary>
    private const double MostScaledCost = 1e7;

    private const long EffortToStart = 2_000_000;
    private const long EffortPerIteration = 30_000;

    private readonly LinearModel model = new();
    private readonly SearchContext context;
    private readonly ColumnSet columns;
    private readonly double unit;
    private readonly Dictionary<Tally, int> levelRows = [];
    private readonly List<(Tally Tally, int Row)> tallyRows = [];

    /// <summary>The subproblem has limits on tallies, but no strips or runs decided.</summary>
    public IntegerMaster(SearchContext context, Subproblem node, ColumnSet columns)
    {
        this.context = context;
        this.columns = columns;
        var instance = context.Instance;
        unit = Math.Max(instance.CostStep, instance.CostUnit / MostScaledCost);
        AddRows(node);
        foreach (var strip in columns.Strips)
        {
            var tallies = Entries(tally => tally.CountsStrip(strip.Layout, strip.Height));
            var slot = new Lot<int>(levelRows[Tally.OfStrips(strip.Layout, strip.Height)], -1);
            AddColumn(strip.Rule.Cost, MostOf(strip), [.. strip.Yield, slot, .. tallies]);
        }

        foreach (var stack in columns.Stacks)
        {
            var slots = stack.Slots.Select(slot => new Lot<int>(levelRows[Tally.OfStrips(stack.Layout, slot.Of)], slot.Count));
            var tallies = Entries(tally => tally.CountsSheet(stack.Layout));
            AddColumn(stack.Layout.Sheet.Cost, MostOf(stack.Layout.Sheet), [.. slots, .. tallies]);
        }

        var levels = levelRows.Keys.OrderBy(level => (level.Layout, level.Height)).ToList();
        foreach (var (lower, higher) in levels.Zip(levels.Skip(1)).Where(pair => pair.First.Layout == pair.Second.Layout))
        {
            AddColumn(0, most: null, [new(levelRows[higher], -1), new(levelRows[lower], 1)]);
        }

        for (var i = 0; i < instance.Items.Length && instance.AllowsShortage; i++)
        {
            AddColumn(instance.Items[i].Penalty, node.Left[i], [new(i, 1)]);
        }
    }

    /// <summary>About what a solve takes for each column, whatever its limit on nodes. HiGHS slows down as the numbers grow.</summary>
    public static long EffortPerColumn(PanelInstance instance) =>
        (long)(10_000 * Math.Clamp(instance.Items.Average(item => item.Demand), 3, 100));

    /// <summary>Offers the plans that it finds, and returns a bound on the others that these columns make within the cutoff.</summary>
    public double Solve(int mostNodes, Deadline deadline, EffortCounter effort)
    {
        var instance = context.Instance;
        if (model.ColumnCount == 0)
        {
            return double.PositiveInfinity;
        }

        var cutoff = (context.Incumbent.Cutoff - instance.CostOffset) / unit;
        model.Improved = values => Offer(values);
        var outcome = model.SolveInteger(deadline, cutoff, mostNodes, relativeGap: 0);
        effort.Add(EffortToStart + (EffortPerColumn(instance) * model.ColumnCount) + (EffortPerIteration * model.Iterations));
        if (outcome is Outcome.Optimal or Outcome.Feasible)
        {
            Offer(model.Values);
        }

        return outcome == Outcome.Infeasible ? double.PositiveInfinity : instance.CostOffset + ((model.Bound - Relaxation.Whole) * unit);
    }

    public void Dispose() => model.Dispose();

    private void AddRows(Subproblem node)
    {
        Array.ForEach(node.Left, left => model.AddRow(left, LinearModel.Infinity));
        var levels = columns.Strips.Select(strip => Tally.OfStrips(strip.Layout, strip.Height))
            .Concat(columns.Stacks.SelectMany(stack => stack.Slots.Select(slot => Tally.OfStrips(stack.Layout, slot.Of))));
        foreach (var level in levels.Distinct())
        {
            levelRows[level] = model.AddRow(0, LinearModel.Infinity);
        }

        var limitedSheets = context.Instance.Sheets.Where(sheet => sheet.Available != int.MaxValue).Select(Tally.Of);
        foreach (var range in node.Limits.Select(limit => limit.Tally).Union(limitedSheets).Select(node.RangeOf))
        {
            tallyRows.Add((range.Tally, model.AddRow(range.Least, range.Most)));
        }
    }

    private IEnumerable<Lot<int>> Entries(Func<Tally, bool> counts) =>
        tallyRows.Where(entry => counts(entry.Tally)).Select(entry => new Lot<int>(entry.Row, 1));

    // A full strip stands for all strips within it, so it may be needed once for each of its most wanted part.
    private double MostOf(Strip strip) => strip.Yield.Max(lot => context.Instance.Items[lot.Of].Demand);

    private double MostOf(SheetType sheet) => Math.Min(
        Math.Min(sheet.Available, context.Instance.Items.Sum(item => (double)item.Demand)),
        sheet.Cost > 0 ? Math.Floor(context.Incumbent.Cutoff / sheet.Cost) : sheet.Available);

    /// <summary>Adds a whole-number column, or a continuous one if it has no most. HiGHS is slow on unbounded whole numbers.</summary>
    private void AddColumn(double cost, double? most, Lot<int>[] entries)
    {
        var rows = Array.ConvertAll(entries, entry => entry.Of);
        var counts = Array.ConvertAll(entries, entry => (double)entry.Count);
        model.AddColumn(cost / unit, 0, most ?? LinearModel.Infinity, rows, counts, whole: most is not null);
    }

    private void Offer(ReadOnlySpan<double> values)
    {
        var solution = new Relaxation(0);
        for (var c = 0; c < columns.Strips.Count + columns.Stacks.Count; c++)
        {
            var count = Math.Round(values[c]);
            if (count > 0 && c < columns.Strips.Count)
            {
                solution.Strips.Add((columns.Strips[c], count));
            }
            else if (count > 0)
            {
                solution.Stacks.Add((columns.Stacks[c - columns.Strips.Count], count));
            }
        }

        context.Offer(solution.RoundDown(new Subproblem(context.Instance)));
    }
}
