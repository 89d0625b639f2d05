using Slitwise.Solver.BranchAndPrice;

namespace Slitwise.Tests.Proofs;

/// <summary>Each family of cuts is found, raises some relaxation, and is kept by every plan.</summary>
public class CutTests
{
    [Theory]
    [InlineData("singles")]
    [InlineData("pieces")]
    public void Subset_row_cuts(string kind) => AssertValid(kind, root => SubsetRowCuts.Add(root.Master, 10, root.Counter));

    [Fact]
    public void Rounding_cuts() => AssertValid("yard", root => RoundingCuts.Add(root.Master, new StripUses(root.Master), root.Counter));

    [Fact]
    public void Fill_cuts() => AssertValid("groups", root => new FillCuts(root.Problem).Add(root.Master), seeds: 60);

    private static void AssertValid(string kind, Func<SolvedRoot, int> separate, int seeds = 25)
    {
        var raised = 0;
        foreach (var root in SolvedRoot.Each(kind, seeds))
        {
            var before = root.Relaxation.Bound;
            var rows = root.Master.Rows.Count;
            Assert.Equal(separate(root), root.Master.Rows.Count - rows);
            foreach (var cut in root.Master.Rows.Skip(rows))
            {
                Assert.All(root.Plans, plan => Assert.InRange(SolvedRoot.Total(plan, cut.Expression!), cut.AlwaysLeast, cut.AlwaysMost));
            }

            root.Solve(null, double.PositiveInfinity);
            Assert.True(root.Relaxation.Bound <= root.Optimum + 1e-6);
            raised += root.Relaxation.Bound > before + 1e-4 ? 1 : 0;
        }

        Assert.NotEqual(0, raised);
    }
}
