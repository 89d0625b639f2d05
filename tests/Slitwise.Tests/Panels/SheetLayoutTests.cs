using Slitwise.Panels;

namespace Slitwise.Tests.Panels;

public class SheetLayoutTests
{
    [Fact]
    public void A_small_sheet_has_the_cuts_and_figures_that_were_worked_out_on_paper()
    {
        var job = new PanelJob
        {
            Saw = new() { Kerf = 2 },
            Sheets = [new() { Id = "s", Length = 100, Width = 50 }],
            Parts = [new() { Id = "a", Length = 40, Width = 20, Quantity = 3 }, new() { Id = "b", Length = 58, Width = 15, Quantity = 3 }],
        };
        var strip = new PanelStrip
        {
            Size = 20,
            Blocks = [new() { Size = 40, Parts = [new("a")] }, new() { Size = 58, Parts = [new("b")] }],
        };
        var figures = PanelFigures.Of(job, [new PanelRun { Sheet = "s", Count = 3, Direction = StripDirection.Along, Strips = [strip] }]);

        var cuts = figures.Layouts[0].Cuts.Select(cut => $"{cut.Kind} {cut.Size} {string.Concat(cut.Finishes.Select(part => part.Id))}");
        Assert.Equal(["Strip 20 ", "Block 40 a", "Trim 15 b"], cuts);
        Assert.Equal([new(0, 22, 100, 28), new(42, 17, 58, 3)], figures.Layouts[0].Offcuts);
        Assert.Equal((9, 3 * (100 + 20 + 58), 0.334m), (figures.CutCount, figures.CutLength, figures.Yield));
        Assert.Equal(new SheetRectangle(0, 22, 100, 28), figures.LargestOffcut);
    }

    /// <summary>
    /// A saw that knows nothing of strips follows the list of cuts, and ends with just the parts and offcuts of the drawing.
    /// </summary>
    [Fact]
    public void Following_the_cuts_in_order_gives_the_parts_and_the_offcuts()
    {
        for (var seed = 0; seed < 300; seed++)
        {
            var (job, run) = RandomRun(new Random(seed));
            var layout = PanelFigures.Of(job, [run]).Layouts[0];
            var edge = job.Saw.EdgeTrim / 2;
            var pieces = new List<SheetRectangle> { new(edge, edge, layout.Sheet.Length - (2 * edge), layout.Sheet.Width - (2 * edge)) };
            foreach (var cut in layout.Cuts.Where(cut => cut.Kind != SawCutKind.Edge))
            {
                Cut(pieces, cut, job.Saw.Kerf);
            }

            var drawn = layout.Parts.Select(part => part.Place).Concat(layout.Offcuts);
            Assert.Equal(drawn.OrderBy(piece => (piece.X, piece.Y)), pieces.OrderBy(piece => (piece.X, piece.Y)));
            Assert.Equal(edge > 0 ? 4 : 0, layout.Cuts.Count(cut => cut.Kind == SawCutKind.Edge));
            Assert.Equal(layout.Cuts.Count == 0 ? 0 : layout.Parts.Count, layout.Cuts.Sum(cut => cut.Finishes.Count));
            Assert.All(layout.Parts, placed => Assert.Equal(placed.Turned ? placed.Part.Width : placed.Part.Length, placed.Place.Length));
        }
    }

    // Each cut must run from edge to edge of exactly one piece, at the fence's distance from that piece's side.
    private static void Cut(List<SheetRectangle> pieces, SawCut cut, decimal kerf)
    {
        var line = cut.Line;
        var isLevel = line.Width == 0;
        var piece = Assert.Single(pieces, piece => isLevel
            ? piece.X == line.X && piece.Length == line.Length && piece.Y + cut.Size == line.Y && cut.Size < piece.Width
            : piece.Y == line.Y && piece.Width == line.Width && piece.X + cut.Size == line.X && cut.Size < piece.Length);
        var taken = cut.Size + kerf;
        SheetRectangle[] halves = isLevel
            ? [piece with { Width = cut.Size }, piece with { Y = piece.Y + taken, Width = piece.Width - taken }]
            : [piece with { Length = cut.Size }, piece with { X = piece.X + taken, Length = piece.Length - taken }];
        pieces.Remove(piece);
        pieces.AddRange(halves.Where(half => half.Length > 0 && half.Width > 0));
    }

    // Sizes are small, so that pieces often end flush or within a kerf of the edge.
    private static (PanelJob Job, PanelRun Run) RandomRun(Random random)
    {
        var saw = new Saw { Stages = 3, Kerf = random.Next(3), EdgeTrim = random.Next(2) * 3 };
        var direction = (StripDirection)random.Next(2);
        var along = random.Next(4, 16);
        var across = random.Next(4, 16);
        var parts = new List<PanelPart>();

        List<T> Fill<T>(int room, Func<int, T> make)
        {
            var pieces = new List<T>();
            while (room > 0 && (pieces.Count == 0 || random.Next(5) > 0))
            {
                var size = random.Next(1, room + 1);
                pieces.Add(make(size));
                room -= size + (int)saw.Kerf;
            }

            return pieces;
        }

        BlockPart Part(int blockSize, int width)
        {
            var length = random.Next(2) == 0 ? blockSize : random.Next(1, blockSize + 1);
            var turned = random.Next(2) == 0;
            var sides = (direction == StripDirection.Along) != turned ? (length, width) : (width, length);
            parts.Add(new() { Id = $"p{parts.Count}", Length = sides.Item1, Width = sides.Item2, Quantity = 1, Rotate = true });
            return new(parts[^1].Id, 1, turned);
        }

        var strips = Fill(across, size => new PanelStrip
        {
            Size = size,
            Blocks = Fill(along, length => new PanelBlock { Size = length, Parts = Fill(size, width => Part(length, width)) }),
        });
        var sheet = direction == StripDirection.Along ? (along, across) : (across, along);
        return (
            new PanelJob
            {
                Saw = saw,
                Parts = parts,
                Sheets = [new() { Id = "s", Length = sheet.Item1 + saw.EdgeTrim, Width = sheet.Item2 + saw.EdgeTrim }],
            },
            new PanelRun { Sheet = "s", Count = 1, Direction = direction, Strips = strips });
    }
}
