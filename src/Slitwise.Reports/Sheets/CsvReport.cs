using System.Buffers;
using System.Text;
using Slitwise.Reports.Tables;
using Slitwise.Reports.Text;

namespace Slitwise.Reports.Sheets;

/// <summary>Writes a table as CSV: a header and the rows, with no totals.</summary>
internal static class CsvReport
{
    /// <summary>Both separators, as a spreadsheet set to the other one would start a cell there.</summary>
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"");

    private static readonly SearchValues<char> Numerals = SearchValues.Create("0123456789.,");

    public static byte[] Render(Table table, Notation notation)
    {
        using var bytes = new MemoryStream();

        // Excel reads UTF-8 only after a byte order mark.
        using (var csv = new StreamWriter(bytes, new UTF8Encoding(encoderShouldEmitUTF8Identifier: true)) { NewLine = "\r\n" })
        {
            csv.WriteLine(Line(table.Columns.Select(column => column.Header), notation));
            for (var row = 0; row < table.RowCount; row++)
            {
                csv.WriteLine(Line(table.Columns.Select(column => column.Value(row)), notation));
            }
        }

        return bytes.ToArray();
    }

    private static string Line(IEnumerable<object?> values, Notation notation) => string.Join(
        notation.ListSeparator,
        values.Select(value => value is string text ? Quoted(Defused(UserText.Printable(text))) : notation.Cell(value, ValueKind.Exact)));

    private static string Quoted(string text) =>
        text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;

    /// <summary>CSV has no types: only a leading apostrophe keeps a spreadsheet from running text as a formula.</summary>
    private static string Defused(string text) => text.AsSpan().TrimStart() switch
    {
        ['-', .. var digits] when !digits.ContainsAnyExcept(Numerals) => text,
        ['=' or '+' or '-' or '@', ..] => "'" + text,
        _ => text,
    };
}
