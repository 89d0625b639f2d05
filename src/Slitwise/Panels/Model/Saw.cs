namespace Slitwise.Panels;

/// <summary>The rules for cutting a sheet. Every cut runs from edge to edge of the piece that it divides.</summary>
public sealed record Saw
{
    /// <summary>2: a block is one part, as long as the block. 3: a block is ripped again, into parts side by side.</summary>
    public int Stages { get; init; } = 2;

    /// <summary>
    /// With 2 stages, true makes a part as wide as its strip less the group's edge trim. With 3, true makes each part
    /// as long as its block. False allows one more cut, which only takes off waste.
    /// </summary>
    public bool Exact { get; init; }

    /// <summary>The way that strips run; null where it is chosen for each run, which a job file calls <c>"either"</c>.</summary>
    public StripDirection? Direction { get; init; }

    /// <summary>Lost between two neighbouring strips, blocks or parts.</summary>
    public decimal Kerf { get; init; }

    /// <summary>Lost from the sheet's length, and as much from its width; both edges together.</summary>
    public decimal EdgeTrim { get; init; }
}
