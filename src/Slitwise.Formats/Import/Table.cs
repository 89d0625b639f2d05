namespace Slitwise.Formats;

/// <summary>The rows of a sheet that hold data, and the columns that give their fields.</summary>
internal sealed class Table(Sheet sheet, SheetKind kind, List<Column> columns, List<SheetRow> rows, ImportLog log)
{
    private readonly Dictionary<string, Column> byField = columns.Where(column => column.Field is not null).DistinctBy(column => column.Field).ToDictionary(column => column.Field!.Name);
    private readonly HashSet<(int Row, string Field)> faulty = [];
    private readonly HashSet<string> unreadable = [];

    public Sheet Sheet => sheet;

    public SheetKind Kind => kind;

    public IReadOnlyList<Column> Columns => columns;

    public IReadOnlyList<SheetRow> Rows => rows;

    public SheetRow? Header { get; init; }

    public Column? Find(string field) => byField.GetValueOrDefault(field);

    /// <summary>Reports a fault in a cell, or, as far as the row or the column is null, in a column, a row or the sheet.</summary>
    public void Fault(int? row, Column? column, string cause)
    {
        log.Fault(At(row, column, cause));
        if (column?.Field is { } field)
        {
            Excuse(row, field.Name);
        }
    }

    /// <summary>Keeps further faults from being reported for a field, in one row or in all.</summary>
    public void Excuse(int? row, string field) => _ = row is { } at ? faulty.Add((at, field)) : unreadable.Add(field);

    public bool IsExcused(int row, string field) => unreadable.Contains(field) || faulty.Contains((row, field));

    public void Note(int? row, Column? column, string text) => log.Note(At(row, column, text));

    private CellFault At(int? row, Column? column, string cause) => column?.Option is { } option
        ? new(option, null, null, null, null, cause)
        : new(sheet.File, sheet.Name, column?.Line?.Number ?? (row is { } at && rows[at].Number > 0 ? rows[at].Number : null), column?.Index, column?.Header, cause);
}
