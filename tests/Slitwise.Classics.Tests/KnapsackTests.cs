using Slitwise.Classics.Common;
using Slitwise.Classics.Hoto;

namespace Slitwise.Classics.Tests;

public class KnapsackTests
{
    public static TheoryData<string> Restricted =>
        [.. Methods.Knapsack.Skip(1).Where(m => m.Takes.HasFlag(JobFeatures.OrderLimits)).Select(m => m.Name)];

    [Theory]
    [InlineData("homogeneous", 180)]
    [InlineData("hoto", 190)]
    [InlineData("k-best", 190)]
    [InlineData("decomposition", 190)]
    [InlineData("column-generation", 190)]
    [InlineData("best-compartment", 190)]
    [InlineData("zak", 190)]
    [InlineData("branch-and-bound", 185)] // 11+4 may not be repeated, so 4+4+4 lies beside it.
    [InlineData("hoto-restricted", 185)]
    public void Table_2_of_the_survey(string method, decimal value) => Assert.Equal(value, Jobs.Table2.Fill(method).Value);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Hoto_is_exact(bool nested)
    {
        foreach (var job in Enumerable.Range(0, 300).Select(seed => Jobs.Random(seed, nested, unlimited: true)))
        {
            var plan = job.Fill("hoto");
            Assert.Equal((PlanStatus.Optimal, BruteForce.BestValue(job)), (plan.Status, plan.Value));
        }
    }

    [Fact]
    public void Hoto_bounds_encloses_the_optimum_and_closes_on_it_with_more_rounds()
    {
        foreach (var job in Enumerable.Range(0, 300).Select(seed => Jobs.Random(seed, unlimited: true)))
        {
            var best = BruteForce.BestValue(job);
            var once = job.Fill("hoto-bounds");
            Assert.InRange(best, once.Value, once.UpperBound + 1e-6m);
            Assert.Equal(best, job.Fill("hoto-bounds", ("rounds", 1000)).Value);
        }
    }

    [Fact]
    public void A_bound_takes_the_best_strip_whole_and_the_rest_at_the_next_rate()
    {
        var sack = Sack.Of(new Shop(Jobs.Table2));
        var atFifteen = BoundedCompartments.Bounds(sack, sack.Shop.Groups[1]).Single(offer => offer.Part.Width == 15);
        Assert.Equal((3 * 30) + (3 * 65 / 11.0), atFifteen.Value, 9);
    }

    [Theory]
    [MemberData(nameof(Restricted))]
    public void The_optimum_lies_between_value_and_bound(string method)
    {
        var matched = 0;
        foreach (var job in Enumerable.Range(0, 300).Select(seed => Jobs.Random(seed)))
        {
            var best = BruteForce.BestValue(job);
            var plan = job.Fill(method);
            Assert.InRange(best, plan.Value, plan.UpperBound + 1e-6m);
            matched += plan.Value == best ? 1 : 0;
        }

        Assert.True(matched > 200, $"{matched} optimal");
    }

    [Fact]
    public void K_best_is_exact_once_it_lists_every_intermediate() => Assert.All(
        Enumerable.Range(0, 300).Select(seed => Jobs.Random(seed)),
        job => Assert.Equal(BruteForce.BestValue(job), job.Fill("k-best", ("k", 1000)).Value));

    [Fact]
    public void Decomposition_leaves_idle_the_width_that_best_compartment_fills()
    {
        var job = new Job { Groups = [new() { Id = "g", MaxWidth = 40 }], Stock = [Jobs.Roll(100)], Orders = [Jobs.Any("a", 10, 10, "g")] };
        Assert.Equal((80, 100), (job.Fill("decomposition").Value, job.Fill("best-compartment").Value));
    }

    [Fact]
    public void Branch_and_bound_takes_two_contents_of_one_width_and_hoto_restricted_only_the_better()
    {
        var job = new Job
        {
            Groups = [new() { Id = "g", MaxPieces = 1 }],
            Stock = [Jobs.Roll(30)],
            Orders = [Jobs.Any("a", 10, 9, "g"), Jobs.Any("b", 10, 8, "g")],
        };
        Assert.Equal((17, 9), (job.Fill("branch-and-bound").Value, job.Fill("hoto-restricted").Value));
    }

    [Fact]
    public void The_k_best_loads_are_the_first_k_of_all_loads()
    {
        foreach (var seed in Enumerable.Range(0, 20))
        {
            var random = new Random(seed);
            var orders = Enumerable.Range(0, 9)
                .Select(i => (Width: random.Next(5, 25), Most: random.Next(1, 4)))
                .Select(o => (o.Width, o.Most, Value: (10 * o.Width) + random.Next(5)))
                .ToList();
            var sack = Sack.Of(new Shop(new Job
            {
                FirstCut = new() { MaxPieces = 7 },
                Stock = [Jobs.Roll(100)],
                Orders = [.. orders.Select((o, i) => Jobs.Pieces($"o{i}", o.Width, o.Most) with { Value = o.Value })],
            }));
            IEnumerable<(int Width, int Pieces, int Value)> all = [(0, 0, 0)];
            all = orders.Aggregate(
                all,
                (loads, o) => loads.SelectMany(
                    l => Enumerable.Range(0, o.Most + 1).Select(n => (l.Width + (n * o.Width), l.Pieces + n, l.Value + (n * o.Value)))));

            var found = new BoundedKnapsack(sack, sack.Strips(sack.Shop.FirstCut), sack.Room).Best(25, Deadline.Never);
            Assert.Equal(
                all.Where(l => l.Width <= 100 && l.Pieces <= 7).Select(l => (double)l.Value).OrderDescending().Take(25),
                found.Select(load => load.Value));
        }
    }

    [Fact]
    public void The_equality_knapsack_knows_which_widths_can_be_met_exactly()
    {
        var sack = Sack.Of(new Shop(Jobs.Table2));
        var heavy = sack.Shop.Groups[1];
        var table = new EqualityKnapsack(sack.Strips(heavy), sack.RoomOf(heavy), everyWidth: true, Deadline.Never);
        var reached = Enumerable.Range(1, 15)
            .Select(width => (width, table.ValueOf(table.Exactly(width))))
            .Where(at => double.IsFinite(at.Item2));
        Assert.Equal([(4, 30.0), (8, 60), (11, 65), (12, 90), (15, 95)], reached);
    }
}
