namespace Slitwise.Reports.Tests;

/// <summary>A job with a plan for it.</summary>
internal sealed record Sample(Job Job, Plan Plan)
{
    public static Sample Of(Job job, params Run[] runs) => new(job, Plans.FromRuns(job, runs));

    public byte[] Render(ReportFormat format, ReportOptions? options = null) => Report.Render(Job, Plan, format, options);
}

internal static class Samples
{
    public static ReportOptions Portuguese { get; } = new() { Language = ReportLanguage.Portuguese };

    /// <summary>
    /// Three phases, two slitters, parting, a remnant and a locked run, with coils of 10 kg/mm to reckon by hand.
    /// Run 1, twice: 5 | B 140 | rolling 300 (4 | A 85.5 | A 85.5 | copper 104 (2 | C 50 | C 50)) | remnant 550 | 5.
    /// Run 2, locked: B 140 | B 140, on a coil of 300.
    /// </summary>
    public static Sample Mill()
    {
        var locked = new Run { Stock = "007", Slitter = "Light", Count = 1, Pieces = [Piece.Strip("B", 2) with { Parts = 2 }] };
        var job = new Job
        {
            Name = "Semana 51, São João",
            Units = new Units { Width = "mm", Weight = "kg", Length = "m" },
            Slitters = [new Slitter { Id = "Heavy", EdgeTrim = 10 }, new Slitter { Id = "Light" }],
            Groups =
            [
                new Group { Id = "Laminação", EdgeTrim = 8, Elongation = 1.5m, Cost = 40 },
                new Group { Id = "Copper", Parent = "Laminação", EdgeTrim = 4 },
            ],
            Remnants = new RemnantRule { MinWidth = 200, Value = 0.5m },
            Stock =
            [
                new Stock { Id = "C-1", Width = 1000, Weight = 10_000, Length = 800, Available = 5, Grade = "1008", Extra = Extra("Heat", "H77") },
                new Stock { Id = "007", Width = 300, Weight = 3000, Length = 800, Available = 1 },
            ],
            Orders =
            [
                new Order { Id = "A", Width = 85.5m, Quantity = 3400, Unit = OrderUnit.Weight, Group = "Laminação", Due = new DateOnly(2026, 12, 22), Extra = Extra("Customer", "Aços Müller") },
                new Order { Id = "B", Width = 140, Quantity = 4, MaxCoilWeight = 1000 },
                new Order { Id = "C", Width = 50, Quantity = 4, Group = "Copper" },
            ],
            Locked = [locked],
        };
        var rolling = Piece.Intermediate("Laminação", 300, 1, [Piece.Strip("A", 2), Piece.Intermediate("Copper", 104, 1, [Piece.Strip("C", 2)])]);
        return Sample.Of(job, new Run { Stock = "C-1", Slitter = "Heavy", Count = 2, Remnant = 550, Pieces = [Piece.Strip("B"), rolling] }, locked);
    }

    /// <summary>One run of equal strips, 10 wide.</summary>
    public static Sample Plain(decimal rolls, int across = 2) => Sample.Of(
        new Job
        {
            Stock = [new Stock { Id = "S", Width = 10 * across + 1, Weight = 10 * across + 1 }],
            Orders = [new Order { Id = "A", Width = 10, Quantity = rolls * across }],
        },
        new Run { Stock = "S", Count = rolls, Pieces = [Piece.Strip("A", across)] });

    /// <summary>A fraction of rolls 1,000 long, with one strip across.</summary>
    public static Sample Film(decimal rolls) => Sample.Of(
        new Job
        {
            Units = new Units { Length = "m" },
            Stock = [new Stock { Id = "S", Width = 100, Length = 1000, Divisible = true }],
            Orders = [new Order { Id = "A", Width = 90, Quantity = rolls * 1000, Unit = OrderUnit.Length }],
        },
        new Run { Stock = "S", Count = rolls, Pieces = [Piece.Strip("A")] });

    /// <summary>The text wherever a user can put text.</summary>
    public static Sample Named(string text) => Sample.Of(
        new Job
        {
            Name = text,
            Units = new Units { Width = text },
            Slitters = [new Slitter { Id = text }],
            Groups = [new Group { Id = text }],
            Stock = [new Stock { Id = text, Width = 100, Grade = text, Material = text, Extra = Extra(text, text) }],
            Orders = [new Order { Id = text, Width = 90, Quantity = 1, Group = text, Material = text, Extra = Extra(text, text) }],
        },
        new Run { Stock = text, Slitter = text, Count = 1, Pieces = [Piece.Intermediate(text, 90, 1, [Piece.Strip(text)])] });

    /// <summary>Random runs of up to three phases, and orders for exactly what they make.</summary>
    public static Sample Random(int seed, int runCount)
    {
        var random = new Random(seed);
        List<Order> orders = [];
        Group[] groups = [new() { Id = "first", EdgeTrim = 6, Kerf = 0.5m }, new() { Id = "second", Parent = "first", EdgeTrim = 3 }];
        var stock = Enumerable.Range(1, 3).Select(number => new Stock { Id = $"S{number}", Width = 1000 + 100 * number, Weight = random.Next(5000, 9000) }).ToArray();
        var runs = Enumerable.Range(0, runCount).Select(_ =>
        {
            var (coil, count) = (stock[random.Next(stock.Length)], random.Next(1, 4));
            return new Run { Stock = coil.Id, Count = count, Pieces = Fill(coil.Width - 10, 0, count) };
        }).ToArray();
        return Sample.Of(new Job { FirstCut = new Cut { EdgeTrim = 10 }, Groups = groups, Stock = stock, Orders = orders }, runs);

        List<Piece> Fill(decimal room, int depth, int rolls)
        {
            List<Piece> pieces = [];
            for (var block = 0; block < 2; block++)
            {
                var count = random.Next(1, 3);
                var width = Math.Floor(room / 2 / count) - 1 - random.Next(4) * 0.25m;
                if (depth < groups.Length && width > 150 && random.Next(2) == 0)
                {
                    pieces.Add(Piece.Intermediate(groups[depth].Id, width, count, Fill(width - groups[depth].EdgeTrim, depth + 1, rolls * count)));
                }
                else
                {
                    orders.Add(new Order { Id = $"O{orders.Count + 1}", Width = width, Quantity = rolls * count, Group = depth == 0 ? null : groups[depth - 1].Id });
                    pieces.Add(Piece.Strip(orders[^1].Id, count));
                }
            }

            return pieces;
        }
    }

    public static Dictionary<string, string> Extra(string name, string value) => new() { [name] = value };
}
