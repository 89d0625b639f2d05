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

                ByDemand.TryAdd(demand, []);
                var uses = ByDemand[demand];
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

    /// <summary>False where fractions of a roll serve the demand, or its strips on one roll differ in width or in elongation.</summary>
    public bool HasOneYieldPerSource(int demand)
    {
        var order = problem.Job.Orders[demand];
        var mayStretch = order.Unit == OrderUnit.Length
            && problem.Job.Groups.Any(group => group.Id == order.Group && group is { Optional: true, Elongation: not 1 });
        var hasFractions = problem.HasFractions && Array.Exists(problem.Sources, source => source.Divisible && source.YieldOf(demand) > 0);
        return !mayStretch && !hasFractions && !problem.Demands[demand].HasOtherWidths;
    }
}
