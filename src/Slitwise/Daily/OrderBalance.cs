namespace Slitwise;

/// <summary>What is left of an order once a part of it has been made.</summary>
public static class OrderBalance
{
    /// <summary>Balances are rounded to this step, and their limits outwards, so that runs that fitted the order still fit.</summary>
    public const decimal Step = 0.001m;

    /// <summary>The order with an amount taken off its quantity and its limits, and added to <see cref="Order.Made"/>.</summary>
    public static Order Less(Order order, decimal made)
    {
        if (made == 0)
        {
            return order;
        }

        decimal Left(decimal amount, Func<decimal, decimal> round) => Math.Max(0, round((amount - made) / Step)) * Step;
        return order with
        {
            Quantity = Left(order.Quantity, order.Min is null ? decimal.Floor : decimal.Round),
            Min = order.Min is { } min ? Left(min, decimal.Floor) : null,
            Max = order.Max is { } max ? Left(max, decimal.Ceiling) : null,
            Made = decimal.Round((order.Made + made) / Step) * Step,
        };
    }
}
