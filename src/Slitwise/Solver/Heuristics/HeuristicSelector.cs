using Slitwise.Solver.Heuristics.Annealing;
using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Instance;
using Slitwise.Solver.Pricing;

namespace Slitwise.Solver.Heuristics;

/// <summary>Chooses among the heuristics: greedy until there is a plan, then ruin and recreate, or annealing where strips differ in yield.</summary>
internal sealed class HeuristicSelector
{
    /// <summary>Where annealing suits, it gets a lead, and then this many times the effort of ruin and recreate.</summary>
    private const long AnnealingShare = 30, AnnealingLead = 200_000_000;

    private const long EffortOfGreedy = 10_000;

    private readonly Incumbent incumbent;
    private readonly EffortCounter counter;
    private readonly Random random;
    private readonly Knapsack knapsack;
    private readonly RuinAndRecreate ruinAndRecreate;
    private readonly bool anneals;
    private AnnealingRestarts? restarts;
    private bool begun;
    private long annealed, recreated;

    public HeuristicSelector(Incumbent incumbent, EffortCounter counter, Random random)
    {
        this.incumbent = incumbent;
        this.counter = counter;
        this.random = random;
        knapsack = new Knapsack(counter);
        ruinAndRecreate = new RuinAndRecreate(incumbent, knapsack, counter, random);
        anneals = Problem.Strategy.Anneals && Annealer.Suits(Problem);
    }

    private Problem Problem => incumbent.Problem;

    public IEnumerable<bool> Attempt()
    {
        var isFirst = !begun;
        begun = true;

        // Where shortage has a price, cutting nothing is a plan too.
        if (incumbent.Best is null || (isFirst && incumbent.Best.Batches.Length == 0))
        {
            Greedy.Offer(incumbent, knapsack, random, incumbent.Deadline);
            counter.Add(EffortOfGreedy);
            yield return true;
        }

        var inSections = isFirst && !anneals && Sections.Suits(Problem);
        foreach (var step in inSections ? Problem.Log.Under(Technique.Sections, Sections.Run(incumbent, knapsack, counter, random)) : [])
        {
            yield return step;
        }

        var start = counter.Total;
        var anneal = IsAnnealingsTurn();
        var work = anneal ? (restarts ??= new AnnealingRestarts(incumbent, counter, random)).Wave() : ruinAndRecreate.Attempt();
        foreach (var step in Problem.Log.Under(anneal ? Technique.Annealing : Technique.RuinAndRecreate, work))
        {
            yield return step;
        }

        (anneal ? ref annealed : ref recreated) += counter.Total - start;
    }

    private bool IsAnnealingsTurn()
    {
        var rolls = (incumbent.Best?.Batches ?? incumbent.Partial).Sum(batch => batch.Count);
        var isOwed = incumbent.Best is null || annealed < (AnnealingShare * recreated) + AnnealingLead;
        return anneals && rolls < AnnealingParameters.MostRolls && (isOwed || !Problem.Switches.IsOn(Technique.RuinAndRecreate));
    }
}
