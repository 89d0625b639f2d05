namespace Slitwise.Classics.Common;

/// <summary>Ways to list the intermediates (the papers' compartments) that a group can make.</summary>
internal static class Compartments
{
    /// <summary>
    /// The best intermediate at each width, narrowest first, with any number of each strip. Those that a narrower one
    /// beats are left out unless <paramref name="everyWidth"/>. Nested groups are built from the inside out.
    /// </summary>
    public static List<Offer> BestByWidth(Sack sack, Stage group, Deadline deadline, bool everyWidth = false)
    {
        var keepAll = KeepsAll(sack, group, everyWidth);
        List<Offer> offers = [.. sack.Strips(group), .. group.Children.SelectMany(child => BestByWidth(sack, child, deadline, keepAll))];
        return BestByWidth(sack, group, offers, deadline, everyWidth);
    }

    /// <summary>The same, of the pieces given.</summary>
    public static List<Offer> BestByWidth(Sack sack, Stage group, List<Offer> offers, Deadline deadline, bool everyWidth)
    {
        var best = new List<Offer>();
        if (offers.Count == 0 || deadline.Passed)
        {
            return best;
        }

        var room = sack.RoomOf(group);
        var table = new EqualityKnapsack(offers, room, KeepsAll(sack, group, everyWidth), deadline);
        var tariff = sack.TariffOf(group);
        var state = -1;
        var toBeat = 0.0;
        for (var span = 1; span <= room.Span; span++)
        {
            var exact = table.Exactly(span);
            state = group.Pad && state >= 0 && table.ValueOf(state) >= table.ValueOf(exact) ? state : exact;
            var width = span + group.EdgeTrim - group.Kerf;
            var value = table.ValueOf(state) - tariff.For(width);
            if (width >= group.MinWidth && value > (everyWidth ? double.NegativeInfinity : toBeat))
            {
                best.Add(sack.AsIntermediate(table.LoadOf(state), group, width));
                toBeat = value;
            }
        }

        return best;
    }

    /// <summary>Every different intermediate of strips within the orders' limits. The groups share the time and the effort.</summary>
    public static void ForEach(Sack sack, Deadline deadline, Action<Offer> visit)
    {
        var groups = sack.Shop.Groups;
        for (var i = 0; i < groups.Count; i++)
        {
            ForEach(sack, groups[i], deadline.Share(1.0 / (groups.Count - i)), visit);
        }
    }

    // Anything at all may be what brings an unpadded roll up to its least width.
    private static bool KeepsAll(Sack sack, Stage group, bool everyWidth) => everyWidth || sack.RoomOf(group).LeastSpan > 0;

    private static void ForEach(Sack sack, Stage group, Deadline deadline, Action<Offer> visit)
    {
        Offer[] strips = [.. sack.Strips(group).OrderByDescending(o => o.Value / o.Part.Width)];
        var taken = new List<Part>();
        var steps = sack.Effort / sack.Shop.Groups.Count;

        void Extend(int first, int copies, Room room, double value)
        {
            if (taken.Count > 0 && room.LeastSpan <= 0)
            {
                visit(sack.AsIntermediate(new([.. taken], value), group));
            }

            for (var i = first; i < strips.Length; i++, copies = 0)
            {
                var strip = strips[i].Part;
                if (copies < sack.Limits[strip.Order] && room.Holds(strip) && steps-- > 0 && !deadline.Passed)
                {
                    taken.Add(strip);
                    Extend(i, copies + 1, room.Less(strip), value + strips[i].Value);
                    taken.RemoveAt(taken.Count - 1);
                }
            }
        }

        Extend(0, 0, sack.RoomOf(group), 0);
    }
}
