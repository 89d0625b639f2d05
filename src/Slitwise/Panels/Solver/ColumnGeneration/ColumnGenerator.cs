namespace Slitwise.Panels.Solver;

/// <summary>Solves the relaxation of one subproblem after another, keeping its columns between them.</summary>
/// <param name="instance">The instance.</param>
/// <param name="effort">Charged for all work.</param>
/// <param name="columns">The columns to start from.</param>
/// <param name="proves">True if bounds must be true. False allows pricing that is quicker, or better for a dive.</param>
internal sealed class ColumnGenerator(PanelInstance instance, EffortCounter effort, ColumnSet columns, bool proves) : IDisposable
{
    /// <summary>In sheets: more than any part costs on a sheet of its own, and more than any sheet earns.</summary>
    private const double FirstArtificialCost = 3;

    private const double ArtificialCostGrowth = 30;
    private const double MostArtificialCost = 1e6;

    /// <summary>Where sizes are rounded, the true bound takes a second pricing; it is done once in so many rounds.</summary>
    private const int RoundsBetweenBounds = 5;

    /// <summary>The master is built anew from its best columns once it has this many for each row, plus a spare few.</summary>
    private const int MostColumnsPerRow = 8;

    private const int SpareColumns = 400;
    private const int SpareRows = 60;

    /// <summary>The weight of the best prices so far against the master's, which swing widely in the early rounds.</summary>
    private const double Smoothing = 0.8;

    private readonly SheetPricer pricer = new(instance, effort, withinLimits: !proves);
    private Master? master;
    private int rowsWhenBuilt;

    /// <summary>The prices with the best bound so far, if prices are smoothed.</summary>
    private double[]? centre;

    private double centreBound;

    public double ArtificialCost { get; set; } = FirstArtificialCost * Math.Max(1, instance.MostSheetWorth() / instance.CostUnit);

    /// <summary>The best bound on the subproblem; an estimate unless the generator proves.</summary>
    public double Bound { get; private set; }

    /// <summary>The last true bound, with its multipliers.</summary>
    public LagrangianBound? Certificate { get; private set; }

    /// <summary>After a solve: null if the subproblem was cut off, or the time ran out.</summary>
    public Relaxation? Solution { get; private set; }

    /// <summary>The master's last solution, however far from the best.</summary>
    public Relaxation? Last => master?.Solution;

    /// <summary>A solve ends after so many rounds, with whatever solution it has then.</summary>
    public int MostRounds { get; set; } = int.MaxValue;

    /// <summary>The columns worth keeping.</summary>
    public ColumnSet BestColumns() => master!.BestColumns(master.RowCount);

    /// <summary>Generates columns, pausing after each solve of the master.</summary>
    /// <param name="node">The subproblem.</param>
    /// <param name="isHopeless">Whether a bound ends the work without a solution.</param>
    /// <param name="tolerance">For a cost of the master, how near to it the bound must come.</param>
    /// <param name="deadline">When to give up.</param>
    /// <param name="guess">Prices to smooth towards; null for none.</param>
    public IEnumerable<bool> Solve(
        Subproblem node, Func<double, bool> isHopeless, Func<double, double> tolerance, Deadline deadline, double[]? guess = null)
    {
        Bound = double.NegativeInfinity;
        Solution = null;
        Certificate = null;
        if (master is null)
        {
            Build(node, columns);
        }
        else if (node.Left.Count(left => left > 0) is var items && master.ItemRowCount > (1.5 * items) + SpareRows)
        {
            Build(node, BestColumns());
        }
        else
        {
            master.Load(node);
        }

        centre = guess;
        centreBound = double.NegativeInfinity;
        for (var round = 1; SolveMaster(node, deadline) is { } duals; round++)
        {
            var cost = master!.Solution.Cost;
            yield return true;
            var added = Price(node, duals, round, deadline);
            if (deadline.Passed)
            {
                yield break;
            }

            if (isHopeless(Bound))
            {
                yield break;
            }

            if (added > 0 && cost - Bound > tolerance(cost) && round < MostRounds)
            {
                continue;
            }

            if (proves && master.Solution.UsesArtificials && ArtificialCost < MostArtificialCost)
            {
                ArtificialCost *= ArtificialCostGrowth;
                master.ArtificialCost = ArtificialCost;
                continue;
            }

            Solution = master.Solution;
            yield break;
        }
    }

    public void Dispose() => master?.Dispose();

    private static double[] Blend(double[] centre, double[] prices, double weight)
    {
        var blend = new double[prices.Length];
        for (var i = 0; i < blend.Length; i++)
        {
            blend[i] = (weight * centre[i]) + ((1 - weight) * prices[i]);
        }

        return blend;
    }

    /// <summary>Tries smoothed prices, then the master's own, then those on the finest grid, until some column is found.</summary>
    private int Price(Subproblem node, Duals duals, int round, Deadline deadline)
    {
        var wantsBound = round % RoundsBetweenBounds == 1 && centre is not null;
        var smoothed = centre is null ? null : duals with { Items = Blend(centre, duals.Items, round == 1 ? 1 : Smoothing) };
        var (added, isTrue) = smoothed is null ? default : PriceAt(smoothed, Rounding.CoarselyUp, wantsBound);
        if (added == 0)
        {
            (added, isTrue) = PriceAt(duals, Rounding.CoarselyUp, needsBound: false);
        }

        return added == 0 && proves && !isTrue ? PriceAt(duals, Rounding.Up, needsBound: true).Added : added;

        (int Added, bool IsTrue) PriceAt(Duals prices, Rounding rounding, bool needsBound)
        {
            var priced = pricer.Price(master!, node, prices, duals, rounding, deadline);
            var bound = priced.IsTrue || !proves ? priced.Bound : needsBound ? pricer.Bound(master!, node, prices, deadline) : null;

            // Pricing that was cut short has missed strips, and bounds nothing.
            if (bound is not null && !deadline.Passed)
            {
                Bound = Math.Max(Bound, bound.Value);
                Certificate = bound;
            }

            if (centre is not null && priced.Bound.Value > centreBound)
            {
                centre = prices.Items;
                centreBound = priced.Bound.Value;
            }

            return (priced.Added, priced.IsTrue);
        }
    }

    private Duals? SolveMaster(Subproblem node, Deadline deadline)
    {
        var duals = master!.Solve(deadline, effort);
        var isBloated = master.ColumnCount > (MostColumnsPerRow * master.RowCount) + SpareColumns
            || master.RowCount > (2 * rowsWhenBuilt) + SpareRows;
        if (duals is null || !isBloated)
        {
            return duals;
        }

        Build(node, BestColumns());
        return master.Solve(deadline, effort);
    }

    private void Build(Subproblem node, ColumnSet start)
    {
        master?.Dispose();
        var expectedRows = node.Left.Count(left => left > 0) + start.CountLevels() + SpareRows;
        master = new Master(instance, expectedRows, keepsLimits: !proves || !instance.HasThreeStages, ArtificialCost);
        master.Load(node);
        start.Stacks.ForEach(stack => master.Add(stack));
        start.Strips.ForEach(strip => master.Add(strip));
        rowsWhenBuilt = master.RowCount;
    }
}
