using Slitwise.Solver.KnifeSettings.Subproblems;

namespace Slitwise.Solver.KnifeSettings.Recombining;

/// <summary>Looks for other layouts of a subproblem.</summary>
internal interface IRecombiner
{
    /// <summary>Whether the last search ended before its effort was spent.</summary>
    bool Finished { get; }

    /// <summary>The best layouts found within the limits, other than the present ones; null if there are none.</summary>
    List<Layout>? Search(Subproblem taken, CostLimits allowed, long effort);
}
