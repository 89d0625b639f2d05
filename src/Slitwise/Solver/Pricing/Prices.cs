using Slitwise.Solver.Instance;

namespace Slitwise.Solver.Pricing;

/// <summary>A charge for every <paramref name="Divisor"/> strips that a roll holds of some demands together.</summary>
internal sealed record Surcharge(int[] Demands, int Divisor, double Charge);

/// <summary>Paid in full for an intermediate that holds this span, and in proportion for one that holds less.</summary>
internal readonly record struct FillReward(long Span, double Reward);

/// <summary>What the pieces of one roll are worth, and how many it may hold. Filled in anew before each search.</summary>
/// <remarks>A pattern's value is the worth of its pieces, less surcharges, less what it costs beyond its source's own cost.</remarks>
internal sealed class Prices(int demands, int groups)
{
    /// <summary>By demand: the worth of a yield of 1.</summary>
    public double[] PerUnit { get; } = new double[demands];

    /// <summary>By demand: the worth of a strip, whatever it yields.</summary>
    public double[] PerStrip { get; } = new double[demands];

    /// <summary>By demand: the most strips on the roll.</summary>
    public int[] Most { get; } = new int[demands];

    /// <summary>By group.</summary>
    public double[] PerIntermediate { get; } = new double[groups];

    /// <summary>By mergeable group; nothing where the reward is 0.</summary>
    public FillReward[] PerFill { get; } = new FillReward[groups];

    public List<Surcharge> Surcharges { get; } = [];

    /// <summary>By demand: the demands, itself included, whose one strip each is taken together or not at all.</summary>
    public int[]?[]? Joined { get; set; }

    /// <summary>1, or 0 to ignore costs.</summary>
    public double CostWeight { get; set; } = 1;

    /// <summary>False applies <see cref="Most"/> to each intermediate alone: a relaxation that needs no backtracking.</summary>
    public bool Restricted { get; set; } = true;

    /// <summary>Whether a group's strips need only be tried in their fewest and their narrowest intermediates.</summary>
    public bool PacksTightly { get; set; }

    /// <summary>The most room that the first cut may leave unused.</summary>
    public long MostSlack { get; set; } = Ticks.Unlimited;

    /// <summary>Whether to try worthless pieces even where no rule could call for them.</summary>
    public bool TryWorthless { get; set; }

    /// <summary>
    /// Whether a roll with no piece may stand in for one with worthless pieces. It may not where a plan has a reason to use up
    /// a roll, since the pieces that it must then cut may cost something.
    /// </summary>
    public bool AllowsEmpty { get; set; } = true;

    /// <summary>A last say on each pattern.</summary>
    public Func<Pattern, bool>? Accepts { get; set; }

    public double Of(Strip strip) => (PerUnit[strip.Demand] * strip.Yield) + PerStrip[strip.Demand] - (CostWeight * strip.Cost);

    public double Of(CutStage group, long width) => PerIntermediate[group.Group] - (CostWeight * group.CostAt(width));

    public double OfFill(CutStage group, long span) =>
        PerFill[group.Group] is { Reward: > 0 } fill ? fill.Reward * Math.Min(1, (double)span / fill.Span) : 0;
}
