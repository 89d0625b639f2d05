using Slitwise.Solver.ColumnGeneration;
using Slitwise.Solver.Instance;

namespace Slitwise.Solver.BranchAndPrice;

/// <summary>
/// Finds mixed-integer rounding cuts for demands by weight or length. Such a demand is met by whole strips of a few
/// different yields, so its row can be divided by one of them and rounded.
/// </summary>
internal static class RoundingCuts
{
    private const double LeastViolation = 0.02;

    /// <summary>Adds the most violated cut for each end of each demand's window, and returns how many.</summary>
    public static int Add(Master master, StripUses counts, EffortCounter counter)
    {
        var (problem, added) = (master.Problem, 0);
        foreach (var (d, uses) in counts.ByDemand)
        {
            var demand = problem.Demands[d];
            if (uses.TrueForAll(use => Integrality.IsWhole(use.Strips)) || !counts.HasOneYieldPerSource(d))
            {
                continue;
            }

            foreach (var sign in (ReadOnlySpan<int>)[1, -1])
            {
                // With the sign, both ends read: the sum of strips times yield is at least the limit.
                var limit = sign > 0 ? (demand.ShortCost > 0 ? 0 : demand.Least - Demand.Noise) : -demand.Most - Demand.Noise;
                var (best, bestViolation) = (0.0, LeastViolation);
                foreach (var divisor in limit == 0 || double.IsInfinity(limit) ? [] : Divisors(uses))
                {
                    var sum = uses.Sum(use => use.Strips * Rounded(sign * use.Yield / divisor, limit / divisor));
                    var violation = (Math.Ceiling(limit / divisor) - sum) * divisor / demand.BestYield;
                    (best, bestViolation) = violation > bestViolation && Fraction(limit / divisor) is > 0.01 and < 0.99 ? (divisor, violation) : (best, bestViolation);
                    counter.Add(20 * uses.Count);
                }

                if (best > 0)
                {
                    var weights = Array.ConvertAll(problem.Sources, source => sign * Rounded(sign * source.YieldOf(d) / best, limit / best));
                    var rounded = sign * Math.Ceiling(limit / best);
                    master.Require(new StripCount(d, weights), sign > 0 ? rounded - 1e-9 : 0, sign > 0 ? double.PositiveInfinity : rounded + 1e-7);
                    added++;
                }
            }
        }

        return added;
    }

    private static IEnumerable<double> Divisors(List<StripUse> uses) => uses.SelectMany(use => (double[])[use.Yield, use.Yield / 2, use.Yield / 3]);

    private static double Fraction(double value) => value - Math.Floor(value);

    private static double Rounded(double coefficient, double limit) => Math.Floor(coefficient) + Math.Min(1, Fraction(coefficient) / Fraction(limit));
}
