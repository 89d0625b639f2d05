namespace Slitwise.Validation;

/// <summary>Finds stock that lacks a weight or a length which an order that it can serve depends on.</summary>
internal static class MeasureChecks
{
    public static void Missing(List<Fault> faults, IReadOnlyList<Stock?> stocks, IReadOnlyList<Order?> orders, Dictionary<string, Group> groups)
    {
        Missing(faults, "weight", stocks, orders, stock => stock.Weight is null, order =>
            order.Unit == OrderUnit.Weight ? "is by weight"
            : order.MaxCoilWeight is not null ? "has a maxCoilWeight"
            : OnRoute(order, groups, group => group.CostPerWeight > 0 ? "costPerWeight" : group.MaxWeight is null ? null : "maxWeight"));
        Missing(faults, "length", stocks, orders, stock => stock.Length is null, order =>
            order.Unit == OrderUnit.Length ? "is by length" : OnRoute(order, groups, group => group.CostPerLength > 0 ? "costPerLength" : null));
    }

    private static void Missing(
        List<Fault> faults, string field, IReadOnlyList<Stock?> stocks, IReadOnlyList<Order?> orders, Func<Stock, bool> lacks, Func<Order, string?> need)
    {
        // The first order in need for each kind of stock, so that no stock is compared with every order.
        var inNeed = new Dictionary<Kind, Order>();
        foreach (var order in orders)
        {
            if (order?.Grades is null || need(order) is null)
            {
                continue;
            }

            for (var i = 0; i < Math.Max(1, order.Grades.Count); i++)
            {
                var grade = order.Grades.Count == 0 ? null : order.Grades[i];
                inNeed.TryAdd(new Kind(order.Material, grade, Divisible: false), order);
                if (order.Unit != OrderUnit.Pieces)
                {
                    inNeed.TryAdd(new Kind(order.Material, grade, Divisible: true), order);
                }
            }
        }

        for (var i = 0; i < stocks.Count && inNeed.Count > 0; i++)
        {
            if (stocks[i] is { } stock && lacks(stock)
                && (inNeed.TryGetValue(new Kind(stock.Material, null, stock.Divisible), out var order)
                    || inNeed.TryGetValue(new Kind(stock.Material, stock.Grade, stock.Divisible), out order)))
            {
                faults.Add(new Fault($"stock[{i}].{field}", $"is needed: this stock can serve order \"{order.Id}\", which {need(order)}"));
            }
        }
    }

    private static string? OnRoute(Order order, Dictionary<string, Group> groups, Func<Group, string?> field)
    {
        var id = order.Group;
        for (var depth = 0; depth < JobLimits.MaxNesting && id is not null && groups.TryGetValue(id, out var group); depth++)
        {
            if (field(group) is { } name)
            {
                return $"goes through group \"{id}\" with its {name}";
            }

            id = group.Parent;
        }

        return null;
    }

    /// <summary>A null grade stands for every grade.</summary>
    private sealed record Kind(string? Material, string? Grade, bool Divisible);
}
