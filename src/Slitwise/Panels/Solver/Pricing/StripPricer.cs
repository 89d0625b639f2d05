namespace Slitwise.Panels.Solver;

/// <summary>The first half of pricing: the best strips of a layout, for every group.</summary>
internal sealed class StripPricer(PanelInstance instance, EffortCounter effort)
{
    /// <summary>Mending is dear, so of a group's three-stage strips only about this many are mended, spread over the heights.</summary>
    private const int MostMended = 60;

    private readonly TwoStagePricer twoStages = new(instance, effort);
    private readonly ThreeStagePricer threeStages = new(instance, effort);
    private readonly StripFiller filler = new(instance, effort);

    /// <summary>Returns whether the profits are upper bounds on all strips. When rounding down they always are.</summary>
    public bool Price(PricingRequest request)
    {
        var isExact = true;
        foreach (var family in request.Layout.Shapes.ByRule)
        {
            isExact &= instance.HasThreeStages ? threeStages.Price(request, family) : twoStages.Price(request, family);
        }

        return isExact || request.Rounding == Rounding.Down;
    }

    /// <summary>
    /// Strips that hold no item beyond its limit, as a dive needs them. With three stages those are the best ones without their
    /// surplus and the best two-stage ones, all filled up by price, and their profits bound nothing.
    /// </summary>
    public void PriceWithinLimits(PricingRequest request)
    {
        if (!instance.HasThreeStages)
        {
            Price(request);
            return;
        }

        foreach (var family in request.Layout.Shapes.ByRule)
        {
            var loose = new PricingRequest(request.Layout, request.Prices, request.Left, request.Rounding, request.Deadline);
            threeStages.Price(loose, family);
            var threeStageCount = loose.Offers.Count;
            var stride = 1 + (threeStageCount / MostMended);
            twoStages.Price(loose, family);
            var order = family.FindAll(shape => request.Left[shape.Item] > 0 && request.Prices[shape.Item] > 0);
            order.Sort((a, b) => (request.Prices[b.Item], a.Index).CompareTo((request.Prices[a.Item], b.Index)));
            for (var i = 0; i < loose.Offers.Count; i++)
            {
                var strip = loose.Offers[i].Strip!;
                if (i >= threeStageCount || i % stride == 0 || strip.Yield.TimesWithin(request.Left) > 0)
                {
                    strip = filler.Mend(strip, order, request.Left);
                    var limit = strip.Yield.TimesWithin(request.Left);
                    request.Offers.Add(new StripOffer(strip.Height, strip.Profit(request.Prices), limit, strip));
                }
            }
        }
    }
}
