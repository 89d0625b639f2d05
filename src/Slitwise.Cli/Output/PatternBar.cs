using Spectre.Console;
using Spectre.Console.Rendering;

namespace Slitwise.Cli.Output;

/// <summary>Draws a roll's pattern to scale in characters, with a row for each phase.</summary>
internal sealed class PatternBar
{
    private const char TrimCell = '░';

    private static readonly Style TrimStyle = new(Color.Grey);
    private static readonly Style DefectStyle = new(Color.Red);
    private static readonly Style IntermediateStyle = new(Color.Black, Color.Silver);
    private static readonly Color[] StripColours =
    [
        Color.SkyBlue1, Color.LightGreen, Color.Khaki1, Color.LightPink1,
        Color.Plum2, Color.Aquamarine1, Color.LightSalmon1, Color.LightSteelBlue,
    ];

    private readonly int columns;
    private readonly decimal widest;
    private readonly bool coloured;
    private readonly Dictionary<string, Style> stripStyles = [];

    /// <summary>Sets one scale for all of a plan's bars: its widest roll takes all the columns.</summary>
    public PatternBar(int columns, decimal widest, bool coloured)
    {
        this.columns = columns;
        this.widest = widest;
        this.coloured = coloured;
    }

    public static Message Legend => SummaryMessages.Legend($"{TrimCell}");

    /// <summary>The rows, which hold only digits and marks, never a user's text.</summary>
    public List<List<Segment>> Draw(RollLayout roll)
    {
        var rows = new List<List<Segment>>();
        for (List<(RollLayout Roll, decimal Offset)> phase = [(roll, 0)]; phase.Count > 0;)
        {
            rows.Add(Row(phase));
            var intermediates = phase.SelectMany(slit => slit.Roll.Pieces).Where(piece => piece.Inside is not null);
            phase = [.. intermediates.Select(piece => (piece.Inside!, piece.Offset))];
        }

        return rows;
    }

    private List<Segment> Row(List<(RollLayout Roll, decimal Offset)> phase)
    {
        var row = new List<Segment>();
        var filled = 0;
        foreach (var (roll, offset) in phase)
        {
            Extend(offset, cells => new string(' ', cells), Style.Plain);
            var defects = new Queue<Defect>(roll.Defects);
            foreach (var piece in roll.Pieces)
            {
                ExtendOverDefects(defects, piece.Offset);
                Extend(piece.Offset, Trim, TrimStyle);
                Extend(piece.Offset + piece.Width, cells => Face(piece, cells), StyleOf(piece));
            }

            ExtendOverDefects(defects, roll.Width);
            Extend(offset + roll.Width, Trim, TrimStyle);
        }

        return row;

        static string Trim(int cells) => new(TrimCell, cells);

        // A defect gets a cell however narrow it is.
        void ExtendOverDefects(Queue<Defect> defects, decimal edge)
        {
            while (defects.TryPeek(out var defect) && defect.From < edge)
            {
                defects.Dequeue();
                Extend(defect.From, Trim, TrimStyle);
                Extend(Math.Max(defect.To, Math.Min(filled + 1, columns) * widest / columns), cells => new string('#', cells), DefectStyle);
            }
        }

        void Extend(decimal edge, Func<int, string> text, Style style)
        {
            var end = (int)Math.Round(edge / widest * columns);
            if (end > filled)
            {
                row.Add(new Segment(text(end - filled), style));
                filled = end;
            }
        }
    }

    /// <summary>A knife, then the width in the middle of the piece if there is room for it.</summary>
    private string Face(PlacedPiece piece, int cells)
    {
        var fill = piece.Kind switch
        {
            PieceKind.Intermediate => '=',
            PieceKind.Remnant => '+',
            _ => coloured ? ' ' : '-',
        };
        var width = piece.Width.ToString("0.#####", null).Replace('.', Terminal.Language == Language.Portuguese ? ',' : '.');
        var label = width.Length < cells ? width : "";
        return "|" + label.PadLeft((cells - 1 + label.Length) / 2, fill).PadRight(cells - 1, fill);
    }

    private Style StyleOf(PlacedPiece piece)
    {
        if (piece.Order is not { } order)
        {
            return piece.Kind == PieceKind.Intermediate ? IntermediateStyle : Style.Plain;
        }

        stripStyles.TryAdd(order.Id, new Style(Color.Black, StripColours[stripStyles.Count % StripColours.Length]));
        return stripStyles[order.Id];
    }
}
