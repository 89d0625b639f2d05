using Microsoft.Playwright;

namespace Slitwise.Web.Tests.Browser;

[Collection(nameof(Chromium))]
public class PanelPageTests(Chromium chromium) : BrowserTest(chromium)
{
    [Fact]
    public async Task From_a_cut_list_through_the_saw_and_a_solve_to_a_drawing()
    {
        var list = "Part,Long,Width,Qty,Material\n<b>Side,998,400,4,MDF\nBeam,3000,90,1,MDF\n"u8.ToArray();
        await Visit();
        var chooser = await Page.RunAndWaitForFileChooserAsync(() => Button("Open a cut list").ClickAsync());
        await chooser.SetFilesAsync(new FilePayload { Name = "pantry.csv", MimeType = "text/csv", Buffer = list });
        await Expect(Page.GetByText("has no columns for length and width")).ToBeVisibleAsync();
        await Labelled("What “Long” gives").SelectOptionAsync("length");
        await Labelled("Sheet size for materials with no sheet").FillAsync("2000 x 1000");
        await Press("Tab");
        await Expect(Page.GetByText("The job will have 5 parts and 1 size of sheet.")).ToBeVisibleAsync();
        await Button("Read it in").ClickAsync();

        // With this kerf two sides just fill a strip.
        await Labelled("Kerf").FillAsync("4");
        await Press("Tab");
        await Button("Solve").ClickAsync();
        await Expect(Figure("Sheets")).ToHaveTextAsync("1");
        await Expect(Page.Locator(".notice.bad")).ToContainTextAsync("Beam (1 short): at 3000 × 90 it fits no sheet");

        var sides = Page.Locator(".placed:has(b:text-is('<b>Side'))");
        await Expect(sides).ToHaveCountAsync(4);
        var board = (await Page.Locator(".board").BoundingBoxAsync())!;
        var side = (await sides.First.BoundingBoxAsync())!;
        Assert.Equal(0.499, side.Width / board.Width, 0.005);
        Assert.Equal(0.2, side.Height / board.Width, 0.005);

        await Button("Download").ClickAsync();
        var download = await Page.RunAndWaitForDownloadAsync(() => Page.GetByText("CAD drawing").ClickAsync());
        Assert.Contains("<b>Side", await File.ReadAllTextAsync(await download.PathAsync()), StringComparison.Ordinal);
        await Button("Done").ClickAsync();

        // One more of kerf, and the plan on view no longer answers the job.
        await Tab("plant");
        await Labelled("Kerf").FillAsync("5");
        await Tab("plan");
        await Page.Locator("[data-key='language']").SelectOptionAsync("pt");
        await Expect(Page.GetByText("O trabalho mudou desde que este plano foi feito.")).ToBeVisibleAsync();
        await Expect(Page.Locator(".notice.bad")).ToContainTextAsync("não cabe em nenhuma chapa");
    }
}
