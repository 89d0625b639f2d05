using ClosedXML.Excel;
using Microsoft.Playwright;
using PdfSharp.Pdf.IO;

namespace Slitwise.Web.Tests.Browser;

[Collection(nameof(Chromium))]
public class PlanningTests(Chromium chromium) : BrowserTest(chromium)
{
    [Fact]
    public async Task From_a_spreadsheet_through_solve_lock_and_re_plan_to_a_PDF()
    {
        await Visit();
        var chooser = await Page.RunAndWaitForFileChooserAsync(() => Button("Choose a file").ClickAsync());
        await chooser.SetFilesAsync(new FilePayload { Name = "week 51.xlsx", MimeType = "application/octet-stream", Buffer = Workbook() });
        await Expect(Page.GetByText("no column gives the quantity")).ToBeVisibleAsync();
        await Labelled("What “By Friday” gives").SelectOptionAsync("quantity");
        await Button("Import").ClickAsync();

        await Button("Solve").ClickAsync();
        await Expect(Figure("Cost")).ToHaveTextAsync("500");
        await Runs.Filter(new() { Has = Page.Locator("[data-order='A']") }).GetByTitle("Lock run").ClickAsync();

        // A and B together are 100 wide, and would move to this cheaper stock if their run were not locked.
        await Tab("stock");
        await Cell(1, 0).ClickAsync();
        await Page.Keyboard.TypeAsync("Cheap");
        await Press("Tab", "1", "0", "0", "Tab", "ArrowRight", "ArrowRight", "ArrowRight", "1", "0", "Enter");
        await Button("Re-plan the rest").ClickAsync();
        await Expect(Figure("Cost")).ToHaveTextAsync("230");
        await Expect(Page.Locator(".run.locked")).ToContainTextAsync("2 × R");

        await Button("Download").ClickAsync();
        var download = await Page.RunAndWaitForDownloadAsync(() => Page.GetByText("Cut sheets").ClickAsync());
        using var pdf = PdfReader.Open(await download.PathAsync(), PdfDocumentOpenMode.Import);
        Assert.Equal("week 51 2.pdf", download.SuggestedFilename);
        Assert.Contains("week 51", pdf.Info.Title);
        Assert.NotEqual(0, pdf.PageCount);
    }

    [Fact]
    public async Task Markup_in_names_stays_text_in_every_view()
    {
        const string markup = "<img src=x onerror=alert(1)><b id=\"planted\">";
        var job = Jobs.Pairs();
        job["name"] = markup;
        job["orders"]![0]!["id"] = markup;
        job["stock"]![0]!["id"] = markup;
        job["orders"]!.AsArray().Add(new JsonObject { ["id"] = markup + "2", ["width"] = 500, ["quantity"] = 1 });
        async Task ExpectText(ILocator where)
        {
            await Expect(where.First).ToContainTextAsync(markup);
            await Expect(Page.Locator("#planted, img[src='x']")).ToHaveCountAsync(0);
        }

        await Open(job, "orders");
        await ExpectText(Cell(0, 0));
        await Button("Solve").ClickAsync();
        await ExpectText(Page.Locator(".strip"));
        await ExpectText(Page.Locator("main .notice.bad"));
        await Page.Locator(".strip").First.ClickAsync();
        await ExpectText(Page.Locator(".followed-order"));
        await Button("Change run 1").ClickAsync();
        await ExpectText(Page.Locator("dialog .pattern-tree"));
        await Button("Cancel").ClickAsync();
        await Button("Orders").ClickAsync();
        await ExpectText(Page.Locator("main table"));
        await Visit();
        await ExpectText(Page.Locator(".home table"));
    }

    [Fact]
    public async Task A_pattern_changed_by_hand_is_checked_at_once_and_can_be_undone()
    {
        var id = await Open(Jobs.Pairs(), "plan");
        await Button("Solve").ClickAsync();
        await Button("Change run 1").ClickAsync();

        await Labelled("Number of B").FillAsync("2");
        await Expect(Page.Locator(".pattern-verdict")).ToContainTextAsync("need 140, but the roll is 100 wide");
        await Expect(Button("Apply and lock")).ToBeDisabledAsync();
        await Labelled("Rolls").FillAsync("1");
        await Button("Remove A").ClickAsync();
        await Button("Apply and lock").ClickAsync();
        await Expect(Page.GetByText("2 orders are short")).ToBeVisibleAsync();

        await Press("Control+z");
        await Expect(Figure("Orders met")).ToHaveTextAsync("2 / 2");
        Assert.Null((await Saved(id))["locked"]);

        await Press("Control+y");
        await Button("Re-plan the rest").ClickAsync();
        await Expect(Figure("Cost")).ToHaveTextAsync("400");
        await Expect(Page.Locator(".run.locked [data-order='B']")).ToHaveCountAsync(2);
    }

    [Fact]
    public async Task A_draft_is_judged_again_when_the_job_changes_and_can_then_be_kept()
    {
        var id = await Open(Jobs.Pairs(), "plan");
        await Button("Solve").ClickAsync();
        await Button("Change run 1").ClickAsync();
        await Button("Remove B").ClickAsync();
        await Button("Apply and lock").ClickAsync();
        await Expect(Figure("Orders met")).ToHaveTextAsync("1 / 2");

        await Tab("orders");
        await Cell(1, 0).ClickAsync();
        await Button("Delete rows").ClickAsync();
        await Tab("plan");
        await Expect(Figure("Orders met")).ToHaveTextAsync("1 / 1");
        await Button("Keep as a plan").ClickAsync();

        await Expect(Button("Download")).ToBeEnabledAsync();
        Assert.Equal("hand", (await Api.Get($"jobs/{id}/plans"))[1]!["summary"]!.Text("origin"));
    }

    [Fact]
    public async Task A_running_solve_shows_its_gap_and_stopping_keeps_the_plan()
    {
        await Open(Jobs.Endless(), "orders");
        await Labelled("Time limit").SelectOptionAsync("900");
        await Button("Solve").ClickAsync();
        await Expect(Page.Locator(".progress")).ToContainTextAsync("%");

        await Page.ReloadAsync();
        await Button("Stop and keep the best").ClickAsync();

        await Expect(Figure("Orders met")).ToHaveTextAsync("60 / 60");
    }

    [Fact]
    public async Task A_point_on_the_chart_opens_its_plan_and_plans_stand_side_by_side()
    {
        var jobId = await Api.Create(Jobs.Pairs());
        var apart = """{ "runs": [{ "stock": "R", "count": 3, "pieces": [{ "order": "A" }] }, { "stock": "R", "count": 3, "pieces": [{ "order": "B" }] }] }""";
        await Api.Post($"jobs/{jobId}/plans", Jobs.Parse(apart));
        await Visit($"jobs/{jobId}/compare");

        await Button("Find the trade-off").ClickAsync();
        await Labelled("Set #1 Changed by hand side by side").CheckAsync();
        await Labelled("Set #2 Trade-off side by side").CheckAsync();
        await Expect(Page.Locator(".side-by-side tbody tr").First).ToHaveTextAsync("Cost600300−300");

        await Button("#2 Trade-off: 0.00%, 1 setting").PressAsync("Enter");
        await Expect(Figure("Cost")).ToHaveTextAsync("300");
    }

    [Fact]
    public async Task Faults_and_reasons_are_in_Portuguese_too()
    {
        var job = Jobs.Pairs();
        job["orders"]![0]!["width"] = -1;
        await Open(job, "orders");

        await Labelled("Language").SelectOptionAsync("pt");
        await Expect(Page.Locator(".faults")).ToHaveTextAsync("Linha 1, Largura deve ser maior que 0, mas é -1");
        await Button("Linha 1, Largura").ClickAsync();
        await Page.Keyboard.TypeAsync("1.200,5\n");
        await Button("Resolver").ClickAsync();

        await Expect(Page.Locator(".faults")).ToContainTextAsync("o pedido A tem 1200,5 de largura; não cabe nos 100 da bobina mais larga");
    }

    [Fact]
    public async Task The_page_asks_for_the_token_until_it_is_right()
    {
        await Restart(Options with { Token = "correct-horse-battery" });
        await Visit();

        await Labelled("Token").FillAsync("wrong");
        await Press("Enter");
        await Expect(Page.GetByText("That token was not accepted.")).ToBeVisibleAsync();
        await Labelled("Token").FillAsync("correct-horse-battery");
        await Press("Enter");

        await Expect(Page.GetByText("Start from an example")).ToBeVisibleAsync();
    }

    private static byte[] Workbook()
    {
        using var book = new XLWorkbook();
        book.AddWorksheet("Orders").Cell(1, 1).InsertData(new object[][] { ["Order", "Width (mm)", "By Friday"], ["A", 60, 2], ["B", 40, 2], ["C", 70, 3], ["D", 30, 3] });
        book.AddWorksheet("Stock").Cell(1, 1).InsertData(new object[][] { ["Id", "Width (mm)"], ["R", 100] });
        using var stream = new MemoryStream();
        book.SaveAs(stream);
        return stream.ToArray();
    }
}
