using Slitwise.Solver.Instance;

namespace Slitwise.Solver.KnifeSettings.Plans;

/// <summary>A solution, indexed by its knife settings and scored with them. Immutable.</summary>
internal sealed class ScoredPlan : ICosted
{
    // The measured effort of checking and indexing; see EffortCounter.
    private const long EffortPerRoll = 200;
    private const long EffortPerRow = 10;

    private readonly Dictionary<ulong, Setting> byKey;

    public ScoredPlan(Problem problem, Solution solution)
    {
        Problem = problem;
        Solution = solution;
        byKey = new(Batches.Length);
        Effort = EffortPerRow * (solution.Made.Length + problem.Available.Length);
        for (var b = 0; b < Batches.Length; b++)
        {
            Index(b, Batches[b].Pattern.Root);
            Effort += EffortPerRoll * (1 + Batches[b].Pattern.Groups.Length);
        }

        Score = Measure();
    }

    public Problem Problem { get; }

    public Solution Solution { get; }

    public Batch[] Batches => Solution.Batches;

    public List<Setting> Settings { get; } = [];

    public Score Score { get; }

    /// <summary>With setups.</summary>
    public double Cost => Score.Total;

    /// <summary>What it took to check and index.</summary>
    public long Effort { get; }

    public bool HasDivisibleStock => Array.Exists(Batches, batch => batch.Pattern.Source.Divisible);

    /// <summary>These batches, with those that are cut exactly alike joined; null if they are no solution.</summary>
    public static ScoredPlan? Of(Problem problem, IEnumerable<Batch>? batches)
    {
        if (batches is null)
        {
            return null;
        }

        var joined = new List<Batch>();
        var places = new Dictionary<ulong, int>();
        foreach (var batch in batches)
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

        return Solution.Of(problem, joined) is { } solution ? new ScoredPlan(problem, solution) : null;
    }

    /// <summary>Equal for rolls of one width that are slit into the same pieces for the same orders, all the way down.</summary>
    public static ulong Shape(Slit slit)
    {
        var sum = Hash.Mix((ulong)slit.Width) ^ Slit.EmptySetting(slit.Stage.Cut);
        foreach (var (strip, count) in slit.Takes)
        {
            sum += Hash.Mix(Hash.Mix((ulong)strip.Demand + 1) + (ulong)strip.Width) * (ulong)count;
        }

        foreach (var inner in slit.Inner)
        {
            sum += Shape(inner);
        }

        return Hash.Mix(sum);
    }

    /// <summary>The width that a stock roll has left beside its pieces.</summary>
    public static long OffcutOf(Pattern pattern) => pattern.Root.Width - pattern.Root.Need;

    public Setting? Find(ulong key) => byKey.GetValueOrDefault(key);

    /// <summary>This plan, or the other if that is better.</summary>
    public ScoredPlan OrBetter(ScoredPlan? other) => other?.Score.Beats(Score) == true ? other : this;

    public string? MaterialOf(Batch batch) => Problem.Job.Stock[batch.Pattern.Source.Stock].Material;

    public IEnumerable<Batch> Except(HashSet<int> freed) => Batches.Where((_, b) => !freed.Contains(b));

    private void Index(int batch, Slit slit)
    {
        var key = slit.Setting;
        if (!byKey.TryGetValue(key, out var setting))
        {
            setting = new Setting(key, slit);
            byKey[key] = setting;
            Settings.Add(setting);
        }

        setting.Uses.Add(new Use(batch, slit));
        setting.Rolls += Batches[batch].Count;
        foreach (var inner in slit.Inner)
        {
            Index(batch, inner);
        }
    }

    private Score Measure()
    {
        var setups = 0.0;
        var settings = 0;
        foreach (var setting in Settings)
        {
            if (!Problem.LockedSettings.Contains(setting.Key))
            {
                setups += Problem.SetupCosts[setting.Cut];
                settings++;
            }
        }

        var under = 0.0;
        var surplus = 0.0;
        for (var d = 0; d < Solution.Made.Length; d++)
        {
            ref readonly var demand = ref Problem.Demands[d];
            under += Math.Max(0, demand.SurplusFrom - Solution.Made[d]);
            surplus += Math.Max(0, Solution.Made[d] - Math.Max(demand.SurplusFrom, demand.Least));
        }

        return new Score
        {
            Total = Solution.Cost + setups,
            UnderQuantity = under,
            Settings = settings,
            Intermediates = Batches.Sum(batch => batch.Pattern.Groups.Length * batch.Count),
            Surplus = surplus,
            Offcut = Problem.Job.PreferOffcut || Problem.Job.Remnants is not null ? WidestOffcuts() : 0,
            PrefersOffcut = Problem.Job.PreferOffcut,
            Runs = Batches.Length,
        };
    }

    private long WidestOffcuts()
    {
        var widest = Batches.AggregateBy(batch => MaterialOf(batch) ?? "", 0L, (most, batch) => Math.Max(most, OffcutOf(batch.Pattern)));
        return widest.Sum(material => material.Value);
    }
}
