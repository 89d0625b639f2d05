using Slitwise.Planning.Relaxation;

namespace Slitwise.Planning.Proving;

/// <summary>
/// Settles a node by listing every pattern that its gap leaves possible and solving one mixed-integer model. It pays
/// where demands are few; the number of patterns that it takes on follows its luck.
/// </summary>
internal sealed class Listing(ColumnGeneration relaxation, Board board, Meter meter)
{
    private const int MostDemands = 40, MostNodes = 500;
    private const double Share = 0.3;

    private int mostPatterns = board.Problem.IsUneven ? 1000 : 3000;
    private long effort;

    /// <summary>A lower bound for the relaxation's node, or negative infinity.</summary>
    /// <param name="treeEffort">What the whole tree has cost so far, of which listing may have a share.</param>
    public double Bound(long treeEffort)
    {
        var (bound, start) = (double.NegativeInfinity, meter.Total);
        if (effort <= Share * treeEffort && board.Problem.Demands.Count(demand => demand.Open) <= MostDemands
            && relaxation.List(mostPatterns, 2000L * mostPatterns, board.Deadline) is { } patterns)
        {
            bound = board.Problem.RoundUp(PatternMip.Solve(relaxation.Master, patterns, board, MostNodes, board.Deadline, meter));
            mostPatterns = bound > board.Cutoff ? Math.Max(mostPatterns, Math.Min(2 * patterns.Count, 20_000)) : Math.Max(100, patterns.Count / 2);
        }

        effort += meter.Total - start;
        return bound;
    }
}
