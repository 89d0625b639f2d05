namespace Slitwise.Classics.Common;

/// <summary>
/// Yanasse and Soma's enumeration: the best value at every exact width, for any number of each item. It walks the
/// widths upwards and extends only those that can be reached, and only by items no later than the last one added, so
/// that no set is met in two orders. Counts of pieces and intermediates are part of the state where their limits can bind.
/// </summary>
internal sealed class EqualityKnapsack
{
    private const long MaxStates = 30_000_000;
    private const int WorkBetweenChecks = 50_000;

    private readonly Offer[] items;
    private readonly int[] moves, last;
    private readonly double[] values;
    private readonly int pieceLayers, intermediateLayers;
    private readonly Room room;
    private int[]? bestWithin;

    /// <param name="offers">The items.</param>
    /// <param name="room">The capacity.</param>
    /// <param name="everyWidth">False drops the items that a narrower one beats: then only <see cref="Within"/> is exact.</param>
    /// <param name="deadline">When to stop, leaving values that can be had but may not be the best.</param>
    /// <param name="neighbours">Other pieces that may take part of the room before <see cref="Within"/> is asked about the rest.</param>
    public EqualityKnapsack(IEnumerable<Offer> offers, Room room, bool everyWidth, Deadline deadline, IEnumerable<Offer>? neighbours = null)
    {
        this.room = room;
        items = Useful(offers, room, everyWidth);
        (pieceLayers, intermediateLayers) = Layers([.. items, .. neighbours ?? []], room);
        var layers = pieceLayers * intermediateLayers;
        if ((room.Span + 1L) * layers > MaxStates)
        {
            throw new InvalidJobException("method", MethodMessages.TableTooLarge());
        }

        moves = [.. items.Select(item => StateOf(room.SpanOf(item.Part), pieces: 1, intermediates: item.Part.IsStrip ? 0 : 1))];
        values = new double[(room.Span + 1) * layers];
        last = new int[values.Length];
        Array.Fill(values, double.NegativeInfinity);
        values[0] = 0;
        last[0] = items.Length - 1;
        IsComplete = Enumerate(deadline);
    }

    public bool IsComplete { get; }

    /// <summary>The best load of all.</summary>
    public Load Best => LoadOf(Within(room));

    public static bool IsAffordable(Offer[] offers, Room room) =>
        Layers(offers, room) is var (pieces, intermediates) && (room.Span + 1L) * pieces * intermediates <= MaxStates / 10;

    /// <summary>The state of the best load whose spans add up to exactly this.</summary>
    public int Exactly(int span)
    {
        var first = span * pieceLayers * intermediateLayers;
        var best = first;
        for (var state = first + 1; state < first + (pieceLayers * intermediateLayers); state++)
        {
            best = Better(best, state);
        }

        return best;
    }

    /// <summary>The state of the best load, perhaps empty, that fits in part of the room.</summary>
    public int Within(Room part)
    {
        bestWithin ??= Accumulate();
        return bestWithin[StateOf(part.Span, part.Pieces, part.Intermediates)];
    }

    /// <summary>Minus infinity where no load has this state.</summary>
    public double ValueOf(int state) => values[state];

    public Load LoadOf(int state)
    {
        var parts = new List<Part>();
        for (var at = state; at > 0; at -= moves[last[at]])
        {
            parts.Add(items[last[at]].Part);
        }

        return new([.. parts], values[state]);
    }

    private static Offer[] Useful(IEnumerable<Offer> offers, Room room, bool everyWidth)
    {
        var kept = new List<Offer>();
        double bestStrip = 0, bestAny = 0;
        foreach (var offer in offers.Where(o => room.Holds(o.Part)).OrderBy(o => o.Part.Width).ThenByDescending(o => o.Value))
        {
            if (everyWidth || offer.Value > (offer.Part.IsStrip ? bestStrip : bestAny))
            {
                kept.Add(offer);
                bestAny = Math.Max(bestAny, offer.Value);
                bestStrip = offer.Part.IsStrip ? offer.Value : bestStrip;
            }
        }

        return [.. kept];
    }

    private static (int Pieces, int Intermediates) Layers(Offer[] offers, Room room)
    {
        int MostOf(IEnumerable<Offer> some) => some.Select(o => room.Span / room.SpanOf(o.Part)).DefaultIfEmpty(0).Max();
        return (
            room.Pieces < MostOf(offers) ? room.Pieces + 1 : 1,
            room.Intermediates < Math.Min(room.Pieces, MostOf(offers.Where(o => !o.Part.IsStrip))) ? room.Intermediates + 1 : 1);
    }

    // A count whose limit cannot bind has one layer, and so drops out.
    private int StateOf(int span, int pieces, int intermediates) =>
        (((span * pieceLayers) + Math.Min(pieces, pieceLayers - 1)) * intermediateLayers) + Math.Min(intermediates, intermediateLayers - 1);

    private bool Enumerate(Deadline deadline)
    {
        var work = 0;
        for (var state = 0; state < values.Length; state++)
        {
            var value = values[state];
            if (double.IsNegativeInfinity(value) || (pieceLayers > 1 && state / intermediateLayers % pieceLayers == pieceLayers - 1))
            {
                continue;
            }

            work += 1 + last[state];
            if (work > WorkBetweenChecks)
            {
                work = 0;
                if (deadline.Passed)
                {
                    return false;
                }
            }

            var onlyStrips = intermediateLayers > 1 && state % intermediateLayers == intermediateLayers - 1;
            for (var item = 0; item <= last[state]; item++)
            {
                var next = state + moves[item];
                if (next < values.Length && value + items[item].Value > values[next] && (!onlyStrips || items[item].Part.IsStrip))
                {
                    values[next] = value + items[item].Value;
                    last[next] = item;
                }
            }
        }

        return true;
    }

    private int[] Accumulate()
    {
        var best = new int[values.Length];
        var state = 0;
        for (var span = 0; span <= room.Span; span++)
        {
            for (var pieces = 0; pieces < pieceLayers; pieces++)
            {
                for (var intermediates = 0; intermediates < intermediateLayers; intermediates++, state++)
                {
                    var found = Better(span > 0 ? best[state - (pieceLayers * intermediateLayers)] : 0, state);
                    found = pieces > 0 ? Better(found, best[state - intermediateLayers]) : found;
                    best[state] = intermediates > 0 ? Better(found, best[state - 1]) : found;
                }
            }
        }

        return best;
    }

    private int Better(int state, int other) => values[other] > values[state] ? other : state;
}
