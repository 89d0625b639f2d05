using Slitwise.Verification;

namespace Slitwise.Finishing;

/// <summary>Finds orders whose strips cannot be combined with any others into a roll that is filled closely enough.</summary>
/// <remarks>It looks only at cuts that make nothing but strips, and lets every order repeat without limit.</remarks>
internal sealed class Combinations(JobIndex index)
{
    // Sums tried for all orders together. When they are spent, nothing more is claimed.
    private long effortLeft = 1_000_000;

    /// <summary>A test on the width of some strips, by themselves and with their kerfs and edge trim.</summary>
    private delegate bool FillTest(decimal strips, decimal withLosses);

    /// <summary>Why no roll can hold the order's strip; null if one can, or if that is not known.</summary>
    public Message? Obstacle(Order order, List<Stock> usable)
    {
        var job = index.Job;
        effortLeft -= job.Groups.Count;
        var plainStock = usable.TrueForAll(stock => stock.Group is null && stock.Defects.Count == 0);
        if (effortLeft <= 0 || !plainStock || job.Groups.Any(group => group.Parent == order.Group))
        {
            return null;
        }

        return order.Group is null
            ? OnStock(order, usable)
            : InGroup(order, (Group)job.Groups[index.Group(order.Group)].For(order.Material), usable);
    }

    private Message? OnStock(Order order, List<Stock> usable)
    {
        var widths = usable.Select(stock => stock.Width).Distinct().ToList();
        var cuts = Enumerable.Range(0, index.FirstCuts).Select(cut => index.Cut(cut).For(order.Material));
        var possible = index.Job.Remnants is not null || cuts.Any(cut => widths.Exists(width => MayFillRoll(order, cut, width)));
        return possible ? null : ObstacleMessages.NoFullRoll();
    }

    private bool MayFillRoll(Order order, Cut cut, decimal width)
    {
        var mostTrim = Math.Min(cut.MaxTrim ?? width, (cut.MaxTrimShare ?? 1) * width);
        return mostTrim >= width || MayFill(order, cut, width, (strips, _) => width - strips <= mostTrim);
    }

    private Message? InGroup(Order order, Group group, List<Stock> usable)
    {
        if (group.Optional || group.MinWidth == 0 || (group.Pad && group.MaxTrim is null))
        {
            return null;
        }

        var widest = Math.Min(group.MaxWidth ?? decimal.MaxValue, usable.Max(stock => stock.Width));
        return MayFill(order, group, widest, Fills)
            ? null
            : ObstacleMessages.NoFullIntermediate(group.Id, group.MinWidth, widest, group.Pad);

        bool Fills(decimal strips, decimal withLosses) =>
            group.Pad ? group.MinWidth - strips <= group.MaxTrim : withLosses >= group.MinWidth;
    }

    // Whether some strips that fit in the room, one of them the order's, pass the test.
    private bool MayFill(Order order, Cut cut, decimal room, FillTest fills)
    {
        effortLeft -= index.Job.Orders.Count;
        if (effortLeft <= 0)
        {
            return true;
        }

        var widths = index.Job.Orders
            .Where(other => other.Group == order.Group && other.Material == order.Material)
            .SelectMany(other => other.OtherWidths.Append(other.Width))
            .Distinct()
            .ToList();
        HashSet<decimal> sums = [order.Width, .. order.OtherWidths];
        for (var count = 1; sums.Count > 0 && !(count > cut.MaxPieces); count++)
        {
            var lost = cut.EdgeTrim + (cut.Kerf * (count - 1));
            sums.RemoveWhere(sum => sum + lost > room);
            effortLeft -= (long)sums.Count * widths.Count;
            if (effortLeft <= 0 || sums.Any(sum => fills(sum, sum + lost)))
            {
                return true;
            }

            sums = [.. sums.SelectMany(sum => widths.Select(width => sum + width))];
        }

        return false;
    }
}
