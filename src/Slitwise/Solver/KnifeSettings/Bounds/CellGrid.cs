using Slitwise.Solver.Instance;
using static Slitwise.Solver.KnifeSettings.Plans.SettingsParameters.Bound;

namespace Slitwise.Solver.KnifeSettings.Bounds;

/// <summary>
/// Measures widths in whole cells, rounding each down. Whatever fits still fits when so measured, because a sum of floors is at most
/// the floor of the sum. Where all widths lie on a coarse enough grid, nothing is rounded.
/// </summary>
internal sealed class CellGrid
{
    public CellGrid(Problem problem)
    {
        var measures = problem.Roots.SelectMany(root => root.Tree()).SelectMany(Measures);
        var grid = measures.Aggregate(0L, Ticks.Gcd);
        var widest = problem.Sources.Max(source => source.Room);
        Cell = grid * (1 + (widest / grid / MostCells));
    }

    /// <summary>In ticks.</summary>
    public long Cell { get; }

    public int Of(long ticks) => (int)Math.Floor((double)ticks / Cell);

    /// <summary>A strip's width and one kerf.</summary>
    public int SpanOf(CutStage stage, long width) => Of(width + stage.Kerf);

    /// <summary>The most that the spans on a roll of this stage add up to.</summary>
    public int RoomOf(CutStage stage) => Of(stage.Room(stage.MaxWidth));

    /// <summary>The narrowest intermediate whose pieces have these spans in all.</summary>
    public int WidthFor(CutStage group, int spans) => Math.Max(Of(group.MinWidth), Math.Max(0, spans + Of(group.EdgeTrim - group.Kerf)));

    private static IEnumerable<long> Measures(CutStage stage)
    {
        var spans = stage.Strips.Select(strip => strip.Width + stage.Kerf);
        var kerf = stage.Children.Length > 0 ? stage.Kerf : 0;
        return stage.Group < 0 ? spans.Append(kerf) : spans.Concat([kerf, Math.Abs(stage.EdgeTrim - stage.Kerf), stage.MinWidth]);
    }
}
