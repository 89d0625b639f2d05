using static Slitwise.Solver.Lp.Dense.DenseParameters;

namespace Slitwise.Solver.Lp.Dense;

/// <summary>
/// A simplex solver on an explicit inverse, for the small programs that a search solves thousands of times. There,
/// HiGHS spends most of its time setting up each solve; here a solve that needs few steps costs few steps.
/// </summary>
internal sealed unsafe class DenseProgram : ILinearProgram
{
    private readonly Tableau tableau = new();
    private readonly List<int> columns = [];
    private readonly PrimalSimplex primal;
    private readonly DualSimplex dual;
    private double[] values = [], reducedCosts = [];

    public DenseProgram()
    {
        var random = new Random(1);
        primal = new PrimalSimplex(tableau, random);
        dual = new DualSimplex(tableau, random);
    }

    public double Objective { get; private set; }

    public long Effort { get; private set; }

    public int Iterations { get; private set; }

    public ReadOnlySpan<double> Values => values.AsSpan(0, columns.Count);

    public ReadOnlySpan<double> ReducedCosts => reducedCosts.AsSpan(0, columns.Count);

    public ReadOnlySpan<double> Duals => new(tableau.Duals, tableau.Rows);

    public int AddRow(double lower, double upper, ReadOnlySpan<int> columns, ReadOnlySpan<double> entries)
    {
        var variables = new int[columns.Length];
        for (var i = 0; i < variables.Length; i++)
        {
            variables[i] = this.columns[columns[i]];
        }

        tableau.AddRow(lower, upper, variables, entries);
        return tableau.Rows - 1;
    }

    public int AddColumn(double cost, double upper, ReadOnlySpan<int> rows, ReadOnlySpan<double> entries)
    {
        columns.Add(tableau.Add(cost, 0, upper, rows, entries));
        return columns.Count - 1;
    }

    public void DeleteColumns(ReadOnlySpan<int> columns) => Remove(this.columns, columns);

    public void DeleteRows(ReadOnlySpan<int> rows) => Remove(tableau.Slacks, rows);

    public void SetCost(int column, double cost) => tableau.Variables[columns[column]].Cost = cost;

    public void SetUpper(int column, double upper)
    {
        ref var variable = ref tableau.Variables[columns[column]];
        variable.AtUpper &= variable.Upper > 0;
        variable.Upper = upper;
    }

    public void SetRowBounds(int row, double lower, double upper)
    {
        ref var slack = ref tableau.Variables[tableau.Slacks[row]];
        if (slack.Lower == slack.Upper)
        {
            // It was at both bounds; it stays at the one that keeps the duals feasible.
            slack.AtUpper = slack.ReducedCost < 0;
        }

        slack.Lower = lower;
        slack.Upper = upper;
    }

    public Outcome Solve(Deadline until, bool primal)
    {
        Iterations = 0;
        var outcome = Optimise(until);
        if (outcome != Outcome.Optimal && !until.Passed)
        {
            tableau.Invert(keepBasis: false);
            outcome = Optimise(until);
        }

        Effort = EffortPerSolve + (tableau.Operations / OperationsPerEffort);
        tableau.Operations = 0;
        if (outcome == Outcome.Optimal)
        {
            ReadSolution();
        }

        return outcome;
    }

    public void Dispose()
    {
    }

    // Each method cleans up what the other's nudges left, with smaller nudges each time.
    private Outcome Optimise(Deadline until)
    {
        var mostSteps = LeastSteps + (StepsPerRow * tableau.Rows);
        var failures = 0;
        for (var round = 0; round < MostRounds && !until.Passed; round++)
        {
            ComputeAccurately();
            var nudge = NudgeIn(round);
            var wasInfeasible = dual.Leaving(weighted: false) >= 0;
            if (wasInfeasible)
            {
                var outcome = dual.Run(mostSteps, nudge, until);
                Iterations += dual.Steps;
                if (outcome != Outcome.Optimal)
                {
                    tableau.Invert(keepBasis: true);
                    if (++failures > MostRetries)
                    {
                        return outcome;
                    }

                    continue;
                }

                tableau.ComputeDuals();
            }

            var finished = primal.Run(mostSteps, nudge, until);
            Iterations += primal.Steps;
            if (finished && !wasInfeasible && primal.Steps == 0)
            {
                return Outcome.Optimal;
            }
        }

        return Outcome.Unknown;
    }

    private void ComputeAccurately()
    {
        var drift = Math.Max(tableau.ComputeValues(), tableau.ComputeDuals());
        if (!(drift < MostDrift))
        {
            tableau.Invert(keepBasis: true);
            tableau.ComputeValues();
            tableau.ComputeDuals();
        }
    }

    private void ReadSolution()
    {
        if (values.Length < columns.Count)
        {
            values = new double[2 * columns.Count];
            reducedCosts = new double[2 * columns.Count];
        }

        Objective = 0;
        for (var c = 0; c < columns.Count; c++)
        {
            ref var variable = ref tableau.Variables[columns[c]];
            values[c] = variable.Position >= 0 ? tableau.Values[variable.Position] : variable.Value;
            reducedCosts[c] = variable.ReducedCost;
            Objective += variable.Cost * values[c];
        }
    }

    private void Remove(List<int> from, ReadOnlySpan<int> indexes)
    {
        var doomed = new bool[tableau.Count];
        foreach (var index in indexes)
        {
            doomed[from[index]] = true;
        }

        var moved = tableau.Remove(doomed);
        var kept = 0;
        for (var c = 0; c < columns.Count; c++)
        {
            columns[kept] = moved[columns[c]];
            kept += columns[kept] >= 0 ? 1 : 0;
        }

        columns.RemoveRange(kept, columns.Count - kept);
    }
}
