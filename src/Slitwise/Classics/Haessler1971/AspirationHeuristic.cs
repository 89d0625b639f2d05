using Slitwise.Classics.Common;

namespace Slitwise.Classics.Haessler1971;

/// <summary>
/// Haessler's sequential heuristic. It looks for a pattern that meets aspiration levels for trim, number of pieces and
/// length of run, uses it to exhaustion, and sets the levels anew. Where there is no such pattern it lowers them.
/// He found the levels hard to set, so a few settings are tried, and his objective chooses among their plans.
/// </summary>
internal static class AspirationHeuristic
{
    public static readonly MethodParameter Trim =
        new("trim", ParameterMessages.AspiredTrim(), 0.003, 0, 1, isWhole: false);

    public static readonly MethodParameter LeastRun =
        new("least-run", ParameterMessages.LeastRun(), 0.25, 0, 1, isWhole: false);

    public static readonly MethodParameter PieceRange =
        new("piece-range", ParameterMessages.PieceRange(), 1, 0, Shop.MaxStripsPerRoll);

    private const int StepsPerLevel = 5_000;
    private const double TrimGrowth = 1.5;
    private const double RunDecay = 0.7;

    // Factors on the trim and on the run that are first aspired to. More trim lets longer runs be found.
    private static readonly (double Trim, double Run)[] Settings = [(1, 1), (4, 1), (0.25, 0.5), (12, 2)];

    private static readonly MethodParameter Tries =
        new("tries", ParameterMessages.Tries(), Settings.Length, 1, Settings.Length);

    public static MethodParameter[] Parameters => [Trim, LeastRun, PieceRange, Tries, .. ReprocessingCost.Parameters];

    public static Ledger Plan(Trial trial)
    {
        var plans = new List<Ledger>();
        foreach (var setting in Settings.Take((int)trial[Tries]))
        {
            var ledger = new Ledger(trial.Shop);
            plans.Add(Sequential.Exhaust(ledger, stock => NextPattern(trial, ledger, stock, setting), trial.Deadline));
        }

        var best = trial.Finish(plans.MinBy(plan => (plan.Missing, ReprocessingCost.Of(trial, plan).Total))!);
        trial.Note(ReprocessingCost.Of(trial, best).ToNote());
        return best;
    }

    /// <summary>
    /// The levels to try in turn: the run shortens to one roll, then more trim and other numbers of pieces are allowed.
    /// The search at a level is short, and among crowded rolls it can miss every pattern. So the last levels allow any trim
    /// and ever fewer strips, down to one.
    /// </summary>
    public static IEnumerable<Aspiration> Levels(Trial trial, int stock, int[] wanted, double trimFactor = 1, double runFactor = 1)
    {
        var shop = trial.Shop;
        var width = shop.StockWidths[stock];
        var rolls = shop.Orders.Sum(order => (double)wanted[order] * shop.Strips[order].Width) / width;
        var pieces = wanted.Sum(strips => (double)strips) / Math.Max(1, rolls);
        var unavoidable = PatternEnumerator.UnavoidableTrim(shop, stock, shop.Orders.Where(order => wanted[order] > 0));
        var longestRun = (int)Math.Clamp(runFactor * trial[LeastRun] * rolls, 1, wanted.Max());
        var range = (int)trial[PieceRange];
        for (var trim = trimFactor * trial[Trim] * width; unavoidable + trim < width; trim = Math.Max(TrimGrowth * trim, trim + 1))
        {
            for (var run = longestRun; run > 0; run = (int)(run * RunDecay))
            {
                yield return new(unavoidable + (int)trim, (int)Math.Floor(pieces) - range, (int)Math.Ceiling(pieces) + range, run);
            }

            range++;
        }

        yield return new(width, 1, Shop.MaxStripsPerRoll, 1);
        for (var most = (int)Math.Ceiling(pieces); most >= 1; most--)
        {
            yield return new(width, 1, most, 1);
        }
    }

    /// <summary>The first pattern that meets a level, trying the orders with the most strips left first.</summary>
    /// <remarks><paramref name="prepare"/> gives the roll as it would be cut, or null to pass it over.</remarks>
    public static Part? Search(Shop shop, int stock, int[] wanted, Aspiration level, Deadline deadline, Func<Part, Part?>? prepare = null)
    {
        Part? found = null;
        var sequence = shop.WidestFirst.OrderByDescending(order => wanted[order]);
        var patterns = new PatternEnumerator(shop, stock, sequence, order => wanted[order] / level.LeastRun)
        {
            MaxTrim = level.MaxTrim,
            LeastStrips = level.LeastPieces,
            MostStrips = level.MostPieces,
        };
        patterns.Run(StepsPerLevel, deadline, roll =>
        {
            found = prepare is null ? roll : prepare(roll);
            return found is null;
        });
        return found;
    }

    private static Part? NextPattern(Trial trial, Ledger ledger, int stock, (double Trim, double Run) setting)
    {
        var shop = trial.Shop;
        var wanted = ledger.Wanted(stock);
        if (wanted.Max() == 0)
        {
            return null;
        }

        Part? Split(Part roll)
        {
            var run = (int)Math.Max(1, ledger.RunsToExhaustion(new(stock, roll)));
            return Rewinder.Split(shop, stock, roll, ReprocessingCost.SubRollsPerRoll(trial, run));
        }

        Part? FirstAtAnyLevel(Func<Part, Part?>? prepare) => Levels(trial, stock, wanted, setting.Trim, setting.Run)
            .TakeWhile(_ => !trial.Deadline.Passed)
            .Select(level => Search(shop, stock, wanted, level, trial.Deadline, prepare))
            .FirstOrDefault(roll => roll is not null);

        // The last strips may be too few for a sub-roll, and are then left to the winder.
        return FirstAtAnyLevel(Split) ?? FirstAtAnyLevel(prepare: null);
    }
}
