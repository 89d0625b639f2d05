namespace Slitwise.Panels.Solver;

/// <summary>Multipliers for the master's rows, in the job's unit of cost. Any with the right signs give a bound.</summary>
/// <param name="Items">The price of each item, from 0 up to its penalty.</param>
/// <param name="Tallies">The price of each tally: above 0 only if it has a least, below 0 only if it has a most.</param>
internal sealed record Duals(double[] Items, (TallyLimit Range, double Price)[] Tallies)
{
    /// <summary>What the strips of a sheet must be worth to pay for it.</summary>
    public double SheetCharge(Layout layout)
    {
        var charge = layout.Sheet.Cost;
        foreach (var (range, price) in Tallies)
        {
            charge -= range.Tally.CountsSheet(layout) ? price : 0;
        }

        return charge;
    }

    /// <summary>What the tallies pay for one more strip.</summary>
    public double StripBonus(Layout layout, long height)
    {
        var bonus = 0.0;
        foreach (var (range, price) in Tallies)
        {
            bonus += range.Tally.CountsStrip(layout, height) ? price : 0;
        }

        return bonus;
    }

    /// <summary>What a strip is worth to a sheet.</summary>
    public double Profit(Strip strip) => strip.Profit(Items) + StripBonus(strip.Layout, strip.Height);

    /// <summary>The multipliers times their rows' right-hand sides.</summary>
    public double Objective(int[] left)
    {
        var total = 0.0;
        for (var i = 0; i < left.Length; i++)
        {
            total += Items[i] * left[i];
        }

        foreach (var (range, price) in Tallies)
        {
            total += price * (price > 0 ? range.Least : range.Most);
        }

        return total;
    }
}
