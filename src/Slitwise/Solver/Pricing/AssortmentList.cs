using System.Numerics;
using Slitwise.Solver.Instance;

namespace Slitwise.Solver.Pricing;

/// <summary>All of one group's strips on a roll, packed into intermediates.</summary>
/// <param name="Strips">How many of each of the stage's strips.</param>
/// <param name="Span">What its intermediates take of the roll.</param>
/// <param name="Count">Its intermediates.</param>
/// <param name="Last">The strips in one of them.</param>
/// <param name="Rest">The others.</param>
internal sealed record Assortment(int[] Strips, long Span, int Count, int[] Last, Assortment? Rest)
{
    public IEnumerable<Slit> Slits(CutStage stage)
    {
        for (var part = this; part is not null; part = part.Rest)
        {
            var takes = part.Last.Select((count, s) => new Take(stage.Strips[s], count));
            yield return new Slit(stage, [.. takes.Where(take => take.Count > 0)], []);
        }
    }
}

/// <summary>An assortment and what it is worth.</summary>
internal readonly record struct Pick(Assortment Assortment, double Value);

/// <summary>A group's assortments, narrowest first, laid out to be priced several at a time.</summary>
internal sealed class AssortmentList
{
    private readonly Assortment[] all;
    private readonly double[][] strips;
    private readonly double[] counts, values, bestByCount;

    public AssortmentList(Assortment[] all, int kinds)
    {
        this.all = all;
        values = new double[all.Length + Vector<double>.Count];
        strips = [.. Enumerable.Range(0, kinds).Select(s => Column(assortment => assortment.Strips[s]))];
        counts = Column(assortment => assortment.Count);
        bestByCount = new double[(int)counts.Max() + 1];

        double[] Column(Func<Assortment, double> of) => [.. all.Select(of), .. new double[Vector<double>.Count]];
    }

    /// <summary>
    /// Adds those within the limits on strips. Unless worthless ones are wanted, it leaves out any that a narrower one in as few
    /// intermediates beats.
    /// </summary>
    public void AddPicks(CutStage group, Prices prices, bool worthless, List<Pick> picks)
    {
        var own = prices.Of(group, 0);
        for (var i = 0; i < all.Length; i += Vector<double>.Count)
        {
            (new Vector<double>(counts, i) * own).CopyTo(values, i);
        }

        for (var s = 0; s < strips.Length; s++)
        {
            var column = strips[s];
            var value = prices.Of(group.Strips[s]);
            var most = new Vector<double>(prices.Most[group.Strips[s].Demand]);
            for (var i = 0; i < all.Length; i += Vector<double>.Count)
            {
                var taken = new Vector<double>(column, i);
                var tooMany = Vector.GreaterThan(taken, most);
                var sum = new Vector<double>(values, i) + (taken * value);
                Vector.ConditionalSelect(tooMany, new Vector<double>(double.NegativeInfinity), sum).CopyTo(values, i);
            }
        }

        Array.Fill(bestByCount, worthless ? double.NegativeInfinity : 0);
        for (var i = 0; i < all.Length; i++)
        {
            if (values[i] > bestByCount[(int)counts[i]])
            {
                picks.Add(new Pick(all[i], values[i]));
                for (var more = (int)counts[i]; !worthless && more < bestByCount.Length && bestByCount[more] < values[i]; more++)
                {
                    bestByCount[more] = values[i];
                }
            }
        }
    }
}
