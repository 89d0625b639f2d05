using System.Diagnostics;
using Slitwise.Compiled;

namespace Slitwise.Planning;

/// <summary>The default solver, from a valid job to a verified plan: material first, then knife settings.</summary>
internal sealed class JobSearch : IDisposable
{
    private readonly Job job;
    private readonly SolveOptions options;
    private readonly IProgress<SolveProgress>? progress;
    private readonly Deadline deadline;
    private readonly long started = Stopwatch.GetTimestamp();
    private readonly List<Board> boards;
    private readonly double lockedCost;

    public JobSearch(Job job, SolveOptions options, IProgress<SolveProgress>? progress, Deadline deadline)
    {
        (this.job, this.options, this.progress, this.deadline) = (job, options, progress, deadline);
        var problems = Parts.Of(job).ConvertAll(ProblemCompiler.Compile);
        var material = deadline.Share(0.97);
        boards = problems.ConvertAll(problem => new Board(problem, material, Report));

        // A part's costs include what its orders' locked amounts cost, so that much is not counted twice.
        lockedCost = job.Locked.Count == 0 ? 0 : (double)Verifier.Cost(job, job.Locked) - problems.Sum(problem => problem.Demands.Sum(demand => demand.CostOf(0)));
    }

    private double Bound => lockedCost + boards.Sum(board => board.Bound);

    public Plan Run(IReadOnlyList<Run> start)
    {
        foreach (var board in start.Count > 0 ? boards : [])
        {
            board.Offer(Solution.Of(board.Problem, Runs.ToBatches(board.Problem, start)));
        }

        MaterialSearch.Run(boards, options);
        var runs = job.Locked.Select(run => run with { Locked = true }).ToList();
        var unmet = boards.Count(board => board.Best is null);
        foreach (var board in boards)
        {
            runs.AddRange(Runs.Of(board.Problem, board.Best?.Batches ?? PartialSearch.Run(board.Problem, board.Partial, options, deadline.Share(1.0 / unmet--))));
        }

        var infeasible = boards.Exists(board => double.IsPositiveInfinity(board.Bound));
        Log.Line("finishing");
        return PlanFinisher.Finish(job, runs, infeasible ? double.NegativeInfinity : Bound, infeasible);
    }

    public void Dispose() => boards.ForEach(board => board.Dispose());

    private void Report()
    {
        if (progress is null)
        {
            return;
        }

        lock (boards)
        {
            var cost = boards.TrueForAll(board => board.Best is not null) ? (decimal?)(lockedCost + boards.Sum(board => board.Best!.Cost)) : null;
            progress.Report(new SolveProgress(cost, double.IsFinite(Bound) ? (decimal)Bound : PlanFinisher.TrivialBound(job), Stopwatch.GetElapsedTime(started)));
        }
    }
}
