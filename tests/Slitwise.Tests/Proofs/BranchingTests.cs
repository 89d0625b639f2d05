using Slitwise.Solver.BranchAndPrice;
using Slitwise.Solver.ColumnGeneration;
using Slitwise.Solver.Instance;

namespace Slitwise.Tests.Proofs;

/// <summary>Each branching rule fires, every plan lies in one of its children, and that child's bound does not pass the plan.</summary>
public class BranchingTests
{
    [Theory]
    [InlineData("yard")]
    [InlineData("groups")]
    public void On_counts(string kind) =>
        AssertCovers(kind, root => new CountBranching(root.Relaxation, root.Expressions, root.Incumbent).Choose());

    [Fact]
    public void On_pairs() => AssertCovers("singles", root => new PairBranching(root.Problem).Choose(root.Master));

    [Theory]
    [InlineData("pieces")]
    [InlineData("least-run")]
    public void On_patterns(string kind) => AssertCovers(kind, root => Brancher.OnPattern(root.Master));

    [Fact]
    public void On_grades() =>
        AssertCovers("grades", root => Integrality.GradeChoice(root.Master, root.Expressions) is var (only, never) ? [only, never] : null);

    [Theory]
    [InlineData("runs")]
    [InlineData("rest")]
    public void On_passes(string kind) => AssertCovers(kind, root => PassBranching.Choose(root.Master, root.Expressions));

    private static void AssertCovers(string kind, Func<SolvedRoot, Decision[]?> branch)
    {
        var fired = 0;
        foreach (var root in SolvedRoot.Each(kind))
        {
            if (branch(root) is not { Length: > 0 } children)
            {
                continue;
            }

            fired++;
            Assert.All(root.Plans, plan => Assert.Contains(children, child => Keeps(plan, child)));
            var bounds = children.ToDictionary(child => child, child => BoundOf(root, child));
            Assert.All(root.Plans, plan => Assert.Contains(children, child => Keeps(plan, child) && bounds[child] <= plan.Cost + 1e-6));
        }

        Assert.NotEqual(0, fired);
    }

    private static double BoundOf(SolvedRoot root, Decision child)
    {
        root.Solve(child, double.PositiveInfinity);
        return root.Relaxation.Bound;
    }

    private static bool Keeps(Solution plan, Decision last) => Decision.Chain(last).TrueForAll(decision => decision switch
    {
        BoundExpression bound =>
            SolvedRoot.Total(plan, bound.Expression) is var total && total >= bound.Least - 1e-9 && total <= bound.Most + 1e-9,
        CutBatch cut => RollsOf(plan, cut.Batch.Pattern) >= cut.Batch.Count,
        LimitPattern limit => RollsOf(plan, limit.Pattern) <= limit.Most,
        JoinStrips join => plan.Batches.Any(batch => batch.Pattern.StripsOf(join.One) > 0 && batch.Pattern.StripsOf(join.Other) > 0),
        _ => decision is Rewind,
    });

    private static double RollsOf(Solution plan, Pattern pattern) =>
        plan.Batches.Sum(batch => batch.Pattern.Key == pattern.Key ? batch.Count : 0);
}
