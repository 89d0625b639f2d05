using Slitwise.Classics.Common;

namespace Slitwise.Classics.Hoto;

/// <summary>
/// Hoto's heuristic for the restricted knapsack: the best intermediate at every width within the orders' limits, each at most
/// once.
/// </summary>
internal static class RestrictedCompartments
{
    public static Filling Fill(Sack sack, Deadline deadline)
    {
        var best = new Dictionary<(Stage, int), Offer>();
        Compartments.ForEach(sack, deadline.Share(0.5), offer =>
        {
            var place = (offer.Part.Stage!, offer.Part.Needed);
            if (!best.TryGetValue(place, out var rival) || offer.Value > rival.Value)
            {
                best[place] = offer with { Copies = 1 };
            }
        });
        return new(sack.Assemble(best.Values, deadline));
    }
}
