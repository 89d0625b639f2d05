using Slitwise.Classics.Common;
using Slitwise.Solver.Lp;

namespace Slitwise.Classics.Marques;

/// <summary>
/// The restricted knapsack by column generation. Its linear program has a column for each intermediate, and rows for
/// the width, the knives, the intermediates and each order. A whole-number knapsack over the columns found gives the roll.
/// </summary>
internal static class NestedColumns
{
    private const int WidthRow = 0, PieceRow = 1, IntermediateRow = 2, FirstOrderRow = 3;
    private const int ColumnsPerGroup = 5;

    public static Filling Fill(Sack sack, Deadline deadline)
    {
        var room = sack.Room;
        var unit = Math.Max(1e-9, sack.Values.Max());
        double[] capacities =
            [room.Span, room.Pieces, room.Intermediates, .. sack.Limits.Select(limit => Math.Min(limit, Shop.MaxStripsPerRoll))];
        using var model = new LinearModel();
        foreach (var capacity in capacities)
        {
            model.AddRow(-LinearModel.Infinity, capacity);
        }

        var columns = new Dictionary<string, Offer>();
        void Add(Part part)
        {
            var offer = new Offer(part, sack.ValueOf(part));
            if (columns.TryAdd(part.Key, offer))
            {
                var entries = Entries(room, part);
                model.AddColumn(
                    -offer.Value / unit, 0, LinearModel.Infinity, [.. entries.Select(e => e.Row)], [.. entries.Select(e => e.Entry)]);
            }
        }

        var generating = deadline.Share(0.6);
        var ceiling = double.PositiveInfinity;
        var prices = new double[capacities.Length];
        while (true)
        {
            var (found, complete) = Price(sack, prices, generating);
            if (complete)
            {
                // No piece gains more than the best found, and a roll holds only so many pieces.
                var gain = found.Select(offer => offer.Value).DefaultIfEmpty(0).Max();
                ceiling = Math.Min(ceiling, prices.Zip(capacities, (p, c) => p * c).Sum() + (room.Pieces * gain));
            }

            var before = columns.Count;
            found.FindAll(offer => offer.Value > 1e-9 * unit).ForEach(offer => Add(offer.Part));
            if (columns.Count == before || model.Solve(generating) != Outcome.Optimal)
            {
                break;
            }

            prices = [.. model.Duals.ToArray().Select(dual => Math.Max(0, -dual * unit))];
        }

        return new(sack.Assemble(columns.Values.Where(offer => !offer.Part.IsStrip), deadline), ceiling);
    }

    private static (int Row, double Entry)[] Entries(Room room, Part part) =>
    [
        (WidthRow, room.SpanOf(part)),
        (PieceRow, 1),
        (IntermediateRow, part.IsStrip ? 0 : 1),
        .. part.Strips.Select(s => (FirstOrderRow + s.Order, (double)s.Count)),
    ];

    // The pieces that gain at these prices, each with its gain.
    private static (List<Offer> Found, bool Complete) Price(Sack sack, double[] prices, Deadline deadline)
    {
        var parts = sack.Strips(sack.Shop.FirstCut).Select(offer => offer.Part).ToList();
        var complete = true;

        void Search(Stage group, Room room, double widthPrice, double bonus)
        {
            var offers = sack.Strips(group)
                .Select(o => o with { Value = o.Value - prices[FirstOrderRow + o.Part.Order] - (widthPrice * room.SpanOf(o.Part)) });
            var knapsack = new BoundedKnapsack(sack, offers, room);
            parts.AddRange(knapsack.Best(ColumnsPerGroup, deadline, bonus).Select(load => group.Wrap(load.Parts)));
            complete &= knapsack.IsComplete;
        }

        foreach (var group in sack.Shop.Groups.Where(group => sack.RoomOf(group).Span > 0))
        {
            // A kerf wider than the edge trim lets an intermediate take less of the roll than its strips' spans.
            var widthPrice = prices[WidthRow] + sack.TariffOf(group).PerStep;
            var bonus = Math.Max(0, widthPrice * (group.Kerf - group.EdgeTrim));
            Search(group, sack.RoomOf(group) with { LeastSpan = Math.Max(1, group.SpanOf(group.MinWidth)) }, widthPrice, bonus);
            if (group.Pad)
            {
                // Up to the least width, strips take nothing more of the roll.
                Search(group, group.RoomIn(group.MinWidth), 0, 0);
            }
        }

        double Gain(Part part) => sack.ValueOf(part) - Entries(sack.Room, part).Sum(e => prices[e.Row] * e.Entry);
        return ([.. parts.Where(sack.Room.Holds).Select(part => new Offer(part, Gain(part))).Where(offer => offer.Value > 0)], complete);
    }
}
