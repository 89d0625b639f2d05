namespace Slitwise.Solver.ColumnGeneration;

/// <summary>A row of the <see cref="Master"/>: for a demand, a limited stock or a expression.</summary>
internal sealed class Row
{
    public int Demand { get; init; } = -1;

    public int Stock { get; init; } = -1;

    public RowExpression? Expression { get; init; }

    /// <summary>The group whose intermediates it counts, if it is that group's own row.</summary>
    public int Group { get; init; } = -1;

    /// <summary>The range of its expression that holds for every plan.</summary>
    public double AlwaysLeast { get; set; }

    public double AlwaysMost { get; set; } = double.PositiveInfinity;

    /// <summary>The range at the present node, less what is cut.</summary>
    public double Least { get; set; } = double.NegativeInfinity;

    public double Most { get; set; } = double.PositiveInfinity;

    public double Dual { get; set; }

    /// <summary>Its dual where the best bound was found.</summary>
    public double Centre { get; set; }

    /// <summary>A limit on its dual, below the master's penalty, that holds only while a root is being solved.</summary>
    public double Cap { get; set; } = double.PositiveInfinity;

    /// <summary>The nodes since it last mattered.</summary>
    public int Idle { get; set; }
}
