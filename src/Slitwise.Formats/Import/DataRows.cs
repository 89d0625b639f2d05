using System.Text.RegularExpressions;

namespace Slitwise.Formats;

/// <summary>Tells the rows that hold data from comments, totals, repeated headers and rows that were not asked for.</summary>
internal static partial class DataRows
{
    public static List<SheetRow> Of(Sheet sheet, SheetKind kind, SheetRow? header, List<Column> columns, List<SheetRow> body, ImportOptions options, ImportLog log)
    {
        int Index(string field) => columns.Find(column => column.Field?.Name == field)?.Index ?? int.MaxValue;
        var (id, width) = (Index("id"), Index("width"));
        var totals = new Totals(id, width, [.. columns.Where(column => column.Field?.Name is "quantity" or "weight" or "length" or "available").Select(column => column.Index)]);
        var filters = options.Where.Select(filter => (Column: FilterColumn(kind, header, filter.Key), Wanted: filter.Value)).Where(filter => filter.Column >= 0).ToList();
        var numeric = columns.Where(column => column.Field?.IsNumeric == true).ToList();
        var rows = new List<SheetRow>();
        var filtered = 0;
        foreach (var row in body)
        {
            var isComment = row[row.First].Text is "#" or ['#', ' ', ..] && numeric.TrueForAll(column => NumberText.Parse(column.In(row)) is null);
            if (isComment || row.Cells.All(cell => cell.Text.AsSpan().Trim("-=_+:").IsEmpty) || (header is not null && row.Cells.AsSpan().SequenceEqual(header.Cells)))
            {
                continue;
            }

            if (kind is SheetKind.Orders or SheetKind.Stock && totals.IsTotal(row, isLast: ReferenceEquals(row, body[^1])))
            {
                log.Note(new(sheet.File, sheet.Name, row.Number, null, null, "was passed over as a row of totals"));
            }
            else if (filters.TrueForAll(filter => Matches(row[filter.Column], filter.Wanted)))
            {
                rows.Add(row);
            }
            else
            {
                filtered++;
            }
        }

        if (filtered > 0)
        {
            log.Note(new(sheet.File, sheet.Name, null, null, null, $"--where left out {filtered} of {filtered + rows.Count} rows"));
        }

        return rows;
    }

    public static int FilterColumn(SheetKind kind, SheetRow? header, string name) =>
        kind is SheetKind.Orders or SheetKind.Stock && header is not null ? Array.FindIndex(header.Cells, cell => ColumnRule.Same(name, cell.Text)) : -1;

    private static bool Matches(Cell cell, string wanted) =>
        cell.Text.Equals(Cell.Of(wanted).Text, StringComparison.OrdinalIgnoreCase)
        || (NumberText.Parse(cell) is { IsAmbiguous: false } number && NumberText.Parse(wanted) is { } other && (number.WithPoint ?? number.WithComma) == (other.WithPoint ?? other.WithComma));

    [GeneratedRegex(@"^(grand |sub-? ?)?(totals?|totais|sum|soma)\b|\btotal:?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TotalLabel();

    /// <summary>Keeps running sums, because a customer may be called Total and a row of totals may have no label.</summary>
    private sealed class Totals(int id, int width, int[] amounts)
    {
        private readonly Dictionary<int, Sum> overall = [];
        private readonly Dictionary<int, Sum> sinceLast = [];
        private readonly List<SheetRow> unsummed = [];
        private bool hasData;

        public bool IsTotal(SheetRow row, bool isLast)
        {
            var labelled = row.Cells.Any(cell => cell.Text.Length is >= 3 and < 60 && TotalLabel().IsMatch(cell.Text)
                && (row[id].IsBlank || row[id] == cell));
            var isTotal = hasData && (labelled
                ? NumberText.Parse(row[width]) is null || (AddsUp(row, width) && amounts.All(column => row[column].IsBlank || AddsUp(row, column)))
                : isLast && row[width].IsBlank && row[id].IsBlank && amounts.Any(column => AddsUp(row, column)));
            if (isTotal)
            {
                CatchUp();
                sinceLast.Clear();
            }
            else
            {
                hasData = true;
                unsummed.Add(row);
            }

            return isTotal;
        }

        private bool AddsUp(SheetRow row, int column)
        {
            CatchUp();
            return NumberText.Parse(row[column]) is { } total && (overall.GetValueOrDefault(column).Is(total) || sinceLast.GetValueOrDefault(column).Is(total));
        }

        private void CatchUp()
        {
            foreach (var (row, column) in unsummed.SelectMany(_ => amounts.Append(width), (row, column) => (row, column)))
            {
                var number = NumberText.Parse(row[column]);
                overall[column] = overall.GetValueOrDefault(column).Plus(number);
                sinceLast[column] = sinceLast.GetValueOrDefault(column).Plus(number);
            }

            unsummed.Clear();
        }
    }

    /// <summary>A sum under both decimal marks, since the mark is not known yet.</summary>
    private readonly record struct Sum(decimal WithPoint, decimal WithComma)
    {
        public Sum Plus(NumberText? number) => new(WithPoint + (number?.WithPoint ?? 0), WithComma + (number?.WithComma ?? number?.WithPoint ?? 0));

        public bool Is(NumberText total) => total.WithPoint == WithPoint || total.WithComma == WithComma;
    }
}
