namespace Slitwise.Classics.Common;

/// <summary>The frame of the sequential heuristics: make a pattern, use it to exhaustion, and start again on what is left.</summary>
internal static class Sequential
{
    // In a yard of single coils, only those that did best when last tried are tried again.
    private const int StocksPerStep = 12;

    /// <summary>Cuts the pattern of most merit among the stocks, until every order is met or no pattern helps.</summary>
    /// <param name="ledger">The plan so far.</param>
    /// <param name="patternFor">The method's roll for a stock. Where it is null, first fit makes one and is credited with it.</param>
    /// <param name="deadline">When to stop.</param>
    public static Ledger Exhaust(Ledger ledger, Func<int, Part?> patternFor, Deadline deadline)
    {
        var merits = ledger.Shop.Stocks.Select(_ => double.PositiveInfinity).ToArray();
        while (!ledger.IsWhole && Choose(ledger, patternFor, merits, deadline) is { } best)
        {
            if (!ledger.Cut(best.Pattern, ledger.RunsToExhaustion(best.Pattern), best.ByFirstFit))
            {
                break;
            }
        }

        return ledger;
    }

    private static Candidate? Choose(Ledger ledger, Func<int, Part?> patternFor, double[] merits, Deadline deadline)
    {
        Candidate? best = null;
        var tried = 0;
        foreach (var stock in ledger.StockOnHand.OrderByDescending(stock => merits[stock]))
        {
            if (deadline.Passed || (++tried > StocksPerStep && best is not null && double.IsFinite(merits[stock])))
            {
                break;
            }

            var own = patternFor(stock);
            var pattern = new Pattern(stock, own ?? FirstFit.Fill(ledger, stock, ledger.Shop.FirstCut.Wrap([])));
            merits[stock] = ledger.Merit(pattern);
            if (merits[stock] > (best?.Merit ?? 0))
            {
                best = new(pattern, merits[stock], ByFirstFit: own is null);
            }
        }

        return best;
    }

    private sealed record Candidate(Pattern Pattern, double Merit, bool ByFirstFit);
}
