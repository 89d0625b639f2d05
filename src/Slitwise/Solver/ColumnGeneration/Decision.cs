using Slitwise.Solver.Instance;

namespace Slitwise.Solver.ColumnGeneration;

/// <summary>One step away from the whole problem. A chain of them, through <see cref="Before"/>, is a node of a search.</summary>
internal abstract class Decision(Decision? before)
{
    public Decision? Before => before;

    /// <summary>The chain that ends in a decision, first to last.</summary>
    public static List<Decision> Chain(Decision? last)
    {
        var chain = new List<Decision>();
        for (; last is not null; last = last.Before)
        {
            chain.Add(last);
        }

        chain.Reverse();
        return chain;
    }
}

/// <summary>These rolls are cut.</summary>
internal sealed class CutBatch(Decision? before, Batch batch) : Decision(before)
{
    public Batch Batch => batch;
}

/// <summary>At most so many more rolls are cut to a pattern.</summary>
internal sealed class LimitPattern(Decision? before, Pattern pattern, double most) : Decision(before)
{
    public Pattern Pattern => pattern;

    public double Most => most;
}

/// <summary>A expression of the whole plan stays within a range.</summary>
internal sealed class BoundExpression(Decision? before, RowExpression expression, double least, double most) : Decision(before)
{
    public RowExpression Expression => expression;

    public double Least => least;

    public double Most => most;
}

/// <summary>Two demands of one strip each are cut side by side.</summary>
internal sealed class JoinStrips(Decision? before, int one, int other) : Decision(before)
{
    public int One => one;

    public int Other => other;
}

/// <summary>A roll of this stock is left begun, and its rewinding is paid for.</summary>
internal sealed class Rewind(Decision? before, int stock) : Decision(before)
{
    public int Stock => stock;
}
