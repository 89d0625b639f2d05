namespace Slitwise.Formats;

/// <summary>One row of a table, field by field and in the job's units. A field that is blank, absent or faulty is null.</summary>
internal sealed class Entry(Table table, int row, UnitSystem units)
{
    public Table Table => table;

    public int Row => row;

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
        if (type == FieldType.Width && rounded != value && (value != measure.Value || table.Find(field)!.In(table.Rows[row]).Text.Contains('/', StringComparison.Ordinal)))
        {
            table.Note(row, table.Find(field), $"is rounded to {JobLimits.WidthDecimals} decimal places, here and wherever else the column needs it");
            return rounded;
        }

        return value;
    }

    public int? Whole(string field)
    {
        var number = Number(field);
        if (number is { } value && (!decimal.IsInteger(value) || Math.Abs(value) > int.MaxValue))
        {
            Fault(field, $"must be a whole number of at most {int.MaxValue}, but is {NumberText.Write(value)}");
            return null;
        }

        return (int?)number;
    }

    public decimal Required(string field)
    {
        var number = Number(field);
        if (number is null)
        {
            Fault(field, "is empty");
        }

        return number ?? 0;
    }

    /// <summary>The id, joined from its columns; null if the table has none.</summary>
    public string? Id() => table.Find("id") is null ? null
        : string.Join('-', table.Columns.Where(column => column.Field?.Name == "id").Select(column => column.Values[row]).OfType<string>());

    public string? Material()
    {
        var thickness = Number("thickness") is { } gauge ? $"{NumberText.Write(decimal.Round(gauge, 6))} {units.Names.Width ?? ((Measure)this["thickness"]!).Unit?.Name}".TrimEnd() : null;
        return thickness is null ? Text("material") : $"{Text("material")} {thickness}".TrimStart();
    }

    public decimal? EdgeTrim()
    {
        var (total, perSide) = (Number("edgeTrim"), Number("edgeTrimPerSide"));
        if (total is not null && perSide is not null && total != 2 * perSide)
        {
            Fault("edgeTrimPerSide", "is not half the edge trim that is also given; give only one of them");
        }

        return total ?? (perSide is { } side ? NumberText.Trim(2 * side) : null);
    }

    /// <summary>The user's own cells, by header. A column with no header or a repeated one is told by its letter.</summary>
    public Dictionary<string, string> Extra()
    {
        var extra = new Dictionary<string, string>();
        foreach (var column in table.Columns)
        {
            if (column.Field is null && column.In(table.Rows[row]) is { IsBlank: false } cell)
            {
                var name = column.Header.StartsWith(Headers.ExtraPrefix, StringComparison.Ordinal) ? column.Header[Headers.ExtraPrefix.Length..] : column.Header;
                if (name.Length == 0 || !extra.TryAdd(name, cell.Text))
                {
                    extra[$"{(name.Length == 0 ? "Column" : name)} {Sheet.ColumnLetter(column.Index)}"] = cell.Text;
                }
            }
        }

        return extra;
    }

    /// <summary>Reports a fault in a field, unless it has one already.</summary>
    public void Fault(string field, string cause)
    {
        if (!table.IsExcused(row, field))
        {
            var column = table.Find(field);
            table.Fault(row, column, column is null && field.Length > 0 ? $"the {field} {cause}" : cause);
            table.Excuse(row, field);
        }
    }
}
