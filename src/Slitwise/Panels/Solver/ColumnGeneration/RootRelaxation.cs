namespace Slitwise.Panels.Solver;

/// <summary>What solving the relaxation of a whole instance leaves for other workers.</summary>
/// <param name="Columns">Its best columns.</param>
/// <param name="Bound">Its bound and prices.</param>
/// <param name="Solution">Its strips and stacks.</param>
/// <param name="ArtificialCost">A cost at which it needs no artificial columns.</param>
internal sealed record RootRelaxation(ColumnSet Columns, LagrangianBound Bound, Relaxation Solution, double ArtificialCost)
{
    /// <summary>What the strips of the best sheet are worth at its prices.</summary>
    public double SheetWorth { get; } = Bound.SheetProfits.Max();
}
