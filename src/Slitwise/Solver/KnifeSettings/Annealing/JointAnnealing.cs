using Slitwise.Solver.Instance;
using Slitwise.Solver.KnifeSettings.Plans;
using static Slitwise.Solver.KnifeSettings.Plans.SettingsParameters.Joint;

namespace Slitwise.Solver.KnifeSettings.Annealing;

/// <summary>
/// Anneals material and settings on all cuts at once, as a <see cref="CutPlan"/>. Penalties start low, so that one cut can lead
/// and the others follow, and rise until the state is a plan again. Each run is longer than the last, and has a schedule of its own.
/// </summary>
internal sealed class JointAnnealing(EffortCounter counter, Random random) : IMove
{
    // The measured effort of laying out a model, and of drawing a move.
    private const int EffortToLoad = 100_000;
    private const int EffortPerMove = 40;

    /// <summary>More would overflow the sums of a <see cref="SlotBalance"/>.</summary>
    private const int MostRolls = 200_000;

    private double effortPerSetting = FirstEffortPerSetting;

    public static bool Suits(Problem problem)
    {
        var stages = problem.Roots.SelectMany(root => root.Tree()).ToList();
        var strips = stages.SelectMany(stage => stage.Strips).DistinctBy(strip => (strip.Demand, strip.Width)).Count();
        return (long)stages.Count * strips <= MostStageStrips;
    }

    public ScoredPlan? Propose(ScoredPlan start, MoveLimits limits)
    {
        var problem = start.Problem;
        var rolls = start.Batches.Sum(batch => batch.Count);
        var model = new CutModel(problem, rolls);
        var divisible = start.HasDivisibleStock;
        var plan = new CutPlan(problem, model, divisible ? ShortRunShare * rolls / start.Settings.Count : 1);
        var effort = Math.Min(limits.Effort, effortPerSetting * start.Settings.Count);
        effortPerSetting = Math.Min(MostEffortPerSetting, effortPerSetting * EffortGrowth);
        counter.Add(EffortToLoad + (10 * start.Effort));
        if (rolls > MostRolls || !Load(plan, model, start))
        {
            return null;
        }

        var setupCosts = start.Settings.Select(setting => problem.SetupCosts[setting.Cut]).Where(cost => cost > 0);
        var schedule = AnnealingSchedule.Draw(setupCosts.DefaultIfEmpty(problem.SetupCosts.Max()).Min(), random);
        var best = Anneal(plan, model.Catalog, schedule, effort, limits.Deadline);
        counter.Add(plan.Effort);
        return best is null ? null : ScoredPlan.Of(problem, new SlotMatching(model, best).Batches());
    }

    /// <summary>False if a roll has too many pieces, or no longer fits once its widths are rounded to cells.</summary>
    private static bool Load(CutPlan plan, CutModel model, ScoredPlan start)
    {
        var catalog = model.Catalog;
        var layout = new CutLayout(catalog);
        foreach (var (pattern, count) in start.Batches)
        {
            foreach (var slit in pattern.Root.Tree())
            {
                var stage = model.Of(slit.Stage);
                var strips = slit.Takes.SelectMany(take => Enumerable.Repeat(catalog.Of(take.Strip), take.Count));
                var cells = slit.Inner.Select(inner => Math.Max(stage.Balance!.NarrowestSlot, (int)(inner.Width / catalog.Cell)));
                layout.Clear(stage, stage.Parent is null ? pattern.Source : null);
                if (!strips.Concat(cells.Select(each => catalog.FirstSlot + each)).All(layout.Add) || !layout.Settle())
                {
                    return false;
                }

                plan.Add(layout, StepsOf(count, stage, start.Problem.LeastRun(pattern.Source)));
            }
        }

        return true;
    }

    private static int StepsOf(double rolls, StageState stage, double leastRun) =>
        (int)Math.Max(Math.Round(rolls / stage.Step), Math.Max(1, Math.Ceiling(leastRun / stage.Step)));

    /// <summary>The layouts of the cheapest plan on the way, once the start has been left behind; null if there was none.</summary>
    private List<CutLayout>? Anneal(CutPlan plan, PieceCatalog catalog, AnnealingSchedule schedule, double effort, Deadline deadline)
    {
        var moves = new LayoutMoves(plan, catalog, (ulong)random.NextInt64());
        List<CutLayout>? best = null;
        var bestCost = double.PositiveInfinity;
        for (var stage = 1; stage <= Stages && !deadline.Passed; stage++)
        {
            var progress = (double)stage / Stages;
            var temperature = schedule.Apply(plan, progress);
            while (plan.Effort < effort * progress && plan.Layouts.Count > 0)
            {
                plan.Effort += EffortPerMove;
                if (moves.Step(temperature) && plan.Cost < bestCost && progress > ShareToLeaveStart && plan.IsPlan)
                {
                    bestCost = plan.Cost - Score.Noise(plan.Cost);
                    best = plan.Layouts.ConvertAll(layout => layout.Copy());
                    plan.Effort += EffortPerMove * best.Count;
                }
            }
        }

        return best;
    }
}
