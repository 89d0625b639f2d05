namespace Slitwise.Solver.Instance;

/// <summary>What is still to be made of one order, in a unit in which a strip yields about 1.</summary>
internal readonly record struct Demand
{
    /// <summary>Allowance for floating-point error in amounts.</summary>
    public const double Noise = 1e-8;

    /// <summary>Sums of many strips carry more error: the allowance doubles at this amount.</summary>
    private const double AmountOfDoubleNoise = 100;

    /// <summary>The narrowest that its strips may be.</summary>
    public required long Width { get; init; }

    /// <summary>Whether its strips may have further widths.</summary>
    public bool HasOtherWidths { get; init; }

    /// <summary>The order's own units in one unit of this demand.</summary>
    public required double Unit { get; init; }

    public required double Least { get; init; }

    /// <summary>Infinite where there is no limit.</summary>
    public required double Most { get; init; }

    /// <summary>The least that any strip yields; 0 if no stock can serve the order.</summary>
    public required double LeastYield { get; init; }

    public required double BestYield { get; init; }

    /// <summary>Whether every strip yields exactly 1, on whole rolls.</summary>
    public required bool Counted { get; init; }

    /// <summary>Whether a strip that is not needed can always be left uncut, at no cost.</summary>
    public required bool CanDropExcess { get; init; }

    /// <summary>Each unit made beyond this earns <see cref="FillerValue"/>.</summary>
    public double FillerFrom { get; init; }

    public double FillerValue { get; init; }

    /// <summary>Each unit made beyond this, the quantity ordered, costs <see cref="SurplusCost"/>.</summary>
    public double SurplusFrom { get; init; }

    public double SurplusCost { get; init; }

    /// <summary>Above 0 in a partial plan, where each unit short of <see cref="Least"/> costs this much.</summary>
    public double ShortCost { get; init; }

    /// <summary>
    /// For a counted demand by weight or length: the share of its last strip that goes beyond the order's least. Lacking that
    /// strip costs only the rest.
    /// </summary>
    public double Overshoot { get; init; }

    /// <summary>Where shortage has a price: what must be made all the same, since the order ranks before others.</summary>
    public double Floor { get; init; }

    public bool OneGrade { get; init; }

    /// <summary>The <see cref="Source.Grade"/> that a one-grade order has been started in.</summary>
    public int? Grade { get; init; }

    /// <summary>What every solution makes at least.</summary>
    public double Required => ShortCost > 0 ? Floor : Least;

    /// <summary>Whether a search may make too much of it, because the excess can be dropped down to exactly the least.</summary>
    public bool Covered => Counted && CanDropExcess && SurplusCost == 0;

    /// <summary>Whether making more than the least changes the cost.</summary>
    public bool Priced => FillerValue > 0 || SurplusCost > 0;

    public bool Needed => Least > Noise;

    /// <summary>Whether a best plan might make more of it.</summary>
    public bool Open => Needed || (!CanDropExcess && Most > Noise && LeastYield > 0);

    /// <summary>The most that a best plan needs to make.</summary>
    public double Ceiling => Counted && CanDropExcess ? Math.Min(Least, Most) : Most;

    /// <summary>The fewest strips that any solution has.</summary>
    public double FewestStrips => Required > Noise && BestYield > 0 ? Math.Ceiling((Required - Noise) / BestYield) : 0;

    private double AmountNoise => Noise * (1 + (Least / AmountOfDoubleNoise));

    /// <summary>What making an amount adds to a plan's cost, beyond the rolls that make it.</summary>
    public double CostOf(double made) =>
        CostOfExcess(made) + (ShortCost > 0 && IsShort(made) ? ShortCost * Math.Max(0, Least - Overshoot - made) : 0);

    /// <summary>The part of that which is surplus, less fillers.</summary>
    public double CostOfExcess(double made) =>
        (SurplusCost * Math.Max(0, made - SurplusFrom)) - (FillerValue * Math.Max(0, made - FillerFrom));

    public bool IsShort(double made) => made < Least - AmountNoise;

    public bool Accepts(double made) => made >= Required - AmountNoise && made <= Most + AmountNoise;

    public Demand After(double made, int grade) => this with
    {
        Least = Math.Max(0, Least - made),
        Floor = Math.Max(0, Floor - made),
        Most = Covered ? Math.Max(0, Most - made) : Most - made,
        FillerFrom = FillerFrom - made,
        SurplusFrom = SurplusFrom - made,
        Grade = OneGrade ? grade : null,
    };

    /// <summary>The most strips of this yield that a best plan has on one roll of a run of at least so many rolls.</summary>
    public int MostStrips(Source source, double yield, double leastRun)
    {
        if (!Open || (Grade is { } grade && grade != source.Grade))
        {
            return 0;
        }

        var most = leastRun > 0 ? Math.Floor((Most + Noise) / (yield * leastRun)) : double.PositiveInfinity;
        if (CanDropExcess && !source.Divisible)
        {
            most = Math.Min(most, Math.Ceiling((Least - Noise) / yield));
        }

        return (int)Math.Clamp(most, 0, int.MaxValue / 4);
    }
}
