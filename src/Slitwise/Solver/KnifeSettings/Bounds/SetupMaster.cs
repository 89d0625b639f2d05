using Slitwise.Solver.Instance;
using Slitwise.Solver.KnifeSettings.Plans;
using Slitwise.Solver.Lp;

namespace Slitwise.Solver.KnifeSettings.Bounds;

/// <summary>A row whose activity is a whole number in every plan, and what a unit of it costs.</summary>
internal readonly record struct WholeTotal(int Row, double Cost);

/// <summary>The linear relaxation of the cost with setups, in which columns carry their run length. Solved by column generation.</summary>
/// <remarks>
/// <code>
/// minimise    material + u + sum_c setupCost_c S_c,   where material = sum_p cost_p x_p + the orders' own costs
/// subject to  sum_p made_ip x_p within the limits of order i;  sum_p x_p within the stock
///             S_c &gt;= sum_p share_cp x_p           a setting's rolls use up at most all of it: each a share 1 / longest run
///             S_c &gt;= the floor of cut c           see SetupFloor
///             material + u &gt;= the material bound  u is what whole rolls cost beyond the relaxation
///             a_k N_c + b_k W_c + S_c &gt;= z_k      see GroupCut; N counts the intermediates of c, and W their width
/// </code>
/// The bound is the Lagrangian one, which holds for any dual prices, so it does not rest on the program's being solved exactly.
/// </remarks>
internal sealed class SetupMaster : IDisposable
{
    /// <summary>Column generation ends once the bound is within this share of the program's value.</summary>
    private const double Convergence = 1e-7;

    /// <summary>Artificial columns cost this many times the cutoff, so that only a node without a plan keeps one.</summary>
    private const double ArtificialCost = 10;

    private const double Infinity = double.PositiveInfinity;

    private readonly Problem problem;
    private readonly EffortCounter counter;
    private readonly ILinearProgram program;
    private readonly SetupPricing[] pricing;
    private readonly List<(double Lower, double Upper)> rows = [];
    private readonly List<Column> columns = [];
    private readonly List<(GroupCut Cut, int Row)> groupCuts = [];
    private readonly Dictionary<int, int> stockRows = [];
    private readonly Dictionary<int, (int ShareRow, int Column)> settings = [];
    private readonly int materialRow;
    private readonly double cutoff;
    private readonly double mostRolls;
    private readonly double constant;

    public SetupMaster(Problem problem, CellGrid grid, PieceCounts counts, double materialBound, double cutoff, EffortCounter counter)
    {
        this.problem = problem;
        this.counter = counter;
        this.cutoff = Math.Abs(cutoff) + Math.Abs(materialBound);
        mostRolls = RollLimit.Within(problem, cutoff);
        program = LinearPrograms.For(RowsOf(problem));
        Prices = new SetupPrices(problem);
        pricing = new SetupPricing[problem.SetupCosts.Length];
        for (var cut = 0; cut < pricing.Length; cut++)
        {
            pricing[cut] = new SetupPricing(grid, counts, Prices, pricing, counter);
        }

        var orderCosts = Array.ConvertAll(problem.Demands, OrderCost.Of);
        constant = problem.FixedCost + orderCosts.Sum(cost => cost.Constant);
        foreach (var cost in orderCosts)
        {
            AddRow(cost.Least, cost.Segments.Length > 0 ? cost.Least : cost.Most, mayBeUnmet: cost.Least > 0);
        }

        materialRow = AddRow(materialBound - constant, Infinity, mayBeUnmet: false);
        AddColumn(new Column(1, Infinity, [(materialRow, 1)]));
        for (var d = 0; d < orderCosts.Length; d++)
        {
            foreach (var (length, slope) in orderCosts[d].Segments)
            {
                AddColumn(new Column(slope, length, [(d, -1), (materialRow, slope)]));
            }
        }

        AddStock();
        AddSettings();
    }

    /// <summary>As of the last solve.</summary>
    public SetupPrices Prices { get; }

    public List<WholeTotal> WholeTotals { get; } = [];

    /// <summary>The cuts whose settings are all paid for, none being locked.</summary>
    public List<int> ChargedCuts { get; } = [];

    public static int RowsOf(Problem problem) => problem.Demands.Length + problem.Available.Length + (3 * problem.SetupCosts.Length);

    public (double Lower, double Upper) LimitsOf(int row) => rows[row];

    public void Limit(int row, double lower, double upper)
    {
        rows[row] = (lower, upper);
        program.SetRowBounds(row, lower, upper);
    }

    /// <summary>In the last solution.</summary>
    public double[] Activities()
    {
        var activities = new double[rows.Count];
        var values = program.Values;
        for (var c = 0; c < values.Length; c++)
        {
            foreach (var (row, entry) in values[c] > 0 ? columns[c].Entries : [])
            {
                activities[row] += entry * values[c];
            }
        }

        return activities;
    }

    public void Add(GroupCut cut)
    {
        var row = rows.Count;
        var indexes = new List<int>();
        var entries = new List<double>();
        for (var c = 0; c < columns.Count; c++)
        {
            var entry = columns[c].Pattern is { } pattern ? cut.EntryOf(pattern) : c == settings[cut.Cut].Column ? 1 : 0;
            if (entry != 0)
            {
                columns[c].Entries.Add((row, entry));
                indexes.Add(c);
                entries.Add(entry);
            }
        }

        rows.Add((cut.Least, Infinity));
        program.AddRow(cut.Least, Infinity, [.. indexes], [.. entries]);
        AddArtificial(row, 1);
        groupCuts.Add((cut, row));
    }

    /// <summary>A bound on the plans within the cutoff and the limits. It stops early at one that is enough, or at the deadline.</summary>
    public (double Bound, bool Solved) Solve(double enough, Deadline deadline)
    {
        var bound = -Infinity;
        for (var primal = false; program.Solve(deadline, primal) == Outcome.Optimal; primal = true)
        {
            counter.Add(program.Effort);
            var value = program.Objective + constant;
            var rowsWorth = ReadPrices();
            var before = columns.Count;
            bound = Math.Max(bound, rowsWorth + AddBestPatterns());
            problem.Log.Count("columns with setups", columns.Count - before);
            if (bound >= enough || columns.Count == before || bound >= value - (Convergence * Math.Abs(value)))
            {
                return (bound, true);
            }
        }

        return (bound, false);
    }

    public void Dispose() => program.Dispose();

    private void AddStock()
    {
        foreach (var sources in problem.Sources.GroupBy(source => source.Stock))
        {
            var available = problem.Available[sources.Key];
            var row = stockRows[sources.Key] = AddRow(0, Math.Max(0, available), mayBeUnmet: true);
            AddArtificial(row, -1);
            if (sources.All(source => !source.Divisible && source.Share == 1))
            {
                WholeTotals.Add(new WholeTotal(row, sources.First().Cost));
            }
        }
    }

    private void AddSettings()
    {
        var locked = LockedWidths.Of(problem.Job);
        foreach (var floor in SetupFloor.ByCut(problem).Where(floor => floor.Cuts.Any(cut => problem.SetupCosts[cut] > 0)))
        {
            var floorRow = AddRow(floor.Settings, Infinity, mayBeUnmet: true);
            AddArtificial(floorRow, -1);
            WholeTotals.Add(new WholeTotal(floorRow, floor.Cuts.Min(cut => problem.SetupCosts[cut])));
            foreach (var cut in floor.Cuts)
            {
                var shareRow = AddRow(0, Infinity, mayBeUnmet: false);
                settings[cut] = (shareRow, columns.Count);
                AddColumn(new Column(problem.SetupCosts[cut], Infinity, [(floorRow, 1), (shareRow, 1)]));
                if (!locked[cut].Any() && problem.SetupCosts[cut] > 0)
                {
                    ChargedCuts.Add(cut);
                }
            }
        }
    }

    private int AddRow(double lower, double upper, bool mayBeUnmet)
    {
        rows.Add((lower, upper));
        var row = program.AddRow(lower, upper, [], []);
        if (mayBeUnmet)
        {
            AddArtificial(row, 1);
        }

        return row;
    }

    private void AddArtificial(int row, double entry) =>
        AddColumn(new Column(ArtificialCost * cutoff, Infinity, [(row, entry)]) { IsArtificial = true });

    private void AddColumn(Column column)
    {
        column.Entries.RemoveAll(each => each.Entry == 0);
        columns.Add(column);
        int[] entered = [.. column.Entries.Select(each => each.Row)];
        program.AddColumn(column.Cost, column.Upper, entered, [.. column.Entries.Select(each => each.Entry)]);
    }

    /// <summary>Sets the prices from the duals, and returns the Lagrangian bound but for the patterns' part of it.</summary>
    private double ReadPrices()
    {
        var duals = program.Duals.ToArray();
        var bound = constant;
        for (var row = 0; row < rows.Count; row++)
        {
            var (lower, upper) = rows[row];
            duals[row] = Math.Clamp(duals[row], double.IsFinite(upper) ? -Infinity : 0, row == materialRow ? 1 : Infinity);
            bound += duals[row] * (duals[row] >= 0 ? lower : upper);
        }

        // A column without an upper limit has a cost above 0, if any reduced cost, so the cutoff limits it.
        foreach (var column in columns.Where(column => column is { Pattern: null, IsArtificial: false }))
        {
            var reducedCost = column.Cost - column.Entries.Sum(each => each.Entry * duals[each.Row]);
            var most = double.IsFinite(column.Upper) ? column.Upper : column.Cost > 0 ? cutoff / column.Cost : cutoff;
            bound += Math.Min(0, reducedCost) * most;
        }

        Prices.CostWeight = 1 - duals[materialRow];
        Array.Copy(duals, Prices.PerUnit, Prices.PerUnit.Length);
        foreach (var (stock, row) in stockRows)
        {
            Prices.PerStockRoll[stock] = duals[row];
        }

        ChargedCuts.ForEach(cut => Prices.PerSetting[cut] = duals[settings[cut].ShareRow]);
        Array.Clear(Prices.PerRoll);
        Array.Clear(Prices.PerCell);
        foreach (var (cut, row) in groupCuts)
        {
            Prices.PerRoll[cut.Cut] += duals[row] * cut.PerRoll;
            Prices.PerCell[cut.Cut] += duals[row] * cut.PerCell;
        }

        return bound;
    }

    /// <summary>Returns the most that patterns can lower the bound by: each roll that a plan can have, at the least reduced cost.</summary>
    private double AddBestPatterns()
    {
        var bySource = 0.0;
        var least = 0.0;
        foreach (var family in problem.Sources.Where(problem.HasRolls).GroupBy(source => source.Root))
        {
            var firstCut = pricing[family.Key.Cut];
            firstCut.Load(family.Key);
            foreach (var source in family)
            {
                var (pattern, reducedCost) = firstCut.BestOf(source);
                least = Math.Min(least, reducedCost);
                bySource += Math.Min(0, reducedCost) * Math.Min(mostRolls, problem.RollsLeft(source));
                if (reducedCost < -Convergence * cutoff / (10 * mostRolls))
                {
                    AddPattern(pattern);
                }
            }
        }

        return Math.Max(bySource, least * mostRolls);
    }

    private void AddPattern(RelaxedPattern pattern)
    {
        List<(int, double)> entries =
        [
            .. pattern.Made.Select(made => (made.Key, made.Value)),
            (materialRow, pattern.Cost),
            (stockRows[pattern.Source.Stock], pattern.Source.Share),
            .. ChargedCuts.Select(cut => (settings[cut].ShareRow, -pattern.Settings[cut])),
            .. groupCuts.Select(each => (each.Row, each.Cut.EntryOf(pattern))),
        ];
        AddColumn(new Column(pattern.Cost, Infinity, entries) { Pattern = pattern });
    }

    private sealed record Column(double Cost, double Upper, List<(int Row, double Entry)> Entries)
    {
        public RelaxedPattern? Pattern { get; init; }

        public bool IsArtificial { get; init; }
    }
}
