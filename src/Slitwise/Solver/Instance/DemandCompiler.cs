namespace Slitwise.Solver.Instance;

/// <summary>Turns each order into a <see cref="Demand"/>, in a unit that suits the strips that can serve it.</summary>
internal static class DemandCompiler
{
    /// <summary>Yields that differ by less than this share are the same.</summary>
    private const double YieldNoise = 1e-12;

    /// <summary>Keeps a whole number of strips whole when it is rounded up or down.</summary>
    private const double CountNoise = 1e-9;

    public static Demand[] Compile(Job job, List<StockFamily> families, LockedWork locked, int[] stockGrades)
    {
        var supplies = new Supply[job.Orders.Count];
        foreach (var family in families)
        {
            var divisible = family.Kind.Stock.Divisible && !family.Kind.InSets;

            // Dropping strips from some rolls of a run splits the run, and dropping a roll changes the rest.
            var keepsRuns = Array.Exists(family.Stock, i => RunsMatter(job, job.Stock[i], family.Kind));
            foreach (var strip in family.Root.Tree().SelectMany(stage => stage.Strips))
            {
                ref var supply = ref supplies[strip.Demand];
                supply.Lowest = supply.Highest == 0 ? strip.Yield : Math.Min(supply.Lowest, strip.Yield);
                supply.Highest = Math.Max(supply.Highest, strip.Yield);
                supply.Divisible |= divisible;
                supply.KeepsExcess |= !family.Root.IsDownwardClosed || strip.Cost < 0 || keepsRuns;
            }
        }

        return [.. job.Orders.Select((order, d) =>
        {
            var grade = !order.MixGrades && locked.StockOf[d] is { } stock ? stockGrades[stock] : (int?)null;
            return DemandOf(job, order, supplies[d], locked.Made[d]) with { Grade = grade };
        })];
    }

    private static bool RunsMatter(Job job, Stock stock, RollKind kind) =>
        stock.MaxRuns is not null || stock.MinRest > 0 || stock.RewindCost > 0 || stock.MinShare > 0 || (kind.InSets && job.MinRun > 0);

    private static Demand DemandOf(Job job, Order order, Supply supply, double made)
    {
        var counted = !supply.Divisible && supply.Lowest >= supply.Highest * (1 - YieldNoise);
        var unit = UnitOf(order, supply, counted);
        var tolerance = supply.Divisible ? (decimal)Tolerances.AmountOfFractions : Tolerances.Amount;
        var isMet = made >= (double)(order.Least * (1 - Tolerances.Amount));
        var least = isMet ? 0 : ((double)(order.Least * (1 - tolerance)) - made) / unit;
        var most = order.Most is { } limit ? Math.Max(0, (double)(limit * (1 + tolerance)) - made) / unit : double.PositiveInfinity;
        if (counted)
        {
            least = isMet ? 0 : Math.Max(1, Math.Ceiling(least - CountNoise));
            most = Math.Floor(most + CountNoise);
        }

        var canDropExcess = !supply.KeepsExcess && order.FillerValue == 0 && job.MinRun <= (supply.Divisible ? 0 : 1);
        var surplusFrom = ((double)order.Quantity - made) / unit;
        var mostWorthMaking = counted && canDropExcess ? least : most;
        return new Demand
        {
            Width = Ticks.Of(order.OtherWidths.Aggregate(order.Width, Math.Min)),
            HasOtherWidths = order.OtherWidths.Any(width => width != order.Width),
            Unit = unit,
            Least = least,
            Most = most,
            LeastYield = supply.Lowest / unit,
            BestYield = supply.Highest / unit,
            Counted = counted,
            CanDropExcess = canDropExcess,
            FillerFrom = ((double)order.Least - made) / unit,
            FillerValue = (double)order.FillerValue * unit,
            SurplusFrom = surplusFrom,
            SurplusCost = mostWorthMaking <= surplusFrom ? 0 : (double)order.SurplusCost * unit,
            OneGrade = !order.MixGrades,
        };
    }

    /// <summary>
    /// The best strip's yield. A small order is measured more finely, so that the noise allowed stays inside its tolerance.
    /// </summary>
    private static double UnitOf(Order order, Supply supply, bool counted)
    {
        if (supply.Highest == 0)
        {
            return 1;
        }

        var size = order.Least > 0 ? order.Least : order.Most ?? 0;
        return counted || size == 0 ? supply.Highest : Math.Min(supply.Highest, 2 * (double)size);
    }

    /// <summary>What the strips of one order are like, over all stock.</summary>
    private struct Supply
    {
        public double Lowest, Highest;
        public bool Divisible, KeepsExcess;
    }
}
