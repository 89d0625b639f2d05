namespace Slitwise.Classics.Common;

/// <summary>First fit decreasing over strips: each goes into the first intermediate of its group with room, or opens one.</summary>
internal static class FirstFit
{
    /// <summary>Plans all that a ledger still lacks.</summary>
    public static Ledger Finish(Ledger ledger, Deadline deadline) => Sequential.Exhaust(ledger, _ => null, deadline);

    /// <summary>Takes the unwanted strips off a roll and fills it up with wanted ones. The result may be empty.</summary>
    public static Part Fill(Ledger ledger, int stock, Part start)
    {
        var shop = ledger.Shop;
        var wanted = ledger.Wanted(stock);
        var roll = start.Limited(order => wanted[order]);
        var placed = new int[wanted.Length];
        foreach (var (order, count) in roll.Strips)
        {
            placed[order] = count;
        }

        void Place(Func<int, int> limit, bool onlyToFillOut)
        {
            foreach (var order in shop.WidestFirst)
            {
                while (placed[order] < limit(order) && Add(shop, roll, shop.StockWidths[stock], order, onlyToFillOut) is { } fuller)
                {
                    roll = fuller;
                    placed[order]++;
                }
            }
        }

        Place(order => wanted[order], onlyToFillOut: false);
        if (roll.Settled() != roll)
        {
            // Surplus is better than losing an intermediate that may not be padded.
            Place(order => ledger.Allowed(order, stock), onlyToFillOut: true);
        }

        return roll.Settled();
    }

    private static Part? Add(Shop shop, Part roll, int widest, int order, bool onlyToFillOut)
    {
        var stage = roll.Stage!;
        var home = shop.Homes[order];
        var strip = shop.Strips[order];
        var free = widest - roll.Needed;
        var hasKnife = roll.Content.Length < stage.MaxPieces && (!onlyToFillOut || roll.IsUnderfilled);
        if (!hasKnife || !(home == stage || (home.Optional && home.Parent == stage)) || strip.Width + stage.Kerf > free)
        {
            return AddInside(shop, roll, free, order, hasKnife, onlyToFillOut);
        }

        // An optional strip gives up its knife where the other knives could not fill the roll without it.
        var reach = (stage.MaxPieces - roll.Content.Length - 1L) * Math.Min(home.MaxWidth, home.MaxPieces * strip.Width);
        var givesUpKnife = home != stage && reach < free - (2 * strip.Width) && (home.Pad || home.MinWidth <= strip.Width);
        var inside = givesUpKnife ? AddInside(shop, roll, free, order, hasKnife, onlyToFillOut) : null;
        return inside ?? stage.Wrap([.. roll.Content, strip]);
    }

    private static Part? AddInside(Shop shop, Part roll, int free, int order, bool hasKnife, bool onlyToFillOut)
    {
        var stage = roll.Stage!;
        var child = shop.Homes[order];
        var strip = shop.Strips[order];
        while (child is not null && child.Parent != stage)
        {
            child = child.Parent;
        }

        if (child is null)
        {
            return null;
        }

        for (var i = 0; i < roll.Content.Length; i++)
        {
            var piece = roll.Content[i];
            if (piece.Stage == child && Add(shop, piece, Math.Min(child.MaxWidth, piece.Width + free), order, onlyToFillOut) is { } fuller)
            {
                return stage.Wrap([.. roll.Content[..i], fuller, .. roll.Content[(i + 1)..]]);
            }
        }

        var room = Math.Min(child.MaxWidth, free - stage.Kerf);
        return hasKnife && roll.Intermediates < stage.MaxIntermediates && room >= Math.Max(child.MinWidth, strip.Width)
            && Add(shop, child.Wrap([]), room, order, onlyToFillOut: false) is { } opened
            ? stage.Wrap([.. roll.Content, opened])
            : null;
    }
}
