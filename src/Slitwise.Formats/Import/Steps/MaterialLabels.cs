namespace Slitwise.Formats;

/// <summary>Joins the columns that describe a material into one label, written alike for the orders, the stock and the limits.</summary>
internal static class MaterialLabels
{
    /// <summary>Whole numbers from here, under a header such as "Gauge", are gauge numbers: nothing that is slit is so thick.</summary>
    private const decimal LeastGaugeNumber = 7;
    private const int ThicknessPlaces = 6;

    /// <summary>Whether a column was taken into the material because its header names a property, such as a coating.</summary>
    public static bool IsProperty(Column column) =>
        column is { Field.Name: "material", IsRuled: false } && column.Words.Has(Term.Property, Term.Grammage, Term.Open);

    public static void Apply(ImportRun import)
    {
        var tables = import.Tables.FindAll(table => table.Kind is SheetKind.Orders or SheetKind.Stock or SheetKind.Limits);
        SettleThicknessUnits(tables, import.Units);
        tables.ForEach(table => Label(table, import.Units));
        OneSidedParts.Settle(import);
    }

    public static List<Column> Parts(Table table) =>
    [
        .. table.FindAll("material")
        .OrderBy(column => RuleNumber(table, column))
        .ThenBy(IsProperty)
        .ThenBy(NameOfPart, StringComparer.Ordinal),
        .. table.FindAll("thickness").Take(1),
        .. table.FindAll("grammage").Take(1),
    ];

    public static void Label(Table table, UnitSystem units) => table.Materials = Labels(table, Parts(table), units);

    public static string?[] Labels(Table table, List<Column> parts, UnitSystem units)
    {
        var labels = new string?[table.Rows.Count];
        for (var row = 0; row < labels.Length && parts.Count > 0; row++)
        {
            var texts = parts.Select(column => TextOf(table, column, row, units, isAlone: column == parts[0] && !IsProperty(column)));
            labels[row] = string.Join(' ', texts.OfType<string>()) is { Length: > 0 } label ? label : null;
        }

        return labels;
    }

    public static string NameOfPart(Column column) =>
        column.Field!.Name == "material" && IsProperty(column) ? Words.Key(column.Header) : column.Field.Name;

    /// <summary>The order of the rules is the same for both sheets, where that of their columns may not be.</summary>
    private static int RuleNumber(Table table, Column column) =>
        column.IsRuled ? table.Options.Columns.TakeWhile(
            rule => !rule.AppliesTo(table.Kind) || rule.Find(table.Kind, table.Outline!) != column.Index).Count() : -1;

    private static string? TextOf(Table table, Column column, int row, UnitSystem units, bool isAlone)
    {
        switch (column.Values[row])
        {
            case string text:
                var number = isAlone && table.FindAll("material").Count == 1 ? null : NumberText.Parse(column.In(table.Rows[row]));
                return number is { IsAmbiguous: false, Unit: null } ? NumberText.Write(number.Nearest(DecimalMark.Point)) : text;
            case Measure { Value: not 0 } measure when column.Field!.Name == "grammage":
                return $"{NumberText.Write(measure.Value)} {Unit.Gsm.Name}";
            case Measure { Value: not 0 } measure when measure.Unit == Unit.GaugeNumber:
                return $"{NumberText.Write(measure.Value)} {measure.Unit.Name}";
            case Measure { Value: not 0 } measure:
                var (value, obstacle) = units.Convert(measure, FieldType.Thickness);
                var unit = obstacle is null ? units.Names.Width ?? measure.Unit?.Name : measure.Unit?.Name;
                return $"{NumberText.Write(decimal.Round(obstacle is null ? value : measure.Value, ThicknessPlaces))} {unit}".TrimEnd();
            default:
                return null;
        }
    }

    /// <summary>A bare thickness is in the unit in which another sheet has the same number.</summary>
    private static void SettleThicknessUnits(List<Table> tables, UnitSystem units)
    {
        var columns = tables.Select(table => table.Find("thickness")).OfType<Column>().ToList();
        var stated = columns.SelectMany(column => column.Measures).Where(measure => measure.Unit is not null).Distinct().ToList();
        var common = units.Names.Width is null ? stated.Find(measure => measure.Unit!.Dimension == Dimension.Distance)?.Unit : null;
        foreach (var column in columns)
        {
            var bare = column.Measures.Where(measure => measure.Unit is null).Select(measure => measure.Value).ToHashSet();
            var isGauge = column.Words.Has(Term.Gauge) && bare.All(value => decimal.IsInteger(value) && value >= LeastGaugeNumber);
            var unit = stated.Find(measure => bare.Contains(measure.Value))?.Unit ?? (isGauge ? Unit.GaugeNumber : common);
            for (var row = 0; row < column.Values.Length; row++)
            {
                if (column.Values[row] is Measure measure)
                {
                    var known = measure with { Unit = measure.Unit ?? unit };
                    column.Values[row] = common is not null && known.Unit?.Dimension == Dimension.Distance
                        ? new Measure(known.In(common), common)
                        : known;
                }
            }
        }
    }
}
