using static Slitwise.Verification.Numbers;

namespace Slitwise;

/// <summary>What a plan delivers against what was ordered, over the orders of one unit. Fillers, whose least is 0, are left out.</summary>
/// <param name="Unit">What the amounts count.</param>
/// <param name="Ordered">The orders' quantities.</param>
/// <param name="Delivered">What is made, each order up to its quantity, so that one order's surplus hides no other's shortage.</param>
public sealed record Delivery(OrderUnit Unit, decimal Ordered, decimal Delivered)
{
    /// <summary>Delivered as a share of ordered, from 0 to 1.</summary>
    public decimal Share => Ordered == 0 ? 1 : Tidy(Delivered / Ordered);

    /// <summary>One for each unit that the job's orders are in.</summary>
    public static IReadOnlyList<Delivery> Of(PlanFigures figures)
    {
        var deliveries = new List<Delivery>();
        foreach (var unit in (ReadOnlySpan<OrderUnit>)[OrderUnit.Pieces, OrderUnit.Weight, OrderUnit.Length])
        {
            decimal ordered = 0, delivered = 0;
            foreach (var made in figures.Orders)
            {
                if (made.Order.Unit == unit && made.Order.Least > 0)
                {
                    ordered += made.Order.Quantity;
                    delivered += Math.Min(made.Made, made.Order.Quantity);
                }
            }

            if (ordered > 0)
            {
                deliveries.Add(new Delivery(unit, ordered, Tidy(delivered)));
            }
        }

        return deliveries;
    }
}
