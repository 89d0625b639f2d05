using static Slitwise.Solver.KnifeSettings.Plans.SettingsParameters.Joint;

namespace Slitwise.Solver.KnifeSettings.Annealing;

/// <summary>How the temperature and the penalties of one run change. No one schedule suits all jobs, so each run draws its own.</summary>
/// <param name="SetupCost">Of the cheapest setting; temperatures are shares of it.</param>
/// <param name="Hot">The first temperature.</param>
/// <param name="SlotPenalty">The first <see cref="CutPlan.SlotStrictness"/>.</param>
/// <param name="OrderPenalty">The first <see cref="OrderBalance.Strictness"/>.</param>
/// <param name="GroupWeight">The first <see cref="CutPlan.GroupWeight"/>; it falls to 1.</param>
internal sealed record AnnealingSchedule(double SetupCost, double Hot, double SlotPenalty, double OrderPenalty, double GroupWeight)
{
    public static AnnealingSchedule Draw(double setupCost, Random random)
    {
        double Within((double From, double To) range) => Between(range.From, range.To, random.NextDouble());
        var groupWeight = random.Next(2) == 0 ? 1 : Within(GroupWeights);
        var hot = groupWeight * Within(FirstTemperatures);
        return new AnnealingSchedule(setupCost, hot, Within(SlotPenalties), Within(OrderPenalties), groupWeight);
    }

    /// <summary>Sets a plan's weights for a point of the run, from 0 to 1, and returns the temperature.</summary>
    public double Apply(CutPlan plan, double progress)
    {
        var cooled = Math.Min(1, progress / ShareOfCooling);
        var quenched = Math.Max(0, (progress - ShareOfCooling) / (1 - ShareOfCooling));
        plan.SlotStrictness = Between(SlotPenalty, LastPenalty, cooled);
        plan.Orders.Strictness = Between(OrderPenalty, LastPenalty, cooled);
        plan.GroupWeight = Between(GroupWeight, 1, cooled);
        plan.Concentration = Concentration * (1 - quenched);
        plan.Reweigh(quenched > 0 ? LateGrowth : OrderGrowth, quenched > 0 ? LateGrowth : 1, WeightDecay);
        return SetupCost * (quenched > 0 ? Between(Cold, Frozen, quenched) : Between(Hot, Cold, cooled));
    }

    /// <summary>On a logarithmic scale.</summary>
    private static double Between(double from, double to, double share) => from * Math.Pow(to / from, share);
}
