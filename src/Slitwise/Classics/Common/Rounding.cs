namespace Slitwise.Classics.Common;

/// <summary>Ways from a linear relaxation to whole rolls.</summary>
internal static class Rounding
{
    public static readonly MethodParameter TryFirstFit =
        new("first-fit", ParameterMessages.FirstFit(), 1, 0, 1);

    // Shares of the time that is left: for the first relaxation, for each later one, and where nothing needs rounding.
    private const double FirstShare = 0.6;
    private const double LaterShare = 0.2;
    private const double OnlyShare = 0.9;

    /// <summary>Books each pattern's whole rolls, and fractions too where the stock is divisible. True if there were any.</summary>
    public static bool Down(Ledger ledger, IEnumerable<(Pattern Pattern, double Rolls)> runs)
    {
        var any = false;
        foreach (var (pattern, rolls) in runs.OrderByDescending(run => run.Rolls))
        {
            any |= ledger.Cut(pattern, rolls);
        }

        return any;
    }

    /// <summary>Books one roll of the pattern with the largest fraction that still helps, its surplus swapped for wanted strips.</summary>
    public static bool Up(Ledger ledger, IEnumerable<(Pattern Pattern, double Rolls)> runs)
    {
        var shop = ledger.Shop;
        foreach (var ((stock, roll), _) in runs.OrderByDescending(run => run.Rolls))
        {
            var kept = roll.Limited(order => ledger.Wanted(order, stock));
            var filled = new Pattern(stock, FirstFit.Fill(ledger, stock, kept));
            var isMostlyFirstFit = 2 * shop.StripWidth(kept) < shop.StripWidth(filled.Roll);
            if (ledger.Merit(filled) > 0 && ledger.Cut(filled, 1, isMostlyFirstFit))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Residual rounding: round down and solve again for the rest; where nothing is left to round down, round one pattern
    /// up, as Stadtler does. With <paramref name="tryFirstFit"/>, each rest is also finished by first fit decreasing, one
    /// of Wäscher and Gau's residual heuristics, and the best of all those plans is kept.
    /// </summary>
    public static Ledger Residual(Trial trial, Func<Ledger, Deadline, Relaxed> relax, bool tryFirstFit = true)
    {
        var ledger = new Ledger(trial.Shop);
        Ledger? best = null;
        var rounds = 0;
        var needsRounding = trial.Shop.Job.Stock.Any(stock => !stock.Divisible);
        while (!ledger.IsWhole && !trial.Deadline.Passed)
        {
            var share = !needsRounding ? OnlyShare : rounds == 0 ? FirstShare : LaterShare;
            var relaxed = relax(ledger, trial.Deadline.Share(share));
            if (rounds++ == 0)
            {
                relaxed.Report(trial);
            }

            // Divisible stock comes last, since it can make up exactly what whole rolls leave.
            var whole = relaxed.Runs.Where(run => !trial.Shop.Job.Stock[run.Pattern.Stock].Divisible).ToList();
            if (!Down(ledger, whole) && !Up(ledger, whole) && !Down(ledger, relaxed.Runs))
            {
                break;
            }

            if (tryFirstFit && trial[TryFirstFit] == 1)
            {
                var finished = FirstFit.Finish(ledger.Copy(), trial.Deadline);
                best = best is null || finished.IsBetterThan(best) ? finished : best;
            }
        }

        trial.Note(NoteMessages.RoundingSteps(rounds));
        return best is not null && best.IsBetterThan(ledger) ? best : ledger;
    }
}
