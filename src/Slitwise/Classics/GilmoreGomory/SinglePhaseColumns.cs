using Slitwise.Classics.Common;

namespace Slitwise.Classics.GilmoreGomory;

/// <summary>
/// Gilmore and Gomory's original: every strip comes straight off the stock roll, priced by a knapsack with a knife limit.
/// </summary>
internal static class SinglePhaseColumns
{
    public static Ledger Plan(Trial trial)
    {
        var ledger = new Ledger(trial.Shop);
        var relaxed = new ColumnGeneration(trial, Fill).Solve(ledger, trial.Deadline);
        relaxed.Report(trial);
        Rounding.Down(ledger, relaxed.Runs);
        foreach (var ((stock, roll), _) in relaxed.Runs.OrderByDescending(run => run.Rolls % 1))
        {
            CutWanted(ledger, stock, roll);
        }

        // An order's maximum or the stock on hand can keep a pattern from being rounded up.
        return Sequential.Exhaust(ledger, stock => WantedRoll(ledger, stock, trial.Deadline), trial.Deadline);
    }

    // Optional groups go unused, so the knapsack bounds every pattern only where there are none.
    private static Filling Fill(Sack sack, Deadline deadline)
    {
        var load = sack.AssembleFreely([], deadline);
        return sack.Shop.Groups.Count == 0 && !deadline.Passed ? new(load, load.Value) : new(load);
    }

    private static void CutWanted(Ledger ledger, int stock, Part roll)
    {
        var pattern = new Pattern(stock, roll.Limited(order => ledger.Wanted(order, stock)));
        ledger.Cut(pattern, Math.Min(1, ledger.RunsToExhaustion(pattern)));
    }

    private static Part WantedRoll(Ledger ledger, int stock, Deadline deadline)
    {
        var shop = ledger.Shop;
        return shop.FirstCut.Wrap(Sack.ByWidth(shop, stock, ledger.Wanted(stock)).Assemble([], deadline).Parts);
    }
}
