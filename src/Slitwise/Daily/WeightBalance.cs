namespace Slitwise;

/// <summary>Where the weight of the rolls that are cut has gone. All is 0 where the stock has no weights.</summary>
/// <param name="Taken">The rolls that left the stock.</param>
/// <param name="Finished">The finished strips.</param>
/// <param name="Remnants">The remnants, which go back to stock.</param>
/// <param name="Waiting">The intermediates that wait for their next cut, which go back to stock too.</param>
public sealed record WeightBalance(decimal Taken, decimal Finished, decimal Remnants, decimal Waiting)
{
    /// <summary>The rest: trim, scrapped pieces, and whatever the scale and the plan differ by.</summary>
    public decimal Scrap => Taken - Finished - Remnants - Waiting;
}
