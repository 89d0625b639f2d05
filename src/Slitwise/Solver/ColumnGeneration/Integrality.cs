using Slitwise.Solver.Instance;

namespace Slitwise.Solver.ColumnGeneration;

/// <summary>How a master's solution falls short of being a plan.</summary>
internal static class Integrality
{
    public const double Noise = 1e-6;

    public static bool IsWhole(double value) => Math.Abs(value - Math.Round(value)) <= Noise;

    /// <summary>Whether so many more rolls of a pattern can be cut at a node.</summary>
    public static bool CanCut(Node node, Batch batch) =>
        batch.Pattern.IsEmpty || (batch.Pattern.Source.Divisible
            ? batch.Count >= node.LeastRun(batch.Pattern) - 1e-9
            : IsWhole(batch.Count) && (batch.Count < Noise || batch.Count >= node.LeastRun(batch.Pattern) - Noise));

    /// <summary>The solution that the master holds, if it is one.</summary>
    public static Solution? Solution(Master master) =>
        master.Used.TrueForAll(batch => CanCut(master.Node, batch))
            ? Instance.Solution.Tidy(master.Problem, master.Node.Cut.Concat(master.Used.Select(Rounded))) : null;

    public static Batch Rounded(Batch batch) => batch.Pattern.Source.Divisible ? batch : batch with { Count = Math.Round(batch.Count) };

    /// <summary>A expression over the whole plan: what is cut and what the master uses.</summary>
    public static double Total(Master master, RowExpression expression)
    {
        var sum = 0.0;
        foreach (var batches in (ReadOnlySpan<List<Batch>>)[master.Node.Cut, master.Used])
        {
            foreach (var (pattern, count) in batches)
            {
                sum += expression.Of(pattern) * count;
            }
        }

        return sum;
    }

    /// <summary>For a one-grade demand that the master mixes: from its main grade only, or never from it. Null if there is none.</summary>
    public static (Decision Only, Decision Never)? GradeChoice(Master master, RowExpressions expressions)
    {
        Dictionary<int, Dictionary<int, double>>? made = null;
        foreach (var (pattern, count) in master.Used)
        {
            foreach (var output in pattern.Outputs)
            {
                if (master.Problem.Demands[output.Demand].OneGrade)
                {
                    made ??= [];
                    made.TryAdd(output.Demand, []);
                    var byGrade = made[output.Demand];
                    byGrade[pattern.Source.Grade] = byGrade.GetValueOrDefault(pattern.Source.Grade) + (output.Amount * count);
                }
            }
        }

        var largestFirst = made?.Where(demand => demand.Value.Count > 1)
            .OrderByDescending(demand => demand.Value.Values.Sum() * master.Problem.Demands[demand.Key].Width);
        if (largestFirst?.FirstOrDefault() is not { Value: { } grades, Key: var mixed })
        {
            return null;
        }

        var main = grades.MaxBy(grade => grade.Value).Key;
        var only = new BoundExpression(master.Node.Last, expressions.OfGrade(mixed, main, others: true), 0, 0);
        var never = new BoundExpression(master.Node.Last, expressions.OfGrade(mixed, main, others: false), 0, 0);
        return (only, never);
    }
}
