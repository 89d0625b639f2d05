namespace Slitwise.Solver.KnifeSettings;

/// <summary>What is minimised, in order of importance. Locked runs and their settings are left out.</summary>
/// <param name="Total">The cost with setups.</param>
/// <param name="Settings">Knife settings on all cuts.</param>
/// <param name="Intermediates">At any depth.</param>
/// <param name="Surplus">What is made beyond the quantities ordered, in strips.</param>
/// <param name="Runs">The batches.</param>
internal readonly record struct Score(double Total, int Settings, double Intermediates, double Surplus, int Runs)
{
    /// <summary>Costs this close differ only by rounding.</summary>
    public static double Noise(double cost) => 1e-11 * (1 + Math.Abs(cost));

    /// <summary>Whether it is better in cost or settings.</summary>
    public bool Improves(Score other) => Math.Abs(Total - other.Total) > Noise(Total) ? Total < other.Total : Settings < other.Settings;

    public bool Beats(Score other) =>
        Improves(other) || other.Improves(this) ? Improves(other)
        : Math.Abs(Intermediates - other.Intermediates) > 1e-6 ? Intermediates < other.Intermediates
        : Math.Abs(Surplus - other.Surplus) > 1e-6 ? Surplus < other.Surplus
        : Runs < other.Runs;
}
