using System.Text.RegularExpressions;

namespace Slitwise.Formats;

/// <summary>
/// Spreads what a heading such as "Material: CR" says over the rows below it. Passing such a row over would let the orders of
/// different materials share a roll.
/// </summary>
/// <param name="header">The table's header.</param>
/// <param name="columnCount">The columns that the sheet has; those for headings come after them.</param>
/// <param name="above">The rows above the header.</param>
internal sealed partial class GroupHeadings(SheetRow header, int columnCount, List<SheetRow> above)
{
    /// <summary>The header of the column for headings that do not say what they are.</summary>
    public const string Unnamed = "Heading";

    private const int MostAddedColumns = 10;
    private const int LongestHeading = 200;

    /// <summary>A line with more letters than this, which also stands above the header, is the title of each page.</summary>
    private const int ShortestPageTitle = 10;

    private readonly List<string> added = [];
    private readonly SortedDictionary<int, Cell> current = [];

    public SheetRow Header => added.Count == 0
        ? header
        : header with { Cells = [.. Enumerable.Range(0, columnCount).Select(column => header[column]), .. added.Select(Cell.Of)] };

    /// <summary>The numbers of the rows that were headings.</summary>
    public List<int> Rows { get; } = [];

    /// <summary>The body without its headings.</summary>
    public List<SheetRow> Spread(List<SheetRow> body)
    {
        var lastData = body.FindLastIndex(IsData);
        var candidates = body.Take(lastData).Where(MayBeHeading).ToHashSet(ReferenceEqualityComparer.Instance);
        if (header.Filled < 2 || candidates.Count == 0)
        {
            return body;
        }

        var data = body.FindAll(row => IsData(row) && !candidates.Contains(row));
        var shapes = Enumerable.Range(0, columnCount)
            .Select(column => new Lazy<HashSet<string>>(() =>
                [.. data.Select(row => RowKinds.Shape(row[column].Text)).Where(shape => shape != "")]))
            .ToList();
        var headings = body.Where(candidates.Contains).Select(row => (row.Number, Says: Read(row, shapes[row.First].Value)))
            .Where(heading => heading.Says.Count > 0).ToDictionary();

        // Where each group has a header of its own, the first heading stands above the first header.
        if (headings.Count > 0 && above is [.., var first] && !headings.ContainsKey(body.Find(row => !RowKinds.IsRule(row))!.Number))
        {
            var columns = headings.Values.SelectMany(says => says).Select(said => said.Column).ToHashSet();
            var isHeading = first.Filled == 1 || Pair().IsMatch(TextOf(first));
            (isHeading ? Read(first, ["?"], mayAdd: false) : []).FindAll(said => columns.Contains(said.Column)).ForEach(Keep);
        }

        var spread = new List<SheetRow>();
        foreach (var row in body)
        {
            if (headings.TryGetValue(row.Number, out var says))
            {
                says.ForEach(Keep);
                Rows.Add(row.Number);
            }
            else
            {
                spread.Add(current.Count > 0 && IsData(row) ? WithHeadings(row) : row);
            }
        }

        return spread;
    }

    private static bool IsData(SheetRow row) =>
        row.Filled > 1
            && row.Cells.Any(cell => cell.Text.Any(char.IsAsciiDigit))
            && !RowKinds.HasTotalLabel(row)
            && !RowKinds.IsFooter(row);

    /// <summary>The row on one line; nothing if that is too long for a heading.</summary>
    private static string TextOf(SheetRow row) =>
        string.Join("  ", row.Cells.Where(cell => !cell.IsBlank).Select(cell => cell.Text)) is { Length: <= LongestHeading } text
            ? text
            : "";

    private static bool StartsWithPair(SheetRow row) =>
        row[row.First].Text.Contains(':', StringComparison.Ordinal) && Pair().Match(TextOf(row)) is { Success: true, Index: 0 };

    private bool MayBeHeading(SheetRow row) =>
        (row.Filled == 1 || StartsWithPair(row))
        && !RowKinds.IsComment(row) && !RowKinds.IsRule(row) && !RowKinds.HasTotalLabel(row) && !RowKinds.IsFooter(row)
        && !above.Exists(title => IsSamePageTitle(title, row));

    private static bool IsSamePageTitle(SheetRow title, SheetRow row) =>
        !Pair().IsMatch(TextOf(row)) && TextOf(title).Count(char.IsLetter) > ShortestPageTitle
        && TextOf(title).Where(char.IsLetter).SequenceEqual(TextOf(row).Where(char.IsLetter));

    /// <summary>What a heading says, column by column; nothing if the row is data after all.</summary>
    private List<(int Column, Cell Value)> Read(SheetRow row, HashSet<string> shapesBelow, bool mayAdd = true)
    {
        var text = TextOf(row);
        var pairs = Pair().Matches(text).Select(pair => (Key: pair.Groups["key"].Value, Value: pair.Groups["value"].Value)).ToList();
        if (pairs.Count == 0)
        {
            var isUnderEmptyColumn = shapesBelow.Count == 0 && !header[row.First].IsBlank;
            if (isUnderEmptyColumn)
            {
                return [(row.First, row[row.First])];
            }

            if (text.Length == 0 || NumberText.Parse(text) is { Unit: null }
                || (text.Any(char.IsAsciiDigit) && shapesBelow.Contains(RowKinds.Shape(text))))
            {
                return [];
            }

            var words = text.Split(' ', 2);
            var startsWithKey = words.Length == 2 && HeaderWords.Of(words[0]).Has(Term.Material, Term.Thickness, Term.Customer);
            pairs.Add(startsWithKey ? (words[0], words[1]) : (Unnamed, text));
        }

        return [.. pairs.Select(pair => (Column: ColumnFor(pair.Key.Trim(), mayAdd), Cell.Of(pair.Value))).Where(said => said.Column >= 0)];
    }

    private int ColumnFor(string key, bool mayAdd)
    {
        if (Array.FindIndex(Header.Cells, cell => ColumnRule.Same(key, cell.Text)) is >= 0 and var column)
        {
            return column;
        }

        if (!mayAdd || added.Count == MostAddedColumns)
        {
            return -1;
        }

        added.Add(key);
        return columnCount + added.Count - 1;
    }

    private void Keep((int Column, Cell Value) said) => current[said.Column] = said.Value;

    private SheetRow WithHeadings(SheetRow row)
    {
        var cells = new Cell[Math.Max(row.Cells.Length, current.Keys.Last() + 1)];
        for (var column = 0; column < cells.Length; column++)
        {
            cells[column] = row[column].IsBlank ? current.GetValueOrDefault(column, Cell.Blank) : row[column];
        }

        return row with { Cells = cells };
    }

    // "Material: CR  Thickness: 1.2", in one cell or in several.
    [GeneratedRegex(@"(?<key>\p{L}[\p{L}.()/]*( [\p{L}.()/]+){0,2}) ?:\s*(?<value>\S.*?)"
        + @"(?=[\s,;|/]+\p{L}[\p{L}.()/]*( \(\p{L}+\))? ?:|$)")]
    private static partial Regex Pair();
}
