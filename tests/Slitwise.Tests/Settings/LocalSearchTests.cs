using Slitwise.Solver.Instance;
using Slitwise.Solver.KnifeSettings;
using Slitwise.Solver.KnifeSettings.Annealing;
using Slitwise.Solver.KnifeSettings.Plans;
using Slitwise.Solver.KnifeSettings.Recombining;
using Slitwise.Solver.KnifeSettings.Swapping;
using Slitwise.Tests.Oracle;
using Slitwise.Tests.Planning;

namespace Slitwise.Tests.Settings;

public class LocalSearchTests
{
    [Fact]
    public void Every_plan_that_a_move_proposes_verifies_and_is_scored_truly()
    {
        var proposed = 0;
        for (var seed = 0; seed < 50; seed++)
        {
            var rules = (TinyJobs.Mix(seed, 6) | TinyRules.SetupCost) & ~(TinyRules.Locked | TinyRules.SurplusCost);
            var job = TinyJobs.Generate(seed, rules);
            if (SetupJobs.AnyPlan(job) is not { } start)
            {
                continue;
            }

            var search = new LocalSearch(start, seed, tradesMaterial: seed % 3 > 0);
            for (var step = 0; step < 40; step++)
            {
                search.Step(100_000, Deadline.Never, found =>
                {
                    var plan = PlanFinisher.Finish(job, Runs.Of(found.Problem, found.Batches), double.NegativeInfinity);
                    Assert.True(plan.IsWhole, job.Name);
                    Assert.Equal((double)plan.Cost, found.Cost, 1e-3);
                    Assert.Equal(PlanFigures.Of(job, plan).KnifeSettings, found.Score.Settings);
                    proposed++;
                });
            }

            Assert.False(start.Score.Beats(search.Best.Score));
        }

        Assert.InRange(proposed, 150, int.MaxValue);
    }

    [Theory]
    [InlineData(Techniques.Cover)]
    [InlineData(Techniques.Schedule)]
    [InlineData(Techniques.Swaps)]
    [InlineData(Techniques.JointAnnealing)]
    public void A_move_alone_finds_planted_long_runs(string name)
    {
        // Three settings of 7, 7 and 5 rolls, scrambled by trading 400 for 150 + 250, 260 + 340 for 600, and 220 + 180 for 400.
        var job = Jobs.Classic(1000, (600, 7), (400, 7), (150, 7), (250, 7), (260, 7), (340, 7), (220, 5), (180, 5), (290, 5), (310, 5));
        int[][] scrambled = [[3, 0, 1], [2, 0, 2, 3], [2, 0, 6, 7], [2, 1, 4, 5], [5, 2, 3, 4, 5], [2, 1, 8, 9], [3, 6, 7, 8, 9]];
        var runs = scrambled.Select(run =>
            new Run { Stock = "roll", Count = run[0], Pieces = [.. run[1..].Select(order => Piece.Strip($"o{order}"))] });
        var plan = Improved(SetupJobs.Scored(SetupJobs.WithSetupCost(job, 0.1m), runs)!, name, untilSettings: 3);
        Assert.Equal((19.0, 3), (plan.Solution.Cost, plan.Score.Settings));
    }

    [Fact]
    public void Annealing_changes_two_cuts_together()
    {
        // Each content fills its slot, and so can change only together with the first cut's setting.
        var group = new Group { Id = "pass", MaxWidth = 60 };
        var job = SetupJobs.WithSetupCost(SetupJobs.InGroup(Jobs.Classic(100, (30, 8), (20, 8)), group), 1);
        Piece[] unequal =
            [Piece.Intermediate("pass", 60, 1, [Piece.Strip("o0", 2)]), Piece.Intermediate("pass", 40, 1, [Piece.Strip("o1", 2)])];
        var start = SetupJobs.Scored(job, [new Run { Stock = "roll", Count = 4, Pieces = unequal }])!;
        var plan = Improved(start, Techniques.JointAnnealing, untilSettings: 2);
        Assert.Equal((3, 2, 4.0), (start.Score.Settings, plan.Score.Settings, plan.Solution.Cost));
    }

    [Fact]
    public void Slots_are_in_balance_exactly_when_each_intermediate_can_have_one()
    {
        int[] limits = [5, 8];
        var job = Jobs.Classic(20, (1, 1), (1, 1));
        job = job with
        {
            Groups = [.. limits.Select((limit, g) => new Group { Id = $"g{g}", MaxWidth = limit })],
            Orders = [.. job.Orders.Select((order, g) => order with { Group = $"g{g}" })],
        };
        var root = ProblemCompiler.Compile(job).Sources[0].Root;
        var catalog = new PieceCatalog([.. root.Tree()]);
        var random = new Random(1);
        var met = 0;
        for (var trial = 0; trial < 500; trial++)
        {
            var slots = Enumerable.Range(0, 4).Select(_ => random.Next(1, 9)).ToList();
            var needs = slots.Select(_ => random.Next(2))
                .Select(group => (Group: group, Width: random.Next(1, limits[group] + 1)))
                .ToList();
            var balance = new SlotBalance(root, catalog);
            slots.ForEach(slot => balance.Propose(slot, balance.RowOf(slot), 1));
            balance.Accept();
            needs.ForEach(need => balance.Propose(need.Width, need.Group, -1));
            var foreseen = balance.Foresee();
            balance.Accept();

            Assert.Equal(foreseen, (balance.Deficit, balance.Excess));
            Assert.Equal(Match(0, slots), balance.IsMet);
            met += balance.IsMet ? 1 : 0;

            bool Match(int n, List<int> free) => n == needs.Count || Enumerable.Range(0, free.Count).Any(s =>
                free[s] >= needs[n].Width && free[s] <= limits[needs[n].Group] && Match(n + 1, [.. free[..s], .. free[(s + 1)..]]));
        }

        Assert.InRange(met, 50, 450);
    }

    private static ScoredPlan Improved(ScoredPlan plan, string technique, int untilSettings)
    {
        var counter = new EffortCounter();
        var random = new Random(1);
        IMove move = technique switch
        {
            Techniques.Cover => new Recombination(new CoverSearch(counter, random), 100_000, counter, random),
            Techniques.Schedule => new Recombination(new ScheduleSearch(counter, random), 100_000, counter, random),
            Techniques.Swaps => new SwapAnnealing(counter, random),
            _ => new JointAnnealing(counter, random),
        };
        while (plan.Score.Settings > untilSettings && counter.Total < EffortCounter.PerSecond)
        {
            var next = move.Propose(plan, new MoveLimits(false, 10_000_000, Deadline.Never));
            plan = next is null || plan.Score.Improves(next.Score) ? plan : next;
        }

        return plan;
    }
}
