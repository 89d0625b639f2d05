namespace Slitwise.Verification;

/// <summary>Which of a plan's runs are the job's locked ones: same stock, slitter, pieces, remnant and count.</summary>
/// <param name="Originals">For each of the plan's runs, the locked run that it is, or null.</param>
/// <param name="Missing">The positions of the locked runs that the plan lacks.</param>
internal sealed record LockedRuns(ReadRun?[] Originals, List<int> Missing)
{
    public static LockedRuns Match(PlanTotals totals)
    {
        var match = new LockedRuns(new ReadRun?[totals.Runs.Count], []);
        if (totals.Job.Locked.Count == 0)
        {
            return match;
        }

        // Of two equal runs, the one marked as locked is taken first.
        var candidates = new Dictionary<string, Queue<int>>();
        foreach (var marked in (ReadOnlySpan<bool>)[true, false])
        {
            for (var i = 0; i < totals.Runs.Count; i++)
            {
                if (totals.Runs[i].Run.Locked == marked)
                {
                    var key = Key(totals.Runs[i]);
                    candidates.TryAdd(key, new Queue<int>());
                    candidates[key].Enqueue(i);
                }
            }
        }

        foreach (var locked in PlanTotals.Of(totals.Index, totals.Job.Locked, "locked").Runs)
        {
            if (candidates.TryGetValue(Key(locked), out var equal) && equal.TryDequeue(out var at))
            {
                match.Originals[at] = locked;
            }
            else
            {
                match.Missing.Add(locked.Position);
            }
        }

        return match;
    }

    private static string Key(ReadRun run) => $"{Numbers.Exact(run.Run.Count)}*{run.Pattern()}";
}
