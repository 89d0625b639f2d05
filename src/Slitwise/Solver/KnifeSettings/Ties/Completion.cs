using Slitwise.Solver.Instance;
using Slitwise.Solver.KnifeSettings.Exact;
using Slitwise.Solver.KnifeSettings.Plans;
using static Slitwise.Solver.KnifeSettings.Plans.SettingsParameters.Polish;

namespace Slitwise.Solver.KnifeSettings.Ties;

/// <summary>Brings orders from their least towards their quantity at no cost: out of trim, or out of another order's surplus.</summary>
internal static class Completion
{
    /// <summary>By single strips, and then exactly if the problem is tiny.</summary>
    public static ScoredPlan Apply(ScoredPlan plan, Deadline deadline)
    {
        plan = AddStrips(plan, deadline);
        return ShortOrders(plan).Count == 0 ? plan : plan.OrBetter(Exactly(plan, deadline));
    }

    public static ScoredPlan AddStrips(ScoredPlan plan, Deadline deadline) =>
        ShortOrders(plan).Count == 0 ? plan : SettingEdits.Descend(plan, Neighbours, deadline);

    /// <summary>The plan's problem, in which no order may get less of its quantity than it has now.</summary>
    public static Problem Holding(ScoredPlan plan)
    {
        var demands = plan.Problem.Demands.Select((demand, d) =>
        {
            var quantity = demand.Counted ? Math.Ceiling(demand.SurplusFrom - LeastLack) : demand.SurplusFrom;
            return demand with { Least = Math.Max(demand.Least, Math.Min(plan.Solution.Made[d], quantity)) };
        });
        return plan.Problem with { Demands = [.. demands] };
    }

    /// <summary>The orders that lack some of their quantity, and have room for more.</summary>
    private static HashSet<int> ShortOrders(ScoredPlan plan) => [.. Enumerable.Range(0, plan.Problem.Demands.Length).Where(d =>
        plan.Problem.Demands[d] is { LeastYield: > 0 } demand
        && plan.Solution.Made[d] < Math.Min(demand.SurplusFrom, demand.Most) - LeastLack)];

    private static IEnumerable<ScoredPlan?> Neighbours(ScoredPlan plan, Setting setting)
    {
        var wanting = ShortOrders(plan);
        foreach (var use in setting.Uses.DistinctBy(use => use.Slit.Stage))
        {
            var spare = use.Slit.Takes.Select(take => take.Strip).Where(strip => HasToSpare(plan, strip));
            foreach (var strip in use.Slit.Stage.Strips.Where(strip => wanting.Contains(strip.Demand)))
            {
                var edits = spare.Select(gone => (RollEdit)(slit => SettingEdits.With(SettingEdits.Without(slit, gone), strip)));
                foreach (var edit in edits.Prepend(slit => SettingEdits.With(slit, strip)).Where(edit => MayFit(edit(use.Slit))))
                {
                    yield return SettingEdits.OnAllRolls(plan, setting, edit);
                    foreach (var some in setting.Uses.Where(other => other.Slit.Stage == use.Slit.Stage))
                    {
                        yield return OnSomeRolls(plan, some, edit, strip);
                    }
                }
            }
        }
    }

    private static bool HasToSpare(ScoredPlan plan, Strip strip) =>
        plan.Solution.Made[strip.Demand] > plan.Problem.Demands[strip.Demand].SurplusFrom + LeastLack;

    private static bool MayFit(Slit? slit) => slit is not null && slit.Need <= slit.Stage.MaxWidth && slit.Pieces <= slit.Stage.MaxPieces;

    /// <summary>Edits as many rolls of one batch as the order has a use for. Runs of divisible stock are not split for so little.</summary>
    private static ScoredPlan? OnSomeRolls(ScoredPlan plan, Use use, RollEdit edit, Strip strip)
    {
        var (pattern, count) = plan.Batches[use.Batch];
        var demand = plan.Problem.Demands[strip.Demand];
        var made = plan.Solution.Made[strip.Demand];
        var useful = Math.Ceiling(((demand.SurplusFrom - made) / strip.Yield) - LeastLack);
        var allowed = Math.Floor(((demand.Most - made) / strip.Yield) + Demand.Noise);
        var rolls = pattern.Source.Divisible ? count : Math.Min(count, Math.Min(useful, allowed));

        // One roll object may stand for several equal intermediates; only the first is edited.
        var edited = 0;
        if (rolls <= 0 || SettingEdits.Edited(pattern, slit => slit == use.Slit && edited++ == 0, edit) is not { } fuller)
        {
            return null;
        }

        Batch[] parts = [new(fuller, rolls), new(pattern, count - rolls)];
        return ScoredPlan.Of(plan.Problem, plan.Except([use.Batch]).Concat(parts.Where(part => part.Count > 0)));
    }

    /// <summary>
    /// Solves the problem again with a price on each unit under a quantity, far below the cost of its material. Should that buy a
    /// unit all the same, the plan is dearer and is not taken.
    /// </summary>
    private static ScoredPlan? Exactly(ScoredPlan plan, Deadline deadline)
    {
        var problem = plan.Problem;
        var price = PriceOfLack * (1 + Math.Abs(plan.Cost));
        var priced = problem with { Demands = Array.ConvertAll(problem.Demands, demand => Wanting(demand, price)) };
        if (plan.HasDivisibleStock || SettingEnumeration.Of(priced, MostWaysToComplete) is not { IsRelaxed: false } ways)
        {
            return null;
        }

        var cutoff = ScoredPlan.Of(priced, plan.Batches)!.Cost - (LeastGainInStrips * price);
        using var model = new FlowModel(priced, ways.Ways, cutoff);
        return ScoredPlan.Of(problem, model.Solve(cutoff, deadline, MostNodesToComplete).Batches);
    }

    private static Demand Wanting(Demand demand, double price) => demand.ShortCost > 0 || demand.SurplusFrom <= demand.Least
        ? demand
        : demand with { Floor = demand.Least, Least = Math.Min(demand.SurplusFrom, demand.Most), Overshoot = 0, ShortCost = price };
}
