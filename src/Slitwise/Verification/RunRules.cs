using static Slitwise.Verification.Numbers;

namespace Slitwise.Verification;

/// <summary>The rules that each run must keep on its own.</summary>
internal sealed class RunRules
{
    private readonly List<int> path = [];
    private readonly Tally tally;
    private readonly List<Fault> faults;
    private readonly ReadRun run;
    private readonly bool statedParts;

    private RunRules(Tally tally, List<Fault> faults, ReadRun run, bool statedParts) =>
        (this.tally, this.faults, this.run, this.statedParts) = (tally, faults, run, statedParts);

    /// <summary>With <paramref name="statedParts"/>, each piece must also state the parts that it needs, and each run its sets.</summary>
    public static void Check(Tally tally, List<Fault> faults, bool statedParts = true)
    {
        foreach (var run in tally.Runs)
        {
            new RunRules(tally, faults, run, statedParts).Check();
        }
    }

    /// <summary>Whether the stock is of a material, grade, kind and length that the order may come from, whatever their groups.</summary>
    public static bool Serves(Stock stock, Order order)
    {
        if (stock.Material != order.Material || !HasGrade(stock, order))
        {
            return false;
        }

        return order.RollLength is { } length ? RollLengthRules.RollsFrom(stock, length) > 0 : !(stock.Divisible && order.Unit == OrderUnit.Pieces);
    }

    public static bool HasGrade(Stock stock, Order order) => order.Grades.Count == 0 || (stock.Grade is { } grade && order.Grades.Contains(grade));

    private static string Quoted(string kind, string? name) => name is null ? $"no {kind}" : $"{kind} \"{name}\"";

    private static string Source(string? group) => group is null ? "the stock roll" : $"an intermediate of \"{group}\"";

    private void Check()
    {
        if (!run.Stock.Divisible && !decimal.IsInteger(run.Run.Count))
        {
            Add("count", $"{Exact(run.Run.Count)} is not a whole number, and stock \"{run.Stock.Id}\" is not divisible");
        }

        if (run.Stock.Hold)
        {
            Add("stock", $"stock \"{run.Stock.Id}\" is on hold");
        }

        if (run.Roll.Rules is Slitter slitter)
        {
            WidthLimits("slitter", $"stock \"{run.Stock.Id}\"", run.Stock.Width, $"slitter \"{slitter.Id}\"", slitter.MinWidth, slitter.MaxWidth);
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
        if (tally.Job.Remnants is not { } rule)
        {
            Add("remnant", "the job keeps no remnants");
        }
        else if (run.Roll.HasLanes)
        {
            Add("remnant", $"stock \"{run.Stock.Id}\" has defects, so it keeps no remnant");
        }
        else if (remnant != rest)
        {
            Add("remnant", $"is {Exact(remnant)}, but the pieces, kerfs and edge trim leave {Exact(Math.Max(0, rest))}");
        }
        else if (remnant < rule.MinWidth)
        {
            Add("remnant", $"{Exact(remnant)} is narrower than the {Exact(rule.MinWidth)} from which a rest is kept");
        }
    }

    private void Roll(ReadRoll roll, decimal remnant)
    {
        var (rules, needed) = (roll.Rules, roll.NeededWidth);
        if (roll.PieceCount == 0)
        {
            Add("pieces", "a roll must hold at least one piece");
        }
        else if (roll.HasLanes)
        {
            LaneRules.Check(run, Add);
        }
        else if (needed > roll.Width)
        {
            Add("", $"the pieces, kerfs and edge trim need {Exact(needed)}, but the roll is {Exact(roll.Width)} wide");
        }
        else if (needed < roll.Width && !roll.IsStock && roll.Group is { Pad: false } group)
        {
            Add("width", $"is {Exact(roll.Width)}, but group \"{group.Id}\" allows no padding and the content needs {Exact(needed)}");
        }

        var intermediates = 0;
        for (var i = 0; i < roll.Pieces.Length; i++)
        {
            path.Add(i);
            Piece(roll, roll.Pieces[i]);
            path.RemoveAt(path.Count - 1);
            intermediates += roll.Pieces[i].Inside is null ? 0 : roll.Pieces[i].Count;
        }

        AtMost(roll.PieceCount + (remnant > 0 ? 1 : 0), remnant > 0 ? "pieces with the remnant" : "pieces", rules.MaxPieces, "maxPieces");
        AtMost(intermediates, "intermediates", rules.MaxIntermediates, "maxIntermediates");
        AtMost(roll.DistinctWidths, "different widths", rules.MaxDistinctWidths, "maxDistinctWidths");
        var trim = roll.Width - roll.PieceWidth - remnant;
        AtMost(trim, "of trim", rules.MaxTrim, "maxTrim");
        if (rules.MaxTrimShare is { } share && trim > share * roll.Width)
        {
            Add("", $"has {Exact(trim)} of trim, and a maxTrimShare of {Exact(share)} allows {Amount(share * roll.Width)}");
        }
    }

    private void Piece(ReadRoll roll, ReadPiece piece)
    {
        if (statedParts && piece.Piece.Parts != piece.Parts)
        {
            Add("parts", roll.Rules.PartTogether
                ? $"is {Exact(piece.Piece.Parts)}, but this cut parts all its pieces together, into {piece.Parts}"
                : $"is {Exact(piece.Piece.Parts)}, but the piece's weight calls for {piece.Parts}");
        }

        AtMost(piece.Parts, "parts to keep within its weight limit", roll.Rules.MaxParts, "maxParts");
        if (piece.Order is { } order)
        {
            Strip(order, roll.Group?.Id);
            CoilWeight(order, piece);
        }
        else if (piece.Inside is { Group: { } group } inside)
        {
            if (group.Parent != roll.Group?.Id)
            {
                Add("group", $"group \"{group.Id}\" is cut from {Source(group.Parent)}, not from {Source(roll.Group?.Id)}");
            }

            WidthLimits("width", "the intermediate", piece.Width, $"group \"{group.Id}\"", group.MinWidth, group.MaxWidth);
            Roll(inside, 0);
        }
    }

    private void Strip(Order order, string? cutFrom)
    {
        var home = order.Group is null ? null : tally.Job.Groups[tally.Index.Group(order.Group)];
        if (order.Group != cutFrom && !(home is { Optional: true } && home.Parent == cutFrom))
        {
            Add("order", $"order \"{order.Id}\" is cut from {Source(order.Group)}, not from {Source(cutFrom)}");
        }

        var stock = run.Stock;
        if (!Serves(stock, order))
        {
            Add("order", $"order \"{order.Id}\" " + (
                stock.Material != order.Material ? $"is of {Quoted("material", order.Material)}, but stock \"{stock.Id}\" of {Quoted("material", stock.Material)}"
                : !HasGrade(stock, order) ? $"needs grade {string.Join(" or ", order.Grades)}, but stock \"{stock.Id}\" has {Quoted("grade", stock.Grade)}"
                : order.RollLength is { } length ? $"is for rolls of {Exact(length)}, but stock \"{stock.Id}\" is only {Exact(stock.Length ?? 0)} long"
                : $"is in pieces, which divisible stock \"{stock.Id}\" cannot serve"));
        }
    }

    // weight × width / stock width / parts >= least, multiplied out so that nothing is rounded.
    private void CoilWeight(Order order, ReadPiece strip)
    {
        if (order.MinCoilWeight is { } least && (run.Stock.Weight ?? 0) * strip.Width < least * strip.Parts * run.Stock.Width)
        {
            var weight = (strip.Weight ?? 0) / strip.Parts;
            Add("", $"a coil of order \"{order.Id}\" weighs {Amount(weight)}, under its minCoilWeight of {Amount(least)}");
        }
    }

    private void WidthLimits(string field, string what, decimal width, string owner, decimal least, decimal? most)
    {
        if (width < least)
        {
            Add(field, $"{what} is {Exact(width)} wide, and {owner} takes at least {Exact(least)}");
        }
        else if (width > most)
        {
            Add(field, $"{what} is {Exact(width)} wide, and {owner} takes at most {Exact(most.Value)}");
        }
    }

    private void AtMost(decimal amount, string what, decimal? most, string rule)
    {
        if (amount > most)
        {
            Add("", $"has {Exact(amount)} {what}, and {rule} is {Exact(most.Value)}");
        }
    }

    private void Add(string field, string cause) => faults.Add(new Fault(RunReader.Place(tally.List, run.Position, path, field), cause));
}
