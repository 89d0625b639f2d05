namespace Slitwise.Solver.Lp.Dense;

/// <summary>A column of a <see cref="Tableau"/>, or the slack that equals a row's activity.</summary>
internal struct Variable
{
    /// <summary>Its entries lie from here up to <see cref="End"/>.</summary>
    public int Start, End;

    /// <summary>Its place in the basis, or -1.</summary>
    public int Position;

    public bool AtUpper;
    public double Cost, Lower, Upper;

    /// <summary>While it is not basic.</summary>
    public double Value;

    public double ReducedCost;

    /// <summary>Its entry in the pivot row.</summary>
    public double Alpha;

    /// <summary>The squared length of its edge; 0 while unknown.</summary>
    public double Edge;

    public readonly bool CanRise => Value < Upper;

    public readonly bool CanFall => Value > Lower;
}

internal readonly record struct Coefficient(int Row, double Value);
