using Slitwise.Classics.Common;

namespace Slitwise.Classics.Marques;

/// <summary>
/// Column generation in which no pattern holds more of an order than it can take, priced by <see cref="RestrictedHeuristics"/>.
/// </summary>
internal static class RestrictedColumns
{
    public static readonly MethodParameter Heuristic =
        new("heuristic", ParameterMessages.Heuristic(), 0, 0, 3);

    public static Filling Price(Trial trial, Sack sack, Deadline deadline)
    {
        Filling By(int heuristic) => heuristic switch
        {
            1 => RestrictedHeuristics.Decomposition(sack, deadline),
            2 => RestrictedHeuristics.BestCompartment(sack, deadline),
            _ => RestrictedHeuristics.KBest(sack, (int)trial[RestrictedHeuristics.K], deadline),
        };

        // The k best intermediates include the one that decomposition builds.
        return trial[Heuristic] == 0 ? new[] { By(2), By(3) }.MaxBy(filling => filling.Load.Value)! : By((int)trial[Heuristic]);
    }
}
