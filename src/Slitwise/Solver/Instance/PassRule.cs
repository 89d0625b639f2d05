namespace Slitwise.Solver.Instance;

/// <summary>The rules of one stock entry that concern all its runs together.</summary>
/// <param name="RunsLeft">How many more runs it may have.</param>
/// <param name="MinRest">What is left of a roll that is begun and not finished is at least this share of it.</param>
/// <param name="RewindCost">Charged once if a roll is begun and not finished.</param>
/// <param name="Used">The rolls that are cut already.</param>
internal sealed record PassRule(int RunsLeft, double MinRest, double RewindCost, double Used)
{
    public const int AnyRuns = int.MaxValue / 2;

    public bool LimitsRuns => RunsLeft < AnyRuns / 2;

    public bool MindsRest => MinRest > 0 || RewindCost > 0;

    /// <summary>The share of the last roll that is left when so many more are used.</summary>
    public double RestAfter(double more)
    {
        var total = Used + more;
        return Math.Abs(total - Math.Round(total)) <= Tolerances.AmountOfFractions ? 0 : Math.Ceiling(total) - total;
    }

    public bool AllowsRest(double more) => RestAfter(more) is var rest && (rest == 0 || rest >= MinRest - Tolerances.AmountOfFractions);

    public double CostAfter(double more) => RestAfter(more) > 0 ? RewindCost : 0;
}
