using Slitwise.Solver.Instance;

namespace Slitwise.Solver.ColumnGeneration;

/// <summary>What a chain of decisions leaves of a problem, for plans that cost at most a cutoff.</summary>
internal sealed class Node
{
    /// <summary>A limit below this is also checked pattern by pattern, since one roll may break it.</summary>
    private const double LowLimit = 16;

    /// <summary>A limit on unused room is worth the slower pricing only below this share of a roll.</summary>
    private const int SlackWorthLimiting = 16;

    private const double StockNoise = 1e-7, CountNoise = 1e-9;

    private readonly Dictionary<ulong, Pattern> started = [];
    private readonly List<BoundExpression> ceilings = [];
    private readonly List<int> rewound = [];
    private readonly bool wholeRuns;

    /// <param name="problem">The whole problem.</param>
    /// <param name="last">The last decision.</param>
    /// <param name="cutoff">Dearer plans are of no interest.</param>
    /// <param name="wholeRuns">Lets in only patterns that have room for a least run of their own: a good guess, but no proof.</param>
    public Node(Problem problem, Decision? last, double cutoff, bool wholeRuns = false)
    {
        Problem = problem;
        Last = last;
        Cutoff = cutoff;
        this.wholeRuns = wholeRuns;
        Decision.Chain(last).ForEach(Take);

        Left = Cut.Count == 0 ? problem : problem.After(Cut);
        if (rewound.Count > 0)
        {
            Left = Left with { FixedCost = Left.FixedCost + rewound.Sum(stock => problem.Passes![stock]!.RewindCost) };
        }

        MostSlack = SlackAllowed();
        Impossible |= MostSlack < 0
            || Array.Exists(Left.Available, rolls => rolls < -StockNoise)
            || Array.Exists(Left.Passes ?? [], rule => rule?.RunsLeft < 0)
            || Array.Exists(Left.Demands, demand => demand.Most < demand.Required - Demand.Noise);
    }

    public Problem Problem { get; }

    public Decision? Last { get; }

    public double Cutoff { get; }

    /// <summary>The problem less what is cut.</summary>
    public Problem Left { get; }

    public List<Batch> Cut { get; } = [];

    /// <summary>By pattern key: how many more rolls may be cut.</summary>
    public Dictionary<ulong, Batch> Limits { get; } = [];

    public List<BoundExpression> Bounds { get; } = [];

    /// <summary>By demand: all the demands, itself included, whose one strip each must be on the same roll.</summary>
    public int[]?[]? Joined { get; private set; }

    /// <summary>No roll of a plan within the cutoff leaves more room unused.</summary>
    public long MostSlack { get; }

    public bool Impossible { get; private set; }

    /// <summary>The runs that may still be lengthened on stock that may have no new ones. Pricing does not search such stock.</summary>
    public IEnumerable<Pattern> LastRuns => Left.Passes is null ? [] : started.Values.Where(pattern => !Left.HasRuns(pattern.Source));

    public bool HasStarted(Pattern pattern) => started.ContainsKey(pattern.Key);

    /// <summary>Whether the rewinding of a stock is paid for.</summary>
    public bool Rewinds(int stock) => rewound.Contains(stock);

    /// <summary>The fewest rolls that can be added of a pattern.</summary>
    public double LeastRun(Pattern pattern) => HasStarted(pattern) ? pattern.Source.LeastStep : pattern.Source.LeastRun;

    /// <summary>The most rolls that the branches let be added of a pattern.</summary>
    public double MostRolls(Pattern pattern) =>
        Limits.Count > 0 && Limits.TryGetValue(pattern.Key, out var limit) ? Math.Max(0, limit.Count) : double.PositiveInfinity;

    /// <summary>The most strips on a roll that is not cut yet.</summary>
    public int MostStrips(Source source, Strip strip)
    {
        var most = Left.Demands[strip.Demand].MostStrips(source, strip.Yield, wholeRuns ? source.LeastRun : source.LeastStep);
        return Problem.MinRun > 0 ? Math.Min(most, Problem.Demands[strip.Demand].MostStrips(source, strip.Yield, source.LeastRun)) : most;
    }

    /// <summary>Whether a plan here might cut a pattern.</summary>
    public bool Allows(Pattern pattern) =>
        Left.Allows(pattern, wholeRuns ? LeastRun(pattern) : pattern.Source.LeastStep)
        && (Problem.MinRun == 0 || Problem.Allows(pattern, pattern.Source.LeastRun))
        && KeepsDecisions(pattern);

    /// <summary>Whether a pattern makes only what is still open, if perhaps too much of it.</summary>
    public bool Tolerates(Pattern pattern)
    {
        foreach (var (demand, strips, amount) in pattern.Outputs)
        {
            if (Left.Demands[demand].MostStrips(pattern.Source, amount / strips, 0) == 0)
            {
                return false;
            }
        }

        return Left.HasRolls(pattern.Source) && KeepsDecisions(pattern);
    }

    /// <summary>Whether a source has rolls left, of enough for a new run, that no decision forbids.</summary>
    public bool Uses(Source source)
    {
        var needed = wholeRuns && started.Count == 0 ? source.LeastRun : source.LeastStep;
        var hasRolls = Left.HasRolls(source) && Left.RollsLeft(source) >= needed - Demand.Noise;
        return hasRolls && Left.HasRuns(source) && Problem.RollsLeft(source) >= source.LeastRun - Demand.Noise
            && !ceilings.Exists(bound => bound.Expression is RollCount rolls && Exceeds(rolls.Weights[source.Index], bound, source));
    }

    public bool Joins(int one, int other) => Joined?[one] is { } all && all == Joined[other];

    /// <summary>Whether the least that can be cut of a roll with this entry breaks a limit.</summary>
    private static bool Exceeds(double entry, BoundExpression bound, Source source) =>
        entry > Math.Max(0, bound.Most) + CountNoise && (bound.Most <= 0 || !source.Divisible);

    private bool KeepsDecisions(Pattern pattern)
    {
        foreach (var output in Joined is null ? [] : pattern.Outputs)
        {
            foreach (var partner in Joined![output.Demand] ?? [])
            {
                if (pattern.StripsOf(partner) == 0)
                {
                    return false;
                }
            }
        }

        foreach (var bound in ceilings)
        {
            if (Exceeds(bound.Expression.Of(pattern), bound, pattern.Source))
            {
                return false;
            }
        }

        var isFullEnough = pattern.Root.Width - pattern.Root.Need <= MostSlack || pattern.IsEmpty;
        return isFullEnough && (Left.HasRuns(pattern.Source) || HasStarted(pattern));
    }

    private void Take(Decision decision)
    {
        switch (decision)
        {
            case CutBatch cut:
                TakeOff(cut.Batch);
                break;
            case LimitPattern limit:
                Limits[limit.Pattern.Key] = new Batch(limit.Pattern, limit.Most);
                break;
            case Rewind rewind:
                rewound.Add(rewind.Stock);
                break;
            case JoinStrips join:
                Joined ??= new int[]?[Problem.Demands.Length];
                int[] all = [.. (Joined[join.One] ?? [join.One]).Union(Joined[join.Other] ?? [join.Other])];
                Array.ForEach(all, demand => Joined[demand] = all);
                break;
            case BoundExpression bound:
                Bounds.Add(bound);
                if (bound is { Most: < LowLimit, Expression: not IntermediateCount })
                {
                    ceilings.Add(bound);
                }

                break;
        }
    }

    private void TakeOff(Batch batch)
    {
        var key = batch.Pattern.Key;
        Cut.Add(batch);
        started.TryAdd(key, batch.Pattern);
        if (Limits.TryGetValue(key, out var limit))
        {
            Limits[key] = limit with { Count = limit.Count - batch.Count };
            Impossible |= limit.Count < batch.Count;
        }
    }

    /// <summary>
    /// With one kind of roll and nothing but strips, the cutoff fixes the number of rolls and so the room to spare:
    /// rolls * room - sum of the strips' spans. No one roll can leave more than that.
    /// </summary>
    private long SlackAllowed()
    {
        if (Left.Sources is not [{ Root.Children: [], KeepsRemnants: false, Cost: > 0 } source] || !double.IsFinite(Cutoff))
        {
            return Ticks.Unlimited;
        }

        var spare = (Int128)Math.Floor(((Cutoff - Left.FixedCost) / source.Cost) + CountNoise) * source.Room;
        foreach (var demand in Left.Demands)
        {
            if (demand.Priced || demand.ShortCost > 0 || (demand.Open && !demand.Covered))
            {
                return Ticks.Unlimited;
            }

            spare -= (Int128)(long)demand.Least * (demand.Width + source.Root.Kerf);
        }

        return spare < source.Room / SlackWorthLimiting ? (long)Int128.Max(spare, -1) : Ticks.Unlimited;
    }
}
