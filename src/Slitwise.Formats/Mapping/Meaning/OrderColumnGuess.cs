namespace Slitwise.Formats;

/// <summary>Decides which columns of an order book give the amount to make, its limits, the order's name and its date.</summary>
internal sealed class OrderColumnGuess(Outline outline, ColumnMapping?[] ruled) : ColumnGuess(outline, SheetKind.Orders, ruled)
{
    private const double NearlyAll = 0.8;
    private const int LargestLineNumber = 9999;

    /// <summary>A limit within this share of the width is a limit of the width.</summary>
    private const decimal NearWidth = 0.05m;
    private const decimal NearThickness = 0.2m;

    private static readonly string[] Amounts = ["quantity", "weight", "length"];

    protected override void FindOwn()
    {
        FindAmounts();
        FindLimits();
        FindTolerances();
        FindId();
        TakeBest("due", clue => clue.Filled.Length > 0 && clue.Mostly(cell => LooseDate.IsDateLike(cell, clue.Words.Has(Term.Week))));
        TakeBest("priority", clue => clue.Filled.Length > 0 && clue.Filled.All(cell => cell.Text.All(char.IsAsciiDigit)));
        foreach (var clue in Free.Where(clue => clue.Sense?.Field is "priority" or "group" && clue.Named is null))
        {
            // Another language's word for a process as often names a sales group, so only a rule makes it the group.
            clue.Sense = null;
        }
    }

    private static bool NamesNoMeasure(ColumnClue clue) =>
        clue.Words.Unit is null && !clue.Words.Has(Term.Quantity, Term.Pieces, Term.Rolls, Term.Weight, Term.Length);

    /// <summary>Null for a bare quantity.</summary>
    private static OrderUnit? MeasureOf(ColumnClue clue) =>
        clue.Sense!.Field == "weight" ? OrderUnit.Weight
            : clue.Sense.Field == "length" ? OrderUnit.Length
            : clue.Words.Has(Term.Pieces, Term.Rolls) ? OrderUnit.Pieces
            : CountedIn.KindOf(clue.Words.Unit);

    private static bool AreBothQuantities(ColumnClue one, ColumnClue other) =>
        one.Sense!.Field == other.Sense!.Field && (MeasureOf(one) is null || MeasureOf(other) is null);

    private List<ColumnClue> AmountsAt(Stage stage) =>
        [.. Amounts.SelectMany(field => Candidates(field, clue => clue.HoldsNumbers)).Where(clue => clue.Sense!.Stage == stage)];

    private void FindAmounts()
    {
        var isRuled = Amounts.Any(field => Giving(field) is not null);
        var plain = AmountsAt(Stage.Plain);
        if (plain.Exists(clue => !clue.Words.Has(Term.Amount)))
        {
            plain.RemoveAll(clue => clue.Words.Has(Term.Amount));
        }

        // With no other width, a length beside a count is what is cut, as for bars and profiles.
        var open = isRuled ? [] : AmountsAt(Stage.Open).FindAll(clue => IsPartOfOrder(clue, plain));
        var hasCount = Giving("quantity") is not null || plain.Concat(open).Any(clue => clue.Sense!.Field == "quantity");
        if ((Giving("width") ?? Giving("size")) is null && hasCount && plain.Find(clue => clue.Sense!.Field == "length") is { } length)
        {
            Take(length, "width");
            plain.Remove(length);
        }

        var chosen = open.Count > 0 ? open : plain;
        foreach (var field in Amounts.Where(field => Giving(field) is null))
        {
            TakeFirst(chosen.FindAll(clue => clue.Sense!.Field == field), field);
        }

        if (Amounts.All(field => Giving(field) is null))
        {
            TakeFirst(Candidates("rollWeight", clue => clue.HoldsNumbers), "weight");
        }

        DropSpareAmounts();
        if (Amounts.Select(Giving).OfType<ColumnClue>().FirstOrDefault() is { } amount)
        {
            FindCompanions(amount, plain);
            FindUnit(amount);
        }
    }

    /// <summary>What is open cannot be more than what was ordered; a balance that is, is one of money.</summary>
    private static bool IsPartOfOrder(ColumnClue open, List<ColumnClue> ordered) =>
        !(NamesNoMeasure(open) || open.Words.Has(Term.Amount)) || ordered.Count == 0 || WholeOf(open, ordered) is not null;

    /// <summary>The amount ordered of which a column is the open or the delivered part.</summary>
    private static ColumnClue? WholeOf(ColumnClue part, List<ColumnClue> ordered)
    {
        const decimal MostOverdelivered = 1.5m;
        return ordered
            .Where(whole => NamesNoMeasure(part) || MeasureOf(whole) == MeasureOf(part) || AreBothQuantities(part, whole))
            .Where(whole => part.ShareOfRows(whole, (some, all) => some <= all * MostOverdelivered) >= NearlyAll)
            .OrderByDescending(whole => part.ShareOfRows(whole, (some, all) => some == all))
            .ThenBy(whole => whole.Index > part.Index)
            .ThenBy(whole => Math.Abs(whole.Index - part.Index))
            .FirstOrDefault();
    }

    private void DropSpareAmounts()
    {
        var mappings = Clues.Select(clue => clue.Mapping).ToArray();
        NamedColumns.DropSpareAmounts(Outline, mappings, column => Clues[column].IsRuled);
        Clues.ForEach(clue => clue.Mapping = mappings[clue.Index]);
    }

    /// <summary>Takes what was ordered beside what is open, and what was delivered beside what was ordered.</summary>
    private void FindCompanions(ColumnClue amount, List<ColumnClue> plain)
    {
        if (amount.IsRuled)
        {
            return;
        }

        var delivered = AmountsAt(Stage.Gone);
        var whole = amount.Sense!.Stage == Stage.Open ? WholeOf(amount, plain) : amount;
        if (whole is not null && whole != amount && Giving("ordered") is null)
        {
            Take(whole, "ordered");
            if (amount.Words.Unit is null && (NamesNoMeasure(amount) || whole.Sense!.Field == amount.Sense.Field))
            {
                Take(amount, whole.Sense!.Field, whole.Words.Unit);
            }
        }

        if (whole is not null && Giving("shipped") is null && delivered.Find(part => WholeOf(part, [whole]) is not null) is { } shipped)
        {
            Take(shipped, "shipped");
        }
    }

    private void FindUnit(ColumnClue amount)
    {
        if (Giving("unit") is not null || UnitColumnOf(amount) is not { } units)
        {
            return;
        }

        var hasOwnUnit = amount.Mapping!.Unit is not (null or "-") || amount.Words.Unit is not null;
        var fits = amount.Mapping.Field == "quantity"
            ? !amount.Words.Has(Term.Pieces, Term.Rolls)
            : units.AllUnitsAre(ImportFields.Find(SheetKind.Orders, amount.Mapping.Field)!.Takes);
        if (units.Named is not null || (fits && !hasOwnUnit))
        {
            Take(units, "unit");
        }
    }

    private void FindLimits()
    {
        var amount = Amounts.Select(Giving).OfType<ColumnClue>().FirstOrDefault();
        foreach (var field in (ReadOnlySpan<string>)["min", "max"])
        {
            bool Bounds(ColumnClue clue) => amount is not null && clue.ShareOfRows(
                Giving("ordered") ?? amount,
                (limit, ordered) => field == "min"
                    ? limit <= ordered && 2 * limit >= ordered
                    : limit >= ordered && limit <= 2 * ordered) == 1;
            bool Hugs(ColumnClue clue, ColumnClue? measure, decimal share) => measure is not null && !Bounds(clue)
                && clue.ShareOfRows(measure, (limit, value) => Math.Abs(limit - value) <= share * value) >= NearlyAll;

            // "Max weight" may as well be that of one coil, so its numbers must show that it is the order's.
            var candidates = Candidates(field, clue => clue.HoldsNumbers && (clue.Sense!.Strength > HeaderSense.Weak || Bounds(clue)));
            var thickness = Clues.Find(clue => clue.Sense?.Field == "thickness");
            candidates.RemoveAll(clue => Hugs(clue, Giving("width"), NearWidth) || Hugs(clue, thickness, NearThickness));
            if (Giving(field) is null)
            {
                TakeFirst(candidates, field);
            }
        }
    }

    private void FindTolerances()
    {
        string[] fields = ["tolerance", "under", "over"];
        var ofSize = Free.Where(clue => fields.Contains(clue.Sense?.Field) && IsToleranceOfSize(clue)).ToList();
        ofSize.ForEach(clue => clue.Sense = null);
        foreach (var field in fields)
        {
            TakeBest(field, clue => clue.Filled.Length > 0 && clue.Mostly(cell => cell.Text.Any(char.IsAsciiDigit)));
        }
    }

    /// <summary>A tolerance in millimetres, or a signed one of less than 1 that follows the width or the thickness.</summary>
    private bool IsToleranceOfSize(ColumnClue clue)
    {
        if (clue.Filled.Length == 0 || clue.Words.IsIn(Dimension.Share) || clue.Words.Has(Term.Quantity, Term.Weight, Term.Delivery)
            || clue.Filled.Any(cell => cell.Text.Contains('%', StringComparison.Ordinal)))
        {
            return false;
        }

        var sides = clue.Filled.SelectMany(cell => ToleranceText.Sides(cell.Text)).ToList();
        var isSigned = clue.Sense!.Field != "tolerance" || clue.Filled.Any(cell => cell.Text.AsSpan().ContainsAny("+-±"));
        return sides.Exists(side => side.Unit?.Dimension == Dimension.Distance)
            || (isSigned && Outline.FollowsSize(clue.Index) && sides.TrueForAll(side => side.Nearest(DecimalMark.Point) < 1));
    }

    private void FindId()
    {
        if (Giving("id") is not null)
        {
            return;
        }

        static bool HoldsNames(ColumnClue clue) => clue.Filled.Length > 0 && clue.Mostly(cell => cell.Type != CellType.Date);
        static bool HoldsLineNumbers(ColumnClue clue) => clue.Filled.Length > 0 && clue.Mostly(cell =>
            cell.Text.All(char.IsAsciiDigit) && NumberText.Parse(cell)?.WithPoint <= LargestLineNumber);
        var lines = Candidates(HeaderSense.LineNumber, HoldsNames);
        var order = Candidates("id", HoldsNames).FirstOrDefault();
        if (order is not null
            && order.Words.Has(Term.Order, Term.Number)
            && (order.Sense!.Strength > HeaderSense.Weak || order.Index < lines.FirstOrDefault()?.Index)
            && lines.Find(HoldsLineNumbers) is { } line)
        {
            Take(line, "id");
        }

        if ((order ?? lines.Find(clue => clue.Named is not null || clue.IsDistinct)) is { } id)
        {
            Take(id, "id");
        }
    }
}
