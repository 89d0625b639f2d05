namespace Slitwise.Classics.Common;

/// <summary>
/// The k best loads of a knapsack whose items draw on limited orders, by depth-first branch and bound. Items are tried
/// in falling value for their width. A long search also tabulates the unbounded knapsack and backtracks under its values.
/// </summary>
internal sealed class BoundedKnapsack
{
    private const int StepsBeforeTable = 2000;

    private readonly Offer[] items;
    private readonly double[] densities, dearestFrom;
    private readonly int[] left, copies;
    private readonly Room whole;
    private readonly long effort;
    private readonly List<Part> taken = [];
    private readonly PriorityQueue<Load, double> found = new();
    private EqualityKnapsack? table;
    private Deadline deadline;
    private double threshold;
    private long steps;
    private int wanted;

    public BoundedKnapsack(Sack sack, IEnumerable<Offer> offers, Room room)
    {
        whole = room;
        effort = sack.Effort;
        left = [.. sack.Limits];

        // An item of no value can still bring an unpadded intermediate up to its least width.
        var useful = offers.Where(o => room.Holds(o.Part) && (o.Value > 0 || room.LeastSpan > 0));
        items = [.. useful.OrderByDescending(o => o.Value / room.SpanOf(o.Part))];
        densities = [.. items.Select(o => Math.Max(0, o.Value) / room.SpanOf(o.Part))];
        copies = [.. items.Select(o => o.Copies)];
        dearestFrom = new double[items.Length + 1];
        for (var i = items.Length - 1; i >= 0; i--)
        {
            dearestFrom[i] = Math.Max(dearestFrom[i + 1], items[i].Value);
        }
    }

    /// <summary>False once the time or the effort has run out, so that better loads may have been missed.</summary>
    public bool IsComplete { get; private set; } = true;

    /// <summary>Up to so many different loads, best first, whose value with the bonus is positive. Call it once.</summary>
    public List<Load> Best(int count, Deadline until, double bonus = 0)
    {
        wanted = count;
        deadline = until;
        Branch(0, whole, bonus);
        return [.. found.UnorderedItems.Select(entry => entry.Element).OrderByDescending(load => load.Value)];
    }

    private void Branch(int first, Room room, double value)
    {
        if (value > threshold && taken.Count > 0 && room.LeastSpan <= 0)
        {
            Keep(new([.. taken], value));
        }

        for (var i = first; i < items.Length && value + MostFrom(i, room) > threshold && Step(); i++)
        {
            var (part, gain, _) = items[i];
            if (copies[i] == 0 || !room.Holds(part))
            {
                continue;
            }

            var rest = room.Less(part);
            if (table is not null && value + gain + table.ValueOf(table.Within(rest)) <= threshold)
            {
                continue;
            }

            if (Draw(part, 1))
            {
                copies[i]--;
                taken.Add(part);
                Branch(i, rest, value + gain);
                taken.RemoveAt(taken.Count - 1);
                copies[i]++;
            }

            Draw(part, -1);
        }
    }

    private double MostFrom(int item, Room room) => Math.Min(room.Span * densities[item], room.Pieces * dearestFrom[item]);

    private bool Draw(Part part, int times)
    {
        var enough = true;
        foreach (var (order, count) in part.Strips)
        {
            left[order] -= times * count;
            enough &= left[order] >= 0;
        }

        return enough;
    }

    private void Keep(Load load)
    {
        found.Enqueue(load, load.Value);
        if (found.Count > wanted)
        {
            found.Dequeue();
        }

        if (found.Count == wanted)
        {
            // The margin keeps rounding noise from passing for an improvement.
            threshold = found.Peek().Value * (1 + 1e-12);
        }
    }

    private bool Step()
    {
        if (++steps == StepsBeforeTable && EqualityKnapsack.IsAffordable(items, whole))
        {
            var unbounded = new EqualityKnapsack(items, whole, everyWidth: false, deadline);
            table = unbounded.IsComplete ? unbounded : null;
        }

        IsComplete &= steps < effort && (steps % 1024 != 0 || !deadline.Passed);
        return IsComplete;
    }
}
