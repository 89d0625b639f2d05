using System.Globalization;
using static Slitwise.Verification.Numbers;

namespace Slitwise.Daily;

/// <summary>Tells which runs of two plans are the same. It goes by ids, so the plans may be those of different jobs.</summary>
internal static class RunMatching
{
    /// <summary>
    /// For each run, the earlier run that it is: the same stock cut the same way, on as many rolls or fewer. More rolls would need
    /// labels that the earlier run never had, and so make another run.
    /// </summary>
    public static Run?[] Match(IReadOnlyList<Run> runs, IReadOnlyList<Run> earlier)
    {
        var unmatched = earlier.GroupBy(Pattern).ToDictionary(same => same.Key, same => same.ToList());
        var patterns = runs.Select(Pattern).ToArray();
        var matches = new Run?[runs.Count];
        Func<Run, Run, bool>[] closestFirst =
        [
            (run, old) => run.Number is not null && run.Number == old.Number && run.Count <= old.Count,
            (run, old) => run.Count == old.Count,
            (run, old) => run.Count < old.Count,
        ];
        foreach (var isSame in closestFirst)
        {
            for (var i = 0; i < runs.Count; i++)
            {
                if (matches[i] is null && unmatched.TryGetValue(patterns[i], out var candidates)
                    && candidates.FindIndex(old => isSame(runs[i], old)) is >= 0 and var at)
                {
                    matches[i] = candidates[at];
                    candidates.RemoveAt(at);
                }
            }
        }

        return matches;
    }

    /// <summary>The runs that are not among the others, roll for roll.</summary>
    public static List<Run> Except(IReadOnlyList<Run> runs, IReadOnlyList<Run> others)
    {
        var matches = Match(runs, others);
        return [.. runs.Where((run, i) => matches[i]?.Count != run.Count)];
    }

    /// <summary>Equal for pieces that are the same in all but their number and their order on an intermediate.</summary>
    public static string Identity(Piece piece) => string.Create(
        CultureInfo.InvariantCulture,
        $"{Quoted(piece.Order)}{Quoted(piece.Group)}{Exact(piece.Width ?? 0)}@{piece.Lane}({Content(piece.Pieces)})");

    private static string Pattern(Run run) => $"{Quoted(run.Stock)}{Quoted(run.Slitter)}{Exact(run.Remnant ?? 0)}({Content(run.Pieces)})";

    private static string Content(IReadOnlyList<Piece> pieces) => string.Join(
        ' ',
        pieces.GroupBy(Identity)
            .OrderBy(same => same.Key, StringComparer.Ordinal)
            .Select(same => $"{Exact(same.Sum(piece => (decimal)piece.Count))}x{same.Key}"));

    // The length keeps one id from running into the next, whatever characters it has.
    private static string Quoted(string? id) => string.Create(CultureInfo.InvariantCulture, $"{id?.Length}:{id}");
}
