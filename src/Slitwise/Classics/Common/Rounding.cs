namespace Slitwise.Classics.Common;

/// <summary>Ways from a linear relaxation to whole rolls.</summary>
internal static class Rounding
{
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

    /// <summary>Books one roll of the pattern with the largest fraction that still helps, with its surplus swapped for wanted strips.</summary>
    public static bool Up(Ledger ledger, IEnumerable<(Pattern Pattern, double Rolls)> runs) =>
        runs.OrderByDescending(run => run.Rolls)
            .Select(run => run.Pattern with { Roll = FirstFit.Fill(ledger, run.Pattern.Stock, run.Pattern.Roll) })
            .Any(pattern => ledger.Merit(pattern) > 0 && ledger.Cut(pattern, 1));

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
            var relaxed = relax(ledger, trial.Deadline.Share(needsRounding ? (rounds == 0 ? 0.6 : 0.2) : 0.9));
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

            if (tryFirstFit && FirstFit.Finish(ledger.Copy(), trial.Deadline) is var finished && (best is null || finished.IsBetterThan(best)))
            {
                best = finished;
            }
        }

        trial.Note(NoteMessages.RoundingSteps(rounds));
        return best is not null && best.IsBetterThan(ledger) ? best : ledger;
    }
}
