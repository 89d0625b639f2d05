namespace Slitwise.Tests.Daily;

/// <summary>
/// A week in which the floor cuts and weighs at random. The test keeps its own books from the scale's readings, and each evening
/// they must agree with the job that is carried over.
/// </summary>
public class SimulatedWeekTests
{
    private const int Days = 5;
    private const int Precision = 1;

    private readonly Dictionary<string, decimal> ordered = [];
    private readonly Dictionary<string, decimal> delivered = [];
    private readonly Dictionary<string, string> printed = [];
    private readonly HashSet<string> weighed = [];
    private Random random = new(0);
    private decimal scrap;

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 12)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Every_kilogram_is_in_stock_delivered_or_scrapped_and_no_label_changes_its_meaning(int seed)
    {
        random = new(seed);
        var coils = Enumerable.Range(1, 12).Select(i => Yard.Coil($"C{i}") with { Weight = random.Next(7000, 12_000) });
        var job = Yard.Job with
        {
            Groups = [.. Yard.Job.Groups, new() { Id = "plating", Parent = "rolling", EdgeTrim = 4 }],
            Stock = [.. coils, Yard.Coil("S") with { Available = 9 }],
            Orders = [],
        };
        var bought = WeightOf(job);
        Plan? plan = null;
        var waited = 0;
        for (var day = 1; day <= Days; day++)
        {
            job = job with { Orders = [.. job.Orders, .. NewOrders(day)] };
            plan = Extend(job, plan);
            foreach (var (label, meaning) in Yard.Labels(job, plan))
            {
                Assert.Equal(meaning, printed.GetValueOrDefault(label, meaning));
                printed[label] = meaning;
            }

            var record = Work(job, plan).ToRecord();
            var damaged = job.Stock[random.Next(job.Stock.Count)];
            var evening = job with { Stock = [.. job.Stock.Select(stock => stock with { Hold = stock == damaged })] };
            var next = NextDay.Start(evening, CutProgress.Of(job, plan, record));
            job = next.Job;
            plan = next.Plan;
            waited += next.Waiting.Count;

            Assert.Equal(bought, WeightOf(job) + delivered.Values.Sum() + scrap, Precision);
            foreach (var (id, quantity) in ordered)
            {
                var open = job.Orders.SingleOrDefault(order => order.Id == id);
                var made = delivered.GetValueOrDefault(id);
                Assert.Equal(made, open?.Made ?? job.Carried!.MetOrders[id], Precision);
                Assert.Equal(Math.Max(0, quantity - made), open?.Quantity ?? 0, Precision);
            }
        }

        Assert.True(waited > 0 && delivered.Count > 0, "The week had nothing to carry over.");
    }

    private static decimal WeightOf(Job job) => job.Stock.Sum(stock => stock.Weight!.Value * stock.Available!.Value);

    /// <summary>The standing runs, and a run on the first free stock for each order that they leave short.</summary>
    private static Plan Extend(Job job, Plan? standing)
    {
        var runs = standing?.Runs.ToList() ?? [];
        foreach (var shortfall in Plans.FromRuns(job, runs).Shortfalls)
        {
            var order = job.Orders.Single(order => order.Id == shortfall.Order);
            var piece = Piece.Strip(order.Id, 2);
            var width = 2 * order.Width;
            for (var group = order.Group; group is not null; group = job.Groups.Single(each => each.Id == group).Parent)
            {
                width += 10;
                piece = Piece.Intermediate(group, width, 1, [piece]);
            }

            // From the end, so that remnants and the stock of several rolls are used first.
            decimal Free(Stock stock) => stock.Available!.Value - runs.Where(run => run.Stock == stock.Id).Sum(run => run.Count);
            if (job.Stock.LastOrDefault(stock => stock is { Hold: false, Group: null } && stock.Width >= width + 10
                && Free(stock) > 0) is { } chosen)
            {
                var rest = chosen.Width - width - 10;
                var rolls = Math.Min(3, Free(chosen));
                runs.Add(new() { Stock = chosen.Id, Count = rolls, Pieces = [piece], Remnant = rest >= 100 ? rest : null });
            }
        }

        var plan = Plans.FromRuns(job, runs);
        Assert.Empty(Verifier.Check(job, plan));
        return standing is null ? RunNumbers.Settled(job, plan) : RunNumbers.After(job, plan, standing);
    }

    private IEnumerable<Order> NewOrders(int day)
    {
        foreach (var group in new[] { null, "rolling", "plating" })
        {
            var id = $"{day}-{group}";
            ordered[id] = random.Next(2000, 9000);
            yield return new() { Id = id, Width = random.Next(60, 150), Unit = OrderUnit.Weight, Quantity = ordered[id], Group = group };
        }
    }

    private CutProgress Work(Job job, Plan plan)
    {
        var progress = CutProgress.Of(job, plan);
        foreach (var run in PlanLayout.Of(job, plan).Runs)
        {
            foreach (var roll in Enumerable.Range(run.Run.FirstRoll, (int)run.Run.Count).Where(_ => random.Next(3) > 0))
            {
                Slit(progress, run.Roll, roll, run.Stock.Weight!.Value);
            }
        }

        return progress;
    }

    /// <summary>
    /// Weighs every piece that comes off, a little off its share. Now and then one is spoilt, or an intermediate slit at once.
    /// </summary>
    private void Slit(CutProgress progress, RollLayout slit, int roll, decimal loaded)
    {
        scrap += loaded;
        foreach (var piece in slit.Pieces)
        {
            var label = $"{piece.Label}/{roll}";
            var weight = random.Next(20) == 0 ? 0 : decimal.Round(loaded * piece.Width / slit.Width * random.Next(970, 1005) / 1000, 1);
            Assert.True(weighed.Add(label), $"{label} was made twice.");
            progress.Weigh(label, weight);
            scrap -= weight;
            if (piece.Order is { } order)
            {
                delivered[order.Id] = delivered.GetValueOrDefault(order.Id) + weight;
            }
            else if (piece.Inside is { } inside && weight > 0 && random.Next(3) == 0)
            {
                Slit(progress, inside, roll, weight);
            }
        }
    }
}
