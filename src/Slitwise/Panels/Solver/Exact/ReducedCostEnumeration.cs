namespace Slitwise.Panels.Solver;

/// <summary>
/// Lists all columns that a plan within a gap of the bound can use. Such a plan has no sheet whose reduced cost exceeds the gap.
/// Only full strips and stacks are listed, since the others lie within those.
/// </summary>
internal static class ReducedCostEnumeration
{
    private const int EffortPerColumn = 5000;

    /// <summary>Keeps columns that rounding alone would rule out.</summary>
    private const double Margin = 1e-7;

    /// <summary>Null if there are more than <paramref name="most"/> columns. The subproblem has no strips or runs decided.</summary>
    public static ColumnSet? Within(
        double gap, LagrangianBound bound, PanelInstance instance, int most, Deadline deadline, EffortCounter effort)
    {
        var columns = new ColumnSet([], []);
        var effortLimit = effort.Total + ((long)most * EffortPerColumn);
        foreach (var layout in instance.Layouts)
        {
            var leastProfit = bound.Duals.SheetCharge(layout) - gap - (Margin * instance.CostUnit);
            var slack = bound.SheetProfits[layout.Index] - leastProfit;
            if (slack < 0)
            {
                continue;
            }

            var request = new PricingRequest(layout, bound.Duals.Items, instance.Demands(), Rounding.Down, deadline);
            if (deadline.Passed || StripLister.For(instance, request, bound.Duals, slack, effort) is not { } lister)
            {
                return null;
            }

            lister.Allow(effortLimit - effort.Total, deadline);
            if (Strips(lister, leastProfit, Spare()) is not { } strips)
            {
                return null;
            }

            columns.Strips.AddRange(strips);
            if (StackLister.Of(layout, Levels(strips, bound.Duals), leastProfit, Spare(), effort) is not { } stacks)
            {
                return null;
            }

            columns.Stacks.AddRange(stacks);
        }

        return columns;

        int Spare() => most - columns.Strips.Count - columns.Stacks.Count;
    }

    private static List<Strip>? Strips(StripLister lister, double leastProfit, int most)
    {
        var strips = new List<Strip>();
        for (var leader = 0; leader < lister.BlockCount; leader++)
        {
            var others = lister.StackProfit(lister.BlockCount - 1, lister.Layout.Height - lister.HeightOf(leader));
            if (!lister.List(leader, leastProfit - others, Keep))
            {
                return null;
            }
        }

        return strips;

        bool Keep(int leader, int start)
        {
            strips.Add(new Strip(lister.Layout, [.. lister.Chosen]));
            return strips.Count <= most;
        }
    }

    private static List<(long Height, double Profit)> Levels(List<Strip> strips, Duals duals)
    {
        var levels = new List<(long Height, double Profit)>();
        var best = 0.0;
        foreach (var level in strips.GroupBy(strip => strip.Height))
        {
            best = Math.Max(best, level.Max(duals.Profit));
            levels.Add((level.Key, best));
        }

        return levels;
    }
}
