namespace Slitwise.Panels;

/// <summary>How many of one part a plan makes.</summary>
/// <param name="Part">The part.</param>
/// <param name="Made">How many are made.</param>
/// <param name="Runs">The numbers of the runs that make it, from 1.</param>
public sealed record PartFigures(PanelPart Part, long Made, IReadOnlyList<int> Runs)
{
    /// <summary>How far the number made is below the part's least.</summary>
    public long Missing => Math.Max(0, Part.Least - Made);
}
