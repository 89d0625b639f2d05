using Slitwise.Solver.ColumnGeneration;
using Slitwise.Solver.Instance;

namespace Slitwise.Solver.BranchAndPrice;

/// <summary>So many strips of a demand from one source, each of this yield.</summary>
internal sealed record StripUse(Source Source, double Yield, double Strips);

/// <summary>For the demands whose strips differ in yield: how many a master's solution takes from each source.</summary>
internal sealed class StripUses
{
    private readonly Problem problem;

    public StripUses(Master master)
    {
        problem = master.Problem;
        foreach (var (pattern, count) in master.Node.Cut.Concat(master.Used))
        {
            foreach (var (demand, strips, amount) in pattern.Outputs)
            {
                if (problem.Demands[demand].Counted || pattern.Source.Divisible)
                {
                    continue;
                }

                var uses = ByDemand.TryGetValue(demand, out var known) ? known : ByDemand[demand] = [];
                var place = uses.FindIndex(use => use.Source == pattern.Source);
                if (place < 0)
                {
                    uses.Add(new StripUse(pattern.Source, amount / strips, strips * count));
                }
                else
                {
                    uses[place] = uses[place] with { Strips = uses[place].Strips + (strips * count) };
                }
            }
        }
    }

    public Dictionary<int, List<StripUse>> ByDemand { get; } = [];

    /// <summary>False where fractions of a roll serve the demand, or a strip is longer for passing through an optional group.</summary>
    public bool HasOneYieldPerSource(int demand) =>
        !Array.Exists(problem.Sources, source => source.Divisible && source.YieldOf(demand) > 0)
        && !(problem.Job.Orders[demand] is { Unit: OrderUnit.Length, Group: { } id } && problem.Job.Groups.Any(group => group.Id == id && group is { Optional: true, Elongation: not 1 }));
}
