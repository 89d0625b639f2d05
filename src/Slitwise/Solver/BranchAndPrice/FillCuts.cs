using System.Collections;
using Slitwise.Solver.ColumnGeneration;
using Slitwise.Solver.Instance;

namespace Slitwise.Solver.BranchAndPrice;

/// <summary>
/// Rounding cuts on the width of a group's strips. If they fill all but the last of their fewest intermediates and
/// leave a rest, then an intermediate that holds less than that rest counts only for its share of one. Without this a
/// relaxation gathers the spare room of several intermediates into a fraction of one, where other strips fit.
/// </summary>
/// <remarks>
/// Let the strips' spans add up to T = q * C + r with 0 &lt; r &lt;= C, where C is the most that one intermediate can hold. With s_i the
/// span in intermediate i, sum_i min(1, s_i / r) &gt;= q + 1. For if k &lt;= q of them hold r or more, the others hold at least
/// T - k * C = (q - k) * C + r &gt;= (q - k + 1) * r, and count for q - k + 1.
/// </remarks>
internal sealed class FillCuts
{
    private const double LeastViolation = 0.01, Slack = 1e-9, MostStrips = 1e6;
    private const int MostCells = 1 << 16;

    private readonly List<(FillExpression Expression, double Least)> cuts = [];

    public FillCuts(Problem problem)
    {
        if (problem.Roots.ToList() is not [var root] || problem.HasFractions)
        {
            return;
        }

        foreach (var stage in root.Children.Where(child => child.Mergeable && !problem.Job.Groups[child.Group].Optional))
        {
            var strips = Array.FindAll(stage.Strips, strip => problem.Demands[strip.Demand].Open);
            if (strips.Length == 0 || !Array.TrueForAll(strips, IsFixed))
            {
                continue;
            }

            var total = strips.Aggregate(Int128.Zero, (sum, strip) => sum + ((Int128)Count(strip) * (strip.Width + stage.Kerf)));
            var (full, rest) = Int128.DivRem(total - 1, Fullest(stage, strips, Count));
            if (rest + 1 > stage.NarrowestSpan)
            {
                cuts.Add((new FillExpression(stage, (long)rest + 1), (double)full + 1));
            }
        }

        bool IsFixed(Strip strip) =>
            problem.Demands[strip.Demand] is { Covered: true, ShortCost: 0, Least: < MostStrips, HasOtherWidths: false };

        long Count(Strip strip) => (long)problem.Demands[strip.Demand].FewestStrips;
    }

    /// <summary>Adds those that the master's solution breaks, and returns how many.</summary>
    public int Add(Master master)
    {
        var broken = cuts.FindAll(cut => Integrality.Total(master, cut.Expression) < cut.Least - LeastViolation);
        broken.ForEach(cut => master.Require(cut.Expression, cut.Least - Slack, double.PositiveInfinity));
        return broken.Count;
    }

    /// <summary>The most span that one intermediate can hold of these strips.</summary>
    private static long Fullest(CutStage stage, Strip[] strips, Func<Strip, long> count)
    {
        var room = stage.Room(stage.MaxWidth);
        if (room / stage.Grid >= MostCells)
        {
            return room;
        }

        var sums = new BitArray((int)(room / stage.Grid) + 1) { [0] = true };
        foreach (var strip in strips)
        {
            var cells = (strip.Width + stage.Kerf) / stage.Grid;
            SubsetSums.Add(sums, cells, Math.Min(count(strip), sums.Length / cells));
        }

        var most = sums.Length - 1;
        while (!sums[most])
        {
            most--;
        }

        return Math.Max(1, most * stage.Grid);
    }
}
