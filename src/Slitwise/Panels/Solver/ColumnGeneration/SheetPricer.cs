namespace Slitwise.Panels.Solver;

/// <summary>Prices every layout, strips first and then stacks, and hands the master the columns that improve it.</summary>
/// <param name="instance">The instance.</param>
/// <param name="effort">Charged for all work.</param>
/// <param name="withinLimits">Whether three-stage strips must keep every item's limit, at the price of a true bound.</param>
internal sealed class SheetPricer(PanelInstance instance, EffortCounter effort, bool withinLimits)
{
    /// <summary>A layout gives up to this many stacks in a round, and one more for every few of its levels.</summary>
    private const int LeastStacksARound = 8;

    private const int LevelsPerStack = 3;

    /// <summary>Only this many layouts, those whose sheets gain most, give stacks in a round.</summary>
    private const int MostLayoutsARound = 8;

    private readonly StripPricer strips = new(instance, effort);
    private readonly StackPricer stacks = new(effort);

    private double Tiny => Master.Tiny * instance.CostUnit / 10;

    /// <summary>Finds columns at some prices, and adds those that improve the master at its own duals.</summary>
    public (int Added, LagrangianBound Bound, bool IsTrue) Price(
        Master master, Subproblem node, Duals prices, Duals duals, Rounding rounding, Deadline deadline)
    {
        var isTrue = true;
        var profits = new double[instance.Layouts.Length];
        var slotTerm = SlotTerm(master);
        var newStrips = new List<(Strip Strip, long Slot)>();
        var newStacks = new List<(double Gain, List<Lot<StripOffer>[]> Stacks, Layout Layout)>();
        foreach (var layout in instance.Layouts.Where(layout => MayUse(master, node, layout)).TakeWhile(_ => !deadline.Passed))
        {
            var request = new PricingRequest(layout, prices.Items, node.Left, rounding, deadline);
            if (withinLimits && instance.HasThreeStages)
            {
                strips.PriceWithinLimits(request);
                isTrue = false;
            }
            else
            {
                isTrue &= strips.Price(request);
            }

            AddImprovingStrips(master, request, duals, newStrips);
            profits[layout.Index] = Stack(master, request, prices);
            isTrue &= stacks.IsExact;
            var gain = profits[layout.Index] - prices.SheetCharge(layout);
            newStacks.Add((gain, ImprovingStacks(master, layout, prices, duals), layout));
        }

        var added = newStrips.Count(entry => master.Add(entry.Strip, entry.Slot));
        var gaining = newStacks.Where(entry => entry.Stacks.Count > 0).OrderByDescending(entry => entry.Gain);
        foreach (var (_, found, layout) in gaining.Take(MostLayoutsARound))
        {
            foreach (var stack in found)
            {
                added += master.Add(new SlotStack(layout, stack.Select(lot => new Lot<long>(lot.Of.Height, lot.Count)))) ? 1 : 0;
                added += stack.Count(lot => lot.Of.Strip is { } strip && master.Add(strip));
            }
        }

        return (added, new LagrangianBound(instance, node, prices, slotTerm, profits), isTrue);
    }

    /// <summary>The true bound at some prices, with all sizes rounded down.</summary>
    public LagrangianBound Bound(Master master, Subproblem node, Duals prices, Deadline deadline)
    {
        var profits = Array.ConvertAll(instance.Layouts, layout =>
        {
            var request = new PricingRequest(layout, prices.Items, node.Left, Rounding.Down, deadline);
            strips.Price(request);
            return Stack(master, request, prices);
        });
        return new LagrangianBound(instance, node, prices, SlotTerm(master), profits);
    }

    private static bool MayUse(Master master, Subproblem node, Layout layout) =>
        master.LevelsOf(layout).Exists(level => level.Waiting > 0)
        || !node.Limits.Exists(limit => limit.Most <= 0 && limit.Tally.CountsSheet(layout));

    private double SlotTerm(Master master) =>
        instance.Layouts.Sum(layout => master.LevelsOf(layout).Sum(level => level.Waiting > 0 ? level.Waiting * level.Price : 0));

    /// <summary>The profit of the best stack of the offered strips and the waiting ones.</summary>
    private double Stack(Master master, PricingRequest request, Duals prices)
    {
        var offers = request.Offers;
        for (var i = 0; i < offers.Count; i++)
        {
            offers[i] = offers[i] with { Profit = offers[i].Profit + prices.StripBonus(request.Layout, offers[i].Height) };
        }

        foreach (var level in master.LevelsOf(request.Layout))
        {
            if (level.Waiting > 0)
            {
                offers.Add(new StripOffer(level.Height, level.Price, level.Waiting, null));
            }
        }

        return stacks.Price(request.Layout, offers, request.Rounding);
    }

    private void AddImprovingStrips(Master master, PricingRequest request, Duals duals, List<(Strip Strip, long Slot)> found)
    {
        Level? previous = null;
        foreach (var offer in request.Offers)
        {
            var level = master.LevelFor(request.Layout, offer.Height);
            if (level is not null && duals.Profit(offer.Strip!) > level.Price + Tiny)
            {
                // Three-stage strips come in every height, and of those that share a level the last is the best.
                if (instance.HasThreeStages && level == previous && duals.Profit(found[^1].Strip) <= duals.Profit(offer.Strip!))
                {
                    found.RemoveAt(found.Count - 1);
                }

                found.Add((offer.Strip!, level.Height));
                previous = level;
            }
        }
    }

    private List<Lot<StripOffer>[]> ImprovingStacks(Master master, Layout layout, Duals prices, Duals duals)
    {
        var most = LeastStacksARound + (master.LevelsOf(layout).Count / LevelsPerStack);
        var charge = duals.SheetCharge(layout) + Tiny;
        return [.. stacks.Stacks(prices.SheetCharge(layout) + Tiny).Take(most).Where(stack => stack.Sum(Profit) > charge)];

        double Profit(Lot<StripOffer> lot) => lot.Count * (lot.Of.Strip is { } strip ? duals.Profit(strip) : lot.Of.Profit);
    }
}
