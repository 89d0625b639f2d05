using static Slitwise.Verification.Numbers;

namespace Slitwise.Validation;

/// <summary>Checks what an order says of its strips: their weights, their other widths and their length.</summary>
internal static class StripChecks
{
    public static void CoilWeights(FieldChecks check, Order order)
    {
        check.Measure("maxCoilWeight", order.MaxCoilWeight);
        if (check.Amount("minCoilWeight", order.MinCoilWeight) && order is { MinCoilWeight: { } least, MaxCoilWeight: > 0 and var most } && least > most)
        {
            check.Add("minCoilWeight", $"{Exact(least)} is above the maxCoilWeight of {Exact(most)}");
        }
    }

    public static void OtherWidths(FieldChecks check, Order order)
    {
        if (check.Entries("otherWidths", order.OtherWidths, JobLimits.MaxOtherWidths))
        {
            for (var i = 0; i < order.OtherWidths.Count; i++)
            {
                check.Width($"otherWidths[{i}]", order.OtherWidths[i], positive: true);
            }
        }
    }

    public static void RollLength(FieldChecks check, Order order, Dictionary<string, Group>? groups)
    {
        if (order.RollLength is null)
        {
            return;
        }

        check.Measure("rollLength", order.RollLength);
        if (order.Unit != OrderUnit.Pieces)
        {
            check.Add("rollLength", "needs the unit pieces: the quantity is then the number of rolls");
        }
        else if (Math.Max(order.Least, order.Most ?? 0) is > JobLimits.MaxSets and <= JobLimits.MaxAmount)
        {
            check.Add("quantity", $"an order may be for at most {Amount(JobLimits.MaxSets)} rolls of a length");
        }

        if (groups is not null && Routes.Of(order, groups).FirstOrDefault(group => group.Elongation > 1) is { } lengthening)
        {
            check.Add("rollLength", $"cannot be given for an order that goes through group \"{lengthening.Id}\" with its elongation");
        }
    }
}
