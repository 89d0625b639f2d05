using System.Diagnostics;
using Slitwise.Formats;
using Slitwise.Web.Panels;
using Slitwise.Web.Storage;

namespace Slitwise.Web.Solving;

internal sealed record SolveResult(IReadOnlyList<NewPlan> Plans, IReadOnlyList<Fault> Faults);

/// <summary>Hands a stored solve to the planner.</summary>
internal static class Solver
{
    public static SolveResult Run(ClaimedSolve claimed, int threads, IProgress<SolveProgress> progress, CancellationToken cancellationToken)
    {
        var options = claimed.Solve.Settings.ToOptions(threads);
        if (PanelDocuments.IsPanelJob(claimed.JobDocument))
        {
            return PanelDocuments.Solve(claimed, options, progress, cancellationToken);
        }

        var job = JobJson.Parse(claimed.JobDocument);
        var clock = Stopwatch.StartNew();
        return claimed.Solve.Settings.Kind switch
        {
            SolveKind.Improve => Keep(
                PlanOrigin.Improve,
                [Planner.Improve(job, PlanJson.Parse(claimed.StartPlanDocument!), options, progress, cancellationToken)]),
            SolveKind.Replan => Keep(PlanOrigin.Replan, [Replan(claimed.Solve.Settings.Margin ?? Replanning.DefaultMargin)]),
            SolveKind.Tradeoff => Keep(PlanOrigin.Tradeoff, Planner.Tradeoff(job, options, progress, cancellationToken)),
            SolveKind.Compare => Compare(job with { Locked = [] }, options, cancellationToken),
            _ => Keep(PlanOrigin.Solve, [Planner.Solve(job, options, progress, cancellationToken)]),
        };

        Plan Replan(decimal margin) =>
            Replanning.Replan(job, PlanJson.Parse(claimed.StartPlanDocument!), margin, options, progress, cancellationToken);

        SolveResult Keep(PlanOrigin origin, IReadOnlyList<Plan> plans)
        {
            clock.Stop();
            return new([.. plans.Select(plan => NewPlan.Of(job, plan, origin, clock.Elapsed))], []);
        }
    }

    // No method of the survey knows locked runs, so all are compared without them.
    private static SolveResult Compare(Job job, SolveOptions options, CancellationToken cancellationToken)
    {
        var rows = Comparison.Run(job, options, cancellationToken);
        return new(
            [.. rows.Where(row => row.Plan is not null).Select(row => NewPlan.Of(job, row.Plan!, PlanOrigin.Compare, row.Elapsed))],
            [.. rows.Where(row => row.Plan is null).Select(WhyRefused)]);
    }

    private static Fault WhyRefused(ComparisonRow row)
    {
        const int MostCauses = 3;
        return Message.Join("; ", row.Refusals.Select(fault => fault.Message).Distinct().Take(MostCauses)).At(row.Method!);
    }
}
