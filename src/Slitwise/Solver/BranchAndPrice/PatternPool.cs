using Slitwise.Solver.ColumnGeneration;
using Slitwise.Solver.Heuristics.Annealing;
using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Instance;

namespace Slitwise.Solver.BranchAndPrice;

/// <summary>
/// Gathers the patterns that relaxations and dives have used, and now and then asks HiGHS for the best plan among them. It finds
/// plans where least runs or limits on trim lead dives into dead ends.
/// </summary>
internal sealed class PatternPool(Incumbent incumbent, EffortCounter counter)
{
    private const int MostDemands = 80, MostPatterns = 1200, MostNodes = 200;

    /// <summary>The search's effort before the first model, and the share of it that models may have.</summary>
    private const double Delay = EffortCounter.PerSecond / 5, Share = 0.2;

    private readonly Dictionary<ulong, (Pattern Pattern, double Use)> patterns = [];
    private long effort;
    private int failures;

    /// <summary>Where no rule stands in their way, dives and annealing do better with the time.</summary>
    private bool Suits { get; } = incumbent.Problem is var problem && problem.Switches.IsOn(Technique.PatternPool)
        && problem.Demands.Length <= MostDemands && !problem.HasFractions
        && !(problem.Strategy.Anneals && Annealer.Suits(problem))
        && (problem.MinRun > 0 || problem.Passes is not null
            || Array.Exists(problem.Demands, demand => !demand.CanDropExcess || demand.OneGrade));

    public void Note(IEnumerable<Batch> used)
    {
        foreach (var (pattern, count) in Suits ? used.Where(batch => !batch.Pattern.IsEmpty) : [])
        {
            patterns[pattern.Key] = (pattern, patterns.GetValueOrDefault(pattern.Key).Use + Math.Min(1, count));
        }
    }

    /// <summary>Solves a model if one is due. Each failure halves how often that is.</summary>
    /// <param name="relaxation">One that may be moved to the root.</param>
    public void Attempt(ColumnGenerator relaxation)
    {
        if (!Suits || counter.Total < Delay || effort * Math.Pow(2, failures) > Share * counter.Total)
        {
            return;
        }

        using var scope = incumbent.Problem.Log.Enter(Technique.PatternPool);
        var start = counter.Total;
        var before = incumbent.Best;
        relaxation.Master.Restricted = true;
        relaxation.MoveTo(new Node(incumbent.Problem, null, incumbent.Cutoff));
        var mostUsed = patterns.Values.OrderByDescending(entry => entry.Use).Select(entry => entry.Pattern);
        var chosen = (before?.Batches ?? []).Select(batch => batch.Pattern).Concat(mostUsed)
            .Where(relaxation.Master.Admits)
            .DistinctBy(pattern => pattern.Key)
            .Take(PatternMip.Limit(incumbent.Problem, MostPatterns));
        PatternMip.Solve(relaxation.Master, [.. chosen], incumbent, MostNodes, counter);
        failures = incumbent.Best == before ? failures + 1 : 0;
        effort += counter.Total - start;
    }
}
