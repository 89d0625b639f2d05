using Slitwise.Daily;
using Slitwise.Solver;
using Slitwise.Solver.Pricing;

namespace Slitwise;

/// <summary>Plans jobs. Every plan has passed the <see cref="Verifier"/>.</summary>
public static class Planner
{
    /// <summary>The cheapest plan found within the time limit, with a lower bound. Returns sooner once it has a proof.</summary>
    /// <param name="job">What to plan.</param>
    /// <param name="options">How; the defaults if null.</param>
    /// <param name="progress">Told, from any thread, of each better plan or bound.</param>
    /// <param name="cancellationToken">Ends the search early; the best plan so far is still returned.</param>
    /// <exception cref="InvalidJobException">The job is malformed, or the chosen method cannot honour one of its rules.</exception>
    public static Plan Solve(
        Job job, SolveOptions? options = null, IProgress<SolveProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        var deadline = Begin(job, ref options, cancellationToken);
        if (options.Method is not null)
        {
            return ShopFloor.Arranged(job, Methods.Solve(ShopFloor.WithoutHeldStock(job), options, progress, cancellationToken));
        }

        using var search = new JobSearch(ShopFloor.WithoutHeldStock(job), options, progress, deadline);
        return ShopFloor.Arranged(job, search.Solve([]));
    }

    /// <summary>Like <see cref="Solve"/>, but starts from a plan and never returns a worse one.</summary>
    /// <param name="job">What to plan.</param>
    /// <param name="start">A plan that keeps the job's rules. It may leave orders short.</param>
    /// <param name="options">How; the defaults if null.</param>
    /// <param name="progress">Told, from any thread, of each better plan or bound.</param>
    /// <param name="cancellationToken">Ends the search early; the best plan so far is still returned.</param>
    /// <exception cref="InvalidJobException">The job is malformed, or the plan breaks one of its rules.</exception>
    public static Plan Improve(
        Job job, Plan start, SolveOptions? options = null, IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(start);
        var deadline = Begin(job, ref options, cancellationToken);
        if (Verifier.CheckRuns(job, start.Runs) is { Count: > 0 } faults)
        {
            throw new InvalidJobException(faults);
        }

        using var search = new JobSearch(ShopFloor.WithoutHeldStock(job), options, progress, deadline);
        return ShopFloor.Arranged(job, search.Solve(start.Runs));
    }

    /// <summary>Plans on the frontier of cost without setups against knife settings, the most settings first.</summary>
    /// <inheritdoc cref="Solve"/>
    public static IReadOnlyList<Plan> Tradeoff(
        Job job, SolveOptions? options = null, IProgress<SolveProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        var deadline = Begin(job, ref options, cancellationToken);
        using var search = new JobSearch(ShopFloor.WithoutHeldStock(job), options, progress, deadline);
        return [.. search.Frontier().Select(plan => ShopFloor.Arranged(job, plan))];
    }

    /// <summary>Fills one roll of the job's first stock for the greatest value, with no order above its upper limit.</summary>
    /// <exception cref="InvalidJobException">The job is malformed, or the chosen method cannot honour one of its rules.</exception>
    public static KnapsackPlan Knapsack(Job job, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        var deadline = Begin(job, ref options, cancellationToken);
        ShopFloor.RequireFirstStock(job);
        if (options.Method is not (null or "exact"))
        {
            return Methods.Fill(job, options, cancellationToken);
        }

        var (run, upperBound) = SingleRoll.Fill(job, deadline);
        return PlanFinisher.FinishKnapsack(job, run, upperBound);
    }

    private static Deadline Begin(
        Job job, [System.Diagnostics.CodeAnalysis.NotNull] ref SolveOptions? options, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(job);
        options ??= new SolveOptions();
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Threads, 1);
        var deadline = new Deadline(options.TimeLimit, cancellationToken);
        JobValidator.Validate(job);
        return deadline;
    }
}
