namespace Slitwise.Solver.KnifeSettings;

internal static class Kindred
{
    /// <summary>
    /// Draws about so many batches, each the best of a few: short, and with demands in common with those before. The
    /// others on one of its settings come with it, since a setting is only saved when all its rolls leave it.
    /// </summary>
    public static HashSet<int> Batches(Draft draft, int count, Random random)
    {
        var (freed, demands, batches) = (new HashSet<int>(), new HashSet<int>(), draft.Batches);
        if (count >= batches.Length)
        {
            return [.. Enumerable.Range(0, batches.Length)];
        }

        for (var picks = 0; picks < count && freed.Count < count; picks++)
        {
            var pick = Enumerable.Range(0, 1 + random.Next(8)).Select(_ => random.Next(batches.Length)).MaxBy(b =>
                freed.Contains(b) ? double.NegativeInfinity : batches[b].Pattern.Outputs.Count(output => demands.Contains(output.Demand)) - (0.5 * Math.Log(batches[b].Count)));
            var rolls = batches[pick].Pattern.Root.Tree().ToList();
            freed.UnionWith(draft.Find(rolls[random.Next(rolls.Count)].Setting)!.Uses.Select(use => use.Batch).Take(count).Append(pick));
            demands.UnionWith(batches[pick].Pattern.Outputs.Select(output => output.Demand));
        }

        return freed;
    }
}
