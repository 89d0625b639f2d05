using Slitwise.Verification;
using static Slitwise.Finishing.ObstacleMessages;

namespace Slitwise.Finishing;

/// <summary>The way from a stock roll to an order's strip, and what on it makes the strip impossible.</summary>
/// <remarks>
/// It asks only what every pattern with the strip must satisfy, so an obstacle is a proof, and the lack of one is not.
/// An intermediate in stock skips a part of the way, so next to nothing is claimed of one.
/// </remarks>
internal sealed class Route
{
    private readonly Job job;
    private readonly Order order;
    private readonly decimal widest;

    // The groups that the strip cannot avoid, innermost first, and the narrowest intermediate of each that holds it.
    private readonly List<Group> groups = [];
    private readonly List<decimal> widths = [];
    private readonly List<Cut> firstCuts = [];
    private readonly Group? optional;

    public Route(JobIndex index, Order order)
    {
        job = index.Job;
        this.order = order;
        Narrowest = order.OtherWidths.Append(order.Width).Min();
        widest = order.OtherWidths.Append(order.Width).Max();
        for (var cut = 0; cut < index.FirstCuts; cut++)
        {
            firstCuts.Add(index.Cut(cut).For(order.Material));
        }

        for (var id = order.Group; id is not null;)
        {
            var group = (Group)job.Groups[index.Group(id)].For(order.Material);
            MostElongation *= group.Elongation;
            if (id == order.Group && group.Optional)
            {
                optional = group;
            }
            else
            {
                LeastElongation *= group.Elongation;
                widths.Add(Math.Max(group.MinWidth, OnRoll + group.EdgeTrim));
                groups.Add(group);
            }

            id = group.Parent;
        }
    }

    public decimal LeastElongation { get; } = 1;

    public decimal MostElongation { get; } = 1;

    /// <summary>The narrowest of the widths that the order's strips may have.</summary>
    public decimal Narrowest { get; }

    /// <summary>The cuts on the way, any of the first cuts included.</summary>
    public IEnumerable<Cut> Cuts => [.. groups, .. firstCuts];

    /// <summary>The narrowest piece of the first cut that holds the strip.</summary>
    private decimal OnRoll => widths.Count == 0 ? Narrowest : widths[^1];

    public bool Fits(Stock stock) => stock.Group is not null
        ? Narrowest <= stock.Width
        : firstCuts.Exists(cut => Takes(cut, stock) && OnRoll <= WidestLane(stock, cut));

    /// <summary>The least that one strip of a whole roll of this stock gives, in the order's unit.</summary>
    public decimal LeastYield(Stock stock) => Yield(stock, Narrowest, stock.Group is null ? LeastElongation : 1);

    /// <summary>The most that one strip of a whole roll of this stock gives, in the order's unit.</summary>
    public decimal MostYield(Stock stock) => Yield(stock, widest, MostElongation);

    /// <summary>No pattern on this stock has more strips of the order.</summary>
    public decimal MostStrips(Stock stock)
    {
        if (stock.Group is not null)
        {
            return decimal.Floor(stock.Width / Narrowest);
        }

        var most = 0m;
        foreach (var cut in firstCuts.Where(cut => Takes(cut, stock)))
        {
            var room = stock.Width - cut.EdgeTrim;
            var strips = decimal.Floor(room / Narrowest);
            if (groups.Count == 0 && optional is null)
            {
                // Strips on either side of a defect need no kerf between them.
                var kerf = stock.Defects.Count == 0 ? cut.Kerf : 0;
                strips = Math.Min(decimal.Floor((room + kerf) / (Narrowest + kerf)), cut.MaxPieces ?? strips);
            }

            most = Math.Max(most, strips);
        }

        return most;
    }

    /// <summary>Why not one strip can be cut from the stock that serves the order; null if nothing is known to stop it.</summary>
    public Message? Obstacle(List<Stock> serving)
    {
        var fitting = serving.FindAll(Fits);
        if (serving.Exists(stock => stock.Group is not null))
        {
            return fitting.Count == 0 ? TooWideEverywhere(Subject(0)) : TooLightOn(fitting);
        }

        return InGroups() ?? (fitting.Count == 0 ? OnRolls(serving) : TooHeavyOn(fitting) ?? TooLightOn(fitting));
    }

    private static bool Takes(Cut cut, Stock stock) =>
        cut is not Slitter slitter || (stock.Width >= slitter.MinWidth && !(stock.Width > slitter.MaxWidth));

    private static decimal WidestLane(Stock stock, Cut cut) =>
        stock.Defects.Count == 0 ? stock.Width - cut.EdgeTrim : Lane.Of(stock, cut.EdgeTrim).Max(lane => lane.Width);

    private static Message EdgeTrimOf(Cut cut) => cut.EdgeTrim == 0 ? Message.Empty : WithEdgeTrim(cut.EdgeTrim);

    private decimal Yield(Stock stock, decimal width, decimal elongation)
    {
        var length = stock.Length ?? 0;
        return order switch
        {
            { Unit: OrderUnit.Weight } => (stock.Weight ?? 0) * width / stock.Width,
            { Unit: OrderUnit.Length } => length * elongation,
            { RollLength: { } rollLength } => stock.Divisible ? length / rollLength : decimal.Floor(length / rollLength),
            _ => 1,
        };
    }

    private Message Subject(int groupsPassed)
    {
        var strip = OrderWidth(order.Id, Narrowest);
        return groupsPassed == 0 ? strip : NeedsIntermediate(strip, groups[groupsPassed - 1].Id, widths[groupsPassed - 1]);
    }

    private List<Cut> MakersOf(int group) => group + 1 < groups.Count ? [groups[group + 1]] : firstCuts;

    private Message? InGroups()
    {
        for (var i = 0; i < groups.Count; i++)
        {
            var group = groups[i];
            if (widths[i] > group.MaxWidth)
            {
                return TooWideForGroup(Subject(i), EdgeTrimOf(group), group.MaxWidth.Value, group.Id);
            }

            if (group.EdgeTrim > group.MaxTrim)
            {
                return EdgeTrimOfGroup(group.Id, group.EdgeTrim, group.MaxTrim.Value);
            }

            if (MakersOf(i).TrueForAll(cut => cut.MaxIntermediates == 0))
            {
                return NoIntermediates(group.Id);
            }
        }

        return firstCuts.TrueForAll(cut => cut.EdgeTrim > cut.MaxTrim) ? EdgeTrimOfFirstCut() : null;
    }

    private Message OnRolls(List<Stock> serving)
    {
        var taken = serving.FindAll(stock => firstCuts.Exists(cut => Takes(cut, stock)));
        if (taken.Count == 0)
        {
            return NoSlitter();
        }

        var subject = Subject(groups.Count);
        if (taken.Exists(stock => firstCuts.Exists(cut => Takes(cut, stock) && OnRoll + cut.EdgeTrim <= stock.Width)))
        {
            return TooWideForLanes(subject);
        }

        var roll = taken.MaxBy(stock => stock.Width)!;
        var trim = EdgeTrimOf(firstCuts.Where(cut => Takes(cut, roll)).MinBy(cut => cut.EdgeTrim)!);
        return taken.Count < serving.Count ? TooWideForSlitters(subject, trim, roll.Width) : TooWideForStock(subject, trim, roll.Width);
    }

    private Message? TooHeavyOn(List<Stock> fitting)
    {
        var stripMakers = optional is null ? MakersOf(-1) : [optional, .. MakersOf(-1)];
        var obstacle = TooHeavyOn(fitting, null, Narrowest, order.MaxCoilWeight, stripMakers);
        for (var i = 0; obstacle is null && i < groups.Count; i++)
        {
            obstacle = TooHeavyOn(fitting, groups[i], widths[i], groups[i].MaxWeight, MakersOf(i));
        }

        return obstacle;
    }

    // For an intermediate of the group, or without a group for the strip itself.
    private Message? TooHeavyOn(List<Stock> fitting, Group? group, decimal width, decimal? limit, List<Cut> makers)
    {
        if (limit is not { } heaviest || makers.Exists(cut => cut.MaxParts is null))
        {
            return null;
        }

        var parts = makers.Max(cut => cut.MaxParts ?? 1);
        var lightest = fitting.Min(stock => (stock.Weight ?? 0) * width / stock.Width);
        return lightest > heaviest * parts
            ? TooHeavy(group is null ? AStrip() : ItsIntermediate(group.Id), Weight(lightest), Weight(heaviest), parts)
            : null;
    }

    private Message? TooLightOn(List<Stock> fitting)
    {
        if (order.MinCoilWeight is not { } limit)
        {
            return null;
        }

        var heaviest = fitting.Max(stock => (stock.Weight ?? 0) * widest / stock.Width);
        return heaviest < limit * (1 - PlanTotals.Tolerance) ? TooLight(Weight(heaviest), Weight(limit)) : null;
    }

    private Message Weight(decimal weight) => Wording.Amount(job, OrderUnit.Weight, weight);
}
