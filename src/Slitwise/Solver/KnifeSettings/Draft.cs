using Slitwise.Solver.Instance;

namespace Slitwise.Solver.KnifeSettings;

/// <summary>One roll, stock or intermediate, in the pattern of a batch.</summary>
internal readonly record struct Use(int Batch, Slit Slit);

/// <summary>A knife setting and the rolls that are slit on it.</summary>
internal sealed class Setting(ulong key, int cut, long[] widths)
{
    public ulong Key => key;

    public int Cut => cut;

    /// <summary>Each once.</summary>
    public long[] Widths => widths;

    public List<Use> Uses { get; } = new(1);

    public double Rolls { get; set; }
}

/// <summary>A solution, indexed by its knife settings and scored. Immutable.</summary>
internal sealed class Draft
{
    private readonly Dictionary<ulong, Setting> byKey;

    public Draft(Problem problem, Solution solution)
    {
        (Problem, Solution, byKey) = (problem, solution, new(solution.Batches.Length));
        var (intermediates, surplus, setups, count) = (0.0, 0.0, 0.0, 0);
        for (var b = 0; b < solution.Batches.Length; b++)
        {
            var (pattern, rolls) = solution.Batches[b];
            Index(b, pattern.Root, rolls);
            intermediates += pattern.Groups.Length * rolls;
            Effort += 200 * (1 + pattern.Groups.Length);
        }

        foreach (var setting in Settings)
        {
            if (!problem.LockedSettings.Contains(setting.Key))
            {
                (setups, count) = (setups + problem.SetupCosts[setting.Cut], count + 1);
            }
        }

        for (var d = 0; d < solution.Made.Length; d++)
        {
            surplus += Math.Max(0, solution.Made[d] - Math.Max(problem.Demands[d].SurplusFrom, problem.Demands[d].Least));
        }

        Effort += 10 * (solution.Made.Length + problem.Available.Length);
        Score = new Score(solution.Cost + setups, count, intermediates, surplus, solution.Batches.Length);
    }

    public Problem Problem { get; }

    public Solution Solution { get; }

    public Batch[] Batches => Solution.Batches;

    public List<Setting> Settings { get; } = [];

    public Score Score { get; }

    /// <summary>What it took to check and index; see <see cref="EffortCounter"/>.</summary>
    public long Effort { get; }

    /// <summary>These batches, with those that are cut exactly alike joined; null if they are no solution.</summary>
    public static Draft? Of(Problem problem, IEnumerable<Batch>? batches)
    {
        var (joined, places) = (new List<Batch>(), new Dictionary<ulong, int>());
        foreach (var batch in batches ?? [])
        {
            var key = Shape(batch.Pattern.Root) + Hash.Mix((ulong)batch.Pattern.Source.Index);
            if (places.TryAdd(key, joined.Count))
            {
                joined.Add(batch);
            }
            else
            {
                joined[places[key]] = batch with { Count = batch.Count + joined[places[key]].Count };
            }
        }

        return batches is not null && Solution.Of(problem, joined) is { } solution ? new Draft(problem, solution) : null;
    }

    /// <summary>Equal for rolls of one width that are slit into the same pieces, all the way down.</summary>
    public static ulong Shape(Slit slit)
    {
        var sum = Hash.Mix((ulong)slit.Width) ^ Slit.EmptySetting(slit.Stage.Cut);
        foreach (var (strip, count) in slit.Takes)
        {
            sum += Hash.Mix(((ulong)strip.Demand << 1) | (1UL << 62)) * (ulong)count;
        }

        foreach (var inner in slit.Inner)
        {
            sum += Shape(inner);
        }

        return Hash.Mix(sum);
    }

    public Setting? Find(ulong key) => byKey.GetValueOrDefault(key);

    /// <summary>What is left to plan if these batches are taken out. The settings of the others count as locked.</summary>
    public Problem Without(HashSet<int> freed) => Problem.After(Batches.Where((_, b) => !freed.Contains(b))) with
    {
        LockedSettings = Settings.Where(setting => setting.Uses.Exists(use => !freed.Contains(use.Batch))).Select(setting => setting.Key).Concat(Problem.LockedSettings).ToHashSet(),
    };

    private static long[] WidthsOf(Slit slit)
    {
        var (widths, count) = (new long[slit.Takes.Length + slit.Inner.Length], 0);
        for (var i = 0; i < widths.Length; i++)
        {
            var width = i < slit.Takes.Length ? slit.Takes[i].Strip.Width : slit.Inner[i - slit.Takes.Length].Width;
            if (!widths.AsSpan(0, count).Contains(width))
            {
                widths[count++] = width;
            }
        }

        return count == widths.Length ? widths : widths[..count];
    }

    private void Index(int batch, Slit slit, double rolls)
    {
        var key = slit.Setting;
        if (!byKey.TryGetValue(key, out var setting))
        {
            Settings.Add(byKey[key] = setting = new Setting(key, slit.Stage.Cut, WidthsOf(slit)));
        }

        setting.Uses.Add(new Use(batch, slit));
        setting.Rolls += rolls;
        foreach (var inner in slit.Inner)
        {
            Index(batch, inner, rolls);
        }
    }
}
