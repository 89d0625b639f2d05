using Slitwise.Solver.Instance;

namespace Slitwise.Solver.ColumnGeneration;

internal enum ColumnKind
{
    Pattern,

    /// <summary>Makes up for what a row lacks, at a penalty. No plan has any.</summary>
    Artificial,

    /// <summary>What a partial plan lacks of a demand, at its price.</summary>
    Shortage,

    /// <summary>The last strip of that, where it is worth less than the others; see <see cref="Demand.Overshoot"/>.</summary>
    LastStrip,

    /// <summary>What is made of a demand beyond its least, up to the quantity ordered.</summary>
    Filler,

    /// <summary>What is made beyond that.</summary>
    Surplus,
}

/// <summary>A column of the <see cref="Master"/>: a pattern, or a slack of one row.</summary>
internal sealed class Column
{
    public required ColumnKind Kind { get; init; }

    public Pattern? Pattern { get; init; }

    public Row? Row { get; init; }

    /// <summary>A slack's entry in its row.</summary>
    public double SlackEntry => Kind is ColumnKind.Filler or ColumnKind.Surplus ? -1 : 1;

    public double Upper { get; set; }

    public double Value { get; set; }

    public double ReducedCost { get; set; }

    /// <summary>The solve in which it last had a value, or was added.</summary>
    public int LastUsed { get; set; }
}
