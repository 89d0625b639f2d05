using Slitwise.Solver.Instance;
using Slitwise.Solver.KnifeSettings.Plans;

namespace Slitwise.Solver.KnifeSettings.Subproblems;

/// <summary>So many rolls of a type, each with so many pieces of each item.</summary>
internal readonly record struct Layout(int Type, int[] Pieces, double Rolls)
{
    public bool IsCutLike(Layout other) => other.Type == Type && other.Pieces.AsSpan().SequenceEqual(Pieces);
}

/// <summary>
/// A few knife settings of one cut, taken out of a plan as a small cutting problem of one phase. Intermediates that are
/// cut here keep their content, and those that are slit here keep their place in the cut above.
/// </summary>
internal sealed class Subproblem
{
    // The most for an exact search, in which items and roll types together fit the bits of one word.
    public const int MostItems = 50;
    public const int MostRollTypes = 14;

    private Subproblem(ScoredPlan plan, List<Setting> settings, List<Use> uses, List<RollType> types, List<Item> items)
    {
        Plan = plan;
        Settings = settings;
        Uses = uses;
        Types = types;
        Items = items;
        SettingCount = settings.Count(setting => !plan.Problem.LockedSettings.Contains(setting.Key));

        var grid = items.Aggregate(0L, (divisor, item) => Ticks.Gcd(divisor, item.Width + types[0].Stage.Kerf));
        Grid = types[^1].Room / grid < int.MaxValue / (2 * MostItems) ? grid : 0;
        Floor = SetPrices();
        uses.ForEach(AddToPresent);
        Cost = CostOf(Present);
    }

    public ScoredPlan Plan { get; }

    public List<Setting> Settings { get; }

    /// <summary>Those of them that are not locked.</summary>
    public int SettingCount { get; }

    public int Cut => Settings[0].Cut;

    public List<Use> Uses { get; }

    /// <summary>Widest first.</summary>
    public List<Item> Items { get; }

    /// <summary>Narrowest first.</summary>
    public List<RollType> Types { get; }

    /// <summary>How the plan cuts them.</summary>
    public List<Layout> Present { get; } = [];

    /// <summary>The greatest step of which all spans are multiples; 0 if a roll has too many steps to add them up as integers.</summary>
    public long Grid { get; }

    /// <summary>Of the present layouts.</summary>
    public double Cost { get; }

    /// <summary>No layouts cost less.</summary>
    public double Floor { get; }

    /// <summary>Null if the settings have too many items or roll types, or an order in two of its widths.</summary>
    public static Subproblem? Of(ScoredPlan plan, List<Setting> settings, int mostItems, int mostTypes, Random random)
    {
        List<Use> uses = [.. settings.SelectMany(setting => setting.Uses)];
        if (SubproblemParts.RollTypes(plan, uses, mostTypes, random) is not { } types)
        {
            return null;
        }

        var items = SubproblemParts.Items(plan, uses, types);
        return items?.Count <= mostItems ? new Subproblem(plan, settings, uses, types, items) : null;
    }

    /// <summary>Whether the rest of the plan, or a locked run, has this setting anyway.</summary>
    public bool IsFree(ulong key) =>
        Plan.Problem.LockedSettings.Contains(key) || (Plan.Find(key) is { } setting && !Settings.Contains(setting));

    public bool IsPresent(List<Layout> layouts) => layouts.Count == Present.Count && layouts.TrueForAll(layout =>
        Present.Exists(other => Math.Abs(other.Rolls - layout.Rolls) < Demand.Noise && other.IsCutLike(layout)));

    /// <summary>The key of the knife setting with so many pieces of each item.</summary>
    public ulong SettingOf(ReadOnlySpan<int> pieces)
    {
        var key = Slit.EmptySetting(Cut);
        for (var i = 0; i < pieces.Length; i++)
        {
            key += Slit.Knives(Items[i].Width, pieces[i]);
        }

        return key;
    }

    /// <summary>What it costs to make this much of an item, beyond the pieces' own costs.</summary>
    public double SurplusCost(int item, double made) =>
        Items[item].Demands is [{ Left: { SurplusCost: > 0 } left }] ? left.SurplusCost * Math.Max(0, made - left.SurplusFrom) : 0;

    /// <summary>NaN if a roll does not hold.</summary>
    public double CostOf(List<Layout> layouts)
    {
        var cost = 0.0;
        Span<double> made = stackalloc double[Items.Count];
        foreach (var (t, pieces, rolls) in layouts)
        {
            var type = Types[t];
            var count = 0;
            var room = type.Room;
            for (var i = 0; i < pieces.Length; i++)
            {
                count += pieces[i];
                room -= pieces[i] * (Items[i].Width + type.Stage.Kerf);
                made[i] += rolls * pieces[i] * type.Yields[i];
                cost += rolls * pieces[i] * type.Costs[i];
            }

            cost += rolls * type.CostWith(count, room);
        }

        for (var i = 0; i < made.Length; i++)
        {
            cost += SurplusCost(i, made[i]);
        }

        return cost;
    }

    private static (double Yield, double Cost) Offer(RollType type, Item item)
    {
        if (item.Blank is { } blank)
        {
            return (Array.IndexOf(type.Stage.Children, blank.Stage) >= 0 ? 1 : 0, 0);
        }

        var (index, left) = item.Demands[0];
        var isOfGrade = (left.Grade ?? type.Source.Grade) == type.Source.Grade;
        var strip = isOfGrade ? SubproblemParts.StripOf(type.Stage, index, item.Width) : null;
        return strip is null ? default : (strip.Yield, strip.Cost - (left.FillerValue * strip.Yield));
    }

    /// <summary>Prices the items so that what a roll costs beyond its pieces is its waste, and returns the floor.</summary>
    /// <remarks>
    /// Width is priced at the rate of the cheapest stock that cannot run out, and cheaper stock pays a premium up to that rate.
    /// No roll then costs less than its pieces' prices, so these are feasible duals, and by weak duality
    /// <code>cost &gt;= sum_i price_i least_i - sum_t premium_t rolls_t.</code>
    /// </remarks>
    private double SetPrices()
    {
        // Keeps the rate above 0 where stock is free, so that waste still ranks the candidates.
        const double LeastCost = 1e-6;
        var rate = Types.Min(type => double.IsInfinity(type.Rolls) ? type.Cost / type.Room : double.PositiveInfinity);
        rate = Math.Min(rate, Types.Max(type => (type.Source.Cost + LeastCost) / type.Source.Room));

        var floor = 0.0;
        Items.ForEach(item => item.Price = double.PositiveInfinity);
        foreach (var type in Types)
        {
            type.Premium = double.IsInfinity(type.Rolls) ? 0 : Math.Max(0, (rate * type.Room) - type.Cost);
            floor -= type.Premium > 0 ? type.Premium * type.Rolls : 0;
            type.Yields = new double[Items.Count];
            type.Costs = new double[Items.Count];
            for (var i = 0; i < Items.Count; i++)
            {
                var item = Items[i];
                (type.Yields[i], type.Costs[i]) = Offer(type, item);
                if (type.Yields[i] > 0)
                {
                    item.Price = Math.Min(item.Price, ((rate * (item.Width + type.Stage.Kerf)) + type.Costs[i]) / type.Yields[i]);
                }
            }
        }

        foreach (var item in Items)
        {
            item.Price = double.IsInfinity(item.Most) ? Math.Max(0, item.Price) : item.Price;
            floor += item.Price * (item.Price < 0 ? item.Most : item.Least);
        }

        return floor;
    }

    private void AddToPresent(Use use)
    {
        var pieces = new int[Items.Count];
        foreach (var (strip, count) in use.Slit.Takes)
        {
            pieces[IndexOf(strip)] += count;
        }

        foreach (var inner in use.Slit.Inner)
        {
            pieces[SubproblemParts.IndexOf(Items, inner)]++;
        }

        var layout = new Layout(SubproblemParts.IndexOf(Types, Plan, use), pieces, Plan.Batches[use.Batch].Count);
        var twin = Present.FindIndex(layout.IsCutLike);
        if (twin < 0)
        {
            Present.Add(layout);
        }
        else
        {
            Present[twin] = layout with { Rolls = Present[twin].Rolls + layout.Rolls };
        }
    }

    private int IndexOf(Strip strip)
    {
        var i = 0;
        while (Items[i].Width != strip.Width || !Serves(Items[i], strip.Demand))
        {
            i++;
        }

        return i;

        static bool Serves(Item item, int demand) => item.Demands.Exists(each => each.Index == demand);
    }
}
