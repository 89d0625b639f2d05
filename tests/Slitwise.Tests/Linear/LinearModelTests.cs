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
}
