using Slitwise.Solver.Lp;
using Slitwise.Solver.Lp.Dense;

namespace Slitwise.Tests.Linear;

public class DenseProgramTests
{
    private const double Infinity = LinearModel.Infinity;

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void It_agrees_with_HiGHS_through_any_run_of_changes(int seed)
    {
        using DenseProgram dense = new();
        using LinearModel highs = new();
        ILinearProgram[] both = [dense, highs];
        var random = new Random(seed);

        // By column: whether it is a pattern, which may be changed, or a shortage, which keeps the program feasible.
        var (isPattern, rows) = (new List<bool>(), 0);
        for (var step = 0; step < 300; step++)
        {
            var patterns = Enumerable.Range(0, isPattern.Count).Where(c => isPattern[c]).ToArray();
            var (least, most, cost) = (random.Next(6), random.Next(3) == 0 ? Infinity : 5 + random.Next(3), 1.0 + random.Next(3));
            var some = patterns.Where(_ => random.Next(6) == 0).ToArray();
            var row = random.Next(rows);
            Action<ILinearProgram> change = (rows < 5 ? 0 : random.Next(12)) switch
            {
                0 or 1 => AddRow,
                2 when rows > 20 => program => program.DeleteRows([row]),
                3 when patterns.Length > 60 => program => program.DeleteColumns(some),
                4 => program => Array.ForEach(some, c => program.SetUpper(c, least < 3 ? least : Infinity)),
                5 => program => program.SetRowBounds(row, least == 0 ? -Infinity : least, most),
                6 => program => Array.ForEach(some, c => program.SetCost(c, cost)),
                _ => AddColumn(Enumerable.Range(0, rows).Where(_ => random.Next(rows) < 4).ToArray()),
            };
            Array.ForEach(both, change);
            isPattern = highs.ColumnCount < isPattern.Count ? [.. isPattern.Where((_, c) => !some.Contains(c))]
                : highs.ColumnCount > isPattern.Count ? [.. isPattern, highs.RowCount == rows] : isPattern;
            rows = highs.RowCount;

            Assert.All(both, program => Assert.Equal(Outcome.Optimal, program.Solve(Deadline.Never, primal: true)));
            Assert.Equal(highs.Objective, dense.Objective, 1e-6);

            void AddRow(ILinearProgram program) =>
                program.AddColumn(50, Infinity, [program.AddRow(least, most, some, [.. some.Select(c => 1.0 + (c % 2))])], [1]);

            Action<ILinearProgram> AddColumn(int[] entries) => program => program.AddColumn(cost, Infinity, entries, [.. entries.Select(r => 1.0 + (r % 3 / 2))]);
        }
    }

    [Fact]
    public void Its_duals_price_the_columns()
    {
        using var program = new DenseProgram();
        program.AddRow(3, Infinity, [], []);
        program.AddRow(-Infinity, 1, [], []);
        program.AddColumn(5, Infinity, [0], [1]);
        program.AddColumn(4, Infinity, [0, 1], [2, 1]);
        Assert.Equal(Outcome.Optimal, program.Solve(Deadline.Never, primal: true));
        Assert.Equal([5, -6], program.Duals.ToArray());
        Assert.Equal([1, 1], program.Values.ToArray());
    }
}
