using Slitwise.Classics.Common;

namespace Slitwise.Classics.Hoto;

/// <summary>
/// The unrestricted compartmentalised knapsack, solved exactly: the best intermediate at every width, then a knapsack over
/// those.
/// </summary>
internal static class CompartmentKnapsack
{
    public static Filling Fill(Sack sack, Deadline deadline)
    {
        var load = sack.AssembleFreely(sack.Shop.Groups.SelectMany(group => Compartments.BestByWidth(sack, group, deadline)), deadline);
        return deadline.Passed ? new(load) : new(load, load.Value);
    }
}
