using Slitwise.Solver.Instance;
using Slitwise.Solver.KnifeSettings.Bounds;
using Slitwise.Solver.KnifeSettings.Plans;
using static Slitwise.Solver.KnifeSettings.Plans.SettingsParameters.Frontier;

namespace Slitwise.Solver.KnifeSettings;

/// <summary>
/// Traces the frontier of material against knife settings by putting a price on settings. A sweep starts from the cheapest
/// plan and raises the price step by step, and every plan that a local search passes is weighed against the frontier so far.
/// </summary>
internal sealed class Tradeoff
{
    /// <summary>Points of the frontier differ in cost by more than this share; less is rounding.</summary>
    private const double LeastDifference = 5e-9;

    /// <summary>By number of settings.</summary>
    private readonly SortedDictionary<int, Solution> frontier = [];
    private readonly ScoredPlan start;
    private readonly Deadline deadline;

    private Tradeoff(ScoredPlan start, Deadline deadline)
    {
        this.start = start;
        this.deadline = deadline;
        Offer(start);
    }

    /// <summary>The most settings first.</summary>
    public static List<Solution> Trace(ScoredPlan start, SolveOptions options, Deadline deadline)
    {
        var tradeoff = new Tradeoff(start, deadline);
        if (start.Score.Settings > SetupFloor.Of(start.Problem).Settings)
        {
            var started = -1;
            WorkScheduler.InParallel(options.Threads, () =>
            {
                var thread = Interlocked.Increment(ref started);
                tradeoff.SweepUntilIdle(new Random(options.Seed + (SettingsParameters.Setups.SeedStep * thread)));
            });
        }

        return [.. tradeoff.frontier.Values.Reverse()];
    }

    /// <summary>Sweeps with ever more effort, until the time is up or so much effort has found nothing that more is pointless.</summary>
    private void SweepUntilIdle(Random random)
    {
        var settings = (double)start.Score.Settings;
        var effort = FirstEffortPerSetting * settings;
        var idle = 0;
        while (!deadline.Passed && (idle < MostIdleSweeps || effort < LastEffortPerSquaredSetting * settings * settings))
        {
            var inTime = deadline.SecondsLeft * EffortCounter.PerSecond / (2 * Prices);
            effort = Math.Min(effort, Math.Max(LeastEffortAtAPrice, inTime));
            idle = Sweep(effort, random) ? 0 : idle + 1;
            effort *= 2;
        }
    }

    /// <summary>Returns whether the frontier gained.</summary>
    private bool Sweep(double effort, Random random)
    {
        var material = Math.Max(start.Batches.Sum(batch => batch.Count * batch.Pattern.Source.Cost), LeastMaterial);
        var lowest = Math.Max(LowestPriceInSteps * start.Problem.CostStep, LowestPriceShare * material / start.Score.Settings);
        var highest = HighestPriceShare * material;
        var offset = random.NextDouble();
        var gained = Search(0, EffortShareAtNoPrice * effort, random);
        for (var step = 0; step < Prices && !deadline.Passed; step++)
        {
            var height = Math.Pow((step + offset) / Prices, PriceSkew);
            gained |= Search(lowest * Math.Pow(highest / lowest, height), effort, random);
        }

        return gained;
    }

    /// <summary>Searches from the plan that is best at this price or, now and then, from any other of the frontier.</summary>
    private bool Search(double price, double effort, Random random)
    {
        Solution from;
        lock (frontier)
        {
            from = price > 0 && random.NextDouble() < ChanceOfAnyStart
                ? frontier.Values.ElementAt(random.Next(frontier.Count))
                : frontier.MinBy(point => point.Value.Cost + (price * point.Key)).Value;
        }

        var priced = start.Problem with { SetupCosts = Array.ConvertAll(start.Problem.SetupCosts, _ => price) };
        var search = new LocalSearch(new ScoredPlan(priced, from), random.Next(), tradesMaterial: true);
        var gained = false;
        while (search.Counter.Total < effort && !deadline.Passed)
        {
            search.Step((long)effort - search.Counter.Total, deadline, found => gained |= Offer(found));
        }

        return gained;
    }

    private bool Offer(ScoredPlan plan)
    {
        var settings = plan.Score.Settings;
        var cost = plan.Solution.Cost;
        var tolerance = LeastDifference * (1 + Math.Abs(cost));
        lock (frontier)
        {
            if (frontier.Any(point => point.Key <= settings && point.Value.Cost <= cost + tolerance))
            {
                return false;
            }

            var beaten = frontier.Where(point => point.Key > settings && point.Value.Cost >= cost - tolerance).ToList();
            beaten.ForEach(point => frontier.Remove(point.Key));
            frontier[settings] = plan.Solution;
            return true;
        }
    }
}
