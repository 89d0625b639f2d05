namespace Slitwise.Benchmarks;

/// <summary>Seeded jobs of 60 orders, one for each shop rule that changes how the solver must search.</summary>
internal static class RuleJobs
{
    private const int OrderCount = 60;

    private static readonly Units Metric = new() { Width = "mm", Weight = "kg", Length = "m" };
    private static readonly int[] CoilWidths = [1000, 1100, 1200, 1250];

    private static readonly Dictionary<string, Func<Random, Job>> Makers = new()
    {
        ["roll-length"] = random => Film(random, divisible: false),
        ["sets"] = random => Film(random, divisible: true),
        ["max-runs"] = random => Yard(random, coil => coil with { MaxRuns = 2 }),
        ["min-share"] = random => Yard(random, coil => coil with { MinShare = 0.25m }),
        ["min-rest"] = random => Yard(random, coil => coil with { MinRest = 0.3m }),
        ["rewind-cost"] = random => Yard(random, coil => coil with { RewindCost = 300 }),
        ["passes"] = random => Yard(random, coil => coil with { MaxRuns = 3, MinShare = 0.2m, MinRest = 0.2m, RewindCost = 300 }),
        ["part-together"] = PartedTogether,
        ["min-coil-weight"] = WithLeastWeights,
        ["max-trim-share"] = random => Paper(random) with { FirstCut = new Cut { EdgeTrim = 20, MaxPieces = 8, MaxTrimShare = 0.015m } },
        ["defects"] = WithDefects,
        ["stock-group"] = WithIntermediatesInStock,
        ["other-widths"] = WithOtherWidths,
    };

    public static IEnumerable<string> Names => Makers.Keys;

    public static Job? Of(string rule, int seed = 1) =>
        Makers.TryGetValue(rule, out var make) ? make(new Random(seed)) with { Name = rule, Units = Metric } : null;

    /// <summary>Rolls in four lengths from jumbos of two widths.</summary>
    private static Job Film(Random random, bool divisible)
    {
        const int JumboLength = 12_000;
        int[] rollLengths = [1500, 2500, 3000, 5000];
        Stock Jumbo(int width) => new() { Id = $"J{width}", Width = width, Length = JumboLength, Cost = width, Divisible = divisible };
        return new Job
        {
            FirstCut = new Cut { EdgeTrim = 20, MaxPieces = 10 },
            Stock = [Jumbo(2200), Jumbo(1650)],
            Orders = Orders(id =>
            {
                var length = rollLengths[random.Next(rollLengths.Length)];
                var quantity = random.Next(12, 121);

                // The tolerance leaves room for all the rolls that one more strip of a whole jumbo gives.
                var most = quantity + Math.Max(quantity / 10, JumboLength / length);
                return new Order { Id = id, Width = 5 * random.Next(30, 141), Quantity = quantity, Max = most, RollLength = length };
            }),
        };
    }

    /// <summary>Orders in kg, and single divisible coils that weigh a third more than they do.</summary>
    private static Job Yard(Random random, Func<Stock, Stock> withRule)
    {
        var orders = Orders(id => ByWeight(id, random.Next(40, 321), 100 * random.Next(15, 81)));
        var coils = new List<Stock>();
        while (coils.Sum(coil => coil.Weight) < orders.Sum(order => order.Quantity) * 4 / 3)
        {
            coils.Add(withRule(Coil($"C{coils.Count + 1}", random) with { Available = 1, Divisible = true }));
        }

        return new Job { FirstCut = new Cut { EdgeTrim = 12, MaxPieces = 12 }, Stock = coils, Orders = orders };
    }

    /// <summary>Orders in kg of several strips each, and four kinds of whole coil.</summary>
    private static Job Steel(Random random) => new()
    {
        FirstCut = new Cut { EdgeTrim = 12, MaxPieces = 12 },
        Stock = [.. CoilWidths.Select((width, i) => new Stock { Id = $"W{width}", Width = width, Weight = width * (6 + (1.5m * i)) })],
        Orders = Orders(id =>
        {
            var width = random.Next(40, 321);
            return ByWeight(id, width, 10 * width * random.Next(6, 25));
        }),
    };

    private static Job Paper(Random random) => new()
    {
        FirstCut = new Cut { EdgeTrim = 20, MaxPieces = 8 },
        Stock = [new Stock { Id = "PM1", Width = 3200 }, new Stock { Id = "PM2", Width = 2500 }],
        Orders = Orders(id =>
        {
            var quantity = random.Next(4, 41);
            return new Order { Id = id, Width = 5 * random.Next(60, 221), Quantity = quantity, Max = quantity + 1 + (quantity / 10) };
        }),
    };

    private static Job PartedTogether(Random random)
    {
        var job = Steel(random);
        return job with
        {
            FirstCut = job.FirstCut with { PartCost = 150, MaxParts = 4, PartTogether = true },
            Orders = [.. job.Orders.Select(order =>
                random.Next(2) == 0 ? order : order with { MaxCoilWeight = order.Width * random.Next(3, 9) })],
        };
    }

    // A third of the orders take no coil under half their limit, or under 5 kg for each mm of width: many partings are ruled out.
    private static Job WithLeastWeights(Random random)
    {
        var job = PartedTogether(random);
        return job with
        {
            Orders = [.. job.Orders.Select(order =>
                random.Next(3) > 0 ? order : order with { MinCoilWeight = order.MaxCoilWeight / 2 ?? 5 * order.Width })],
        };
    }

    /// <summary>Forty single coils with one or two bands each, at 15% off, beside the sound ones.</summary>
    private static Job WithDefects(Random random)
    {
        Stock Flawed(int number)
        {
            var coil = Coil($"D{number}", random);
            var half = (int)coil.Width / 2;
            var bands = Enumerable.Range(0, 2).Select(side => (side * half) + random.Next(half - 60))
                .Select(from => new Defect(from, from + random.Next(10, 61)))
                .ToArray();
            random.Shuffle(bands);
            return coil with { Available = 1, Cost = 0.85m * coil.Weight, Defects = [.. bands.Take(random.Next(1, 3))] };
        }

        var job = Steel(random);
        return job with { Stock = [.. job.Stock, .. Enumerable.Range(1, 40).Select(Flawed)] };
    }

    /// <summary>Four rolling passes, and thirty intermediates that have already been through one of them.</summary>
    private static Job WithIntermediatesInStock(Random random)
    {
        Group[] groups = [.. Enumerable.Range(1, 4).Select(number => new Group
        {
            Id = $"pass-{number}", MinWidth = 154, MaxWidth = 380 + (40 * random.Next(4)), EdgeTrim = 8, MaxPieces = 7, Cost = 40,
        })];
        string AnyGroup() => groups[random.Next(groups.Length)].Id;
        var rolled = Enumerable.Range(1, 30).Select(number =>
            new Stock { Id = $"R{number}", Width = random.Next(200, 461), Available = random.Next(1, 3), Group = AnyGroup() });
        return new Job
        {
            FirstCut = new Cut { EdgeTrim = 12, MaxPieces = 8 },
            Groups = groups,
            Stock = [new Stock { Id = "W1200", Width = 1200 }, new Stock { Id = "W1000", Width = 1000 }, .. rolled],
            Orders = Orders(id => new Order
            {
                Id = id,
                Width = random.Next(40, 201),
                Quantity = random.Next(4, 31),
                Group = random.Next(5) == 0 ? null : AnyGroup(),
            }),
        };
    }

    private static Job WithOtherWidths(Random random)
    {
        var job = Steel(random);
        decimal[] Others(decimal width) => [.. Enumerable.Range(1, random.Next(3)).Select(step => width + (step * random.Next(2, 9)))];
        return job with { Orders = [.. job.Orders.Select(order => order with { OtherWidths = Others(order.Width) })] };
    }

    private static Stock Coil(string id, Random random)
    {
        var width = CoilWidths[random.Next(CoilWidths.Length)];
        return new Stock { Id = id, Width = width, Weight = width * random.Next(60, 106) / 100 * 10 };
    }

    private static Order ByWeight(string id, int width, decimal weight) =>
        new() { Id = id, Width = width, Unit = OrderUnit.Weight, Quantity = weight, Min = 0.95m * weight, Max = 1.1m * weight };

    private static List<Order> Orders(Func<string, Order> make) =>
        [.. Enumerable.Range(1, OrderCount).Select(number => make($"O{number}"))];
}
