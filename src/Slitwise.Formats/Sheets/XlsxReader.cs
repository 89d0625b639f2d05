using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml;

namespace Slitwise.Formats;

/// <summary>
/// Reads .xlsx workbooks, Transitional and Strict. The libraries at hand give a failed formula as an empty cell, which would let a
/// failed look-up pass for a blank, and misread flags that LibreOffice spells "true".
/// </summary>
internal sealed partial class XlsxReader(ZipArchive package, string file)
{
    private readonly List<Cell> sharedTexts = [];
    private readonly List<NumberFormat> formats = [];
    private bool datesFrom1904;
    private bool hasOwnColour;

    public List<Sheet> Read(string workbookPart)
    {
        var folder = workbookPart[..(workbookPart.LastIndexOf('/') + 1)];
        var links = ReadLinks(folder, $"{folder}_rels/{workbookPart[folder.Length..]}.rels");
        links.FindAll(link => link.Type == "styles").ForEach(link => ReadStyles(link.Part));
        links.FindAll(link => link.Type == "sharedStrings").ForEach(link => ReadSharedTexts(link.Part));

        var sheets = new List<Sheet>();
        using var reader = Open(workbookPart);
        foreach (var element in reader.Inside())
        {
            datesFrom1904 |= element == "workbookPr" && reader.Flag("date1904");
            if (element == "sheet" && links.First(link => link.Id == reader.Attribute("id")) is { Type: "worksheet" } link)
            {
                var hidden = reader.Attribute("state") is "hidden" or "veryHidden";
                sheets.Add(ReadSheet(link.Part, new(file, reader.Attribute("name") ?? "", sheets, hidden)));
                sheets[^1].HasOwnMark = hasOwnColour;
            }
        }

        return sheets;
    }

    private XmlReader Open(string part) => XmlReader.Create(
        package.Entries.First(entry => entry.FullName.Replace('\\', '/').Equals(part, StringComparison.OrdinalIgnoreCase)).Open(),
        XmlWalk.Settings);

    private List<(string Id, string Type, string Part)> ReadLinks(string folder, string part)
    {
        var links = new List<(string, string, string)>();
        using var reader = Open(part);
        foreach (var _ in reader.Inside().Where(element => element == "Relationship"))
        {
            var target = reader.Attribute("Target")!;
            links.Add(
                (reader.Attribute("Id")!, reader.Attribute("Type")!.Split('/')[^1], target is ['/', .. var full] ? full : folder + target));
        }

        return links;
    }

    private void ReadStyles(string part)
    {
        var custom = new Dictionary<int, NumberFormat>();
        using var reader = Open(part);
        foreach (var element in reader.Inside())
        {
            if (element == "numFmt")
            {
                custom.TryAdd(reader.Count("numFmtId") ?? 0, NumberFormat.Parse(reader.Attribute("formatCode")));
            }
            else if (element == "fgColor")
            {
                hasOwnColour |= reader.Attribute("rgb")?.EndsWith(OwnSheets.HeaderColour, StringComparison.OrdinalIgnoreCase) == true;
            }
            else if (element == "cellXfs")
            {
                var ids = reader.Inside().Where(inner => inner == "xf").Select(_ => reader.Count("numFmtId") ?? 0);
                formats.AddRange(ids.Select(id => custom.GetValueOrDefault(id) ?? NumberFormat.BuiltIn(id)));
            }
        }
    }

    private void ReadSharedTexts(string part)
    {
        using var reader = Open(part);
        sharedTexts.AddRange(reader.Inside().Where(element => element == "si").Select(_ => RichText(reader)));
    }

    private Sheet ReadSheet(string part, SheetBuilder sheet)
    {
        var merges = ReadMerges(part).ToLookup(range => range.FirstRow);
        var number = 0;
        using var reader = Open(part);
        foreach (var _ in reader.Inside().TakeWhile(_ => !sheet.IsFull).Where(element => element == "row"))
        {
            number = reader.Count("r") ?? number + 1;
            var hidden = reader.Flag("hidden");
            var column = -1;
            foreach (var element in reader.Inside())
            {
                if (element == "c")
                {
                    column = reader.GetAttribute("r") is { } reference ? ColumnOf(reference) : column + 1;
                    sheet.Set(column, ReadCell(reader));
                }
            }

            foreach (var range in merges[number])
            {
                sheet.Merge(range);
            }

            sheet.EndRow(number, hidden);
        }

        return sheet.Finish();
    }

    /// <summary>The merges stand after the cells that they are about, so they take a pass of their own.</summary>
    private List<MergedRange> ReadMerges(string part)
    {
        var merges = new List<MergedRange>();
        using var reader = Open(part);
        foreach (var _ in reader.Inside().Where(element => element == "mergeCell"))
        {
            if (reader.Attribute("ref")?.Split(':') is [var first, var last])
            {
                merges.Add(new(RowOf(first), RowOf(last), ColumnOf(first), ColumnOf(last)));
            }
        }

        return merges;
    }

    private Cell ReadCell(XmlReader reader)
    {
        var type = reader.GetAttribute("t");
        var style = reader.GetAttribute("s") is { } index ? int.Parse(index, CultureInfo.InvariantCulture) : 0;
        var hasFormula = false;
        string? value = null;
        Cell? inline = null;
        foreach (var element in reader.Inside())
        {
            hasFormula |= element == "f";
            value = element == "v" ? reader.Text() : value;
            inline = element == "is" ? RichText(reader) : inline;
        }

        return type switch
        {
            "e" => new(value is [_, ..] ? value : FailedCell.Unsaved, CellType.Error),

            // A formula that gives text may well give empty text.
            "str" or "inlineStr" => inline ?? Cell.Of(Unescape(value ?? "")),
            _ when string.IsNullOrWhiteSpace(value) => hasFormula ? new(FailedCell.Unsaved, CellType.Error) : Cell.Blank,
            "s" => sharedTexts[int.Parse(value, CultureInfo.InvariantCulture)],
            "b" => Cell.Of(value is "1" or "true" ? "true" : "false"),
            "d" => Cell.OfIsoDate(value),
            _ when double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) =>
                (formats.ElementAtOrDefault(style) ?? NumberFormat.General).Apply(number, datesFrom1904),
            _ => Cell.Of(value),
        };
    }

    /// <summary>The runs of a text, without the reading aids that Japanese text carries.</summary>
    private static Cell RichText(XmlReader reader)
    {
        var text = "";
        foreach (var element in reader.Inside())
        {
            var content = element is "t" or "rPh" ? reader.Text() : "";
            text += element == "t" ? content : "";
        }

        return Cell.Of(Unescape(text));
    }

    private static string Unescape(string text) =>
        Escape().Replace(text, match => ((char)int.Parse(match.Groups[1].ValueSpan, NumberStyles.HexNumber, null)).ToString());

    private static int ColumnOf(string reference)
    {
        var column = 0;
        foreach (var letter in reference.TakeWhile(char.IsAsciiLetter))
        {
            column = checked((column * 26) + char.ToUpperInvariant(letter) - 'A' + 1);
        }

        return column - 1;
    }

    private static int RowOf(string reference) =>
        int.Parse(reference.AsSpan(reference.AsSpan().IndexOfAnyInRange('0', '9')), CultureInfo.InvariantCulture);

    [GeneratedRegex("_x([0-9A-Fa-f]{4})_")]
    private static partial Regex Escape();
}
