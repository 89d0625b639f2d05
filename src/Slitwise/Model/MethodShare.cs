namespace Slitwise;

/// <summary>How much of a plan a published method made itself. First fit decreasing makes whatever a method leaves.</summary>
/// <param name="OwnRolls">The rolls whose patterns the method chose.</param>
/// <param name="FirstFitRolls">The rolls of which first fit decreasing placed more than half.</param>
/// <param name="CutShort">Whether the time limit stopped the method before its end.</param>
public sealed record MethodShare(decimal OwnRolls, decimal FirstFitRolls, bool CutShort)
{
    /// <summary>The method's own rolls as a share of all, from 0 to 1; 1 for a plan without rolls.</summary>
    public decimal Own => OwnRolls + FirstFitRolls is > 0 and var rolls ? OwnRolls / rolls : 1;
}
