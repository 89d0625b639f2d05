using Slitwise.Solver.ColumnGeneration;
using Slitwise.Solver.Instance;

namespace Slitwise.Solver.BranchAndPrice;

/// <summary>Finds mixed-integer rounding cuts for demands by weight or length, which whole strips of a few yields must meet.</summary>
/// <remarks>
/// With n_s strips of yield y_s from source s, each end of the demand's window reads sum_s y_s n_s &gt;= b (the upper end with both
/// sides negated). Divide by any q &gt; 0, and let f be the fraction of b / q. Since the n_s are whole,
/// <code>
///   sum_s F(y_s / q) n_s &gt;= ceil(b / q),   where F(a) = floor(a) + min(1, fraction(a) / f).
/// </code>
/// F is superadditive in the sense that makes this hold for every plan (Nemhauser and Wolsey). The divisors tried are the yields
/// in use, and their halves and thirds.
/// </remarks>
internal static class RoundingCuts
{
    /// <summary>In strips.</summary>
    private const double LeastViolation = 0.02;

    /// <summary>A fraction f that is this close to 0 or 1 gives a cut that is weak or badly conditioned.</summary>
    private const double LeastFraction = 0.01;

    private const double Slack = 1e-7;
    private const int EffortPerTerm = 20;

    /// <summary>Adds the most violated cut for each end of each demand's window, and returns how many.</summary>
    public static int Add(Master master, StripUses strips, EffortCounter counter)
    {
        var added = 0;
        foreach (var (d, uses) in strips.ByDemand)
        {
            var isWhole = master.Problem.MinRun == 0 && uses.TrueForAll(use => Integrality.IsWhole(use.Strips));
            if (isWhole || !strips.HasOneYieldPerSource(d))
            {
                continue;
            }

            var demand = master.Problem.Demands[d];
            added += demand.Required > Demand.Noise && AddLeastRun(master, d, uses) ? 1 : 0;
            added += demand.Required > Demand.Noise && AddBest(master, d, uses, 1, demand.Required - Demand.Noise, counter) ? 1 : 0;
            added += double.IsFinite(demand.Most) && AddBest(master, d, uses, -1, -demand.Most - Demand.Noise, counter) ? 1 : 0;
        }

        return added;
    }

    /// <summary>
    /// A demand that must be made is in some run, and gets a strip from each of its rolls: sum_s n_s / (least run on s) &gt;= 1.
    /// </summary>
    private static bool AddLeastRun(Master master, int d, List<StripUse> uses)
    {
        if (master.Problem.MinRun == 0 || uses.Sum(use => use.Strips / use.Source.LeastRun) > 1 - LeastViolation)
        {
            return false;
        }

        var weights = Array.ConvertAll(master.Problem.Sources, source => source.YieldOf(d) > 0 ? 1 / source.LeastRun : 0);
        master.Require(new StripCount(d, weights), 1 - Slack, double.PositiveInfinity);
        return true;
    }

    /// <summary>For the inequality sum of sign * yield * strips &gt;= limit.</summary>
    private static bool AddBest(Master master, int d, List<StripUse> uses, int sign, double limit, EffortCounter counter)
    {
        var best = 0.0;
        var bestViolation = LeastViolation;
        foreach (var divisor in uses.SelectMany(use => (double[])[use.Yield, use.Yield / 2, use.Yield / 3]))
        {
            var sum = uses.Sum(use => use.Strips * Rounded(sign * use.Yield / divisor, limit / divisor));
            var violation = (Math.Ceiling(limit / divisor) - sum) * divisor / master.Problem.Demands[d].BestYield;
            if (violation > bestViolation && Fraction(limit / divisor) is > LeastFraction and < 1 - LeastFraction)
            {
                best = divisor;
                bestViolation = violation;
            }

            counter.Add(EffortPerTerm * uses.Count);
        }

        if (best == 0)
        {
            return false;
        }

        var weights = Array.ConvertAll(master.Problem.Sources, source => sign * Rounded(sign * source.YieldOf(d) / best, limit / best));
        var rounded = sign * Math.Ceiling(limit / best);
        master.Require(new StripCount(d, weights), sign > 0 ? rounded - Slack : 0, sign > 0 ? double.PositiveInfinity : rounded + Slack);
        return true;
    }

    private static double Fraction(double value) => value - Math.Floor(value);

    private static double Rounded(double coefficient, double limit) =>
        Math.Floor(coefficient) + Math.Min(1, Fraction(coefficient) / Fraction(limit));
}
