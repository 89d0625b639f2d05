using Slitwise.Compiled;

namespace Slitwise.Planning;

/// <summary>Searches some boards at once for the least cost without setups, until each is closed or time is up.</summary>
internal static class MaterialSearch
{
    public static void Run(IReadOnlyList<Board> boards, SolveOptions options)
    {
        var (improvers, provers) = (new List<Worker>(), new List<Worker>());
        foreach (var board in boards)
        {
            if (Array.Exists(board.Problem.Demands, demand => demand is { Needed: true, ShortCost: 0 } && (demand.LeastYield == 0 || demand.Most < demand.Least)))
            {
                board.Raise(double.PositiveInfinity);
                continue;
            }

            if (!Array.Exists(board.Problem.Demands, demand => demand.Needed || demand.FillerValue > 0) || !Array.Exists(board.Problem.Sources, board.Problem.HasRolls))
            {
                board.Offer(Solution.Of(board.Problem, []));
                board.Raise(double.PositiveInfinity);
                continue;
            }

            var (share, workers) = (Math.Sqrt(board.Problem.Demands.Length), new Workers(board, crowded: options.Threads < 2 * boards.Count));
            for (var i = 0; i < Math.Clamp((options.Threads / boards.Count) - 1, 1, 7); i++)
            {
                var meter = new Meter();
                improvers.Add(new Worker(workers.Improve(meter, options.Seed + (7919 * i)), meter, board, share, SeeksPlans: true));
            }

            var proverMeter = new Meter();
            provers.Add(new Worker(workers.Prove(proverMeter, options.Seed), proverMeter, board, share));
        }

        if (provers.Count > 0)
        {
            Crew.Run([.. improvers, .. provers], options.Threads);
        }
    }
}
