using Slitwise.Classics.Common;

namespace Slitwise.Classics.Zak;

/// <summary>A first-phase pattern with copies of one new intermediate beside known ones, and what it gains.</summary>
internal sealed record Opening(int Stock, Part Intermediate, int Copies, Part[] Beside, double Gain)
{
    /// <summary>Zak's non-linear knapsack, made linear by trying each number of copies in turn.</summary>
    /// <param name="sack">The roll.</param>
    /// <param name="known">The knapsack over the known intermediates and the free strips.</param>
    /// <param name="fresh">The best intermediate at each width that has no row yet.</param>
    /// <param name="rollPrice">What a pattern must be worth to gain anything.</param>
    public static Opening? Best(Sack sack, EqualityKnapsack known, IEnumerable<Offer> fresh, double rollPrice)
    {
        Opening? best = null;
        foreach (var (part, value, _) in fresh)
        {
            for (var (room, copies) = (sack.Room, 1); room.Holds(part); copies++)
            {
                room = room.Less(part);
                var beside = known.Within(room);
                var gain = (copies * value) + known.ValueOf(beside) - rollPrice;
                best = gain > (best?.Gain ?? 0) ? new(sack.Stock, part, copies, known.LoadOf(beside).Parts, gain) : best;
            }
        }

        return best;
    }
}
