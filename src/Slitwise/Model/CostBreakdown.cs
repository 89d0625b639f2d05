namespace Slitwise;

/// <summary>What a plan's cost is made of.</summary>
public sealed record CostBreakdown
{
    /// <summary>The rolls, each at its <see cref="Slitwise.Stock.RollCost"/>.</summary>
    public decimal Stock { get; init; }

    /// <summary>The slitters' charges for each roll.</summary>
    public decimal Slitters { get; init; }

    /// <summary>The stock's <see cref="Slitwise.Stock.TrimCost"/>.</summary>
    public decimal Trim { get; init; }

    /// <summary>The groups' charges by intermediate, weight and length.</summary>
    public decimal Processing { get; init; }

    /// <summary>The crosswise cuts.</summary>
    public decimal Parting { get; init; }

    /// <summary>The <see cref="Slitwise.Stock.RewindCost"/> of each roll that is begun and not used up.</summary>
    public decimal Rewinding { get; init; }

    /// <summary>The knife settings of every cut.</summary>
    public decimal Setups { get; init; }

    /// <summary>The orders' <see cref="Order.SurplusCost"/>.</summary>
    public decimal Surplus { get; init; }

    /// <summary>The orders' <see cref="Order.FillerValue"/>, which is taken off.</summary>
    public decimal FillerCredit { get; init; }

    /// <summary>The value of the remnants, which is taken off.</summary>
    public decimal RemnantCredit { get; init; }

    /// <summary>The charges less the two credits: the plan's cost.</summary>
    public decimal Total { get; init; }
}
