using UglyToad.PdfPig;

namespace Slitwise.Web.Tests.Browser;

/// <summary>The example week. How good its plans get in the time plays no part: what is asserted holds for any of them.</summary>
[Collection(nameof(Chromium))]
public class WeekTests(Chromium chromium) : BrowserTest(chromium)
{
    private static readonly string Week = Path.Combine(AppContext.BaseDirectory, "week");

    [Fact]
    public async Task Tuesday_carries_on_from_what_was_cut_on_Monday()
    {
        await Page.SetViewportSizeAsync(1366, 768);
        var monday = await Open(Jobs.Parse(File.ReadAllText(Path.Combine(Week, "plant.json"))), "orders");
        await Import("monday-orders.csv");
        await Tab("stock");
        await Import("coils.csv");
        await Labelled("Time limit").SelectOptionAsync("900");
        await Button("Solve").ClickAsync();
        await Expect(Page.Locator(".live.cost b")).ToContainTextAsync(",");
        await Button("Stop and keep the best").ClickAsync();

        // One order of this book cannot be met from any coil.
        await Expect(Page.Locator(".toasts .notice.warn")).ToContainTextAsync("short");
        Assert.Equal(0, await StripsThatCannotBeToldApart());
        await Button("Download").ClickAsync();
        await Labelled("Labels in the PDF").UncheckAsync();
        var download = await Page.RunAndWaitForDownloadAsync(() => Page.GetByText("Cut sheets").ClickAsync());
        using (var pdf = PdfDocument.Open(await download.PathAsync()))
        {
            Assert.All(pdf.GetPages(), page => Assert.Contains("Monday · revision 1 · ", page.Text));
        }

        await Button("Done").ClickAsync();
        var printed = await View(monday);
        var runs = printed.Each("runs").ToList();
        var begun = runs.First(run => run["roll"]!.Each("pieces").Any(piece => piece["group"] is not null));
        var waiting = begun["roll"]!.Each("pieces").First(piece => piece["group"] is not null).Text("label");
        var others = runs.Where(run => run != begun).ToList();
        var damaged = others[2]["run"]!.Text("stock");

        await Tab("floor");
        await Button($"All of run {others[0]["number"]} is cut").ClickAsync();
        await Button($"All of run {others[1]["number"]} is cut").ClickAsync();
        await Labelled("Scan or type a label").FillAsync($"{waiting}/1");
        await Press("Enter");
        await Expect(Page.Locator(".found")).ToContainTextAsync("not cut yet");
        await Labelled("Actual weight").FillAsync("1234");
        await Press("Enter");
        await Expect(Page.Locator(".found")).ToContainTextAsync("waiting for its cut");
        await Button($"Put {damaged} on hold").ClickAsync();
        await Button("Start the next job").ClickAsync();
        await Expect(Page.Locator("dialog .notice")).ToContainTextAsync($"Run {others[2]["number"]} on {damaged}");
        await Labelled("Name of the next job").FillAsync("Tuesday");
        await Button("Start it").ClickAsync();

        await Expect(Labelled("Job name")).ToHaveValueAsync("Tuesday");
        var tuesday = Page.Url.Split('/')[^2];
        await Import("tuesday-orders.csv");
        await Expect(Page.Locator("dialog")).ToContainTextAsync("To add: 9");
        await Button("Update the job").ClickAsync();
        await Labelled("Time limit").SelectOptionAsync("2");
        await Button("Re-plan").ClickAsync();
        await Button("Re-plan now").ClickAsync();
        await Expect(Page.Locator(".changes")).ToContainTextAsync("runs of plan #1 stand");

        var stock = (await Saved(tuesday)).Each("stock").ToDictionary(entry => entry.Text("id"));
        Assert.Equal(1234, (int)stock[$"{waiting}/1"]["weight"]!);
        Assert.True((bool)stock[damaged]["hold"]!);
        Assert.DoesNotContain(others[0]["run"]!.Text("stock"), stock.Keys);

        var replanned = await View(tuesday);
        var meanings = Labels(printed);
        Assert.All(Labels(replanned), label => Assert.Equal(meanings.GetValueOrDefault(label.Key, label.Value), label.Value));
        Assert.DoesNotContain(replanned.Each("runs"), run => run["run"]!.Text("stock") == damaged);

        await Button("Urgent first").ClickAsync();
        await Expect(Runs.First.Locator("[data-order='SO-42008']").First).ToBeVisibleAsync();
        var last = await Runs.Last.Locator(".run-number").InnerTextAsync();
        await Button($"Move run {last}").ClickAsync();
        await Button("Make it the first").ClickAsync();
        await Expect(Runs.First.Locator(".run-number")).ToHaveTextAsync(last);
    }

    [Fact]
    public async Task A_job_that_was_changed_elsewhere_is_loaded_again_before_it_is_solved()
    {
        var id = await Open(Jobs.Pairs(rolls: 3), "orders");
        await Api.Send(HttpMethod.Put, $"jobs/{id}", Jobs.Pairs(rolls: 7), ("If-Match", "*"));

        await Button("Solve").ClickAsync();

        await Expect(Figure("Cost")).ToHaveTextAsync("700");
        await Expect(Page.GetByText("The job has changed since")).ToHaveCountAsync(0);
        await Tab("orders");
        await Expect(Cell(0, 2)).ToHaveTextAsync("7");
    }

    [Fact]
    public async Task The_editor_offers_only_coils_that_fit_and_a_misfit_lock_is_released_in_one_step()
    {
        var id = await Open(Jobs.Parse("""
            { "stock": [{ "id": "R", "width": 100, "weight": 900 }, { "id": "Wide", "width": 120, "weight": 1100 },
                { "id": "Narrow", "width": 99 },
                        { "id": "Held", "width": 100, "hold": true }, { "id": "Brass", "width": 100, "material": "brass" }],
              "orders": [{ "id": "A", "width": 100, "quantity": 1 }],
              "locked": [{ "stock": "Held", "count": 1, "number": 4,
                  "pieces": [{ "order": "A" }, { "order": "Gone" }, { "order": "Lost" }] }] }
            """), "plan");
        await Expect(Page.Locator(".page-notice li")).ToHaveCountAsync(1);
        await Button("Release them").ClickAsync();
        Assert.Null((await Saved(id))["locked"]);

        await Button("Solve").ClickAsync();
        await Button("Change run 1").ClickAsync();

        await Expect(Page.Locator("[data-key='stock']:is(select) option")).ToHaveTextAsync(["R · 100 · 900", "Wide · 120 · 1,100"]);
    }

    /// <summary>What each label stands for. A waiting intermediate keeps its label, though its stock has a new id.</summary>
    private static Dictionary<string, string> Labels(JsonNode view)
    {
        static IEnumerable<JsonNode> Pieces(JsonNode roll) =>
            roll.Each("pieces").SelectMany(piece => (piece["inside"] is { } inside ? Pieces(inside) : []).Prepend(piece));
        return view.Each("runs").SelectMany(run => Pieces(run["roll"]!))
            .ToDictionary(piece => piece.Text("label"), piece => $"{piece["order"]} {piece["group"]} {(decimal)piece["width"]!:0.#}");
    }

    private async Task Import(string file)
    {
        var chooser = await Page.RunAndWaitForFileChooserAsync(() => Button("Import a file").ClickAsync());
        await chooser.SetFilesAsync(Path.Combine(Week, file));
        await Button("Import").ClickAsync();
    }

    private async Task<JsonNode> View(string job) =>
        await Api.Get($"plans/{(await Api.Get($"jobs/{job}/plans")).AsArray()[^1]!.Text("id")}/view");

    /// <summary>Strips whose id is cut short or hidden, or that have the colour of a neighbour of another order.</summary>
    private Task<int> StripsThatCannotBeToldApart() => Page.EvaluateAsync<int>("""
        [...document.querySelectorAll('.run')].flatMap(run => [...run.querySelectorAll('.strip')].filter((strip, i, strips) => {
          const id = strip.querySelector('.id');
          const next = strips[i + 1];
          const colour = each => getComputedStyle(each).backgroundColor;
          return id.clientWidth === 0 || id.scrollWidth > id.clientWidth + 1 || id.scrollHeight > id.clientHeight + 1
            || (next && next.dataset.order !== strip.dataset.order && colour(next) === colour(strip));
        })).length
        """);
}
