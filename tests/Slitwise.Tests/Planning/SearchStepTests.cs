using Slitwise.Compiled;
using Slitwise.Knapsacks;
using Slitwise.Planning;
using Slitwise.Planning.Heuristics;
using Slitwise.Planning.Proving;
using Slitwise.Planning.Relaxation;

namespace Slitwise.Tests.Planning;

public class SearchStepTests
{
    [Fact]
    public void A_prover_that_pauses_leaves_the_last_node_to_another()
    {
        using var board = new Board(ProblemCompiler.Compile(Jobs.Coated(1, 8)), Deadline.Never);
        var (tree, tallies) = (new Tree(board), new Tallies(board.Problem));
        using var first = new Prover(board, tree, tallies, new Meter(), new Random(1));
        Assert.NotEmpty(first.Root().ToList());
        Assert.Empty(first.Step());

        // Other threads take what is open, and the prover holds the only node left.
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
        using var board = new Board(ProblemCompiler.Compile(job), Deadline.Never);
        var (meter, tallies) = (new Meter(), new Tallies(board.Problem));
        using var relaxation = new ColumnGeneration(board.Problem, tallies, new Knapsack(meter), meter);
        Assert.NotEmpty(new Dive(relaxation, tallies, board, meter, new Random(seed)).Run(null, tries: 3, effort: 0, noise: 0, loose: true).ToList());

        var plan = Plans.FromRuns(job, Runs.Of(board.Problem, board.Best!.Batches));
        Assert.False(relaxation.Master.Restricted);
        Assert.True(plan.IsWhole);
        Assert.Empty(Verifier.Check(job, plan));
    }
}
