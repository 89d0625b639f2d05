using System.Globalization;
using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace Slitwise.Formats;

/// <summary>Finds the <see cref="FailedCell"/>s of an .xlsx workbook.</summary>
internal static class XlsxFailures
{
    public static List<FailedCell> Find(ZipArchive package, string file)
    {
        var targets = Elements(package, "xl/_rels/workbook.xml.rels", "Relationship").ToDictionary(link => (string)link.Attribute("Id")!, link => (string)link.Attribute("Target")!);
        var sheets = Elements(package, "xl/workbook.xml", "sheet").Take(ImportLimits.Sheets + 1).ToList();
        ImportLimits.Check(file, sheets.Count, ImportLimits.Sheets, "sheets");
        var failed = new List<FailedCell>();
        for (var sheet = 0; sheet < sheets.Count; sheet++)
        {
            var target = targets[sheets[sheet].Attributes().First(attribute => attribute.Name.LocalName == "id").Value];
            using var reader = Open(package, target.StartsWith('/') ? target[1..] : "xl/" + target);
            Scan(reader, sheet, failed);
        }

        return failed;
    }

    private static XmlReader Open(ZipArchive package, string part) => XmlReader.Create(
        package.Entries.First(entry => entry.FullName.Replace('\\', '/').Equals(part, StringComparison.OrdinalIgnoreCase)).Open(),
        new XmlReaderSettings { CloseInput = true, IgnoreWhitespace = true });

    private static IEnumerable<XElement> Elements(ZipArchive package, string part, string name)
    {
        using var reader = Open(package, part);
        return XDocument.Load(reader).Descendants().Where(element => element.Name.LocalName == name);
    }

    private static void Scan(XmlReader reader, int sheet, List<FailedCell> failed)
    {
        var (row, column, hasFormula) = (0, 0, false);
        string? type = null, value = null, inside = null;
        while (reader.Read())
        {
            switch (reader.NodeType, reader.LocalName)
            {
                case (XmlNodeType.Element, "row"):
                    (row, column) = (reader.GetAttribute("r") is { } number ? int.Parse(number, CultureInfo.InvariantCulture) : row + 1, 0);
                    break;
                case (XmlNodeType.Element, "c"):
                    column = reader.GetAttribute("r")?.TakeWhile(char.IsAsciiLetterUpper).Aggregate(0, (sum, letter) => (sum * 26) + letter - 'A' + 1) ?? column + 1;
                    (type, value, hasFormula) = (reader.GetAttribute("t"), null, false);
                    break;
                case (XmlNodeType.Element, var name):
                    inside = name;
                    hasFormula |= name == "f";
                    break;
                case (XmlNodeType.Text, _) when inside == "v":
                    value = reader.Value;
                    break;

                // A formula that gives text may well give empty text.
                case (XmlNodeType.EndElement, "c") when type == "e" || (hasFormula && value is null && type is not ("str" or "inlineStr")):
                    failed.Add(new(sheet, row, column - 1, value ?? FailedCell.Unsaved));
                    break;
            }
        }
    }
}
