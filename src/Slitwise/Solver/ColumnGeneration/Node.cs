using Slitwise.Solver.Instance;

namespace Slitwise.Solver.ColumnGeneration;

/// <summary>What a chain of decisions leaves of a problem, for plans that cost at most a cutoff.</summary>
internal sealed class Node
{
    private readonly HashSet<ulong> started = [];
    private readonly List<BoundExpression> ceilings = [];
    private readonly bool wholeRuns;

    /// <param name="problem">The whole problem.</param>
    /// <param name="last">The last decision.</param>
    /// <param name="cutoff">Dearer plans are of no interest.</param>
    /// <param name="wholeRuns">Lets in only patterns that have room for a least run of their own: a good guess, but no proof.</param>
    public Node(Problem problem, Decision? last, double cutoff, bool wholeRuns = false)
    {
        (Problem, Last, Cutoff, this.wholeRuns) = (problem, last, cutoff, wholeRuns);
        foreach (var decision in Decision.Chain(last))
        {
            Take(decision);
        }

        Left = Cut.Count == 0 ? problem : problem.After(Cut);
        MostSlack = SlackAllowed();
        Impossible |= MostSlack < 0 || Array.Exists(Left.Available, rolls => rolls < -1e-7)
            || Array.Exists(Left.Demands, demand => demand.Most < demand.Least - Demand.Noise && (demand.ShortCost == 0 || demand.Most < -Demand.Noise));
    }

    public Problem Problem { get; }

    public Decision? Last { get; }

    public double Cutoff { get; }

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

    /// <summary>The fewest rolls that can be added of a pattern.</summary>
    public double LeastRun(Pattern pattern) =>
        started.Contains(pattern.Key) ? (pattern.Source.Divisible ? 0 : 1) : Problem.LeastRun(pattern.Source);

    /// <summary>The most strips on a roll that is not cut yet.</summary>
    public int MostStrips(Source source, Strip strip)
    {
        var run = Problem.LeastRun(source);
        var most = Left.Demands[strip.Demand].MostStrips(source, strip.Yield, wholeRuns ? run : source.Divisible ? 0 : 1);
        return Problem.MinRun > 0 ? Math.Min(most, Problem.Demands[strip.Demand].MostStrips(source, strip.Yield, run)) : most;
    }

    /// <summary>Whether a plan here might cut a pattern.</summary>
    public bool Allows(Pattern pattern) =>
        Left.Allows(pattern, wholeRuns ? LeastRun(pattern) : pattern.Source.Divisible ? 0 : 1)
        && (Problem.MinRun == 0 || Problem.Allows(pattern, Problem.LeastRun(pattern.Source)))
        && Fits(pattern);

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

        return Left.HasRolls(pattern.Source) && Fits(pattern);
    }

    /// <summary>Whether a source has rolls left, of enough for a run, that no decision forbids.</summary>
    public bool Uses(Source source) =>
        Left.HasRolls(source) && Problem.Available[source.Stock] >= Problem.LeastRun(source) - Demand.Noise
        && !ceilings.Exists(bound => bound.Expression is RollCount rolls && rolls.Weights[source.Index] > bound.Most);

    public bool Joins(int one, int other) => Joined?[one] is { } all && all == Joined[other];

    private bool Fits(Pattern pattern)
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
            if (bound.Expression.Of(pattern) > bound.Most && (bound.Most == 0 || !pattern.Source.Divisible))
            {
                return false;
            }
        }

        return pattern.Root.Width - pattern.Root.Need <= MostSlack || pattern.IsEmpty;
    }

    private void Take(Decision decision)
    {
        if (decision is CutBatch { Batch: var batch })
        {
            Cut.Add(batch);
            started.Add(batch.Pattern.Key);
            if (Limits.TryGetValue(batch.Pattern.Key, out var limit))
            {
                Limits[batch.Pattern.Key] = limit with { Count = limit.Count - batch.Count };
                Impossible |= limit.Count < batch.Count;
            }
        }
        else if (decision is LimitPattern limit)
        {
            Limits[limit.Pattern.Key] = new Batch(limit.Pattern, limit.Most);
        }
        else if (decision is JoinStrips join)
        {
            Joined ??= new int[]?[Problem.Demands.Length];
            int[] all = [.. (Joined[join.One] ?? [join.One]).Union(Joined[join.Other] ?? [join.Other])];
            Array.ForEach(all, demand => Joined[demand] = all);
        }
        else
        {
            Bounds.Add((BoundExpression)decision);
            if (Bounds[^1] is { Most: < 16, Expression: not IntermediateCount })
            {
                ceilings.Add(Bounds[^1]);
            }
        }
    }

    // With one kind of roll and nothing but strips, the cutoff fixes the number of rolls and so the room to spare.
    private long SlackAllowed()
    {
        if (Left.Sources is not [{ Root.Children: [], KeepsRemnants: false, Cost: > 0 } source] || !double.IsFinite(Cutoff))
        {
            return Ticks.Unlimited;
        }

        var spare = (Int128)Math.Floor(((Cutoff - Left.FixedCost) / source.Cost) + 1e-9) * source.Room;
        foreach (var demand in Left.Demands)
        {
            if (demand.Priced || demand.ShortCost > 0 || (demand.Open && !demand.Covered))
            {
                return Ticks.Unlimited;
            }

            spare -= (Int128)(long)demand.Least * (demand.Width + source.Root.Kerf);
        }

        return spare < source.Room / 16 ? (long)Int128.Max(spare, -1) : Ticks.Unlimited;
    }
}
