using Slitwise.Compiled;

namespace Slitwise.Planning.Relaxation;

/// <summary>Something that every plan has a whole number of, summed over its rolls: what is branched on and cut by.</summary>
internal abstract class Tally
{
    public abstract double Of(Pattern pattern);
}

/// <summary>Rolls, weighted by source.</summary>
internal sealed class RollTally(double[] weights) : Tally
{
    public double[] Weights => weights;

    public override double Of(Pattern pattern) => weights[pattern.Source.Index];
}

/// <summary>Intermediates, weighted by group, and so much for each roll.</summary>
internal sealed class GroupTally(double[] weights, double perRoll = 0) : Tally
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
internal sealed class StripTally(int demand, double[] weights) : Tally
{
    public int Demand => demand;

    public double[] Weights => weights;

    public override double Of(Pattern pattern) => weights[pattern.Source.Index] is var weight and not 0 ? weight * pattern.StripsOf(demand) : 0;
}

/// <summary>Whole bundles of so many strips, of some demands together, within one roll. It only ever has an upper limit.</summary>
internal sealed class BundleTally(int[] demands, int size) : Tally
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

/// <summary>Intermediates of a mergeable group; one that holds less than a certain span counts for its share of that. It only ever has a lower limit.</summary>
internal sealed class FillTally(Station station, long span) : Tally
{
    public Station Station => station;

    public long Span => span;

    public override double Of(Pattern pattern)
    {
        var sum = 0.0;
        foreach (var slit in pattern.Root.Inner)
        {
            sum += slit.Station == station ? Math.Min(1, (double)station.Room(slit.Width) / span) : 0;
        }

        return sum;
    }
}
