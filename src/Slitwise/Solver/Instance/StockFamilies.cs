namespace Slitwise.Solver.Instance;

/// <summary>Stock entries that share one tree of stages, and differ only in width, cost and number.</summary>
/// <param name="Root">Their first cut, compiled for the widest of them.</param>
/// <param name="Kind">That widest entry, with the choices that hold for the whole roll.</param>
/// <param name="Cut">The first cut as the job states it.</param>
/// <param name="Stock">Their indexes in the job.</param>
internal sealed record StockFamily(CutStage Root, RollKind Kind, Cut Cut, int[] Stock);

/// <summary>Groups the stock that yields and prices alike, so that one table of the knapsack serves all its widths.</summary>
internal static class StockFamilies
{
    /// <param name="job">The job.</param>
    /// <param name="costs">Told of every cost.</param>
    /// <param name="runLengths">See <see cref="RollKind.RunLength"/>.</param>
    public static List<StockFamily> Of(Job job, CostGrid costs, int[] runLengths)
    {
        var groups = new GroupIndex(job);
        var lengths = job.Orders.Select(order => order.RollLength).Distinct().ToList();
        var families = new List<StockFamily>();
        foreach (var alike in Alike(job, groups))
        {
            foreach (var (cut, cutIndex) in FirstCuts(job, job.Stock[alike.First()]))
            {
                int[] taken = [.. alike.Where(i => Takes(cut, job.Stock[i]))];
                if (taken.Select(i => job.Stock[i]).MaxBy(stock => stock.Width) is not { } widest)
                {
                    continue;
                }

                var kinds =
                    from length in lengths
                    where length is null || widest.Length > 0
                    from parts in PartChoices(job, groups, widest, cut)
                    from runLength in runLengths
                    select new RollKind(widest, length, parts, runLength);
                foreach (var kind in kinds)
                {
                    if (new CutStageCompiler(job, kind, groups, costs).Compile(cut, cutIndex) is { } root)
                    {
                        families.Add(new StockFamily(root, kind, cut, taken));
                    }
                }
            }
        }

        return families;
    }

    private static IEnumerable<IGrouping<Likeness, int>> Alike(Job job, GroupIndex groups)
    {
        var byWeight = groups.HasLeastCoilWeights
            || job.Orders.Any(order => order.Unit == OrderUnit.Weight || order.MaxCoilWeight is not null)
            || job.Groups.Any(group => group.CostPerWeight > 0 || group.MaxWeight is not null);
        var byLength = job.Orders.Any(order => order.Unit == OrderUnit.Length || order.RollLength is not null)
            || job.Groups.Any(group => group.CostPerLength > 0);
        var byGrade = job.Orders.Any(order => order.Grades.Count > 0 || !order.MixGrades);
        return Enumerable.Range(0, job.Stock.Count).Where(i => job.Stock[i].Available != 0).GroupBy(i =>
        {
            var stock = job.Stock[i];
            var byWidth = FirstCuts(job, stock).Any(first => first.Cut.For(stock.Material).MaxTrimShare is not null);
            return new Likeness(stock.Material, stock.Group, stock.Divisible, stock.TrimCost)
            {
                Grade = byGrade ? stock.Grade : null,
                WeightPerWidth = byWeight ? stock.Weight / stock.Width : null,
                Length = byLength ? stock.Length : null,
                Width = byWidth ? stock.Width : null,
                Alone = stock.Defects.Count > 0 ? i : null,
            };
        });
    }

    /// <summary>The cuts that may slit a stock roll, each with its <see cref="CutStage.Cut"/>.</summary>
    private static IEnumerable<(Cut Cut, int Index)> FirstCuts(Job job, Stock stock)
    {
        if (stock.Group is not null)
        {
            return job.Groups.Select((group, g) => ((Cut)group, g)).Where(own => job.Groups[own.g].Id == stock.Group);
        }

        Cut[] cuts = job.Slitters.Count > 0 ? [.. job.Slitters] : [job.FirstCut];
        return cuts.Select((cut, s) => (cut, job.Groups.Count + s));
    }

    private static bool Takes(Cut cut, Stock stock) =>
        cut is not Slitter slitter || (stock.Width >= slitter.MinWidth && !(stock.Width > slitter.MaxWidth));

    /// <summary>Each number of lengths that some piece could force on a roll that is parted as a whole, the fewest first.</summary>
    private static IEnumerable<double?> PartChoices(Job job, GroupIndex groups, Stock stock, Cut cut)
    {
        if (!cut.PartTogether || (cut.PartCost == 0 && !groups.HasLeastCoilWeights))
        {
            return [null];
        }

        var roll = new RollKind(stock, null, null);
        var ofStrips = job.Orders.SelectMany(order =>
            order.OtherWidths.Prepend(order.Width).Select(width => roll.PartsFor(width, order.MaxCoilWeight)));
        var ofIntermediates = groups.ChildrenOf(stock.Group).Select(g => job.Groups[g]).SelectMany(group =>
        {
            var most = roll.PartsFor(Math.Min(stock.Width, group.MaxWidth ?? stock.Width), group.MaxWeight);
            return Enumerable.Range(1, (int)Math.Min(most, cut.MaxParts ?? int.MaxValue)).Select(parts => (double)parts);
        });
        return ofStrips.Concat(ofIntermediates).Where(parts => !(parts > cut.MaxParts)).Distinct().Order().Select(parts => (double?)parts);
    }

    /// <summary>What stock must have in common. A property that no rule of the job looks at is null.</summary>
    private sealed record Likeness(string? Material, string? Group, bool Divisible, decimal TrimCost)
    {
        public string? Grade { get; init; }

        public decimal? WeightPerWidth { get; init; }

        public decimal? Length { get; init; }

        public decimal? Width { get; init; }

        /// <summary>The entry's own index, where it is like no other.</summary>
        public int? Alone { get; init; }
    }
}
