namespace Slitwise.Formats;

/// <summary>The part of a job that a sheet holds.</summary>
public enum SheetKind
{
    /// <summary>One <see cref="Order"/> to a row.</summary>
    Orders,

    /// <summary>One <see cref="Slitwise.Stock"/> to a row.</summary>
    Stock,

    /// <summary>One <see cref="Group"/> to a row.</summary>
    Groups,

    /// <summary>One <see cref="Slitter"/> to a row.</summary>
    Slitters,

    /// <summary>The <see cref="MaterialLimits"/> of one cut for one material to a row.</summary>
    Limits,

    /// <summary>The first cut and the job's other settings: a name and a value to a row, or headers and one row.</summary>
    Settings,

    /// <summary>The <see cref="Job.Locked"/> runs, one <see cref="Piece"/> to a row.</summary>
    Locked,
}
