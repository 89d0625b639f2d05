namespace Slitwise.Solver.Instance;

/// <summary>Puts the pieces of a roll with defects into its lanes: a small bin packing problem, solved one lane at a time.</summary>
internal sealed class LanePacking
{
    private const int MostSteps = 20_000;

    private readonly LaneRoom[] lanes;
    private readonly long[] spans;
    private readonly int[] widestFirst, laneOf;
    private int steps;

    /// <summary>Packs a roll's pieces: its intermediates in order, and then its strips one by one.</summary>
    public LanePacking(Slit roll)
    {
        lanes = roll.Stage.Lanes;
        var strips = roll.Takes.SelectMany(take => Enumerable.Repeat(take.Strip.Width, take.Count));
        spans = [.. roll.Inner.Select(inner => inner.Width).Concat(strips).Select(width => width + roll.Stage.Kerf)];
        widestFirst = [.. Enumerable.Range(0, spans.Length).OrderByDescending(piece => spans[piece])];
        laneOf = new int[spans.Length];

        var spare = lanes.Sum(lane => lane.Room) - spans.Sum();
        Fits = spare >= 0 && Fill(0, 0, lanes[0].Room, spare);
    }

    public bool Fits { get; }

    /// <summary>False if the pieces might fit after all, because the search gave up.</summary>
    public bool IsCertain => Fits || steps <= MostSteps;

    /// <summary>The lane number of a piece, once they fit.</summary>
    public int LaneOf(int piece) => laneOf[piece];

    /// <summary>Adds pieces from a place in the order onwards to a lane. The room left in all lanes may not exceed the spare.</summary>
    private bool Fill(int lane, int from, long room, long spare)
    {
        if (lane == lanes.Length - 1)
        {
            // No more than the spare was left in the other lanes, so all other pieces fit here.
            laneOf.AsSpan().Replace(0, lanes[lane].Number);
            return true;
        }

        var lastTried = -1L;
        for (var place = from; place < widestFirst.Length && steps <= MostSteps; place++)
        {
            var piece = widestFirst[place];
            if (laneOf[piece] != 0 || spans[piece] > room || spans[piece] == lastTried)
            {
                continue;
            }

            steps++;
            lastTried = spans[piece];
            laneOf[piece] = lanes[lane].Number;
            if (Fill(lane, place + 1, room - spans[piece], spare))
            {
                return true;
            }

            laneOf[piece] = 0;
        }

        return room <= spare && Fill(lane + 1, 0, lanes[lane + 1].Room, spare - room);
    }
}

/// <summary>A lane that has some width. The spans of its pieces add up to at most its room: its width plus one kerf.</summary>
internal readonly record struct LaneRoom(int Number, long Room);
