using System.IO.Compression;
using System.Text;
using static Slitwise.Formats.Tests.Importer;

namespace Slitwise.Formats.Tests;

public class FileKindTests
{
    /// <summary>
    /// The fixtures are one workbook, saved by LibreOffice in each format, with its dates counted from 1904 and a hidden row.
    /// </summary>
    [Theory]
    [InlineData("formats.xlsx", true)]
    [InlineData("formats.xls", true)]
    [InlineData("formats.ods", true)]
    [InlineData("formats.fods", true)]
    [InlineData("formats.html", false)]
    public void Every_kind_of_workbook_gives_what_its_cells_show(string name, bool keepsHiddenRows)
    {
        var result = Orders(Fixture(name), start: MetricPlant with { Stock = [MetricPlant.Stock[0] with { Material = "CR" }] });
        Assert.StartsWith(
            "PO-0007 120 12480kg 12417.6..12542.4 [CR] 2027-02-03; PO-0012 85.5 800kg 720..880 [CR] 2027-01-15",
            result.Orders(),
            StringComparison.Ordinal);
        Assert.Equal(keepsHiddenRows, result.Notes.Any(note => note.Message.Code == "sheet.hidden-rows"));
    }

    [Theory]
    [InlineData("#,##0.0,\" t\"", 12480, "12.48 t")]
    [InlineData("0.0,", 12500, "12.5")]
    [InlineData("0.0,\"k\"", 12500, "12500")]
    [InlineData("0.0,,\"M\"", 2500000, "2500000")]
    [InlineData("[<1000]0\\ \\k\\g;0.0,\\ \\t", 800, "800 kg")]
    [InlineData("[Red][>=1000]0.0,\" t\";[Blue]0\" kg\"", 1500, "1.5 t")]
    [InlineData("#,##0\" kg\";[Red]-#,##0\" kg\"", -250, "-250 kg")]
    [InlineData("_-* #,##0.00\\ _€_-;\\-* #,##0.00\\ _€_-", 12.345, "12.345")]
    [InlineData("\"±\"0\\%", 5, "5%")]
    [InlineData("0.0%", 0.055, "5.5%")]
    [InlineData("000\\-000", 4012, "004-012")]
    [InlineData("General\" mm\"", 85.5, "85.5 mm")]
    [InlineData("# ?/?", 24.75, "24.75")]
    [InlineData("0.00E+00", 1250, "1250")]
    [InlineData("[$-407]d\\.\\ mmm\\ yy;@", 46392, "2027-01-05")]
    public void A_format_adds_its_meaning_and_not_its_rounding(string code, double value, string text) =>
        Assert.Equal(text, NumberFormat.Parse(code).Apply(value).Text);

    [Theory]
    [InlineData("<TABLE><TR><TH>Order<TH>Width<TH>Qty<TR><TD>A&amp;B<TD>50<TD><b>4</b></TABLE><script>'<td>'</script>")]
    [InlineData("<table><tr><td>Open orders</td></tr></table><table><tr><td rowspan=2>Order<td rowspan=2>Width<td colspan=2>Qty"
        + "<tr><td>ordered<td>open<tr><td>A&amp;B<td x:num=\"50\">50,0<td>9<td>&nbsp;4</table>")]
    [InlineData("MIME-Version: 1.0\r\nContent-Type: multipart/related;\r\n boundary=b\r\n\r\n--b\r\nContent-Type: text/html\r\n"
        + "Content-Transfer-Encoding: quoted-printable\r\n\r\n<table><tr><td>Order<td>Wid=\r\nth<td>Qty<tr>"
        + "<td>A=26amp;B<td>50<td>4</table>\r\n--b--")]
    [InlineData("<?xml version='1.0'?><ss:Workbook xmlns:ss='urn:schemas-microsoft-com:office:spreadsheet'><ss:Worksheet ss:Name='S'>"
        + "<ss:Table>"
        + "<ss:Row><ss:Cell><ss:Data>Order</ss:Data></ss:Cell><ss:Cell ss:Index='3'><ss:Data>Width</ss:Data></ss:Cell><ss:Cell>"
        + "<ss:Data>Qty</ss:Data></ss:Cell>"
        + "</ss:Row><ss:Row ss:Index='5'><ss:Cell ss:MergeAcross='1'><ss:Data>A&amp;B</ss:Data><ss:Comment><ss:Data>x</ss:Data>"
        + "</ss:Comment></ss:Cell>"
        + "<ss:Cell><ss:Data ss:Type='Number'>50</ss:Data></ss:Cell><ss:Cell><ss:Data ss:Type='Number'>4</ss:Data></ss:Cell></ss:Row>"
        + "</ss:Table></ss:Worksheet></ss:Workbook>")]
    public void Pages_and_XML_are_read_as_their_tables(string text) => Assert.Equal("A&B 50 4", Orders(text).Orders());

    [Fact]
    public void A_page_is_read_in_the_code_page_that_it_declares() => Assert.Equal(
        "Ł 50 4", Orders([.. "<meta charset=windows-1250><table><tr><td>Order<td>Width<td>Qty<tr><td>"u8, 0xA3, .. "<td>50<td>4"u8])
            .Orders());

    [Fact]
    public void A_strict_workbook_differs_only_in_its_namespaces()
    {
        using var bytes = new MemoryStream();
        using (var strict = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            using var usual = new ZipArchive(new MemoryStream(Fixture("formats.xlsx")));
            foreach (var entry in usual.Entries)
            {
                using var reader = new StreamReader(entry.Open());
                using var part = strict.CreateEntry(entry.FullName).Open();
                part.Write(Encoding.UTF8.GetBytes(reader.ReadToEnd()
                    .Replace("schemas.openxmlformats.org/spreadsheetml/2006", "purl.oclc.org/ooxml/spreadsheetml", StringComparison.Ordinal)
                    .Replace(
                        "schemas.openxmlformats.org/officeDocument/2006", "purl.oclc.org/ooxml/officeDocument", StringComparison.Ordinal)));
            }
        }

        Assert.Equal(Orders(Fixture("formats.xlsx")).Json(), Orders(bytes.ToArray()).Json());
    }

    [Fact]
    public void A_sheet_past_the_limits_is_refused_only_if_it_is_used()
    {
        byte[] WithWideSheet(string name) => Workbook(book =>
        {
            book.Add("Week 1", ["Width", "Qty"], [100, 3]);
            book.Add(name, [.. Enumerable.Range(0, ImportLimits.Columns + 1).Select(day => (object?)day)]);
        });
        Assert.Equal("1 100 3", Orders(WithWideSheet("Calendar")).Orders());
        Assert.Contains(
            "sheet \"Orders\": has more than 500 columns", Refusal(() => Orders(WithWideSheet("Orders"))), StringComparison.Ordinal);
    }

    [Fact]
    public void Endless_repeats_of_a_cell_end_at_the_limit()
    {
        const string Flat = "<?xml version='1.0'?><document><table name='Orders'><table-row number-rows-repeated='2000000000'>"
            + "<table-cell><p>x</p></table-cell></table-row></table></document>";
        Assert.Contains("200,000 rows", Refusal(() => Orders(Flat)), StringComparison.Ordinal);
    }
}
