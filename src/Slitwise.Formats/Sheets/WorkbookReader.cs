using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace Slitwise.Formats;

/// <summary>Reads .xlsx and .xls workbooks. A formula gives the result that was saved with it.</summary>
internal static partial class WorkbookReader
{
    // The reader walks the whole rectangle that a sheet's cells span, filled or not.
    private const long MostCellsSpanned = 100_000_000;

    public static List<Sheet> Read(byte[] bytes, string file)
    {
        try
        {
            var failed = (bytes[0] == 'P' ? OpenPackage(bytes, file) : XlsFailures.Find(bytes)).ToLookup(cell => cell.Sheet);
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
            ImportLimits.Check(file, reader.ResultsCount, ImportLimits.Sheets, "sheets");
            var sheets = new List<Sheet>();
            var spanned = 0L;
            do
            {
                spanned += (long)reader.RowCount * reader.FieldCount;
                ImportLimits.Check(file, spanned, MostCellsSpanned, "cells up to the last used row and column of its sheets");
                sheets.Add(ReadSheet(reader, file, failed[sheets.Count].ToLookup(cell => cell.Row)));
            }
            while (reader.NextResult());
            return sheets;
        }
        catch (InvalidPasswordException)
        {
            throw new InvalidJobException(file, "is protected by a password; save a copy without one");
        }
        catch (Exception error) when (error is not (InvalidJobException or OutOfMemoryException))
        {
            // A damaged workbook surfaces as nearly any exception of the zip, XML and workbook readers.
            throw new InvalidJobException(file, "is damaged or cut short, or is not an Excel workbook; open it in a spreadsheet program and save it again");
        }
    }

    /// <summary>No entry unpacks to more than it declares, so the declared sizes bound the work.</summary>
    private static List<FailedCell> OpenPackage(byte[] bytes, string file)
    {
        using var package = new ZipArchive(new MemoryStream(bytes));
        ImportLimits.Check(file, package.Entries.Sum(entry => entry.Length), ImportLimits.UnpackedBytes, "bytes when unpacked");
        if (!package.Entries.Any(entry => entry.Name.Equals("workbook.xml", StringComparison.OrdinalIgnoreCase)))
        {
            throw new InvalidJobException(file, "is not an .xlsx workbook (.ods, .xlsb and zip files are not read); save it as .xlsx or CSV");
        }

        return XlsxFailures.Find(package, file);
    }

    private static Sheet ReadSheet(IExcelDataReader reader, string file, ILookup<int, FailedCell> failed)
    {
        var sheet = new Sheet(file, reader.Name) { Hidden = reader.VisibleState is "hidden" or "veryhidden" };
        var cells = new Cell[reader.FieldCount];
        var hidden = 0;

        // Cells merged down a column show one value for all their rows.
        var merged = (reader.MergeCells ?? []).Where(range => range.ToRow > range.FromRow && range.FromColumn < cells.Length).ToLookup(range => range.FromRow + 1);
        var mergedUntil = new int[cells.Length];
        for (var number = 1; reader.Read(); number++)
        {
            var length = 0;
            for (var column = 0; column < cells.Length; column++)
            {
                cells[column] = number <= mergedUntil[column] ? cells[column] : reader.GetValue(column) switch
                {
                    null => Cell.Blank,
                    double value => Number(value, reader.GetNumberFormatString(column)),
                    int value => Number(value, reader.GetNumberFormatString(column)),
                    DateTime date => new(date.ToString(date.TimeOfDay == default ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture), CellType.Date),
                    bool flag => Cell.Of(flag ? "true" : "false"),
                    var other => Cell.Of(Convert.ToString(other, CultureInfo.InvariantCulture) ?? ""),
                };
                length = cells[column].IsBlank ? length : column + 1;
            }

            foreach (var cell in failed[number].Where(cell => cell.Column < cells.Length))
            {
                cells[cell.Column] = new(cell.Text, CellType.Error);
                length = Math.Max(length, cell.Column + 1);
            }

            foreach (var range in merged[number])
            {
                mergedUntil[range.FromColumn] = range.ToRow + 1;
            }

            hidden += length > 0 && reader.RowHeight == 0 ? 1 : 0;
            sheet.Add(number, cells[..length]);
        }

        if (hidden > 0 && hidden < sheet.Rows.Count)
        {
            sheet.Notes.Add($"hidden or filtered rows ({hidden}) were read like the others");
        }

        if (merged.Count > 0)
        {
            sheet.Notes.Add("a cell that is merged over several rows counts for each of them");
        }

        return sheet;
    }

    /// <summary>A number with what its format adds to its meaning: a percent sign, leading zeros or a unit.</summary>
    private static Cell Number(double value, string? format)
    {
        if (!(Math.Abs(value) < 1e20))
        {
            return new(value.ToString(CultureInfo.InvariantCulture), CellType.Number);
        }

        // The conversion keeps 15 digits, as Excel shows, and so drops the noise of binary arithmetic.
        var number = (decimal)value;
        if (format is null or "General")
        {
            return new(NumberText.Write(number), CellType.Number);
        }

        var literal = string.Concat(Literal().Matches(format.Split(';')[0]).Select(match => match.Groups["text"].Value));
        var text = Unit.Find(literal) is { } unit ? $"{NumberText.Write(number)} {unit.Name}"
            : format.Contains('%', StringComparison.Ordinal) ? NumberText.Write(number * 100) + "%"
            : format.All(c => c == '0') && decimal.IsInteger(number) ? number.ToString(format, CultureInfo.InvariantCulture)
            : NumberText.Write(number);
        return new(text, CellType.Number);
    }

    [GeneratedRegex("""
        \\(?<text>.)|"(?<text>[^"]*)"
        """)]
    private static partial Regex Literal();
}
