using Slitwise.Classics.Common;

namespace Slitwise.Classics.Pereira;

/// <summary>What Pereira's model says of one coil: its strips, widest first, and how many intermediates each group gets.</summary>
internal sealed record CoilAnswer(int Stock, Part[] Strips, IReadOnlyDictionary<Stage, int> Intermediates)
{
    /// <summary>The coil exactly as the model has it, or why it cannot be cut so.</summary>
    public (Part? Roll, Message? Breach) AsModelled(Shop shop)
    {
        var cut = shop.FirstCut;
        var width = shop.StockWidths[Stock];
        var pieces = Strips.Where(strip => !Intermediates.ContainsKey(shop.Homes[strip.Order])).ToList();
        foreach (var (group, count) in Intermediates.Where(m => m.Value > 0))
        {
            var own = Array.FindAll(Strips, strip => shop.Homes[strip.Order] == group);
            if (Arrangement.Split(group, own, group.Widest(width), count) is not { } split)
            {
                return (null, NoteMessages.NotShared(group.Id, count, forKnives: own.Length > count * group.MaxPieces));
            }

            pieces.AddRange(split);
        }

        var roll = cut.Wrap(pieces);
        return roll.Needed > width ? (null, NoteMessages.PaddingDoesNotFit())
            : roll.Content.Length > cut.MaxPieces ? (null, NoteMessages.TooFewKnives())
            : roll.Intermediates > cut.MaxIntermediates ? (null, NoteMessages.TooManyIntermediates())
            : (roll, null);
    }
}
