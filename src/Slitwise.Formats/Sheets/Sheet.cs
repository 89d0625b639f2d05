namespace Slitwise.Formats;

/// <summary>The cells of one worksheet, text file or paste, before any meaning is given to them.</summary>
public sealed class Sheet
{
    private const int RowsInHead = 60;
    private const int MostSharedTexts = 200_000;

    private readonly List<SheetRow> rows = [];

    // Exports repeat their values, so equal texts share one string.
    private readonly HashSet<string> texts = [];
    private Message? excess;
    private Sheet? head;

    internal Sheet(string file, string? name)
    {
        File = file;
        Name = name;
    }

    /// <summary>The file's name, as faults give it.</summary>
    public string File { get; }

    /// <summary>The worksheet's name; null for text.</summary>
    public string? Name { get; }

    /// <summary>Whether the workbook hides this sheet.</summary>
    public bool Hidden { get; internal set; }

    /// <summary>The rows that are not empty. Asking for them is what refuses a sheet past the limits.</summary>
    internal IReadOnlyList<SheetRow> Rows
    {
        get
        {
            RefuseIfTooLarge();
            return rows;
        }
    }

    /// <summary>The sheet itself or, if it is too large, its first rows: enough to tell what it holds.</summary>
    internal Sheet Head => head ?? this;

    internal bool IsTooLarge => excess is not null;

    internal int ColumnCount { get; private set; }

    internal long CellCount { get; private set; }

    /// <summary>The cells that the workbook's earlier sheets hold.</summary>
    internal long CellsBefore { get; init; }

    /// <summary>What separated the cells; null for a workbook.</summary>
    internal char? Delimiter { get; init; }

    /// <summary>Whether the file is marked as Slitwise marks its own: CSV by a byte order mark, a workbook by its header colour.</summary>
    internal bool HasOwnMark { get; set; }

    /// <summary>The cells that are merged across columns.</summary>
    internal List<MergedRange> MergedAcross { get; } = [];

    /// <summary>What was assumed in reading it.</summary>
    internal List<Message> Notes { get; } = [];

    internal string Place => PlaceMessage.English;

    internal Message PlaceMessage => new CellFault(File, Name, null, null, null, "").PlaceMessage;

    internal static string ColumnLetter(int column) =>
        (column < 26 ? "" : ColumnLetter(column / 26 - 1)) + (char)('A' + column % 26);

    internal void RefuseIfTooLarge()
    {
        if (excess is not null)
        {
            throw new InvalidJobException(PlaceMessage, excess);
        }
    }

    internal void Add(int number, Cell[] row)
    {
        var length = Array.FindLastIndex(row, cell => !cell.IsBlank) + 1;
        if (length == 0 || IsTooLarge)
        {
            return;
        }

        var cells = length == row.Length ? row : row[..length];
        ShareTexts(cells);
        rows.Add(new(number, cells) { Written = row.Length });
        ColumnCount = Math.Max(ColumnCount, length);
        CellCount += length;
        if (LimitPassed() is { } message)
        {
            KeepOnlyHead(message);
        }
    }

    private Message? LimitPassed() =>
        rows.Count > ImportLimits.Rows ? SheetMessages.PastLimit(ImportLimits.Rows, Counted.Rows)
        : ColumnCount > ImportLimits.Columns ? SheetMessages.PastLimit(ImportLimits.Columns, Counted.Columns)
        : CellCount > ImportLimits.Cells ? SheetMessages.PastLimit(ImportLimits.Cells, Counted.Cells)
        : CellsBefore + CellCount > 2L * ImportLimits.Cells ? SheetMessages.PastLimit(2L * ImportLimits.Cells, Counted.WorkbookCells)
        : null;

    private void KeepOnlyHead(Message message)
    {
        head = new(File, Name) { Hidden = Hidden, Delimiter = Delimiter };
        foreach (var row in rows.Take(RowsInHead))
        {
            head.Add(row.Number, row.Cells[..Math.Min(row.Cells.Length, ImportLimits.Columns)]);
        }

        excess = message;
        CellCount = head.CellCount;
        rows.Clear();
        texts.Clear();
    }

    private void ShareTexts(Cell[] cells)
    {
        for (var column = 0; column < cells.Length; column++)
        {
            if (texts.TryGetValue(cells[column].Text, out var shared))
            {
                cells[column] = cells[column] with { Text = shared };
            }
            else if (texts.Count < MostSharedTexts)
            {
                texts.Add(cells[column].Text);
            }
        }
    }
}

/// <summary>Cells that show as one. Rows count from 1 and columns from 0; both ends are included.</summary>
internal readonly record struct MergedRange(int FirstRow, int LastRow, int FirstColumn, int LastColumn);
