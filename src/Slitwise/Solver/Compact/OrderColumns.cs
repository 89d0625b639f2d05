using Slitwise.Solver.Instance;

namespace Slitwise.Solver.Compact;

/// <summary>One way to make up an order: so many strips from each of its supplies.</summary>
internal sealed record OrderColumn(int[] Strips, double Made);

/// <summary>
/// Lists the ways in which whole strips of a few coils make up one order. Only those that need every strip are listed; and where
/// shortage has a price, also all that fall short. Every plan has at least the strips of one of them.
/// </summary>
internal sealed class OrderColumns
{
    private readonly Demand demand;
    private readonly (double Yield, int Most)[] supplies;
    private readonly int limit;
    private readonly int[] strips;
    private readonly List<OrderColumn> found = [];
    private int steps;

    private OrderColumns(Demand demand, (double Yield, int Most)[] supplies, int limit)
    {
        this.demand = demand;
        this.supplies = supplies;
        this.limit = limit;
        strips = new int[supplies.Length];
    }

    /// <summary>Null if there are more than the limit.</summary>
    /// <param name="demand">The order.</param>
    /// <param name="supplies">Each strip that can serve it, with the most there can be of it; the greatest yield first.</param>
    /// <param name="limit">The most to list.</param>
    public static List<OrderColumn>? Of(Demand demand, (double Yield, int Most)[] supplies, int limit)
    {
        var columns = new OrderColumns(demand, supplies, limit);
        return columns.Extend(0, 0) ? columns.found : null;
    }

    /// <summary>Strips are added in falling order of yield, so the one that meets the order is the least, and none can be spared.</summary>
    private bool Extend(int from, double made)
    {
        const int StepsPerColumn = 30;
        if (demand.Accepts(made))
        {
            found.Add(new OrderColumn([.. strips], made));
        }

        for (var s = from; s < supplies.Length && demand.IsShort(made); s++)
        {
            if (strips[s] == supplies[s].Most || made + supplies[s].Yield > demand.Most + Demand.Noise)
            {
                continue;
            }

            strips[s]++;
            var withinLimit = ++steps < StepsPerColumn * limit && Extend(s, made + supplies[s].Yield);
            strips[s]--;
            if (!withinLimit)
            {
                return false;
            }
        }

        return found.Count <= limit;
    }
}
