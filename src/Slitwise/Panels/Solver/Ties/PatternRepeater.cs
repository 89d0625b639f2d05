namespace Slitwise.Panels.Solver;

/// <summary>
/// Looks for fewer patterns for the parts of a few runs. It cuts one pattern as often as it can, either a pattern that the plan
/// has already or the fullest new one, and leaves the other parts to first fit and a short local search.
/// </summary>
internal sealed class PatternRepeater(PanelInstance instance, EffortCounter effort, Random random, Deadline deadline)
{
    private const int LocalSearchSteps = 3;

    /// <summary>Local search moves single parts, and would only scatter the patterns of more sheets than this.</summary>
    private const int MostSheetsSearched = 6;

    /// <summary>A new pattern values each part by its area, give or take this share.</summary>
    private const double PriceNoise = 0.1;

    private readonly StripPricer strips = new(instance, effort);
    private readonly StackPricer stacks = new(effort);
    private readonly double[] areaPrices = instance.AreaPrices();

    /// <summary>Runs that make what is needed at no more cost than the freed ones; null if none were found.</summary>
    public List<Lot<SheetPattern>>? Recut(List<Lot<SheetPattern>> freed, List<Lot<SheetPattern>> kept, int[] needed, int[] allowed)
    {
        var choice = random.Next(3) == 0 ? Known([.. kept, .. freed], needed, allowed) : null;
        if ((choice ?? New(freed, needed, allowed)) is not { } repeated)
        {
            return null;
        }

        var left = (int[])needed.Clone();
        repeated.Of.Yield.TakeFrom(left, repeated.Count);
        var rest = instance.WithDemands(left);
        var budget = freed.Sum(run => run.Count * run.Of.Cost) - (repeated.Count * repeated.Of.Cost);
        budget += Tolerances.Improvement * instance.CostUnit;
        var leastCost = rest.Items.Select((item, i) => item.Demand * areaPrices[i]).Sum();
        return leastCost <= budget && Finish(rest, freed, budget) is { } runs ? [repeated, .. runs] : null;
    }

    private Lot<SheetPattern>? Known(List<Lot<SheetPattern>> runs, int[] needed, int[] allowed)
    {
        var fitting = runs.FindAll(run => run.Of.Yield.TimesWithin(allowed) > 0 && Array.Exists(run.Of.Yield, lot => needed[lot.Of] > 0));
        if (fitting.Count == 0)
        {
            return null;
        }

        var pattern = fitting[random.Next(fitting.Count)].Of;
        var useful = pattern.Yield.Max(lot => (needed[lot.Of] + lot.Count - 1) / lot.Count);
        var times = random.Next(2) == 0 ? useful : Math.Max(1, pattern.Yield.TimesWithin(needed));
        return new(pattern, Math.Min(times, pattern.Yield.TimesWithin(allowed)));
    }

    private Lot<SheetPattern>? New(List<Lot<SheetPattern>> freed, int[] needed, int[] allowed)
    {
        // To save a pattern, the new run must take the place of at least two.
        var times = freed.Take(random.Next(2, freed.Count + 1)).Sum(run => run.Count);
        times = random.Next(2) == 0 ? times : random.Next(2, times + 1);
        var limits = needed.Select((need, item) => Math.Min((need + times - 1) / times, allowed[item] / times)).ToArray();
        var sheet = freed[random.Next(freed.Count)].Of.Layout.Sheet;
        var layouts = Array.FindAll(instance.Layouts, layout => layout.Sheet == sheet);
        return Fullest(layouts[random.Next(layouts.Length)], limits) is { } pattern ? new(pattern, times) : null;
    }

    /// <summary>Takes the highest strip of the best stack, and prices again in the height and the parts that are left.</summary>
    private SheetPattern? Fullest(Layout layout, int[] left)
    {
        // Far above any strip's cost, which is judged with the whole plan.
        var rate = (1 + instance.CostUnit) * instance.Items.Length / instance.Areas.Min();
        var prices = Array.ConvertAll(instance.Areas, area => rate * area * (1 + (PriceNoise * random.NextDouble())));
        var chosen = new List<Lot<Strip>>();
        for (var room = layout.Height; room > 0 && !deadline.Passed;)
        {
            var rest = new Layout(layout.Index, layout.Sheet, layout.Shapes, layout.Length, room);
            var request = new PricingRequest(rest, prices, left, Rounding.CoarselyUp, deadline);
            strips.PriceWithinLimits(request);
            stacks.Price(rest, request.Offers, Rounding.CoarselyUp);
            if (stacks.Stacks(0).FirstOrDefault() is not [var (offer, wanted), ..])
            {
                break;
            }

            var strip = new Strip(layout, offer.Strip!.Blocks);
            var count = Math.Min(wanted, strip.Yield.TimesWithin(left));
            strip.Yield.TakeFrom(left, count);
            chosen.Add(new(strip, count));
            room -= count * strip.Height;
        }

        return chosen.Count > 0 ? new SheetPattern(layout, [.. chosen]) : null;
    }

    private IReadOnlyList<Lot<SheetPattern>>? Finish(PanelInstance rest, List<Lot<SheetPattern>> freed, double budget)
    {
        using var context = new SearchContext(rest, new FirstFit(rest, effort).Complete([], deadline), deadline, SearchLog.Off);
        context.Offer(freed);
        var incumbent = context.Incumbent;
        if (incumbent.Best?.Cost > budget && incumbent.Bound <= budget && incumbent.Best.Runs.Sum(run => run.Count) <= MostSheetsSearched)
        {
            using var steps = new RuinAndRecreate(context, effort, random.Next()).Steps().Take(LocalSearchSteps).GetEnumerator();
            while (incumbent.Best.Cost > budget && steps.MoveNext())
            {
            }
        }

        return incumbent.Best?.Cost <= budget ? incumbent.Best.Runs : null;
    }
}
