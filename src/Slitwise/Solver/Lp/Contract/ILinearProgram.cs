namespace Slitwise.Solver.Lp;

/// <summary>A minimising linear program over columns of at least 0, solved again and again as it changes.</summary>
internal interface ILinearProgram : IDisposable
{
    double Objective { get; }

    /// <summary>What the last solve cost; see <see cref="EffortCounter"/>.</summary>
    long Effort { get; }

    int Iterations { get; }

    ReadOnlySpan<double> Values { get; }

    ReadOnlySpan<double> ReducedCosts { get; }

    ReadOnlySpan<double> Duals { get; }

    int AddRow(double lower, double upper, ReadOnlySpan<int> columns, ReadOnlySpan<double> entries);

    int AddColumn(double cost, double upper, ReadOnlySpan<int> rows, ReadOnlySpan<double> entries);

    /// <summary>Takes indexes in rising order; later ones move down.</summary>
    void DeleteColumns(ReadOnlySpan<int> columns);

    /// <inheritdoc cref="DeleteColumns"/>
    void DeleteRows(ReadOnlySpan<int> rows);

    void SetCost(int column, double cost);

    void SetUpper(int column, double upper);

    void SetRowBounds(int row, double lower, double upper);

    /// <param name="until">When to give up.</param>
    /// <param name="primal">True suits added columns, false changed bounds.</param>
    Outcome Solve(Deadline until, bool primal);
}
