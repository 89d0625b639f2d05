using Slitwise.Solver.BranchAndPrice;
using Slitwise.Solver.ColumnGeneration;
using Slitwise.Solver.Heuristics;
using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Instance;
using Slitwise.Solver.Pricing;

namespace Slitwise.Tests.Planning;

public class SearchStepTests
{
    [Fact]
    public void A_search_that_pauses_leaves_the_last_node_to_another()
    {
        using var incumbent = new Incumbent(ProblemCompiler.Compile(Jobs.Coated(1, 8)), Deadline.Never);
        var (tree, expressions) = (new SearchTree(incumbent), new RowExpressions(incumbent.Problem));
        using var first = new BranchAndPriceSearch(incumbent, tree, expressions, new EffortCounter(), new Random(1));
        Assert.NotEmpty(first.Root().ToList());
        Assert.Empty(first.Step());

        // Other threads take what is open, and the first holds the only node left.
        while (tree.Take() is not null)
        {
        }

        first.Pause();

        Assert.NotNull(tree.Take());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_loose_dive_on_three_phases_ends_in_a_plan_that_holds(int seed)
    {
        var job = Jobs.Coated(seed, 12);
        using var incumbent = new Incumbent(ProblemCompiler.Compile(job), Deadline.Never);
        var (counter, expressions) = (new EffortCounter(), new RowExpressions(incumbent.Problem));
        using var relaxation = new ColumnGenerator(incumbent.Problem, expressions, new Knapsack(counter), counter);
        Assert.NotEmpty(new Dive(relaxation, expressions, incumbent, counter, new Random(seed)).Run(null, tries: 3, effort: 0, noise: 0, loose: true).ToList());

        var plan = Plans.FromRuns(job, Runs.Of(incumbent.Problem, incumbent.Best!.Batches));
        Assert.False(relaxation.Master.Restricted);
        Assert.True(plan.IsWhole);
        Assert.Empty(Verifier.Check(job, plan));
    }
}
