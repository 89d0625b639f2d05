using Slitwise.Solver.Instance;
using Slitwise.Solver.KnifeSettings;
using Slitwise.Solver.KnifeSettings.Recombining;
using Slitwise.Solver.KnifeSettings.Swapping;
using Slitwise.Tests.Oracle;
using Slitwise.Tests.Planning;

namespace Slitwise.Tests.Settings;

public class WalkTests
{
    [Fact]
    public void Every_draft_that_a_move_proposes_verifies_and_is_scored_truly()
    {
        var proposed = 0;
        for (var seed = 0; seed < 60; seed++)
        {
            var job = TinyJobs.Generate(seed, (TinyJobs.Mix(seed, 6) | TinyRules.SetupCost) & ~(TinyRules.Locked | TinyRules.SurplusCost));
            var plain = job with { FirstCut = job.FirstCut with { SetupCost = 0 }, Slitters = [.. job.Slitters.Select(slitter => slitter with { SetupCost = 0 })], Groups = [.. job.Groups.Select(group => group with { SetupCost = 0 })] };
            var problem = ProblemCompiler.Compile(job);

            // Any plan will do as a start, so no proof is waited for.
            var any = Planner.Solve(plain, Jobs.Patient with { TimeLimit = TimeSpan.FromSeconds(0.5) });
            if (Draft.Of(problem, Runs.ToBatches(problem, any.Runs)) is not { } start)
            {
                continue;
            }

            var walk = new Walk(start, seed);
            for (var step = 0; step < 60; step++)
            {
                walk.Step(100_000, Deadline.Never);
                if (walk.Proposed is { } draft)
                {
                    var plan = PlanFinisher.Finish(job, Runs.Of(problem, draft.Batches), double.NegativeInfinity);
                    Assert.True(plan.IsWhole, job.Name);
                    Assert.Equal((double)plan.Cost, draft.Score.Total, 1e-3);
                    Assert.Equal(PlanFigures.Of(job, plan).KnifeSettings, draft.Score.Settings);
                    proposed++;
                }
            }

            Assert.False(start.Score.Beats(walk.Best.Score));
        }

        Assert.InRange(proposed, 200, int.MaxValue);
    }

    [Theory]
    [InlineData("cover")]
    [InlineData("schedule")]
    [InlineData("cooling")]
    public void A_move_alone_finds_planted_long_runs(string name)
    {
        // Three settings of 7, 7 and 5 rolls, scrambled by trading 400 for 150 + 250, 260 + 340 for 600, and 220 + 180 for 400.
        var job = Jobs.Classic(1000, (600, 7), (400, 7), (150, 7), (250, 7), (260, 7), (340, 7), (220, 5), (180, 5), (290, 5), (310, 5));
        int[][] scrambled = [[3, 0, 1], [2, 0, 2, 3], [2, 0, 6, 7], [2, 1, 4, 5], [5, 2, 3, 4, 5], [2, 1, 8, 9], [3, 6, 7, 8, 9]];
        var problem = ProblemCompiler.Compile(job);
        var draft = Draft.Of(problem, Runs.ToBatches(problem, scrambled.Select(run => new Run { Stock = "roll", Count = run[0], Pieces = [.. run[1..].Select(order => Piece.Strip($"o{order}"))] })))!;
        var (counter, random) = (new EffortCounter(), new Random(1));
        IMove move = name == "cooling" ? new Cooling(counter, random)
            : new Recombination(name == "cover" ? new CoverSearch(counter, random) : new ScheduleSearch(counter, random), 100_000, counter, random);
        while (draft.Score.Settings > 3 && counter.Total < EffortCounter.PerSecond / 5)
        {
            draft = move.Propose(draft, new Leeway(false, 1_000_000, Deadline.Never)) ?? draft;
        }

        Assert.Equal((19.0, 3), (draft.Solution.Cost, draft.Score.Settings));
    }
}
