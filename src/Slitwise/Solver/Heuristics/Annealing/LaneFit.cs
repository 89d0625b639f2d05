using Slitwise.Solver.Instance;

namespace Slitwise.Solver.Heuristics.Annealing;

/// <summary>Tells quickly how far some pieces are from fitting the lanes of a roll with defects. It may miss a packing.</summary>
internal sealed class LaneFit
{
    private const int MostStepsPerLane = 60;

    private readonly long[] spans = new long[2 * Roll.MostItems];
    private int count, steps;
    private long leastLeft, enough;
    private ulong bestChoice;

    public void Clear() => count = 0;

    /// <summary>Keeps the spans widest first.</summary>
    public void Add(long span)
    {
        var at = count++;
        for (; at > 0 && spans[at - 1] < span; at--)
        {
            spans[at] = spans[at - 1];
        }

        spans[at] = span;
    }

    /// <summary>Fills each lane but the widest as full as it can, and returns by how much the other pieces overflow that one.</summary>
    public long Overflow(LaneRoom[] lanes)
    {
        var rest = 0L;
        for (var i = 0; i < count; i++)
        {
            rest += spans[i];
        }

        var spare = -rest;
        foreach (var lane in lanes)
        {
            spare += lane.Room;
        }

        var placed = 0UL;
        for (var l = 0; l < lanes.Length - 1; l++)
        {
            steps = 0;
            leastLeft = long.MaxValue;
            enough = Math.Max(0, spare) / (lanes.Length - 1 - l);
            Fill(0, lanes[l].Room, placed);
            placed = bestChoice;
            rest -= lanes[l].Room - leastLeft;
            spare -= leastLeft;
        }

        return Math.Max(0, rest - lanes[^1].Room);
    }

    /// <summary>A choice is a bit for each of the 64 widest pieces; any others stay for the widest lane.</summary>
    private void Fill(int from, long left, ulong chosen)
    {
        if (left < leastLeft)
        {
            leastLeft = left;
            bestChoice = chosen;
        }

        var lastTried = -1L;
        for (var i = from; i < Math.Min(count, 64) && leastLeft > enough && steps < MostStepsPerLane; i++)
        {
            if ((chosen & (1UL << i)) == 0 && spans[i] <= left && spans[i] != lastTried)
            {
                steps++;
                lastTried = spans[i];
                Fill(i + 1, left - spans[i], chosen | (1UL << i));
            }
        }
    }
}
