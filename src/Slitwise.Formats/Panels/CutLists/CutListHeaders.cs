using System.Text.RegularExpressions;

namespace Slitwise.Formats;

/// <summary>Finds the headers of a panel job's table, and tells which field each stands for.</summary>
internal static partial class CutListHeaders
{
    public const string ExtraPrefix = "extra:";

    private const int RowsSearched = 40;
    private const int LongestHeader = 80;

    // A door is given by its height and width, and a shelf by its width and depth. Either stands in for a side that is missing.
    private static readonly string[] Heights = ["height", "h", "altura", "alt", "alto", "hauteur", "hohe"];
    private static readonly string[] Depths = ["depth", "d", "profundidade", "prof", "tiefe"];

    /// <summary>The row that names the most fields is the header row, unless one is given.</summary>
    public static CutListMapping Guess(Sheet sheet, CutListKind kind, int? headerRow, CutListOptions options)
    {
        if (kind == CutListKind.Saw)
        {
            return new(kind, 0, []);
        }

        var rows = sheet.Head.Rows;
        var header = headerRow is null
            ? rows.Take(RowsSearched).Where(row => CountNamed(row, kind, options) > 0).MaxBy(row => CountNamed(row, kind, options))
            : rows.FirstOrDefault(row => row.Number == headerRow);
        var headers = Enumerable.Range(0, sheet.Head.ColumnCount).Select(column => header?[column].Text ?? "").ToArray();
        return new(kind, headerRow ?? header?.Number ?? 0, Assign(headers, kind, options));
    }

    /// <summary>The field that a header means, with a rank that is lower the more telling the header is.</summary>
    public static (CutListField Field, int Rank)? Match(string header, CutListKind kind)
    {
        var key = KeyOf(header);
        foreach (var field in CutListCatalog.Of(kind))
        {
            if (Array.IndexOf(field.Keys, key) is >= 0 and var rank)
            {
                return (field, rank);
            }
        }

        return null;
    }

    /// <summary>The unit in "Length (mm)", "Length in mm" or "length_mm".</summary>
    public static Unit? UnitOf(string header) => Split(header).Unit;

    public static bool IsHeight(string header) => Heights.Contains(KeyOf(header));

    /// <summary>Whether <c>--map</c> means this column by a name: its header in any letter case, or its letter in capitals.</summary>
    public static bool IsCalled(string name, string header, int column) => HasHeader(name, header) || name == Sheet.ColumnLetter(column);

    private static bool HasHeader(string name, string header) =>
        header.Length > 0 && (name == header || (Words.Key(name) is { Length: > 0 } key && key == Words.Key(header)));

    // A row with a number in it is data, even if a part is called "Panel" or "Board".
    private static int CountNamed(SheetRow row, CutListKind kind, CutListOptions options)
    {
        var named = row.Cells.Count(cell =>
            Match(cell.Text, kind) is not null || IsHeight(cell.Text) || options.Columns.Keys.Any(name => HasHeader(name, cell.Text)));
        return named > row.Cells.Count(cell => NumberText.Parse(cell) is not null) ? named : 0;
    }

    private static string[] Assign(string[] headers, CutListKind kind, CutListOptions options)
    {
        var columns = new string?[headers.Length];
        foreach (var (name, field) in options.Columns.Where(rule => CutListImport.IsColumnOf(kind, rule.Value)))
        {
            var byHeader = Array.FindIndex(headers, header => HasHeader(name, header));
            var column = byHeader >= 0 ? byHeader : Enumerable.Range(0, headers.Length).FirstOrDefault(at => IsCalled(name, "", at), -1);
            if (column >= 0)
            {
                columns[column] = field;
            }
        }

        var matches =
            from column in Enumerable.Range(0, headers.Length)
            let match = Match(headers[column], kind)
            where match is not null
            orderby match.Value.Rank
            select (column, match.Value.Field.Name);
        foreach (var (column, field) in matches)
        {
            columns[column] ??= columns.Contains(field) ? null : field;
        }

        if (kind != CutListKind.Groups)
        {
            StandIn(columns, headers, Heights);
            StandIn(columns, headers, Depths);
        }

        var hasBothSides = columns.Contains("length") && columns.Contains("width");
        return Array.ConvertAll(columns, field => field is null || (field == "size" && hasBothSides) ? ColumnMapping.Extra : field);
    }

    private static void StandIn(string?[] columns, string[] headers, string[] keys)
    {
        var column = Array.FindIndex(headers, header => keys.Contains(KeyOf(header)));
        var missing = !columns.Contains("length") ? "length" : !columns.Contains("width") ? "width" : null;
        if (column < 0 || columns[column] is not null || missing is null)
        {
            return;
        }

        // A shelf's grain runs along its width, not its depth.
        if (keys == Depths && missing == "length" && Array.IndexOf(columns, "width") is >= 0 and var width)
        {
            columns[width] = "length";
            missing = "width";
        }

        columns[column] = missing;
    }

    private static string KeyOf(string header) => header.Length > LongestHeader ? "" : Words.Key(Split(header).Name);

    private static (string Name, Unit? Unit) Split(string header)
    {
        if (header.Length <= LongestHeader && Ending().Match(header) is { Success: true } ending
            && Unit.Find(ending.Groups["unit"].Value) is { Dimension: Dimension.Distance or Dimension.Money } unit)
        {
            return (header[..ending.Index], unit.Dimension == Dimension.Distance ? unit : null);
        }

        return (header, null);
    }

    [GeneratedRegex(@"(?<=\S)(\s*[(\[](in |em )?(?<unit>[^()\[\]]+)[)\]]|([\s_]+(in|em))?[\s_,.]+(?<unit>[^\s_,.()\[\]]+))[\s:*]*$")]
    private static partial Regex Ending();
}
