using Spectre.Console;
using Spectre.Console.Rendering;

namespace Slitwise.Cli.Output;

/// <summary>Tables and colour on standard output. Apart from <see cref="Terminal"/>, so that a quiet run does not load Spectre.</summary>
internal static class Screen
{
    private const int WidthInFiles = 120;

    private static readonly IAnsiConsole Output = Create();

    public static int Width => Output.Profile.Width;

    public static bool HasColour => Output.Profile.Capabilities is { Ansi: true, ColorSystem: not ColorSystem.NoColors };

    /// <summary>Prints one line as it is, without wrapping it.</summary>
    public static void Line(params IEnumerable<Segment> segments) => Output.Write(new Stretches([.. segments, Segment.LineBreak]));

    public static void Heading(string text) => Line(new Segment(Terminal.Safe(text), new Style(decoration: Decoration.Bold)));

    public static void Heading(Message message) => Heading(Terminal.Say(message));

    /// <summary>Prints a table whose headers are one message, with a | between each two.</summary>
    public static void Table(Message headers, IEnumerable<IEnumerable<string>> rows) => Table(Terminal.Say(headers).Split('|'), rows);

    /// <summary>Prints a table of plain text. A header that starts with "&gt;" makes its column right-aligned.</summary>
    public static void Table(IEnumerable<string> headers, IEnumerable<IEnumerable<string>> rows)
    {
        var table = new Table().Border(TableBorder.None);
        foreach (var header in headers)
        {
            var title = new Text(Terminal.Safe(header.TrimStart('>')), new Style(decoration: Decoration.Bold));
            var column = new TableColumn(title).PadRight(2);
            table.AddColumn(header.StartsWith('>') ? column.RightAligned().NoWrap() : column);
        }

        foreach (var row in rows)
        {
            table.AddRow(row.Select(cell => new Text(Terminal.Safe(cell))));
        }

        Output.Write(table);
    }

    private static IAnsiConsole Create()
    {
        var redirected = Console.IsOutputRedirected;
        var console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Ansi = redirected ? AnsiSupport.No : AnsiSupport.Detect,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        if (redirected)
        {
            console.Profile.Width = WidthInFiles;
        }

        return console;
    }

    private sealed class Stretches(Segment[] segments) : Renderable
    {
        protected override IEnumerable<Segment> Render(RenderOptions options, int maxWidth) => segments;
    }
}
