using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Instance;

namespace Slitwise.Solver.Heuristics;

/// <summary>Draws the rolls that one attempt of <see cref="RuinAndRecreate"/> frees.</summary>
/// <remarks>
/// A run is drawn with the weight (floor + its waste / the mean waste)^a * exp(b * its share of demands and groups in common with
/// those drawn) / (1 + c * its rolls drawn). Each attempt draws a and b anew, and its first two rolls go by waste squared.
/// </remarks>
internal sealed class Ruin
{
    private const double WasteFloor = 0.3, MostWastePower = 2, MostKinship = 8, RepeatDiscount = 4;
    private const int SeedRolls = 2, EffortPerRun = 60;

    private readonly Problem problem;
    private readonly Batch[] batches;
    private readonly Random random;
    private readonly EffortCounter counter;
    private readonly double[] waste, taken, weights;
    private readonly bool[] demands, groups;

    public Ruin(Incumbent incumbent, Solution solution, Random random, EffortCounter counter)
    {
        problem = incumbent.Problem;
        batches = solution.Batches;
        this.random = random;
        this.counter = counter;
        waste = Array.ConvertAll(batches, batch => Math.Max(0, incumbent.Prices?.ReducedCost(batch.Pattern) ?? CostOfTrim(batch.Pattern)));
        taken = new double[batches.Length];
        weights = new double[batches.Length];
        demands = new bool[problem.Demands.Length];
        groups = new bool[problem.Job.Groups.Count];
    }

    /// <summary>Draws so many times. A draw takes a whole run where the rest would be too short for one.</summary>
    public (List<Batch> Kept, List<Batch> Freed) Free(int draws)
    {
        var meanWaste = (waste.Sum() / waste.Length) + Tolerances.Improvement;
        var wastePower = random.NextDouble() * MostWastePower;
        var kinship = random.NextDouble() * MostKinship;
        for (var draw = 0; draw < draws && Draw(meanWaste, draw < SeedRolls ? MostWastePower : wastePower, kinship) is { } b; draw++)
        {
            var (pattern, count) = batches[b];
            var runsAreLimited = problem.Passes?[pattern.Source.Stock] is { LimitsRuns: true };
            var takesAll = pattern.Source.Divisible || runsAreLimited || count - taken[b] - 1 < pattern.Source.LeastRun;
            taken[b] = takesAll ? count : taken[b] + 1;
            Array.ForEach(pattern.Outputs, output => demands[output.Demand] = true);
            Array.ForEach(pattern.Groups, group => groups[group] = true);
        }

        var kept = batches.Select((batch, b) => batch with { Count = batch.Count - taken[b] });
        var freed = batches.Select((batch, b) => batch with { Count = taken[b] });
        return ([.. kept.Where(batch => batch.Count > 0)], [.. freed.Where(batch => batch.Count > 0)]);
    }

    /// <summary>Null if every roll is taken.</summary>
    private int? Draw(double meanWaste, double wastePower, double kinship)
    {
        var total = 0.0;
        for (var b = 0; b < batches.Length; b++)
        {
            var byWaste = Math.Pow(WasteFloor + (waste[b] / meanWaste), wastePower);
            var byKinship = Math.Exp(kinship * ShareInCommon(batches[b].Pattern));
            weights[b] = taken[b] >= batches[b].Count ? 0 : byWaste * byKinship / (1 + (RepeatDiscount * taken[b]));
            total += weights[b];
        }

        counter.Add((long)EffortPerRun * batches.Length);
        var mark = random.NextDouble() * total;
        int? drawn = null;
        for (var b = 0; b < batches.Length && mark >= 0; b++)
        {
            drawn = weights[b] > 0 ? b : drawn;
            mark -= weights[b];
        }

        return drawn;
    }

    private double ShareInCommon(Pattern pattern)
    {
        var common = pattern.Outputs.Count(output => demands[output.Demand]) + pattern.Groups.Count(group => groups[group]);
        return common / (double)(pattern.Outputs.Length + pattern.Groups.Length);
    }

    private double CostOfTrim(Pattern pattern)
    {
        var strips = pattern.Outputs.Sum(output => (double)output.Strips * problem.Demands[output.Demand].Width);
        return pattern.Cost * (1 - (strips / pattern.Source.Width));
    }
}
