using Slitwise.Classics.Common;

namespace Slitwise.Classics.Hoto1996;

/// <summary>
/// Hoto and Arenales' heuristic. A coil takes the best intermediate that a bounded knapsack builds for any group, then
/// the next for the width that is left, and at last strips that need no rolling.
/// </summary>
internal static class GreedyCoils
{
    public static readonly MethodParameter Urgency =
        new("urgency", ParameterMessages.Urgency(), 0.2, 0, 100, isWhole: false);
    public static readonly MethodParameter Difficulty =
        new("difficulty", ParameterMessages.Difficulty(), 0.1, 0, 100, isWhole: false);
    public static readonly MethodParameter Shrink =
        new("shrink", ParameterMessages.Shrink(), 1, 0, 1);

    public static MethodParameter[] Parameters => [Urgency, Difficulty, Shrink];

    public static Ledger Plan(Trial trial)
    {
        var ledger = new Ledger(trial.Shop);
        return Sequential.Exhaust(ledger, stock => NextPattern(trial, ledger, stock), trial.Deadline);
    }

    /// <summary>The paper's coefficients: a strip's width, raised by what its order lacks and by how hard its group is to roll.</summary>
    public static double[] Coefficients(Trial trial, Ledger ledger)
    {
        var shop = trial.Shop;
        double[] left = [.. shop.Orders.Select(order => ledger.Short(order) / shop.MeanYields[order] * shop.Strips[order].Width)];
        var rolling = Array.ConvertAll(shop.Stages, shop.DearestIntermediate);
        var mostLeft = Math.Max(left.Max(), 1e-9);
        var dearest = Math.Max(rolling.Max(), 1e-9);
        return [.. shop.Orders.Select(order => shop.Strips[order].Width
            * (1 + (trial[Urgency] * left[order] / mostLeft))
            * (1 + (trial[Difficulty] * rolling[shop.Homes[order].Index] / dearest)))];
    }

    /// <summary>Fills what is left of a roll.</summary>
    public static Load Fill(Sack sack, Room room, bool shrink, Deadline deadline)
    {
        if (Widest(sack, room, room.Span, deadline) is not { } first)
        {
            return sack.Pack(sack.Strips(sack.Shop.FirstCut), room, deadline);
        }

        Load After(Load intermediate, bool mayShrink)
        {
            var rest = Fill(sack.Less(intermediate.Parts[0]), room.Less(intermediate.Parts[0]), mayShrink, deadline);
            return intermediate.Plus(rest);
        }

        var greedy = After(first, shrink);
        var isLast = greedy.Parts.Count(part => !part.IsStrip) == 1;
        var roomForAnother = room.Span - room.Kerf - sack.Shop.Groups.Min(group => group.MinWidth);
        if (shrink && isLast && roomForAnother < room.SpanOf(first.Parts[0])
            && Widest(sack, room, roomForAnother, deadline) is { } narrower)
        {
            return After(narrower, mayShrink: false) is var other && other.Value > greedy.Value ? other : greedy;
        }

        return greedy;
    }

    // The groups' costs are in money and the coefficients are not, so the knapsack's own value decides.
    private static Load? Widest(Sack sack, Room room, int span, Deadline deadline) => sack.Shop.Groups
        .TakeWhile(_ => room.Pieces > 0 && room.Intermediates > 0 && !deadline.Passed)
        .Select(group => sack.BestIntermediate(group, span - room.Kerf, deadline))
        .OfType<Offer>()
        .Select(offer => new Load([offer.Part], offer.Value + sack.Shop.ProcessCost(offer.Part, sack.Stock)))
        .MaxBy(load => load.Value);

    private static Part? NextPattern(Trial trial, Ledger ledger, int stock)
    {
        var sack = Sack.ByWidth(trial.Shop, stock, ledger.Wanted(stock)) with { Values = Coefficients(trial, ledger) };
        var pieces = Fill(sack, sack.Room, trial[Shrink] == 1, trial.Deadline).Parts;

        // The last strips of an unpadded group may reach its least width only with surplus, which first fit allows.
        return pieces.Length > 0 ? trial.Shop.FirstCut.Wrap(pieces) : null;
    }
}
