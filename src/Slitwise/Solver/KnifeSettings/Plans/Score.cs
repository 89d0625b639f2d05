namespace Slitwise.Solver.KnifeSettings.Plans;

/// <summary>What is minimised, and then what settles ties. Locked runs and their settings are left out.</summary>
internal readonly record struct Score
{
    /// <summary>Amounts this close are equal.</summary>
    private const double AmountNoise = 1e-6;

    private const double CostNoise = 1e-11;

    /// <summary>The cost with setups.</summary>
    public required double Total { get; init; }

    /// <summary>What the orders lack of their quantities, in strips.</summary>
    public required double UnderQuantity { get; init; }

    /// <summary>Knife settings on all cuts.</summary>
    public required int Settings { get; init; }

    /// <summary>At any depth.</summary>
    public required double Intermediates { get; init; }

    /// <summary>What is made beyond the quantities, in strips.</summary>
    public required double Surplus { get; init; }

    /// <summary>The widest offcut of each material, added up, in ticks.</summary>
    public required long Offcut { get; init; }

    /// <summary>Whether the offcut ranks before the settings.</summary>
    public required bool PrefersOffcut { get; init; }

    public required int Runs { get; init; }

    /// <summary>Costs this close differ only by rounding.</summary>
    public static double Noise(double cost) => CostNoise * (1 + Math.Abs(cost));

    /// <summary>Whether it is better in cost, or at equal cost in settings. The local search goes by this.</summary>
    public bool Improves(Score other) => Math.Abs(Total - other.Total) > Noise(Total) ? Total < other.Total : Settings < other.Settings;

    /// <summary>Whether it is the better plan, all ties considered.</summary>
    public bool Beats(Score other)
    {
        ReadOnlySpan<int> inOrderOfImportance =
        [
            Compare(Total, other.Total, Noise(Total)),
            Compare(UnderQuantity, other.UnderQuantity, AmountNoise),
            PrefersOffcut ? other.Offcut.CompareTo(Offcut) : 0,
            Settings.CompareTo(other.Settings),
            Compare(Intermediates, other.Intermediates, AmountNoise),
            Compare(Surplus, other.Surplus, AmountNoise),
            other.Offcut.CompareTo(Offcut),
            Runs.CompareTo(other.Runs),
        ];
        var decisive = inOrderOfImportance.IndexOfAnyExcept(0);
        return decisive >= 0 && inOrderOfImportance[decisive] < 0;
    }

    private static int Compare(double one, double other, double noise) => Math.Abs(one - other) > noise ? one.CompareTo(other) : 0;
}
