namespace Slitwise.Reports.Tables;

/// <summary>Builds a <see cref="Table"/> with a row for each item, column by column.</summary>
internal sealed class TableBuilder<T>(string title, IReadOnlyList<T> items)
{
    private readonly List<Column> columns = [];

    public TableBuilder<T> Key(string header, Func<T, string?> value) => Add(header, ValueKind.Key, value);

    public TableBuilder<T> Text(string header, Func<T, string?> value) => Add(header, ValueKind.Text, value);

    public TableBuilder<T> Remark(string header, Func<T, string?> value) => Add(header, ValueKind.Remark, value);

    public TableBuilder<T> Exact(string header, Func<T, decimal?> value, bool summed = false) =>
        Add(header, ValueKind.Exact, item => value(item), summed);

    public TableBuilder<T> Amount(string header, Func<T, decimal?> value, bool summed = false) =>
        Add(header, ValueKind.Amount, item => value(item), summed);

    public TableBuilder<T> Money(string header, Func<T, decimal?> value, bool summed = false) =>
        Add(header, ValueKind.Money, item => value(item), summed);

    public TableBuilder<T> Share(string header, Func<T, decimal?> value) => Add(header, ValueKind.Share, item => value(item));

    public TableBuilder<T> Date(string header, Func<T, DateOnly?> value) => Add(header, ValueKind.Date, item => value(item));

    public TableBuilder<T> Mixed(string header, Func<T, Reading> value) => Add(header, ValueKind.Exact, value);

    /// <summary>Columns that only jobs with some rule have, so that the tables of other jobs keep each column in its place.</summary>
    public TableBuilder<T> If(bool applies, Func<TableBuilder<T>, TableBuilder<T>> add) => applies ? add(this) : this;

    /// <summary>The user's own columns, in the order first met. One named like an earlier column gets its owner's name.</summary>
    public TableBuilder<T> Extras(
        string owner, IEnumerable<IReadOnlyDictionary<string, string>> all, Func<T, IReadOnlyDictionary<string, string>?> extra)
    {
        var taken = columns.Select(column => column.Header).ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var name in all.SelectMany(one => one.Keys).Distinct())
        {
            var header = name;
            while (!taken.Add(header))
            {
                header = $"{header} ({owner})";
            }

            Text(header, item => extra(item)?.GetValueOrDefault(name));
        }

        return this;
    }

    public Table Build(Func<T, bool>? isAlert = null) =>
        new(title, items.Count, columns) { IsAlert = row => isAlert?.Invoke(items[row]) ?? false };

    private TableBuilder<T> Add(string header, ValueKind kind, Func<T, object?> value, bool summed = false)
    {
        columns.Add(new Column(header, kind, row => value(items[row]), summed));
        return this;
    }
}
