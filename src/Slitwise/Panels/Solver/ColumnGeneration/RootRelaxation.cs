namespace Slitwise.Panels.Solver;

/// <summary>What solving the relaxation of a whole instance leaves for other workers.</summary>
/// <param name="Columns">Its best columns.</param>
/// <param name="Bound">Its bound and prices.</param>
/// <param name="ArtificialCost">A cost at which it needs no artificial columns.</param>
internal sealed record RootRelaxation(ColumnSet Columns, LagrangianBound Bound, double ArtificialCost)
{
    /// <summary>False while column generation goes on.</summary>
    public bool IsFinal { get; init; }
}
