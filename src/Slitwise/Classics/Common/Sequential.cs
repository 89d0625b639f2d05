namespace Slitwise.Classics.Common;

/// <summary>The frame of the sequential heuristics: make a pattern, use it to exhaustion, and start again on what is left.</summary>
internal static class Sequential
{
    // In a yard of single coils, only those that did best when last tried are tried again.
    private const int StocksPerStep = 12;

    /// <summary>Cuts the pattern of most merit among the stocks, until every order is met or no pattern helps.</summary>
    public static Ledger Exhaust(Ledger ledger, Func<int, Part?> patternFor, Deadline deadline)
    {
        var merits = ledger.Shop.Stocks.Select(_ => double.PositiveInfinity).ToArray();
        while (!ledger.IsWhole)
        {
            var (best, merit, tried) = (default(Pattern), 0.0, 0);
            foreach (var stock in ledger.StockOnHand.OrderByDescending(stock => merits[stock]))
            {
                if (deadline.Passed || (++tried > StocksPerStep && merit > 0 && double.IsFinite(merits[stock])))
                {
                    break;
                }

                var roll = patternFor(stock);
                merits[stock] = roll is null ? 0 : ledger.Merit(new(stock, roll));
                (best, merit) = merits[stock] > merit ? (new(stock, roll!), merits[stock]) : (best, merit);
            }

            if (merit == 0 || !ledger.Cut(best, ledger.RunsToExhaustion(best)))
            {
                break;
            }
        }

        return ledger;
    }
}
