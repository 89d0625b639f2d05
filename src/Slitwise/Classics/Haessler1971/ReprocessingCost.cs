using Slitwise.Classics.Common;

namespace Slitwise.Classics.Haessler1971;

/// <summary>Haessler's non-linear objective: the cost of trim, and of the sub-rolls that short runs and the knife limit send to be slit again.</summary>
internal static class ReprocessingCost
{
    private static readonly MethodParameter TrimCost = new("trim-cost", "in the reported cost, the charge for a unit of width lost", 1, 0, 1e9, IsWhole: false);
    private static readonly MethodParameter SubRollCost = new("reprocessing-cost", "in the reported cost, the charge for one sub-roll reprocessed per roll cut", 1000, 0, 1e12, IsWhole: false);
    private static readonly MethodParameter PartialRun = new("partial-run", "in the reported cost, the shortest run that the winder slits in part", 2, 0, 1e6);
    private static readonly MethodParameter FullRun = new("full-run", "in the reported cost, the shortest run that the winder slits in full", 4, 0, 1e6);

    public static MethodParameter[] Parameters => [TrimCost, SubRollCost, PartialRun, FullRun];

    /// <summary>The sub-rolls of a run that are slit again. A run that is too short to slit in part is too short to slit in full.</summary>
    public static double SubRolls(double rolls, bool pastKnifeLimit, double partialRun, double fullRun) =>
        rolls * (rolls < partialRun ? 2 : pastKnifeLimit || rolls < fullRun ? 1 : 0);

    public static void Report(Trial trial, Ledger ledger)
    {
        var shop = trial.Shop;
        double trim = 0, subRolls = 0;
        foreach (var same in ledger.Runs.GroupBy(run => (run.Pattern.Stock, run.Pattern.Roll.Key)))
        {
            var ((stock, roll), rolls) = (same.First().Pattern, (double)same.Sum(run => run.Count));
            trim += rolls * (double)(shop.Job.Stock[stock].Width - shop.ToWidth(shop.StripWidth(roll)));
            subRolls += SubRolls(rolls, roll.Intermediates > 0, trial[PartialRun], trial[FullRun]);
        }

        var ofTrim = (decimal)(trial[TrimCost] * trim);
        var ofReprocessing = (decimal)(trial[SubRollCost] * subRolls / Math.Max(1, ledger.Rolls));
        trial.Note(NoteMessages.HaesslersCost(ofTrim + ofReprocessing, ofTrim, ofReprocessing, (decimal)subRolls, (decimal)ledger.Rolls));
    }
}
