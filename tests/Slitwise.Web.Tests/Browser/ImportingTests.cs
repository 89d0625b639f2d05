namespace Slitwise.Web.Tests.Browser;

[Collection(nameof(Chromium))]
public class ImportingTests(Chromium chromium) : BrowserTest(chromium)
{
    [Fact]
    public async Task The_page_asks_creates_processes_and_remembers_the_answers()
    {
        var id = await Open(Jobs.Pairs(), "orders");
        await Drop("Order,Width,Shortage,Process\\nA,20,-3,anneal\\nB,30,2,");
        await Expect(Button("Import")).ToBeDisabledAsync();
        await Button("Cut the negative amounts, in pieces").ClickAsync();
        await Button("Create this process").ClickAsync();
        await Button("Import").ClickAsync();
        await Expect(Cell(0, 1)).ToHaveTextAsync("20");
        Assert.Equal("anneal", Assert.Single((await Saved(id)).Each("groups")).Text("id"));

        await Drop("Order,Width,Shortage,Process\\nC,25,-4,anneal");
        await Expect(Page.GetByText("Read as this kind of file was last time.")).ToBeVisibleAsync();
        await Button("Import").ClickAsync();
        await Expect(Cell(0, 0)).ToHaveTextAsync("C");
        Assert.Equal(4, (int)Assert.Single((await Saved(id)).Each("orders"))["quantity"]!);
    }

    [Fact]
    public async Task A_quantity_takes_its_tolerance_along_and_may_not_leave_it()
    {
        var job = Jobs.Pairs();
        job["orders"] = JsonNode.Parse("""[{ "id": "A", "width": 40, "quantity": 100, "min": 98, "max": 102 }]""");
        var id = await Open(job, "orders");

        await Cell(0, 2).ClickAsync();
        await Press("2", "0", "0", "Enter");
        await Expect(Cell(0, 4)).ToHaveTextAsync("196");
        Assert.Equal(204, (int)(await Saved(id))["orders"]![0]!["max"]!);

        await Cell(0, 5).ClickAsync();
        await Press("1", "9", "8", "Enter");
        await Expect(Page.Locator(".notice.bad")).ToContainTextAsync("is above the most to make");
    }

    private async Task Drop(string text)
    {
        var drop = await Page.EvaluateHandleAsync(
            $"() => {{ const drop = new DataTransfer(); drop.items.add(new File(['{text}'], 'export.csv')); return drop }}");
        await Page.Locator(".grid").DispatchEventAsync("drop", new { dataTransfer = drop });
    }
}
