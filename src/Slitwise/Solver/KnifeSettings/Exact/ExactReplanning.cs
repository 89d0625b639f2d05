using Slitwise.Solver.Instance;
using Slitwise.Solver.KnifeSettings.Plans;
using static Slitwise.Solver.KnifeSettings.Plans.SettingsParameters.Replanning;

namespace Slitwise.Solver.KnifeSettings.Exact;

/// <summary>
/// Frees a few batches of one material and plans their orders anew on their stock and a little more, by the <see cref="FlowModel"/>.
/// Where all ways to slit those rolls are too many, it takes the least wasteful. It suits yards, whose coils each have one run.
/// </summary>
internal sealed class ExactReplanning(EffortCounter counter, Random random) : IMove
{
    private const long EffortPerRollListed = 150;

    private double size = FewestBatches;

    public ScoredPlan? Propose(ScoredPlan plan, MoveLimits limits)
    {
        var freed = RelatedBatches(plan, (int)(size + random.NextDouble()));
        var kept = plan.Except(freed).ToList();
        var left = Narrowed(plan.Without(freed), [.. freed.Select(b => plan.Batches[b].Pattern)]);
        var enumeration = SettingEnumeration.Of(left, MostRollsListed);
        counter.Add((4 * plan.Effort) + (EffortPerRollListed * (enumeration?.Ways.Count ?? MostRollsListed)));
        if (enumeration is null || (enumeration.Ways.Count > MostWays && enumeration.Ways.Exists(way => !way.IsStock)))
        {
            Resize(tooLarge: true);
            return null;
        }

        var cutoff = plan.Cost - Solution.SetupCost(plan.Problem, kept) - (Tolerances.Cost * Math.Abs(plan.Cost));
        using var model = new FlowModel(left, Chosen(enumeration.Ways, plan), cutoff);
        var (batches, _) = model.Solve(cutoff, limits.Deadline, MostNodes);
        Resize(tooLarge: model.Effort > AimedEffort);
        counter.Add(model.Effort);
        return batches is null ? null : ScoredPlan.Of(plan.Problem, kept.Concat(batches));
    }

    private void Resize(bool tooLarge) => size = Math.Clamp(size + (tooLarge ? -Shrinking : Growth), FewestBatches, MostBatches);

    /// <summary>The ways on a setting that the plan has, and then those that leave least room, blurred so that repeats differ.</summary>
    private IEnumerable<Way> Chosen(List<Way> ways, ScoredPlan plan) => ways.Count <= MostWays ? ways : ways
        .OrderBy(way => plan.Find(way.Slit.Setting) is null ? (1 + way.Slit.Width - way.Slit.Need) * random.NextDouble() : -1)
        .Take(MostWays);

    /// <summary>Each further batch is the one of a few that has most orders in common with those before.</summary>
    private HashSet<int> RelatedBatches(ScoredPlan plan, int count)
    {
        var first = random.Next(plan.Batches.Length);
        var material = plan.MaterialOf(plan.Batches[first]);
        var others = Enumerable.Range(0, plan.Batches.Length).Where(b => plan.MaterialOf(plan.Batches[b]) == material).ToList();
        others.Remove(first);
        HashSet<int> freed = [first];
        var demands = DemandsOf(first).ToHashSet();
        while (freed.Count < count && others.Count > 0)
        {
            var draws = Enumerable.Range(0, 1 + random.Next(MostDraws)).Select(_ => others[random.Next(others.Count)]);
            var next = draws.MaxBy(b => DemandsOf(b).Count(demands.Contains));
            others.Remove(next);
            freed.Add(next);
            demands.UnionWith(DemandsOf(next));
        }

        return freed;

        IEnumerable<int> DemandsOf(int batch) => plan.Batches[batch].Pattern.Outputs.Select(output => output.Demand);
    }

    /// <summary>Only the freed patterns' orders and sources, and a few more of each that go with them.</summary>
    private Problem Narrowed(Problem left, Pattern[] freed)
    {
        var demands = freed.SelectMany(pattern => pattern.Outputs).Select(output => output.Demand).ToHashSet();
        var sources = freed.Select(pattern => pattern.Source).ToHashSet();
        var serving = left.Sources.Where(source => left.HasRolls(source) && demands.Any(d => source.YieldOf(d) > 0));
        sources.UnionWith(Some(serving.Except(sources), SpareSources));
        var served = sources.SelectMany(source => source.Serves).Select(strip => strip.Demand);
        var open = served.Where(d => left.Demands[d].Most > Demand.Noise);
        demands.UnionWith(Some(open.Except(demands), SpareDemands));
        return left with
        {
            Sources = [.. left.Sources.Where(sources.Contains)],
            Demands = [.. left.Demands.Select((demand, d) => demands.Contains(d) ? demand : demand with { Most = 0 })],
        };
    }

    private T[] Some<T>(IEnumerable<T> things, int most)
    {
        var all = things.ToArray();
        random.Shuffle(all);
        return all[..Math.Min(all.Length, random.Next(most + 1))];
    }
}
