using System.Runtime.CompilerServices;

namespace Slitwise.Solver.Pricing;

/// <summary>Follows the <see cref="Prices.Surcharges"/> that a pattern runs up as strips are added and taken back.</summary>
internal sealed class SurchargeTracker
{
    // For each demand, a linked list of the surcharges that it counts towards. Link 0 ends a list.
    private int[] firstLink = [], nextLink = [], linkedCharge = [];

    /// <summary>By surcharge: the strips on the roll that count towards it.</summary>
    private int[] strips = [];
    private List<Surcharge> charges = [];
    private bool any;

    public void Reset(Prices prices)
    {
        charges = prices.Surcharges;
        any = charges.Count > 0;
        if (!any)
        {
            return;
        }

        var links = charges.Sum(charge => charge.Demands.Length) + 1;
        firstLink = new int[prices.Most.Length];
        nextLink = new int[links];
        linkedCharge = new int[links];
        strips = new int[charges.Count];
        var link = 1;
        for (var c = 0; c < charges.Count; c++)
        {
            foreach (var demand in charges[c].Demands)
            {
                linkedCharge[link] = c;
                nextLink[link] = firstLink[demand];
                firstLink[demand] = link;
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
            var charge = charges[linkedCharge[link]];
            var held = strips[linkedCharge[link]];

            // The divisor is nearly always 2, which needs no division.
            var times = charge.Divisor == 2 ? ((held & 1) + count) >> 1 : ((held % charge.Divisor) + count) / charge.Divisor;
            sum += charge.Charge * times;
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
