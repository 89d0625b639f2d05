using System.Text;

namespace Slitwise.Web.Tests.Api;

public class ImportTests : ServerTest
{
    [Fact]
    public async Task A_sheet_is_read_into_a_job_and_leaves_the_rest_of_it()
    {
        var read = await Import("Pedido;Largura;Quantidade\n007;42,5;3\n", job: Jobs.Pairs());

        Assert.Equal("""[{"id":"007","width":42.5,"quantity":3}]""", read["job"]!["orders"]!.ToJsonString());
        Assert.Equal("R", read["job"]!["stock"]![0]!.Text("id"));
    }

    [Fact]
    public async Task Unknown_headers_are_faults_until_they_are_mapped()
    {
        const string text = "Alpha,Beta,Gamma\nx,5,2\n";
        const string mapping = """{ "sheets": [{ "kind": "orders", "headerRow": 1, "columns": [{ "field": "id" }, { "field": "width" }, { "field": "quantity" }] }] }""";

        Assert.NotEmpty((await Import(text)).Each("faults"));
        var mapped = await Import(text, mapping);

        Assert.Empty(mapped.Each("faults"));
        Assert.Equal(5, (int)mapped["job"]!["orders"]![0]!["width"]!);
    }

    [Fact]
    public async Task Plain_columns_are_stock_where_stock_is_expected()
    {
        var read = await Import("Id\tWidth\tWeight\nC1\t1200\t9000\n", """{ "expected": "stock", "singleCoils": true }""");

        Assert.Equal("""[{"id":"C1","width":1200,"available":1,"weight":9000}]""", read["job"]!["stock"]!.ToJsonString());
    }

    [Theory]
    [InlineData("", null, "is empty")]
    [InlineData("PK\u0003\u0004 not a workbook", null, "book.csv")]
    [InlineData("Width,Qty\n1,2", "{ \"sheets\": [] }", "one entry for each")]
    [InlineData("Width,Qty\n1,2", "{ \"sheets\": [{ \"columns\": [null] }] }", "without a field")]
    [InlineData("Width,Qty\n1,2", "{ \"sheets\": [{ \"kind\": \"orders\", \"columns\": [{}] }] }", "without a field")]
    [InlineData("Width,Qty\n1,2", "not JSON", "choices")]
    public async Task What_cannot_be_read_is_refused_with_its_cause(string text, string? choices, string detail) =>
        Assert.Contains(detail, (await Api.Post("imports", Form(text, choices, null))).Problem(HttpStatusCode.UnprocessableEntity));

    [Theory]
    [InlineData("imports")]
    [InlineData("jobs")]
    public async Task An_upload_past_the_limit_is_refused_with_the_limit(string path)
    {
        await Restart(Options with { MaxUploadMegabytes = 1 });
        var text = new string(' ', (1 << 20) + 1);

        var reply = await Api.Send(HttpMethod.Post, path, path == "jobs" ? new StringContent(text, null, "application/json") : Form(text, null, null), ("Expect", "100-continue"));

        Assert.Contains("1 MB", reply.Problem(HttpStatusCode.RequestEntityTooLarge));
    }

    private static MultipartFormDataContent Form(string text, string? choices, JsonObject? job)
    {
        var form = new MultipartFormDataContent { { new ByteArrayContent(Encoding.UTF8.GetBytes(text)), "file", "book.csv" } };
        if (choices is not null)
        {
            form.Add(new StringContent(choices), "choices");
        }

        if (job is not null)
        {
            form.Add(new StringContent(job.ToJsonString()), "job", "job.json");
        }

        return form;
    }

    private async Task<JsonNode> Import(string text, string? choices = null, JsonObject? job = null) =>
        (await Api.Post("imports", Form(text, choices, job))).Expect(HttpStatusCode.OK);
}
