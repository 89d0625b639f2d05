using Slitwise.Classics.Common;

namespace Slitwise.Classics.Zak;

/// <summary>A pattern with copies of one new intermediate beside known ones, and what it gains.</summary>
internal sealed record Opening(int Stock, Part Intermediate, int Copies, Part[] Beside, double Gain)
{
    /// <summary>The slot that the pattern slits; null for a stock roll.</summary>
    public Part? Host { get; init; }

    public Part[] Pieces => [.. Enumerable.Repeat(Intermediate, Copies), .. Beside];

    /// <summary>Zak's non-linear knapsack, made linear by trying each number of copies in turn.</summary>
    /// <param name="sack">The roll.</param>
    /// <param name="known">The knapsack over the known intermediates and the free strips.</param>
    /// <param name="fresh">The best intermediate at each width that has no row yet.</param>
    /// <param name="rollPrice">What a pattern must be worth to gain anything.</param>
    /// <param name="host">The slot to slit; null for the stock roll.</param>
    public static Opening? Best(Sack sack, EqualityKnapsack known, IEnumerable<Offer> fresh, double rollPrice, Part? host = null)
    {
        Opening? best = null;
        foreach (var (part, value, _) in fresh)
        {
            var room = host is null ? sack.Room : host.Stage!.RoomIn(host.Width);
            for (var copies = 1; room.Holds(part); copies++)
            {
                room = room.Less(part);
                var beside = known.Within(room);
                var gain = (copies * value) + known.ValueOf(beside) - rollPrice;
                if (gain > (best?.Gain ?? 0))
                {
                    var opening = new Opening(sack.Stock, part, copies, known.LoadOf(beside).Parts, gain) { Host = host };
                    best = host is null || Slot.Takes(host, opening.Pieces) ? opening : best;
                }
            }
        }

        return best;
    }
}
