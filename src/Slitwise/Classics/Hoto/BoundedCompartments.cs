using Slitwise.Classics.Common;

namespace Slitwise.Classics.Hoto;

/// <summary>
/// Hoto's faster variant: the outer knapsack chooses widths by upper bounds on what an intermediate of each could be
/// worth, and only the chosen intermediates are built. Each further round puts their true values in place of the bounds.
/// </summary>
internal static class BoundedCompartments
{
    public static readonly MethodParameter Rounds = new("rounds", ParameterMessages.Rounds(), 1, 1, 100_000);

    public static Filling Fill(Sack sack, int rounds, Deadline deadline)
    {
        // An intermediate with no content stands for a width whose value is still a bound.
        var offers = sack.Shop.Groups.SelectMany(group => Bounds(sack, group)).ToList();
        var built = new List<Offer>();
        var best = Load.Empty;
        var ceiling = double.PositiveInfinity;
        for (var round = 0; round < rounds && best.Value < ceiling && !deadline.Passed; round++)
        {
            var chosen = sack.AssembleFreely(offers.Concat(built), deadline);
            ceiling = deadline.Passed ? ceiling : chosen.Value;
            var widths = chosen.Parts.Where(part => part is { IsStrip: false, Content: [] }).Distinct().ToList();
            offers.RemoveAll(offer => widths.Contains(offer.Part));
            built.AddRange(widths.Select(part => sack.BestIntermediate(part.Stage!, part.Width, deadline)).OfType<Offer>());
            best = sack.AssembleFreely(built, deadline) is var real && real.Value > best.Value ? real : best;
            if (widths.Count == 0)
            {
                break;
            }
        }

        return new(best, ceiling);
    }

    /// <summary>
    /// For each width, as many of the strip with the most value for its width as fit, and the rest at the rate of the
    /// next best; or every knife on the most valuable strip, if that is less.
    /// </summary>
    public static IEnumerable<Offer> Bounds(Sack sack, Stage group)
    {
        var room = sack.RoomOf(group);
        var strips = sack.Strips(group)
            .Where(o => o.Value > 0 && room.Holds(o.Part))
            .OrderByDescending(o => o.Value / room.SpanOf(o.Part))
            .ToList();
        if (strips.Count == 0)
        {
            yield break;
        }

        var span = room.SpanOf(strips[0].Part);
        var nextRate = strips.Count > 1 ? strips[1].Value / room.SpanOf(strips[1].Part) : 0;
        var byKnives = room.Pieces * strips.Max(o => o.Value);
        for (var width = Math.Max(group.MinWidth, group.EdgeTrim + strips.Min(o => o.Part.Width)); width <= sack.Widest(group); width++)
        {
            var (copies, rest) = Math.DivRem(group.SpanOf(width), span);
            yield return sack.AsIntermediate(new([], Math.Min(byKnives, (copies * strips[0].Value) + (rest * nextRate))), group, width);
        }
    }
}
