namespace Slitwise.Solver.Instance;

/// <summary>Builds the tree of stages for one kind of roll on one first cut, with yields in the orders' own units.</summary>
internal sealed class CutStageCompiler(Job job, RollKind kind, GroupIndex groups, CostGrid costs)
{
    private readonly Stock stock = kind.Stock;

    /// <summary>Null if nothing can be cut from the roll.</summary>
    /// <param name="firstCut">The job's first cut, a slitter, or the cut of the group that the stock has been through.</param>
    /// <param name="cutIndex">See <see cref="CutStage.Cut"/>.</param>
    public CutStage? Compile(Cut firstCut, int cutIndex)
    {
        var place = new Place(firstCut.For(stock.Material), cutIndex, stock.Group, Ticks.Of(stock.Width), Elongation: 1);
        if (Compile(place, null, null) is not { } root)
        {
            return null;
        }

        foreach (var child in root.Children)
        {
            child.Mergeable = IsMergeable(child, root);
        }

        return root;
    }

    /// <summary>
    /// Two intermediates merge at no loss if only the roll's own width limits them, and the merged one is no dearer or wider.
    /// </summary>
    private static bool IsMergeable(CutStage child, CutStage root)
    {
        var simple = child is { Children: [], IsDownwardClosed: true, WidthCost: null, LimitsDistinct: false, PartsTogether: false };
        var rootIsFree = !root.LimitsTrim && !root.LimitsDistinct && !root.HasLanes;
        var unlimited = child.MaxWidth == root.MaxWidth - root.EdgeTrim && child.MaxPieces >= child.PiecesThatFit;
        var neverPadded = child.MinWidth <= child.NarrowestSpan + child.EdgeTrim - child.Kerf;
        return simple && rootIsFree && unlimited && neverPadded && child.EdgeTrim + root.Kerf >= child.Kerf;
    }

    /// <param name="place">Where the stage stands.</param>
    /// <param name="group">The group whose intermediates it cuts; null for the first cut.</param>
    /// <param name="maker">The place that makes those intermediates.</param>
    private CutStage? Compile(Place place, Group? group, Place? maker)
    {
        var cut = place.Cut;
        var lanes = group is null ? Lanes(cut) : [];
        var edgeTrim = lanes.Length == 0 ? Ticks.Of(cut.EdgeTrim) : place.Widest + Ticks.Of(cut.Kerf) - lanes.Sum(lane => lane.Room);
        var widestPiece = lanes.Length == 0 ? place.Widest - edgeTrim : lanes.Max(lane => lane.Room) - Ticks.Of(cut.Kerf);
        var (strips, children) = Contents(place, widestPiece, group is null ? kind.Parts : null);

        var least = Ticks.Of(group?.MinWidth ?? 0);
        var noLanes = group is null && stock.Defects.Count > 0 && lanes.Length == 0;
        if (strips.Count + children.Count == 0 || least > place.Widest || cut.MaxPieces == 0 || noLanes)
        {
            return null;
        }

        var partsTogether = group is not null && PartsTogetherMatters(cut);
        var maxTrim = Ticks.OrUnlimited(cut.MaxTrim);
        return new CutStage
        {
            Cut = place.CutIndex,
            Group = group is null ? -1 : place.CutIndex,
            Kerf = Ticks.Of(cut.Kerf),
            EdgeTrim = edgeTrim,
            MinWidth = least,
            MaxWidth = place.Widest,
            MaxTrim = cut.MaxTrimShare is { } share ? Math.Min(maxTrim, (long)(share * place.Widest)) : maxTrim,
            MaxTrimShare = group is not null && cut.MaxTrimShare < 1 ? cut.MaxTrimShare : null,
            MaxPieces = cut.MaxPieces ?? int.MaxValue,
            MaxIntermediates = cut.MaxIntermediates ?? int.MaxValue,
            MaxDistinct = cut.MaxDistinctWidths ?? int.MaxValue,
            Pad = group?.Pad ?? true,
            Lanes = lanes,
            Strips = [.. strips],
            Children = [.. children],
            Cost = group is null ? 0 : Noted((double)group.Cost + LengthCost(group, maker!)),
            WidthCost = group is null ? null : WidthCost(group, maker!.Cut),
            CostsInSteps = group?.MaxWeight is not null && (maker!.Cut.PartCost > 0 || PartsTogetherMatters(maker.Cut)),
            PartsTogether = partsTogether,
            CostPerParting = partsTogether ? Noted((double)cut.PartCost) : 0,
            PartsAt = group?.MaxWeight is { } heaviest ? width => kind.PartsFor(Ticks.ToWidth(width), heaviest) : null,
        }.Seal();
    }

    /// <summary>The strips, widest first, and the intermediates that a cut can make.</summary>
    /// <param name="place">The cut.</param>
    /// <param name="widestPiece">The most that one piece can be wide.</param>
    /// <param name="parts">The lengths that all pieces are parted into, where that is chosen beforehand.</param>
    private (List<Strip> Strips, List<CutStage> Children) Contents(Place place, long widestPiece, double? parts)
    {
        var strips = StripsOf(place, place.Group, widestPiece, parts).ToList();
        var children = new List<CutStage>();
        foreach (var index in groups.ChildrenOf(place.Group))
        {
            var child = job.Groups[index];
            if (child.Optional)
            {
                strips.AddRange(StripsOf(place, child.Id, widestPiece, parts));
            }

            var widest = WidestIntermediate(child, widestPiece, (decimal?)parts ?? place.Cut.MaxParts);
            var inner = new Place(child.For(stock.Material), index, child.Id, widest, place.Elongation * (double)child.Elongation);
            if (place.Cut.MaxIntermediates != 0 && Compile(inner, child, place) is { } stage)
            {
                children.Add(stage);
            }
        }

        strips.Sort((a, b) => a.Width != b.Width ? b.Width.CompareTo(a.Width) : a.Demand.CompareTo(b.Demand));
        return (strips, children);
    }

    private long WidestIntermediate(Group group, long room, decimal? mostParts)
    {
        var widest = Math.Min(room, Ticks.OrUnlimited(group.MaxWidth));
        if (group.MaxWeight is not { } heaviest || mostParts is null || stock.Weight is not ({ } weight and > 0))
        {
            return widest;
        }

        // weight * width / stock.Width <= heaviest * mostParts. The share is capped to keep the product small.
        const decimal Rounding = 1e-12m;
        var share = Math.Min(heaviest / weight * mostParts.Value, 2);
        return (long)Math.Min(widest, Math.Floor((share * stock.Width * Ticks.PerUnit) + Rounding));
    }

    private IEnumerable<Strip> StripsOf(Place place, string? group, long widestPiece, double? parts)
    {
        foreach (var index in groups.OrdersOf(group))
        {
            var order = job.Orders[index];
            if (order.RollLength != kind.RollLength || !RollKind.Serves(stock, order))
            {
                continue;
            }

            foreach (var width in order.OtherWidths.Count == 0 ? [order.Width] : order.OtherWidths.Prepend(order.Width).Distinct())
            {
                if (Ticks.Of(width) <= widestPiece && StripOf(place, index, width, parts) is { } strip)
                {
                    yield return strip;
                }
            }
        }
    }

    private Strip? StripOf(Place place, int index, decimal width, double? chosenParts)
    {
        var order = job.Orders[index];
        var needed = kind.PartsFor(width, order.MaxCoilWeight);
        var allowed = kind.MostPartsFor(width, order.MinCoilWeight);
        var parts = chosenParts ?? needed;
        var yield = kind.InSets ? 1 : kind.RunLength * RollKind.Yield(stock, order, width, place.Elongation);
        if (needed > parts || parts > allowed || parts > place.Cut.MaxParts || yield <= 0)
        {
            return null;
        }

        var parting = place.Cut.PartTogether ? 0 : (needed - 1) * (double)place.Cut.PartCost;
        var cost = Noted(parting - ((double)stock.TrimCost * (double)width));
        return new Strip(index, Ticks.Of(width), yield, cost) { Parts = needed, MostParts = allowed };
    }

    private LaneRoom[] Lanes(Cut cut) => stock.Defects.Count == 0 ? [] :
    [
        .. Lane.Of(stock, cut.EdgeTrim)
            .Where(lane => Ticks.Of(lane.Width) > 0)
            .Select(lane => new LaneRoom(lane.Number, Ticks.Of(lane.Width + cut.Kerf)))
            .OrderBy(lane => lane.Room),
    ];

    private bool PartsTogetherMatters(Cut cut) => cut.PartTogether && (cut.PartCost > 0 || groups.HasLeastCoilWeights);

    private double LengthCost(Group group, Place maker) => (double)group.CostPerLength * (double)(stock.Length ?? 0) * maker.Elongation;

    private Func<long, double>? WidthCost(Group group, Cut maker)
    {
        var perTick = kind.Share * (double)group.CostPerWeight * (double)(stock.Weight ?? 0) / Ticks.Of(stock.Width);
        var perPart = group.MaxWeight is null || maker.PartTogether ? 0 : Noted((double)maker.PartCost);
        if (perTick > 0)
        {
            costs.Clear();
        }

        if (perPart > 0)
        {
            return width => (perTick * width) + (perPart * (kind.PartsFor(Ticks.ToWidth(width), group.MaxWeight) - 1));
        }

        return perTick > 0 ? width => perTick * width : null;
    }

    /// <summary>A cost for each stock roll, as a cost for each roll of this kind.</summary>
    private double Noted(double cost) => costs.Note(kind.Share * cost);

    /// <param name="Cut">The limits for this material.</param>
    /// <param name="CutIndex">See <see cref="CutStage.Cut"/>.</param>
    /// <param name="Group">The group whose orders and child groups it makes; null for those of a plain stock roll.</param>
    /// <param name="Widest">The widest roll that it can be given.</param>
    /// <param name="Elongation">How much longer than the stock that roll is.</param>
    private sealed record Place(Cut Cut, int CutIndex, string? Group, long Widest, double Elongation);
}

/// <summary>A job's orders and groups by the group that they are cut from.</summary>
internal sealed class GroupIndex(Job job)
{
    private readonly ILookup<string?, int> orders = Enumerable.Range(0, job.Orders.Count).ToLookup(i => job.Orders[i].Group);
    private readonly ILookup<string?, int> children = Enumerable.Range(0, job.Groups.Count).ToLookup(i => job.Groups[i].Parent);

    public bool HasLeastCoilWeights { get; } = job.Orders.Any(order => order.MinCoilWeight > 0);

    public IEnumerable<int> OrdersOf(string? group) => orders[group];

    public IEnumerable<int> ChildrenOf(string? group) => children[group];
}
