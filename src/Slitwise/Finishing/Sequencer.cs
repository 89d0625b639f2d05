using Slitwise.Verification;

namespace Slitwise.Finishing;

/// <summary>Puts a solver's runs into cutting sequence: slitter by slitter, and each knife setting made once.</summary>
internal static class Sequencer
{
    // The greedy sequence takes quadratic time, so a larger plan is sequenced in sections.
    private const int MostSettingsAtOnce = 4_000;

    /// <summary>Merges equal runs, and orders the runs and their pieces. The result has its parts filled in.</summary>
    public static List<Run> Arrange(PlanTotals totals)
    {
        var sequence = new List<ReadRun>(totals.Runs.Count);
        foreach (var settings in BySlitterAndSetting(Merge(totals), totals.Index.CutCount))
        {
            for (var from = 0; from < settings.Count; from += MostSettingsAtOnce)
            {
                Sequence(settings.GetRange(from, Math.Min(MostSettingsAtOnce, settings.Count - from)), sequence);
            }
        }

        if (CoilPasses.Matter(sequence))
        {
            return new PieceOrder(CoilPasses.Gather(sequence)).Runs;
        }

        return FewestKnifeMoves.Improve(totals.Index, new PieceOrder(sequence).Runs);
    }

    // Intermediates in stock are slit by their groups' cuts, whose numbers follow the slitters'.
    private static List<List<ReadRun>>[] BySlitterAndSetting(List<ReadRun> runs, int cutCount)
    {
        // Sorted by content, so that the sequence does not depend on the order in which a solver found the runs.
        var sorted = runs
            .OrderBy(run => run.Roll.Setting, StringComparer.Ordinal)
            .ThenBy(run => run.StockAt)
            .ThenBy(run => run.Pattern(), StringComparer.Ordinal)
            .ThenBy(run => run.Run.Locked ? 0 : 1)
            .ThenBy(run => run.Position);
        var slitters = new List<List<ReadRun>>[cutCount];
        for (var i = 0; i < slitters.Length; i++)
        {
            slitters[i] = [];
        }

        foreach (var run in sorted)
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

    private static void Sequence(List<List<ReadRun>> bySetting, List<ReadRun> sequence)
    {
        Dictionary<string, int> widths = [], orders = [];
        var unordered = bySetting.ConvertAll(runs => new SettingRuns(runs, widths, orders)).ToArray();
        var settings = SequenceSearch.Best(unordered, widths.Count, orders.Count);

        // For each order, the first and the last setting that makes it.
        var first = new int[orders.Count];
        var last = new int[orders.Count];
        Array.Fill(first, settings.Length);
        for (var i = 0; i < settings.Length; i++)
        {
            foreach (var order in settings[i].Orders)
            {
                first[order] = Math.Min(first[order], i);
                last[order] = i;
            }
        }

        for (var i = 0; i < settings.Length; i++)
        {
            // Within a setting, runs that finish open orders go first, and those that start lasting ones last.
            int Lateness(string id) => (last[orders[id]] > i ? 1 : 0) - (first[orders[id]] < i ? 1 : 0);

            var runs = settings[i].Runs;
            sequence.AddRange(runs.Count == 1 ? runs : WithinSetting(runs, Lateness));
        }
    }

    // Materials stay together, since they may differ in edge trim; so do equal patterns on different stock.
    private static IEnumerable<ReadRun> WithinSetting(List<ReadRun> runs, Func<string, int> lateness) => runs
        .OrderBy(run => run.Stock.Material, StringComparer.Ordinal)
        .ThenBy(run => run.Roll.Strips().Sum(strip => lateness(strip.Order!.Id)))
        .ThenBy(run => run.Roll.Content(), StringComparer.Ordinal);

    // Locked runs stay apart, and as the job has them.
    private static List<ReadRun> Merge(PlanTotals totals)
    {
        var locks = LockedRuns.Match(totals);
        var merged = new List<ReadRun>();
        var positions = new Dictionary<string, int>();
        for (var i = 0; i < totals.Runs.Count; i++)
        {
            var run = totals.Runs[i];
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
