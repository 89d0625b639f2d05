using Slitwise.Solver.Instance;
using Slitwise.Solver.Pricing;
using Slitwise.Tests.Oracle;
using Slitwise.Tests.Planning;

namespace Slitwise.Tests.Knapsacks;

public class KnapsackTests
{
    [Fact]
    public void The_surveys_second_table_gives_190()
    {
        Group Rolling(string id) => new() { Id = id, MinWidth = 10, MaxWidth = 15, Pad = false };
        Order Strip(string id, int width, int value, string group) => new() { Id = id, Width = width, Value = value, Quantity = 1, AnySurplus = true, Group = group };
        var plan = Planner.Knapsack(new Job
        {
            Groups = [Rolling("light"), Rolling("heavy")],
            Stock = [new Stock { Id = "coil", Width = 30 }],
            Orders = [Strip("1", 6, 31, "light"), Strip("2", 10, 17, "light"), Strip("3", 11, 65, "heavy"), Strip("4", 4, 30, "heavy")],
        });
        Assert.Equal((PlanStatus.Optimal, 190m), (plan.Status, plan.Value));
    }

    [Theory]
    [InlineData(0, 40)]
    [InlineData(70, 1)]
    [InlineData(98, 1)]
    [InlineData(183, 1)]
    public void Mixed_rules_give_the_value_of_brute_force(int first, int count)
    {
        for (var seed = first; seed < first + count; seed++)
        {
            var job = TinyJobs.Generate(seed, TinyJobs.Mix(seed, 5) & ~TinyRules.SetupCost);
            var plan = Planner.Knapsack(job, Jobs.Patient);
            Assert.True(plan.Status == PlanStatus.Optimal && Math.Abs(plan.Value - BruteForce.BestKnapsack(job)) < 1e-6m, job.Name);
        }
    }

    [Fact]
    public void A_fine_grid_gives_the_best_of_all_subsets()
    {
        for (var seed = 0; seed < 20; seed++)
        {
            var random = new Random(seed);
            var widths = Enumerable.Range(0, 12).Select(_ => random.Next(10_000_000, 40_000_000) / 100_000m).ToArray();
            var job = Jobs.Classic(1480, [.. widths.Select(width => (width, 1))]) with { FirstCut = new Cut { MaxPieces = 6 } };
            var best = Enumerable.Range(0, 1 << widths.Length).Where(set => int.PopCount(set) <= 6)
                .Select(set => widths.Where((_, i) => (set >> i & 1) == 1).Sum()).Where(sum => sum <= 1480).Max();
            Assert.Equal(best, Planner.Knapsack(job, Jobs.Patient).Value);
        }
    }

    [Fact]
    public void Listed_assortments_are_worth_what_a_search_of_every_arrangement_finds()
    {
        for (var seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            Group[] groups = [.. Enumerable.Range(0, 2).Select(g => new Group
            {
                Id = $"g{g}", MinWidth = random.Next(250), MaxWidth = random.Next(300, 500), EdgeTrim = random.Next(12), Kerf = random.Next(3), MaxPieces = random.Next(2, 7), Cost = random.Next(40),
            })];
            var job = new Job
            {
                FirstCut = new Cut { EdgeTrim = 12, Kerf = random.Next(3), MaxPieces = random.Next(3, 9), MaxIntermediates = random.Next(2, 6) },
                Groups = groups,
                Stock = [new Stock { Id = "coil", Width = 1100, TrimCost = seed % 2 }],
                Orders = [.. Enumerable.Range(0, 7).Select(o => new Order { Id = $"o{o}", Width = seed % 3 == 0 ? random.Next(6000, 22000) / 100m : random.Next(60, 220), Quantity = 99, Group = o < 6 ? $"g{o % 2}" : null })],
            };
            var (source, prices) = (ProblemCompiler.Compile(job).Sources[0], new Prices(7, 2));
            for (var d = 0; d < 7; d++)
            {
                (prices.Most[d], prices.PerUnit[d]) = (random.Next(5), (double)job.Orders[d].Width * (0.8 + (0.4 * random.NextDouble())));
            }

            Assert.All(source.Root.Children, group => Assert.NotNull(new Assortments().Of(source.Root, group)));
            Assert.Equal(Best(tightly: false), Best(tightly: true), 1e-5);

            double Best(bool tightly)
            {
                var knapsack = new Knapsack(new EffortCounter());
                prices.PacksTightly = tightly;
                knapsack.Load(source, prices);
                return knapsack.Best(0, long.MaxValue / 4, Deadline.Never).Value;
            }
        }
    }

    [Fact]
    public unsafe void The_vector_kernels_agree_with_the_portable_ones()
    {
        var random = new Random(1);
        for (var round = 0; round < 500; round++)
        {
            var (shift, count, value, rising) = (random.Next(20), random.Next(70), random.NextDouble() - 0.3, round % 2 == 0);
            shift += rising ? Kernel.Lanes : 0;
            var vector = Enumerable.Range(0, shift + count + 1).Select(_ => random.Next(5) == 0 ? double.NegativeInfinity : random.NextDouble()).ToArray();
            var scalar = vector.ToArray();
            fixed (double* v = vector, s = scalar)
            {
                if (rising)
                {
                    Kernel.Rising(v + shift, v, count, value);
                    Kernel.RisingScalar(s + shift, s, count, value);
                }
                else
                {
                    Kernel.Falling(v + shift, v + shift, v, count, value);
                    Kernel.FallingScalar(s + shift, s + shift, s, count, value);
                }
            }

            Assert.Equal(scalar, vector);
        }
    }
}
