using System.Text;
using CsCheck;
using static Slitwise.Formats.Tests.Importer;

namespace Slitwise.Formats.Tests;

public class TextFileTests
{
    private const string Clean = "id,width,quantity\n007,85.5,12\nAço,140,1500\n";

    [Theory]
    [InlineData("id;width;quantity\r\n007;85,5;12\r\nAço;140;1500")]
    [InlineData("id\twidth\tquantity\r007\t85.5\t12\rAço\t140\t1500\r")]
    [InlineData("sep=|\nid|width|quantity\n007|85.5|12\nAço|140|1500")]
    [InlineData("id   width quantity\n007  85,5 12\nAço 140 1500")]
    [InlineData("\" QTY \", Order No. , WIDTH,\n 12 ,\"007\", 85.50,\n\"1 500\",Ac\u0327o,\u00a0140,\n,,,\n")]
    [InlineData("Pedidos, semana 2, linha 1\nEmitido em 4, às 10\n\nPedido;Largura;Qtde\n007;85,5;12\n\nAço;140;1500\nTotal;;1512")]
    [InlineData("id,width,quantity\n007,85.5,12\nSubtotal,85.5,12\nid,width,quantity\nAço,140,1500\nTOTAL,225.5,1512")]
    [InlineData("id,width,quantity\n=\"007\",85.5,12.0\n# rush\nAço,1.4e2,1500 pcs\n,,1512")]
    [InlineData("Job,,Amounts\nid,width,quantity\n,,pcs\n007,85.5,12\nAço,140,1500")]
    public void Files_as_people_save_them_give_the_clean_job(string text) => Assert.Equal(Orders(Clean).Json(), Orders(text).Json());

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("iso-8859-1", false)]
    public void Every_encoding_gives_the_clean_job(string name, bool marked)
    {
        var encoding = Encoding.GetEncoding(name);
        var result = Orders([.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Clean)]);
        Assert.Equal(Orders(Clean).Json(), result.Json());
        Assert.Equal(name == "iso-8859-1", result.Notes.Any(note => note.Cause.Contains("--encoding", StringComparison.Ordinal)));
    }

    [Fact]
    public void An_option_names_another_code_page() =>
        Assert.Equal("Ł", Orders([.. "id,width,qty\n"u8, 0xA3, .. ",1,1"u8], new() { Encoding = "windows-1250" }).ToJob().Orders[0].Id);

    [Fact]
    public void A_stray_byte_in_utf8_is_refused_with_its_line() =>
        Assert.StartsWith("orders.csv, line 3: has a byte", Refusal(() => Orders([.. "id,width,qty\nAção é,1,1\n"u8, 0xE9, .. ",1,1"u8])), StringComparison.Ordinal);

    [Fact]
    public void Rows_are_numbered_as_a_spreadsheet_program_shows_them() =>
        Assert.Equal(5, Assert.Single(Orders("\nid,width,qty,note\nA,1,1,\"two\nlines\"\n\nB,x,1").Faults).Row);

    [Theory]
    [InlineData("id,width,qty\n\"A,10,1\nB,20,2\n", "orders.csv, row 2: a quote")]
    [InlineData("id,width,qty\n\"A,10,1\n\"B\",20,2\n", "orders.csv, row 2: a quote")]
    [InlineData("<html><table>", "HTML or XML")]
    [InlineData("\u0001\u0002\u0003\u0004", "neither text nor")]
    [InlineData(" \n\n", "is empty")]
    public void Refuses_what_is_no_table(string text, string cause) => Assert.Contains(cause, Refusal(() => Orders(text)), StringComparison.Ordinal);

    [Theory]
    [InlineData("id,width,qty\nA,85,5,12", "row 2: has 4 cells where 3 are expected")]
    [InlineData("id,width,qty,note\nA,85,5,12,\nB,40,1,", "row 2: has 5 cells where 4 are expected")]
    public void A_decimal_comma_without_quotes_does_not_shift_the_row_unseen(string text, string fault) =>
        Assert.Contains(fault, Orders(text).OnlyFault(), StringComparison.Ordinal);

    [Fact]
    public void A_column_with_no_header_is_carried_under_its_letter() =>
        Assert.Equal("rush", Orders("width,qty,\n10,1,rush\n20,1,").ToJob().Orders[0].Extra["Column C"]);

    [Fact]
    public void Refuses_files_past_the_limits()
    {
        Assert.Contains("50,000,000 bytes", Refusal(() => Orders(new byte[ImportLimits.FileBytes + 1])), StringComparison.Ordinal);
        Assert.Contains("200,000 rows", Refusal(() => Orders("width,qty\n" + string.Concat(Enumerable.Repeat("1,1\n", ImportLimits.Rows)))), StringComparison.Ordinal);
        Assert.Contains("500 columns", Refusal(() => Orders(string.Join(',', Enumerable.Repeat("x", ImportLimits.Columns + 1)))), StringComparison.Ordinal);
    }

    [Fact]
    public void Reads_as_many_orders_as_a_job_may_have()
    {
        var orders = Orders("id,width,qty\n" + string.Concat(Enumerable.Range(1, JobLimits.MaxOrders).Select(i => $"A{i},{10 + (i % 90)}.5,{i}\n"))).ToJob().Orders;
        Assert.Equal((JobLimits.MaxOrders, 5_000_050_000m), (orders.Count, orders.Sum(order => order.Quantity)));
    }

    [Fact]
    public void Any_cells_under_any_headers_end_in_a_job_or_in_faults()
    {
        var cell = Gen.OneOf(
            "", "", "1", "2", "0", "-5", "1e15", "1e-27", "999999999999999 km", "1e15 t", "1e15%", "0.0000001 um", "1.200", "2,5", "3/4\"", "5%", "+5/-500%", "any", "kg", "km", "t",
            "yes", "A", "B", "Total", "#N/A", "01/02/03", "\"", "-", "a.b[0]", "9 lb", "mm");
        var sheet = Gen.Enum<SheetKind>().SelectMany(kind =>
            Gen.Select(Gen.Shuffle(Spreadsheet.Fields(kind).Select(field => field.Name).ToArray()), cell.Array[25].Array[0, 3], (fields, rows) =>
                ($"{kind}.csv", string.Join('\n', rows.Prepend(fields).Select(row => string.Join('\t', row))))));
        sheet.Array[1, 3].Sample(
            files =>
            {
                var error = Record.Exception(() => Files(null, files).ToJob());
                Assert.True(error is null or InvalidJobException, error?.ToString());
            },
            seed: "0000000000aa",
            iter: 600,
            threads: 1);
    }
}
