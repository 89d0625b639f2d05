namespace Slitwise.Panels.Solver;

/// <summary>
/// Improves a plan's <see cref="TieRank"/> at no more cost, by cutting a few runs anew, again and again. It may make more of a part
/// than is needed, up to the part's limit, where that saves a pattern. It is a short search, and proves nothing.
/// </summary>
internal sealed class TieBreaker
{
    private const long PatternEffort = EffortCounter.PerSecond / 3;
    private const long CutEffort = EffortCounter.PerSecond / 10;

    /// <summary>Each search ends after this many failures in a row for each run.</summary>
    private const int PatiencePerRun = 12;

    private const int MostRunsRepeated = 6;
    private const int MostRunsRearranged = 3;
    private const int EffortPerEntry = 60;

    private readonly PanelInstance instance;
    private readonly EffortCounter effort;
    private readonly Random random;

    public TieBreaker(PanelInstance instance, IReadOnlyList<Lot<SheetPattern>> runs, EffortCounter effort, int seed)
    {
        this.instance = instance;
        this.effort = effort;
        random = new Random(seed);
        Runs = runs;
    }

    public IReadOnlyList<Lot<SheetPattern>> Runs { get; private set; }

    /// <summary>Takes other runs in place of all, if they keep every limit, and cost less or as much with a rank no worse.</summary>
    /// <returns>Whether they are better.</returns>
    public bool Offer(IEnumerable<Lot<SheetPattern>> runs)
    {
        var merged = PanelSolution.Merge(runs);
        var made = Made(merged);
        var isValid = instance.Items.Index().All(entry => made[entry.Index] >= entry.Item.Demand && made[entry.Index] <= MostOf(entry.Item))
            && merged.GroupBy(run => run.Of.Layout.Sheet).All(sheets => sheets.Sum(run => run.Count) <= sheets.Key.Available);
        var saving = CostOf(Runs) - CostOf(merged);
        var noise = Tolerances.Improvement * instance.CostUnit;
        var before = TieRank.Of(instance.Saw, Runs);
        var after = TieRank.Of(instance.Saw, merged);
        if (!isValid || saving < -noise || (saving <= noise && before.IsBetterThan(after)))
        {
            return false;
        }

        Runs = merged;
        return saving > noise || after.IsBetterThan(before);
    }

    public IEnumerable<bool> Steps(Deadline deadline)
    {
        var repeater = new PatternRepeater(instance, effort, random, deadline);
        var rearranger = new SheetRearranger(instance, effort, random, deadline);
        var patternDeadline = deadline.Share((double)PatternEffort / (PatternEffort + CutEffort));
        var canRepeat = Array.Exists(instance.Items, item => MostOf(item) > 1);
        var patterns = Search(PatternEffort, () => canRepeat && Runs.Count > 1 && !patternDeadline.Passed, () => Repeat(repeater));
        return patterns.Concat(Search(CutEffort, () => Runs.Count > 0, () => Rearrange(rearranger)));
    }

    private static double CostOf(IEnumerable<Lot<SheetPattern>> runs) => runs.Sum(run => run.Count * run.Of.Cost);

    private static int MostOf(Item item) => item.Part.Most ?? int.MaxValue;

    private IEnumerable<bool> Search(long budget, Func<bool> goesOn, Func<bool> attempt)
    {
        var limit = effort.Total + budget;
        for (var failures = 0; failures < PatiencePerRun * Runs.Count && effort.Total < limit && goesOn(); failures++)
        {
            failures = attempt() ? -1 : failures;
            yield return true;
        }
    }

    /// <summary>Frees a run and some others, mostly short ones that share parts with it or have room to spare.</summary>
    private bool Repeat(PatternRepeater repeater)
    {
        var first = Runs.MinBy(run => run.Count * random.NextDouble());
        var items = first.Of.Yield.Select(lot => lot.Of).ToHashSet();
        var freed = Runs.OrderByDescending(run => run == first ? double.PositiveInfinity : Appeal(run) * random.NextDouble())
            .Take(random.Next(2, MostRunsRepeated + 1))
            .ToList();
        var kept = Runs.Except(freed).ToList();
        var made = Made(kept);
        var needed = instance.Items.Select((item, i) => (int)Math.Max(0, item.Demand - made[i])).ToArray();
        var allowed = instance.Items.Select((item, i) => (int)(MostOf(item) - made[i])).ToArray();
        return repeater.Recut(freed, kept, needed, allowed) is { } runs && Offer([.. kept, .. runs]);

        double Appeal(Lot<SheetPattern> run)
        {
            var shared = (double)run.Of.Yield.Count(lot => items.Contains(lot.Of)) / run.Of.Yield.Length;
            var spare = 1 - (run.Of.Yield.Worth(instance.Areas) / run.Of.Layout.Area);
            return (shared + spare) / Math.Sqrt(run.Count);
        }
    }

    /// <summary>Frees a few runs of one length, every other time with the one that has the largest offcut.</summary>
    private bool Rearrange(SheetRearranger rearranger)
    {
        var first = random.Next(2) == 0 ? Runs.MaxBy(run => TieRank.OffcutOf(instance.Saw, run.Of)) : Runs[random.Next(Runs.Count)];
        var freed = Runs.Where(run => run.Count == first.Count)
            .OrderBy(run => run == first ? -1 : random.Next())
            .Take(random.Next(1, MostRunsRearranged + 1))
            .ToList();
        var patterns = rearranger.Rearrange(freed.ConvertAll(run => run with { Count = 1 }));
        return Offer([.. Runs.Except(freed), .. patterns.Select(lot => lot with { Count = lot.Count * first.Count })]);
    }

    private long[] Made(List<Lot<SheetPattern>> runs)
    {
        var made = new long[instance.Items.Length];
        foreach (var (pattern, sheets) in runs)
        {
            foreach (var (item, count) in pattern.Yield)
            {
                made[item] += (long)sheets * count;
            }

            effort.Add(EffortPerEntry * pattern.Yield.Length);
        }

        effort.Add(EffortPerEntry * made.Length);
        return made;
    }
}
