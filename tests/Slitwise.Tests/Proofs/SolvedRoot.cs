using Slitwise.Solver.ColumnGeneration;
using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Instance;
using Slitwise.Solver.Pricing;

namespace Slitwise.Tests.Proofs;

/// <summary>A small job with its root relaxation solved, beside every plan that it has.</summary>
internal sealed class SolvedRoot : IDisposable
{
    private SolvedRoot(Problem problem, List<Solution> plans)
    {
        Plans = plans;
        Incumbent = new Incumbent(problem, Deadline.Never);
        Expressions = new RowExpressions(problem);
        Relaxation = new ColumnGenerator(problem, Expressions, new Knapsack(Counter), Counter);
        Master.UsesSubsetRowCuts = true;
        Assert.Equal(RelaxationStatus.Solved, Solve(null, double.PositiveInfinity));
    }

    public List<Solution> Plans { get; }

    public Incumbent Incumbent { get; }

    public RowExpressions Expressions { get; }

    public ColumnGenerator Relaxation { get; }

    public EffortCounter Counter { get; } = new();

    public Master Master => Relaxation.Master;

    public Problem Problem => Master.Problem;

    public double Optimum => Plans.Min(plan => plan.Cost);

    /// <summary>The jobs of a kind that have a plan.</summary>
    public static IEnumerable<SolvedRoot> Each(string kind, int seeds = 25)
    {
        for (var seed = 0; seed < seeds; seed++)
        {
            var problem = ProblemCompiler.Compile(SmallJobs.Of(kind, seed));
            if (AllPlans.Of(problem, SmallJobs.MostRolls) is { Count: > 0 } plans)
            {
                using var root = new SolvedRoot(problem, plans);
                yield return root;
            }
        }
    }

    public static double Total(Solution plan, RowExpression expression) =>
        plan.Batches.Sum(batch => batch.Count * expression.Of(batch.Pattern));

    public RelaxationStatus Solve(Decision? last, double cutoff)
    {
        Relaxation.MoveTo(new Node(Problem, last, cutoff));
        return Relaxation.Solve(exact: true, Deadline.Never);
    }

    public void Dispose()
    {
        Relaxation.Dispose();
        Incumbent.Dispose();
    }
}
