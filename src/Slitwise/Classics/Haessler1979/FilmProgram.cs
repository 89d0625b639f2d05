using Slitwise.Classics.Common;

namespace Slitwise.Classics.Haessler1979;

/// <summary>
/// Haessler's 1.5-dimensional film problem: a linear program whose variables are the lengths to run. The hard part,
/// the width and number of each sub-roll, is settled by allowing each group only a few standard widths.
/// Rolls of a given length are wound in whole sets, each a <see cref="Supply"/>, so those lengths are rounded.
/// </summary>
internal static class FilmProgram
{
    public static readonly MethodParameter Widths = new("widths", ParameterMessages.Widths(), 6, 1, 1000);

    public static Ledger Plan(Trial trial)
    {
        var columns = new ColumnGeneration(trial, (sack, deadline) => Fill(sack, (int)trial[Widths], deadline));
        return Rounding.Residual(trial, columns.Solve, tryFirstFit: false);
    }

    /// <summary>Evenly spaced widths down from the widest, and those that divide the roll into equal sub-rolls.</summary>
    public static int[] StandardWidths(Sack sack, Stage group, int count)
    {
        var room = sack.Room;
        var widest = sack.Widest(group);
        var spaced = Enumerable.Range(0, count).Select(i => widest - (int)((long)(widest - group.MinWidth) * i / Math.Max(1, count - 1)));
        var equal = Enumerable.Range(1, Math.Min(room.Pieces, room.Intermediates)).Select(parts => (room.Span / parts) - room.Kerf);
        return [.. spaced.Concat(equal).Where(width => width >= group.MinWidth && width <= widest).Distinct().Order()];
    }

    private static Offer Padded(Sack sack, Part subRoll, int width)
    {
        var padded = subRoll.Stage!.Wrap(subRoll.Content, width);
        return new(padded, sack.ValueOf(padded));
    }

    private static Filling Fill(Sack sack, int count, Deadline deadline)
    {
        var subRolls = new List<Offer>();
        foreach (var group in sack.Shop.Groups)
        {
            var best = Compartments.BestByWidth(sack, group, deadline);
            foreach (var width in StandardWidths(sack, group, count))
            {
                if (best.FindLast(offer => offer.Part.Width <= width) is { Part: not null } content)
                {
                    subRolls.Add(group.Pad ? Padded(sack, content.Part, width) : content);
                }
            }
        }

        return new(sack.AssembleFreely(subRolls, deadline));
    }
}
