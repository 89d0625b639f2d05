namespace Slitwise;

/// <summary>The names of a job's units, for reports.</summary>
public sealed record Units
{
    /// <summary>Such as "mm" or "in".</summary>
    public string? Width { get; init; }

    /// <summary>Such as "kg".</summary>
    public string? Weight { get; init; }

    /// <summary>Such as "m".</summary>
    public string? Length { get; init; }
}
