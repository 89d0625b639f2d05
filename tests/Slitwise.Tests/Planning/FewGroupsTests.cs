using Slitwise.Solver.BranchAndPrice;
using Slitwise.Solver.ColumnGeneration;
using Slitwise.Solver.Decomposition;
using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Instance;
using Slitwise.Solver.Pricing;

namespace Slitwise.Tests.Planning;

/// <summary>Jobs of single strips in a few groups, against a search of all ways to part the strips.</summary>
public class FewGroupsTests
{
    private const int Seeds = 40;

    [Fact]
    public void Splitting_into_clusters_alone_finds_and_proves_the_optimum()
    {
        for (var seed = 0; seed < Seeds; seed++)
        {
            var job = Generate(seed);
            var (problem, optimum) = (ProblemCompiler.Compile(job), Optimum(job));
            using var incumbent = new Incumbent(problem, Deadline.Never);
            var apart = job.Orders.Select(order => new Run
            {
                Stock = "wide",
                Count = 1,
                Pieces = [new Piece { Group = order.Group, Width = order.Width + GroupOf(job, order).EdgeTrim, Count = 1, Pieces = [Piece.Strip(order.Id, 1)] }],
            });
            Assert.True(incumbent.Offer(Solution.Of(problem, Runs.ToBatches(problem, [.. apart]))));

            using var clusterWorker = new ClusterWorker(incumbent, new(new Clusters(incumbent, Families.Of(problem)!)), new EffortCounter(), new Random(seed));
            while (!clusterWorker.IsDone && !incumbent.Closed)
            {
                _ = clusterWorker.Step().Count();
            }

            Assert.Equal((seed, optimum, optimum), (seed, Math.Round(incumbent.Best!.Cost, 6), Math.Round(incumbent.Bound, 6)));
        }
    }

    [Fact]
    public void Fill_cuts_raise_some_relaxations_and_none_past_the_optimum()
    {
        var raised = 0;
        for (var seed = 0; seed < Seeds; seed++)
        {
            var job = Generate(seed);
            var (problem, counter) = (ProblemCompiler.Compile(job), new EffortCounter());
            using var relaxation = new ColumnGenerator(problem, new RowExpressions(problem), new Knapsack(counter), counter);
            relaxation.Solve(exact: true, Deadline.Never);
            var (plain, cuts) = (relaxation.Bound, new FillCuts(problem));
            while (cuts.Add(relaxation.Master) > 0)
            {
                relaxation.MoveTo(relaxation.Master.Node);
                Assert.Equal(RelaxationStatus.Solved, relaxation.Solve(exact: true, Deadline.Never));
            }

            Assert.InRange(relaxation.Bound, plain - 1e-4, Optimum(job) + 1e-9);
            raised += relaxation.Bound > plain + 1e-3 ? 1 : 0;
        }

        Assert.NotEqual(0, raised);
    }

    [Fact]
    public void A_knapsack_that_rewards_full_intermediates_gives_the_best_of_all_subsets()
    {
        for (var seed = 0; seed < Seeds; seed++)
        {
            var (job, random) = (Generate(seed), new Random(seed));
            var source = ProblemCompiler.Compile(job).Sources.MaxBy(each => each.Width)!;
            var prices = new Prices(job.Orders.Count, job.Groups.Count) { CostWeight = 0 };
            Array.Fill(prices.Most, 1);
            for (var d = 0; d < job.Orders.Count; d++)
            {
                prices.PerUnit[d] = random.Next(3) == 0 ? 0 : random.NextDouble() - 0.1;
            }

            foreach (var stage in source.Root.Children.Where(child => child.Mergeable))
            {
                prices.PerIntermediate[stage.Group] = -random.NextDouble();
                prices.PerFill[stage.Group] = new FillReward(source.Width * random.Next(20, 90) / 100, random.Next(3) * random.NextDouble());
            }

            var best = Enumerable.Range(0, 1 << job.Orders.Count).Where(set => Need(job, set) <= job.Stock[0].Width).Max(set =>
                Strips(job, set).Sum(d => prices.PerUnit[d]) + Strips(job, set).GroupBy(d => int.Parse(job.Orders[d].Group!, null)).Sum(same =>
                {
                    var (fill, span) = (prices.PerFill[same.Key], (double)same.Sum(d => job.Orders[d].Width + job.Groups[same.Key].Kerf) * 1e5);
                    return prices.PerIntermediate[same.Key] + (fill.Reward > 0 ? fill.Reward * Math.Min(1, span / fill.Span) : 0);
                }));
            var knapsack = new Knapsack(new EffortCounter());
            knapsack.Load(source, prices);
            var filling = knapsack.Best(0, long.MaxValue / 4, Deadline.Never);
            Assert.Equal(best, filling.Value, 1e-7);
            Assert.Equal(best, filling.Upper, 1e-7);
        }
    }

    private static Job Generate(int seed)
    {
        var random = new Random(seed);
        var (count, kerf, step) = (random.Next(2, 5), random.Next(3), seed % 3 == 0 ? 0.001m : 1);
        Group[] groups = [.. Enumerable.Range(0, count).Select(g => new Group { Id = $"{g}", EdgeTrim = random.Next(3, 20), Kerf = kerf, Cost = seed % 4 == 0 ? 0 : random.Next(1, 6) })];
        Stock[] stock = [new Stock { Id = "wide", Width = 100, Cost = 10 }, new Stock { Id = "narrow", Width = 80, Cost = 9 }];
        return new Job
        {
            FirstCut = new Cut { Kerf = random.Next(3), EdgeTrim = random.Next(3), MaxIntermediates = seed % 5 == 0 ? 2 : null },
            Groups = groups,
            Stock = seed % 7 == 0 ? stock : stock[..1],
            Orders = [.. Enumerable.Range(0, 12).Select(o => new Order { Id = $"o{o}", Width = step * random.Next((int)(10 / step), (int)(42 / step)), Quantity = 1, Group = $"{o % count}" })],
        };
    }

    private static Group GroupOf(Job job, Order order) => job.Groups.First(group => group.Id == order.Group);

    private static IEnumerable<int> Strips(Job job, int set) => Enumerable.Range(0, job.Orders.Count).Where(d => (set >> d & 1) == 1);

    private static decimal Need(Job job, int set)
    {
        var groups = Strips(job, set).Select(d => job.Orders[d]).GroupBy(order => GroupOf(job, order)).ToList();
        return groups.Count > job.FirstCut.MaxIntermediates ? decimal.MaxValue
            : job.FirstCut.EdgeTrim - job.FirstCut.Kerf + groups.Sum(same => job.FirstCut.Kerf + same.Key.EdgeTrim - same.Key.Kerf + same.Sum(order => order.Width + same.Key.Kerf));
    }

    private static double Optimum(Job job)
    {
        var (roll, best) = (new double[1 << job.Orders.Count], new double[1 << job.Orders.Count]);
        for (var set = 1; set < best.Length; set++)
        {
            var need = Need(job, set);
            roll[set] = job.Stock.Min(stock => need <= stock.Width ? (double)stock.Cost!.Value : double.PositiveInfinity)
                + (double)Strips(job, set).Select(d => GroupOf(job, job.Orders[d])).Distinct().Sum(group => group.Cost);
            best[set] = double.PositiveInfinity;
            for (var part = set; part > 0; part = (part - 1) & set)
            {
                best[set] = Math.Min(best[set], roll[part] + best[set ^ part]);
            }
        }

        return best[^1];
    }
}
