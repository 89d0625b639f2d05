namespace Slitwise.Benchmarks;

/// <summary>Seeded jobs of ten times the usual size.</summary>
internal static class LargeJobs
{
    private static readonly int[] CoilWidths = [900, 1000, 1100, 1200, 1250];

    public static Job? Of(string kind) => kind switch
    {
        "yard" => Yard(new Random(1)),
        "book" => Book(new Random(2), 1),
        "book-1000" => Book(new Random(2), 1000),
        _ => null,
    };

    /// <summary>2,000 orders in kg, in 20 materials of 30 single coils each. A third of the stock is to spare.</summary>
    private static Job Yard(Random random)
    {
        var (groups, stock, orders) = (Groups(random, 4, 8), new List<Stock>(), new List<Order>());
        for (var m = 1; m <= 20; m++)
        {
            for (var c = 1; c <= 30; c++)
            {
                var width = CoilWidths[random.Next(CoilWidths.Length)];
                stock.Add(new Stock { Id = $"M{m}-C{c}", Material = $"M{m}", Width = width, Weight = width * random.Next(55, 106) / 100 * 10, Available = 1 });
            }

            // Each order is about what a few strips of some coils on hand weigh, as a service centre quotes them.
            for (var o = 1; o <= 100; o++)
            {
                var width = random.Next(20, 91);
                var coils = Enumerable.Range(0, random.Next(2, 6)).Select(_ => stock[^random.Next(1, 31)]);
                var weight = decimal.Round(coils.Sum(coil => coil.Weight!.Value * width / coil.Width) / 10) * 10;
                orders.Add(new Order
                {
                    Id = $"M{m}-O{o}",
                    Material = $"M{m}",
                    Width = width,
                    Unit = OrderUnit.Weight,
                    Quantity = weight,
                    Min = 0.95m * weight,
                    Max = 1.15m * weight,
                    Group = GroupOf(random, groups),
                });
            }
        }

        return new Job { Name = "Yard", FirstCut = new Cut { EdgeTrim = 12, MaxPieces = 16 }, Groups = groups, Stock = stock, Orders = orders };
    }

    /// <summary>1,000 orders in pieces, in one material and 160 groups.</summary>
    private static Job Book(Random random, int scale)
    {
        var groups = Groups(random, 160, 1);
        return new Job
        {
            Name = "Book",
            FirstCut = new Cut { EdgeTrim = 12, MaxPieces = 8 },
            Groups = groups,
            Stock = [new Stock { Id = "W1200", Width = 1200, Available = 500 * scale }, new Stock { Id = "W1100", Width = 1100 }, new Stock { Id = "W900", Width = 900 }],
            Orders = [.. Enumerable.Range(1, 1000).Select(o =>
                new Order { Id = $"O{o}", Width = random.Next(40, 261), Quantity = random.Next(1, 25) * scale, Group = GroupOf(random, groups) })],
        };
    }

    private static Group[] Groups(Random random, int count, int costScale) => [.. Enumerable.Range(1, count).Select(g => new Group
    {
        Id = $"pass-{g}",
        MinWidth = 154,
        MaxWidth = 380 + (40 * random.Next(4)),
        EdgeTrim = 6 + (2 * random.Next(4)),
        MaxPieces = random.Next(5, 9),
        Cost = costScale * 5 * random.Next(2, 9),
    })];

    private static string? GroupOf(Random random, Group[] groups) => random.Next(5) == 0 ? null : groups[random.Next(groups.Length)].Id;
}
