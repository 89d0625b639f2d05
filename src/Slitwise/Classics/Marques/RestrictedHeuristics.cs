using Slitwise.Classics.Common;

namespace Slitwise.Classics.Marques;

/// <summary>Marques and Arenales' three heuristics for the knapsack with limits on strips, knives and intermediates.</summary>
internal static class RestrictedHeuristics
{
    public static readonly MethodParameter K = new("k", ParameterMessages.BestIntermediates(), 10, 1, 10_000);

    /// <summary>One intermediate for each group, the best at its full width, then a knapsack over those and the free strips.</summary>
    public static Filling Decomposition(Sack sack, Deadline deadline) => KBest(sack, 1, deadline);

    /// <summary>The same with the k best intermediates of each group.</summary>
    public static Filling KBest(Sack sack, int k, Deadline deadline)
    {
        var building = deadline.Share(0.5);
        IEnumerable<Offer> BestOf(Stage group) => new BoundedKnapsack(sack, sack.Strips(group), sack.RoomOf(group))
            .Best(k, building)
            .Select(load => sack.AsIntermediate(load, group));

        return new(sack.Assemble(sack.Shop.Groups.SelectMany(BestOf), deadline));
    }

    /// <summary>
    /// Builds each group's best intermediate for the width and the strips that are left, and adds the one of most value
    /// for its width. After each, free strips may complete the roll; the best roll so completed is kept.
    /// </summary>
    public static Filling BestCompartment(Sack sack, Deadline deadline)
    {
        var room = sack.Room;
        var taken = Load.Empty;
        var best = Load.Empty;
        while (true)
        {
            var free = sack.Pack(sack.Strips(sack.Shop.FirstCut), room, deadline);
            best = taken.Value + free.Value > best.Value ? new([.. taken.Parts, .. free.Parts], taken.Value + free.Value) : best;
            var fitting = sack.Shop.Groups.Select(group => sack.BestIntermediate(group, room.Span - room.Kerf, deadline)).OfType<Offer>()
                .Where(offer => offer.Value > 0 && room.Holds(offer.Part)).ToList();
            if (fitting.Count == 0 || deadline.Passed)
            {
                return new(best);
            }

            var (part, value, _) = fitting.MaxBy(offer => offer.Value / room.SpanOf(offer.Part));
            sack = sack.Less(part);
            room = room.Less(part);
            taken = new([.. taken.Parts, part], taken.Value + value);
        }
    }
}
