namespace Slitwise.Solver.Lp.Dense;

/// <summary>
/// A simplex solver on an explicit inverse, for the small programs that a search solves thousands of times. There,
/// HiGHS spends most of its time setting up each solve; here a solve that needs few steps costs few steps.
/// </summary>
internal sealed unsafe class DenseProgram : ILinearProgram
{
    private const int MostRounds = 12;

    private readonly Tableau tableau = new();
    private readonly List<int> columns = [];
    private readonly PrimalSimplex primal;
    private readonly DualSimplex dual;
    private double[] values = [], reducedCosts = [];

    public DenseProgram()
    {
        var random = new Random(1);
        (primal, dual) = (new PrimalSimplex(tableau, random), new DualSimplex(tableau, random));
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
        (variable.AtUpper, variable.Upper) = (variable.AtUpper && variable.Upper > 0, upper);
    }

    public void SetRowBounds(int row, double lower, double upper)
    {
        ref var slack = ref tableau.Variables[tableau.Slacks[row]];
        (slack.AtUpper, slack.Lower, slack.Upper) = (slack.Lower == slack.Upper ? slack.ReducedCost < 0 : slack.AtUpper, lower, upper);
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

        (Effort, tableau.Operations) = (2000 + (tableau.Operations / 3), 0);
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
        var (mostSteps, failures) = (2000 + (20 * tableau.Rows), 0);
        for (var round = 0; round < MostRounds && !until.Passed; round++)
        {
            if (!(Math.Max(tableau.ComputeValues(), tableau.ComputeDuals()) < 2e-10))
            {
                tableau.Invert(keepBasis: true);
                tableau.ComputeValues();
                tableau.ComputeDuals();
            }

            var (nudge, moved) = (round < 2 ? 1e-7 : round < 4 ? 5e-9 : 2e-10, false);
            if (dual.Leaving(weighted: false) >= 0)
            {
                var outcome = dual.Run(mostSteps, nudge, until);
                (Iterations, moved) = (Iterations + dual.Steps, true);
                if (outcome != Outcome.Optimal)
                {
                    tableau.Invert(keepBasis: true);
                    if (++failures > 2)
                    {
                        return outcome;
                    }

                    continue;
                }

                tableau.ComputeDuals();
            }

            var finished = primal.Run(mostSteps, nudge, until);
            Iterations += primal.Steps;
            if (finished && !moved && primal.Steps == 0)
            {
                return Outcome.Optimal;
            }
        }

        return Outcome.Unknown;
    }

    private void ReadSolution()
    {
        if (values.Length < columns.Count)
        {
            (values, reducedCosts) = (new double[2 * columns.Count], new double[2 * columns.Count]);
        }

        Objective = 0;
        for (var c = 0; c < columns.Count; c++)
        {
            ref var variable = ref tableau.Variables[columns[c]];
            (values[c], reducedCosts[c]) = (variable.Position >= 0 ? tableau.Values[variable.Position] : variable.Value, variable.ReducedCost);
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

        var (moved, kept) = (tableau.Remove(doomed), 0);
        for (var c = 0; c < columns.Count; c++)
        {
            columns[kept] = moved[columns[c]];
            kept += columns[kept] >= 0 ? 1 : 0;
        }

        columns.RemoveRange(kept, columns.Count - kept);
    }
}
