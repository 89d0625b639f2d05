using Slitwise.Verification;
using static Slitwise.Verification.Numbers;

namespace Slitwise.Finishing;

/// <summary>Finds orders whose strips cannot be combined with any others into a roll that is filled closely enough.</summary>
/// <remarks>It looks only at cuts that make nothing but strips, and lets every order repeat without limit.</remarks>
internal sealed class Combinations(JobIndex index)
{
    // Sums tried for all orders together. When they are spent, nothing more is claimed.
    private long effortLeft = 1_000_000;

    /// <summary>Why no roll can hold the order's strip; null if one can, or if that is not known.</summary>
    public string? Obstacle(Order order, List<Stock> usable)
    {
        var job = index.Job;
        effortLeft -= job.Groups.Count;
        if (effortLeft <= 0 || job.Groups.Any(group => group.Parent == order.Group))
        {
            return null;
        }

        return order.Group is null ? OnStock(order, usable) : InGroup(order, (Group)job.Groups[index.Group(order.Group)].For(order.Material), usable);
    }

    private string? OnStock(Order order, List<Stock> usable)
    {
        var widths = usable.Select(stock => stock.Width).Distinct().ToList();
        var cuts = Enumerable.Range(0, index.FirstCuts).Select(cut => index.Cut(cut).For(order.Material));
        return index.Job.Remnants is not null
            || cuts.Any(cut => cut.MaxTrim is null || widths.Exists(width => MayFill(order, cut, width, (strips, _) => width - strips <= cut.MaxTrim)))
            ? null
            : "no combination of its strip with others fills a roll to within maxTrim";
    }

    private string? InGroup(Order order, Group group, List<Stock> usable)
    {
        if (group.Optional || group.MinWidth == 0 || (group.Pad && group.MaxTrim is null))
        {
            return null;
        }

        var widest = Math.Min(group.MaxWidth ?? decimal.MaxValue, usable.Max(stock => stock.Width));
        return MayFill(order, group, widest, (strips, needed) => group.Pad ? group.MinWidth - strips <= group.MaxTrim : needed >= group.MinWidth)
            ? null
            : $"no combination of its strip with others makes an intermediate of {group.Id} from {Exact(group.MinWidth)} to {Exact(widest)} wide "
                + (group.Pad ? "within its maxTrim" : "without padding");
    }

    // Whether some strips that fit in the room, one of them the order's, satisfy a test on their width without and with kerfs and edge trim.
    private bool MayFill(Order order, Cut cut, decimal room, Func<decimal, decimal, bool> fills)
    {
        effortLeft -= index.Job.Orders.Count;
        if (effortLeft <= 0)
        {
            return true;
        }

        var widths = index.Job.Orders.Where(other => other.Group == order.Group && other.Material == order.Material).Select(other => other.Width).Distinct().ToList();
        HashSet<decimal> sums = [order.Width];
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
