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

        var bar = new PatternBar(Math.Clamp(Screen.Width - Indent.Length - 1, 10, WidestBar), runs.Max(run => run.Stock.Width), Screen.HasColour);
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
            Line($"{Count(runs.Count - MostRuns, "more run")} not shown; --out writes them all.");
        }

        Line();
    }

    private static string Title(RunLayout run, Units units) =>
        $"Run {run.Number}{(run.Run.Locked ? " (locked)" : "")}: {Count(run.Run.Count, "roll")} of {run.Stock.Id} ({Amount(run.Stock.Width, units.Width, 5)})"
        + $"{(run.Slitter is null ? "" : $" on {run.Slitter.Id}")}, trim {Amount(run.Trim, units.Width, 5)}";

    /// <summary>One line for a roll's strips, then each kind of intermediate with its own pieces.</summary>
    private static void PrintPieces(IEnumerable<PlacedPiece> pieces, string indent, string lead)
    {
        var kinds = pieces.GroupBy(Kind).Select(alike => (Piece: alike.First(), Words: $"{alike.Count()} × {Name(alike.First())}")).ToList();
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

    private static string Name(PlacedPiece piece) =>
        $"{piece.Order?.Id ?? piece.Group?.Id ?? "remnant"} ({Number(piece.Width, 5)}{(piece.Parts > 1 ? $", in {piece.Parts} parts" : "")})";

    private static string Kind(PlacedPiece piece) => piece.Inside is null ? Name(piece) : $"{Name(piece)}[{string.Join(",", piece.Inside.Pieces.Select(Kind))}]";
}
