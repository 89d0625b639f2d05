using static Slitwise.Verification.RunMessages;

namespace Slitwise.Verification;

/// <summary>The rules that each run must keep on its own.</summary>
internal sealed class RunRules
{
    private readonly List<int> path = [];
    private readonly PlanTotals totals;
    private readonly List<Fault> faults;
    private readonly ReadRun run;
    private readonly bool statedParts;

    private RunRules(PlanTotals totals, List<Fault> faults, ReadRun run, bool statedParts)
    {
        this.totals = totals;
        this.faults = faults;
        this.run = run;
        this.statedParts = statedParts;
    }

    /// <summary>With <paramref name="statedParts"/>, each piece must also state the parts that it needs, and each run its sets.</summary>
    public static void Check(PlanTotals totals, List<Fault> faults, bool statedParts = true)
    {
        foreach (var run in totals.Runs)
        {
            new RunRules(totals, faults, run, statedParts).Check();
        }
    }

    /// <summary>Whether the stock is of a material, grade, kind and length that the order may come from, whatever their groups.</summary>
    public static bool Serves(Stock stock, Order order)
    {
        if (stock.Material != order.Material || !HasGrade(stock, order))
        {
            return false;
        }

        return order.RollLength is { } length
            ? RollLengthRules.RollsFrom(stock, length) > 0
            : !(stock.Divisible && order.Unit == OrderUnit.Pieces);
    }

    public static bool HasGrade(Stock stock, Order order) =>
        order.Grades.Count == 0 || (stock.Grade is { } grade && order.Grades.Contains(grade));

    private static Message Source(string? group) => group is null ? StockRoll() : IntermediateOf(group);

    private static Message? BrokenLimit(decimal width, decimal least, decimal? most) =>
        width < least ? AtLeast(least) : width > most ? AtMost(most.Value) : null;

    private static Message WhyNotServed(Stock stock, Order order)
    {
        if (stock.Material != order.Material)
        {
            return WrongMaterial(order.Id, Material(order.Material), stock.Id, Material(stock.Material));
        }

        if (!HasGrade(stock, order))
        {
            return WrongGrade(order.Id, Message.Or(order.Grades.Select(Message.Verbatim)), stock.Id, Grade(stock.Grade));
        }

        return order.RollLength is { } length
            ? StockTooShort(order.Id, length, stock.Id, stock.Length ?? 0)
            : PiecesFromDivisible(order.Id, stock.Id);
    }

    private void Check()
    {
        if (!run.Stock.Divisible && !decimal.IsInteger(run.Run.Count))
        {
            Add("count", BrokenRoll(run.Run.Count, run.Stock.Id));
        }

        if (run.Stock.Hold)
        {
            Add("stock", OnHold(run.Stock.Id));
        }

        if (run.Roll.Rules is Slitter slitter && BrokenLimit(run.Stock.Width, slitter.MinWidth, slitter.MaxWidth) is { } limit)
        {
            Add("slitter", OutsideSlitter(run.Stock.Id, run.Stock.Width, slitter.Id, limit));
        }

        if (run.Run.Remnant is { } remnant)
        {
            Remnant(remnant);
        }

        RollLengthRules.Check(run, statedParts, Add);
        Roll(run.Roll, run.Remnant);
    }

    private void Remnant(decimal remnant)
    {
        var rest = run.Stock.Width - run.Roll.NeededWidth - run.Roll.Rules.Kerf;
        if (totals.Job.Remnants is not { } rule)
        {
            Add("remnant", NoRemnants());
        }
        else if (run.Roll.HasLanes)
        {
            Add("remnant", RemnantWithDefects(run.Stock.Id));
        }
        else if (remnant != rest)
        {
            Add("remnant", WrongRemnant(remnant, Math.Max(0, rest)));
        }
        else if (remnant < rule.MinWidth)
        {
            Add("remnant", NarrowRemnant(remnant, rule.MinWidth));
        }
    }

    private void Roll(ReadRoll roll, decimal remnant)
    {
        var needed = roll.NeededWidth;
        if (roll.PieceCount == 0)
        {
            Add("pieces", NoPieces());
        }
        else if (roll.HasLanes)
        {
            LaneRules.Check(run, Add);
        }
        else if (needed > roll.Width)
        {
            Add("", DoesNotFit(needed, roll.Width));
        }
        else if (needed < roll.Width && !roll.IsStock && roll.Group is { Pad: false } group)
        {
            Add("width", Padded(roll.Width, group.Id, needed));
        }

        var intermediates = 0;
        for (var i = 0; i < roll.Pieces.Length; i++)
        {
            path.Add(i);
            Piece(roll, roll.Pieces[i]);
            path.RemoveAt(path.Count - 1);
            intermediates += roll.Pieces[i].Inside is null ? 0 : roll.Pieces[i].Count;
        }

        Limits(roll, intermediates, remnant);
    }

    private void Limits(ReadRoll roll, int intermediates, decimal remnant)
    {
        var rules = roll.Rules;
        var pieces = roll.PieceCount + (remnant > 0 ? 1 : 0);
        if (pieces > rules.MaxPieces)
        {
            Add("", TooManyPieces(pieces, rules.MaxPieces.Value, withRemnant: remnant > 0));
        }

        if (intermediates > rules.MaxIntermediates)
        {
            Add("", TooManyIntermediates(intermediates, rules.MaxIntermediates.Value));
        }

        if (roll.DistinctWidths > rules.MaxDistinctWidths)
        {
            Add("", TooManyWidths(roll.DistinctWidths, rules.MaxDistinctWidths.Value));
        }

        var trim = roll.Width - roll.PieceWidth - remnant;
        if (trim > rules.MaxTrim)
        {
            Add("", TooMuchTrim(trim, rules.MaxTrim.Value));
        }

        if (rules.MaxTrimShare is { } share && trim > share * roll.Width)
        {
            Add("", TooMuchTrimShare(trim, share, share * roll.Width));
        }
    }

    private void Piece(ReadRoll roll, ReadPiece piece)
    {
        if (statedParts && piece.Piece.Parts != piece.Parts)
        {
            Add("parts", WrongParts(piece.Piece.Parts, piece.Parts, roll.Rules.PartTogether));
        }

        if (piece.Parts > roll.Rules.MaxParts)
        {
            Add("", TooManyParts(piece.Parts, roll.Rules.MaxParts.Value));
        }

        if (piece.Order is { } order)
        {
            Strip(order, roll.Group?.Id);
            CoilWeight(order, piece);
        }
        else if (piece.Inside is { Group: { } group } inside)
        {
            if (group.Parent != roll.Group?.Id)
            {
                Add("group", GroupMisplaced(group.Id, Source(group.Parent), Source(roll.Group?.Id)));
            }

            if (BrokenLimit(piece.Width, group.MinWidth, group.MaxWidth) is { } limit)
            {
                Add("width", OutsideGroup(piece.Width, group.Id, limit));
            }

            Roll(inside, 0);
        }
    }

    private void Strip(Order order, string? cutFrom)
    {
        var home = order.Group is null ? null : totals.Job.Groups[totals.Index.Group(order.Group)];
        if (order.Group != cutFrom && !(home is { Optional: true } && home.Parent == cutFrom))
        {
            Add("order", OrderMisplaced(order.Id, Source(order.Group), Source(cutFrom)));
        }

        if (!Serves(run.Stock, order))
        {
            Add("order", WhyNotServed(run.Stock, order));
        }
    }

    // weight × width / stock width / parts >= least, multiplied out so that nothing is rounded.
    private void CoilWeight(Order order, ReadPiece strip)
    {
        if (order.MinCoilWeight is { } least && (run.Stock.Weight ?? 0) * strip.Width < least * strip.Parts * run.Stock.Width)
        {
            var weight = (strip.Weight ?? 0) / strip.Parts;
            Add("", LightCoil(order.Id, weight, least));
        }
    }

    private void Add(string field, Message cause) => faults.Add(cause.At(RunReader.Place(totals.List, run.Position, path, field)));
}
