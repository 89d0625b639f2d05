using System.Text;
using System.Xml.Linq;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using ClosedXML.Excel;
using Microsoft.VisualBasic.FileIO;
using UglyToad.PdfPig;

namespace Slitwise.Reports.Tests;

/// <summary>Reads each format back with a library that had no part in writing it.</summary>
internal static class Readers
{
    public static IHtmlDocument Html(this Sample sample, ReportOptions? options = null) =>
        new HtmlParser().ParseDocument(Encoding.UTF8.GetString(sample.Render(ReportFormat.Html, options)));

    public static XElement Svg(this Sample sample) => XElement.Load(new MemoryStream(sample.Render(ReportFormat.Svg)));

    public static XLWorkbook Workbook(this Sample sample, ReportOptions? options = null) => new(new MemoryStream(sample.Render(ReportFormat.Xlsx, options)));

    public static PdfDocument Pdf(this Sample sample, ReportOptions? options = null) => PdfDocument.Open(sample.Render(ReportFormat.Pdf, options));

    /// <summary>Each page's text in the order drawn, with a space between any two strings.</summary>
    public static List<string> PdfPages(this Sample sample, ReportOptions? options = null)
    {
        using var pdf = sample.Pdf(options);
        return [.. pdf.GetPages().Select(page => string.Join(' ', page.Letters.GroupBy(letter => letter.TextSequence).Select(text => string.Concat(text.Select(letter => letter.Value)))))];
    }

    /// <summary>The rows, by header.</summary>
    public static List<Dictionary<string, string>> Csv(this Sample sample, ReportOptions? options = null, string separator = ",")
    {
        using var parser = new TextFieldParser(new MemoryStream(sample.Render(ReportFormat.Csv, options))) { Delimiters = [separator], TrimWhiteSpace = false };
        var header = parser.ReadFields()!;
        List<Dictionary<string, string>> rows = [];
        while (parser.ReadFields() is { } fields)
        {
            Assert.Equal(header.Length, fields.Length);
            rows.Add(header.Zip(fields).ToDictionary());
        }

        return rows;
    }

    /// <summary>The cells under a header, the total last.</summary>
    public static List<IXLCell> Under(this IXLWorksheet sheet, string header) =>
        [.. sheet.Row(1).CellsUsed().Single(cell => cell.GetText() == header).WorksheetColumn().CellsUsed().Skip(1)];
}
