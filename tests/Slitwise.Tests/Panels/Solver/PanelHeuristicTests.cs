using Slitwise.Panels;
using Slitwise.Panels.Solver;

namespace Slitwise.Tests.Panels;

/// <summary>Runs each heuristic for a fixed number of steps on jobs that mix every rule, and has the verifier judge each plan.</summary>
public class PanelHeuristicTests
{
    private const int Seeds = 16;

    [Fact]
    public void Ruin_and_recreate_keeps_every_rule_and_beats_first_fit() =>
        AssertImproves(context => new RuinAndRecreate(context, new EffortCounter(), seed: 1).Steps().Take(15));

    [Fact]
    public void Dives_keep_every_rule_and_beat_first_fit() => AssertImproves(context =>
    {
        var root = new BranchAndPrice(context, new EffortCounter(), new Random(1)).Steps().TakeWhile(_ => !context.HasRootEnded);
        return root.Concat(new DivingSearch(context, new EffortCounter(), new Random(1)).Steps(firstRound: 0).Take(200));
    });

    [Fact]
    public void Ties_are_ranked_by_the_cuts_and_the_offcut_that_the_figures_report()
    {
        for (var seed = 0; seed < 100; seed++)
        {
            var (job, instance, runs) = FirstPlan(seed);
            var rank = TieRank.Of(job.Saw, runs);
            var figures = PanelFigures.Of(job, RunTranslator.ToRuns(instance, runs));

            Assert.Equal(figures.CutCount, rank.Cuts);
            Assert.Equal((double)(figures.LargestOffcut?.Area ?? 0), rank.Offcut / Ticks.PerUnit / Ticks.PerUnit, tolerance: 1e-6);
        }
    }

    [Fact]
    public void Breaking_ties_keeps_every_rule_and_never_worsens_a_plan()
    {
        var patternsSaved = 0;
        for (var seed = 0; seed < Seeds; seed++)
        {
            var (job, instance, runs) = FirstPlan(seed);
            var start = PanelSolution.Of(instance, runs)!;
            var ties = new TieBreaker(instance, start.Runs, new EffortCounter(), seed);
            _ = ties.Steps(Deadline.Never).Take(60).Count();

            var cost = ties.Runs.Sum(run => run.Count * run.Of.Cost);
            Assert.Empty(PanelVerifier.CheckRuns(job, RunTranslator.ToRuns(instance, ties.Runs)));
            Assert.NotNull(PanelSolution.Of(instance, ties.Runs));
            var ranksWorse = TieRank.Of(job.Saw, start.Runs).IsBetterThan(TieRank.Of(job.Saw, ties.Runs));
            Assert.True(cost < start.Cost || (cost == start.Cost && !ranksWorse));
            patternsSaved += start.Runs.Count - ties.Runs.Count;
        }

        Assert.True(patternsSaved > Seeds, $"only {patternsSaved} patterns were saved");
    }

    private static (PanelJob Job, PanelInstance Instance, List<Lot<SheetPattern>> Runs) FirstPlan(int seed)
    {
        var job = RandomPanelJobs.Medium(seed);
        job = job with { Sheets = [job.Sheets[0] with { Available = null }, .. job.Sheets.Skip(1).Take(1)] };
        var compiler = new InstanceCompiler(job, job.Sheets);
        var fitting = new InstanceCompiler(job, [job.Sheets[0]]).LeastCost(job.Parts.Select(part => (part, part.Least))).Items;
        var instance = compiler.LeastCost(fitting.Where(item => item.Part.Material is null).Select(item => (item.Part, item.Demand)));
        return (job, instance, new FirstFit(instance, new EffortCounter()).Complete([], Deadline.Never));
    }

    private static void AssertImproves(Func<SearchContext, IEnumerable<bool>> steps)
    {
        var improved = 0;
        for (var seed = 0; seed < Seeds; seed++)
        {
            var (job, instance, runs) = FirstPlan(seed);
            using var context = new SearchContext(instance, runs, Deadline.Never, SearchLog.Off);
            var first = context.Incumbent.Best!;
            var judged = first;
            var work = steps(context).TakeWhile(_ => !context.Incumbent.Closed).Append(true);
            foreach (var _ in work.Where(_ => context.Incumbent.Best != judged))
            {
                judged = context.Incumbent.Best!;
                Assert.Empty(PanelVerifier.CheckRuns(job, RunTranslator.ToRuns(instance, judged.Runs)));
            }

            improved += judged.Cost < first.Cost ? 1 : 0;
        }

        Assert.True(improved > Seeds / 2, $"only {improved} plans were improved");
    }
}
