namespace Slitwise.Tests.Oracle;

/// <summary>Changes every entry of one list of a job.</summary>
internal static class JobChanges
{
    public static Job Each(this Job job, Func<Order, int, Order> change) => job with { Orders = [.. job.Orders.Select(change)] };

    public static Job Each(this Job job, Func<Stock, int, Stock> change) => job with { Stock = [.. job.Stock.Select(change)] };

    public static Job Each(this Job job, Func<Group, int, Group> change) => job with { Groups = [.. job.Groups.Select(change)] };

    public static Job EachCut(this Job job, Func<Cut, Cut> change) =>
        (job with { FirstCut = change(job.FirstCut) }).Each((Group group, int _) => (Group)change(group));
}
