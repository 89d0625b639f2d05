using Slitwise.Classics.Common;

namespace Slitwise.Classics.Hoto1999;

/// <summary>The first compartmentalised knapsack: branch and bound over every intermediate that can be built, with none repeated.</summary>
internal static class DistinctCompartments
{
    private const int MostListed = 100_000;

    public static Filling Fill(Sack sack, Deadline deadline)
    {
        // Past the limit, the intermediates of least value for their width give way.
        var listed = new PriorityQueue<Offer, double>();
        Compartments.ForEach(sack, deadline.Share(0.5), offer =>
        {
            listed.Enqueue(offer with { Copies = 1 }, offer.Value / offer.Part.Width);
            if (listed.Count > MostListed)
            {
                listed.Dequeue();
            }
        });
        return new(sack.Assemble(listed.UnorderedItems.Select(entry => entry.Element), deadline));
    }
}
