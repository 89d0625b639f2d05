using System.Runtime.CompilerServices;

namespace Slitwise.Solver.Pricing;

/// <summary>Follows the <see cref="Prices.Surcharges"/> that a pattern runs up as strips are added and taken back.</summary>
internal sealed class SurchargeTracker
{
    private int[] firstLink = [], nextLink = [], linkedCharge = [], strips = [];
    private List<Surcharge> charges = [];
    private bool any;

    public void Reset(Prices prices)
    {
        (charges, any) = (prices.Surcharges, prices.Surcharges.Count > 0);
        if (!any)
        {
            return;
        }

        var links = charges.Sum(charge => charge.Demands.Length) + 1;
        (firstLink, nextLink, linkedCharge, strips) = (new int[prices.Most.Length], new int[links], new int[links], new int[charges.Count]);
        for (int c = 0, link = 1; c < charges.Count; c++)
        {
            foreach (var demand in charges[c].Demands)
            {
                (linkedCharge[link], nextLink[link], firstLink[demand]) = (c, firstLink[demand], link);
                link++;
            }
        }
    }

    /// <summary>What adding these strips would be charged.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Of(int demand, int count)
    {
        var sum = 0.0;
        for (var link = any ? firstLink[demand] : 0; link > 0; link = nextLink[link])
        {
            var (charge, held) = (charges[linkedCharge[link]], strips[linkedCharge[link]]);
            sum += charge.Charge * (charge.Divisor == 2 ? ((held & 1) + count) >> 1 : ((held % charge.Divisor) + count) / charge.Divisor);
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int demand, int count)
    {
        for (var link = any ? firstLink[demand] : 0; link > 0; link = nextLink[link])
        {
            strips[linkedCharge[link]] += count;
        }
    }
}
