using System.Runtime.InteropServices;
using Slitwise.Solver.Lp;

namespace Slitwise.Panels.Solver;

/// <summary>
/// The linear relaxation, with a column for each strip (x) and for each stack of slots (y):
/// <code>
/// minimise    sum of strip costs * x + sum of sheet costs * y + sum of penalties * shortage
/// each item:  sum of its count in each strip * x + shortage >= what is left of it
/// each level: sum of its slots in each stack * y - its strips x + slots handed down - slots handed on >= waiting strips
/// each tally: least &lt;= sum of the x or y that it counts &lt;= most
/// </code>
/// Pricing strips and stacks apart needs far fewer columns than pricing whole sheets. Rows are added as columns need them.
/// Artificial columns keep the program feasible.
/// </summary>
internal sealed class Master : IDisposable
{
    /// <summary>A value or a scaled reduced cost below this is rounding.</summary>
    public const double Tiny = 1e-7;

    private const int NoRow = -1;

    /// <summary>The bookkeeping around a solve.</summary>
    private const long EffortPerRow = 400;

    private const long EffortPerColumn = 40;

    private readonly PanelInstance instance;
    private readonly ILinearProgram program;
    private readonly bool keepsLimits;
    private readonly int[] itemRows;
    private readonly List<Level>[] levels;
    private readonly Dictionary<Tally, int> tallyRows = [];
    private readonly List<StripColumn> strips = [];
    private readonly List<(SlotStack Stack, int Column)> stacks = [];
    private readonly List<int> artificials = [];
    private readonly HashSet<ulong> known = [];
    private readonly List<int> rows = [];
    private readonly List<double> entries = [];
    private Subproblem node = null!;
    private double[] reducedCosts = [];
    private double artificialCost;
    private bool boundsChanged;

    /// <param name="instance">The instance.</param>
    /// <param name="expectedRows">Chooses the simplex solver.</param>
    /// <param name="keepsLimits">Whether strips with more of an item than is left are barred.</param>
    /// <param name="artificialCost">In units of <see cref="PanelInstance.CostUnit"/>.</param>
    public Master(PanelInstance instance, int expectedRows, bool keepsLimits, double artificialCost)
    {
        this.instance = instance;
        this.keepsLimits = keepsLimits;
        this.artificialCost = artificialCost;
        program = LinearPrograms.For(expectedRows);
        itemRows = new int[instance.Items.Length];
        Array.Fill(itemRows, NoRow);
        levels = Array.ConvertAll(instance.Layouts, _ => new List<Level>());
    }

    public int RowCount { get; private set; }

    public int ItemRowCount => itemRows.Length - itemRows.AsSpan().Count(NoRow);

    public int ColumnCount { get; private set; }

    /// <summary>The last solution.</summary>
    public Relaxation Solution { get; private set; } = new(0);

    public double ArtificialCost
    {
        get => artificialCost;
        set
        {
            artificialCost = value;
            artificials.ForEach(column => program.SetCost(column, value));
        }
    }

    /// <summary>By rising height.</summary>
    public List<Level> LevelsOf(Layout layout) => levels[layout.Index];

    /// <summary>The lowest level whose slots take a strip of this height.</summary>
    public Level? LevelFor(Layout layout, long height) => levels[layout.Index].ElementAtOrDefault(Place(layout, height));

    /// <summary>Sets the rows' bounds to those of a subproblem.</summary>
    public void Load(Subproblem subproblem)
    {
        node = subproblem;
        boundsChanged = true;
        LoadItems();
        LoadLevels();
        node.Limits.ForEach(limit => TallyRow(limit.Tally));
        foreach (var (tally, row) in tallyRows)
        {
            SetRange(row, node.RangeOf(tally));
        }

        foreach (var column in strips)
        {
            if (column.IsOpen != IsAllowed(column.Strip))
            {
                column.IsOpen = !column.IsOpen;
                program.SetUpper(column.Index, column.IsOpen ? double.PositiveInfinity : 0);
            }
        }
    }

    /// <summary>Adds a strip that takes a slot of this height, or of its own. Returns whether the column is new.</summary>
    public bool Add(Strip strip, long? slot = null)
    {
        var height = slot ?? strip.Height;
        if (!IsAllowed(strip) || !known.Add(strip.Key + Hash.Mix((ulong)height)))
        {
            return false;
        }

        var level = LevelAt(strip.Layout, height);
        Enter(level.Row, -1);
        foreach (var (item, count) in strip.Yield)
        {
            Enter(itemRows[item], count);
        }

        foreach (var (tally, row) in tallyRows)
        {
            Enter(row, tally.CountsStrip(strip.Layout, strip.Height) ? 1 : 0);
        }

        strips.Add(new StripColumn(strip, AddColumn(strip.Rule.Cost / instance.CostUnit)));
        return true;
    }

    /// <summary>Returns whether the column is new.</summary>
    public bool Add(SlotStack stack)
    {
        if (!known.Add(stack.Key))
        {
            return false;
        }

        var sheet = stack.Layout.Sheet;
        if (sheet.Available != int.MaxValue)
        {
            TallyRow(Tally.Of(sheet));
        }

        var slotLevels = Array.ConvertAll(stack.Slots, slot => LevelAt(stack.Layout, slot.Of));
        for (var s = 0; s < slotLevels.Length; s++)
        {
            Enter(slotLevels[s].Row, stack.Slots[s].Count);
        }

        foreach (var (tally, row) in tallyRows)
        {
            Enter(row, tally.CountsSheet(stack.Layout) ? 1 : 0);
        }

        stacks.Add((stack, AddColumn(sheet.Cost / instance.CostUnit)));
        return true;
    }

    /// <summary>Solves, and prices the levels. Null if it was cut short or failed.</summary>
    public Duals? Solve(Deadline deadline, EffortCounter effort)
    {
        var outcome = RowCount == 0 ? Outcome.Optimal : program.Solve(deadline, primal: !boundsChanged);
        effort.Add(program.Effort + (EffortPerRow * RowCount) + (EffortPerColumn * ColumnCount));
        boundsChanged = false;
        if (outcome != Outcome.Optimal)
        {
            return null;
        }

        Solution = ReadSolution();
        reducedCosts = program.ReducedCosts.ToArray();
        return ReadDuals();
    }

    /// <summary>The columns of the last solution, and about so many more of least reduced cost that need no further level.</summary>
    public ColumnSet BestColumns(int extra)
    {
        var solution = Solution;
        var best = new ColumnSet([.. solution.Strips.Select(entry => entry.Strip)], [.. solution.Stacks.Select(entry => entry.Stack)]);
        var heights = new HashSet<Tally>(best.Strips.Select(strip => Tally.OfStrips(strip.Layout, strip.Height)));
        heights.UnionWith(best.Stacks.SelectMany(stack => stack.Slots.Select(slot => Tally.OfStrips(stack.Layout, slot.Of))));
        best.Strips.AddRange(strips
            .Where(column => column.IsOpen && heights.Contains(Tally.OfStrips(column.Strip.Layout, column.Strip.Height)))
            .OrderBy(column => reducedCosts.ElementAtOrDefault(column.Index))
            .Take(solution.Strips.Count + extra)
            .Select(column => column.Strip));
        best.Stacks.AddRange(stacks
            .Where(entry => Array.TrueForAll(entry.Stack.Slots, slot => heights.Contains(Tally.OfStrips(entry.Stack.Layout, slot.Of))))
            .OrderBy(entry => reducedCosts.ElementAtOrDefault(entry.Column))
            .Take(solution.Stacks.Count + (extra / 2))
            .Select(entry => entry.Stack));
        return best;
    }

    public void Dispose() => program.Dispose();

    private bool IsAllowed(Strip strip)
    {
        foreach (var (item, count) in strip.Yield)
        {
            if (node.Left[item] < (keepsLimits ? count : 1))
            {
                return false;
            }
        }

        return true;
    }

    private void LoadItems()
    {
        for (var i = 0; i < itemRows.Length; i++)
        {
            if (itemRows[i] != NoRow)
            {
                program.SetRowBounds(itemRows[i], node.Left[i], double.PositiveInfinity);
            }
            else if (node.Left[i] > 0)
            {
                itemRows[i] = AddRow(node.Left[i]);
                Enter(itemRows[i], 1);
                if (instance.AllowsShortage)
                {
                    AddColumn(instance.Items[i].Penalty / instance.CostUnit);
                }
                else
                {
                    artificials.Add(AddColumn(artificialCost));
                }
            }
        }
    }

    private void LoadLevels()
    {
        foreach (var level in levels.SelectMany(list => list))
        {
            level.Waiting = 0;
        }

        foreach (var (strip, count) in node.Strips)
        {
            LevelAt(strip.Layout, strip.Height).Waiting += count;
        }

        foreach (var level in levels.SelectMany(list => list))
        {
            program.SetRowBounds(level.Row, level.Waiting, double.PositiveInfinity);
        }
    }

    private int Place(Layout layout, long height)
    {
        var list = levels[layout.Index];
        var low = 0;
        for (var high = list.Count; low < high;)
        {
            var middle = (low + high) / 2;
            (low, high) = list[middle].Height < height ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private Level LevelAt(Layout layout, long height)
    {
        var list = levels[layout.Index];
        var place = Place(layout, height);
        if (place < list.Count && list[place].Height == height)
        {
            return list[place];
        }

        var above = place < list.Count ? list[place] : null;
        var level = new Level(layout, height, AddRow(0)) { Price = above?.Price ?? double.PositiveInfinity };
        list.Insert(place, level);
        if (place > 0)
        {
            HandDown(level, list[place - 1]);
        }

        if (above is not null)
        {
            HandDown(above, level);
        }
        else
        {
            // The highest level always has a stack, and so every level has a source of slots.
            Add(new SlotStack(layout, [new(height, 1)]));
        }

        return level;
    }

    private void HandDown(Level from, Level to)
    {
        Enter(from.Row, -1);
        Enter(to.Row, 1);
        AddColumn(0);
    }

    private void TallyRow(Tally tally)
    {
        if (tallyRows.ContainsKey(tally))
        {
            return;
        }

        int[] counted =
        [
            .. strips.Where(column => tally.CountsStrip(column.Strip.Layout, column.Strip.Height)).Select(column => column.Index),
            .. stacks.Where(entry => tally.CountsSheet(entry.Stack.Layout)).Select(entry => entry.Column),
        ];
        var row = program.AddRow(0, double.PositiveInfinity, counted, Array.ConvertAll(counted, _ => 1.0));
        RowCount++;
        tallyRows[tally] = row;
        SetRange(row, node.RangeOf(tally));
        foreach (var sign in (ReadOnlySpan<int>)[1, -1])
        {
            Enter(row, sign);
            artificials.Add(AddColumn(artificialCost));
        }
    }

    // A row with no least gets one that never binds.
    private void SetRange(int row, TallyLimit range) =>
        program.SetRowBounds(row, double.IsFinite(range.Least) ? range.Least : Math.Min(range.Most, 0) - 1, range.Most);

    private Relaxation ReadSolution()
    {
        var solution = new Relaxation(instance.CostOffset + node.FixedCost + (program.Objective * instance.CostUnit))
        {
            UsesArtificials = artificials.Exists(column => program.Values[column] > Tiny),
        };
        var values = program.Values;
        foreach (var column in strips)
        {
            if (values[column.Index] > Tiny)
            {
                solution.Strips.Add((column.Strip, values[column.Index]));
            }
        }

        foreach (var (stack, column) in stacks)
        {
            if (values[column] > Tiny)
            {
                solution.Stacks.Add((stack, values[column]));
            }
        }

        return solution;
    }

    private Duals ReadDuals()
    {
        var duals = RowCount == 0 ? [] : program.Duals;
        var items = new double[itemRows.Length];
        for (var i = 0; i < items.Length; i++)
        {
            items[i] = node.Left[i] > 0 ? Math.Clamp(duals[itemRows[i]] * instance.CostUnit, 0, instance.Items[i].Penalty) : 0;
        }

        foreach (var list in levels)
        {
            foreach (var level in list)
            {
                level.Price = Math.Max(0, duals[level.Row] * instance.CostUnit);
            }
        }

        var tallies = new List<(TallyLimit, double)>();
        foreach (var (tally, row) in tallyRows)
        {
            if (duals[row] != 0 && node.RangeOf(tally) is var range && double.IsFinite(duals[row] > 0 ? range.Least : range.Most))
            {
                tallies.Add((range, duals[row] * instance.CostUnit));
            }
        }

        return new Duals(items, [.. tallies]);
    }

    private int AddRow(double least)
    {
        RowCount++;
        return program.AddRow(least, double.PositiveInfinity, [], []);
    }

    /// <summary>Notes an entry of the next column.</summary>
    private void Enter(int row, double entry)
    {
        if (entry != 0)
        {
            rows.Add(row);
            entries.Add(entry);
        }
    }

    private int AddColumn(double cost)
    {
        program.AddColumn(cost, double.PositiveInfinity, CollectionsMarshal.AsSpan(rows), CollectionsMarshal.AsSpan(entries));
        rows.Clear();
        entries.Clear();
        return ColumnCount++;
    }

    private sealed class StripColumn(Strip strip, int index)
    {
        public Strip Strip => strip;

        public int Index => index;

        public bool IsOpen { get; set; } = true;
    }
}
