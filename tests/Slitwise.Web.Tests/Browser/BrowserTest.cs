using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace Slitwise.Web.Tests.Browser;

/// <summary>A fresh page on a fresh server. A script error, or a request to any other place, fails the test.</summary>
public abstract class BrowserTest(Chromium chromium) : ServerTest
{
    public const float Patience = 90_000;

    private readonly ConcurrentQueue<string> mishaps = [];
    private IBrowserContext context = null!;

    protected IPage Page { get; private set; } = null!;

    protected ILocator Runs => Page.Locator(".run");

    public override async Task InitializeAsync()
    {
        await base.InitializeAsync();
        context = await chromium.Browser.NewContextAsync(new() { Locale = "en-GB", Permissions = ["clipboard-read", "clipboard-write"] });
        context.SetDefaultTimeout(Patience);
        Page = await context.NewPageAsync();
        Page.PageError += (_, error) => mishaps.Enqueue(error);
        Page.Console += (_, message) => Note(message.Text.Contains("Content Security Policy", StringComparison.Ordinal), message.Text);
        Page.Request += (_, request) => Note(!request.Url.Contains(Address.Authority, StringComparison.Ordinal), request.Url);
    }

    public override async Task DisposeAsync()
    {
        await context.DisposeAsync();
        await base.DisposeAsync();
        Assert.Empty(mishaps);
    }

    protected static ILocatorAssertions Expect(ILocator locator) => Assertions.Expect(locator);

    protected Task Visit(string hash = "") => Page.GotoAsync($"{Address}#/{hash}");

    protected async Task<string> Open(JsonObject job, string tab)
    {
        var id = await Api.Create(job);
        await Visit($"jobs/{id}/{tab}");
        await Expect(Page.Locator(".save-state")).ToBeVisibleAsync();
        return id;
    }

    protected ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    protected ILocator Labelled(string label) => Page.GetByLabel(label, new() { Exact = true });

    protected ILocator Cell(int line, int column) => Page.Locator($"[data-line='{line}'] > [data-column='{column}']");

    protected ILocator Figure(string label) => Page.Locator($".figures > div:has(dt:text-is('{label}')) .value");

    protected Task Tab(string name) => Page.Locator($".tabs [data-key='{name}']").ClickAsync();

    /// <summary>Presses keys in turn.</summary>
    protected async Task Press(params string[] keys)
    {
        foreach (var key in keys)
        {
            await Page.Keyboard.PressAsync(key);
        }
    }

    /// <summary>The job as the server holds it, once the page has saved.</summary>
    protected async Task<JsonNode> Saved(string id)
    {
        await Expect(Page.Locator(".save-state")).ToHaveTextAsync("Saved");
        return (await Api.Get($"jobs/{id}"))["job"]!;
    }

    private void Note(bool happened, string mishap)
    {
        if (happened)
        {
            mishaps.Enqueue(mishap);
        }
    }
}
