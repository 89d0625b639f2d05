using Slitwise.Solver.Heuristics.Annealing;
using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Pricing;

namespace Slitwise.Solver.Heuristics;

/// <summary>Chooses among the heuristics: greedy until there is a plan, then replanning, or annealing where strips differ in yield.</summary>
internal sealed class HeuristicSelector
{
    private const long MostRollsToAnneal = 1000, AnnealingShare = 30, AnnealingLead = 200_000_000;

    private readonly Incumbent incumbent;
    private readonly EffortCounter counter;
    private readonly Random random;
    private readonly Knapsack knapsack;
    private readonly RuinAndRecreate ruinAndRecreate;
    private readonly bool anneals;
    private AnnealingRestarts? restarts;
    private bool sectioned;
    private long annealed, replanned;

    public HeuristicSelector(Incumbent incumbent, EffortCounter counter, Random random)
    {
        (this.incumbent, this.counter, this.random, knapsack) = (incumbent, counter, random, new Knapsack(counter));
        ruinAndRecreate = new RuinAndRecreate(incumbent, knapsack, counter, random);
        anneals = incumbent.Problem.IsUneven && Annealer.Suits(incumbent.Problem);
    }

    public IEnumerable<bool> Attempt()
    {
        if (incumbent.Best is null)
        {
            Greedy.Offer(incumbent, knapsack, random, incumbent.Deadline);
            counter.Add(10_000);
            yield return true;
        }

        if (!sectioned && !anneals && Sections.Suits(incumbent.Problem))
        {
            sectioned = true;
            foreach (var step in Sections.Run(incumbent, knapsack, counter, random))
            {
                yield return step;
            }
        }

        var (start, rolls) = (counter.Total, (incumbent.Best?.Batches ?? incumbent.Partial).Sum(batch => batch.Count));
        var anneal = anneals && rolls < MostRollsToAnneal && (incumbent.Best is null || annealed < (AnnealingShare * replanned) + AnnealingLead);
        foreach (var step in anneal ? (restarts ??= new AnnealingRestarts(incumbent, counter, random)).Wave() : ruinAndRecreate.Attempt())
        {
            yield return step;
        }

        (anneal ? ref annealed : ref replanned) += counter.Total - start;
    }
}
