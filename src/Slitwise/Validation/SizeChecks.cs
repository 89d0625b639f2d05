using Slitwise.Verification;

namespace Slitwise.Validation;

/// <summary>Refuses jobs whose fields are each within their limits, but out of all proportion to one another.</summary>
internal static class SizeChecks
{
    public static void StripsAcross(List<Fault> faults, IReadOnlyList<Stock?> stocks, IReadOnlyList<Order?> orders)
    {
        var widest = 0m;
        foreach (var stock in stocks)
        {
            if (stock is { Width: <= JobLimits.MaxWidth })
            {
                widest = Math.Max(widest, stock.Width);
            }
        }

        var narrowest = widest / JobLimits.MaxStripsAcross;
        var room = (decimal)JobLimits.MaxStripsAcross;
        for (var i = 0; i < orders.Count; i++)
        {
            if (orders[i] is not { Width: > 0 } order || NarrowestOf(order) >= narrowest)
            {
                continue;
            }

            if (order.Unit == OrderUnit.Pieces && order.Most is { } most && most <= room)
            {
                room -= Math.Max(0, most);
            }
            else
            {
                var width = NarrowestOf(order);
                var field = width == order.Width ? "width" : "otherWidths";
                faults.Add(JobMessages.TooManyStrips(JobLimits.MaxStripsAcross, width, widest).At($"orders[{i}].{field}"));
            }
        }
    }

    /// <summary>For a job with no other fault. Overestimates every total of a plan, in floating point.</summary>
    public static void Totals(List<Fault> faults, Job job)
    {
        // The extremes of the stock; "roll" is the most that one roll can cost or measure.
        double width = 0, weight = 0, length = 0, roll = 0;
        double leastWeightPerWidth = double.MaxValue, leastLength = double.MaxValue;
        foreach (var stock in job.Stock)
        {
            width = Math.Max(width, (double)stock.Width);
            var perWidth = (double)stock.TrimCost + (double)(stock.Length ?? 1);
            roll = Math.Max(roll, (double)stock.RollCost + ((double)stock.Width * perWidth));
            if (stock.Weight is { } stockWeight)
            {
                weight = Math.Max(weight, (double)stockWeight);
                leastWeightPerWidth = Math.Min(leastWeightPerWidth, (double)stockWeight / (double)stock.Width);
            }

            if (stock.Length is { } stockLength)
            {
                length = Math.Max(length, (double)stockLength);
                leastLength = Math.Min(leastLength, (double)stockLength);
            }
        }

        // The extremes of the plant; "piece" is the most that one piece can cost in one phase.
        var partCost = (double)job.FirstCut.PartCost;
        var piece = partCost;
        var lightestCoil = double.MaxValue;
        var elongation = 1.0;
        foreach (var slitter in job.Slitters)
        {
            piece = Math.Max(piece, (double)slitter.Cost);
            partCost = Math.Max(partCost, (double)slitter.PartCost);
        }

        foreach (var group in job.Groups)
        {
            elongation = Math.Min(elongation * (double)group.Elongation, (double)JobLimits.MaxElongation);
            var byMeasure = ((double)group.CostPerWeight * weight) + ((double)group.CostPerLength * length);
            piece = Math.Max(piece, (double)group.Cost + byMeasure);
            partCost = Math.Max(partCost, (double)group.PartCost);
            lightestCoil = Math.Min(lightestCoil, (double?)group.MaxWeight ?? double.MaxValue);
        }

        double rolls = 0, strips = 0, stripWorth = 0;
        foreach (var order in job.Orders)
        {
            var (least, most) = order.Unit switch
            {
                OrderUnit.Weight => (leastWeightPerWidth * (double)NarrowestOf(order), weight),
                OrderUnit.Length => (leastLength, length),
                _ when order.RollLength is { } rollLength => (Math.Min(1, leastLength / (double)rollLength), length / (double)rollLength),
                _ => (1, 1),
            };
            var wanted = order.FillerValue > 0 ? order.Most ?? 0 : order.Least;
            rolls += ((double)wanted / least) + (double)job.MinRun + 1;
            strips = Math.Max(strips, Math.Min(width / (double)NarrowestOf(order), 2 * JobLimits.MaxStripsAcross));
            stripWorth = Math.Max(stripWorth, most * (1 + (double)order.FillerValue + (double)order.SurplusCost));
            lightestCoil = Math.Min(lightestCoil, (double?)order.MaxCoilWeight ?? double.MaxValue);
        }

        var phases = Math.Min(job.Groups.Count, JobLimits.MaxNesting) + 1;
        var parting = phases * partCost * weight / lightestCoil;
        var perStrip = elongation * (stripWorth + length + (phases * piece));
        var perRoll = roll + weight + parting + (strips * perStrip);
        if (rolls * perRoll > JobLimits.MaxTotal || rolls > (double)RunReader.MaxRolls)
        {
            faults.Add(JobMessages.TotalsTooLarge().At("orders"));
        }
    }

    private static decimal NarrowestOf(Order order) => order.OtherWidths is { Count: > 0 and <= JobLimits.MaxOtherWidths } others
        ? others.Where(width => width > 0).Append(order.Width).Min()
        : order.Width;
}
