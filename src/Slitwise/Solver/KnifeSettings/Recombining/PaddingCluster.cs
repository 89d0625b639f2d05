using Slitwise.Solver.Instance;

namespace Slitwise.Solver.KnifeSettings.Recombining;

/// <summary>
/// Rolls that can be padded to one setting. Each piece has a range of widths that it can have; rolls join as long as their pieces
/// pair up with overlapping ranges, and the widest still fit every roll.
/// </summary>
internal sealed class PaddingCluster
{
    private Slot[] slots;
    private long leastContent;
    private long mostContent;

    public PaddingCluster(Slit roll)
    {
        var strips = roll.Takes.SelectMany(take => Enumerable.Repeat(Fixed(take.Strip.Width), take.Count));
        var intermediates = roll.Inner.Select((inner, i) => inner.Stage.Pad ? Padded(roll, i) : Fixed(inner.Width));
        slots = [.. strips.Concat(intermediates).OrderBy(slot => slot.High).ThenBy(slot => slot.Low)];
        mostContent = roll.Width - (roll.Need - roll.Content);
        leastContent = roll.Stage.Pad ? Math.Min(roll.Content, roll.Width - roll.Stage.TrimAllowed(roll.Width)) : mostContent;
    }

    /// <summary>False if the two cannot share a setting.</summary>
    public bool Absorb(PaddingCluster other)
    {
        if (other.slots.Length != slots.Length || PairUp([.. other.slots]) is not { } joined)
        {
            return false;
        }

        var least = Math.Max(leastContent, other.leastContent);
        var most = Math.Min(mostContent, other.mostContent);
        if (least > most || joined.Sum(slot => slot.Low) > most || joined.Sum(slot => slot.High) < least)
        {
            return false;
        }

        slots = [.. joined];
        leastContent = least;
        mostContent = most;
        return true;
    }

    /// <summary>Notes the new widths of each roll's intermediates: the narrowest, or with the spare width spread at random.</summary>
    public void Settle(Dictionary<Slit, long[]> newWidths, Random? spread)
    {
        var missing = (spread is null ? leastContent : mostContent) - slots.Sum(slot => slot.Low);
        spread?.Shuffle(slots);
        foreach (var slot in slots)
        {
            var width = slot.Low + Math.Clamp(missing, 0, slot.High - slot.Low);
            missing -= width - slot.Low;
            foreach (var (roll, inner) in slot.Tenants.Where(tenant => tenant.Roll.Inner[tenant.Inner].Width != width))
            {
                newWidths.TryAdd(roll, Array.ConvertAll(roll.Inner, slit => slit.Width));
                newWidths[roll][inner] = width;
            }
        }
    }

    private static Slot Fixed(long width) => new(width, width, []);

    private static Slot Padded(Slit roll, int index)
    {
        var inner = roll.Inner[index];
        var widest = Math.Min(inner.Stage.MaxWidth, inner.Stage.WidestFor(inner.Content));
        return new Slot(Math.Max(inner.Need, inner.Stage.MinWidth), Math.Max(widest, inner.Width), [(roll, index)]);
    }

    /// <summary>Fixed widths choose first, then the widest, each the partner that needs the least padding.</summary>
    private List<Slot>? PairUp(List<Slot> partners)
    {
        var joined = new List<Slot>();
        foreach (var slot in slots.OrderByDescending(slot => slot.Low == slot.High).ThenByDescending(slot => slot.Low))
        {
            if (partners.Where(each => each.Low <= slot.High && slot.Low <= each.High).MaxBy(each => each.Low) is not { } partner)
            {
                return null;
            }

            partners.RemoveAt(partners.FindIndex(each => ReferenceEquals(each, partner)));
            joined.Add(new Slot(Math.Max(slot.Low, partner.Low), Math.Min(slot.High, partner.High), [.. slot.Tenants, .. partner.Tenants]));
        }

        return joined;
    }

    /// <summary>One place between two knives, with its range of widths and the intermediates that lie there.</summary>
    private sealed record Slot(long Low, long High, (Slit Roll, int Inner)[] Tenants);
}
