using System.Globalization;
using System.Xml;

namespace Slitwise.Formats;

/// <summary>Reads the XML workbooks of Excel 2003, which many programs still write under the name .xls.</summary>
internal static class XmlWorkbookReader
{
    public static List<Sheet> Read(XmlReader reader, string file)
    {
        var sheets = new List<Sheet>();
        var formats = new Dictionary<string, NumberFormat>();
        var style = "";
        foreach (var element in reader.Inside())
        {
            if (element == "Style")
            {
                style = reader.Attribute("ID") ?? "";
                formats[style] = formats.GetValueOrDefault(reader.Attribute("Parent") ?? "", NumberFormat.General);
            }
            else if (element == "NumberFormat")
            {
                formats[style] = FormatNamed(reader.Attribute("Format"));
            }
            else if (element == "Worksheet")
            {
                sheets.Add(ReadSheet(reader, new(file, reader.Attribute("Name") ?? "", sheets), formats));
            }
        }

        return sheets;
    }

    /// <summary>Beside format codes, these files use names such as "Fixed" and "Short Date".</summary>
    public static NumberFormat FormatNamed(string? name) => name switch
    {
        "Percent" => NumberFormat.Parse("0%"),
        "General Date" or "Short Date" or "Medium Date" or "Long Date" => NumberFormat.Parse("yyyy-mm-dd"),
        "General Number" or "Fixed" or "Standard" or "Scientific" or "Currency" or "Euro Currency" => NumberFormat.General,
        _ => NumberFormat.Parse(name),
    };

    private static Sheet ReadSheet(XmlReader reader, SheetBuilder sheet, Dictionary<string, NumberFormat> formats)
    {
        var columnStyles = new Dictionary<int, string?>();
        var lastColumn = 0;
        var number = 0;
        var hidden = false;
        foreach (var element in reader.Inside())
        {
            if (element == "Column")
            {
                var first = reader.Count("Index") ?? lastColumn + 1;
                lastColumn = first + (reader.Count("Span") ?? 0);
                for (var column = first; column <= Math.Min(lastColumn, ImportLimits.Columns); column++)
                {
                    columnStyles[column - 1] = reader.Attribute("StyleID");
                }
            }
            else if (element == "Row" && !sheet.IsFull)
            {
                number = reader.Count("Index") ?? number + 1;
                var emptyRowsAfter = reader.Count("Span") ?? 0;
                var isHiddenRow = reader.Flag("Hidden");
                ReadRow(reader, sheet, number, (column, style) =>
                    formats.GetValueOrDefault(style ?? columnStyles.GetValueOrDefault(column) ?? "", NumberFormat.General));
                sheet.EndRow(number, isHiddenRow);
                number += emptyRowsAfter;
            }
            else if (element == "Visible")
            {
                hidden = reader.Text().Contains("Hidden", StringComparison.Ordinal);
            }
        }

        var finished = sheet.Finish();
        finished.Hidden = hidden;
        return finished;
    }

    private static void ReadRow(XmlReader reader, SheetBuilder sheet, int number, Func<int, string?, NumberFormat> formatOf)
    {
        var rowStyle = reader.Attribute("StyleID");
        var next = 0;
        foreach (var _ in reader.Inside().Where(element => element == "Cell"))
        {
            var column = reader.Count("Index") - 1 ?? next;
            next = column + 1 + (reader.Count("MergeAcross") ?? 0);
            sheet.Merge(new(number, number + (reader.Count("MergeDown") ?? 0), column, next - 1));
            sheet.Set(column, ReadCell(reader, formatOf(column, reader.Attribute("StyleID") ?? rowStyle)));
        }
    }

    private static Cell ReadCell(XmlReader reader, NumberFormat format)
    {
        var depth = reader.Depth;
        var cell = reader.Attribute("Formula") is null ? Cell.Blank : new(FailedCell.Unsaved, CellType.Error);

        // A comment has data of its own, one level further down.
        foreach (var _ in reader.Inside().Where(element => element == "Data" && reader.Depth == depth + 1))
        {
            var type = reader.Attribute("Type");
            var text = reader.Text();
            cell = type switch
            {
                "Number" when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) => format.Apply(value),
                "DateTime" => Cell.OfIsoDate(text),
                "Error" => new(text, CellType.Error),
                _ => Cell.Of(text),
            };
        }

        return cell;
    }
}
