namespace Slitwise.Formats;

/// <summary>One row of a table, field by field and in the job's units. A field that is blank, absent or faulty is null.</summary>
internal sealed class Entry(Table table, int row, UnitSystem units)
{
    public Table Table => table;

    public int Row => row;

    public UnitSystem Units => units;

    public object? this[string field] => table.Find(field)?.Values[row];

    public string? Text(string field) => this[field] as string;

    public bool? Flag(string field) => this[field] as bool?;

    public bool IsUnlimited(string field) => this[field] == Measure.Unlimited;

    public decimal? Number(string field) => this[field] is Measure measure ? Convert(field, measure, table.Find(field)!.Field!.Type) : null;

    public decimal? Convert(string field, Measure measure, FieldType type)
    {
        if (type is not (FieldType.Width or FieldType.Weight or FieldType.Length or FieldType.Thickness))
        {
            return NumberText.Trim(measure.Value * (measure.Unit?.Size ?? 1));
        }

        var (value, obstacle) = units.Convert(measure, type);
        if (obstacle is not null)
        {
            Fault(field, obstacle);
            return null;
        }

        // Only a conversion or a fraction such as 1/64 excuses more places than a width may have.
        var rounded = NumberText.Trim(decimal.Round(value, JobLimits.WidthDecimals, MidpointRounding.AwayFromZero));
        var isExcused = value != measure.Value || table.Find(field)!.In(table.Rows[row]).Text.Contains('/', StringComparison.Ordinal);
        if (type == FieldType.Width && rounded != value && isExcused)
        {
            table.Note(row, table.Find(field), ImportMessages.Rounded(JobLimits.WidthDecimals));
            return rounded;
        }

        return value;
    }

    public int? Whole(string field)
    {
        var number = Number(field);
        if (number is { } value && (!decimal.IsInteger(value) || Math.Abs(value) > int.MaxValue))
        {
            Fault(field, ImportMessages.NotWhole(value, int.MaxValue));
            return null;
        }

        return (int?)number;
    }

    public decimal Required(string field)
    {
        var number = Number(field);
        if (number is null)
        {
            Fault(field, ImportMessages.Empty());
        }

        return number ?? 0;
    }

    /// <summary>The id, joined from its columns; null if the table has none.</summary>
    public string? Id() => RepeatedIds.IdOf(table, row);

    public string? Material() => table.Materials[row];

    public decimal? EdgeTrim()
    {
        var total = Number("edgeTrim");
        var perSide = Number("edgeTrimPerSide");
        if (total is not null && perSide is not null && total != 2 * perSide)
        {
            Fault("edgeTrimPerSide", ImportMessages.NotHalfTheTrim());
        }

        return total ?? (perSide is { } side ? NumberText.Trim(2 * side) : null);
    }

    /// <summary>The user's own cells, by header.</summary>
    public IReadOnlyDictionary<string, string> Extra() => table.Carried.In(table.Rows[row]);

    public Message NameOf(string field) => ImportFields.Find(table.Kind, field)?.Named ?? Message.Verbatim(field);

    /// <summary>Reports a fault in a field, unless it has one already.</summary>
    public void Fault(string field, Message cause)
    {
        if (!table.IsExcused(row, field))
        {
            var column = table.Find(field);
            table.Fault(row, column, column is null && field.Length > 0 ? ImportMessages.OfField(NameOf(field), cause) : cause);
            table.Excuse(row, field);
        }
    }
}
