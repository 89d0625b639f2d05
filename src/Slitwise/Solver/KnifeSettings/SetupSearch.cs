using Slitwise.Solver.KnifeSettings.Bounds;
using Slitwise.Solver.KnifeSettings.Exact;
using Slitwise.Solver.KnifeSettings.Plans;
using static Slitwise.Solver.KnifeSettings.Plans.SettingsParameters.Setups;

namespace Slitwise.Solver.KnifeSettings;

/// <summary>Minimises the cost with setups. Every thread runs a local search; the first also works on the bound for a while.</summary>
internal sealed class SetupSearch : IDisposable
{
    private readonly SettingsIncumbent incumbent;
    private readonly double materialBound;

    private SetupSearch(ScoredPlan start, double materialBound, Deadline deadline, Action<double, double> report)
    {
        this.materialBound = materialBound;
        incumbent = new SettingsIncumbent(start.Problem, deadline, () => report(incumbent!.Best!.Cost, incumbent.Bound))
        {
            Log = start.Problem.Log,
        };
        incumbent.Offer(start);
        incumbent.Raise(materialBound + SetupFloor.Of(start.Problem).Cost);
    }

    /// <summary>Returns the best plan, and a bound on the cost with setups.</summary>
    public static (ScoredPlan Best, double Bound) Run(
        ScoredPlan start, double materialBound, SolveOptions options, Deadline deadline, Action<double, double> report)
    {
        using var search = new SetupSearch(start, materialBound, deadline, report);
        if (!search.incumbent.Closed)
        {
            var started = -1;
            WorkScheduler.InParallel(options.Threads, () => search.Work(Interlocked.Increment(ref started), options.Seed));
        }

        return (search.incumbent.Best!, search.incumbent.Bound);
    }

    public void Dispose() => incumbent.Dispose();

    private void Work(int thread, int seed)
    {
        var search = new LocalSearch(incumbent.Best!, seed + (SeedStep * thread), tradesMaterial: true);
        if (thread == 0)
        {
            // A good plan first, since its cost prunes the proof.
            Improve(search, FirstEffortPerSetting * Math.Min(MostFirstSettings, search.Best.Settings.Count));
            Prove();
        }

        Improve(search, long.MaxValue);
    }

    private void Prove()
    {
        var problem = incumbent.Problem;
        var ways = problem.Switches.IsOn(Techniques.Exact) && !incumbent.Closed ? ExactSearch.Enumerate(problem) : null;
        if (problem.Switches.IsOn(Techniques.Bound) && !incumbent.Closed)
        {
            using var scope = problem.Log.Enter(Techniques.Bound);
            RaiseBound(incumbent.Deadline.Share(ShareForBound), ways?.Ways.Count <= FewWays ? QuickBoundEffort : long.MaxValue);
        }

        if (ways is not null && !incumbent.Closed)
        {
            using var scope = problem.Log.Enter(Techniques.Exact);
            ExactSearch.Solve(incumbent, ways, incumbent.Deadline.Share(ways.Ways.Count <= FewWays ? ShareForFewWays : ShareForManyWays));
        }
    }

    private void RaiseBound(Deadline deadline, long mostEffort)
    {
        var counter = new EffortCounter();
        using var relaxation = SetupBound.Of(incumbent.Problem, materialBound, incumbent.Cutoff, counter);
        foreach (var bound in relaxation?.Rise(() => incumbent.Cutoff, deadline) ?? [])
        {
            incumbent.Raise(bound);
            if (counter.Total > mostEffort)
            {
                break;
            }
        }
    }

    private void Improve(LocalSearch search, long effort)
    {
        while (search.Counter.Total < effort && !incumbent.Deadline.Passed && search.Best.Batches.Length > 0)
        {
            if (incumbent.Best!.Score.Improves(search.Best.Score))
            {
                search.Adopt(incumbent.Best);
            }

            // A move that is cut off by the deadline brings nothing, so none may plan for all the time that is left.
            var inTime = (long)(incumbent.Deadline.SecondsLeft * EffortCounter.PerSecond * ShareOfTimeForMove);
            search.Step(Math.Min(effort - search.Counter.Total, inTime), incumbent.Deadline, found => incumbent.Offer(found));
        }
    }
}
