namespace Slitwise.Formats;

/// <summary>The units that a job ends up in: those that it declares, or else those that its sheets use.</summary>
internal sealed class UnitSystem(Units names)
{
    public Units Names => names;

    public static UnitSystem Choose(List<Table> tables, Units declared) => new(new()
    {
        Width = Choose(tables, FieldType.Width, "width", declared.Width, Unit.Millimetre),
        Weight = Choose(tables, FieldType.Weight, "weight", declared.Weight, Unit.Kilogram),
        Length = Choose(tables, FieldType.Length, "length", declared.Length, Unit.Metre),
    });

    /// <summary>The measure in the job's unit of width, weight or length; or why it cannot be had.</summary>
    public (decimal Value, string? Obstacle) Convert(Measure measure, FieldType type)
    {
        var name = type switch { FieldType.Weight => names.Weight, FieldType.Length => names.Length, _ => names.Width };
        var (from, to) = (measure.Unit, Unit.Find(name));
        if (from is null || name is null || from == to)
        {
            return (measure.Value, null);
        }

        return to?.Dimension != from.Dimension ? (0, $"is in {from.Name}, which cannot be converted to the job's unit {Words.Quote(name)}")
            : (from, to) == (Unit.Ton, Unit.Pound) || (from, to) == (Unit.Pound, Unit.Ton) ? (0, "mixes tons and pounds, and a ton could be 1,000 kg or 2,000 lb; write t, or use one unit")
            : (NumberText.Trim(decimal.Round(measure.Value * from.Size / to.Size, 10)), null);
    }

    private static string? Choose(List<Table> tables, FieldType type, string what, string? declared, Unit common)
    {
        var setting = tables.Where(table => table.Kind == SheetKind.Settings)
            .Select(table => (Table: table, Column: table.Find(what + "Unit")))
            .LastOrDefault(each => each.Column?.Values is [string, ..]);
        if (setting.Column?.Values[0] is string named)
        {
            if (declared is not null && declared != named && (Unit.Find(named) is not { } unit || unit != Unit.Find(declared)))
            {
                setting.Table.Fault(0, setting.Column, $"is {Words.Quote(named)}, but the job that is added to is in {Words.Quote(declared)}");
            }

            return declared ?? named;
        }

        if (declared is not null)
        {
            return declared;
        }

        var uses = tables.SelectMany(table => Uses(table, type)).Distinct().ToList();
        var stated = uses.Select(use => use.Unit).OfType<Unit>().Distinct().ToList();
        var bare = uses.Where(use => use.Unit is null && stated.Count > 0).ToList();
        foreach (var (table, column, _) in bare)
        {
            if (stated.Count > 1)
            {
                table.Fault(null, column, $"has no unit, while other {what}s are in {string.Join(" and ", stated.Select(unit => unit.Name))}; name it in the header or with --{what}-unit");
            }
            else
            {
                table.Note(null, column, $"names no unit, and takes \"{stated[0].Name}\" from the other {what}s; --{what}-unit overrules that");
            }
        }

        return stated.Count switch { 0 => null, 1 => stated[0].Name, _ => common.Name };
    }

    /// <summary>The unit of each measure of a type in a table; null for a bare number.</summary>
    private static IEnumerable<(Table Table, Column Column, Unit? Unit)> Uses(Table table, FieldType type)
    {
        var counted = table.Kind == SheetKind.Orders ? table.Find("unit") : null;
        var kind = type switch { FieldType.Weight => OrderUnit.Weight, FieldType.Length => OrderUnit.Length, _ => (OrderUnit?)null };
        foreach (var column in table.Columns.Where(column => column.Field?.Type == type || (column.Field?.Name == "quantity" && kind is not null)))
        {
            var mayBeCounted = column.Field!.Name is "quantity" or "weight" or "length";
            for (var row = 0; row < column.Values.Length; row++)
            {
                var said = mayBeCounted && counted?.Values[row] is CountedIn each && each.Kind == kind ? each : null;
                if (column.Values[row] is Measure { Value: not 0 } measure && (column.Field.Type == type || (CountedIn.KindOf(measure.Unit) ?? said?.Kind) == kind))
                {
                    yield return (table, column, measure.Unit ?? said?.Unit);
                }
            }
        }
    }
}
