using Slitwise.Solver.Instance;
using Slitwise.Solver.KnifeSettings.Plans;

namespace Slitwise.Solver.KnifeSettings.Annealing;

/// <summary>
/// Numbers the pieces that a roll can be cut into: first the strips, one for each order and width, then the <i>slots</i>, one for
/// each whole number of cells. A slot is the place of an intermediate whose content is not yet said.
/// </summary>
internal sealed class PieceCatalog
{
    private readonly Dictionary<(int Demand, long Width), int> numbers = [];

    public PieceCatalog(IReadOnlyList<CutStage> stages)
    {
        foreach (var strip in stages.SelectMany(stage => stage.Strips))
        {
            numbers.TryAdd((strip.Demand, strip.Width), numbers.Count);
        }

        var groups = stages.Where(stage => stage.Group >= 0).ToList();
        var widest = groups.Count == 0 ? 0 : groups.Max(group => group.MaxWidth);
        var grid = Math.Max(1, groups.Aggregate(0L, (divisor, group) => Ticks.Gcd(divisor, GridOfWidths(group))));
        Cell = grid * (1 + (widest / grid / SettingsParameters.Joint.MostCells));

        FirstSlot = numbers.Count;
        var slots = Enumerable.Range(0, (int)(widest / Cell) + 2).Select(cells => cells * Cell);
        Widths = [.. numbers.Keys.Select(strip => strip.Width), .. slots];
        Demands = [.. numbers.Keys.Select(strip => strip.Demand)];
        Knives = Array.ConvertAll(Widths, width => Slit.Knives(width, 1));
        Keys = [.. Widths.Select((_, piece) => Hash.Mix((ulong)piece + 1))];
    }

    /// <summary>In ticks.</summary>
    public long Cell { get; }

    /// <summary>The number of the slot of no cells; a slot of n cells has this number plus n.</summary>
    public int FirstSlot { get; }

    /// <summary>By piece.</summary>
    public long[] Widths { get; }

    /// <summary>By strip.</summary>
    public int[] Demands { get; }

    /// <summary>By piece: what it adds to the key of a knife setting.</summary>
    public ulong[] Knives { get; }

    /// <summary>By piece: what it adds to a key that tells orders of one width apart.</summary>
    public ulong[] Keys { get; }

    public int Of(Strip strip) => numbers[(strip.Demand, strip.Width)];

    /// <summary>The cells of the narrowest slot that holds a width.</summary>
    public int CellsFor(long width) => (int)((width + Cell - 1) / Cell);

    private static long GridOfWidths(CutStage group)
    {
        var measures = group.Strips.Select(strip => strip.Width).Concat([group.Kerf, group.EdgeTrim, group.MinWidth]);
        return measures.Aggregate(0L, Ticks.Gcd);
    }
}
