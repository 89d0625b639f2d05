using Slitwise.Daily;
using Slitwise.Verification;

namespace Slitwise;

/// <summary>
/// Numbers the runs of plans so that a printed label keeps its meaning: a run that is planned again keeps its number and the
/// order of its pieces, and no other run is ever given that number.
/// </summary>
public static class RunNumbers
{
    /// <summary>Each run's own number, or else the lowest that is free. In a first plan, that is its place from 1.</summary>
    public static IReadOnlyList<int> Of(Job job, IReadOnlyList<Run?> runs) => From(job.Carried?.NextRunNumber ?? 1, runs);

    /// <summary>The runs, each stating its number.</summary>
    public static IReadOnlyList<Run> Stated(Job job, IReadOnlyList<Run> runs) => Stated(runs, Of(job, runs));

    /// <summary>
    /// The runs of a saved plan, each stating its number. Such a plan leaves numbers out only where they are the places.
    /// </summary>
    public static IReadOnlyList<Run> Stated(IReadOnlyList<Run> runs) => Stated(runs, From(1, runs));

    /// <summary>The plan with its numbers stated, unless they are just the places from 1.</summary>
    public static Plan Settled(Job job, Plan plan)
    {
        var numbers = Of(job, plan.Runs);
        return numbers.SequenceEqual(Enumerable.Range(1, numbers.Count)) ? plan : plan with { Runs = Stated(plan.Runs, numbers) };
    }

    /// <summary>The lowest number that neither the plan nor any revision before it has used.</summary>
    public static int Next(Plan plan) => Math.Max(plan.NextRunNumber ?? 1, From(1, plan.Runs).DefaultIfEmpty().Max() + 1);

    /// <summary>A plan as the next revision of another, whose labels keep their meaning.</summary>
    public static Plan After(Job job, Plan plan, Plan previous) =>
        Continue(job, plan, Stated(previous.Runs), Next(previous)) with { Revision = previous.Revision + 1 };

    /// <summary>Numbers a plan's runs in the light of runs whose labels may have been printed.</summary>
    /// <param name="job">The plan's job.</param>
    /// <param name="plan">The plan to number. Its sequence, cost and status stay as they are.</param>
    /// <param name="printed">Those runs, each stating its number.</param>
    /// <param name="next">No new run gets a number below this.</param>
    public static Plan Continue(Job job, Plan plan, IReadOnlyList<Run> printed, int next = 1)
    {
        var used = printed.Select(run => run.Number ?? 0).ToHashSet();
        var firstFree = Math.Max(Math.Max(next, job.Carried?.NextRunNumber ?? 1), used.DefaultIfEmpty().Max() + 1);
        var matches = RunMatching.Match(plan.Runs, printed);
        var runs = new Run[plan.Runs.Count];
        for (var i = 0; i < runs.Length; i++)
        {
            var run = plan.Runs[i];
            var mayKeepNumber = run.Number is { } own && !used.Contains(own) && (own >= firstFree || run.Locked);
            runs[i] = matches[i] is { } same ? same with { Count = run.Count, Sets = run.Sets, Locked = run.Locked }
                : mayKeepNumber ? run
                : run with { Number = null, Label = null, FirstRoll = 1 };
        }

        var numbered = Stated(RunFit.WithParts(job, runs), From(firstFree, runs));
        var highest = numbered.Select(run => run.Number!.Value).DefaultIfEmpty().Max();
        return plan with { Runs = numbered, NextRunNumber = firstFree > highest + 1 ? firstFree : null };
    }

    /// <summary>The numbers of a plan's runs. A run that could not be read still takes up a number.</summary>
    internal static IEnumerable<int> Of(PlanTotals totals)
    {
        var runs = new Run?[totals.Runs.Count == 0 ? 0 : totals.Runs[^1].Position + 1];
        totals.Runs.ForEach(run => runs[run.Position] = run.Run);
        var numbers = Of(totals.Job, runs);
        return totals.Runs.Select(run => numbers[run.Position]);
    }

    private static Run[] Stated(IReadOnlyList<Run> runs, IReadOnlyList<int> numbers) =>
        [.. runs.Zip(numbers, (run, number) => run with { Number = number })];

    private static int[] From(int first, IReadOnlyList<Run?> runs)
    {
        var numbers = new int[runs.Count];
        var taken = new HashSet<int>();
        for (var i = 0; i < numbers.Length; i++)
        {
            numbers[i] = runs[i]?.Number is > 0 and var own && taken.Add(own) ? own : 0;
        }

        var candidate = first;
        for (var i = 0; i < numbers.Length; i++)
        {
            while (numbers[i] == 0)
            {
                numbers[i] = taken.Add(candidate) ? candidate : 0;
                candidate++;
            }
        }

        return numbers;
    }
}
