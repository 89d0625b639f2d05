namespace Slitwise.Web.Tests.Browser;

[Collection(nameof(Chromium))]
public class PartialPlanTests(Chromium chromium) : BrowserTest(chromium)
{
    [Fact]
    public async Task A_partial_plan_shows_its_bound_its_proofs_and_its_warnings_in_both_languages()
    {
        var job = JsonNode.Parse("""
            {
              "stock": [ { "id": "CR-1", "width": 1000, "material": "CR" }, { "id": "HR-1", "width": 1000, "available": 1, "material": "HR" } ],
              "orders": [
                { "id": "A", "width": 100, "quantity": 2, "material": "CR" },
                { "id": "B", "width": 500, "quantity": 3, "material": "HR", "shortCost": 5000 }
              ]
            }
            """)!.AsObject();
        await Open(job, "orders");
        await Button("Solve").ClickAsync();

        await Expect(Figure("Cost plus shortage")).ToHaveTextAsync("7,000");
        await Expect(Figure("Delivered")).ToHaveTextAsync("80.00%");
        await Expect(Page.Locator(".notice.good", new() { HasText = "All 2 materials are proven" })).ToBeVisibleAsync();
        await Expect(Page.Locator(".notice.warn", new() { HasText = "scraps 80% of CR-1" })).ToBeVisibleAsync();

        await Labelled("Language").SelectOptionAsync("pt");
        await Expect(Page.Locator(".faults")).ToContainTextAsync("há falta de pelo menos 1 bobina de material HR");
        await Expect(Page.Locator(".notice.warn", new() { HasText = "descarta 80% de CR-1" })).ToBeVisibleAsync();
    }
}
