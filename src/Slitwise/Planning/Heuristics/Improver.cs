using Slitwise.Compiled;
using Slitwise.Knapsacks;

namespace Slitwise.Planning.Heuristics;

/// <summary>The worker that looks for plans and proves nothing.</summary>
internal static class Improver
{
    public static IEnumerable<bool> Run(Board board, Meter meter, int seed)
    {
        var (knapsack, random) = (new Knapsack(meter), new Random(seed));
        var replanner = new Replanner(board, knapsack, meter, random);
        while (true)
        {
            if (board.Best is null)
            {
                var batches = new Greedy(board.Problem, knapsack, random).Run(board.Deadline);
                board.Partial = batches;
                board.Offer(Solution.Tidy(board.Problem, batches));
                meter.Add(10_000);
            }

            yield return true;
            foreach (var step in replanner.Attempt())
            {
                yield return step;
            }
        }
    }
}
