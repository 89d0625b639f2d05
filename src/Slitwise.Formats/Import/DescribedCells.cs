namespace Slitwise.Formats;

/// <summary>Sets the fields of a job's records from a row's cells, as their descriptions say.</summary>
internal static class DescribedCells
{
    /// <summary>
    /// The record with whatever the row says of it. An empty cell keeps the record's value. The fields in
    /// <paramref name="except"/> are left to the caller, since they take more than their own cell.
    /// </summary>
    public static T Fill<T>(this Entry entry, T record, RecordDescription description, params ReadOnlySpan<string> except)
        where T : class
    {
        foreach (var field in description)
        {
            if (field.Kind.Cell is not { } cell || entry[field.Column] is null || except.Contains(field.Name))
            {
                continue;
            }

            if (entry.IsUnlimited(field.Column))
            {
                record = (T)field.With(record, null);
            }
            else if (Value(entry, field.Column, cell) is { } value)
            {
                record = (T)field.With(record, value);
            }
        }

        return record;
    }

    private static object? Value(Entry entry, string column, FieldType cell) => cell switch
    {
        FieldType.Text or FieldType.List or FieldType.Flag or FieldType.Date => entry[column],
        FieldType.Whole => entry.Whole(column),
        FieldType.Widths => WidthLists.ReadWidths(entry, column),
        FieldType.Bands => WidthLists.ReadBands(entry, column),
        _ => entry.Number(column),
    };
}
