namespace Slitwise.Solver.KnifeSettings.Recombining;

/// <summary>The most that a bundle's layouts may cost, for each number of knife settings that they need.</summary>
internal sealed class Allowance
{
    private readonly double[] limits;
    private readonly double setupCost, step, noise;

    /// <summary>Admits whatever is no worse than the present layouts; uphill, one more setting too.</summary>
    public Allowance(Bundle bundle, bool uphill)
    {
        var problem = bundle.Draft.Problem;
        (setupCost, step, noise) = (problem.SetupCosts[bundle.Settings[0].Cut], problem.CostStep, Score.Noise(bundle.Draft.Score.Total) / 2);
        var settings = bundle.SettingCount + (uphill ? 1 : 0);
        limits = new double[bundle.SettingCount + 2];
        for (var n = 0; n < limits.Length; n++)
        {
            limits[n] = Limit(bundle.Cost, settings - n, n <= settings);
        }
    }

    public int MostSettings => limits.Length - 1;

    public double this[int settings] => settings < limits.Length ? limits[settings] : double.NegativeInfinity;

    /// <summary>From now on admits only what is better than this.</summary>
    public void Beat(double cost, int settings)
    {
        for (var n = 0; n < limits.Length; n++)
        {
            limits[n] = Math.Min(limits[n], Limit(cost, settings - n, n < settings));
        }
    }

    private double Limit(double cost, int settingsSaved, bool tieWins)
    {
        var change = (setupCost * settingsSaved) - (tieWins ? 0 : Math.Max(4 * noise, step > 0 ? 1e-6 * step : 1e-7 * Math.Abs(cost)));
        return cost + (step > 0 ? step * Math.Floor((change / step) + 1e-9) : change) + noise;
    }
}
