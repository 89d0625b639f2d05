using System.Globalization;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace Slitwise.Formats;

/// <summary>Reads the binary .xls workbooks of Excel 97 to 2003.</summary>
internal static class XlsReader
{
    public static List<Sheet> Read(byte[] bytes, string file)
    {
        try
        {
            var failed = XlsFailures.Find(bytes).ToLookup(cell => cell.Sheet);
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
            var sheets = new List<Sheet>();
            do
            {
                var sheet = new SheetBuilder(file, reader.Name, sheets, hidden: reader.VisibleState is "hidden" or "veryhidden");
                sheets.Add(ReadSheet(reader, sheet, failed[sheets.Count].ToLookup(cell => cell.Row)));
            }
            while (reader.NextResult());
            return sheets;
        }
        catch (InvalidPasswordException)
        {
            throw new InvalidJobException(file, SheetMessages.HasPassword());
        }
    }

    private static Sheet ReadSheet(IExcelDataReader reader, SheetBuilder sheet, ILookup<int, FailedCell> failed)
    {
        var formats = new Dictionary<string, NumberFormat>();
        NumberFormat FormatOf(int column)
        {
            var code = reader.GetNumberFormatString(column) ?? "";
            return formats.TryGetValue(code, out var format) ? format : formats[code] = NumberFormat.Parse(code);
        }

        var merges = (reader.MergeCells ?? []).ToLookup(range => range.FromRow + 1);
        for (var number = 1; !sheet.IsFull && reader.Read(); number++)
        {
            for (var column = 0; column < reader.FieldCount; column++)
            {
                sheet.Set(column, reader.GetValue(column) switch
                {
                    null => Cell.Blank,
                    double value => FormatOf(column).Apply(value),
                    int value => FormatOf(column).Apply(value),
                    DateTime date => Cell.Of(date),
                    bool flag => Cell.Of(flag ? "true" : "false"),
                    var other => Cell.Of(Convert.ToString(other, CultureInfo.InvariantCulture) ?? ""),
                });
            }

            foreach (var cell in failed[number])
            {
                sheet.Set(cell.Column, new(cell.Text, CellType.Error));
            }

            foreach (var range in merges[number])
            {
                sheet.Merge(new(number, range.ToRow + 1, range.FromColumn, range.ToColumn));
            }

            sheet.EndRow(number, hidden: reader.RowHeight == 0);
        }

        return sheet.Finish();
    }
}
