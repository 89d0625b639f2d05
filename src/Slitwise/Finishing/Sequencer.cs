using Slitwise.Verification;

namespace Slitwise.Finishing;

/// <summary>Merges equal runs and puts runs with one knife setting next to each other.</summary>
internal static class Sequencer
{
    public static List<Run> Arrange(Tally tally)
    {
        var runs = Merge(tally);
        return [.. runs.OrderBy(run => run.Roll.Setting, StringComparer.Ordinal)
            .Select(run => run.Run.Locked ? run.WithParts() : run.Run with { Pieces = PieceOrder.WidestFirst(run.Roll) })];
    }

    // Locked runs stay apart, and as the job has them.
    private static List<ReadRun> Merge(Tally tally)
    {
        var locks = LockedRuns.Match(tally);
        var merged = new List<ReadRun>();
        var positions = new Dictionary<string, int>();
        for (var i = 0; i < tally.Runs.Count; i++)
        {
            var run = tally.Runs[i];
            if (locks.Originals[i] is { } locked)
            {
                merged.Add(locked with { Run = locked.Run with { Locked = true } });
            }
            else if (run.Pattern() is var pattern && positions.TryAdd(pattern, merged.Count))
            {
                merged.Add(run.Run.Locked ? run with { Run = run.Run with { Locked = false } } : run);
            }
            else
            {
                var same = merged[positions[pattern]];
                merged[positions[pattern]] = same with { Run = same.Run with { Count = same.Run.Count + run.Run.Count } };
            }
        }

        return merged;
    }
}
