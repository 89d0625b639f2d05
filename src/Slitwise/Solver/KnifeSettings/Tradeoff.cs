using Slitwise.Solver.Instance;

namespace Slitwise.Solver.KnifeSettings;

/// <summary>
/// Traces the frontier of material against knife settings by putting a price on settings. A sweep starts from the cheapest
/// plan and raises the price step by step, and every plan that a walk passes is weighed against the frontier so far.
/// </summary>
internal sealed class Tradeoff
{
    private const int Steps = 16;

    private readonly SortedDictionary<int, Solution> frontier = [];
    private readonly Problem problem;
    private readonly Deadline deadline;
    private readonly int fewest;

    private Tradeoff(Draft start, Deadline deadline)
    {
        (problem, this.deadline, fewest) = (start.Problem, deadline, SetupFloor.Of(start.Problem).Settings);
        Offer(start);
    }

    /// <summary>The most settings first.</summary>
    public static List<Solution> Trace(Draft start, SolveOptions options, Deadline deadline)
    {
        var (tradeoff, started) = (new Tradeoff(start, deadline), -1);
        if (start.Score.Settings > tradeoff.fewest)
        {
            WorkScheduler.InParallel(options.Threads, () => tradeoff.Sweep(start, new Random(options.Seed + (7919 * Interlocked.Increment(ref started)))));
        }

        return [.. tradeoff.frontier.Values.Reverse()];
    }

    /// <summary>Sweeps with ever more effort, until the time is up or so much effort has found nothing that more is pointless.</summary>
    private void Sweep(Draft start, Random random)
    {
        var scale = start.Batches.Sum(batch => batch.Count * batch.Pattern.Source.Cost) + 1e-6;
        var (lowest, highest) = (Math.Max(problem.CostStep / 8, scale / start.Score.Settings / 500), scale * 4);
        for (var (effort, idle) = (20_000.0 * start.Score.Settings, 0); !deadline.Passed && (idle < 2 || effort < 200_000.0 * start.Score.Settings * start.Score.Settings); effort *= 2)
        {
            var (offset, gained) = (random.NextDouble(), false);
            effort = Math.Min(effort, Math.Max(1e5, deadline.SecondsLeft * EffortCounter.PerSecond / (2 * Steps)));
            gained |= Search(0, 3 * effort, random);
            for (var step = 0; step < Steps && !deadline.Passed; step++)
            {
                // Most of a frontier lies at low prices.
                gained |= Search(lowest * Math.Pow(highest / lowest, Math.Pow((step + offset) / Steps, 1.5)), effort, random);
            }

            idle = gained ? 0 : idle + 1;
        }
    }

    /// <summary>Walks from the plan that is best at this price or, now and then, from any other of the frontier.</summary>
    private bool Search(double price, double effort, Random random)
    {
        Solution start;
        lock (frontier)
        {
            start = price > 0 && random.Next(4) == 0 ? frontier.Values.ElementAt(random.Next(frontier.Count)) : frontier.MinBy(point => point.Value.Cost + (price * point.Key)).Value;
        }

        var (walk, gained) = (new Walk(new Draft(problem with { SetupCosts = Array.ConvertAll(problem.SetupCosts, _ => price) }, start), random.Next()), false);
        while (walk.Counter.Total < effort && !deadline.Passed)
        {
            walk.Step((long)effort - walk.Counter.Total, deadline);
            gained |= walk.Proposed is { } draft && Offer(draft);
        }

        return gained;
    }

    private bool Offer(Draft draft)
    {
        var (settings, cost) = (draft.Score.Settings, draft.Solution.Cost);
        var tolerance = (Tolerances.Cost / 100 * Math.Abs(cost)) + 1e-9;
        lock (frontier)
        {
            if (frontier.Any(point => point.Key <= settings && point.Value.Cost <= cost + tolerance))
            {
                return false;
            }

            frontier.Where(point => point.Key > settings && point.Value.Cost >= cost - tolerance).ToList().ForEach(point => frontier.Remove(point.Key));
            frontier[settings] = draft.Solution;
            return true;
        }
    }
}
