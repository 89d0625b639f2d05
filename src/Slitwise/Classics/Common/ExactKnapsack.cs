using Slitwise.Solver.Pricing;

namespace Slitwise.Classics.Common;

/// <summary>The default solver's knapsack, as the pricing of a published method.</summary>
internal static class ExactKnapsack
{
    private const double MostValue = 1e12;

    public static Filling Fill(Sack sack, Deadline deadline)
    {
        var shop = sack.Shop;

        // A strip of no value can still bring an unpadded intermediate up to its least width.
        var needsFillers = Array.Exists(shop.Stages, stage => !stage.Pad);
        var orders = shop.Orders.Where(order => sack.Limits[order] > 0 && (needsFillers || sack.Values[order] > 0)).ToList();
        if (orders.Count == 0 || deadline.Passed)
        {
            return new(Load.Empty);
        }

        var pieces = SingleRoll.Fill(AsJob(sack, orders), deadline).Run?.Pieces ?? [];
        var parts = shop.ToParts(pieces);
        return new(new Load(parts, parts.Sum(sack.ValueOf)));
    }

    private static Job AsJob(Sack sack, List<int> orders)
    {
        var job = sack.Shop.Job;
        var supply = sack.Shop.Supplies[sack.Stock];
        return new Job
        {
            FirstCut = job.FirstCut,
            Groups = [.. job.Groups.Select(group => group with { Cost = group.Cost * supply.Share })],
            Stock = [new() { Id = supply.Roll.Id, Width = supply.Roll.Width, Weight = supply.Roll.Weight, Length = supply.Roll.Length }],
            Orders = orders.ConvertAll(order => new Order
            {
                Id = job.Orders[order].Id,
                Width = job.Orders[order].Width,
                Group = job.Orders[order].Group,
                Quantity = Math.Min(sack.Limits[order], Shop.MaxStripsPerRoll),
                Value = (decimal)Math.Clamp(sack.Values[order], 0, MostValue),
            }),
        };
    }
}
