using Slitwise.Panels;

namespace Slitwise.Tests.Panels;

/// <summary>Seeded panel jobs that mix every rule.</summary>
internal static class RandomPanelJobs
{
    /// <summary>Small enough for <see cref="PanelBruteForce"/>. Every third has sizes too fine for any table to hold exactly.</summary>
    public static PanelJob Tiny(int seed) => Make(seed, types: 4, mostQuantity: 3, scale: 1);

    /// <summary>Some dozens of parts on several sheets.</summary>
    public static PanelJob Medium(int seed) => Make(seed, types: 14, mostQuantity: 9, scale: 10);

    /// <summary>The parts of so many sheets that were cut in two stages with no waste, so that no plan takes fewer.</summary>
    public static PanelJob Planted(int seed, int sheets)
    {
        var random = new Random(seed);
        var sizes = Enumerable.Range(0, sheets)
            .SelectMany(_ => Split(600))
            .SelectMany(width => Split(1000).Select(length => (Length: length, Width: width)));
        return new PanelJob
        {
            Saw = new() { Direction = StripDirection.Along },
            Sheets = [new() { Id = "s", Length = 1000, Width = 600, Cost = 1 }],
            Parts = [.. sizes.Select((size, p) => new PanelPart { Id = $"p{p}", Length = size.Length, Width = size.Width, Quantity = 1 })],
        };

        int[] Split(int whole)
        {
            var first = random.Next(whole / 5, 2 * whole / 5);
            var second = random.Next(whole / 5, 2 * whole / 5);
            return [first, second, whole - first - second];
        }
    }

    private static PanelJob Make(int seed, int types, int mostQuantity, int scale)
    {
        var random = new Random(seed);
        var groups = Enumerable.Range(0, random.Next(3)).Select(g => new PanelGroup
        {
            Id = $"g{g}",
            MinWidth = Sometimes() ? Size(3, 7) : 0,
            MaxWidth = Sometimes() ? Size(9, 14) : null,
            EdgeTrim = Sometimes() ? 1 : 0,
            MaxPieces = Sometimes() ? random.Next(1, 4) : null,
            Cost = random.Next(3) * random.Next(12),
        }).ToList();
        return new PanelJob
        {
            Saw = new()
            {
                Stages = random.Next(2, 4),
                Exact = Sometimes(),
                Direction = Sometimes() ? null : (StripDirection)random.Next(2),
                Kerf = Sometimes() ? 0.5m : 0,
                EdgeTrim = Sometimes() ? 1 : 0,
            },
            Groups = groups,
            Sheets = [.. Enumerable.Range(0, random.Next(1, 4)).Select(s => new PanelSheet
            {
                Id = $"s{s}",
                Length = Size(12, 22),
                Width = Size(10, 19),
                Cost = random.Next(20) == 0 ? 0 : random.Next(30, 60),
                Available = Sometimes() ? random.Next(1, 3) * (1 + (scale / 4)) : null,
                Material = s == 2 ? "oak" : null,
            })],
            Parts = [.. Enumerable.Range(0, types).Select(Part)],
        };

        PanelPart Part(int p)
        {
            var quantity = random.Next(1, mostQuantity + 1);
            return new PanelPart
            {
                Id = $"p{p}",
                Length = Size(3, 12),
                Width = Size(3, 10),
                Quantity = quantity,
                Max = random.Next(5) == 0 ? quantity + 1 : null,
                Rotate = Sometimes(),
                Group = groups.Count > 0 && random.Next(2) == 0 ? groups[random.Next(groups.Count)].Id : null,
                Material = random.Next(40) == 0 ? "oak" : null,
                Value = random.Next(2) == 0 ? random.Next(80) : null,
            };
        }

        bool Sometimes() => random.Next(3) == 0;

        decimal Size(int least, int most) => random.Next(least * scale, most * scale) + (seed % 3 == 0 ? random.Next(-1, 2) * 0.00001m : 0);
    }
}
