namespace Slitwise;

/// <summary>A machine that can make the first cut. Its knife settings are counted apart from other slitters'.</summary>
public sealed record Slitter : Cut
{
    /// <summary>Unique among the slitters.</summary>
    public required string Id { get; init; }

    /// <summary>The narrowest stock roll that it takes.</summary>
    public decimal MinWidth { get; init; }

    /// <summary>The widest stock roll that it takes.</summary>
    public decimal? MaxWidth { get; init; }

    /// <summary>Charged for each roll.</summary>
    public decimal Cost { get; init; }
}
