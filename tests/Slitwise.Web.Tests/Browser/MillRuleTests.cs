namespace Slitwise.Web.Tests.Browser;

[Collection(nameof(Chromium))]
public class MillRuleTests(Chromium chromium) : BrowserTest(chromium)
{
    private const string Job = """
        { "units": { "width": "mm", "length": "m" },
          "groups": [{ "id": "coating" }],
          "stock": [{ "id": "J", "width": 100, "length": 900, "available": 2, "divisible": true, "defects": [{ "from": 45, "to": 50 }] },
                    { "id": "K", "width": 40, "group": "coating" }],
          "orders": [{ "id": "A", "width": 20, "quantity": 12, "rollLength": 300, "otherWidths": [25] },
                     { "id": "B", "width": 10, "quantity": 3, "group": "coating" }] }
        """;

    private const string Plan = """
        { "runs": [{ "stock": "J", "count": 0.666666666667, "sets": 2,
                     "pieces": [{ "order": "A", "count": 2, "lane": 1 }, { "order": "A", "count": 1, "lane": 2 }] }] }
        """;

    [Fact]
    public async Task Sets_lanes_and_widths_are_shown_and_changed_by_hand()
    {
        var id = await Api.Create(Jobs.Parse(Job));
        (await Api.Post($"jobs/{id}/plans", JsonNode.Parse(Plan))).Expect(HttpStatusCode.Created);
        await Visit($"jobs/{id}/plan");
        await Expect(Runs).ToContainTextAsync("2 sets of 300 m");
        await Expect(Runs.Locator(".defect")).ToHaveAttributeAsync("title", "Defect from 45 to 50");

        await Button("Change run 1").ClickAsync();
        await Labelled("Width of A").First.SelectOptionAsync("25");
        await Expect(Page.Locator(".pattern-verdict")).ToContainTextAsync("lane 1 need 50");
        await Labelled("Lane of A").First.SelectOptionAsync("2");
        await Labelled("Lane of A").Last.SelectOptionAsync("1");
        await Labelled("Sets").FillAsync("4");
        await Expect(Page.Locator("dialog .table")).ToContainTextAsync("12 pieces");
        await Button("Apply and lock").ClickAsync();
        await Expect(Page.Locator(".run.locked")).ToContainTextAsync("4 sets of 300 m");

        await Button("Add a run").ClickAsync();
        await Page.Locator("dialog [data-key='stock']").SelectOptionAsync("K");
        await Button("Add").ClickAsync();
        await Labelled("Number of B").FillAsync("3");
        await Expect(Page.Locator("dialog .strip")).ToHaveCountAsync(3);
        await Button("Apply and lock").ClickAsync();
        await Expect(Figure("Orders met")).ToHaveTextAsync("2 / 2");
        await Expect(Runs.Last).ToContainTextAsync("already through coating");
        Assert.Equal(
            """[{"order":"A","width":25,"count":2,"lane":2},{"order":"A","count":1,"lane":1}]""",
            (await Saved(id))["locked"]![0]!["pieces"]!.ToJsonString());

        await Tab("stock");
        await Page.Locator("[data-line='0'] > :text-is('45-50')").ClickAsync();
        await Page.Keyboard.TypeAsync("46-50; 0-2.5");
        await Press("Enter");
        await Expect(Page.Locator("[data-line='0']")).ToContainTextAsync("46-50; 0-2.5");
        Assert.Equal("""[{"from":46,"to":50},{"from":0,"to":2.5}]""", (await Saved(id))["stock"]![0]!["defects"]!.ToJsonString());
    }
}
