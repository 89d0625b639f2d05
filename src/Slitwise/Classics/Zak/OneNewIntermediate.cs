using Slitwise.Classics.Common;

namespace Slitwise.Classics.Zak;

/// <summary>
/// Zak's idea applied to the restricted knapsack. A step builds one new intermediate, to lie in the roll a times beside
/// known pieces. With a fixed, it is a bounded knapsack on a-th of the free width and of each order's limit. The roll is
/// then put together again from all known intermediates, until no new one makes it worth more.
/// </summary>
internal static class OneNewIntermediate
{
    private const double LeastGain = 1e-9;

    public static Filling Fill(Sack sack, Deadline deadline)
    {
        var known = new Dictionary<string, Offer>();
        var best = sack.Assemble([], deadline);
        while (!deadline.Passed)
        {
            var steps = Neighbours(best.Parts).SelectMany(kept => Steps(sack, kept, deadline));
            if (steps.MaxBy(step => step.Roll.Value) is not { } chosen || chosen.Roll.Value <= best.Value * (1 + LeastGain))
            {
                break;
            }

            known[chosen.Intermediate.Part.Key] = chosen.Intermediate;
            var assembled = sack.Assemble(known.Values, deadline);
            best = assembled.Value > chosen.Roll.Value ? assembled : chosen.Roll;
        }

        return new(best);
    }

    /// <summary>What may stay beside the new intermediate: nothing, all that the roll has, or all but one or two pieces.</summary>
    private static IEnumerable<Part[]> Neighbours(Part[] pieces)
    {
        static IEnumerable<Part[]> LessOne(Part[] some) =>
            some.Index()
                .DistinctBy(piece => piece.Item.Key)
                .Select(piece => (Part[])[.. some[..piece.Index], .. some[(piece.Index + 1)..]]);

        Part[] intermediates = Array.FindAll(pieces, piece => !piece.IsStrip);
        Part[][] all =
            [[], pieces, intermediates, .. LessOne(pieces), .. LessOne(intermediates), .. LessOne(intermediates).SelectMany(LessOne)];
        return all.DistinctBy(kept => string.Join(',', kept.Select(piece => piece.Key).Order(StringComparer.Ordinal)));
    }

    private static IEnumerable<Step> Steps(Sack sack, Part[] kept, Deadline deadline)
    {
        var rest = kept.Aggregate(sack, (left, piece) => left.Less(piece));
        var free = kept.Aggregate(sack.Room, (room, piece) => room.Less(piece));
        foreach (var group in sack.Shop.Groups)
        {
            for (var copies = 1; copies <= Math.Min(free.Pieces, free.Intermediates) && !deadline.Passed; copies++)
            {
                var share = rest with { Limits = Array.ConvertAll(rest.Limits, limit => limit / copies) };
                if (share.BestIntermediate(group, (free.Span / copies) - free.Kerf, deadline) is not { } fresh)
                {
                    break;
                }

                Part[] added = [.. Enumerable.Repeat(fresh.Part, copies)];
                var left = added.Aggregate(rest, (before, piece) => before.Less(piece));
                var strips = left.Pack(left.Strips(sack.Shop.FirstCut), added.Aggregate(free, (room, piece) => room.Less(piece)), deadline);
                yield return new(fresh, new Load([.. kept, .. added], kept.Sum(sack.ValueOf) + (copies * fresh.Value)).Plus(strips));
            }
        }
    }

    private sealed record Step(Offer Intermediate, Load Roll);
}
