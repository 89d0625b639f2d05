namespace Slitwise.Panels.Solver;

/// <summary>
/// One material of a job as the solver sees it: minimise the cost of sheets and strips plus the penalties for items not made.
/// A plan forbids shortage, a partial plan has free sheets and a penalty by area, and a knapsack is one free sheet with
/// each part's value as its penalty.
/// </summary>
/// <remarks>
/// Sizes are whole ticks. One kerf is added to every piece and to every room, so that pieces fit if their sizes add up to the room.
/// </remarks>
internal sealed record PanelInstance : ICostScale
{
    /// <summary>The share of a bound that may be rounding error.</summary>
    private const double BoundError = 1e-11;

    /// <summary>Just under a whole step, so that a cost one step lower passes in spite of rounding.</summary>
    private const double NearlyAStep = 0.999;

    public required Saw Saw { get; init; }

    public required Item[] Items { get; init; }

    /// <summary>Each item's area, with its kerfs.</summary>
    public required double[] Areas { get; init; }

    public required Shape[] Shapes { get; init; }

    public required SheetType[] Sheets { get; init; }

    public required Layout[] Layouts { get; init; }

    public required bool AllowsShortage { get; init; }

    /// <summary>Added to every cost. It makes a knapsack's cost the negative of its value.</summary>
    public required double CostOffset { get; init; }

    /// <summary>The cost of making nothing, where that is allowed. Bounds are differences of numbers this large.</summary>
    public required double AllPenalties { get; init; }

    public required double CostStep { get; init; }

    /// <summary>About what a sheet is worth; linear programs count in this unit.</summary>
    public required double CostUnit { get; init; }

    public required bool HasStripCosts { get; init; }

    /// <summary>Whether plans differ by less than whole sheets, as they do with several sizes of sheet or with costs on strips.</summary>
    public bool HasFineCosts => !AllowsShortage && CostStep < CostUnit;

    public bool IsKnapsack => CostOffset < 0;

    public bool HasThreeStages => Saw.Stages == 3;

    /// <summary>Whether all parts of a strip have one height.</summary>
    public bool HasExactHeights => Saw is { Stages: 2, Exact: true };

    /// <summary>Whether all parts of a block have one length.</summary>
    public bool HasExactLengths => Saw is { Stages: 3, Exact: true };

    public int[] Demands() => Array.ConvertAll(Items, item => item.Demand);

    /// <summary>The same sheets and items in other numbers; a negative one counts as none.</summary>
    public PanelInstance WithDemands(int[] demands) =>
        this with { Items = [.. Items.Select((item, i) => item with { Demand = Math.Max(0, demands[i]) })] };

    /// <summary>The items and the sheets that are left after some runs. Its layouts are new ones, so patterns need translating.</summary>
    public PanelInstance After(IEnumerable<Lot<SheetPattern>> runs)
    {
        var left = Demands();
        var sheets = (SheetType[])Sheets.Clone();
        foreach (var (pattern, count) in runs)
        {
            var sheet = sheets[pattern.Layout.Sheet.Index];
            sheets[sheet.Index] = sheet.Available == int.MaxValue ? sheet : sheet with { Available = sheet.Available - count };
            pattern.Yield.TakeFrom(left, count);
        }

        var layouts = Layouts
            .Where(layout => sheets[layout.Sheet.Index].Available > 0)
            .Select((layout, index) => new Layout(index, sheets[layout.Sheet.Index], layout.Shapes, layout.Length, layout.Height));
        return WithDemands(left) with { Sheets = sheets, Layouts = [.. layouts] };
    }

    public double RoundUp(double bound)
    {
        if (!double.IsFinite(bound))
        {
            return bound;
        }

        var safe = bound - (BoundError * (Math.Abs(bound) + AllPenalties + CostUnit));
        return Math.Ceiling(safe / CostStep) * CostStep;
    }

    public double Below(double cost) => cost - Math.Max(NearlyAStep * CostStep, Tolerances.Cost * Math.Abs(cost));

    /// <summary>No sheet saves more in penalties; 0 where shortage is forbidden.</summary>
    public double MostSheetWorth() => !AllowsShortage || Layouts.Length == 0 ? 0 : Math.Min(
        AllPenalties,
        Items.Select((item, i) => item.Penalty / Areas[i]).Max() * Layouts.Max(layout => layout.Area));

    /// <summary>Prices by area at which no sheet is worth more than it costs; the penalties where shortage is allowed.</summary>
    public double[] AreaPrices()
    {
        var rate = Layouts.Length == 0 ? 0 : Layouts.Min(layout => layout.Sheet.Cost / layout.Area);
        return AllowsShortage ? Array.ConvertAll(Items, item => item.Penalty) : Array.ConvertAll(Areas, area => area * rate);
    }

    /// <summary>A bound from areas alone: the cheapest area that holds every item, or the best items that the area on hand holds.</summary>
    public double AreaBound()
    {
        var supply = Layouts.DistinctBy(layout => layout.Sheet).OrderBy(layout => layout.Sheet.Cost / layout.Area).ToList();
        var bound = CostOffset;
        if (AllowsShortage)
        {
            var room = supply.Sum(layout => layout.Area * layout.Sheet.Available);
            foreach (var i in Enumerable.Range(0, Items.Length).OrderByDescending(i => Items[i].Penalty / Areas[i]))
            {
                var made = Math.Clamp(room / Areas[i], 0, Items[i].Demand);
                room -= made * Areas[i];
                bound += (Items[i].Demand - made) * Items[i].Penalty;
            }

            return bound;
        }

        var needed = Enumerable.Range(0, Items.Length).Sum(i => Areas[i] * Items[i].Demand);
        foreach (var layout in supply)
        {
            var sheets = Math.Clamp(needed / layout.Area, 0, layout.Sheet.Available);
            needed -= sheets * layout.Area;
            bound += sheets * layout.Sheet.Cost;
        }

        return bound;
    }
}
