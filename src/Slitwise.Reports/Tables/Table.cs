namespace Slitwise.Reports.Tables;

/// <summary>Typed rows and columns, which every format writes in its own way.</summary>
internal sealed record Table(string Title, int RowCount, IReadOnlyList<Column> Columns)
{
    /// <summary>Whether a row needs the reader's attention, as an order left short does.</summary>
    public Func<int, bool> IsAlert { get; init; } = _ => false;

    public bool HasTotals => RowCount > 0 && Columns.Any(column => column.Summed);

    public IEnumerable<object?> Values(Column column) => Enumerable.Range(0, RowCount).Select(column.Value);

    /// <summary>The sum of a summed column; null for any other, and for an empty one.</summary>
    public decimal? Total(Column column) =>
        column.Summed && Values(column).Any(value => value is not null) ? Values(column).Sum(value => (decimal?)value) : null;

    /// <summary>For people. Programs get every column, so that they find each in the same place every day.</summary>
    public Table WithoutEmptyColumns() =>
        this with { Columns = [.. Columns.Where(column => Values(column).Any(value => value is not (null or "")))] };
}
