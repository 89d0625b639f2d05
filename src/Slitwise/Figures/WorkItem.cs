namespace Slitwise;

/// <summary>One intermediate of a run's pattern, which each roll of the run yields once; or the run's own roll, if that is one.</summary>
/// <param name="Run">The run that makes it.</param>
/// <param name="Intermediate">The intermediate, with its label and its <see cref="PlacedPiece.Inside"/>.</param>
public sealed record WorkItem(RunLayout Run, PlacedPiece Intermediate)
{
    /// <summary>How many there are: the run's count.</summary>
    public decimal Count => Run.Run.Count;
}
