namespace Slitwise.Classics.Common;

/// <summary>A compartmentalised knapsack: one roll of a stock, with each order's value for a strip and its most strips.</summary>
internal sealed record Sack(Shop Shop, int Stock, double[] Values, int[] Limits)
{
    /// <summary>The <see cref="Effort"/> for a knapsack that is one of many.</summary>
    public const long ShortSearch = 100_000;

    /// <summary>The steps after which a branch and bound settles for its best so far.</summary>
    public long Effort { get; init; } = long.MaxValue;

    /// <summary>What the first cut can hold.</summary>
    public Room Room => RoomOf(Shop.FirstCut);

    /// <summary>One whole roll of the first stock, with the orders' own values and maximums.</summary>
    public static Sack Of(Shop shop)
    {
        var ledger = new Ledger(shop);
        double[] values = [.. shop.Job.Orders.Select(o => (double)(o.Value ?? o.Width))];
        return new(shop, 0, values, [.. shop.Orders.Select(order => ledger.WholeStrips(order, 0))]);
    }

    /// <summary>One roll to be filled as fully as a short search finds.</summary>
    public static Sack ByWidth(Shop shop, int stock, int[] limits) =>
        new(shop, stock, [.. shop.Strips.Select(strip => (double)strip.Width)], limits) { Effort = ShortSearch };

    public int Widest(Stage stage) => stage.Widest(Shop.StockWidths[Stock]);

    public Room RoomOf(Stage stage) => stage.RoomIn(Widest(stage));

    public Tariff TariffOf(Stage group) => Shop.TariffOf(group, Stock);

    /// <summary>What a part's strips are worth, less the groups' costs.</summary>
    public double ValueOf(Part part) => part.Strips.Sum(s => s.Count * Values[s.Order]) - Shop.ProcessCost(part, Stock);

    /// <summary>A load as one intermediate of a group, worth its value less the group's cost.</summary>
    public Offer AsIntermediate(Load load, Stage group, int leastWidth = 0)
    {
        var part = group.Wrap(load.Parts, leastWidth);
        return new(part, load.Value - TariffOf(group).For(part.Width));
    }

    /// <summary>The strips that a stage may cut.</summary>
    public IEnumerable<Offer> Strips(Stage stage) =>
        stage.Orders.Where(order => Limits[order] > 0).Select(order => new Offer(Shop.Strips[order], Values[order]));

    /// <summary>The same knapsack with any number of each strip that it may hold at all.</summary>
    public Sack Unrestricted() => this with { Limits = [.. Limits.Select(limit => limit > 0 ? Shop.Many : 0)] };

    /// <summary>The same knapsack after a part's strips have been taken.</summary>
    public Sack Less(Part part)
    {
        int[] left = [.. Limits];
        foreach (var (order, count) in part.Strips)
        {
            left[order] -= count;
        }

        return this with { Limits = left };
    }

    /// <summary>The same knapsack with none of the orders that a part makes.</summary>
    public Sack Without(Part part) =>
        this with { Limits = [.. Limits.Select((limit, order) => Array.Exists(part.Strips, s => s.Order == order) ? 0 : limit)] };

    /// <summary>The bounded knapsack that builds a group's best intermediate up to a width.</summary>
    public Offer? BestIntermediate(Stage group, int widest, Deadline deadline) =>
        new BoundedKnapsack(this, Strips(group), group.RoomIn(Math.Min(widest, Widest(group)))).Best(1, deadline)
            is [var best, ..] ? AsIntermediate(best, group) : null;

    /// <summary>The best roll of these intermediates and of the strips that need none, within the orders' limits.</summary>
    public Load Assemble(IEnumerable<Offer> intermediates, Deadline deadline) =>
        Pack(intermediates.Concat(Strips(Shop.FirstCut)), Room, deadline);

    /// <summary>The same with any number of each strip.</summary>
    public Load AssembleFreely(IEnumerable<Offer> intermediates, Deadline deadline) =>
        new EqualityKnapsack(intermediates.Concat(Strips(Shop.FirstCut)), Room, everyWidth: false, deadline).Best;

    /// <summary>The best load of these offers, within the orders' limits.</summary>
    public Load Pack(IEnumerable<Offer> offers, Room room, Deadline deadline) =>
        new BoundedKnapsack(this, offers, room).Best(1, deadline).FirstOrDefault() ?? Load.Empty;
}
