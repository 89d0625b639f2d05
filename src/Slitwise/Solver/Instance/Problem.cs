namespace Slitwise.Solver.Instance;

/// <summary>Rolls cut to one pattern.</summary>
internal readonly record struct Batch(Pattern Pattern, double Count);

/// <summary>A job as the solver sees it, less whatever is already cut. Immutable.</summary>
/// <remarks>Costs here leave out setups, and the locked runs' own cost; <see cref="Solution.SetupCost"/> adds the former.</remarks>
internal sealed record Problem : ICostScale
{
    public required Job Job { get; init; }

    /// <summary>One for each of the job's orders.</summary>
    public required Demand[] Demands { get; init; }

    /// <summary>Those that share a first cut stand together.</summary>
    public required Source[] Sources { get; init; }

    /// <summary>The rolls left of each of the job's stock; infinite where there is no limit.</summary>
    public required double[] Available { get; init; }

    /// <summary>By <see cref="CutStage.Cut"/>: the groups, then the slitters or the one first cut.</summary>
    public required double[] SetupCosts { get; init; }

    /// <summary>The <see cref="Slit.Setting"/> of every roll in a locked run; these cost nothing more.</summary>
    public required IReadOnlySet<ulong> LockedSettings { get; init; }

    /// <summary>The cost of every pattern is a multiple of this; 0 if there is no such number.</summary>
    public required double PatternCostStep { get; init; }

    /// <summary>The cost of the batches taken off by <see cref="After"/>.</summary>
    public double FixedCost { get; init; }

    public required double MinRun { get; init; }

    /// <summary>The cost of every plan is a multiple of this; 0 if there is no such number.</summary>
    public required double CostStep { get; init; }

    public ReachableCosts? ReachableCosts { get; init; }

    /// <summary>Whether some order is met by whole strips that differ in yield, as from coils of unlike weight.</summary>
    public required bool IsUneven { get; init; }

    /// <summary>Where the searches of this problem, and of all that derive from it, report.</summary>
    public SearchLog Log { get; init; } = SearchLog.Off;

    public Switches Switches { get; init; } = Switches.AllOn;

    public bool HasSetupCosts => Array.Exists(SetupCosts, cost => cost > 0);

    /// <summary>The fewest rolls in a run on a source; 0 where any fraction will do.</summary>
    public double LeastRun(Source source) => source.Divisible ? MinRun : Math.Max(1, Math.Ceiling(MinRun));

    public bool HasRolls(Source source) => Available[source.Stock] > Demand.Noise;

    /// <summary>What is left once these batches are cut.</summary>
    public Problem After(IEnumerable<Batch> batches)
    {
        var (demands, available, cost) = ((Demand[])Demands.Clone(), (double[])Available.Clone(), FixedCost);
        foreach (var (pattern, count) in batches)
        {
            available[pattern.Source.Stock] -= count;
            cost += pattern.Cost * count;
            foreach (var output in pattern.Outputs)
            {
                demands[output.Demand] = demands[output.Demand].After(output.Amount * count, pattern.Source.Grade);
            }
        }

        return this with { Demands = demands, Available = available, FixedCost = cost };
    }

    /// <summary>Whether a best plan might cut this pattern, in a run of at least so many rolls.</summary>
    public bool Allows(Pattern pattern, double leastRun)
    {
        foreach (var (demand, strips, amount) in pattern.Outputs)
        {
            if (strips > Demands[demand].MostStrips(pattern.Source, amount / strips, leastRun))
            {
                return false;
            }
        }

        return HasRolls(pattern.Source) && Available[pattern.Source.Stock] >= leastRun - Demand.Noise;
    }

    /// <summary>The pattern less the strips that it has too many of; null if that breaks a rule.</summary>
    public Pattern? Trim(Pattern pattern, double leastRun)
    {
        var trimmed = pattern;
        foreach (var (demand, strips, amount) in pattern.Outputs)
        {
            var excess = strips - Demands[demand].MostStrips(pattern.Source, amount / strips, leastRun);
            trimmed = excess > 0 ? trimmed?.Without(demand, excess) : trimmed;
        }

        return trimmed;
    }

    /// <summary>Raises a lower bound to the next cost that a plan can have.</summary>
    public double RoundUp(double bound) =>
        CostStep > 0 && double.IsFinite(bound) ? NearestReachable(Math.Ceiling((bound / CostStep) - 1e-7 - (1e-10 * Math.Abs(bound / CostStep))), 1) : bound;

    /// <summary>The most that a plan can cost and still be better than this cost.</summary>
    public double Below(double cost)
    {
        var within = cost - (Tolerances.Cost * Math.Abs(cost)) - 1e-12;
        return CostStep > 0 ? Math.Min(within, NearestReachable(Math.Round(cost / CostStep) - 1, -1) + (1e-7 * CostStep) + (1e-10 * Math.Abs(cost))) : within;
    }

    /// <summary>A best plan cuts no more rolls, since each of its runs is needed for some demand or carries a filler.</summary>
    public double MostRolls()
    {
        var rolls = 0.0;
        foreach (var demand in Demands)
        {
            var wanted = demand.FillerValue > 0 ? demand.Most : demand.Least;
            rolls += demand.LeastYield > 0 && wanted > 0 ? Math.Ceiling(wanted / demand.LeastYield) + Math.Ceiling(MinRun) : 0;
        }

        return rolls;
    }

    private double NearestReachable(double steps, int direction) => CostStep * (ReachableCosts?.Nearest(steps, direction) ?? steps);
}
