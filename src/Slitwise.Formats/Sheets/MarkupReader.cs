using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

namespace Slitwise.Formats;

/// <summary>Reads the spreadsheets that are text with tags: web pages, single-file web pages and XML workbooks.</summary>
internal static partial class MarkupReader
{
    private const int Opening = 4096;
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    public static bool Recognises(string text) => Tag().IsMatch(Start(text)) || MailHeaders().IsMatch(Start(text));

    /// <summary>The code page that a page or an XML file declares; null for Unicode, which the bytes show by themselves.</summary>
    public static string? DeclaredEncoding(ReadOnlySpan<byte> bytes)
    {
        var start = Encoding.Latin1.GetString(bytes[..Math.Min(bytes.Length, Opening)]);
        var name = Charset().Match(start).Groups["name"].Value;
        return start.AsSpan().TrimStart() is ['<', ..] && name.Length > 0 && TextDecoder.Knows(name) ? name : null;
    }

    public static List<Sheet> Read(string text, string file) => WorkbookReader.RefusingDamage(file, () =>
    {
        var sheets = MailHeaders().IsMatch(Start(text)) ? ReadPages(WebArchive.Pages(text, file), file)
            : Root().Match(Start(text)).Groups["name"].Value switch
            {
                "Workbook" => ReadXmlWorkbook(text, file),
                "document" => new OdsReader(file).Read([OpenXml(text)]),
                _ => ReadPages([text], file),
            };
        return sheets.Count > 0 ? sheets : throw new InvalidJobException(file, SheetMessages.NoTable());
    });

    private static string Start(string text) => text[..Math.Min(text.Length, Opening)];

    private static XmlReader OpenXml(string text) => XmlReader.Create(new StringReader(text.TrimStart()), XmlWalk.Settings);

    private static List<Sheet> ReadXmlWorkbook(string text, string file)
    {
        using var reader = OpenXml(text);
        return XmlWorkbookReader.Read(reader, file);
    }

    private static List<Sheet> ReadPages(IEnumerable<string> pages, string file)
    {
        // Excel's own archives hold a page of frames and one of tabs, which write their tables by script.
        var withTables = pages.Where(page => !page.Contains("<frameset", StringComparison.OrdinalIgnoreCase)
            && !page.Contains("fnBuildTabStrip", StringComparison.Ordinal)).ToList();
        var sheets = new List<Sheet>();
        foreach (var page in withTables)
        {
            var name = withTables.Count > 1 ? $"Page {sheets.Count + 1}" : null;
            if (HtmlTables.Read(page, new(file, name, sheets)) is { Head.Rows.Count: > 0 } sheet)
            {
                sheets.Add(sheet);
            }
        }

        return sheets;
    }

    [GeneratedRegex(@"\A\s*<([?!]|(html|head|body|table|meta|style|div|title|link|center|h[1-6]|(ss:)?workbook)\b)", AnyCase)]
    private static partial Regex Tag();

    [GeneratedRegex(@"\A\s*([a-z-]+:.*\n([ \t].*\n)*)*?(mime-version:|content-type:\s*multipart/)", AnyCase | RegexOptions.NonBacktracking)]
    private static partial Regex MailHeaders();

    [GeneratedRegex(@"<([a-z]+:)?(?<name>[a-z][\w-]*)", AnyCase)]
    private static partial Regex Root();

    [GeneratedRegex("""(charset|encoding)\s*=\s*["']?(?<name>[\w-]+)""", AnyCase)]
    private static partial Regex Charset();
}
