using Slitwise.Classics.Common;

namespace Slitwise.Classics.Haessler1971;

/// <summary>Sends the rolls of a short run to the rewinder in sub-rolls, so that the winder keeps up with the paper machine.</summary>
internal static class Rewinder
{
    /// <summary>
    /// The roll with so many sub-rolls, as far as it has strips that the rewinder may take; null where they do not fit.
    /// The first holds up to half of the roll, and the second as much of the rest as the rewinder takes.
    /// </summary>
    public static Part? Split(Shop shop, int stock, Part roll, int subRolls)
    {
        if (shop.Groups is not [{ Optional: true } rewinder])
        {
            return roll;
        }

        var width = shop.StockWidths[stock];
        var widest = rewinder.RoomIn(rewinder.Widest(width));
        var half = Math.Clamp(shop.StripWidth(roll) / 2, Math.Min(rewinder.SpanOf(rewinder.MinWidth), widest.Span), widest.Span);
        while (roll.Intermediates < Math.Min(subRolls, shop.FirstCut.MaxIntermediates))
        {
            var pieces = roll.Content.OrderByDescending(piece => piece.Width).ToList();
            var movable = pieces.FindAll(piece => piece.IsStrip && shop.Homes[piece.Order] == rewinder && widest.Holds(piece));
            if (movable.Count == 0)
            {
                break;
            }

            var span = roll.Intermediates == 0 ? Math.Max(half, widest.SpanOf(movable[0])) : widest.Span;
            var moved = FirstThatFit(movable, widest with { Span = span });
            moved.ForEach(strip => pieces.Remove(strip));
            var subRoll = rewinder.Wrap(moved);
            roll = shop.FirstCut.Wrap([.. pieces, subRoll]);
            if (subRoll.IsUnderfilled || roll.Needed > width)
            {
                return null;
            }
        }

        return roll;
    }

    private static List<Part> FirstThatFit(List<Part> strips, Room room)
    {
        var taken = new List<Part>();
        foreach (var strip in strips)
        {
            if (room.Holds(strip))
            {
                taken.Add(strip);
                room = room.Less(strip);
            }
        }

        return taken;
    }
}
