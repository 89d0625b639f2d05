using System.Diagnostics;

namespace Slitwise.Panels.Solver;

/// <summary>From a valid job to a plan. Materials share nothing, so each is planned alone, and all share the threads.</summary>
internal sealed class PanelSearch(PanelJob job, SolveOptions options, IProgress<SolveProgress>? progress, Deadline deadline) : IDisposable
{
    /// <summary>Where sheets run short, this share of the time goes to making as much as possible, and the rest to its cost.</summary>
    private const double ShortageShare = 0.7;

    /// <summary>Breaking ties gets the last of the time: this share, up to so many seconds.</summary>
    private const double TieShare = 0.05;

    private const double MostTieSeconds = 1;

    /// <summary>Kept back for sequencing and verifying, which shows on plans of many thousand runs.</summary>
    private const double SecondsToFinishARun = 1e-4;

    private readonly long started = Stopwatch.GetTimestamp();
    private readonly SearchLog log = SearchLog.To(options.Log);
    private readonly List<MaterialPlanner> materials = [];
    private readonly Lock reporting = new();
    private bool isReporting;

    public PanelPlan Solve(IReadOnlyList<PanelRun> start)
    {
        var sheets = job.Sheets.ToLookup(sheet => sheet.Material);
        foreach (var parts in job.Parts.Where(part => part.Least > 0).GroupBy(part => part.Material))
        {
            var compiler = new InstanceCompiler(job, sheets[parts.Key]);
            materials.Add(new MaterialPlanner(compiler, parts, start, deadline, log.ForPart(parts.Key ?? "")));
        }

        var end = deadline.Within(deadline.SecondsLeft - (SecondsToFinishARun * materials.Sum(material => material.RunCount)));
        var shortageDeadline = end.Share(ShortageShare);
        materials.ForEach(material => material.BeginShortageSearch(shortageDeadline));
        SearchTeam.Run(materials.Select(material => material.ShortageSearch).OfType<SearchContext>(), options);

        var costDeadline = end.Within(end.SecondsLeft - Math.Min(TieShare * end.SecondsLeft, MostTieSeconds));
        materials.ForEach(material => material.BeginCostSearch(costDeadline, Report));
        isReporting = true;
        Report();
        SearchTeam.Run(materials.Select(material => material.CostSearch!), options);

        WorkScheduler.Run(materials.ConvertAll(material => material.BreakTies(end, options)), options.Threads);
        var runs = materials.SelectMany(material => material.Runs());
        log.Finish();
        var isInfeasible = materials.Exists(material => material.IsProvenInfeasible);
        return PanelFinisher.Finish(job, [.. runs], materials.Sum(material => material.Bound), isInfeasible);
    }

    public PanelKnapsackPlan FillOneSheet()
    {
        var instance = InstanceCompiler.Knapsack(job);
        using var context = new SearchContext(instance, [], deadline, log);
        context.Offer(new FirstFit(instance, new EffortCounter()).Complete([], deadline));
        SearchTeam.Run([context], options);
        log.Finish();
        var run = RunTranslator.ToRuns(instance, context.Incumbent.Best!.Runs).SingleOrDefault();
        return PanelFinisher.FinishKnapsack(job, run, -context.Incumbent.Bound);
    }

    public void Dispose() => materials.ForEach(material => material.Dispose());

    private void Report()
    {
        if (progress is null || !isReporting)
        {
            return;
        }

        lock (reporting)
        {
            var cost = materials.Sum(material => material.CostSearch!.Incumbent.Best!.Cost);
            var bound = materials.Sum(material => material.Bound);
            var wholeCost = materials.TrueForAll(material => material.IsWhole) ? (decimal?)cost : null;
            progress.Report(new SolveProgress(wholeCost, (decimal)bound, Stopwatch.GetElapsedTime(started)));
        }
    }
}
