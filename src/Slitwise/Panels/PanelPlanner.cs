using System.Diagnostics.CodeAnalysis;
using Slitwise.Panels.Solver;

namespace Slitwise.Panels;

/// <summary>Plans panel jobs. Every plan has passed the <see cref="PanelVerifier"/>.</summary>
public static class PanelPlanner
{
    /// <summary>
    /// The cheapest plan found within the time limit, with a lower bound. Returns sooner once it has a proof. Among plans of
    /// one cost it prefers fewer patterns, then fewer cuts, then the largest offcut. If not every part can be made, the plan
    /// makes as much of their area as it can.
    /// </summary>
    /// <param name="job">What to plan.</param>
    /// <param name="options">How; the defaults if null.</param>
    /// <param name="progress">Told, from any thread, of each better plan or bound.</param>
    /// <param name="cancellationToken">Ends the search early; the best plan so far is still returned.</param>
    /// <exception cref="InvalidJobException">The job is malformed, or the options name a method, all of which plan rolls.</exception>
    public static PanelPlan Solve(
        PanelJob job, SolveOptions? options = null, IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default)
    {
        var deadline = Begin(job, ref options, cancellationToken);
        using var search = new PanelSearch(job, options, progress, deadline);
        return search.Solve([]);
    }

    /// <summary>Like <see cref="Solve"/>, but starts from a plan and never returns a worse one.</summary>
    /// <param name="job">What to plan.</param>
    /// <param name="start">A plan that keeps the job's rules. It may leave parts short.</param>
    /// <param name="options">How; the defaults if null.</param>
    /// <param name="progress">Told, from any thread, of each better plan or bound.</param>
    /// <param name="cancellationToken">Ends the search early; the best plan so far is still returned.</param>
    /// <exception cref="InvalidJobException">The job is malformed, or the plan breaks one of its rules.</exception>
    public static PanelPlan Improve(
        PanelJob job, PanelPlan start, SolveOptions? options = null, IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(start);
        var deadline = Begin(job, ref options, cancellationToken);
        if (PanelVerifier.CheckRuns(job, start.Runs) is { Count: > 0 } faults)
        {
            throw new InvalidJobException(faults);
        }

        using var search = new PanelSearch(job, options, progress, deadline);
        return search.Solve(start.Runs);
    }

    /// <summary>Fills one of the job's first sheet for the greatest value, with no part above its upper limit.</summary>
    /// <exception cref="InvalidJobException">The job is malformed, or the options name a method, all of which plan rolls.</exception>
    public static PanelKnapsackPlan Knapsack(PanelJob job, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        options = options?.Method == "exact" ? options with { Method = null } : options;
        var deadline = Begin(job, ref options, cancellationToken);
        using var search = new PanelSearch(job, options, progress: null, deadline);
        return search.FillOneSheet();
    }

    private static Deadline Begin(PanelJob job, [NotNull] ref SolveOptions? options, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(job);
        options ??= new SolveOptions();
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Threads, 1);
        var deadline = new Deadline(options.TimeLimit, cancellationToken);
        if (options.Method is { } method)
        {
            throw new InvalidJobException("method", PanelPlannerMessages.MethodPlansRolls(method));
        }

        PanelJobValidator.Validate(job);
        return deadline;
    }
}
