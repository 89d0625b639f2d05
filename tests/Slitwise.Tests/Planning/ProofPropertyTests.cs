namespace Slitwise.Tests.Planning;

/// <summary>What must hold of any bound and any proof, however far the search got in its moment.</summary>
public class ProofPropertyTests
{
    private const decimal Noise = 1e-5m;

    [Theory]
    [InlineData(0, 1)]
    [InlineData(4, 2)]
    public void A_planted_plan_and_the_plans_of_like_jobs_contradict_no_bound(int firstSeed, int threads)
    {
        for (var seed = firstSeed; seed < firstSeed + 4; seed++)
        {
            var (job, runs) = PlantedJobs.Generate(seed);
            var planted = Plans.FromRuns(job, runs);
            Assert.Equal((true, 0), (planted.IsWhole, Verifier.Check(job, planted).Count));

            const decimal Factor = 1000;
            var options = new SolveOptions { TimeLimit = TimeSpan.FromSeconds(0.2), Threads = threads, Seed = seed };
            List<(Plan Plan, decimal Scale)> same =
            [
                (planted, 1),
                (Planner.Solve(job, options), 1),
                (Planner.Solve(Shuffled(job, new Random(seed)), options), 1),
                (Planner.Solve(Rescaled(job, Factor), options), Factor),
            ];
            var relaxed = Planner.Solve(job with { MinRun = 0, FirstCut = job.FirstCut with { MaxTrim = null } }, options);

            var best = same.Where(each => each.Plan.IsWhole).Min(each => each.Plan.Cost / each.Scale);
            Assert.All(same.Append((Plan: relaxed, Scale: 1)), each =>
            {
                Assert.NotEqual(PlanStatus.Infeasible, each.Plan.Status);
                Assert.True(each.Plan.LowerBound / each.Scale <= best * (1 + Noise), $"seed {seed}: {each.Plan.LowerBound} against {best}");
            });
        }
    }

    private static Job Shuffled(Job job, Random random) =>
        job with { Orders = [.. job.Orders.OrderBy(_ => random.Next())], Stock = [.. job.Stock.OrderBy(_ => random.Next())] };

    private static Job Rescaled(Job job, decimal factor) => job with
    {
        FirstCut = job.FirstCut with { SetupCost = job.FirstCut.SetupCost * factor },
        Groups = [.. job.Groups.Select(group => group with { Cost = group.Cost * factor })],
        Stock = [.. job.Stock.Select(stock => stock with { Cost = stock.Weight * factor })],
    };
}
