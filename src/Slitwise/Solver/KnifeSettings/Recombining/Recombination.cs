using Slitwise.Solver.KnifeSettings.Plans;
using Slitwise.Solver.KnifeSettings.Subproblems;
using static Slitwise.Solver.KnifeSettings.Plans.SettingsParameters.Recombination;

namespace Slitwise.Solver.KnifeSettings.Recombining;

/// <summary>Cuts the rolls of a few settings anew. Each cut's subproblems are kept about as large as the recombiner can finish.</summary>
internal sealed class Recombination(IRecombiner recombiner, long effort, EffortCounter counter, Random random) : IMove
{
    // The measured effort of taking a subproblem out, of counting the stock that is left, and of putting rolls back.
    private const long EffortToTakeOut = 1500;
    private const long EffortPerRollTaken = 500;
    private const long EffortPerBatchCounted = 10;
    private const long EffortPerRollPutBack = 1000;

    private readonly RelatedSettings related = new(counter, random);
    private readonly Dictionary<int, double> sizeByCut = [];

    public ScoredPlan? Propose(ScoredPlan plan, MoveLimits limits)
    {
        var first = plan.Settings[random.Next(plan.Settings.Count)];
        var size = sizeByCut.GetValueOrDefault(first.Cut, FirstSettings);
        var blur = (2 * random.NextDouble()) - 1;
        var settings = related.Pick(plan, first, (int)Math.Round(size + blur));
        var subproblem = Subproblem.Of(plan, settings, Subproblem.MostItems, Subproblem.MostRollTypes, random);
        var countsStock = subproblem?.Types[0] is { IsStock: true, Rolls: < double.PositiveInfinity };
        counter.Add(EffortToTakeOut + (EffortPerRollTaken * settings.Sum(setting => setting.Uses.Count)));
        counter.Add(countsStock ? EffortPerBatchCounted * plan.Batches.Length : 0);

        var layouts = subproblem is null ? null : recombiner.Search(subproblem, new CostLimits(subproblem, limits.Uphill), effort);
        size += subproblem is not null && recombiner.Finished ? Growth : -Shrinking;
        sizeByCut[first.Cut] = Math.Clamp(size, FewestSettings, MostSettings);
        if (layouts is null)
        {
            return null;
        }

        counter.Add(plan.Effort + (EffortPerRollPutBack * subproblem!.Uses.Count));
        return Reinsertion.Apply(subproblem, layouts);
    }
}
