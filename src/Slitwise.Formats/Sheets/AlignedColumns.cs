using System.Text.RegularExpressions;

namespace Slitwise.Formats;

/// <summary>
/// Reads a printed list whose columns are aligned with spaces. Its headers and cells may have spaces in them and cells may be empty,
/// so it is cut where the header and every row of data are blank.
/// </summary>
internal static partial class AlignedColumns
{
    /// <summary>Marks a sheet that was cut by position, in place of a delimiter.</summary>
    public const char ByPosition = '\0';

    private const int LinesSearched = 60;
    private const int LongestLine = 2000;

    /// <summary>The list, or null if the text is not one.</summary>
    public static Sheet? Read(string text, string file)
    {
        var headerAt = Array.FindIndex(text.Split('\n', LinesSearched + 1), IsHeader);
        if (headerAt is < 0 or LinesSearched)
        {
            return null;
        }

        var lines = text.Split('\n');
        var header = lines[headerAt];
        var titles = Phrase().Matches(header);
        var rows = lines.Skip(headerAt + 1).Where(line => IsData(line, titles.Count)).ToList();
        var starts = rows.Count == 0 ? [] : Starts(header, rows);

        // Where every word has a column of its own, the spaces alone say as much.
        static int WordsIn(string line) => line.Split(' ', StringSplitOptions.RemoveEmptyEntries).Length;
        var isWordForWord = lines.Skip(headerAt + 1).Select(WordsIn).All(words => words == 0 || words == WordsIn(header))
            && header.Split(' ', StringSplitOptions.RemoveEmptyEntries).All(word => Unit.Find(word) is null);
        var hasSpacedCells = titles.Count > 2 && rows.Exists(row => Phrase().Count(row) == titles.Count);
        if (starts.Count < titles.Count || (isWordForWord && starts.Count < WordsIn(header) && !hasSpacedCells))
        {
            return null;
        }

        var sheet = new Sheet(file, null) { Delimiter = ByPosition };
        for (var at = 0; at < lines.Length && !sheet.IsTooLarge; at++)
        {
            sheet.Add(at + 1, Cut(lines[at], starts));
        }

        sheet.RefuseIfTooLarge();
        return sheet;
    }

    private static bool IsHeader(string line) =>
        line.Length < LongestLine && !line.AsSpan().ContainsAny(",;|\t")
        && Phrase().Matches(line).Count(title => Headers.IsKnown(title.Value, new())) >= 2
        && !Phrase().Matches(line).Any(title => NumberText.Parse(title.Value) is not null || DateText.Parse(title.Value) is not null);

    /// <summary>Titles, totals and page footers run across the columns, so only full rows with numbers show where those are.</summary>
    private static bool IsData(string line, int columns)
    {
        var cells = line.Length < LongestLine ? line.Split(' ', StringSplitOptions.RemoveEmptyEntries) : [];
        return cells.Count(cell => NumberText.Parse(cell) is not null) >= 2 && Phrase().Count(line) >= Math.Max(2, (2 * columns + 2) / 3);
    }

    /// <summary>Where each column starts. Text under no header, as the second word of a name is, belongs to the column before it.</summary>
    private static List<int> Starts(string header, List<string> rows)
    {
        var inked = new bool[LongestLine + 1];
        foreach (var line in rows.Prepend(header))
        {
            for (var at = 0; at < line.Length; at++)
            {
                inked[at] |= line[at] != ' ';
            }
        }

        var starts = new List<int>();
        for (var start = Array.IndexOf(inked, true); start >= 0;)
        {
            var end = Array.IndexOf(inked, false, start);
            var hasTitle = Slice(header, start, end).Length > 0;
            var continuesTitle = start >= 2 && Slice(header, start - 2, start + 1).Length == 3
                && !rows.Exists(row => Slice(row, start, end).Length > 0 && Slice(row, starts[^1], start).Length > 0);
            if (hasTitle && !continuesTitle)
            {
                starts.Add(starts.Count == 0 ? 0 : start);
            }

            start = Array.IndexOf(inked, true, end);
        }

        return starts;
    }

    private static Cell[] Cut(string line, List<int> starts)
    {
        var splitsAWord = starts.Skip(1).Any(start => start < line.Length && line[start] != ' ' && line[start - 1] != ' ');
        return splitsAWord
            ? [Cell.Of(line)]
            : [.. starts.Select((start, at) => Cell.Of(Slice(line, start, at + 1 < starts.Count ? starts[at + 1] : line.Length)))];
    }

    private static string Slice(string line, int start, int end) => line[Math.Min(start, line.Length)..Math.Min(end, line.Length)].Trim();

    [GeneratedRegex(@"\S+( \S+)*")]
    private static partial Regex Phrase();
}
