using Slitwise.Solver.Instance;

namespace Slitwise.Solver.Shortage;

/// <summary>
/// How much of one demand can be made if it has all the stock to itself. A relaxation meets any window with fractions of
/// strips, but whole strips of a few coils may all land below it or above it. This finds that out by a subset sum.
/// </summary>
internal sealed class Reach
{
    private const int MostSteps = 30_000;

    private readonly Demand demand;
    private readonly Supply[] supplies;

    /// <summary>By supply: what it and all later ones yield together.</summary>
    private readonly double[] totals;
    private double best;
    private int steps;

    private Reach(Demand demand, IEnumerable<Supply> all)
    {
        this.demand = demand;
        supplies = [.. all.GroupBy(supply => supply.Yield)
            .Select(same => new Supply(same.Key, same.Sum(supply => supply.Strips)))
            .OrderByDescending(supply => supply.Yield)];
        totals = new double[supplies.Length + 1];
        for (var i = supplies.Length - 1; i >= 0; i--)
        {
            totals[i] = totals[i + 1] + (supplies[i].Yield * supplies[i].Strips);
        }
    }

    /// <summary>By demand: its least, or if no plan can make that much, an amount that none exceeds.</summary>
    public static double[] Of(Problem problem)
    {
        var reach = Array.ConvertAll(problem.Demands, demand => demand.LeastYield == 0 ? 0 : Math.Min(demand.Least, demand.Most));
        if (problem.HasFractions || !problem.Switches.IsOn(Technique.Reach))
        {
            return reach;
        }

        var supplies = Supplies(problem);
        for (var d = 0; d < reach.Length; d++)
        {
            if (problem.Demands[d] is { Needed: true, LeastYield: > 0 } demand)
            {
                var search = new Reach(demand, supplies[d] ?? []);
                reach[d] = search.Lands(0, 0) ? reach[d] : Math.Min(reach[d], search.best);
            }
        }

        return reach;
    }

    private static List<Supply>?[] Supplies(Problem problem)
    {
        var supplies = new List<Supply>?[problem.Demands.Length];
        foreach (var source in problem.Sources.Where(problem.HasRolls))
        {
            var rolls = Math.Floor(problem.RollsLeft(source) + Demand.Noise);
            var widthInside = source.Width - source.Root.EdgeTrim;
            foreach (var strip in source.Root.Tree().SelectMany(stage => stage.Strips))
            {
                if (widthInside / strip.Width is var across and > 0 && rolls > 0)
                {
                    (supplies[strip.Demand] ??= []).Add(new Supply(strip.Yield, rolls * across));
                }
            }
        }

        return supplies;
    }

    /// <summary>
    /// Whether strips of this supply and later ones may bring an amount into the window. True too if the search gives up.
    /// </summary>
    private bool Lands(int next, double made)
    {
        best = Math.Max(best, made);
        if (!demand.IsShort(made) || ++steps > MostSteps)
        {
            return true;
        }

        for (var i = next; i < supplies.Length && made + totals[i] > best; i++)
        {
            var (yield, strips) = supplies[i];
            var most = Math.Min(Math.Floor((demand.Most + Demand.Noise - made) / yield), Math.Ceiling((demand.Least - made) / yield));
            for (var count = Math.Min(most, strips); count > 0 && made + (count * yield) + totals[i + 1] > best; count--)
            {
                if (Lands(i + 1, made + (count * yield)))
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>At most so many strips of one yield.</summary>
    private readonly record struct Supply(double Yield, double Strips);
}
