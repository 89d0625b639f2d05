namespace Slitwise.Formats;

/// <summary>Makes an order of a row: works out what its quantity counts, and the least and most to make.</summary>
internal static class OrderRow
{
    private const decimal NarrowestInMetres = 0.00001m;

    private static readonly string[] AmountFields = ["quantity", "weight", "length"];

    public static Order Read(Entry entry, string defaultId, Spellings spellings)
    {
        var source = Source(entry);
        var (kind, unit) = Counted(entry, source);
        var quantity = entry[source] is Measure stated ? Convert(entry, source, stated with { Unit = unit }, kind) : null;
        if (quantity is null)
        {
            entry.Fault(source, ImportMessages.Empty());
        }

        if (quantity is null || entry.Table.IsExcused(entry.Row, "unit"))
        {
            Array.ForEach(["quantity", "min", "max"], field => entry.Table.Excuse(entry.Row, field));
        }

        if (entry.Table.IsExcused(entry.Row, "max") || entry.Table.IsExcused(entry.Row, "tolerance"))
        {
            // These would be blamed for the max that could not be read.
            Array.ForEach(["min", "fillerValue"], field => entry.Table.Excuse(entry.Row, field));
        }

        var ordered = quantity ?? 0;
        var allowance = entry["tolerance"] as Allowance;
        var under = (entry["under"] as Allowance)?.Under ?? allowance?.Under;
        var over = (entry["over"] as Allowance)?.Over ?? allowance?.Over;
        if (under > 1 || over > 100)
        {
            entry.Fault(entry["tolerance"] is not null ? "tolerance" : under > 1 ? "under" : "over", ImportMessages.ToleranceTooLarge());
            under = null;
            over = null;
        }

        // A share of a count of pieces is rounded into the window.
        decimal? Share(decimal? share, bool least) => share is not { } part ? null
            : kind != OrderUnit.Pieces ? NumberText.Trim(ordered * part)
                : least ? decimal.Ceiling(ordered * part)
                : decimal.Floor(ordered * part);

        decimal? Limit(string field, decimal? byTolerance) => entry[field] switch
        {
            Measure { Unit.Dimension: Dimension.Share, Value: < 1e6m and >= 0 } share =>
                Share(share.Value * share.Unit.Size, field == "min"),
            Measure measure => Convert(entry, field, measure with { Unit = measure.Unit ?? unit }, kind),
            null => Share(byTolerance, field == "min"),
            _ => null,
        };

        var order = new Order
        {
            Id = entry.Id() ?? defaultId,
            Width = entry.Required("width"),
            Quantity = ordered,
            Unit = kind,
            Min = Limit("min", 1 - under),
            Max = Limit("max", 1 + over),
            AnySurplus = entry.IsUnlimited("max"),
            Group = spellings.Group(entry.Text("group")),
            Material = spellings.Material(entry.Material()),
            Grades = entry["grades"] is string[] grades ? Array.ConvertAll(grades, grade => spellings.Grade(grade)) : [],
            Extra = entry.Extra(),
        };
        return entry.Fill(order, OrderFields.Order, "id", "width", "quantity", "unit", "min", "max", "group", "material", "grades");
    }

    /// <summary>The field that gives the amount ordered.</summary>
    private static string Source(Entry entry)
    {
        var filled = Array.FindAll(AmountFields, field => entry[field] is not null || entry.Table.IsExcused(entry.Row, field));
        if (filled.Length > 1)
        {
            entry.Fault(filled[1], ImportMessages.TwoAmounts(entry.NameOf(filled[0])));
        }

        return filled.FirstOrDefault() ?? Array.Find(AmountFields, field => entry.Table.Find(field) is not null) ?? "quantity";
    }

    private static (OrderUnit Kind, Unit? Unit) Counted(Entry entry, string source)
    {
        var unit = (entry[source] as Measure)?.Unit;
        var kind = source switch { "weight" => OrderUnit.Weight, "length" => OrderUnit.Length, _ => CountedIn.KindOf(unit) };
        var said = entry["unit"] as CountedIn;
        if (said is not null && ((kind ?? said.Kind) != said.Kind || (unit ?? said.Unit) != (said.Unit ?? unit)))
        {
            var amount = entry.NameOf(source);
            entry.Fault("unit", unit is null ? ImportMessages.KindDisagrees(amount) : ImportMessages.UnitDisagrees(amount, unit.Name));
            said = null;
        }

        return (kind ?? said?.Kind ?? OrderUnit.Pieces, unit ?? said?.Unit);
    }

    private static decimal? Convert(Entry entry, string field, Measure measure, OrderUnit kind)
    {
        if (measure.Unit is not null && CountedIn.KindOf(measure.Unit) != kind)
        {
            entry.Fault(field, ImportMessages.OrderIsBy(measure.Unit.Name, ImportMessages.Counted(kind)));
            return null;
        }

        if (measure.Unit?.Dimension == Dimension.Area)
        {
            if (entry.Units.UnitOf(FieldType.Width) is not { } widthUnit)
            {
                entry.Fault(field, ImportMessages.AreaNeedsUnits());
                return null;
            }

            // length (m) = area (m²) / width (m)
            var width = new Measure(entry.Number("width") ?? 0, widthUnit).In(Unit.Metre);
            measure = new(width >= NarrowestInMetres ? decimal.Round(measure.Value * measure.Unit.Size / width, 3) : 0, Unit.Metre);
        }

        return entry.Convert(
            field,
            measure,
            kind switch { OrderUnit.Weight => FieldType.Weight, OrderUnit.Length => FieldType.Length, _ => FieldType.Number });
    }
}
