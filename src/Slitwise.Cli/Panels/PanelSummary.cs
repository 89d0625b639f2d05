using Slitwise.Cli.Output;
using Slitwise.Panels;
using static Slitwise.Cli.Panels.PanelCliMessages;

namespace Slitwise.Cli.Panels;

/// <summary>Prints a panel plan for a planner. The verdict comes last, where it stays on the screen.</summary>
internal static class PanelSummary
{
    private const int MostRuns = 100;
    private const int MostParts = 200;

    public static void Print(PanelJob job, PanelPlan plan)
    {
        var figures = PrintRuns(job, plan.Runs);
        if (plan.Runs.Count > 0)
        {
            PrintParts(figures);
            PrintFigures(job, figures);
        }

        Heading(plan.Status switch
        {
            PlanStatus.Optimal => Optimal(Cost(plan.Cost)),
            PlanStatus.Feasible => FeasiblePlan(plan.Cost, plan.LowerBound, Gap(plan.Cost, plan.LowerBound)),
            PlanStatus.Infeasible => Infeasible(plan.Cost),
            _ => Unknown(plan.Cost),
        });
        PrintSome(plan.Shortfalls, MostParts, shortfall => Terminal.Line(Short(shortfall.Part, shortfall.Missing, shortfall.Message)));
    }

    public static void Print(PanelJob job, PanelKnapsackPlan plan)
    {
        PrintRuns(job, plan.Run is null ? [] : [plan.Run]);
        if (plan.Run is null)
        {
            Terminal.Line(LeftWhole());
        }

        Heading(plan.Status == PlanStatus.Optimal
            ? Optimal(Value(plan.Value))
            : FeasibleSheet(plan.Value, plan.UpperBound, Gap(plan.UpperBound, plan.Value)));
    }

    private static PanelFigures PrintRuns(PanelJob job, IReadOnlyList<PanelRun> runs)
    {
        if (!string.IsNullOrWhiteSpace(job.Name))
        {
            Screen.Heading(job.Name);
        }

        var figures = PanelFigures.Of(job, runs);
        var parts = job.Parts.ToDictionary(part => part.Id);
        PrintSome(figures.Layouts, MostRuns, layout =>
        {
            var sheet = layout.Sheet;
            var run = layout.Run;
            Heading(RunTitle(layout.Number, run.Count, sheet.Id, Size(sheet.Length, sheet.Width), run.Direction, layout.Yield));
            foreach (var strip in run.Strips)
            {
                var group = strip.Group is null ? "" : $" [{strip.Group}]";
                Terminal.Line(
                    Strip(strip.Count, strip.Size, group, Message.Join(", ", strip.Blocks.Select(block => Describe(block, parts)))));
            }

            Terminal.Line();
        });
        return figures;
    }

    private static Message Describe(PanelBlock block, Dictionary<string, PanelPart> parts)
    {
        Message Describe(BlockPart entry, int count) =>
            Part(count, entry.Part, Size(parts[entry.Part].Length, parts[entry.Part].Width), entry.Turned);

        return block.Parts is [{ Count: 1 } only]
            ? Describe(only, block.Count)
            : Block(block.Count, block.Size, Message.Join(" + ", block.Parts.Select(entry => Describe(entry, entry.Count))));
    }

    private static void PrintParts(PanelFigures figures)
    {
        var rows = figures.Parts.Take(MostParts).Select(made => new[]
        {
            made.Part.Id,
            Say(Size(made.Part.Length, made.Part.Width)),
            Say(Count(made.Part.Quantity)),
            Say(made.Missing > 0 ? MadeShort(made.Made) : Count(made.Made)),
            string.Join(", ", made.Runs),
        });
        Screen.Table(Say(PartHeaders()).Split('|'), rows);
        PrintLeftOut(figures.Parts.Count - MostParts);
        Terminal.Line();
    }

    private static void PrintFigures(PanelJob job, PanelFigures figures)
    {
        var used = figures.Sheets.Where(sheet => sheet.Used > 0).Select(sheet => SheetsOfSize(sheet.Used, sheet.Sheet.Id));
        Terminal.Line(SheetsLine(figures.SheetCount, Message.Join(", ", used)));
        Terminal.Line(YieldLine(figures.Yield));
        Terminal.Line(CutsLine(figures.CutCount));
        if (figures.LargestOffcut is { } offcut)
        {
            Terminal.Line(OffcutLine(Size(offcut.Length, offcut.Width), job.Unit is null ? "" : $" {job.Unit}"));
        }

        Terminal.Line();
    }

    private static void PrintSome<T>(IReadOnlyList<T> entries, int most, Action<T> print)
    {
        foreach (var entry in entries.Take(most))
        {
            print(entry);
        }

        PrintLeftOut(entries.Count - most);
    }

    private static void PrintLeftOut(int count)
    {
        if (count > 0)
        {
            Terminal.Line(NotShown(count));
        }
    }

    private static decimal Gap(decimal greater, decimal less) => greater == 0 ? 0 : (greater - less) / greater;

    private static void Heading(Message message) => Screen.Heading(Say(message));

    private static string Say(Message message) => message.In(Terminal.Language);
}
