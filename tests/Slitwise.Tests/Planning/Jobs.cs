namespace Slitwise.Tests.Planning;

internal static class Jobs
{
    /// <summary>A limit that only a fault would reach.</summary>
    public static SolveOptions Patient { get; } = new() { TimeLimit = TimeSpan.FromSeconds(120), Threads = 1 };

    public static Job Classic(decimal width, params (decimal Width, int Quantity)[] orders) => new()
    {
        Stock = [new Stock { Id = "roll", Width = width, Cost = 1 }],
        Orders = [.. orders.Select((order, i) => new Order { Id = $"o{i}", Width = order.Width, Quantity = order.Quantity })],
    };

    /// <summary>Haessler's order book of 1988, for a slitter and a second one behind it.</summary>
    public static Job Haessler()
    {
        var job = Classic(
            172, (25, 5), (24.75m, 73), (18, 14), (17.5m, 4), (15.5m, 23), (15.375m, 5), (13.875m, 29), (12.5m, 87), (12.25m, 9), (12, 31),
            (10.25m, 6), (10.125m, 14), (10, 43), (8.75m, 15), (8.5m, 21), (7.75m, 5));
        return job with
        {
            FirstCut = new Cut { MaxPieces = 11 },
            Groups = [new Group { Id = "second", EdgeTrim = 1.5m, MaxPieces = 11, Optional = true }],
            Orders = [.. job.Orders.Select(order => order with { Group = "second" })],
        };
    }

    /// <summary>Three phases, with enough orders that a search for one pattern can run long.</summary>
    public static Job Coated(int seed, int orders)
    {
        var random = new Random(seed);
        var groups = Enumerable.Range(0, 3).SelectMany(pass => new[]
        {
            new Group { Id = $"p{pass}", MinWidth = 154, MaxWidth = 380, EdgeTrim = 8, MaxPieces = 6, Cost = 20 },
            new Group { Id = $"p{pass}-a", Parent = $"p{pass}", MinWidth = 80, MaxWidth = 250, EdgeTrim = 4, MaxPieces = 4, Cost = 8 },
            new Group { Id = $"p{pass}-b", Parent = $"p{pass}", MinWidth = 80, MaxWidth = 200, EdgeTrim = 4, MaxPieces = 4, Cost = 8 },
        }).ToArray();
        return new Job
        {
            FirstCut = new Cut { EdgeTrim = 12, MaxPieces = 7 },
            Groups = groups,
            Stock = [new Stock { Id = "coil", Width = 1200 }],
            Orders = [.. Enumerable.Range(0, orders).Select(i =>
                new Order { Id = $"o{i}", Width = random.Next(35, 150), Quantity = random.Next(1, 30), Group = groups[random.Next(groups.Length)].Id })],
        };
    }

    /// <summary>Single coils, and orders in kg that some of them meet exactly, with no trim but the edges.</summary>
    public static (Job Job, decimal PlantedCost) Yard(int seed, int coils)
    {
        var random = new Random(seed);
        var stock = Enumerable.Range(0, 2 * coils).Select(i => new Stock { Id = $"c{i}", Width = 1010, Weight = 101 * random.Next(55, 106), Available = 1 }).ToArray();
        int[] widths = [100, 125, 150, 175, 200, 250];
        var made = new decimal[widths.Length];
        foreach (var coil in stock.Take(coils))
        {
            int[] picks;
            do
            {
                picks = [.. Enumerable.Range(0, 6).Select(_ => random.Next(widths.Length))];
            }
            while (picks.Sum(pick => widths[pick]) != 1000);

            Array.ForEach(picks, pick => made[pick] += coil.Weight!.Value * widths[pick] / coil.Width);
        }

        var orders = widths.Select((width, i) => new Order { Id = $"o{i}", Width = width, Unit = OrderUnit.Weight, Quantity = made[i], Max = 1.1m * made[i] });
        var job = new Job { FirstCut = new Cut { EdgeTrim = 10 }, Stock = stock, Orders = [.. orders.Where(order => order.Quantity > 0)] };
        return (job, stock.Take(coils).Sum(coil => coil.Weight!.Value));
    }
}
