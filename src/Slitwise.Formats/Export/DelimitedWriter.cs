using System.Globalization;
using CsvHelper;

namespace Slitwise.Formats;

/// <summary>Writes a sheet as CSV that reads back with no doubt about any number.</summary>
internal static class DelimitedWriter
{
    public static byte[] Write(Grid grid)
    {
        using var bytes = new MemoryStream();
        var isPortuguese = grid.Language == Language.Portuguese;
        var options = new CsvWriterOptions { WriteByteOrderMark = true, ValidateFieldCount = false, Separator = isPortuguese ? ';' : ',' };
        using (var writer = CsvWriter.Create(bytes, options))
        {
            foreach (var (header, meaning) in grid.Headers.Zip(grid.Meanings ?? []))
            {
                writer.WriteRecord($"# {header}: {meaning}");
            }

            foreach (var row in grid.Rows.Prepend([.. grid.Headers]))
            {
                writer.WriteRecord(
                    Array.ConvertAll(row, cell => cell is decimal && isPortuguese ? Text(cell).Replace('.', ',') : Text(cell)));
            }
        }

        return bytes.ToArray();
    }

    private static string Text(object? cell) => cell switch
    {
        // With a fourth place, 2.125 cannot be taken for 2125.
        decimal number when NumberText.Write(number) is var text => NumberText.Parse(text)?.IsAmbiguous == true ? text + "0" : text,
        DateOnly date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),

        // The apostrophe keeps a spreadsheet program from running the text as a formula.
        string text => text.TrimStart('\'') is ['=' or '+' or '-' or '@', ..] ? "'" + text : text,
        _ => "",
    };
}
