namespace Slitwise.Validation;

/// <summary>Finds stock that lacks a weight or a length which an order that it can serve depends on.</summary>
internal sealed class MeasureChecks
{
    // The first order in need for each kind of stock, and why, so that no stock is compared with every order.
    private readonly Dictionary<Kind, Need> needs = [];

    /// <summary>The two functions name what makes an order, or a group that it goes through, depend on the measure.</summary>
    private MeasureChecks(
        IReadOnlyList<Order?> orders, Dictionary<string, Group> groups, Func<Order, Message?> ofOrder, Func<Group, Message?> ofGroup)
    {
        foreach (var order in orders)
        {
            if (order?.Grades is null)
            {
                continue;
            }

            // Stock that has been through a group is spared that group's process and those above it.
            var why = ofOrder(order);
            foreach (var group in Routes.Of(order, groups))
            {
                Add(order, group.Id, why);
                why ??= ofGroup(group);
            }

            Add(order, null, why);
        }
    }

    public static void Missing(
        List<Fault> faults, IReadOnlyList<Stock?> stocks, IReadOnlyList<Order?> orders, Dictionary<string, Group> groups)
    {
        new MeasureChecks(orders, groups, NeedsWeight, NeedsWeight).Missing(faults, "weight", stocks, stock => stock.Weight is null);
        new MeasureChecks(orders, groups, NeedsLength, NeedsLength).Missing(faults, "length", stocks, stock => stock.Length is null);
    }

    private static Message? NeedsWeight(Order order) => order switch
    {
        { Unit: OrderUnit.Weight } => JobMessages.ByWeight(),
        { MaxCoilWeight: not null } => JobMessages.HasMaxCoilWeight(),
        { MinCoilWeight: > 0 } => JobMessages.HasMinCoilWeight(),
        _ => null,
    };

    private static Message? NeedsWeight(Group group) => group switch
    {
        { CostPerWeight: > 0 } => JobMessages.GroupCostsByWeight(group.Id),
        { MaxWeight: not null } => JobMessages.GroupLimitsWeight(group.Id),
        _ => null,
    };

    private static Message? NeedsLength(Order order) => order switch
    {
        { Unit: OrderUnit.Length } => JobMessages.ByLength(),
        { RollLength: not null } => JobMessages.HasRollLength(),
        _ => null,
    };

    private static Message? NeedsLength(Group group) => group.CostPerLength > 0 ? JobMessages.GroupCostsByLength(group.Id) : null;

    private void Add(Order order, string? stockGroup, Message? why)
    {
        if (why is null)
        {
            return;
        }

        var need = new Need(order, why);
        for (var i = 0; i < Math.Max(1, order.Grades.Count); i++)
        {
            var grade = order.Grades.Count == 0 ? null : order.Grades[i];
            needs.TryAdd(new Kind(order.Material, grade, stockGroup, Divisible: false), need);
            if (order.Unit != OrderUnit.Pieces || order.RollLength is not null)
            {
                needs.TryAdd(new Kind(order.Material, grade, stockGroup, Divisible: true), need);
            }
        }
    }

    private void Missing(List<Fault> faults, string field, IReadOnlyList<Stock?> stocks, Func<Stock, bool> lacks)
    {
        for (var i = 0; i < stocks.Count && needs.Count > 0; i++)
        {
            if (stocks[i] is not { } stock || !lacks(stock))
            {
                continue;
            }

            var kind = new Kind(stock.Material, stock.Grade, stock.Group, stock.Divisible);
            if (needs.TryGetValue(kind with { Grade = null }, out var need) || needs.TryGetValue(kind, out need))
            {
                faults.Add(JobMessages.MeasureNeeded(need.Order.Id, need.Why).At($"stock[{i}].{field}"));
            }
        }
    }

    /// <summary>A null grade stands for every grade.</summary>
    private sealed record Kind(string? Material, string? Grade, string? Group, bool Divisible);

    private sealed record Need(Order Order, Message Why);
}
