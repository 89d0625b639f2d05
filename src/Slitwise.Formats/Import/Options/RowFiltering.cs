namespace Slitwise.Formats;

/// <summary>Leaves out the rows that do not meet the conditions of <c>--where</c>.</summary>
internal static class RowFiltering
{
    public static List<SheetRow> Apply(
        List<SheetRow> rows, Outline outline, SheetKind kind, List<Column> columns, ImportOptions options, ImportLog log)
    {
        var kept = rows;
        foreach (var filters in options.AllFilters.GroupBy(filter => filter.Find(kind, outline, columns)).Where(each => each.Key >= 0))
        {
            var column = columns.Find(each => each.Index == filters.Key && each.Option is null) ?? new("", null, filters.Key);
            var cells = new ComparedCells(column, rows, outline, options, log);
            var wanted = filters.Where(filter => filter.Comparison == Comparison.Equal).ToList();
            var others = filters.Except(wanted).ToList();
            kept = kept.FindAll(row =>
                (wanted.Count == 0 || wanted.Exists(filter => cells.Meets(row, filter)))
                    && others.TrueForAll(filter => cells.Meets(row, filter)));
        }

        if (kept.Count < rows.Count)
        {
            log.Note(CellFault.At(outline.Sheet, null, null, null, OptionMessages.RowsLeftOut(rows.Count - kept.Count, rows.Count)));
        }

        return kept;
    }

    /// <summary>The cells of one column, with the way in which they write numbers and dates.</summary>
    private sealed class ComparedCells(Column column, List<SheetRow> rows, Outline outline, ImportOptions options, ImportLog log)
    {
        private readonly DecimalMark? mark = options.DecimalMark
            ?? rows.Select(row => column.In(row)).Concat(outline.Sample.SelectMany(row => row.Cells))
                .Select(cell => DateText.Parse(cell.Text) is null ? NumberText.Parse(cell)?.Evidence : null)
                .FirstOrDefault(shown => shown is not null);

        private readonly DateOrder? order = options.DateOrder
            ?? rows.Select(row => DateText.Parse(column.In(row).Text)?.Evidence).FirstOrDefault(shown => shown is not null);

        private readonly Unit? unit = column.Unit ?? HeaderWords.Of(outline.TitleWithUnit(column.Index)).Unit;

        public bool Meets(SheetRow row, RowFilter filter)
        {
            var cell = column.In(row);
            var isSameText = cell.Text.Equals(Cell.Of(filter.Value).Text, StringComparison.OrdinalIgnoreCase);
            if (isSameText || cell.IsBlank || Words.IsDash(cell.Text))
            {
                return isSameText ? filter.Holds(0) : filter.Comparison == Comparison.NotEqual;
            }

            // Where the notation is in doubt, the outcome is sure only if every reading gives it.
            var outcomes = Orderings(cell, filter.Value).Select(filter.Holds).Distinct().ToList();
            if (outcomes.Count == 1 || !filter.IsOrdering)
            {
                return outcomes is [var sure] ? sure : filter.Comparison == Comparison.NotEqual;
            }

            if (outcomes.Count > 0 || LooseDate.Parse(cell.Text, isInWeeks: false) is not { InYear: null } loose)
            {
                var cause = OptionMessages.CannotCompare(Words.Quote(cell.Text), Words.Quote(filter.Value));
                log.Fault(CellFault.At(outline.Sheet, row.Number, column.Index, outline.Title(column.Index), cause));
                return false;
            }

            return loose.IsUrgent && filter.Holds(-1);
        }

        private IEnumerable<int> Orderings(Cell cell, string value)
        {
            if (NumberText.Parse(value) is { } limit)
            {
                if (NumberText.Parse(cell) is not { } number)
                {
                    return [];
                }

                var own = number.Unit ?? unit;
                var scale = limit.Unit is not null && own?.Dimension == limit.Unit.Dimension ? limit.Unit.Size / own.Size : 1;
                return (mark is { } known ? [known] : Enum.GetValues<DecimalMark>())
                    .Select(each => number.Nearest(each).CompareTo(limit.Nearest(options.DecimalMark ?? DecimalMark.Point) * scale));
            }

            return DateText.Parse(value) is { } deadline && DateText.Parse(cell.Text) is { } date
                ? (order is { } given ? [given] : Enum.GetValues<DateOrder>())
                    .Select(each => Nullable.Compare(date.Nearest(each), deadline.Nearest(each)))
                : [];
        }
    }
}
