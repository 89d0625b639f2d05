namespace Slitwise.Panels;

/// <summary>Lays one run out on its sheet. It measures along the strips and across them, and turns that into the sheet's axes.</summary>
internal sealed class SheetLayoutBuilder
{
    private readonly PanelIndex index;
    private readonly PanelRun run;
    private readonly Saw saw;
    private readonly List<PlacedStrip> strips = [];
    private readonly List<PlacedPart> parts = [];
    private readonly List<SawCut> cuts = [];
    private readonly List<SheetRectangle> offcuts = [];

    private SheetLayoutBuilder(PanelIndex index, PanelRun run)
    {
        this.index = index;
        this.run = run;
        saw = index.Job.Saw;
    }

    /// <summary>The run must keep the job's rules.</summary>
    public static SheetLayout Build(PanelIndex index, PanelRun run, int number)
    {
        var builder = new SheetLayoutBuilder(index, run);
        var sheet = index.Sheets[run.Sheet];
        builder.CutSheet(sheet);
        return new SheetLayout
        {
            Number = number,
            Run = run,
            Sheet = sheet,
            Strips = builder.strips,
            Parts = builder.parts,
            Cuts = builder.cuts,
            Offcuts = [.. builder.offcuts.OrderByDescending(offcut => offcut.Area)],
        };
    }

    private static IEnumerable<T> OneByOne<T>(IEnumerable<T> entries, Func<T, int> count) =>
        entries.SelectMany(entry => Enumerable.Repeat(entry, count(entry)));

    private void CutSheet(PanelSheet sheet)
    {
        var room = index.Room(sheet, run.Direction);
        var edge = saw.EdgeTrim / 2;
        var along = new Span(edge, room.Along);
        var rest = new Span(edge, room.Across);
        if (edge > 0)
        {
            var untrimmed = new Span(0, room.Along + saw.EdgeTrim);
            AddCut(SawCutKind.Edge, edge, untrimmed, Span.At(rest.Start), strip: null);
            AddCut(SawCutKind.Edge, edge, untrimmed, Span.At(rest.End), strip: null);
            AddCut(SawCutKind.Edge, edge, Span.At(along.Start), rest, strip: null);
            AddCut(SawCutKind.Edge, edge, Span.At(along.End), rest, strip: null);
        }

        var ripped = new List<(PanelStrip Strip, Span Across, int LastCut)>();
        foreach (var strip in OneByOne(run.Strips, strip => strip.Count))
        {
            var across = rest with { Size = strip.Size };
            var group = strip.Group is null ? null : index.Groups[strip.Group];
            strips.Add(new PlacedStrip(strips.Count + 1, strip.Size, group, Rectangle(along, across)));
            if (across.End < rest.End)
            {
                AddCut(SawCutKind.Strip, strip.Size, along, Span.At(across.End), strips.Count);
            }

            ripped.Add((strip, across, cuts.Count - 1));
            rest = rest.After(strip.Size + saw.Kerf);
        }

        AddOffcut(along, rest);
        foreach (var (i, (strip, across, lastCut)) in ripped.Index())
        {
            CutStrip(strip, i + 1, along, across, lastCut);
        }
    }

    /// <summary><paramref name="lastCut"/> is the index of the cut that freed the piece, or -1 where none was needed.</summary>
    private void CutStrip(PanelStrip strip, int number, Span rest, Span across, int lastCut)
    {
        var groupTrim = index.GroupOf(strip.Group).EdgeTrim;
        var inner = new Span(across.Start + (groupTrim / 2), across.Size - groupTrim);
        var blocks = new List<(PanelBlock Block, Span Along, int LastCut)>();
        foreach (var block in OneByOne(strip.Blocks, block => block.Count))
        {
            var along = rest with { Size = block.Size };
            if (along.End < rest.End)
            {
                lastCut = AddCut(SawCutKind.Block, block.Size, Span.At(along.End), inner, number);
            }

            blocks.Add((block, along, lastCut));
            rest = rest.After(block.Size + saw.Kerf);
        }

        AddOffcut(rest, inner);
        foreach (var (block, along, freedBy) in blocks)
        {
            CutBlock(block, number, along, inner, freedBy);
        }
    }

    private void CutBlock(PanelBlock block, int strip, Span along, Span rest, int lastCut)
    {
        var isOnePart = block.Parts is [{ Count: 1 }];
        foreach (var entry in OneByOne(block.Parts, entry => entry.Count))
        {
            var part = index.Parts[entry.Part];
            var sides = PanelIndex.Sides(part, run.Direction, entry.Turned);
            var across = rest with { Size = sides.Across };
            var length = along with { Size = sides.Along };
            if (across.End < rest.End)
            {
                lastCut = AddCut(isOnePart ? SawCutKind.Trim : SawCutKind.Part, sides.Across, along, Span.At(across.End), strip);
            }

            var finishingCut = lastCut;
            if (length.End < along.End)
            {
                finishingCut = AddCut(SawCutKind.Trim, sides.Along, Span.At(length.End), across, strip);
                AddOffcut(along.After(sides.Along + saw.Kerf), across);
            }

            if (finishingCut >= 0)
            {
                cuts[finishingCut] = cuts[finishingCut] with { Finishes = [.. cuts[finishingCut].Finishes, part] };
            }

            parts.Add(new PlacedPart(part, Rectangle(length, across), entry.Turned, strip));
            rest = rest.After(sides.Across + saw.Kerf);
        }

        AddOffcut(along, rest);
    }

    private int AddCut(SawCutKind kind, decimal size, Span along, Span across, int? strip)
    {
        cuts.Add(new SawCut { Number = cuts.Count + 1, Kind = kind, Size = size, Line = Rectangle(along, across), Strip = strip });
        return cuts.Count - 1;
    }

    private void AddOffcut(Span along, Span across)
    {
        if (along.Size > 0 && across.Size > 0)
        {
            offcuts.Add(Rectangle(along, across));
        }
    }

    private SheetRectangle Rectangle(Span along, Span across) => run.Direction == StripDirection.Along
        ? new(along.Start, across.Start, along.Size, across.Size)
        : new(across.Start, along.Start, across.Size, along.Size);

    /// <summary>A stretch of one axis.</summary>
    private readonly record struct Span(decimal Start, decimal Size)
    {
        public decimal End => Start + Size;

        public static Span At(decimal position) => new(position, 0);

        public Span After(decimal taken) => new(Start + taken, Size - taken);
    }
}
