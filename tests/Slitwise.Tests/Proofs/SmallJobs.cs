namespace Slitwise.Tests.Proofs;

/// <summary>Seeded jobs of three or four rolls, each of a kind that calls for certain cuts and branches.</summary>
internal static class SmallJobs
{
    public const int MostRolls = 4;

    public static Job Of(string kind, int seed)
    {
        var random = new Random(seed);
        return kind switch
        {
            "singles" => Pieces(random, orders: 7, most: 1),
            "pieces" => Pieces(random, orders: 4, most: 3),
            "groups" => Grouped(random),
            "yard" => Yard(random),
            "grades" => Graded(Yard(random)),
            "runs" => WithStock(Pieces(random, orders: 3, most: 3), stock => stock with { MaxRuns = 2 }),
            "least-run" => Loose(Pieces(random, orders: 3, most: 3)) with { MinRun = 2 },
            "rest" => WithStock(Sets(random), stock => stock with { MinRest = 0.5m, RewindCost = 4 }),
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };
    }

    private static Job Pieces(Random random, int orders, int most) => new()
    {
        Stock = [new Stock { Id = "roll", Width = 100, Cost = 1 }],
        Orders = [.. Enumerable.Range(0, orders).Select(i =>
            new Order { Id = $"o{i}", Width = random.Next(26, 50), Quantity = random.Next(most) + 1 })],
    };

    private static Job Loose(Job job) => job with { Orders = [.. job.Orders.Select(order => order with { Max = order.Quantity + 2 })] };

    private static Job WithStock(Job job, Func<Stock, Stock> change) => job with { Stock = [.. job.Stock.Select(change)] };

    private static Job Grouped(Random random) => new()
    {
        Groups = [.. "ab".Select(id => new Group { Id = $"{id}", EdgeTrim = random.Next(4, 12), Cost = random.Next(1, 4) })],
        Stock = [new Stock { Id = "roll", Width = 100, Cost = 10 }],
        Orders = [.. Enumerable.Range(0, 6).Select(i =>
            new Order { Id = $"o{i}", Width = random.Next(18, 48), Quantity = 1, Group = i < 4 ? "a" : "b" })],
    };

    private static Job Yard(Random random) => new()
    {
        Stock = [.. Enumerable.Range(0, 4).Select(i =>
            new Stock { Id = $"c{i}", Width = 100, Weight = random.Next(600, 1400), Available = 1 })],
        Orders = [.. Enumerable.Range(0, 3).Select(i =>
        {
            var kg = random.Next(400, 900);
            return new Order { Id = $"o{i}", Width = random.Next(24, 45), Unit = OrderUnit.Weight, Quantity = kg, Max = 1.3m * kg };
        })],
    };

    private static Job Graded(Job job) => job with
    {
        Stock = [.. job.Stock.Select((stock, i) => stock with { Grade = $"g{i % 2}" })],
        Orders = [.. job.Orders.Select(order => order with { MixGrades = false })],
    };

    private static Job Sets(Random random) => Loose(new Job
    {
        Stock = [new Stock { Id = "reel", Width = 100, Length = 300, Cost = 30, Available = 2, Divisible = true }],
        Orders = [.. Enumerable.Range(0, 2).Select(i =>
            new Order { Id = $"o{i}", Width = random.Next(30, 60), Quantity = random.Next(1, 4), RollLength = 100 })],
    });
}
