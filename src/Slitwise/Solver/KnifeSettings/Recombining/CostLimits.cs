using Slitwise.Solver.KnifeSettings.Plans;
using Slitwise.Solver.KnifeSettings.Subproblems;

namespace Slitwise.Solver.KnifeSettings.Recombining;

/// <summary>The most that a subproblem's layouts may cost, for each number of knife settings that they need.</summary>
internal sealed class CostLimits
{
    // What counts as cheaper: this share of a step between costs, or without steps this share of the cost.
    private const double LeastSavingInSteps = 1e-6;
    private const double LeastSavingShare = 1e-7;
    private const double Rounding = 1e-9;

    private readonly double[] limits;
    private readonly double setupCost;
    private readonly double step;
    private readonly double noise;

    /// <summary>Admits whatever is no worse than the present layouts; uphill, one more setting too.</summary>
    public CostLimits(Subproblem subproblem, bool uphill)
    {
        var problem = subproblem.Plan.Problem;
        setupCost = problem.SetupCosts[subproblem.Cut];
        step = problem.CostStep;
        noise = Score.Noise(subproblem.Plan.Cost) / 2;
        var settings = subproblem.SettingCount + (uphill ? 1 : 0);
        limits = new double[subproblem.SettingCount + 2];
        for (var n = 0; n < limits.Length; n++)
        {
            limits[n] = Limit(subproblem.Cost, settings - n, tieWins: n <= settings);
        }
    }

    public int MostSettings => limits.Length - 1;

    public double this[int settings] => settings < limits.Length ? limits[Math.Max(0, settings)] : double.NegativeInfinity;

    /// <summary>From now on admits only what is better than this.</summary>
    public void Beat(double cost, int settings)
    {
        for (var n = 0; n < limits.Length; n++)
        {
            limits[n] = Math.Min(limits[n], Limit(cost, settings - n, tieWins: n < settings));
        }
    }

    private double Limit(double cost, int settingsSaved, bool tieWins)
    {
        var leastSaving = Math.Max(4 * noise, step > 0 ? LeastSavingInSteps * step : LeastSavingShare * Math.Abs(cost));
        var more = (setupCost * settingsSaved) - (tieWins ? 0 : leastSaving);
        var reachable = step > 0 ? step * Math.Floor((more / step) + Rounding) : more;
        return cost + reachable + noise;
    }
}
