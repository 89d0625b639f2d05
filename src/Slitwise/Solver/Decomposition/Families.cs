using System.Numerics;
using Slitwise.Solver.ColumnGeneration;
using Slitwise.Solver.Instance;

namespace Slitwise.Solver.Decomposition;

/// <summary>The demands of a problem by first-phase group. A set of these families is a bit mask.</summary>
internal sealed class Families
{
    private const int Most = 12;
    private const double Noise = 1e-9, CostNoise = 1e-12;

    private readonly Problem problem;
    private readonly Family[] families;
    private readonly long room;

    private Families(Problem problem, Family[] families)
    {
        this.problem = problem;
        this.families = families;
        room = problem.Sources.Max(source => source.Room);
        RollCost = problem.Sources.Min(source => source.Cost);
    }

    /// <summary>Of the cheapest roll.</summary>
    public double RollCost { get; }

    public int All => (1 << families.Length) - 1;

    /// <summary>Null unless a few families hold every demand, and a plan costs just its whole rolls and its intermediates.</summary>
    public static Families? Of(Problem problem)
    {
        if (problem.Roots.ToList() is not [{ IsDownwardClosed: true, Children.Length: > 1 and <= Most } root]
            || problem.FixedCost != 0 || problem.Passes is not null || !problem.Switches.IsOn(Technique.Clusters)
            || Array.Exists(problem.Sources, source => source.Divisible || source.KeepsRemnants || source.Cost <= 0)
            || Array.Exists(problem.Demands, demand => demand.Priced || demand.ShortCost > 0 || (demand.Open && !demand.Covered))
            || Array.Exists(root.Strips, strip => problem.Demands[strip.Demand].Open)
            || root.Tree().Any(stage => stage.Cost < 0 || Array.Exists(stage.Strips, strip => strip.Cost < 0))
            || Array.Exists(root.Children, top => top.EdgeTrim + root.Kerf < top.Kerf))
        {
            return null;
        }

        var floors = new GroupFloors(problem);
        Family[] families = [.. root.Children.Select(FamilyOf).Where(family => family.Demands.Length > 0)];
        return families.Length > 1 ? new Families(problem, families) : null;

        Family FamilyOf(CutStage top)
        {
            var strips = top.Tree().SelectMany(stage => stage.Strips);
            int[] demands = [.. strips.Select(strip => strip.Demand).Distinct().Where(d => problem.Demands[d].Needed)];
            var kerf = top.Children.Length == 0 ? top.Kerf : 0;
            var content = demands.Sum(d => problem.Demands[d].FewestStrips * (problem.Demands[d].Width + kerf));
            var overhead = top.EdgeTrim - top.Kerf + root.Kerf;
            return new Family(top.Group, demands, content, overhead, top.Cost, Math.Max(1, floors.Of(top.Group, problem)));
        }
    }

    /// <summary>The problem of making only these families.</summary>
    public Problem Alone(int set)
    {
        var demands = Array.ConvertAll(problem.Demands, demand => demand with { Least = 0, Most = 0 });
        foreach (var d in Members(set).SelectMany(family => family.Demands))
        {
            demands[d] = problem.Demands[d];
        }

        return problem with { Demands = demands };
    }

    /// <summary>
    /// Rolls that link so many families together hold, between them, that many intermediates less one beyond their first.
    /// </summary>
    public Decision? Linked(int set)
    {
        var weights = new double[problem.Job.Groups.Count];
        Array.ForEach(families, family => weights[family.Group] = 1);
        var links = BitOperations.PopCount((uint)set) - 1;
        return links > 0 ? new BoundExpression(null, new IntermediateCount(weights, perRoll: -1), links, double.PositiveInfinity) : null;
    }

    /// <summary>A lower bound on linked rolls that make a set, as if its strips could flow from one intermediate to another.</summary>
    public double Estimate(int set)
    {
        Family[] members = [.. Members(set)];
        var least = members.Sum(family => family.Fewest);
        var width = members.Sum(family => family.Content + (family.Fewest * family.Overhead));
        var cost = members.Sum(family => family.Fewest * family.Cost);
        var best = double.PositiveInfinity;
        var cheapest = members.Min(family => family.Cost);

        // Each further roll needs one more intermediate, which it has room for, so some number of rolls always does.
        var fewestRolls = Math.Ceiling((width / room) - Noise);
        for (var rolls = fewestRolls; ; rolls++)
        {
            var extra = Math.Max(0, rolls + members.Length - 1 - least);
            var spare = (rolls * room) - width + (Noise * width);
            var floor = (rolls * RollCost) + cost + (extra * cheapest);
            if (floor >= best || rolls > fewestRolls + members.Length)
            {
                return problem.RoundUp(Math.Min(best, floor) * (1 - CostNoise));
            }

            best = Math.Min(best, (rolls * RollCost) + cost + CheapestExtras(members, extra, spare));
        }
    }

    /// <summary>
    /// The linear bound on the cost of so many more intermediates whose edges fit in a width: a mix of two kinds at most.
    /// </summary>
    private static double CheapestExtras(Family[] members, double extra, double spare)
    {
        var best = extra == 0 ? 0 : double.PositiveInfinity;
        foreach (var narrow in members.Where(family => extra > 0 && extra * family.Overhead <= spare))
        {
            foreach (var wide in members)
            {
                var wider = wide.Overhead - narrow.Overhead;
                var swapped = wider <= 0 ? extra : Math.Min(extra, (spare - (extra * narrow.Overhead)) / wider);
                best = Math.Min(best, (extra * narrow.Cost) + (swapped * Math.Min(0, wide.Cost - narrow.Cost)));
            }
        }

        return best;
    }

    private IEnumerable<Family> Members(int set) => families.Where((_, f) => (set & (1 << f)) != 0);

    /// <param name="Group">Its first-phase group.</param>
    /// <param name="Demands">Those still needed, at any depth.</param>
    /// <param name="Content">The least width that they take within intermediates.</param>
    /// <param name="Overhead">What each intermediate takes of a roll besides.</param>
    /// <param name="Cost">Of an intermediate, at least.</param>
    /// <param name="Fewest">Intermediates that it needs.</param>
    private sealed record Family(int Group, int[] Demands, double Content, double Overhead, double Cost, double Fewest);
}
