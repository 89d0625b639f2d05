namespace Slitwise.Solver.Instance;

/// <summary>Builds the tree of stages for one stock on one slitter, with yields in the orders' own units.</summary>
internal sealed class CutStageCompiler(Job job, Stock stock, ILookup<string?, int> ordersByGroup, ILookup<string?, int> groupsByParent, CostGrid costs)
{
    /// <summary>Null if nothing can be cut from a roll this wide.</summary>
    public CutStage? Compile(Cut firstCut, int cutIndex, long widest)
    {
        var root = Compile(firstCut.For(stock.Material), null, -1, cutIndex, widest, 1, null);
        foreach (var child in root?.Children ?? [])
        {
            child.Mergeable = child is { Children: [], IsDownwardClosed: true, WidthCost: null, LimitsDistinct: false }
                && !root!.LimitsTrim && !root.LimitsDistinct
                && child.MaxWidth == widest - root.EdgeTrim && child.MaxPieces >= child.PiecesThatFit
                && child.MinWidth <= child.NarrowestSpan + child.EdgeTrim - child.Kerf && child.EdgeTrim + root.Kerf >= child.Kerf;
        }

        return root;
    }

    /// <summary>Whether the stock may serve the order, widths aside.</summary>
    public static bool Serves(Stock stock, Order order) =>
        order.Material == stock.Material && (order.Grades.Count == 0 || (stock.Grade is { } grade && order.Grades.Contains(grade)))
        && !(order.Unit == OrderUnit.Pieces && stock.Divisible);

    /// <summary>What one strip adds to an order, in the order's unit.</summary>
    public static double Yield(Stock stock, Order order, double elongation) => order.Unit switch
    {
        OrderUnit.Weight => (double)(stock.Weight ?? 0) * (double)order.Width / (double)stock.Width,
        OrderUnit.Length => (double)(stock.Length ?? 0) * elongation,
        _ => 1,
    };

    private CutStage? Compile(Cut cut, Group? group, int groupIndex, int cutIndex, long widest, double entering, Cut? maker)
    {
        widest = Math.Min(widest, Ticks.OrUnlimited(group?.MaxWidth));
        if (group?.MaxWeight is { } heaviest && maker?.MaxParts is { } mostParts && stock.Weight is { } weight and > 0)
        {
            widest = (long)Math.Min(widest, Math.Floor(Math.Min(heaviest / weight * mostParts, 2) * stock.Width * Ticks.PerUnit + 1e-12m));
        }

        var (inside, elongation) = (widest - Ticks.Of(cut.EdgeTrim), entering * (double)(group?.Elongation ?? 1));
        var (strips, children) = (new List<Strip>(), new List<CutStage>());
        AddStrips(strips, cut, group?.Id, inside, elongation);
        foreach (var index in groupsByParent[group?.Id])
        {
            var child = job.Groups[index];
            if (child.Optional)
            {
                AddStrips(strips, cut, child.Id, inside, elongation);
            }

            if (cut.MaxIntermediates != 0 && Compile(child.For(stock.Material), child, index, index, inside, elongation, cut) is { } stage)
            {
                children.Add(stage);
            }
        }

        var least = Ticks.Of(group?.MinWidth ?? 0);
        if (strips.Count + children.Count == 0 || least > widest || cut.MaxPieces == 0)
        {
            return null;
        }

        strips.Sort((a, b) => a.Width != b.Width ? b.Width.CompareTo(a.Width) : a.Demand.CompareTo(b.Demand));
        return new CutStage
        {
            Cut = cutIndex,
            Group = groupIndex,
            Kerf = Ticks.Of(cut.Kerf),
            EdgeTrim = Ticks.Of(cut.EdgeTrim),
            MinWidth = least,
            MaxWidth = widest,
            MaxTrim = Ticks.OrUnlimited(cut.MaxTrim),
            MaxPieces = cut.MaxPieces ?? int.MaxValue,
            MaxIntermediates = cut.MaxIntermediates ?? int.MaxValue,
            MaxDistinct = cut.MaxDistinctWidths ?? int.MaxValue,
            Pad = group?.Pad ?? true,
            Strips = [.. strips],
            Children = [.. children],
            Cost = group is null ? 0 : costs.Note((double)group.Cost + ((double)group.CostPerLength * (double)(stock.Length ?? 0) * entering)),
            WidthCost = group is null ? null : WidthCost(group, maker!),
            CostsInSteps = group?.MaxWeight is not null && maker!.PartCost > 0,
        }.Seal();
    }

    private void AddStrips(List<Strip> strips, Cut cut, string? group, long inside, double elongation)
    {
        foreach (var index in ordersByGroup[group])
        {
            var order = job.Orders[index];
            if (Ticks.Of(order.Width) > inside || !Serves(stock, order))
            {
                continue;
            }

            var (parts, yield) = (Parts(order.Width, order.MaxCoilWeight), Yield(stock, order, elongation));
            if (parts <= (cut.MaxParts ?? int.MaxValue) && yield > 0)
            {
                var cost = ((parts - 1) * (double)cut.PartCost) - ((double)stock.TrimCost * (double)order.Width);
                strips.Add(new Strip(index, Ticks.Of(order.Width), yield, costs.Note(cost)));
            }
        }
    }

    private Func<long, double>? WidthCost(Group group, Cut maker)
    {
        var perTick = (double)group.CostPerWeight * (double)(stock.Weight ?? 0) / Ticks.Of(stock.Width);
        var perPart = group.MaxWeight is null ? 0 : costs.Note((double)maker.PartCost);
        if (perTick > 0)
        {
            costs.Clear();
        }

        return perPart > 0 ? width => (perTick * width) + (perPart * (Parts(Ticks.ToWidth(width), group.MaxWeight) - 1))
            : perTick > 0 ? width => perTick * width
            : null;
    }

    private double Parts(decimal width, decimal? heaviest) =>
        heaviest is { } limit && stock.Weight is { } weight ? Math.Max(1, (double)Math.Ceiling(weight * width / (stock.Width * limit))) : 1;
}
