namespace Slitwise.Formats;

/// <summary>Tells the rows that hold data from comments, totals, footers and repeated headers.</summary>
internal sealed class DataRows
{
    private const int NoColumn = int.MaxValue;

    private readonly Outline outline;
    private readonly int id;
    private readonly int width;
    private readonly int[] amounts;
    private readonly List<Column> numeric;
    private readonly List<SheetRow> data = [];
    private readonly Dictionary<int, RunningSums> sums = [];

    private DataRows(Outline outline, List<Column> columns)
    {
        this.outline = outline;
        id = columns.Find(column => column.Field?.Name == "id")?.Index ?? NoColumn;
        width = columns.Find(column => column.Field?.Name is "width" or "size")?.Index ?? NoColumn;
        amounts = [.. columns.Where(column => column.Field?.Name is "quantity" or "weight" or "length" or "available" or "totalWeight")
            .Select(column => column.Index)];
        numeric = columns.FindAll(column => column.Field?.IsNumeric == true);
    }

    public static List<SheetRow> Of(Outline outline, SheetKind kind, List<Column> columns, ImportLog log)
    {
        var rows = new DataRows(outline, columns);
        var isList = kind is SheetKind.Orders or SheetKind.Stock && rows.width != NoColumn;
        var totals = new List<int>();
        var texts = new List<int>();
        foreach (var row in outline.Body.Where(row => !rows.IsFiller(row)))
        {
            if (isList && rows.IsTotal(row))
            {
                totals.Add(row.Number);
            }
            else if (isList && !outline.IsOwn && rows.IsText(row))
            {
                texts.Add(row.Number);
            }
            else
            {
                rows.data.Add(row);
            }
        }

        Note(totals, ImportMessages.TotalsPassedOver);
        Note(texts, ImportMessages.TextPassedOver);
        Note(outline.Headings, ImportMessages.HeadingsSpread);
        return rows.data;

        void Note(IReadOnlyList<int> numbers, Func<int, Message> note)
        {
            if (numbers.Count > 0)
            {
                log.Note(CellFault.At(outline.Sheet, numbers[0], null, null, note(numbers.Count)));
            }
        }
    }

    private bool IsFiller(SheetRow row) =>
        (RowKinds.IsComment(row) && numeric.TrueForAll(column => NumberText.Parse(column.In(row)) is null))
        || RowKinds.IsRule(row)
        || (outline.Header is { } header && row.Cells.AsSpan().SequenceEqual(header.Cells));

    private bool HasWidth(SheetRow row) => NumberText.Parse(row[width]) is not null || SizeText.Parse(row[width].Text) is not null;

    /// <summary>A customer may be called Total and a row of totals may have no label, so in doubt the numbers must add up.</summary>
    private bool IsTotal(SheetRow row)
    {
        var isLabelled = row.Cells.Any(cell => RowKinds.IsTotalLabel(cell) && (row[id].IsBlank || row[id] == cell || !HasWidth(row)))
            || (!outline.IsOwn && RowKinds.IsStarred(row));
        if (!HasWidth(row))
        {
            var lacksId = row[id].IsBlank || !LooksLikeId(row[id]);
            return isLabelled || (row[width].IsBlank && amounts.Any(column => AddsUp(row, column, fewestRows: lacksId ? 1 : 2)));
        }

        var filled = Array.FindAll(amounts, column => !row[column].IsBlank);
        var isNameless = id != NoColumn && !outline.IsOwn && row[id].IsBlank && filled.Length > 0;
        var sumsWidths = (isLabelled || isNameless) && AddsUp(row, width, fewestRows: isLabelled ? 1 : 2);
        var isOfOneWidth = isLabelled && !outline.IsOwn && data is [.., var last] && last[width] == row[width] && filled.Length > 0;
        return (sumsWidths || isOfOneWidth) && filled.All(column => AddsUp(row, column, fewestRows: 1));
    }

    /// <summary>A row with neither a width nor an amount is a title or a footer, unless it starts with what could be an id.</summary>
    private bool IsText(SheetRow row)
    {
        var hasAmount = amounts.Any(column => NumberText.Parse(row[column]) is not null || row[column].Type == CellType.Error);
        if (HasWidth(row) && hasAmount)
        {
            return false;
        }

        return (RowKinds.IsFooter(row) && !LooksLikeId(row[id]))
            || (!HasWidth(row) && !hasAmount && !LooksLikeId(row[id]) && (row[width].IsBlank || row.Filled == 1 || row[id].IsBlank)
                && row[width].Type != CellType.Error);
    }

    private bool LooksLikeId(Cell cell) =>
        !cell.IsBlank && outline.Sample.Any(row => RowKinds.Shape(row[id].Text) == RowKinds.Shape(cell.Text) && HasWidth(row));

    /// <summary>Whether a cell is the sum of the rows just above it, however many.</summary>
    private bool AddsUp(SheetRow row, int column, int fewestRows)
    {
        if (NumberText.Parse(row[column]) is not { } total)
        {
            return false;
        }

        sums.TryAdd(column, new());
        return sums[column].EndsIn(total, data, column, fewestRows);
    }

    /// <summary>The sums of a column's first rows, under both decimal marks, since the mark is not known yet.</summary>
    private sealed class RunningSums
    {
        private const decimal MostRoundingError = 0.001m;

        private readonly decimal[] overall = [0, 0];

        // For each mark and each sum, the fewest rows that have it.
        private readonly Dictionary<decimal, int>[] rowsWithSum = [new() { [0] = 0 }, new() { [0] = 0 }];
        private int summed;

        public bool EndsIn(NumberText total, List<SheetRow> rows, int column, int fewestRows)
        {
            var marks = Enum.GetValues<DecimalMark>();
            for (; summed < rows.Count; summed++)
            {
                var number = NumberText.Parse(rows[summed][column]);
                foreach (var mark in marks)
                {
                    overall[(int)mark] += number?.Nearest(mark) ?? 0;
                    rowsWithSum[(int)mark].TryAdd(overall[(int)mark], summed + 1);
                }
            }

            bool IsExact(DecimalMark mark) =>
                rowsWithSum[(int)mark].TryGetValue(overall[(int)mark] - total.Nearest(mark), out var before)
                    && summed - before >= fewestRows;

            // A grand total of hidden decimals may differ in its last digit from the sum of what is shown.
            bool IsRounded(DecimalMark mark) => summed > 1
                && Math.Abs(overall[(int)mark] - total.Nearest(mark)) <= Math.Min(summed / 2m, total.Nearest(mark) * MostRoundingError);
            return marks.Any(mark => IsExact(mark) || IsRounded(mark));
        }
    }
}
