using System.Text;
using System.Xml;

namespace Slitwise.Formats;

/// <summary>Reads OpenDocument spreadsheets, packed (.ods) or flat (.fods).</summary>
internal sealed class OdsReader(string file)
{
    private const int MostPlaces = 30;

    private readonly List<Sheet> sheets = [];
    private readonly Dictionary<string, NumberStyle> numberStyles = [];
    private readonly Dictionary<string, (string? NumberStyle, string? Parent)> cellStyles = [];
    private readonly Dictionary<string, NumberFormat> formats = [];
    private readonly HashSet<string> hiddenTableStyles = [];

    /// <summary>Reads the parts of a document, its styles first.</summary>
    public List<Sheet> Read(IEnumerable<XmlReader> parts)
    {
        foreach (var reader in parts)
        {
            using (reader)
            {
                ReadPart(reader);
            }
        }

        return sheets;
    }

    private void ReadPart(XmlReader reader)
    {
        var style = "";
        foreach (var element in reader.Inside())
        {
            switch (element)
            {
                case "number-style" or "currency-style":
                    numberStyles[reader.Attribute("name") ?? ""] = ReadNumberStyle(reader);
                    break;
                case "style":
                    style = reader.Attribute("name") ?? "";
                    cellStyles[style] = (reader.Attribute("data-style-name"), reader.Attribute("parent-style-name"));
                    break;
                case "table-properties" when reader.Attribute("display") == "false":
                    hiddenTableStyles.Add(style);
                    break;
                case "table":
                    var hidden = hiddenTableStyles.Contains(reader.Attribute("style-name") ?? "");
                    sheets.Add(ReadTable(reader, new(file, reader.Attribute("name") ?? "", sheets, hidden)));
                    break;
            }
        }
    }

    /// <summary>Spells a number style as Excel's format code, as far as that bears on the meaning.</summary>
    private static NumberStyle ReadNumberStyle(XmlReader reader)
    {
        var code = new StringBuilder();
        var cases = new List<(string, string)>();
        foreach (var element in reader.Inside())
        {
            if (element == "number")
            {
                code.Append(reader.Flag("grouping") ? "#,#" : "#");
                code.Append('0', Math.Min(reader.Count("min-integer-digits") ?? 1, MostPlaces));
                code.Append(reader.Count("decimal-places") > 0 ? ".0" : "");
                var thousands = Math.Log10(XmlWalk.Number(reader.Attribute("display-factor") ?? "1")) / 3;
                code.Append(',', (int)Math.Clamp(Math.Round(thousands), 0, MostPlaces));
            }
            else if (element == "text")
            {
                code.AppendJoin("", reader.Text().Select(letter => $"\\{letter}"));
            }
            else if (element == "map" && reader.Attribute("condition") is { } condition)
            {
                var comparison = condition.Replace("value()", "", StringComparison.Ordinal).Replace("!=", "<>", StringComparison.Ordinal);
                cases.Add((comparison, reader.Attribute("apply-style-name") ?? ""));
            }
        }

        return new(code.ToString(), cases);
    }

    private Sheet ReadTable(XmlReader reader, SheetBuilder sheet)
    {
        var columnStyles = new List<string?>();
        var number = 1;
        foreach (var element in reader.Inside())
        {
            if (element == "table-column")
            {
                var room = Math.Max(0, ImportLimits.Columns - columnStyles.Count);
                var repeats = Math.Min(reader.Count("number-columns-repeated") ?? 1, room);
                columnStyles.AddRange(Enumerable.Repeat(reader.Attribute("default-cell-style-name"), repeats));
            }
            else if (element == "table-row" && !sheet.IsFull)
            {
                var repeats = reader.Count("number-rows-repeated") ?? 1;
                var hidden = reader.Attribute("visibility") is "collapse" or "filter";
                ReadRow(reader, sheet, number, columnStyles);
                sheet.EndRow(number, hidden, repeats);
                number = checked(number + repeats);
            }
        }

        return sheet.Finish();
    }

    private void ReadRow(XmlReader reader, SheetBuilder sheet, int number, List<string?> columnStyles)
    {
        var column = 0;
        foreach (var element in reader.Inside().Where(element => element is "table-cell" or "covered-table-cell"))
        {
            var repeats = reader.Count("number-columns-repeated") ?? 1;
            var lastRow = number + (reader.Count("number-rows-spanned") ?? 1) - 1;
            sheet.Merge(new(number, lastRow, column, column + (reader.Count("number-columns-spanned") ?? 1) - 1));
            var ownStyle = reader.Attribute("style-name");
            var inFormat = ReadCell(reader);
            for (
                var copy = 0; inFormat is not null && element == "table-cell" && copy < Math.Min(repeats, ImportLimits.Columns + 1); copy++)
            {
                sheet.Set(column + copy, inFormat(FormatOf(ownStyle ?? columnStyles.ElementAtOrDefault(column + copy))));
            }

            column = checked(column + repeats);
        }
    }

    /// <summary>The cell in a format, since the copies of a repeated cell each take their own column's. Null if it is empty.</summary>
    private static Func<NumberFormat, Cell>? ReadCell(XmlReader reader)
    {
        const string Extensions = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0";
        var failed = reader.GetAttribute("value-type", Extensions) == "error";
        var type = reader.Attribute("value-type");
        var hasFormula = reader.Attribute("formula") is not null;
        var value = reader.Attribute(type switch { "date" => "date-value", "boolean" => "boolean-value", _ => "value" });
        var hasContent = !reader.IsEmptyElement;
        var text = ReadParagraphs(reader);
        if (!failed && type is "float" or "currency" && value is not null)
        {
            var number = XmlWalk.Number(value);
            return format => format.Apply(number);
        }

        var cell = type switch
        {
            _ when failed => new(text is "" ? "#N/A" : text, CellType.Error),
            "percentage" when value is not null => NumberFormat.Parse("0%").Apply(XmlWalk.Number(value)),
            "date" when value is not null => Cell.OfIsoDate(value),
            "boolean" when value is not null => Cell.Of(value),
            null when hasFormula && !hasContent => new(FailedCell.Unsaved, CellType.Error),
            _ => Cell.Of(text),
        };
        return cell.IsBlank ? null : _ => cell;
    }

    private static string ReadParagraphs(XmlReader reader)
    {
        var depth = reader.Depth;
        var paragraphs = reader.Inside()
            .Where(element => element == "p" && reader.Depth == depth + 1)
            .Select(_ => reader.Text(inner => inner.LocalName switch { "s" or "tab" => " ", "line-break" => "\n", _ => null }));
        return string.Join('\n', paragraphs);
    }

    private NumberFormat FormatOf(string? cellStyle)
    {
        if (cellStyle is null || formats.ContainsKey(cellStyle))
        {
            return formats.GetValueOrDefault(cellStyle ?? "", NumberFormat.General);
        }

        var own = cellStyles.GetValueOrDefault(cellStyle);
        var name = own.NumberStyle ?? cellStyles.GetValueOrDefault(own.Parent ?? "").NumberStyle;
        var style = numberStyles.GetValueOrDefault(name ?? "") ?? new("", []);
        var cases = style.Cases.Select(each => $"[{each.Condition}]{numberStyles.GetValueOrDefault(each.Style)?.Code};");
        return formats[cellStyle] = NumberFormat.Parse(string.Concat(cases) + style.Code);
    }

    /// <summary>A format code, and the other styles that take its place where a condition holds.</summary>
    private sealed record NumberStyle(string Code, List<(string Condition, string Style)> Cases);
}
