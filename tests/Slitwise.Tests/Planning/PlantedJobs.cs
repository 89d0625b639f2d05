namespace Slitwise.Tests.Planning;

/// <summary>Jobs too large for brute force, each built around a plan that keeps its rules.</summary>
internal static class PlantedJobs
{
    public static (Job Job, List<Run> Runs) Generate(int seed)
    {
        var random = new Random(seed);
        var minRun = random.Next(3) == 0 ? 2 : 0;
        var inKg = random.Next(2) == 0;
        var grouped = random.Next(2) == 0;
        decimal[] widths = [.. Enumerable.Range(0, random.Next(10, 16)).Select(_ => random.Next(120, 560) / 2m)];
        var made = new decimal[widths.Length];
        var stock = new List<Stock>();
        var runs = new List<Run>();
        var mostTrim = 0m;
        for (var r = 0; r < 6; r++)
        {
            var count = Math.Max(minRun, random.Next(1, 3));
            var roll = new Stock
            {
                Id = $"s{r}",
                Width = 1000 + (100 * random.Next(3)),
                Weight = random.Next(50, 110) * 100,
                Available = count,
            };
            var pieces = new List<Piece>();
            var room = roll.Width - 10;
            for (var tries = 0; tries < 30; tries++)
            {
                var o = random.Next(widths.Length);
                var piece = grouped && o % 3 == 0
                    ? Piece.Intermediate("g", widths[o] + 6, 1, [Piece.Strip($"o{o}")])
                    : Piece.Strip($"o{o}");
                if ((piece.Width ?? widths[o]) <= room)
                {
                    room -= piece.Width ?? widths[o];
                    made[o] += count * (inKg ? roll.Weight!.Value * widths[o] / roll.Width : 1);
                    pieces.Add(piece);
                }
            }

            mostTrim = Math.Max(mostTrim, room + 10);
            stock.AddRange(roll, roll with { Id = $"spare{r}", Weight = random.Next(50, 110) * 100 });
            runs.Add(new Run { Stock = roll.Id, Count = count, Pieces = pieces });
        }

        var job = new Job
        {
            MinRun = minRun,
            FirstCut = new Cut
            {
                EdgeTrim = 10,
                MaxTrim = random.Next(2) == 0 ? mostTrim : null,
                SetupCost = random.Next(4) == 0 ? 200 : 0,
            },
            Remnants = random.Next(3) == 0 ? new RemnantRule { MinWidth = 300, Value = 0.8m } : null,
            Groups = grouped ? [new Group { Id = "g", EdgeTrim = 6, MaxWidth = 500, Cost = 40 }] : [],
            Stock = stock,
            Orders = [.. Enumerable.Range(0, widths.Length).Where(o => made[o] > 0).Select(o => new Order
            {
                Id = $"o{o}",
                Width = widths[o],
                Unit = inKg ? OrderUnit.Weight : OrderUnit.Pieces,
                Quantity = Math.Floor(made[o]),
                Max = Math.Ceiling(made[o] * 1.15m),
                Group = grouped && o % 3 == 0 ? "g" : null,
            })],
        };
        return (job, runs);
    }
}
