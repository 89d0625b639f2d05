using Slitwise.Classics.Common;

namespace Slitwise.Classics.Haessler1971;

/// <summary>
/// Haessler's sequential heuristic. It looks for a pattern that meets aspiration levels for trim, number of pieces and
/// length of run, uses it to exhaustion, and sets the levels anew. Where there is no such pattern it lowers them.
/// </summary>
internal static class AspirationHeuristic
{
    public static readonly MethodParameter Trim = new("trim", "the trim first aspired to, beyond the edge trims, as a share of the roll", 0.003, 0, 1, IsWhole: false);
    public static readonly MethodParameter LeastRun = new("least-run", "the run first aspired to, as a share of the rolls still to cut", 0.25, 0, 1, IsWhole: false);
    public static readonly MethodParameter PieceRange = new("piece-range", "how far a pattern's strips may first be from the average number", 1, 0, Shop.MaxStripsPerRoll);

    private const int StepsPerLevel = 5_000;

    public static MethodParameter[] Parameters => [Trim, LeastRun, PieceRange, .. ReprocessingCost.Parameters];

    public static Ledger Plan(Trial trial)
    {
        var ledger = new Ledger(trial.Shop);
        Sequential.Exhaust(ledger, stock => NextPattern(trial, ledger, stock), trial.Deadline);
        ReprocessingCost.Report(trial, trial.FinishIfCutShort(ledger));
        return ledger;
    }

    /// <summary>The levels to try in turn: the run shortens to one roll, then more trim and other numbers of pieces are allowed.</summary>
    public static IEnumerable<Aspiration> Levels(Trial trial, int stock, int[] wanted)
    {
        var (shop, width) = (trial.Shop, trial.Shop.StockWidths[stock]);
        var rolls = shop.Orders.Sum(order => (double)wanted[order] * shop.Strips[order].Width) / width;
        var pieces = wanted.Sum(strips => (double)strips) / Math.Max(1, rolls);
        var unavoidable = PatternEnumerator.UnavoidableTrim(shop, stock, shop.Orders.Where(order => wanted[order] > 0));
        var range = (int)trial[PieceRange];
        for (var trim = trial[Trim] * width; unavoidable + trim < width; trim = Math.Max(1.5 * trim, trim + 1), range++)
        {
            for (var run = (int)Math.Clamp(trial[LeastRun] * rolls, 1, wanted.Max()); run > 0; run = (int)(run * 0.7))
            {
                yield return new(unavoidable + (int)trim, (int)Math.Floor(pieces) - range, (int)Math.Ceiling(pieces) + range, run);
            }
        }

        yield return new(width, 1, Shop.MaxStripsPerRoll, 1);
    }

    /// <summary>The first pattern that meets a level, trying the orders with the most strips left first.</summary>
    public static Part? Search(Shop shop, int stock, int[] wanted, Aspiration level, Deadline deadline)
    {
        Part? found = null;
        var patterns = new PatternEnumerator(shop, stock, shop.WidestFirst.OrderByDescending(order => wanted[order]), order => wanted[order] / level.LeastRun)
        {
            MaxTrim = level.MaxTrim,
            LeastStrips = level.LeastPieces,
            MostStrips = level.MostPieces,
        };
        patterns.Run(StepsPerLevel, deadline, roll =>
        {
            found = roll;
            return false;
        });
        return found;
    }

    private static Part? NextPattern(Trial trial, Ledger ledger, int stock)
    {
        var wanted = ledger.Wanted(stock);
        return wanted.Max() == 0 ? null : Levels(trial, stock, wanted).TakeWhile(_ => !trial.Deadline.Passed)
            .Select(level => Search(trial.Shop, stock, wanted, level, trial.Deadline)).FirstOrDefault(roll => roll is not null);
    }
}
