using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Instance;

namespace Slitwise.Solver.Twins;

/// <summary>
/// A yard of divisible coils whose runs have a least length, with each coil divided beforehand into equal passes that keep its
/// rules. That is a yard of whole coils, which annealing plans well, where a dive strands itself on runs that are too short.
/// It is a restriction: its plans hold, and its bound does not.
/// </summary>
internal sealed class EqualPasses(Incumbent original) : Twin(original, ProblemCompiler.Compile(Divided(original.Problem.Job)))
{
    /// <summary>More passes give finer strips, and take longer to anneal.</summary>
    private const int MostPasses = 2;

    private const int MostCoils = 200;

    public override string Name => Technique.EqualPasses;

    public static bool Suits(Problem problem) =>
        problem is { HasFractions: true, MinRun: > 0 and <= 1, Job.Locked.Count: 0 } && problem.Switches.IsOn(Technique.EqualPasses)
        && problem.Available.Sum() <= MostCoils && problem.Job.Orders.All(order => order.Unit != OrderUnit.Pieces);

    protected override Run ToOriginal(Run run)
    {
        var job = Original.Problem.Job;
        return run with { Count = run.Count / Passes(job, job.Stock[JobIndex.Of(job).Stock[run.Stock]]) };
    }

    /// <summary>A coil whose rest matters stays whole, since annealing would leave many begun.</summary>
    private static int Passes(Job job, Stock stock)
    {
        var leastRun = Math.Max(job.MinRun, stock.MinShare);
        var byLength = leastRun > 0 ? (int)Math.Min(MostPasses, 1 / leastRun) : MostPasses;
        var byRuns = (int)((stock.MaxRuns / Math.Max(1, stock.Available ?? 1)) ?? MostPasses);
        var staysWhole = !stock.Divisible || stock.MinRest > 0 || stock.RewindCost > 0;
        return staysWhole ? 1 : Math.Max(1, Math.Min(byRuns, byLength));
    }

    private static Job Divided(Job job) => job with
    {
        MinRun = 0,
        Stock = [.. job.Stock.Select(stock => Divided(stock, Passes(job, stock)))],
    };

    private static Stock Divided(Stock stock, int passes) => stock with
    {
        Divisible = false,
        Available = stock.Available * passes,
        Weight = stock.Weight / passes,
        Length = stock.Length / passes,
        Cost = stock.Cost / passes,
        TrimCost = stock.TrimCost / passes,
        MinShare = 0,
        MinRest = 0,
        RewindCost = 0,
    };
}
