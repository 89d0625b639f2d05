using Spectre.Console.Rendering;
using static Slitwise.Cli.Output.Terminal;

namespace Slitwise.Cli.Output;

/// <summary>Prints a plan's runs: for each its stock, its pattern as a bar, and its pieces in words.</summary>
internal static class RunList
{
    private const int MostRuns = 200;
    private const int WidestBar = 160;
    private const string Indent = "  ";

    public static void Print(Job job, Plan plan)
    {
        var runs = PlanLayout.Of(job, plan).Runs;
        if (runs.Count == 0)
        {
            return;
        }

        var cells = Math.Clamp(Screen.Width - Indent.Length - 1, 10, WidestBar);
        var bar = new PatternBar(cells, runs.Max(run => run.Stock.Width), Screen.HasColour);
        Line(PatternBar.Legend);
        foreach (var run in runs.Take(MostRuns))
        {
            Line();
            Screen.Heading(Title(run, job.Units));
            if (RunDirections.Of(run, job.Units) is { } directions)
            {
                Line(Indent + directions.In(Terminal.Language));
            }

            foreach (var row in bar.Draw(run.Roll))
            {
                Screen.Line([new Segment(Indent), .. row]);
            }

            foreach (var lane in run.Roll.Pieces.GroupBy(piece => piece.Lane))
            {
                PrintPieces(lane, Indent, lane.Key is { } number ? RunDirectionMessages.Lane(number).In(Terminal.Language) : "");
            }
        }

        if (runs.Count > MostRuns)
        {
            Line();
            Line(SummaryMessages.RunsNotShown(runs.Count - MostRuns));
        }

        Line();
    }

    private static Message Title(RunLayout run, Units units) => SummaryMessages.RunTitle(
        run.Number,
        run.Run.Locked ? SummaryMessages.Locked() : Message.Empty,
        CountMessages.Rolls(run.Run.Count),
        run.Stock.Id,
        CountMessages.Width(run.Stock.Width, units.Width),
        run.Slitter is null ? Message.Empty : SummaryMessages.OnSlitter(run.Slitter.Id),
        CountMessages.Width(run.Trim, units.Width));

    /// <summary>One line for a roll's strips, then each kind of intermediate with its own pieces.</summary>
    private static void PrintPieces(IEnumerable<PlacedPiece> pieces, string indent, string lead)
    {
        var kinds = pieces.GroupBy(Kind)
            .Select(alike => (Piece: alike.First(), Words: $"{alike.Count()} × {Name(alike.First())}"))
            .ToList();
        var strips = string.Join(", ", kinds.Where(kind => kind.Piece.Inside is null).Select(kind => kind.Words));
        if (lead.Length + strips.Length > 0)
        {
            Line($"{indent}{lead}{strips}".TrimEnd());
        }

        foreach (var (piece, words) in kinds.Where(kind => kind.Piece.Inside is not null))
        {
            PrintPieces(piece.Inside!.Pieces, lead.Length == 0 ? indent : indent + Indent, $"{words}: ");
        }
    }

    private static string Name(PlacedPiece piece)
    {
        var name = piece.Order?.Id ?? piece.Group?.Id ?? Say(SummaryMessages.Remnant());
        var parts = piece.Parts > 1 ? Say(SummaryMessages.InParts(piece.Parts)) : "";
        return $"{name} ({Number(piece.Width, 5)}{parts})";
    }

    private static string Kind(PlacedPiece piece) =>
        piece.Inside is null ? Name(piece) : $"{Name(piece)}[{string.Join(",", piece.Inside.Pieces.Select(Kind))}]";
}
