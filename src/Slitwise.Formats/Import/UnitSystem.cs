namespace Slitwise.Formats;

/// <summary>The units that a job ends up in: those that it declares, or else those that its sheets use.</summary>
internal sealed class UnitSystem(Units names)
{
    public Units Names => names;

    public static UnitSystem Choose(List<Table> tables, Units declared) => new(new()
    {
        Width = Choose(tables, FieldType.Width, declared.Width, Unit.Millimetre),
        Weight = Choose(tables, FieldType.Weight, declared.Weight, Unit.Kilogram),
        Length = Choose(tables, FieldType.Length, declared.Length, Unit.Metre),
    });

    /// <summary>"width", "weight" or "length".</summary>
    public static string Word(FieldType type) => type.ToString().ToLowerInvariant();

    public string? NameOf(FieldType type) =>
        type switch { FieldType.Weight => names.Weight, FieldType.Length => names.Length, _ => names.Width };

    /// <summary>Null if the job names no unit for this, or one that is not known.</summary>
    public Unit? UnitOf(FieldType type) => Unit.Find(NameOf(type)) is { } unit
        && unit.Dimension == (type == FieldType.Weight ? Dimension.Mass : Dimension.Distance) ? unit : null;

    /// <summary>The measure in the job's unit of width, weight or length; or why it cannot be had.</summary>
    public (decimal Value, Message? Obstacle) Convert(Measure measure, FieldType type)
    {
        var name = NameOf(type);
        var from = measure.Unit;
        var to = Unit.Find(name);
        if (from is null || name is null || from == to)
        {
            return (measure.Value, null);
        }

        var mixesTons = (from == Unit.Ton && to == Unit.Pound) || (from == Unit.Pound && to == Unit.Ton);
        return to?.Dimension != from.Dimension ? (0, ImportMessages.CannotConvert(from.Name, Words.Quote(name)))
            : mixesTons ? (0, ImportMessages.TonsAndPounds())
            : (measure.In(to), null);
    }

    private static string? Choose(List<Table> tables, FieldType type, string? declared, Unit common)
    {
        var setting = tables.Where(table => table.Kind == SheetKind.Settings)
            .Select(table => (Table: table, Column: table.Find(Word(type) + "Unit")))
            .LastOrDefault(each => each.Column?.Values is [string, ..]);
        if (setting.Column?.Values[0] is string named)
        {
            if (declared is not null && declared != named && (Unit.Find(named) is not { } unit || unit != Unit.Find(declared)))
            {
                setting.Table.Fault(0, setting.Column, ImportMessages.OtherUnitDeclared(Words.Quote(named), Words.Quote(declared)));
            }

            return declared ?? named;
        }

        if (declared is not null)
        {
            return declared;
        }

        var uses = tables.SelectMany(table => Uses(table, type)).Distinct().ToList();
        var stated = uses.Select(use => use.Unit).OfType<Unit>().Distinct().ToList();
        foreach (var (table, column, _) in uses.Where(use => use.Unit is null && stated.Count > 0))
        {
            if (stated.Count == 1)
            {
                table.Note(null, column, ImportMessages.ColumnTakesUnit(stated[0].Name, Word(type)));
            }
            else
            {
                var answers = stated.Select(
                    unit => new ImportAnswer(QuestionMessages.TheyAreIn(unit.Name), $"--{Word(type)}-unit {unit.Name}"));
                table.Ask(
                    null, column, QuestionMessages.NoUnit(Message.And(stated.Select(unit => Message.Verbatim(unit.Name)))), [.. answers]);
            }
        }

        // Hundredweights and short tons are ways to count pounds.
        var inPounds = type == FieldType.Weight
            && stated.TrueForAll(unit => unit.IsImperial)
            && uses.TrueForAll(use => use.Unit is not null);
        return stated.Count == 0 ? null : inPounds ? Unit.Pound.Name : stated.Count == 1 ? stated[0].Name : common.Name;
    }

    /// <summary>The unit of each measure of a type in a table; null for a bare number.</summary>
    private static IEnumerable<(Table Table, Column Column, Unit? Unit)> Uses(Table table, FieldType type)
    {
        var counted = table.Kind == SheetKind.Orders ? table.Find("unit") : null;
        var kind = type switch { FieldType.Weight => OrderUnit.Weight, FieldType.Length => OrderUnit.Length, _ => (OrderUnit?)null };
        var columns = table.Columns.Where(column => column.Field is { } field && !ImportFields.IsSheetOnly(table.Kind, field.Name)
            && (field.Type == type || (field.Name == "quantity" && kind is not null)));
        foreach (var column in columns)
        {
            var mayBeCounted = column.Field!.Name is "quantity" or "weight" or "length";
            foreach (var row in table.KeptRows)
            {
                var said = mayBeCounted && counted?.Values[row] is CountedIn each && each.Kind == kind ? each : null;
                if (column.Values[row] is Measure { Value: not 0 } measure
                    && (column.Field.Type == type || (CountedIn.KindOf(measure.Unit) ?? said?.Kind) == kind))
                {
                    var unit = measure.Unit ?? said?.Unit;
                    yield return (table, column, unit?.Dimension == Dimension.Area ? (unit.Name == "m²" ? Unit.Metre : Unit.Foot) : unit);
                }
            }
        }
    }
}
