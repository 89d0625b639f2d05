namespace Slitwise.Classics.Common;

/// <summary>Shares a given set of strips out among intermediates, for the methods that choose the strips first.</summary>
internal static class Arrangement
{
    private const int SpareIntermediates = 2;

    /// <summary>A two-phase roll of exactly these strips with few intermediates; null if none was found.</summary>
    public static Part? Of(Shop shop, int stock, IEnumerable<Part> strips)
    {
        var cut = shop.FirstCut;
        var width = shop.StockWidths[stock];
        List<Part> sorted = [.. strips.OrderByDescending(s => s.Width)];
        var direct = sorted.FindAll(s => shop.Homes[s.Order] == cut);
        var optional = sorted.FindAll(s => shop.Homes[s.Order].Optional);
        var grouped = sorted.FindAll(s => shop.Homes[s.Order] is { Parent: not null, Optional: false });

        // The widest optional strips stay on the first cut for as long as its knives last.
        for (var kept = Math.Min(optional.Count, cut.MaxPieces - direct.Count); kept >= 0; kept--)
        {
            var shares = grouped.Concat(optional.Skip(kept))
                .GroupBy(s => shop.Homes[s.Order])
                .Select(g => Split(g.Key, [.. g], g.Key.Widest(width)))
                .ToList();
            if (shares.Contains(null))
            {
                continue;
            }

            var roll = cut.Wrap([.. direct, .. optional.Take(kept), .. shares.SelectMany(share => share!)]);
            if (roll.Needed <= width && roll.Content.Length <= cut.MaxPieces && roll.Intermediates <= cut.MaxIntermediates)
            {
                return roll;
            }
        }

        return null;
    }

    /// <summary>The fewest intermediates that could hold so many strips of such a total span.</summary>
    public static int Fewest(Room room, int span, int strips) =>
        Math.Max((span + room.Span - 1) / Math.Max(1, room.Span), (strips + room.Pieces - 1) / room.Pieces);

    /// <summary>Strips, widest first, in exactly so many intermediates that are as even as a short search finds.</summary>
    public static Part[]? Split(Stage group, Part[] strips, int widest, int count)
    {
        var rooms = Enumerable.Repeat(group.RoomIn(widest), count).ToArray();
        var homes = new int[strips.Length];
        var tries = 40 + (4 * strips.Length);

        bool Place(int next)
        {
            if (next == strips.Length)
            {
                return Array.TrueForAll(rooms, room => room.LeastSpan <= 0 && room.Pieces < group.MaxPieces);
            }

            var strip = strips[next];
            var tried = int.MaxValue;
            while (Emptiest(rooms, strip, tried) is >= 0 and var bin && tries-- > 0)
            {
                var before = rooms[bin];
                rooms[bin] = before.Less(strip);
                homes[next] = bin;
                tried = before.Span;
                if (Place(next + 1))
                {
                    return true;
                }

                rooms[bin] = before;
            }

            return false;
        }

        return Place(0) ? [.. Enumerable.Range(0, count).Select(bin => group.Wrap(strips.Where((_, i) => homes[i] == bin)))] : null;
    }

    private static Part[]? Split(Stage group, Part[] strips, int widest)
    {
        var room = group.RoomIn(widest);
        var fewest = Fewest(room, strips.Sum(room.SpanOf), strips.Length);
        return Enumerable.Range(fewest, SpareIntermediates + 1).TakeWhile(count => count <= strips.Length)
            .Select(count => Split(group, strips, widest, count)).FirstOrDefault(split => split is not null);
    }

    private static int Emptiest(Room[] rooms, Part strip, int below)
    {
        var best = -1;
        for (var bin = 0; bin < rooms.Length; bin++)
        {
            best = rooms[bin].Span < below && rooms[bin].Holds(strip) && (best < 0 || rooms[bin].Span > rooms[best].Span) ? bin : best;
        }

        return best;
    }
}
