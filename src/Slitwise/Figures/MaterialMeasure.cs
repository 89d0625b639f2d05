namespace Slitwise;

/// <summary>What the amounts of material in <see cref="PlanFigures"/> count.</summary>
public enum MaterialMeasure
{
    /// <summary>Weight, where all the stock used has one.</summary>
    Weight,

    /// <summary>Otherwise width times the stock's length, where all the stock used has one.</summary>
    Area,

    /// <summary>Otherwise width, summed over the rolls.</summary>
    Width,
}
