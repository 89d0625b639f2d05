using System.Runtime.CompilerServices;

namespace Slitwise.Panels.Solver;

/// <summary>
/// The exact knapsack on one layout: a depth-first search that adds strips by falling leader. Each item's value is split into
/// a price, which the tables count, and a reserve, which is counted once for each of the item that is left:
/// <code>value still to come &lt;= sum of reserve * left + the tables' best profit in the height that is left</code>
/// That holds for any split, and the relaxation's prices make it tight. Only full strips are tried: some best sheet has no
/// others, since a part that fits an earlier strip can move there.
/// </summary>
internal sealed class SheetSearch
{
    private const int MostRemembered = 1 << 21;
    private const int EffortOfAState = 40;

    /// <summary>The search takes a few frames of the call stack for each block, so it stops at this many.</summary>
    private const int MostDepth = 4000;

    private readonly SearchContext context;
    private readonly EffortCounter effort;
    private readonly StripLister lister;
    private readonly Duals duals;
    private readonly int[] left;
    private readonly double[] values;
    private readonly double[] reserves;

    /// <summary>For each block, the items with a reserve that no earlier block holds.</summary>
    private readonly int[][] firstHeld;

    private readonly StripLister.Visitor visit;
    private readonly List<int> stripStarts = [];

    /// <summary>By the parts used: with at most this room and this last leader, the value to come is below this.</summary>
    private readonly Dictionary<ulong, (long Room, int LastLeader, double Below)> settled = [];

    private State current;
    private double target;
    private double worthOffering;

    private SheetSearch(SearchContext context, StripLister lister, PricingRequest request, Duals duals, EffortCounter effort)
    {
        this.duals = duals;
        this.context = context;
        this.lister = lister;
        this.effort = effort;
        left = request.Left;
        values = Array.ConvertAll(context.Instance.Items, item => item.Penalty);
        reserves = [.. values.Select((value, item) => value - request.Prices[item])];
        var seen = new HashSet<int>();
        firstHeld = [.. Enumerable.Range(0, lister.BlockCount)
            .Select(block => lister.BlockOf(block).Yield.Select(lot => lot.Of))
            .Select(items => items.Where(item => reserves[item] > 0 && seen.Add(item)).ToArray())];
        visit = Visit;
    }

    /// <summary>Null if the blocks are too many to list.</summary>
    /// <param name="context">A knapsack.</param>
    /// <param name="layout">The layout to search.</param>
    /// <param name="bound">The multipliers. With prices on tallies of strips, only sheets within those limits are sure to be found.</param>
    /// <param name="effort">Charged for the work.</param>
    public static SheetSearch? For(SearchContext context, Layout layout, LagrangianBound bound, EffortCounter effort)
    {
        var instance = context.Instance;
        var request = new PricingRequest(layout, bound.Duals.Items, instance.Demands(), Rounding.Down, context.Incumbent.Deadline);
        var slack = UpperBound(instance, layout, bound) + context.Incumbent.Cutoff;
        var lister = StripLister.For(instance, request, bound.Duals, slack, effort);
        return lister is null ? null : new SheetSearch(context, lister, request, bound.Duals, effort);
    }

    /// <summary>No sheet of a layout within the multipliers' limits is worth more.</summary>
    public static double UpperBound(PanelInstance instance, Layout layout, LagrangianBound bound)
    {
        var reserve = instance.Items.Select((item, i) => (item.Penalty - bound.Duals.Items[i]) * item.Demand).Sum();
        return (reserve + bound.SheetProfits[layout.Index] - BonusAtTheLimits(bound.Duals)) * (1 + Tolerances.Improvement);
    }

    /// <summary>Looks for sheets worth at least a target. True means that none is left, save those no better than the incumbent.</summary>
    public bool Run(double leastValue, long budget)
    {
        worthOffering = -context.Incumbent.Cutoff;
        target = Math.Max(leastValue, worthOffering);
        lister.Allow(budget, context.Incumbent.Deadline);
        return Expand(new State(lister.BlockCount - 1, lister.Layout.Height, 0, -BonusAtTheLimits(duals), 0));
    }

    /// <summary>A sheet within the limits on tallies of strips earns at least this in their bonuses.</summary>
    private static double BonusAtTheLimits(Duals duals) => duals.Tallies
        .Where(tally => tally.Range.Tally.Height > 0)
        .Sum(tally => tally.Price * (tally.Price > 0 ? tally.Range.Least : tally.Range.Most));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Expand(State state)
    {
        var leader = state.LastLeader;
        while (leader >= 0 && lister.HeightOf(leader) > state.Room)
        {
            leader--;
        }

        var reserve = 0.0;
        for (var block = 0; block <= leader; block++)
        {
            reserve += ReserveOf(block);
        }

        effort.Add(EffortOfAState + state.LastLeader);
        if (leader < 0 || state.Score + reserve + lister.StackProfit(leader, state.Room) < target || IsSettled(state, leader))
        {
            return true;
        }

        var lastLeader = leader;
        for (; leader >= 0 && state.Score + reserve + lister.StackProfit(leader, state.Room) >= target; leader--)
        {
            current = state;
            var later = lister.StackProfit(leader, state.Room - lister.HeightOf(leader));
            if (!lister.List(leader, target - state.Score - reserve - later, visit))
            {
                return false;
            }

            reserve -= ReserveOf(leader);
        }

        if (settled.Count < MostRemembered)
        {
            settled[state.Used] = (state.Room, lastLeader, target - state.Score);
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double ReserveOf(int block)
    {
        var reserve = 0.0;
        foreach (var item in firstHeld[block])
        {
            reserve += reserves[item] * left[item];
        }

        return reserve;
    }

    // Many orders of strips, and many ways to share parts among them, use the same parts.
    private bool IsSettled(State state, int lastLeader) =>
        settled.TryGetValue(state.Used, out var known)
        && known.Room >= state.Room && known.LastLeader >= lastLeader && known.Below <= target - state.Score;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Visit(int leader, int start)
    {
        var parent = current;
        var value = parent.Value - lister.BlockOf(leader).Rule.Cost;
        var used = parent.Used;
        for (var i = start; i < lister.Chosen.Count; i++)
        {
            var (block, copies) = lister.Chosen[i];
            foreach (var (item, count) in block.Yield)
            {
                value += copies * count * values[item];
                used += (ulong)(copies * count) * Hash.Mix((ulong)item);
            }
        }

        stripStarts.Add(start);
        if (value >= worthOffering)
        {
            Offer();
        }

        var height = lister.HeightOf(leader);
        var bonus = parent.Bonus + duals.StripBonus(lister.Layout, height);
        var goesOn = lister.Chosen.Count < MostDepth && Expand(new State(leader, parent.Room - height, value, bonus, used));
        stripStarts.RemoveAt(stripStarts.Count - 1);
        current = parent;
        return goesOn;
    }

    private void Offer()
    {
        var ends = stripStarts.Skip(1).Append(lister.Chosen.Count);
        var strips = stripStarts.Zip(ends, (start, end) => new Lot<Strip>(new Strip(lister.Layout, [.. lister.Chosen[start..end]]), 1));
        context.Offer([new(new SheetPattern(lister.Layout, [.. strips]), 1)]);
        worthOffering = -context.Incumbent.Cutoff;
        target = Math.Max(target, worthOffering);
    }

    /// <summary>A sheet with its first strips chosen. <see cref="Used"/> is a hash of their parts.</summary>
    private readonly record struct State(int LastLeader, long Room, double Value, double Bonus, ulong Used)
    {
        public double Score => Value + Bonus;
    }
}
