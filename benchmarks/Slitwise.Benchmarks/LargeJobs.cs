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
        "book-20000" => HugeBook(new Random(3)),
        _ => null,
    };

    /// <summary>2,000 orders in kg, in 20 materials of 30 single coils each. A third of the stock is to spare.</summary>
    private static Job Yard(Random random)
    {
        var groups = Groups(random, 4, 8);
        var stock = new List<Stock>();
        var orders = new List<Order>();
        for (var m = 1; m <= 20; m++)
        {
            for (var c = 1; c <= 30; c++)
            {
                var width = CoilWidths[random.Next(CoilWidths.Length)];
                var weight = width * random.Next(55, 106) / 100 * 10;
                stock.Add(new Stock { Id = $"M{m}-C{c}", Material = $"M{m}", Width = width, Weight = weight, Available = 1 });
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

        var firstCut = new Cut { EdgeTrim = 12, MaxPieces = 16 };
        return new Job { Name = "Yard", FirstCut = firstCut, Groups = groups, Stock = stock, Orders = orders };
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
            Stock = [Unlimited(1200) with { Available = 500 * scale }, Unlimited(1100), Unlimited(900)],
            Orders = [.. Enumerable.Range(1, 1000).Select(o =>
                InPieces(random, o, scale) with { Group = GroupOf(random, groups) })],
        };
    }

    /// <summary>20,000 orders in pieces, in tenths of a millimetre, on unlimited stock of one material.</summary>
    private static Job HugeBook(Random random) => new()
    {
        Name = "Huge book",
        FirstCut = new Cut { EdgeTrim = 12, MaxPieces = 12 },
        Stock = [Unlimited(1200), Unlimited(1100), Unlimited(900)],
        Orders = [.. Enumerable.Range(1, 20_000).Select(o => InPieces(random, o, 1) with { Width = random.Next(400, 2601) / 10m })],
    };

    private static Stock Unlimited(int width) => new() { Id = $"W{width}", Width = width };

    private static Order InPieces(Random random, int number, int scale) =>
        new() { Id = $"O{number}", Width = random.Next(40, 261), Quantity = random.Next(1, 25) * scale };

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
