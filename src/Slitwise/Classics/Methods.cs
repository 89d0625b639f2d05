using System.Diagnostics;
using Slitwise.Classics;
using Slitwise.Classics.Common;

namespace Slitwise;

/// <summary>The published methods that <see cref="SolveOptions.Method"/> can name.</summary>
public static class Methods
{
    /// <summary>The methods that plan a whole job.</summary>
    public static IReadOnlyList<MethodDescription> Planning { get; } = [.. Catalogue.Planning.Select(m => m.About)];

    /// <summary>The methods that fill one roll, the default first.</summary>
    public static IReadOnlyList<MethodDescription> Knapsack { get; } = [.. KnapsackCatalogue.All.Select(m => m.About)];

    /// <summary>Plans a valid job by the method that the options name.</summary>
    /// <exception cref="InvalidJobException">There is no such method, or it cannot take the job or the parameters.</exception>
    internal static Plan Solve(Job job, SolveOptions options, IProgress<SolveProgress>? progress, CancellationToken cancellationToken)
    {
        var started = Stopwatch.GetTimestamp();
        var deadline = new Deadline(options.TimeLimit, cancellationToken);
        var (about, plan) = Find(Catalogue.Planning, Planning, options.Method);
        var shop = new Refusals(about, job).Admit(options.Parameters, isKnapsack: false);
        var trial = new Trial(shop, options.Parameters, deadline);
        trial.Prove(MaterialBound.OnCost(shop));

        var ledger = trial.Finish(plan(trial));
        var runs = ledger.Runs.Select(run => shop.ToRun(run.Pattern, run.Count)).ToList();
        var finished = PlanFinisher.Finish(job, runs, trial.LowerBound, MaterialBound.RulesOut(shop));
        progress?.Report(new(finished.IsWhole ? finished.Cost : null, finished.LowerBound, Stopwatch.GetElapsedTime(started)));
        return finished.WithNotes(trial.Notes) with { Method = about.Name, Share = trial.Share };
    }

    /// <summary>Fills one roll of a valid job by the method that the options name, which is not the exact one.</summary>
    /// <exception cref="InvalidJobException">There is no such method, or it cannot take the job or the parameters.</exception>
    internal static KnapsackPlan Fill(Job job, SolveOptions options, CancellationToken cancellationToken)
    {
        var deadline = new Deadline(options.TimeLimit, cancellationToken);
        var (about, fill) = Find(KnapsackCatalogue.All, Knapsack, options.Method);
        var refusals = new Refusals(about, job);
        var shop = refusals.Admit(options.Parameters, isKnapsack: true);
        var sack = Sack.Of(shop);
        var trial = new Trial(shop, options.Parameters, deadline);
        var (load, ceiling) = fill(about.Takes.HasFlag(JobFeatures.OrderLimits) ? sack : sack.Unrestricted(), trial, trial.Deadline);
        var roll = shop.FirstCut.Wrap(load.Parts);
        refusals.CheckMaximums(sack, roll);
        var run = load.Value > 0 ? shop.ToRun(new(0, roll), 1) : null;
        return PlanFinisher.FinishKnapsack(job, run, Math.Min(ceiling, MaterialBound.OnValue(sack))) with { Method = about.Name };
    }

    private static (MethodDescription, T) Find<T>(
        (MethodDescription About, T Run)[] methods, IReadOnlyList<MethodDescription> listed, string? name) =>
        Array.FindIndex(methods, m => m.About.Name == name) is >= 0 and var index
            ? methods[index]
            : throw new InvalidJobException("method", MethodMessages.NoSuchMethod(name, string.Join(", ", listed.Select(m => m.Name))));
}
