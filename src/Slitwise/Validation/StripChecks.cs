namespace Slitwise.Validation;

/// <summary>Checks what an order says of its strips: their weights, their other widths and their length.</summary>
internal static class StripChecks
{
    public static void CoilWeights(FieldChecks check, Order order)
    {
        check.Measure("maxCoilWeight", order.MaxCoilWeight);
        var inRange = check.Amount("minCoilWeight", order.MinCoilWeight);
        if (inRange && order is { MinCoilWeight: { } least, MaxCoilWeight: > 0 and var most } && least > most)
        {
            check.Add("minCoilWeight", JobMessages.WeightLimitsCrossed(least, most));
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
            check.Add("rollLength", JobMessages.RollLengthNeedsPieces());
        }
        else if (Math.Max(order.Least, order.Most ?? 0) is > JobLimits.MaxSets and <= JobLimits.MaxAmount)
        {
            check.Add("quantity", JobMessages.TooManyRollsOfLength(JobLimits.MaxSets));
        }

        if (groups is not null && Routes.Of(order, groups).FirstOrDefault(group => group.Elongation > 1) is { } lengthening)
        {
            check.Add("rollLength", JobMessages.RollLengthWithElongation(lengthening.Id));
        }
    }
}
