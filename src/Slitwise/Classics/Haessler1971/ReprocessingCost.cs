using Slitwise.Classics.Common;

namespace Slitwise.Classics.Haessler1971;

/// <summary>
/// Haessler's non-linear objective: c_t * (width lost) + c_p * (sub-rolls that are slit again) / (rolls cut).
/// Short runs and the knife limit send sub-rolls to be slit again.
/// </summary>
internal sealed record ReprocessingCost(double OfTrim, double OfReprocessing, double SubRollCount, double Rolls)
{
    private static readonly MethodParameter TrimCost =
        new("trim-cost", ParameterMessages.TrimCost(), 1, 0, 1e9, isWhole: false);

    private static readonly MethodParameter SubRollCost =
        new("reprocessing-cost", ParameterMessages.ReprocessingCost(), 1000, 0, 1e12, isWhole: false);

    private static readonly MethodParameter PartialRun = new("partial-run", ParameterMessages.PartialRun(), 2, 0, 1e6);
    private static readonly MethodParameter FullRun = new("full-run", ParameterMessages.FullRun(), 4, 0, 1e6);

    public static MethodParameter[] Parameters => [TrimCost, SubRollCost, PartialRun, FullRun];

    public double Total => OfTrim + OfReprocessing;

    /// <summary>The sub-rolls of a run that are slit again. A run too short to slit in part is too short to slit in full.</summary>
    public static double SubRolls(double rolls, bool pastKnifeLimit, double partialRun, double fullRun) =>
        rolls * (rolls < partialRun ? 2 : pastKnifeLimit || rolls < fullRun ? 1 : 0);

    /// <summary>The sub-rolls that the length of a run asks of each of its rolls.</summary>
    public static int SubRollsPerRoll(Trial trial, int run) =>
        (int)(SubRolls(run, pastKnifeLimit: false, trial[PartialRun], trial[FullRun]) / run);

    public static ReprocessingCost Of(Trial trial, Ledger ledger)
    {
        var shop = trial.Shop;
        var trim = 0.0;
        var subRolls = 0.0;
        foreach (var same in ledger.Runs.GroupBy(run => (run.Pattern.Stock, run.Pattern.Roll.Key)))
        {
            var (stock, roll) = same.First().Pattern;
            var rolls = (double)same.Sum(run => run.Count);
            trim += rolls * (double)(shop.Job.Stock[stock].Width - shop.ToWidth(shop.StripWidth(roll)));
            subRolls += SubRolls(rolls, roll.Intermediates > 0, trial[PartialRun], trial[FullRun]);
        }

        return new(trial[TrimCost] * trim, trial[SubRollCost] * subRolls / Math.Max(1, ledger.Rolls), subRolls, ledger.Rolls);
    }

    public Message ToNote() =>
        NoteMessages.HaesslersCost((decimal)Total, (decimal)OfTrim, (decimal)OfReprocessing, (decimal)SubRollCount, (decimal)Rolls);
}
