using Slitwise.Solver.Instance;

namespace Slitwise.Solver.ColumnGeneration;

/// <summary>Something that a plan has so much of on each roll, usually a whole number: what is branched on and cut by.</summary>
internal abstract class RowExpression
{
    public abstract double Of(Pattern pattern);
}

/// <summary>Rolls, weighted by source.</summary>
internal sealed class RollCount(double[] weights) : RowExpression
{
    public double[] Weights => weights;

    public override double Of(Pattern pattern) => weights[pattern.Source.Index];
}

/// <summary>Intermediates, weighted by group, and so much for each roll.</summary>
internal sealed class IntermediateCount(double[] weights, double perRoll = 0) : RowExpression
{
    public double[] Weights => weights;

    public double PerRoll => perRoll;

    public override double Of(Pattern pattern)
    {
        var sum = perRoll;
        foreach (var group in pattern.Groups)
        {
            sum += weights[group];
        }

        return sum;
    }
}

/// <summary>Strips of one demand, weighted by source.</summary>
internal sealed class StripCount(int demand, double[] weights) : RowExpression
{
    public int Demand => demand;

    public double[] Weights => weights;

    public override double Of(Pattern pattern) =>
        weights[pattern.Source.Index] is var weight and not 0 ? weight * pattern.StripsOf(demand) : 0;
}

/// <summary>Whole bundles of so many strips, of some demands together, within one roll. It only ever has an upper limit.</summary>
internal sealed class SubsetRowExpression(int[] demands, int size) : RowExpression
{
    public int[] Demands => demands;

    public int Size => size;

    public override double Of(Pattern pattern)
    {
        var strips = 0;
        foreach (var demand in demands)
        {
            strips += pattern.StripsOf(demand);
        }

        return strips / size;
    }
}

/// <summary>Intermediates of a mergeable group, where one that holds less than a span counts for its share of that.</summary>
internal sealed class FillExpression(CutStage stage, long span) : RowExpression
{
    public CutStage Stage => stage;

    public long Span => span;

    public override double Of(Pattern pattern)
    {
        var sum = 0.0;
        foreach (var slit in pattern.Root.Inner)
        {
            sum += slit.Stage == stage ? Math.Min(1, (double)stage.Room(slit.Width) / span) : 0;
        }

        return sum;
    }
}
