using Slitwise.Verification;

namespace Slitwise.Finishing;

/// <summary>Puts a solver's runs into cutting sequence: slitter by slitter, and each knife setting made once.</summary>
internal static class Sequencer
{
    // The greedy sequence takes quadratic time, so a larger plan is sequenced in sections.
    private const int MostBatchesAtOnce = 4_000;

    /// <summary>Merges equal runs, and orders the runs and their pieces. The result has its parts filled in.</summary>
    public static List<Run> Arrange(Tally tally)
    {
        var sequence = new List<ReadRun>(tally.Runs.Count);
        foreach (var settings in BySlitterAndSetting(Merge(tally), tally.Index.CutCount))
        {
            for (var from = 0; from < settings.Count; from += MostBatchesAtOnce)
            {
                Sequence(settings.GetRange(from, Math.Min(MostBatchesAtOnce, settings.Count - from)), sequence);
            }
        }

        var order = new PieceOrder(sequence);
        return sequence.ConvertAll(run => run.Run.Locked ? run.WithParts() : run.Run with { Pieces = order.Pieces(run.Roll), Sets = run.Sets });
    }

    // Intermediates in stock are slit by their groups' cuts, whose numbers follow the slitters'.
    private static List<List<ReadRun>>[] BySlitterAndSetting(List<ReadRun> runs, int cutCount)
    {
        // Sorted by content, so that the sequence does not depend on the order in which a solver found the runs.
        runs.Sort((a, b) =>
            string.CompareOrdinal(a.Roll.Setting, b.Roll.Setting) is not 0 and var bySetting ? bySetting
            : a.StockAt != b.StockAt ? a.StockAt - b.StockAt
            : string.CompareOrdinal(a.Pattern(), b.Pattern()) is not 0 and var byPattern ? byPattern
            : a.Run.Locked != b.Run.Locked ? (a.Run.Locked ? -1 : 1)
            : a.Position - b.Position);
        var slitters = new List<List<ReadRun>>[cutCount];
        for (var i = 0; i < slitters.Length; i++)
        {
            slitters[i] = [];
        }

        foreach (var run in runs)
        {
            var settings = slitters[run.Roll.CutNumber];
            if (settings.Count == 0 || settings[^1][0].Roll.Setting != run.Roll.Setting)
            {
                settings.Add([]);
            }

            settings[^1].Add(run);
        }

        return slitters;
    }

    private static void Sequence(List<List<ReadRun>> settings, List<ReadRun> sequence)
    {
        Dictionary<string, int> widths = [], orders = [];
        var unordered = settings.ConvertAll(runs => new Batch(runs, widths, orders)).ToArray();
        var batches = SequenceSearch.Best(unordered, widths.Count, orders.Count);
        int[] first = new int[orders.Count], last = new int[orders.Count];
        for (var order = 0; order < first.Length; order++)
        {
            first[order] = batches.Length;
        }

        for (var i = 0; i < batches.Length; i++)
        {
            foreach (var order in batches[i].Orders)
            {
                (first[order], last[order]) = (Math.Min(first[order], i), i);
            }
        }

        for (var i = 0; i < batches.Length; i++)
        {
            // Within a batch, runs that finish open orders go first, and those that start lasting ones last.
            var runs = batches[i].Runs;
            sequence.AddRange(runs.Count == 1 ? runs : WithinBatch(runs, id => (last[orders[id]] > i ? 1 : 0) - (first[orders[id]] < i ? 1 : 0)));
        }
    }

    private static List<ReadRun> WithinBatch(List<ReadRun> runs, Func<string, int> lateness)
    {
        int[] late = new int[runs.Count], positions = new int[runs.Count];
        for (var i = 0; i < runs.Count; i++)
        {
            positions[i] = i;
            foreach (var strip in Batch.Strips(runs[i].Roll))
            {
                late[i] += lateness(strip.Order!.Id);
            }
        }

        // Materials stay together, since they may differ in edge trim; so do equal patterns on different stock.
        Array.Sort(positions, (a, b) =>
            string.CompareOrdinal(runs[a].Stock.Material, runs[b].Stock.Material) is not 0 and var byMaterial ? byMaterial
            : late[a] != late[b] ? late[a] - late[b]
            : string.CompareOrdinal(runs[a].Roll.Content(), runs[b].Roll.Content()) is not 0 and var byContent ? byContent
            : a - b);
        var ordered = new List<ReadRun>(runs.Count);
        foreach (var position in positions)
        {
            ordered.Add(runs[position]);
        }

        return ordered;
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
                var together = same.Run with { Count = same.Run.Count + run.Run.Count, Sets = same.Sets + run.Sets };
                merged[positions[pattern]] = same with { Run = together };
            }
        }

        return merged;
    }
}
