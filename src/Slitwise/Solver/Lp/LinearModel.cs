using System.Runtime.InteropServices;

namespace Slitwise.Solver.Lp;

/// <summary>A minimising linear or mixed-integer model that keeps its basis between changes. For one thread at a time.</summary>
internal sealed unsafe class LinearModel : ILinearProgram
{
    public const double Infinity = double.PositiveInfinity;

    private const int StatusEmpty = 6, StatusOptimal = 7, StatusInfeasible = 8, SolutionFeasible = 2;
    private const double ExactGap = 1e-8;
    private const int DualSimplex = 1, PrimalSimplex = 4;

    private readonly Highs.Handle highs = Highs.Create();
    private readonly List<double> newCosts = [], newLower = [], newUpper = [], newValues = [];
    private readonly List<int> newStarts = [], newRows = [], newIntegers = [];
    private readonly HighsRun run;
    private double[] values = [], reducedCosts = [], activities = [], duals = [];
    private bool hasIntegers;

    public LinearModel()
    {
        Highs.SetBoolOption(highs, "output_flag", 0);
        Highs.SetIntOption(highs, "threads", 1);
        run = new HighsRun(highs);
    }

    /// <summary>Told, on another thread, of each better solution that <see cref="SolveInteger"/> comes by.</summary>
    public Action<double[]>? Improved
    {
        get => run.Improved;
        set => run.Improved = value;
    }

    /// <summary>Whether HiGHS overran a deadline and still has the model. Its results can be read, and nothing else done.</summary>
    public bool IsAbandoned => run.IsAbandoned;

    public int RowCount { get; private set; }

    public int ColumnCount { get; private set; }

    public double Objective { get; private set; }

    /// <summary>After <see cref="SolveInteger"/>: no solution below the cutoff costs less.</summary>
    public double Bound { get; private set; }

    /// <summary>The simplex iterations of the last solve.</summary>
    public int Iterations { get; private set; }

    /// <summary>A measured estimate of the last solve's effort; see <see cref="EffortCounter"/>.</summary>
    public long Effort => 50_000 + (200L * ColumnCount) + (Iterations * (10_000 + (100L * RowCount)));

    public ReadOnlySpan<double> Values => values.AsSpan(0, ColumnCount);

    public ReadOnlySpan<double> ReducedCosts => reducedCosts.AsSpan(0, ColumnCount);

    public ReadOnlySpan<double> Activities => activities.AsSpan(0, RowCount);

    /// <summary>A column's reduced cost is its cost less the sum of its entries times these.</summary>
    public ReadOnlySpan<double> Duals => duals.AsSpan(0, RowCount);

    /// <summary>Adds a row, in which no column may repeat, and returns its index.</summary>
    public int AddRow(double lower, double upper, ReadOnlySpan<int> columns = default, ReadOnlySpan<double> entries = default)
    {
        Flush();
        fixed (int* c = columns)
        fixed (double* e = entries)
        {
            Require(Highs.AddRow(highs, lower, upper, columns.Length, c, e));
        }

        return RowCount++;
    }

    /// <summary>Adds a column, in which no row may repeat, and returns its index.</summary>
    public int AddColumn(
        double cost, double lower, double upper, ReadOnlySpan<int> rows = default,
        ReadOnlySpan<double> entries = default, bool whole = false)
    {
        newCosts.Add(cost);
        newLower.Add(lower);
        newUpper.Add(upper);
        newStarts.Add(newRows.Count);
        newRows.AddRange(rows);
        newValues.AddRange(entries);
        if (whole)
        {
            newIntegers.Add(ColumnCount);
        }

        return ColumnCount++;
    }

    /// <summary>Deletes columns, given in rising order. Later columns move down.</summary>
    public void DeleteColumns(ReadOnlySpan<int> columns)
    {
        Flush();
        fixed (int* c = columns)
        {
            Require(columns.IsEmpty ? 0 : Highs.DeleteColumns(highs, columns.Length, c));
        }

        ColumnCount -= columns.Length;
    }

    /// <summary>Deletes rows, given in rising order. Later rows move down.</summary>
    public void DeleteRows(ReadOnlySpan<int> rows)
    {
        Flush();
        fixed (int* r = rows)
        {
            Require(rows.IsEmpty ? 0 : Highs.DeleteRows(highs, rows.Length, r));
        }

        RowCount -= rows.Length;
    }

    public void SetCost(int column, double cost)
    {
        Flush();
        Require(Highs.ChangeColumnCost(highs, column, cost));
    }

    public void SetColumnBounds(int column, double lower, double upper)
    {
        Flush();
        Require(Highs.ChangeColumnBounds(highs, column, lower, upper));
    }

    public void SetRowBounds(int row, double lower, double upper) => Require(Highs.ChangeRowBounds(highs, row, lower, upper));

    /// <summary>Solves a model without whole-number columns, from the last basis.</summary>
    /// <param name="until">When to give up.</param>
    /// <param name="primal">True suits added columns, false changed bounds.</param>
    public Outcome Solve(Deadline until, bool primal = true)
    {
        Highs.SetStringOption(highs, "presolve", "off");
        Highs.SetIntOption(highs, "simplex_strategy", primal ? PrimalSimplex : DualSimplex);
        var outcome = Run(until);
        if (outcome == Outcome.Unknown && !until.Passed)
        {
            // A warm start can stall on a badly conditioned basis; a cold one gets past it.
            Highs.ClearSolver(highs);
            Highs.SetIntOption(highs, "simplex_strategy", DualSimplex);
            outcome = Run(until);
        }

        return outcome;
    }

    /// <summary>Solves with the whole-number columns whole. <see cref="Outcome.Infeasible"/> means nothing below the cutoff.</summary>
    public Outcome SolveInteger(
        Deadline until, double cutoff = Infinity, int maxNodes = int.MaxValue,
        double relativeGap = ExactGap, ReadOnlySpan<double> start = default)
    {
        Flush();
        Highs.SetDoubleOption(highs, "objective_bound", cutoff);
        Highs.SetDoubleOption(highs, "mip_rel_gap", relativeGap);
        Highs.SetIntOption(highs, "mip_max_nodes", maxNodes);
        if (!start.IsEmpty)
        {
            fixed (double* s = start)
            {
                Highs.SetSolution(highs, s, null, null, null);
            }
        }

        var outcome = Run(until);
        if (run.IsAbandoned)
        {
            Bound = Math.Min(cutoff, run.Bound);
            return outcome;
        }

        var bound = -Infinity;
        if (hasIntegers
            && Highs.GetDoubleInfo(highs, "mip_dual_bound", out var reported) == 0
            && double.IsFinite(reported)
            && outcome == Outcome.Feasible)
        {
            bound = reported;
        }

        if (outcome == Outcome.Optimal && Objective > cutoff)
        {
            // HiGHS calls a solution optimal once the cutoff has pruned the rest of the tree.
            outcome = Outcome.Infeasible;
        }

        Bound = Math.Min(cutoff, outcome switch
        {
            Outcome.Optimal => Objective - (relativeGap * Math.Abs(Objective)),
            Outcome.Infeasible => Infinity,
            _ => bound,
        });
        return outcome;
    }

    /// <summary>Like <see cref="SolveInteger"/>, but HiGHS rests between steps. The model can only be disposed afterwards.</summary>
    public IEnumerable<IntegerProgress> SolveIntegerInSteps(Deadline until, double cutoff, EffortCounter counter)
    {
        const long PerStep = 1_000_000, PerIteration = 30_000, PerIterationAndColumn = 10;
        Flush();
        SetOption("objective_bound", cutoff);
        SetOption("mip_rel_gap", ExactGap);
        var charged = 0L;
        foreach (var hasEnded in run.RunIntegerInSteps(until, ColumnCount))
        {
            counter.Add(PerStep + (Math.Max(0, run.Iterations - charged) * (PerIteration + (PerIterationAndColumn * ColumnCount))));
            charged = run.Iterations;
            var status = hasEnded ? Highs.GetModelStatus(highs) : -1;
            yield return new IntegerProgress(
                status == StatusOptimal ? FinalSolution() : run.Best, run.Bound, status is StatusOptimal or StatusInfeasible);
        }
    }

    int ILinearProgram.AddColumn(double cost, double upper, ReadOnlySpan<int> rows, ReadOnlySpan<double> entries) =>
        AddColumn(cost, 0, upper, rows, entries);

    void ILinearProgram.SetUpper(int column, double upper) => SetColumnBounds(column, 0, upper);

    public void SetOption(string name, bool value) => Require(Highs.SetBoolOption(highs, name, value ? 1 : 0));

    public void SetOption(string name, int value) => Require(Highs.SetIntOption(highs, name, value));

    public void SetOption(string name, double value) => Require(Highs.SetDoubleOption(highs, name, value));

    public void SetOption(string name, string value) => Require(Highs.SetStringOption(highs, name, value));

    public void Dispose() => run.Dispose();

    private static void Require(int status)
    {
        if (status < 0)
        {
            throw new InvalidOperationException("HiGHS refused a change to the model.");
        }
    }

    private static void Grow(ref double[] array, int length)
    {
        if (array.Length < length)
        {
            array = new double[2 * length];
        }
    }

    private Outcome Run(Deadline until)
    {
        Flush();
        Grow(ref values, ColumnCount);
        Grow(ref reducedCosts, ColumnCount);
        Grow(ref activities, RowCount);
        Grow(ref duals, RowCount);
        if (until.Passed)
        {
            return Outcome.Unknown;
        }

        Highs.ZeroAllClocks(highs);
        Highs.SetDoubleOption(highs, "time_limit", until.SecondsLeft + 1e-3);
        if (!hasIntegers)
        {
            run.RunLinear(until);
        }
        else if (!run.RunInteger(until, ColumnCount))
        {
            return TakeAnnounced();
        }

        Highs.GetIntInfo(highs, "simplex_iteration_count", out var iterations);
        Highs.GetIntInfo(highs, "primal_solution_status", out var solution);
        Iterations = Math.Max(0, iterations);
        var outcome = Highs.GetModelStatus(highs) switch
        {
            StatusOptimal or StatusEmpty => Outcome.Optimal,
            StatusInfeasible => Outcome.Infeasible,
            _ => hasIntegers && solution == SolutionFeasible ? Outcome.Feasible : Outcome.Unknown,
        };
        if (outcome is Outcome.Optimal or Outcome.Feasible)
        {
            Objective = Highs.GetObjectiveValue(highs);
            fixed (double* v = values, r = reducedCosts, a = activities, d = duals)
            {
                Highs.GetSolution(highs, v, r, a, d);
            }
        }

        return outcome;
    }

    /// <summary>A model that presolve settles announces nothing, so the solution is read at the end.</summary>
    private AnnouncedSolution FinalSolution()
    {
        var solution = new double[ColumnCount];
        fixed (double* s = solution)
        {
            Highs.GetSolution(highs, s, null, null, null);
        }

        return new AnnouncedSolution(solution, Highs.GetObjectiveValue(highs));
    }

    private Outcome TakeAnnounced()
    {
        if (run.Best is not { } best)
        {
            return Outcome.Unknown;
        }

        Objective = best.Objective;
        best.Values.CopyTo(values, 0);
        return Outcome.Feasible;
    }

    // HiGHS rebuilds its matrix on every call, so new columns are handed over together.
    private void Flush()
    {
        if (run.IsAbandoned)
        {
            throw new InvalidOperationException("The model was left with HiGHS, which overran its deadline.");
        }

        if (newCosts.Count == 0)
        {
            return;
        }

        var kinds = new int[newIntegers.Count];
        Array.Fill(kinds, 1);
        fixed (double* costs = CollectionsMarshal.AsSpan(newCosts), lower = CollectionsMarshal.AsSpan(newLower),
            upper = CollectionsMarshal.AsSpan(newUpper), entries = CollectionsMarshal.AsSpan(newValues))
        fixed (int* starts = CollectionsMarshal.AsSpan(newStarts), rows = CollectionsMarshal.AsSpan(newRows),
            integers = CollectionsMarshal.AsSpan(newIntegers), whole = kinds)
        {
            Require(Highs.AddColumns(highs, newCosts.Count, costs, lower, upper, newRows.Count, starts, rows, entries));
            Require(kinds.Length == 0 ? 0 : Highs.ChangeIntegrality(highs, kinds.Length, integers, whole));
        }

        hasIntegers |= kinds.Length > 0;
        newCosts.Clear();
        newLower.Clear();
        newUpper.Clear();
        newValues.Clear();
        newStarts.Clear();
        newRows.Clear();
        newIntegers.Clear();
    }
}
