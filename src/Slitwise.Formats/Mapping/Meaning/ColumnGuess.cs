namespace Slitwise.Formats;

/// <summary>
/// Decides what the columns of orders or stock give. A header's words propose a meaning, the cells must bear it out, and the
/// neighbours decide between rivals. This class holds the steps that both lists share.
/// </summary>
internal abstract class ColumnGuess(Outline outline, SheetKind kind, ColumnMapping?[] ruled)
{
    /// <summary>The fields whose usual names can mean something else among other columns.</summary>
    private static readonly HashSet<string> Contextual =
    [
        "id", "width", "quantity", "unit", "weight", "length", "min", "max", "tolerance", "under", "over", "available", "thickness",
        "material", "grade", "grades", "due",
    ];

    /// <summary>In inches and in millimetres.</summary>
    private static readonly decimal[] UsualCores =
        [3, 6, 12, 16, 20, 24, 70, 76, 76.2m, 150, 152, 152.4m, 400, 406, 500, 508, 600, 610, 762];

    protected Outline Outline => outline;

    protected List<ColumnClue> Clues { get; } = [.. ruled.Select((mapping, index) =>
        new ColumnClue(outline, index, kind) { Mapping = mapping, IsRuled = mapping is not null })];

    /// <summary>What each column gives; null for the user's own.</summary>
    public ColumnMapping?[] Guess()
    {
        foreach (var clue in Free.Where(clue => clue.Named is not null))
        {
            // A usual name keeps its field unless its words say the same thing more exactly.
            if (!Contextual.Contains(clue.Named!) || clue.Sense is null || !Refines(clue.Sense.Field, clue.Named!))
            {
                clue.Sense = new(clue.Named!, clue.Named == "id" ? HeaderSense.Weak : HeaderSense.Strong);
            }
        }

        FindCores();
        FindWidth();
        FindOwn();
        FindMaterial();
        FindUnitsOfMeasures();
        foreach (var field in Free.Select(clue => clue.Sense?.Field).OfType<string>().Distinct().ToList())
        {
            if (!Contextual.Contains(field) && ImportFields.Find(kind, field) is { } known && IsPlain(known))
            {
                TakeBest(field, clue => !known.IsNumeric || clue.HoldsNumbers);
            }
        }

        return [.. Clues.Select(clue => clue.Mapping)];
    }

    protected IEnumerable<ColumnClue> Free => Clues.Where(clue => clue.Mapping is null);

    /// <summary>Finds the columns that only this kind of list has.</summary>
    protected abstract void FindOwn();

    protected ColumnClue? Giving(string field) => Clues.Find(clue => clue.Mapping?.Field == field);

    /// <summary>The free columns that could give a field, the most telling first.</summary>
    protected List<ColumnClue> Candidates(string field, Func<ColumnClue, bool> cellsFit) =>
    [
        .. Free.Where(clue => clue.Sense?.Field == field && (clue.Named is not null || (clue.Sense.Strength > 0 && cellsFit(clue))))
            .OrderByDescending(clue => clue.Sense!.Strength)
            .ThenBy(clue => clue.Rank),
    ];

    protected ColumnClue? TakeBest(string field, Func<ColumnClue, bool> cellsFit) =>
        Giving(field) is null ? TakeFirst(Candidates(field, cellsFit), field) : null;

    /// <summary>Equally telling columns all get the field, so that the import asks which is meant.</summary>
    protected ColumnClue? TakeFirst(List<ColumnClue> candidates, string field)
    {
        if (candidates is not [var best, ..])
        {
            return null;
        }

        var isMeasure = ImportFields.Find(kind, field)!.IsNumeric && !ImportFields.IsSheetOnly(kind, field);
        foreach (var clue in candidates.Where(clue => clue == best || IsRival(clue, best, isMeasure)))
        {
            Take(clue, field);
        }

        return best;
    }

    protected void Take(ColumnClue clue, string field, Unit? unit = null)
    {
        var isMeasure = ImportFields.Find(kind, field)!.IsNumeric && !ImportFields.IsSheetOnly(kind, field);
        clue.Mapping = new(field, unit?.Name ?? (isMeasure ? clue.Words.StrangeUnit : null));
    }

    /// <summary>The column of units that belongs to an amount: the nearest to its right, or else the most telling.</summary>
    protected ColumnClue? UnitColumnOf(ColumnClue amount)
    {
        static bool Counts(Cell cell) => CountedIn.Parse(cell.Text) is not null;
        var columns = Free.Where(clue => clue.Filled.Length > 0 && clue.Sense switch
        {
            { Field: "unit" } => !clue.AllUnitsAre(IsUnitOfWidth) && !clue.HoldsNumbers && (clue.Named is not null || IsCodes(clue)),
            null => !clue.Words.SaysAnything && clue.HoldsUnits && clue.Filled.All(Counts),
            _ => false,
        }).ToList();
        return columns.Find(clue => clue.Index == amount.Index + 1)
            ?? columns.Where(clue => !IsUnitOfNeighbour(clue, amount) && (clue.Sense is not null || IsPlainlyUnits(clue)))
                .OrderByDescending(clue => clue.Sense?.Strength ?? 0)
                .ThenBy(clue => clue.Index < amount.Index)
                .FirstOrDefault();
    }

    private static bool IsCodes(ColumnClue clue) =>
        clue.HoldsUnits || (clue.Words.Unknown == 0 && clue.Mostly(cell => cell.Text.Length <= 4));

    /// <summary>Under an unknown header and away from the amount, "M" or "TO" could be anything, but "KG" could not.</summary>
    private static bool IsPlainlyUnits(ColumnClue clue) =>
        clue.Filled.Any(cell => Unit.InHeader(cell.Text) is not null && cell.Text.Length > 1);

    private static bool IsUnitOfWidth(Unit unit) => unit.Dimension == Dimension.Distance && unit.Size <= Unit.Inch.Size;

    private static bool IsRival(ColumnClue clue, ColumnClue best, bool isMeasure) =>
        clue.Sense!.Strength == best.Sense!.Strength && clue.Rank == best.Rank
        && (clue.Named is not null || (isMeasure && !clue.Cells.SequenceEqual(best.Cells)));

    private static bool Refines(string sense, string named) =>
        sense == named || (named, sense) is ("id", HeaderSense.LineNumber or "available") or ("weight", "totalWeight");

    /// <summary>Whether a field needs nothing but its header and cells of the right sort.</summary>
    private static bool IsPlain(Field field) =>
        field.Name is not ("size" or "totalWeight" or "reserved" or "shipped" or "ordered")
            && !field.Name.EndsWith("Unit", StringComparison.Ordinal);

    /// <summary>In "Qty, Net weight, Unit", where the unit is always kg, it is the weight's.</summary>
    private bool IsUnitOfNeighbour(ColumnClue units, ColumnClue amount) =>
        units.Index > 0 && Clues[units.Index - 1] is var before && before != amount
        && ((before.Words.Has(Term.Price) && units.Named is null)
            || (before.Sense?.Field == "weight" && before.Words.Unit is null && units.AllUnitsAre(unit => unit.Dimension == Dimension.Mass)
                && amount.Sense?.Field is "quantity" or "available"
                && amount.ShareOfRows(before, (count, weight) => count * 20 < weight) == 1));

    /// <summary>Beside an outer diameter, or with the few sizes that cores have, "ID" is the inner diameter.</summary>
    private void FindCores()
    {
        var hasOuter = Clues.Exists(clue => clue.Words.Has(Term.Diameter) && !clue.Words.Has(Term.Inner, Term.Core));
        foreach (var clue in Free.Where(clue => clue.HoldsNumbers))
        {
            var key = Words.Key(clue.Header);
            var saysId = key is "id" or "coilid" or "rollid" or "di"
                || (key.StartsWith("id", StringComparison.Ordinal) && clue.Words.Unit is not null);
            var hasOtherId = Clues.Exists(other => other != clue && (other.Mapping?.Field ?? other.Sense?.Field) == "id");
            var holdsCores = clue.Numbers.OfType<NumberText>().All(number => UsualCores.Contains(number.Nearest(DecimalMark.Point)));
            var isCore = clue.Words.IsIn(Dimension.Distance) || holdsCores
                ? hasOuter || hasOtherId
                : hasOuter && hasOtherId && key.Length == 2;
            if (saysId && isCore)
            {
                clue.Sense = new("coreDiameter", HeaderSense.Strong);
            }
        }
    }

    private void FindWidth()
    {
        static bool HoldsSizes(ColumnClue clue) => clue.Filled.Length > 0 && clue.Mostly(cell => SizeText.Parse(cell.Text) is not null);
        TakeBest("width", clue => clue.HoldsNumbers || HoldsSizes(clue) || clue.Filled.Length == 0);
        if (Giving("size") is null && Candidates("width", HoldsSizes).Find(HoldsSizes) is { } size)
        {
            Take(size, "size");
        }
    }

    private void FindMaterial()
    {
        TakeBest("thickness", clue => clue.HoldsNumbers);
        TakeBest(kind == SheetKind.Orders ? "grades" : "grade", clue => clue.Filled.Length > 0 && clue.Words.Unknown == 0);
        if (Giving("material") is not null)
        {
            return;
        }

        if (Candidates("material", clue => clue.Filled.Length > 0 && clue.Words.Unknown == 0) is [var material, ..])
        {
            Take(material, "material");
        }

        static bool Describes(ColumnClue clue) => clue.Filled.Length > 0 && clue.Words.Unknown == 0 && !clue.Words.Has(Term.Customer);
        Candidates(HeaderSense.MaterialProperty, Describes).ForEach(clue => Take(clue, "material"));
    }

    /// <summary>Takes the columns that hold the unit of a width, a thickness, a weight or a length.</summary>
    private void FindUnitsOfMeasures()
    {
        foreach (var measure in (ReadOnlySpan<string>)["width", "thickness", "weight", "length"])
        {
            var field = measure + "Unit";
            var fits = ImportFields.Find(kind, measure)!.Takes;
            if (Giving(measure) is not { } column || Giving(field) is not null)
            {
                continue;
            }

            bool IsBeside(ColumnClue clue) => clue.Index == column.Index + 1 && (clue.Sense?.Field == "unit" || !clue.Words.SaysAnything);
            bool IsForWidths(ColumnClue clue) => measure == "width" && clue.Sense?.Field == "unit" && clue.AllUnitsAre(IsUnitOfWidth);
            var units = Free.FirstOrDefault(
                clue => (clue.Sense?.Field == field || IsBeside(clue) || IsForWidths(clue)) && clue.AllUnitsAre(fits));
            if (units is not null && (measure != "width" || units.Sense?.Field == field || units.AllUnitsAre(IsUnitOfWidth)))
            {
                Take(units, field);
            }
        }
    }
}
