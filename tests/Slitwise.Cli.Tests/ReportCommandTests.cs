namespace Slitwise.Cli.Tests;

public sealed class ReportCommandTests : IDisposable
{
    private readonly Desk desk = Jobs.OnDesk();

    [Fact]
    public void Each_extension_gives_its_format()
    {
        desk.Run("report job.json saved.json -o a.html -o a.PDF -o a.xlsx -o a.csv -o a.svg -o a.json --lang pt --paper Letter").Expect(ExitCode.Success);

        Assert.Contains("<html lang=\"pt-BR\">", desk.Read("a.html"), StringComparison.Ordinal);
        Assert.Matches(@"/MediaBox ?\[0 0 612 792\]", desk.Read("a.PDF"));
        Assert.StartsWith("PK", desk.Read("a.xlsx"), StringComparison.Ordinal);
        Assert.StartsWith("Etiqueta;Pedido;", desk.Read("a.csv"), StringComparison.Ordinal);
        Assert.StartsWith("<svg ", desk.Read("a.svg"), StringComparison.Ordinal);
        desk.Run("check job.json a.json").Expect(ExitCode.Success);
    }

    [Theory]
    [InlineData("", "--out: name at least one file")]
    [InlineData("-o a.html -o a.docx", "a.docx: the extension must be")]
    [InlineData("-o a.html --lang fr", "--lang: must be en or pt, not \"fr\"")]
    [InlineData("-o a.html --paper a3", "--paper: must be a4 or letter")]
    [InlineData("-o a.html -o saved.json", "saved.json: this command also reads")]
    public void Bad_options_are_refused_before_anything_is_written(string options, string message)
    {
        desk.Run($"report job.json saved.json {options}").Expect(ExitCode.BadInput, message);

        Assert.Equal(["job.json", "saved.json"], desk.Files());
    }

    [Fact]
    public void A_plan_that_does_not_hold_for_the_job_gets_no_papers()
    {
        desk.Write("job.json", Jobs.Small.Replace("\"width\": 100", "\"width\": 70", StringComparison.Ordinal));

        desk.Run("report job.json saved.json -o a.pdf").Expect(ExitCode.BadInput, "saved.json: runs[1]");

        Assert.Equal(["job.json", "saved.json"], desk.Files());
    }

    public void Dispose() => desk.Dispose();
}
