using Slitwise.Solver.Lp;

namespace Slitwise.Tests.Linear;

public class LinearModelTests
{
    [Fact]
    public void A_relaxation_has_its_values_and_duals()
    {
        using var model = new LinearModel();
        model.AddRow(3, LinearModel.Infinity);
        model.AddColumn(5, 0, LinearModel.Infinity, [0], [2]);
        Assert.Equal(Outcome.Optimal, model.Solve(Deadline.Never));
        Assert.Equal(1.5, model.Values[0], 9);
        Assert.Equal(2.5, model.Duals[0], 9);
    }

    [Theory]
    [InlineData(11, true)]
    [InlineData(9.5, false)]
    public void A_cutoff_leaves_only_cheaper_whole_solutions(double cutoff, bool found)
    {
        using var model = new LinearModel();
        model.AddRow(3, LinearModel.Infinity);
        model.AddColumn(5, 0, LinearModel.Infinity, [0], [2], whole: true);
        Assert.Equal(found ? Outcome.Optimal : Outcome.Infeasible, model.SolveInteger(Deadline.Never, cutoff));
        Assert.Equal(Math.Min(10, cutoff), model.Bound, 5);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Cancelling_ends_an_integer_solve_that_would_take_years(bool inSteps)
    {
        // A market split problem: 7 equations over 70 binary columns, with a slack to each.
        var random = new Random(1);
        using var model = new LinearModel();
        using var stop = new CancellationTokenSource();
        int[] columns = [.. Enumerable.Range(0, 70).Select(_ => model.AddColumn(0, 0, 1, whole: true))];
        for (var row = 0; row < 7; row++)
        {
            double[] entries = [.. columns.Select(_ => (double)random.Next(100))];
            var half = Math.Floor(entries.Sum() / 2);
            model.AddRow(half, half, [.. columns, model.AddColumn(1, 0, LinearModel.Infinity)], [.. entries, 1]);
        }

        model.Improved = _ => stop.Cancel();
        var deadline = new Deadline(TimeSpan.FromDays(1), stop.Token);
        var claimsProof = inSteps
            ? model.SolveIntegerInSteps(deadline, LinearModel.Infinity, new EffortCounter()).Any(progress => progress.IsComplete)
            : model.SolveInteger(deadline) != Outcome.Feasible;
        Assert.Equal((true, false), (stop.IsCancellationRequested, claimsProof));
    }
}
