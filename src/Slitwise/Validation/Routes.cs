namespace Slitwise.Validation;

/// <summary>Follows an order's groups in a job that may still be malformed.</summary>
internal static class Routes
{
    /// <summary>The order's group and those above it, innermost first. It ends at an unknown group, and at the limit on nesting.</summary>
    public static IEnumerable<Group> Of(Order order, Dictionary<string, Group> groups)
    {
        var id = order.Group;
        for (var depth = 0; depth < JobLimits.MaxNesting && id is not null && groups.TryGetValue(id, out var group); depth++)
        {
            yield return group;
            id = group.Parent;
        }
    }
}
