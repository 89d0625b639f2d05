namespace Slitwise.Formats;

/// <summary>The rows of a sheet that hold data, and the columns that give their fields.</summary>
internal sealed class Table(Sheet sheet, SheetKind kind, List<Column> columns, List<SheetRow> rows, ImportOptions options, ImportLog log)
{
    private readonly HashSet<(int Row, string Field)> faulty = [];
    private readonly HashSet<string> unreadable = [];
    private readonly HashSet<int> dropped = [];
    private Dictionary<string, Column>? byField;
    private CarriedColumns? carried;

    public Sheet Sheet => sheet;

    public SheetKind Kind => kind;

    public IReadOnlyList<Column> Columns => columns;

    public IReadOnlyList<SheetRow> Rows => rows;

    /// <summary>The indexes of the rows that go into the job.</summary>
    public IEnumerable<int> KeptRows => Enumerable.Range(0, rows.Count).Where(row => !dropped.Contains(row));

    /// <summary>The options that hold for this sheet.</summary>
    public ImportOptions Options => options;

    /// <summary>Null for the table that options make.</summary>
    public Outline? Outline { get; init; }

    public bool IsOwn => Outline?.IsOwn == true;

    /// <summary>Each row's material, once its parts have been joined.</summary>
    public string?[] Materials { get; set; } = [];

    /// <summary>Whether it has too many cells to carry them all through to the outputs.</summary>
    public bool CarriesOnlyRuled { get; set; }

    public CarriedColumns Carried => carried ??= new(columns.Where(column => column.IsRuled || !CarriesOnlyRuled));

    public Column? Find(string field)
    {
        byField ??= columns.Where(column => column.Field is not null)
            .DistinctBy(column => column.Field!.Name)
            .ToDictionary(column => column.Field!.Name);
        return byField.GetValueOrDefault(field);
    }

    public List<Column> FindAll(string field) => columns.FindAll(column => column.Field?.Name == field);

    public Measure? MeasureAt(string field, int row) => Find(field)?.Values[row] as Measure;

    /// <summary>
    /// A field's column. If there is none, one is added whose faults are placed at the column that it is worked out from.
    /// </summary>
    public Column Ensure(string field, Column origin)
    {
        if (Find(field) is null)
        {
            columns.Add(new(origin.Header, ImportFields.Find(kind, field), origin.Index)
            {
                Values = new object?[rows.Count],
                IsDerived = true,
                Line = origin.Line,
                Option = origin.Option,
            });
            byField = null;
        }

        return Find(field)!;
    }

    /// <summary>Makes a column give another field, or with null, the user's own.</summary>
    public void Reassign(Column column, string? field)
    {
        column.Field = field is null ? null : ImportFields.Find(kind, field);
        byField = null;
        carried = null;
    }

    /// <summary>Leaves rows out of the job. Whatever is wrong in their cells no longer matters.</summary>
    public void Drop(IReadOnlyCollection<int> indexes)
    {
        dropped.UnionWith(indexes);
        log.Forget(sheet, indexes.Select(row => rows[row].Number).ToHashSet());
    }

    /// <summary>Reports a fault in a cell, or, as far as the row or the column is null, in a column, a row or the sheet.</summary>
    public void Fault(int? row, Column? column, Message cause)
    {
        log.Fault(At(row, column, cause));
        if (column?.Field is { } field)
        {
            Excuse(row, field.Name);
        }
    }

    /// <summary>Stops at a doubt about a column, shown at one of its cells, and names the options that settle it.</summary>
    public void Ask(int? row, Column? column, Message question, params ImportAnswer[] answers)
    {
        log.Fault(At(row, column, question).Asking(answers));
        if (column?.Field is { } field)
        {
            Excuse(null, field.Name);
        }
    }

    /// <summary>Asks whether something unlikely is so. It only warns if that has been accepted, or if Slitwise wrote the sheet.</summary>
    public void Doubt(ImportCheck check, int? row, Column? column, Message question, params ImportAnswer[] answers)
    {
        if (IsOwn || options.Accepted.Contains(check) || (Outline is not null && OwnSheets.MayHaveWritten(Outline, kind)))
        {
            Warn(row, column, question);
        }
        else
        {
            Ask(row, column, question, [.. answers, ImportAnswer.Accept(check, QuestionMessages.RightAsItStands())]);
        }
    }

    /// <summary>The answer that maps a column to a field, with a unit if one is given.</summary>
    public ImportAnswer Mapping(Column column, string field, string? unit, Message meaning)
    {
        var isNamed = column.Header.Length > 0 && Outline!.Find(column.Header) == column.Index;
        var signedUnit = column.IsNegated && field != ColumnMapping.Extra ? "-" + unit : unit;
        var target = $"{SheetChoice.Word(kind)}.{field}{(signedUnit is null ? "" : ":" + signedUnit)}";
        return new(meaning, $"--map {(isNamed ? column.Header : Sheet.ColumnLetter(column.Index))}={target}");
    }

    public ImportAnswer Carrying(Column column) => Mapping(column, ColumnMapping.Extra, null, QuestionMessages.NotForPlanning());

    public ImportAnswer Filling(string field, string text, Message meaning) =>
        new(meaning, $"--fill {SheetChoice.Word(kind)}.{field}={text}");

    /// <summary>Keeps further faults from being reported for a field, in one row or in all.</summary>
    public void Excuse(int? row, string field) => _ = row is { } at ? faulty.Add((at, field)) : unreadable.Add(field);

    public bool IsExcused(int row, string field) => unreadable.Contains(field) || faulty.Contains((row, field));

    public void Note(int? row, Column? column, Message text) => log.Note(At(row, column, text));

    public void Warn(int? row, Column? column, Message text) => log.Note(At(row, column, text) with { IsWarning = true });

    private CellFault At(int? row, Column? column, Message cause)
    {
        var number = column?.Line?.Number ?? (row is { } at && rows[at].Number > 0 ? rows[at].Number : null);
        return column?.Option is { } option
            ? CellFault.At(option, cause)
            : CellFault.At(sheet, number, column?.Index, column?.Header, cause);
    }
}
