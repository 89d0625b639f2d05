namespace Slitwise.Solver.Instance;

/// <summary>Rolls cut to one pattern: the solver's form of a plan's run.</summary>
internal readonly record struct Batch(Pattern Pattern, double Count)
{
    /// <summary>The stock rolls that it uses, which are fewer where it counts sets.</summary>
    public double StockUsed => Count * Pattern.Source.Share;
}

/// <summary>A job as the solver sees it, less whatever is already cut. Immutable.</summary>
/// <remarks>Costs here leave out setups, and the locked runs' own cost; <see cref="Solution.SetupCost"/> adds the former.</remarks>
internal sealed record Problem : ICostScale
{
    // A bound that is this little above a whole number of cost steps, absolutely and as a share, is rounded down to it.
    private const double StepNoise = 1e-7, RelativeStepNoise = 1e-10;

    private const int VastDemands = 3000, VastYard = 40_000;

    /// <summary>Keeps a cutoff below a cost of 0.</summary>
    private const double LeastSaving = 1e-12;

    public required Job Job { get; init; }

    /// <summary>One for each of the job's orders.</summary>
    public required Demand[] Demands { get; init; }

    /// <summary>Those that share a first cut stand together.</summary>
    public required Source[] Sources { get; init; }

    /// <summary>The rolls left of each of the job's stock; infinite where there is no limit.</summary>
    public required double[] Available { get; init; }

    /// <summary>By stock, for those that have such rules; null if none has.</summary>
    public required PassRule?[]? Passes { get; init; }

    /// <summary>By <see cref="CutStage.Cut"/>: the groups, then the slitters or the one first cut.</summary>
    public required double[] SetupCosts { get; init; }

    /// <summary>The <see cref="Slit.Setting"/> of every roll in a locked run; these cost nothing more.</summary>
    public required IReadOnlySet<ulong> LockedSettings { get; init; }

    /// <summary>The cost of every pattern is a multiple of this; 0 if there is no such number.</summary>
    public required double PatternCostStep { get; init; }

    /// <summary>The cost of the batches taken off by <see cref="After"/>.</summary>
    public double FixedCost { get; init; }

    /// <summary>The greatest <see cref="Source.LeastRun"/> that is more than being whole asks for; 0 if there is none.</summary>
    public required double MinRun { get; init; }

    /// <inheritdoc/>
    public required double CostStep { get; init; }

    public ReachableCosts? ReachableCosts { get; init; }

    /// <summary>Whether some order is met by whole strips that differ in yield, as from coils of unlike weight.</summary>
    public required bool IsUneven { get; init; }

    public SearchStrategy Strategy => IsUneven ? SearchStrategy.Uneven : SearchStrategy.Even;

    /// <summary>Whether it is so large that a round of pricing or a solve of the master takes a good part of a second.</summary>
    public bool IsVast => Demands.Length > VastDemands || (IsUneven && (long)Demands.Length * Sources.Length > VastYard);

    /// <summary>Whether some source is divisible.</summary>
    public required bool HasFractions { get; init; }

    /// <summary>Where the searches of this problem, and of all that derive from it, report.</summary>
    public SearchLog Log { get; init; } = SearchLog.Off;

    public Switches Switches { get; init; } = Switches.AllOn;

    public bool HasSetupCosts => Array.Exists(SetupCosts, cost => cost > 0);

    /// <summary>The distinct first cuts of the sources.</summary>
    public IEnumerable<CutStage> Roots => Sources.Select(source => source.Root).Distinct();

    /// <summary>The fewest rolls in a run on a source; 0 where any fraction will do.</summary>
    public double LeastRun(Source source) => MinRun > 0 ? source.LeastRun : source.LeastStep;

    /// <summary>How many rolls of a source are left, counted as its batches count them.</summary>
    public double RollsLeft(Source source) => Available[source.Stock] / source.Share;

    public bool HasRolls(Source source) => Available[source.Stock] > Demand.Noise;

    /// <summary>Whether a source's stock may have one more run.</summary>
    public bool HasRuns(Source source) => Passes?[source.Stock] is not { RunsLeft: <= 0 };

    /// <summary>What is left once these batches are cut.</summary>
    public Problem After(IEnumerable<Batch> batches)
    {
        var demands = (Demand[])Demands.Clone();
        var available = (double[])Available.Clone();
        var passes = (PassRule?[]?)Passes?.Clone();
        var started = passes is null ? null : new HashSet<ulong>();
        var cost = FixedCost;
        foreach (var batch in batches)
        {
            var (pattern, count) = batch;
            var stock = pattern.Source.Stock;
            available[stock] -= batch.StockUsed;
            cost += pattern.Cost * count;
            foreach (var output in pattern.Outputs)
            {
                demands[output.Demand] = demands[output.Demand].After(output.Amount * count, pattern.Source.Grade);
            }

            if (passes?[stock] is { } rule)
            {
                var newRuns = started!.Add(pattern.Key) ? 1 : 0;
                passes[stock] = rule with { RunsLeft = rule.RunsLeft - newRuns, Used = rule.Used + batch.StockUsed };
            }
        }

        return this with { Demands = demands, Available = available, Passes = passes, FixedCost = cost };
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

        return HasRolls(pattern.Source) && RollsLeft(pattern.Source) >= leastRun - Demand.Noise;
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

    /// <inheritdoc/>
    public double RoundUp(double bound)
    {
        if (CostStep == 0 || !double.IsFinite(bound))
        {
            return bound;
        }

        var steps = bound / CostStep;
        return NearestReachable(Math.Ceiling(steps - StepNoise - (RelativeStepNoise * Math.Abs(steps))), 1);
    }

    /// <inheritdoc/>
    public double Below(double cost)
    {
        var within = cost - ((HasFractions ? Tolerances.CostOfFractions : Tolerances.Cost) * Math.Abs(cost)) - LeastSaving;
        if (CostStep == 0)
        {
            return within;
        }

        var next = NearestReachable(Math.Round(cost / CostStep) - 1, -1);
        return Math.Min(within, next + (StepNoise * CostStep) + (RelativeStepNoise * Math.Abs(cost)));
    }

    /// <summary>
    /// A best plan cuts no more rolls, since each of its runs is needed for some demand, carries a filler, or finishes a roll
    /// that may not be left begun.
    /// </summary>
    public double MostRolls()
    {
        var rolls = 0.0;
        foreach (var demand in Demands)
        {
            var wanted = demand.FillerValue > 0 ? demand.Most : demand.Least;
            rolls += demand.LeastYield > 0 && wanted > 0 ? Math.Ceiling(wanted / demand.LeastYield) + Math.Ceiling(MinRun) : 0;
        }

        foreach (var source in Passes is null ? [] : Sources)
        {
            // Whole sets may take several rolls to come out even, so there only the stock on hand is a sure limit.
            var finishing = source.SetLength is null ? 1 + Math.Ceiling(MinRun) : RollsLeft(source);
            rolls += Passes![source.Stock] is { MindsRest: true } ? finishing : 0;
        }

        return rolls;
    }

    private double NearestReachable(double steps, int direction) => CostStep * (ReachableCosts?.Nearest(steps, direction) ?? steps);
}
