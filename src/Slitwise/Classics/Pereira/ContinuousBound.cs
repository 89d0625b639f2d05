using Slitwise.Classics.Common;

namespace Slitwise.Classics.Pereira;

/// <summary>
/// The bound from Pereira's model with nothing whole: not coils, strips or intermediates. By (d), a strip then takes the
/// share span / (the widest intermediate's span) of an intermediate, and so that share of its edge trim and rolling cost.
/// Every plan is a solution of this program, so its bound holds for the job.
/// </summary>
internal static class ContinuousBound
{
    public static double Of(Shop shop, Deadline deadline)
    {
        var ledger = new Ledger(shop);
        using var master = new Master(ledger);
        var coils = ledger.StockOnHand.ToDictionary(
            stock => stock,
            stock => shop.Orders.Where(order => shop.Yield(order, stock) > 0).Select(order => FullCoil(shop, order, stock)).ToList());
        foreach (var (stock, fillings) in coils)
        {
            fillings.ForEach(full => master.AddRoll(stock, full.Order, full.Strips, shop.BareCost(stock) + full.AddedCost));
        }

        if (!master.Solve(deadline))
        {
            return 0;
        }

        // Any coil is a blend of those that one order fills and of the empty one, so it gains no more than the best of them.
        double Gain(int stock) => coils[stock]
            .Select(full => (full.Strips * shop.Yield(full.Order, stock) * master.OrderPrice(full.Order)) - full.AddedCost)
            .Append(0)
            .Max() - shop.BareCost(stock);
        return LagrangianBound.Of(master, ledger, coils.Keys.ToDictionary(stock => stock, Gain));
    }

    private static (int Order, double Strips, double AddedCost) FullCoil(Shop shop, int order, int stock)
    {
        var cut = shop.FirstCut;
        var group = shop.Homes[order];
        var width = shop.Strips[order].Width;
        var span = width + (double)Math.Min(cut.Kerf, group.Kerf);
        var rolling = 0.0;
        if (group != cut && !group.Optional)
        {
            // An intermediate takes its strips' spans and this much more of the coil. If that is less than nothing, the
            // least is taken with one strip in each.
            var overhead = group.EdgeTrim - group.Kerf + cut.Kerf;
            var share = (width + group.Kerf) / (double)group.SpanOf(group.Widest(shop.StockWidths[stock]));
            var tariff = shop.TariffOf(group, stock);
            span = width + group.Kerf + (overhead * (overhead < 0 ? 1 : share));
            rolling = (tariff.Each * share) + (tariff.PerStep * width);
        }

        var strips = cut.SpanOf(shop.StockWidths[stock]) / span;
        return (order, strips, strips * (rolling - shop.TrimSaved(order, stock)));
    }
}
