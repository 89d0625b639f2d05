namespace Slitwise.Panels.Solver;

/// <summary>Lists the stacks of slots that reach a profit, and in which no slot could be added or made higher.</summary>
internal static class StackLister
{
    private const int NodesPerStack = 200;
    private const int EffortOfANode = 10;

    /// <summary>Null if there are more than <paramref name="most"/>.</summary>
    /// <param name="layout">The sheet.</param>
    /// <param name="levels">Heights and the most that a slot of each can earn, both rising.</param>
    /// <param name="leastProfit">What a stack must earn.</param>
    /// <param name="most">The most stacks to list.</param>
    /// <param name="effort">Charged for the work.</param>
    public static List<SlotStack>? Of(
        Layout layout, List<(long Height, double Profit)> levels, double leastProfit, int most, EffortCounter effort)
    {
        var grid = new CellGrid(layout.Height, layout.Shapes.StripStep, levels.Count, Rounding.Down);
        var table = new ProfitTable(effort, Scratch.Stacks);
        table.Reset(grid.Cells, levels.Count);
        var rows = new int[levels.Count];
        for (var i = 0; i < levels.Count; i++)
        {
            var (height, profit) = levels[i];
            rows[i] = table.Add(i > 0 ? rows[i - 1] : 0, grid.Size(height), profit, (int)Math.Min(layout.Height / height, int.MaxValue), i);
        }

        var stacks = new List<SlotStack>();
        var slots = new List<Lot<long>>();
        var nodes = 0L;
        var isComplete = levels.Count == 0 || Extend(levels.Count - 1, layout.Height, leastProfit, levels[0].Height);
        effort.Add(nodes * EffortOfANode);
        return isComplete ? stacks : null;

        // The room left over must stay under leastStep, or a slot could be added or raised to the next level.
        bool Extend(int last, long room, double needed, long leastStep)
        {
            if (room < leastStep && needed <= 0)
            {
                stacks.Add(new SlotStack(layout, slots));
            }

            for (var i = last; i >= 0 && table.Best(rows[i], grid.Space(room)) >= needed; i--)
            {
                var (height, profit) = levels[i];
                var step = i + 1 < levels.Count ? Math.Min(leastStep, levels[i + 1].Height - height) : leastStep;
                for (var count = (int)Math.Min(room / height, int.MaxValue); count > 0; count--)
                {
                    slots.Add(new(height, count));
                    if (++nodes > (long)most * NodesPerStack || !Extend(i - 1, room - (count * height), needed - (count * profit), step))
                    {
                        return false;
                    }

                    slots.RemoveAt(slots.Count - 1);
                }
            }

            return stacks.Count <= most;
        }
    }
}
