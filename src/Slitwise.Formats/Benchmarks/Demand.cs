namespace Slitwise.Formats;

/// <summary>Counts the pieces wanted of each width, in the order in which the widths first turn up.</summary>
internal sealed class Demand
{
    public const string Roll = "roll";

    private readonly OrderedDictionary<decimal, decimal> pieces = [];

    public int Count => pieces.Count;

    /// <summary>Returns the id of the width's order.</summary>
    public string Add(decimal width, decimal count)
    {
        pieces[width] = pieces.GetValueOrDefault(width) + count;
        return Id(pieces.IndexOf(width));
    }

    public Job ToJob(decimal rollWidth, decimal rollCost) => new()
    {
        Stock = [new() { Id = Roll, Width = rollWidth, Cost = rollCost }],
        Orders = [.. pieces.Select((wanted, at) => new Order { Id = Id(at), Width = wanted.Key, Quantity = wanted.Value })],
    };

    private static string Id(int at) => $"O{at + 1}";
}
