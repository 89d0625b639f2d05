using System.Diagnostics;
using Slitwise.Classics;

namespace Slitwise;

/// <summary>Plans one job by the default solver and by every method of the survey.</summary>
public static class Comparison
{
    /// <summary>
    /// A row for the default solver, then one for each of <see cref="Methods.Planning"/> with its default parameters.
    /// They run one after another, and those that take the job share the time limit equally. Cancellation ends the
    /// running one with its best plan so far, and leaves out the rest.
    /// </summary>
    /// <exception cref="InvalidJobException">The job is not valid, or the options name a method or parameters.</exception>
    public static IReadOnlyList<ComparisonRow> Run(Job job, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        options ??= new();
        JobValidator.Validate(job);
        if (options.Method is not null || options.Parameters.Count > 0)
        {
            throw new InvalidJobException("method", MethodMessages.ComparisonTakesNoMethod());
        }

        var runners = 1 + Methods.Planning.Count(method => Takes(method, job));
        var each = options with { TimeLimit = options.TimeLimit / runners };
        var rows = new List<ComparisonRow> { Attempt(job, each, cancellationToken) };
        rows.AddRange(Methods.Planning.TakeWhile(_ => !cancellationToken.IsCancellationRequested)
            .Select(method => Attempt(job, each with { Method = method.Name }, cancellationToken)));
        return rows;
    }

    internal static bool Takes(MethodDescription method, Job job)
    {
        try
        {
            new Refusals(method, job).Admit(new Dictionary<string, double>(), isKnapsack: false);
            return true;
        }
        catch (InvalidJobException)
        {
            return false;
        }
    }

    private static ComparisonRow Attempt(Job job, SolveOptions options, CancellationToken cancellationToken)
    {
        var started = Stopwatch.GetTimestamp();
        try
        {
            return new(options.Method, Planner.Solve(job, options, null, cancellationToken), [], Stopwatch.GetElapsedTime(started));
        }
        catch (InvalidJobException refusal) when (options.Method is not null)
        {
            return new(options.Method, null, refusal.Faults, TimeSpan.Zero);
        }
    }
}
