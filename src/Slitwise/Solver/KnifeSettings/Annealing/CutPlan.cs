using System.Runtime.InteropServices;
using Slitwise.Solver.Instance;
using Slitwise.Solver.KnifeSettings.Plans;

namespace Slitwise.Solver.KnifeSettings.Annealing;

/// <summary>So many steps more of a layout, or fewer if negative.</summary>
internal readonly record struct RunChange(CutLayout Layout, int Steps);

/// <summary>
/// The state of the annealer: for each cut by itself, which layouts are run and for how long. Orders may be outside their limits,
/// and intermediates without a slot, at a penalty. A state with neither is a plan.
/// </summary>
/// <remarks><code>energy = cost of rolls + sum over settings of setup cost * (1 + b ln(rolls on it)) + penalties</code></remarks>
internal sealed class CutPlan
{
    // The measured effort of weighing a change, its pieces and its slots, and of making it.
    private const int EffortPerChange = 25;
    private const int EffortPerPiece = 4;
    private const int EffortPerBalance = 15;
    private const int EffortPerBooking = 80;

    private readonly Problem problem;
    private readonly PieceCatalog catalog;
    private readonly Dictionary<ulong, CutLayout> byKey = [];
    private readonly Dictionary<ulong, double> rollsBySetting = [];
    private readonly Stack<CutLayout> spare = [];
    private readonly List<StageState> parents;
    private readonly List<StageState> unsettled = [];
    private readonly Dictionary<StageState, double> weights = [];
    private readonly StockBalance stocks;
    private readonly double[] logarithms = new double[1024];
    private readonly double shortRun;
    private double cost;

    /// <param name="problem">What is to be planned.</param>
    /// <param name="model">Its cuts, with nothing on them yet.</param>
    /// <param name="shortRun">The rolls that count as one in the logarithm of the energy.</param>
    public CutPlan(Problem problem, CutModel model, double shortRun)
    {
        this.problem = problem;
        this.shortRun = shortRun;
        catalog = model.Catalog;
        parents = model.Stages.FindAll(stage => stage.Balance is not null);
        parents.ForEach(stage => weights[stage] = 1);
        stocks = new StockBalance(problem);
        Orders = new OrderBalance(problem, model);
        for (var i = 1; i < logarithms.Length; i++)
        {
            logarithms[i] = Math.Log(i);
        }
    }

    public List<CutLayout> Layouts { get; } = [];

    public OrderBalance Orders { get; }

    /// <summary>The b of the energy, which draws rolls from short runs to long ones until the short ones are gone.</summary>
    public double Concentration { get; set; }

    /// <summary>The penalty for width that slots lack, as a multiple of what its material costs.</summary>
    public double SlotStrictness { get; set; }

    /// <summary>
    /// The groups' setup costs count so many times, so that they can settle while dearer first cuts are still free to move.
    /// </summary>
    public double GroupWeight { get; set; } = 1;

    /// <summary>With setups, and without penalties.</summary>
    public double Cost => problem.FixedCost + cost + Orders.Cost + stocks.Cost;

    public bool IsPlan => Orders.Broken == 0 && parents.TrueForAll(stage => stage.Balance!.IsMet);

    public long Effort { get; set; }

    /// <summary>Makes the changes if they keep the hard rules and raise the energy by no more than is allowed.</summary>
    public bool Try(ReadOnlySpan<RunChange> changes, double allowed)
    {
        Effort += EffortPerChange * changes.Length;
        var rise = 0.0;
        foreach (var (layout, steps) in changes)
        {
            rise += layout.Cost * steps;
            ProposeStrips(layout, steps);
        }

        rise += SetupRise(changes) + Orders.Foresee();
        foreach (var (layout, steps) in changes)
        {
            ProposeSlots(layout, steps);
        }

        // Stock rules seldom decide, so they come last, unless rewinding has a cost to weigh.
        rise += problem.Passes is null ? 0 : StockRise(changes);
        if (SlotsAllow(allowed - rise) && (problem.Passes is not null || StockRise(changes) == 0))
        {
            Make(changes);
            return true;
        }

        Orders.Reject();
        unsettled.ForEach(stage => stage.Balance!.Reject());
        unsettled.Clear();
        return false;
    }

    /// <summary>Adds a run, whatever it costs.</summary>
    public void Add(CutLayout layout, int steps)
    {
        ProposeStrips(layout, steps);
        ProposeSlots(layout, steps);
        Make([new RunChange(layout, steps)]);
    }

    /// <summary>Raises the penalty of whatever is broken now, and lets the others fall back.</summary>
    public void Reweigh(double growth, double slotGrowth, double decay)
    {
        Orders.Reweigh(growth, decay);
        foreach (var stage in parents)
        {
            weights[stage] = stage.Balance!.IsMet ? Math.Max(1, weights[stage] * decay) : weights[stage] * slotGrowth;
        }
    }

    private void ProposeStrips(CutLayout layout, int steps)
    {
        var stage = layout.Stage;
        var rolls = steps * stage.Step;
        foreach (var piece in layout.Pieces)
        {
            if (!layout.IsSlot(piece))
            {
                var strip = stage.Strips[piece]!;
                Orders.Propose(strip.Demand, rolls * strip.Yield);
            }
        }

        Effort += EffortPerPiece * layout.Count;
    }

    private void ProposeSlots(CutLayout layout, int steps)
    {
        var stage = layout.Stage;
        if (stage.Parent is { } parent)
        {
            Unsettle(parent).Propose(layout.Cells, stage.BalanceRow, -steps);
        }

        if (layout.Slots > 0)
        {
            var balance = Unsettle(stage);
            foreach (var piece in layout.Pieces)
            {
                if (layout.IsSlot(piece))
                {
                    var cells = piece - catalog.FirstSlot;
                    balance.Propose(cells, balance.RowOf(cells), steps);
                }
            }
        }
    }

    private SlotBalance Unsettle(StageState stage)
    {
        if (!CollectionsMarshal.AsSpan(unsettled).Contains(stage))
        {
            unsettled.Add(stage);
        }

        return stage.Balance!;
    }

    private bool SlotsAllow(double allowed)
    {
        // At best the penalties vanish, which settles most changes without a look at the widths.
        foreach (var stage in unsettled)
        {
            allowed += SlotPenalty(stage, stage.Balance!.Deficit, stage.Balance.Excess);
        }

        foreach (var stage in unsettled)
        {
            if (allowed < 0)
            {
                return false;
            }

            var balance = stage.Balance!;
            balance.Work = 0;
            var (deficit, excess) = balance.Foresee();
            allowed -= SlotPenalty(stage, deficit, excess);
            Effort += EffortPerBalance + balance.Work;
        }

        return allowed >= 0;
    }

    private double SlotPenalty(StageState stage, long deficit, int excess)
    {
        if (deficit == 0 && excess == 0)
        {
            return 0;
        }

        // The deficit starts at the narrowest slot, so a missing slot lacks that many cells more.
        var slots = excess < 0 ? -excess : SettingsParameters.Joint.EmptySlotShare * excess;
        var miscounted = stage.Balance!.NarrowestSlot * slots;
        return SlotStrictness * weights[stage] * stage.CostPerTick * catalog.Cell * stage.Step * (deficit + miscounted);
    }

    private double SetupRise(ReadOnlySpan<RunChange> changes)
    {
        var rise = 0.0;
        for (var i = 0; i < changes.Length; i++)
        {
            var layout = changes[i].Layout;
            if (layout.Stage.SetupCost == 0 || IsLocked(layout))
            {
                continue;
            }

            var before = rollsBySetting.GetValueOrDefault(layout.Setting);
            foreach (var earlier in changes[..i])
            {
                before += earlier.Layout.Setting == layout.Setting ? earlier.Steps * earlier.Layout.Stage.Step : 0;
            }

            var after = before + (changes[i].Steps * layout.Stage.Step);
            rise += layout.Stage.SetupCost * (layout.Source is null ? GroupWeight : 1) * (SettingEnergy(after) - SettingEnergy(before));
        }

        return rise;
    }

    private bool IsLocked(CutLayout layout) => problem.LockedSettings.Count > 0 && problem.LockedSettings.Contains(layout.Setting);

    private double SettingEnergy(double rolls)
    {
        var length = (int)double.MinNative(logarithms.Length - 1, Math.Ceiling(rolls / shortRun));
        return rolls <= 0 ? 0 : 1 + (Concentration * logarithms[length]);
    }

    /// <summary>What the changes add to the cost of rewinding; infinite if a run would be too short, or a stock's rules broken.</summary>
    private double StockRise(ReadOnlySpan<RunChange> changes)
    {
        Span<int> moreRuns = stackalloc int[changes.Length];
        for (var i = 0; i < changes.Length; i++)
        {
            var layout = changes[i].Layout;
            var before = byKey.GetValueOrDefault(layout.Key)?.Steps ?? 0;
            var after = before;
            var isFirst = true;
            for (var j = 0; j < changes.Length; j++)
            {
                after += changes[j].Layout.Key == layout.Key ? changes[j].Steps : 0;
                isFirst &= j >= i || changes[j].Layout.Key != layout.Key;
            }

            if (after < 0 || (after > 0 && layout.Source is { } source && after * layout.Stage.Step < problem.LeastRun(source)))
            {
                return double.PositiveInfinity;
            }

            moreRuns[i] = isFirst ? Math.Sign(after) - Math.Sign(before) : 0;
        }

        var rise = 0.0;
        for (var i = 0; i < changes.Length; i++)
        {
            rise += changes[i].Layout.Source is { } source ? StockRise(source.Stock, i, changes, moreRuns) : 0;
        }

        return rise;
    }

    /// <summary>For one stock, and only at the first change that names it.</summary>
    private double StockRise(int stock, int at, ReadOnlySpan<RunChange> changes, ReadOnlySpan<int> moreRuns)
    {
        var rolls = 0.0;
        var runs = 0;
        for (var j = 0; j < changes.Length; j++)
        {
            var (layout, steps) = changes[j];
            if (layout.Source?.Stock == stock)
            {
                if (j < at)
                {
                    return 0;
                }

                rolls += steps * layout.Stage.Step * layout.Source.Share;
                runs += moreRuns[j];
            }
        }

        return stocks.Foresee(stock, rolls, runs);
    }

    private void Make(ReadOnlySpan<RunChange> changes)
    {
        Orders.Accept();
        unsettled.ForEach(stage => stage.Balance!.Accept());
        unsettled.Clear();

        // Runs grow first, so that no layout is put away while a change still names it.
        foreach (var change in changes)
        {
            if (change.Steps > 0)
            {
                Book(change.Layout, change.Steps);
            }
        }

        foreach (var change in changes)
        {
            if (change.Steps < 0)
            {
                Book(change.Layout, change.Steps);
            }
        }
    }

    private void Book(CutLayout pieces, int steps)
    {
        Effort += EffortPerBooking;
        var stage = pieces.Stage;
        if (!byKey.TryGetValue(pieces.Key, out var layout))
        {
            layout = spare.Count > 0 ? spare.Pop() : new CutLayout(catalog);
            layout.CopyFrom(pieces);
            layout.Steps = 0;
            byKey[layout.Key] = layout;
            Layouts.Add(layout);
            stage.Layouts.Add(layout);
            stage.Peers.Add(layout);
        }

        var moreRuns = Math.Sign(layout.Steps + steps) - Math.Sign(layout.Steps);
        layout.Steps += steps;
        cost += layout.Cost * steps;
        if (layout.Source is { } source)
        {
            stocks.Book(source.Stock, steps * stage.Step * source.Share, moreRuns);
        }

        BookSetting(layout, steps * stage.Step);
        if (layout.Steps == 0)
        {
            byKey.Remove(layout.Key);
            Layouts.Remove(layout);
            stage.Layouts.Remove(layout);
            stage.Peers.Remove(layout);
            spare.Push(layout);
        }
    }

    /// <summary>Steps are powers of two, so these sums are exact.</summary>
    private void BookSetting(CutLayout layout, double rolls)
    {
        var setupCost = IsLocked(layout) ? 0 : layout.Stage.SetupCost;
        ref var onSetting = ref CollectionsMarshal.GetValueRefOrAddDefault(rollsBySetting, layout.Setting, out var existed);
        cost += existed ? 0 : setupCost;
        onSetting += rolls;
        if (onSetting == 0)
        {
            rollsBySetting.Remove(layout.Setting);
            cost -= setupCost;
        }
    }
}
