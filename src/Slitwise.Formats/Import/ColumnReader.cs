using System.Text.RegularExpressions;

namespace Slitwise.Formats;

/// <summary>Reads a table's cells a column at a time, since one cell may not show how its numbers or dates are written.</summary>
internal static partial class ColumnReader
{
    private const int MostRemembered = 10_000;

    public static void Read(Table table, ImportOptions options)
    {
        var columns = table.Columns.Where(column => column.Field is not null).ToList();
        foreach (var column in columns)
        {
            column.Values = new object?[table.Rows.Count];

            // Dates, tolerances and widths repeat, and are slow to parse.
            var known = new Dictionary<Cell, object>();
            for (var row = 0; row < table.Rows.Count; row++)
            {
                var cell = column.In(table.Rows[row]);
                column.Values[row] = known.GetValueOrDefault(cell) ?? ReadCell(table, column, row);
                if (column.Values[row] is { } value && known.Count < MostRemembered)
                {
                    known.TryAdd(cell, value);
                }
            }
        }

        var marks = columns.Where(column => column.Option is null).SelectMany(Numbers).Select(number => number.Evidence).OfType<DecimalMark>().Distinct().ToList();
        foreach (var column in columns)
        {
            SettleNumbers(table, column, options.DecimalMark, marks is [var only] ? only : null);
            SettleDates(table, column, options.DateOrder);
            if (column.Field!.Type == FieldType.Tolerance)
            {
                SettleTolerances(table, column);
            }
        }
    }

    private static IEnumerable<NumberText> Numbers(Column column) => column.Values.OfType<NumberText>();

    private static object? ReadCell(Table table, Column column, int row)
    {
        var (cell, field) = (column.In(table.Rows[row]), column.Field!);
        if (cell.IsBlank || (cell.Text is "-" or "–" or "—" && field.Type is not (FieldType.Text or FieldType.List)))
        {
            return null;
        }

        var (value, expected) = cell.Type == CellType.Error ? (null, "") : Parse(cell, field);
        var unit = (value as NumberText)?.Unit;
        if (value is not null && field.Takes(unit))
        {
            return value;
        }

        table.Fault(row, column, cell.Type switch
        {
            CellType.Error when cell.Text == FailedCell.Unsaved => "holds a formula that was saved without its result; open the workbook in a spreadsheet program and save it again",
            CellType.Error => $"holds {cell.Text} instead of a value",
            CellType.Date when field.IsNumeric => $"holds the date {cell.Text}, not a number; format the cell as text and type it again",
            _ when unit is not null => $"{Words.Quote(cell.Text)} is in {unit.Name}, which is not a unit for the {field.Name}",
            _ => $"{Words.Quote(cell.Text)} is not {expected}",
        });
        return null;
    }

    private static (object? Value, string Expected) Parse(Cell cell, Field field) => field.Type switch
    {
        FieldType.Text => (cell.Text.Replace('\n', ' '), ""),
        FieldType.List => (Words.List(cell.Text), ""),
        FieldType.Flag => (Words.Flag(cell.Text), "yes or no"),
        FieldType.Date => (DateText.Parse(cell.Text), "a date, such as 2027-03-05"),
        FieldType.OrderUnit => (CountedIn.Parse(cell.Text), "pieces, weight, length, or a unit such as kg, t, lb, m or ft"),
        FieldType.Tolerance => (ParseTolerance(cell, field), "a tolerance, such as 5% or +10/-5%"),
        _ => (NumberText.Parse(cell) ?? (field.MayBeUnlimited && Words.MeansNoLimit(cell.Text) ? Measure.Unlimited : null), "a number"),
    };

    private static object? ParseTolerance(Cell cell, Field field)
    {
        var text = Words.Narrow(cell.Text);
        if (field.Name == "tolerance" && text.Length < 40 && SignedPercentages().Match(text) is { Success: true } match)
        {
            var sides = match.Groups["side"].Captures.Select(side => side.Value).ToLookup(side => side[0], side => NumberText.Parse(side[1..].Replace(',', '.').Trim())?.WithPoint / 100);
            return sides.All(side => side.Count() == 1 && side.First() is not null) ? new Allowance(sides['-'].FirstOrDefault(), sides['+'].FirstOrDefault()) : null;
        }

        return NumberText.Parse(cell with { Text = BothWays().Replace(text, "") });
    }

    private static void SettleNumbers(Table table, Column column, DecimalMark? given, DecimalMark? ofSheet)
    {
        var mark = given ?? Commonest(Numbers(column).Select(number => number.Evidence)) ?? (column.Option is null ? null : DecimalMark.Point);
        if (mark is null && Array.FindIndex(column.Values, value => value is NumberText { IsAmbiguous: true }) is >= 0 and var first)
        {
            var (text, number) = (Words.Quote(column.In(table.Rows[first]).Text), (NumberText)column.Values[first]!);
            if (ofSheet is { } shown)
            {
                table.Note(first, column, $"{text} is read as {NumberText.Write(number.With(shown)!.Value)}, since other columns have a decimal {Name(shown)}; --decimal overrules that");
                mark = shown;
            }
            else
            {
                table.Fault(first, column, $"{text} could be {NumberText.Write(number.WithPoint!.Value)} or {NumberText.Write(number.WithComma!.Value)}, and nothing else tells; "
                    + "use --decimal point for the first or --decimal comma for the second");
                table.Excuse(null, column.Field!.Name);
            }
        }

        for (var row = 0; row < column.Values.Length; row++)
        {
            if (column.Values[row] is NumberText number)
            {
                var value = mark is null && number.IsAmbiguous ? null : number.With(mark ?? DecimalMark.Point);
                column.Values[row] = value is null ? null : new Measure(value.Value, number.Unit ?? column.Unit);
                if (value is null && mark is { } settled)
                {
                    table.Fault(row, column, $"{Words.Quote(column.In(table.Rows[row]).Text)} is not a number with a decimal {Name(settled)}, "
                        + (given is null ? "which this column has elsewhere" : "which --decimal asks for"));
                }
            }
        }
    }

    private static void SettleDates(Table table, Column column, DateOrder? given)
    {
        var order = given ?? Commonest(column.Values.OfType<DateText>().Select(date => date.Evidence));
        var asked = false;
        for (var row = 0; row < column.Values.Length; row++)
        {
            if (column.Values[row] is not DateText date)
            {
                continue;
            }

            column.Values[row] = order is null && date.IsAmbiguous ? null : date.With(order ?? DateOrder.DayFirst);
            if (column.Values[row] is null && (order is not null || !asked))
            {
                asked = true;
                table.Fault(row, column, Words.Quote(column.In(table.Rows[row]).Text) + (order is null
                    ? " could have the day or the month first, and no other date tells; use --dates day-first or --dates month-first"
                    : $" is not a date with the {(order == DateOrder.DayFirst ? "day" : "month")} first, {(given is null ? "as others in this column have it" : "as --dates asks")}"));
            }
        }
    }

    /// <summary>Bare tolerances are percentages, unless all are below 1 and so could as well be fractions.</summary>
    private static void SettleTolerances(Table table, Column column)
    {
        var bare = column.Values.OfType<Measure>().Where(measure => measure.Unit is null).Select(measure => Math.Abs(measure.Value)).DefaultIfEmpty().Max();
        if (bare is > 0 and < 1)
        {
            var name = column.Header.Length > 0 ? column.Header : Sheet.ColumnLetter(column.Index);
            table.Fault(null, column, $"{NumberText.Write(bare)} could be {NumberText.Write(bare)}% or {NumberText.Write(bare * 100)}%; "
                + $"use --map {Words.Quote($"{name}={column.Field!.Name}:%")} for the first or --map {Words.Quote($"{name}={column.Field.Name}:fraction")} for the second");
        }
        else if (bare > 0)
        {
            table.Note(null, column, "is read as a percentage of the quantity");
        }

        for (var row = 0; row < column.Values.Length; row++)
        {
            if (column.Values[row] is Measure measure)
            {
                var share = Math.Abs(measure.Value) * (measure.Unit ?? Unit.Percent).Size;
                var (under, over) = (column.Field!.Name != "over", column.Field.Name != "under");
                column.Values[row] = new Allowance(under ? share : null, over && (!under || measure.Value >= 0) ? share : null);
            }
        }
    }

    private static T? Commonest<T>(IEnumerable<T?> evidence)
        where T : struct, Enum =>
        evidence.OfType<T>().CountBy(each => each).OrderByDescending(count => count.Value).Select(count => (T?)count.Key).FirstOrDefault();

    private static string Name(DecimalMark mark) => mark == DecimalMark.Point ? "point" : "comma";

    [GeneratedRegex("^((?<side>[-+] ?[0-9.,]+) ?%?[ /;]*){1,2}(?<=%)$|^((?<side>[-+] ?[0-9.,]+)[ /;]*){2}$")]
    private static partial Regex SignedPercentages();

    [GeneratedRegex(@"^(±|\+/?-) ?")]
    private static partial Regex BothWays();
}
