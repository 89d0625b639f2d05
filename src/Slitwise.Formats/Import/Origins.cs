namespace Slitwise.Formats;

/// <summary>Remembers which row each part of a job came from, so that the validator's faults can name cells.</summary>
internal sealed class Origins
{
    private readonly Dictionary<string, (Entry Entry, string? Field)> byPath = [];
    private readonly Dictionary<string, Table> lists = [];

    /// <summary>Records the row of an object such as <c>orders[3]</c>, or the cell of a single value.</summary>
    public void Add(string path, Entry entry, string? field = null) => byPath[path] = (entry, field);

    public void AddList(string path, Table table) => lists[path] = table;

    /// <summary>Reports each fault at its cell, and returns those that came from no sheet.</summary>
    public List<Fault> Place(IEnumerable<Fault> faults)
    {
        var elsewhere = new List<Fault>();
        foreach (var fault in faults)
        {
            if (lists.TryGetValue(fault.Place, out var table))
            {
                table.Fault(null, null, table.KeptRows.Any() ? fault.Message : ImportMessages.NoRows(fault.Place));
            }
            else if (Find(fault.Place) is var (entry, field))
            {
                entry.Fault(Giver(entry, field), WithRows(fault.Message));
            }
            else
            {
                elsewhere.Add(fault);
            }
        }

        return elsewhere;
    }

    /// <summary>The column that gave a field its value, where that is not the field's own.</summary>
    private static string Giver(Entry entry, string field)
    {
        string[] others = field switch
        {
            "quantity" => ["weight", "length"],
            "edgeTrim" => ["edgeTrimPerSide"],
            "min" => ["under", "tolerance"],
            "max" => ["over", "tolerance"],
            _ => [],
        };
        return entry[field] is not null || entry.Table.IsExcused(entry.Row, field)
            ? field
            : Array.Find(others, other => entry[other] is not null) ?? field;
    }

    private (Entry Entry, string Field)? Find(string place)
    {
        for (var end = place.Length; end > 0; end = place.LastIndexOf('.', end - 1))
        {
            if (byPath.TryGetValue(place[..end], out var origin))
            {
                return (origin.Entry, origin.Field ?? place[end..].TrimStart('.').Split('.', '[')[0]);
            }
        }

        return null;
    }

    /// <summary>Names the row that first had a repeated id, in place of its path in the job.</summary>
    private Message WithRows(Message cause)
    {
        if (cause.Code != "field.repeated-id" || !byPath.TryGetValue($"{cause.Arguments["first"]}", out var origin))
        {
            return cause;
        }

        var sheet = origin.Entry.Table.Sheet;
        var number = origin.Entry.Table.Rows[origin.Entry.Row].Number;
        var first = ImportMessages.RowOf(number, sheet.Name is null ? sheet.File : Words.Quote(sheet.Name), sheet.Name is not null);
        return ImportMessages.RepeatedId(Words.Quote($"{cause.Arguments["id"]}"), first);
    }
}
