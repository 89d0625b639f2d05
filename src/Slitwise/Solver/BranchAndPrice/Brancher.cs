using Slitwise.Solver.ColumnGeneration;
using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Instance;

namespace Slitwise.Solver.BranchAndPrice;

/// <summary>
/// Chooses what to branch on: a mixed grade; else a count of rolls, intermediates or strips; else the passes of a coil; else a
/// pair of strips; else a pattern. A branching is a list of nodes that between them hold every plan of their parent, the
/// most promising first.
/// </summary>
internal sealed class Brancher(ColumnGenerator relaxation, RowExpressions expressions, Incumbent incumbent)
{
    private readonly CountBranching counts = new(relaxation, expressions, incumbent);
    private readonly PairBranching pairs = new(incumbent.Problem);

    private Master Master => relaxation.Master;

    /// <summary>Empty if the master's solution is a plan, or if only counts are allowed and none helps. May move the master.</summary>
    public Decision[] Choose(bool beyondCounts)
    {
        if (Integrality.GradeChoice(Master, expressions) is var (only, never))
        {
            return [only, never];
        }

        var onPasses = PassBranching.Choose(Master, expressions);
        if (OnPattern(Master) is not { } onPattern)
        {
            return onPasses;
        }

        // Trials move the master, so the finer branchings are read off it first.
        var finer = onPasses.Length > 0 || !beyondCounts ? onPasses : pairs.Choose(Master) ?? onPattern;
        return counts.Choose() ?? finer;
    }

    /// <summary>Notes how much a decision raised the relaxation.</summary>
    public void Learn(Decision? decision, double gain) => counts.Learn(decision, gain);

    /// <summary>On the pattern that is closest to a count that can be cut: at least that count, or less. Null if all can be cut.</summary>
    internal static Decision[]? OnPattern(Master master)
    {
        var node = master.Node;
        var broken = master.Used.FindAll(batch => !Integrality.CanCut(node, batch));

        // A count within the tolerance of a whole number is cut as one, and still holds the bound below the plan that this gives.
        broken = broken.Count > 0 ? broken : master.Used.FindAll(IsNearlyWhole);
        if (broken.Count == 0)
        {
            return null;
        }

        var chosen = broken.MaxBy(batch => batch.Count / NextCount(batch));
        var next = NextCount(chosen);
        var less = chosen.Count < node.LeastRun(chosen.Pattern) ? 0 : next - 1;
        return [new CutBatch(node.Last, chosen with { Count = next }), new LimitPattern(node.Last, chosen.Pattern, less)];

        double NextCount(Batch batch) =>
            Math.Max(node.LeastRun(batch.Pattern), batch.Pattern.Source.Divisible ? 0 : Math.Ceiling(batch.Count));
    }

    private static bool IsNearlyWhole(Batch batch) =>
        batch.Pattern is { IsEmpty: false, Source.Divisible: false } && Math.Abs(batch.Count - Math.Round(batch.Count)) > Demand.Noise;
}
