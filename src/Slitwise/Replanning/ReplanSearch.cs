using System.Diagnostics;
using Slitwise.Verification;

namespace Slitwise.Daily;

/// <summary>Looks for the runs with the least shortage, cost and disturbance; see <see cref="ReplanScore"/>.</summary>
/// <remarks>
/// It plans once around all the standing runs, and once with none of them locked. The second plan gives the bound, and shows in
/// which materials a change could pay. There, and where orders are short, a few standing runs at a time are released and planned
/// again, those with the most room first.
/// </remarks>
internal sealed class ReplanSearch
{
    private const double ShareAroundStanding = 0.25;
    private const double ShareWithoutLocks = 0.2;

    /// <summary>How many standing runs each attempt on a material releases. A success starts the list again.</summary>
    private static readonly int[] ReleaseSizes = [1, 1, 1, 2, 2, 3, 3, 4, 6, 8, 12, 16];

    /// <summary>The time that is left is shared as if each open material had this many attempts before it.</summary>
    private const int AttemptsAhead = 4;

    private static readonly TimeSpan ShortestAttempt = TimeSpan.FromMilliseconds(100);

    private readonly Job job;
    private readonly IReadOnlyList<Run> standing;
    private readonly SolveOptions options;
    private readonly CancellationToken cancellationToken;
    private readonly ReplanScorer scorer;
    private readonly Dictionary<string, Stock> stock;
    private readonly Random random;
    private readonly Stopwatch clock = Stopwatch.StartNew();

    public ReplanSearch(Job job, IReadOnlyList<Run> standing, decimal margin, SolveOptions options, CancellationToken cancellationToken)
    {
        this.job = job;
        this.standing = standing;
        this.options = options;
        this.cancellationToken = cancellationToken;
        scorer = new(job, standing, margin);
        stock = job.Stock.ToDictionary(entry => entry.Id);
        random = new(options.Seed);
    }

    private TimeSpan TimeLeft => cancellationToken.IsCancellationRequested ? TimeSpan.Zero : options.TimeLimit - clock.Elapsed;

    /// <summary>The best runs, and the plan that was made with no regard for the standing ones.</summary>
    public (IReadOnlyList<Run> Runs, Plan Unconstrained) Run(IProgress<SolveProgress>? progress)
    {
        var around = job with { Locked = [.. job.Locked, .. standing] };
        var first = Planner.Solve(around, options with { TimeLimit = options.TimeLimit * ShareAroundStanding }, null, cancellationToken);
        var best = Unlocked(first.Runs);
        var limited = options with { TimeLimit = options.TimeLimit * ShareWithoutLocks };
        var unconstrained = Planner.Improve(job, first with { Runs = best }, limited, progress, cancellationToken);
        var freeRuns = Unlocked(unconstrained.Runs).ToLookup(MaterialOf);

        var materials = best.Select(MaterialOf).Union(freeRuns.Select(runs => runs.Key)).ToList();
        var proven = unconstrained.Materials.Where(result => result.Proven).Select(result => result.Material).ToHashSet();
        var open = new Queue<(string? Material, int Attempt)>(materials.Select(material => (material, 0)));
        while (open.TryDequeue(out var turn) && TimeLeft > ShortestAttempt)
        {
            var score = scorer.Score(best);
            var saving = scorer.Score(Replace(best, turn.Material, freeRuns[turn.Material])).SavingOver(score);
            var released = ChooseRelease(best, turn.Material, turn.Attempt);

            // The second plan had little time. That it found no way to meet an order does not show that there is none.
            var mayMeetMore = !proven.Contains(turn.Material) && scorer.IsShort(best, turn.Material);
            if (released.Count == 0 || (!mayMeetMore && saving <= released.Sum(scorer.Disturbance)))
            {
                continue;
            }

            var candidate = PlanAgain(best, turn.Material, released, TimeLeft / (AttemptsAhead * (open.Count + 1)));
            var isBetter = scorer.Score(candidate).IsBetterThan(score);
            best = isBetter ? candidate : best;
            if (isBetter || turn.Attempt + 1 < ReleaseSizes.Length)
            {
                open.Enqueue((turn.Material, isBetter ? 0 : turn.Attempt + 1));
            }
        }

        foreach (var material in materials)
        {
            best = Better(Replace(best, material, freeRuns[material]), best);
        }

        // Materials can share knife settings, so the whole of the other plan may pay where no part of it does.
        return (Better(Unlocked(unconstrained.Runs), best), unconstrained);
    }

    private static List<Run> Unlocked(IEnumerable<Run> runs) => [.. runs.Select(run => run with { Locked = false })];

    private string? MaterialOf(Run run) => stock[run.Stock].Material;

    private List<Run> Better(List<Run> challenger, List<Run> best) =>
        scorer.Score(challenger).IsBetterThan(scorer.Score(best)) ? challenger : best;

    private List<Run> Replace(List<Run> runs, string? material, IEnumerable<Run> replacement) =>
        [.. runs.Where(run => MaterialOf(run) != material), .. replacement];

    /// <summary>The runs of a material that are still standing and are not locked by the job.</summary>
    private List<Run> StandingIn(List<Run> runs, string? material)
    {
        var unlocked = RunMatching.Except([.. runs.Where(run => MaterialOf(run) == material)], job.Locked);
        var matches = RunMatching.Match(unlocked, standing);
        return [.. unlocked.Where((_, i) => matches[i] is not null)];
    }

    private List<Run> ChooseRelease(List<Run> runs, string? material, int attempt)
    {
        var candidates = StandingIn(runs, material);
        var size = ReleaseSizes[attempt];
        var ranked = PlanTotals.Of(new JobIndex(job), candidates).Runs
            .OrderByDescending(run => (run.Trim + run.Remnant) / run.Stock.Width)
            .Select(run => run.Run)
            .ToList();
        if (size == 1)
        {
            return [.. ranked.Skip(attempt % Math.Max(1, ranked.Count)).Take(1)];
        }

        // A random factor on each rank varies the set, and still favours the runs with the most room.
        return [.. ranked.Index().OrderBy(entry => (entry.Index + 1) * random.NextDouble()).Take(size).Select(entry => entry.Item)];
    }

    private List<Run> PlanAgain(List<Run> runs, string? material, List<Run> released, TimeSpan time)
    {
        var part = job with
        {
            Stock = [.. job.Stock.Where(entry => entry.Material == material)],
            Orders = [.. job.Orders.Where(order => order.Material == material)],
            Locked =
                [.. job.Locked.Where(run => MaterialOf(run) == material), .. RunMatching.Except(StandingIn(runs, material), released)],
        };
        var start = new Plan
        {
            Status = PlanStatus.Unknown,
            Cost = 0,
            LowerBound = 0,
            Runs = runs.FindAll(run => MaterialOf(run) == material),
        };
        var limited = options with { TimeLimit = time > ShortestAttempt ? time : ShortestAttempt };
        return Replace(runs, material, Unlocked(Planner.Improve(part, start, limited, null, cancellationToken).Runs));
    }
}
