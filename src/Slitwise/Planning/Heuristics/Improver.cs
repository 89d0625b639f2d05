using Slitwise.Knapsacks;
using Slitwise.Planning.Annealing;

namespace Slitwise.Planning.Heuristics;

/// <summary>Chooses among the heuristics: greedy until there is a plan, then replanning, or annealing where strips differ in yield.</summary>
internal sealed class Improver
{
    private const long MostRollsToAnneal = 1000, AnnealingShare = 30, AnnealingLead = 200_000_000;

    private readonly Board board;
    private readonly Meter meter;
    private readonly Random random;
    private readonly Knapsack knapsack;
    private readonly Replanner replanner;
    private readonly bool anneals;
    private Campaign? campaign;
    private bool sectioned;
    private long annealed, replanned;

    public Improver(Board board, Meter meter, Random random)
    {
        (this.board, this.meter, this.random, knapsack) = (board, meter, random, new Knapsack(meter));
        replanner = new Replanner(board, knapsack, meter, random);
        anneals = board.Problem.IsUneven && Annealer.Suits(board.Problem);
    }

    public IEnumerable<bool> Attempt()
    {
        if (board.Best is null)
        {
            Greedy.Offer(board, knapsack, random, board.Deadline);
            meter.Add(10_000);
            yield return true;
        }

        if (!sectioned && !anneals && Sections.Suits(board.Problem))
        {
            sectioned = true;
            foreach (var step in Sections.Run(board, knapsack, meter, random))
            {
                yield return step;
            }
        }

        var (start, rolls) = (meter.Total, (board.Best?.Batches ?? board.Partial).Sum(batch => batch.Count));
        var anneal = anneals && rolls < MostRollsToAnneal && (board.Best is null || annealed < (AnnealingShare * replanned) + AnnealingLead);
        foreach (var step in anneal ? (campaign ??= new Campaign(board, meter, random)).Wave() : replanner.Attempt())
        {
            yield return step;
        }

        (anneal ? ref annealed : ref replanned) += meter.Total - start;
    }
}
