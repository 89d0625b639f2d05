using Slitwise.Verification;

namespace Slitwise;

/// <summary>A run that a job no longer allows.</summary>
/// <param name="Index">Its place in the list that was judged, from 0.</param>
/// <param name="Run">The run.</param>
/// <param name="Reason">The first rule that it breaks.</param>
public sealed record Misfit(int Index, Run Run, Message Reason);

/// <summary>Finds the runs that no longer fit a job whose orders, stock or rules have changed.</summary>
public static class RunFit
{
    /// <summary>
    /// The runs to give up so that the rest keep every rule. Where runs only break a rule together, as by taking more rolls than
    /// there are, the later ones give way. The job's own locked runs play no part; all else in it must be valid.
    /// </summary>
    public static IReadOnlyList<Misfit> Misfits(Job job, IReadOnlyList<Run> runs)
    {
        var index = new JobIndex(job with { Locked = [] });
        var misfits = new List<Misfit>();
        var fitting = new List<int>();
        var ownFaults = OwnFaults(index, runs);
        for (var i = 0; i < runs.Count; i++)
        {
            if (ownFaults.TryGetValue(i, out var reason))
            {
                misfits.Add(new(i, runs[i], reason));
            }
            else
            {
                fitting.Add(i);
            }
        }

        // Bisection finds the first run that is one too many. The runs before it are then known to be sound.
        Message? FaultOfFirst(int count) => JointFault(index, [.. fitting.Take(count).Select(i => runs[i])]);
        var sound = 0;
        while (FaultOfFirst(fitting.Count) is { } reason)
        {
            var unsound = fitting.Count;
            while (unsound - sound > 1)
            {
                var middle = (sound + unsound) / 2;
                if (FaultOfFirst(middle) is { } earlier)
                {
                    unsound = middle;
                    reason = earlier;
                }
                else
                {
                    sound = middle;
                }
            }

            misfits.Add(new(fitting[sound], runs[fitting[sound]], reason));
            fitting.RemoveAt(sound);
        }

        return [.. misfits.OrderBy(misfit => misfit.Index)];
    }

    /// <summary>The job without the locked runs that no longer fit it.</summary>
    public static Job Release(Job job) => job with { Locked = Without(job.Locked, Misfits(job, job.Locked)) };

    /// <summary>
    /// The misfits of runs that are to be a plan by themselves, so that no further run can use up a rest that is too short.
    /// </summary>
    internal static List<Misfit> MisfitsOfPlan(Job job, IReadOnlyList<Run> runs)
    {
        var misfits = Misfits(job, runs).ToList();
        var index = new JobIndex(job with { Locked = [] });
        foreach (var stock in job.Stock.Where(stock => stock.MinRest > 0))
        {
            var passes = runs.Index()
                .Where(entry => entry.Item.Stock == stock.Id && !misfits.Exists(misfit => misfit.Index == entry.Index))
                .ToList();
            for (; passes.Count > 0; passes.RemoveAt(passes.Count - 1))
            {
                var faults = new List<Fault>();
                PassRules.Rests(PlanTotals.Of(index, passes.ConvertAll(entry => entry.Item)), faults);
                if (faults.Count == 0)
                {
                    break;
                }

                misfits.Add(new(passes[^1].Index, passes[^1].Item, faults[0].Message));
            }
        }

        return misfits;
    }

    internal static List<Run> Without(IReadOnlyList<Run> runs, IReadOnlyList<Misfit> misfits)
    {
        var places = misfits.Select(misfit => misfit.Index).ToHashSet();
        return [.. runs.Where((_, i) => !places.Contains(i))];
    }

    /// <summary>The runs with the parts that their pieces need in this job.</summary>
    internal static Run[] WithParts(Job job, IReadOnlyList<Run> runs)
    {
        var filled = runs.ToArray();
        foreach (var run in PlanTotals.Of(new JobIndex(job), runs).Runs)
        {
            filled[run.Position] = run.WithParts();
        }

        return filled;
    }

    private static Dictionary<int, Message> OwnFaults(JobIndex index, IReadOnlyList<Run> runs)
    {
        var totals = PlanTotals.Of(index, runs);
        var faults = new List<Fault>(totals.Faults);
        RunRules.Check(totals, faults, statedParts: false);
        var reasons = new Dictionary<int, Message>();
        foreach (var fault in faults)
        {
            if (fault.Place.Split('[', ']') is [_, var place, ..] && int.TryParse(place, out var run))
            {
                reasons.TryAdd(run, fault.Message);
            }
        }

        return reasons;
    }

    private static Message? JointFault(JobIndex index, Run[] runs)
    {
        var totals = PlanTotals.Of(index, runs);
        var faults = new List<Fault>(totals.Faults);
        TotalRules.Ceilings(totals, faults);
        return faults.Count == 0 ? null : faults[0].Message;
    }
}
