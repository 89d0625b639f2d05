using System.Globalization;
using static Slitwise.Verification.Numbers;

namespace Slitwise.Panels;

/// <summary>
/// Puts a plan in the order in which a saw takes it: one material and one size of sheet at a time, the longest run first,
/// and at each stage the largest piece first, so that the fence moves one way. Pieces and runs that are alike are merged.
/// </summary>
internal sealed class PanelSequence
{
    private readonly PanelIndex index;
    private readonly Dictionary<string, int> partNumbers;

    private PanelSequence(PanelJob job)
    {
        index = new PanelIndex(job);
        partNumbers = job.Parts.Index().ToDictionary(entry => entry.Item.Id, entry => entry.Index);
    }

    /// <summary>The runs must keep the job's rules.</summary>
    public static List<PanelRun> Arrange(PanelJob job, IReadOnlyList<PanelRun> runs)
    {
        var sequence = new PanelSequence(job);
        var sheetRanks = job.Sheets.GroupBy(sheet => sheet.Material).SelectMany(sheets => sheets).Index()
            .ToDictionary(entry => entry.Item.Id, entry => entry.Index);
        var merged = runs
            .Select(sequence.Arrange)
            .GroupBy(run => (run.Sheet, run.Direction, Strips: Join(run.Strips, strip => $"{strip.Count}x{sequence.Key(strip)}")))
            .Select(alike => alike.First() with { Count = alike.Sum(run => run.Count) });
        return [.. merged.OrderBy(run => sheetRanks[run.Sheet]).ThenByDescending(run => run.Count).ThenByDescending(sequence.PartArea)];
    }

    private static string Join<T>(IEnumerable<T> pieces, Func<T, FormattableString> key) =>
        string.Join(',', pieces.Select(piece => key(piece).ToString(CultureInfo.InvariantCulture)));

    private PanelRun Arrange(PanelRun run)
    {
        var strips = run.Strips
            .Select(strip => Arrange(strip, run.Direction))
            .GroupBy(Key)
            .OrderBy(alike => alike.First().Group, StringComparer.Ordinal)
            .ThenByDescending(alike => alike.First().Size)
            .ThenBy(alike => alike.Key, StringComparer.Ordinal)
            .Select(alike => alike.First() with { Count = alike.Sum(strip => strip.Count) });
        return run with { Strips = [.. strips] };
    }

    private PanelStrip Arrange(PanelStrip strip, StripDirection direction)
    {
        var blocks = strip.Blocks
            .Select(block => Arrange(block, direction))
            .GroupBy(Key)
            .OrderByDescending(alike => alike.First().Size)
            .ThenBy(alike => alike.Key, StringComparer.Ordinal)
            .Select(alike => alike.First() with { Count = alike.Sum(block => block.Count) });
        return strip with { Size = Tidy(strip.Size), Blocks = [.. blocks] };
    }

    private PanelBlock Arrange(PanelBlock block, StripDirection direction)
    {
        var parts = block.Parts
            .GroupBy(entry => (entry.Part, Turned: entry.Turned && !IsSquare(entry.Part)))
            .Select(alike => new BlockPart(alike.Key.Part, alike.Sum(entry => entry.Count), alike.Key.Turned))
            .OrderByDescending(entry => PanelIndex.Sides(index.Parts[entry.Part], direction, entry.Turned))
            .ThenBy(entry => partNumbers[entry.Part]);
        return block with { Size = Tidy(block.Size), Parts = [.. parts] };
    }

    private bool IsSquare(string part) => index.Parts[part].Length == index.Parts[part].Width;

    // A strip's group follows from its parts, so it needs no place in the key.
    private string Key(PanelStrip strip) => $"{Exact(strip.Size)}[{Join(strip.Blocks, block => $"{block.Count}x{Key(block)}")}]";

    private string Key(PanelBlock block) =>
        $"{Exact(block.Size)}({Join(block.Parts, entry => $"{entry.Count}x{partNumbers[entry.Part]}{(entry.Turned ? "t" : "")}")})";

    private decimal PartArea(PanelRun run) => run.Strips.Sum(strip =>
        strip.Count * strip.Blocks.Sum(block => block.Count * block.Parts.Sum(entry => entry.Count * index.Parts[entry.Part].Area)));
}
