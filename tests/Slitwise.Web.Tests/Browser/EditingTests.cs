using System.Text.Json;
using Microsoft.Playwright;

namespace Slitwise.Web.Tests.Browser;

[Collection(nameof(Chromium))]
public class EditingTests(Chromium chromium) : BrowserTest(chromium)
{
    [Fact]
    public async Task A_job_is_entered_mended_and_solved_by_keyboard_alone()
    {
        var id = await Open(Jobs.Parse("""{ "stock": [{ "id": "R", "width": 99 }], "orders": [] }"""), "orders");
        await TabTo(Page.GetByRole(AriaRole.Grid));

        await Press("A", "Tab");
        await Page.Keyboard.TypeAsync("24 3/4");
        await Press("Tab", "8", "Enter", "B", "Tab", "x", "Tab", "2", "Enter");
        await Expect(Cell(1, 1)).ToHaveAttributeAsync("aria-invalid", "true");
        await Press("ArrowUp", "ArrowRight");
        await Expect(Page.Locator(".grid-status")).ToContainTextAsync("must be a number");
        await Press("9", "9", "Enter", "Control+Enter");

        await Expect(Figure("Rolls")).ToHaveTextAsync("4");
        await TabTo(Button("Lock run 1"));
        await Press("Space");
        await Expect(Button("Lock run 1")).ToHaveAttributeAsync("aria-pressed", "true");
        Assert.Equal("""[{"id":"A","width":24.75,"quantity":8},{"id":"B","width":99,"quantity":2}]""", (await Saved(id))["orders"]!.ToJsonString());
    }

    [Fact]
    public async Task Cells_go_to_and_from_the_clipboard_and_a_table_with_headers_is_imported()
    {
        var id = await Open(Jobs.Pairs(), "orders");
        await Cell(1, 0).ClickAsync();

        await Paste("=1+1\t1,250.5\t7\r\n\"two\tparts\"\t30\t8\r\n");
        await Press("Shift+ArrowDown", "Shift+ArrowRight", "Control+c");
        Assert.Equal("'=1+1\t1250.5\n\"two\tparts\"\t30", await Page.EvaluateAsync<string>("navigator.clipboard.readText()"));

        await Paste("Quantidade\tLargura\tPedido\n4\t25\tZ\n");
        await Button("Import").ClickAsync();
        await Expect(Cell(3, 0)).ToHaveTextAsync("Z");
        Assert.Equal(
            ["A 60", "=1+1 1250.5", "two\tparts 30", "Z 25"],
            (await Saved(id)).Each("orders").Select(order => $"{order["id"]} {order["width"]}"));
    }

    [Fact]
    public async Task A_dropped_file_is_not_imported_until_its_doubts_are_settled()
    {
        var id = await Open(Jobs.Pairs(), "orders");
        var drop = await Page.EvaluateHandleAsync("() => { const drop = new DataTransfer(); drop.items.add(new File(['Order;Width;Quantity\\nZ;18.840;2'], 'z.csv')); return drop }");

        await Page.Locator(".grid").DispatchEventAsync("drop", new { dataTransfer = drop });
        await Expect(Page.Locator("dialog .notice.warn")).ToContainTextAsync("could be 18.84 or 18840");
        await Expect(Button("Import")).ToBeDisabledAsync();
        await Page.GetByLabel("Numbers").SelectOptionAsync("point");
        await Button("Import").ClickAsync();

        await Expect(Cell(0, 0)).ToHaveTextAsync("Z");
        Assert.Equal(18.84m, (decimal)Assert.Single((await Saved(id)).Each("orders"))["width"]!);
    }

    [Fact]
    public async Task Of_2000_orders_only_those_in_sight_are_drawn_and_edits_reach_the_right_row()
    {
        var job = Jobs.Pairs();
        job["orders"] = JsonSerializer.SerializeToNode(
            Enumerable.Range(0, 2000).Select(i => new { id = $"O{i}", width = 99 - (i / 25m), quantity = 1 }));
        var id = await Open(job, "orders");

        await Cell(0, 0).ClickAsync();
        await Press("Control+ArrowDown");
        await Expect(Cell(1999, 0)).ToBeInViewportAsync();
        Assert.InRange(await Page.Locator(".grid-line").CountAsync(), 5, 50);

        await Labelled("Find").FillAsync("O123");
        await Page.GetByRole(AriaRole.Columnheader, new() { Name = "Width" }).ClickAsync();
        await Cell(0, 2).ClickAsync();
        await Press("7", "Enter", "Control+Delete");

        var orders = (await Saved(id)).Each("orders").ToDictionary(order => order.Text("id"), order => (int)order["quantity"]!);
        Assert.Equal((1999, 7, false), (orders.Count, orders["O1239"], orders.ContainsKey("O1238")));
    }

    [Fact]
    public async Task A_second_editor_is_told_and_nothing_is_overwritten()
    {
        var id = await Open(Jobs.Pairs(), "orders");
        await Api.Send(HttpMethod.Put, $"jobs/{id}", Jobs.Pairs(9), ("If-Match", "\"1\""));

        await Cell(0, 2).ClickAsync();
        await Press("5", "Enter");
        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("Someone else changed this job");
        Assert.Equal(9, (int)(await Api.Get($"jobs/{id}"))["job"]!["orders"]![0]!["quantity"]!);

        await Button("Load their version").ClickAsync();
        await Expect(Cell(0, 2)).ToHaveTextAsync("9");
    }

    [Fact]
    public async Task The_plants_rules_are_saved_where_the_job_file_has_them()
    {
        var id = await Open(Jobs.Pairs(), "plant");

        await Labelled("Edge trim").FillAsync("4");
        await Labelled("Narrowest remnant").FillAsync("20");
        await Labelled("Limits by material").FocusAsync();
        await Press("H", "R", "Tab", "ArrowRight", "9", "Enter");

        var job = await Saved(id);
        Assert.Equal("""{"edgeTrim":4,"byMaterial":{"HR":{"edgeTrim":9}}}""", job["firstCut"]!.ToJsonString());
        Assert.Equal(20, (int)job["remnants"]!["minWidth"]!);
    }

    [Fact]
    public async Task Every_field_of_the_model_has_a_place_in_the_workbench()
    {
        await Visit();
        async Task Covers<T>(string lists, params string[] elsewhere)
        {
            var offered = await Page.EvaluateAsync<string[]>(
                "async lists => { const all = await import('/js/edit/job-fields.js'); return lists.split(' ').flatMap(list => all[list]({}, [])).flatMap(field => field.path) }", lists);
            var fields = typeof(T)
                .GetProperties()
                .Where(property => property.CanWrite)
                .Select(property => JsonNamingPolicy.CamelCase.ConvertName(property.Name));
            Assert.Equal(elsewhere.Order(), fields.Except(offered).Order());
        }

        await Covers<Order>("orderFields", "anySurplus", "extra");
        await Covers<Stock>("stockFields", "extra");
        await Covers<Group>("groupFields", "byMaterial");
        await Covers<Slitter>("slitterFields", "byMaterial");
        await Covers<Cut>("firstCutFields", "byMaterial");
        await Covers<MaterialLimits>("materialLimitFields");
        await Covers<RemnantRule>("policyFields");
        await Covers<Units>("unitFields");
        await Covers<Schedule>("scheduleFields");
        await Covers<Job>(
            "firstCutFields policyFields unitFields scheduleFields", "name", "orders", "stock", "groups", "slitters", "locked", "carried");
    }

    private async Task Paste(string text)
    {
        await Page.EvaluateAsync("text => navigator.clipboard.writeText(text)", text);
        await Press("Control+v");
    }

    private async Task TabTo(ILocator target)
    {
        for (var presses = 0; presses < 50 && !await target.EvaluateAsync<bool>("element => element === document.activeElement"); presses++)
        {
            await Press("Tab");
        }

        await Expect(target).ToBeFocusedAsync();
    }
}
