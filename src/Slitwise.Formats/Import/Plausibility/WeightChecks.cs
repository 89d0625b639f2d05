namespace Slitwise.Formats;

/// <summary>Finds weights that are off by a factor of a thousand.</summary>
internal static class WeightChecks
{
    /// <summary>In kilograms. The heaviest reels of a paper machine weigh about 160 t.</summary>
    private const double HeaviestRoll = 200_000;

    /// <summary>In kilograms. Coils weigh from 1 to about 40 t, so a bare weight below this is more likely in tonnes.</summary>
    private const double LightestRoll = 45;

    /// <summary>How many times heavier or lighter than usual a roll may be for its width.</summary>
    private const double WidestSpread = 200;

    /// <summary>The strips that a usual order takes lie between these.</summary>
    private const double FewestStrips = 0.05;
    private const double MostStrips = 1000;

    /// <summary>Bare amounts below this could be tonnes.</summary>
    private const decimal MostTonnes = 300;

    public static void Run(ImportedBook book)
    {
        if (!CheckRolls(book) && !CheckStockOption(book))
        {
            CheckOrders(book);
        }
    }

    private static bool CheckRolls(ImportedBook book)
    {
        var rolls = book.Stock.FindAll(row => row.Stock.Weight > 0);
        foreach (var rows in rolls.GroupBy(row => row.Entry.Table))
        {
            var table = rows.Key;
            var column = table.Find("weight")!;
            var usual = (double)rows.Select(row => row.Stock.Weight!.Value).Median() * book.Kilograms;
            var (entry, roll) = rows.First();
            var isBare = entry["weight"] is Measure { Unit: null };
            if (!book.IsUnitSettled(column, FieldType.Weight)
                && (usual > HeaviestRoll || (usual < LightestRoll && isBare && IsWide(book, roll))))
            {
                var other = usual > HeaviestRoll ? Unit.Kilogram : Unit.Tonne;
                var question = QuestionMessages.UnlikelyRoll(roll.Weight!.Value, book.Job.Units.Weight!);
                table.Doubt(ImportCheck.Weights, entry.Row, column, question, Remapped(table, column, other));
                return true;
            }
        }

        foreach (var (entry, roll) in rolls)
        {
            var spread = (double)roll.Weight! / (double)roll.Width / book.WeightPerWidth;
            if (spread is > WidestSpread or < 1 / WidestSpread)
            {
                var usual = rolls.Select(row => row.Stock.Weight!.Value).Median();
                entry.Table.Doubt(
                    ImportCheck.Weights, entry.Row, entry.Table.Find("weight"), QuestionMessages.FarFromOthers(roll.Weight.Value, usual));
                return true;
            }
        }

        return false;
    }

    private static bool CheckStockOption(ImportedBook book)
    {
        if (book.Import.Setting("stockWeight") is not var (table, column) || column.Values is not [Measure { Unit: null } weight]
            || book.IsUnitSettled(column, FieldType.Weight) || !((double)weight.Value * book.Kilograms > HeaviestRoll))
        {
            return false;
        }

        var inKilograms = new ImportAnswer(
            QuestionMessages.TheyAreIn(Unit.Kilogram.Name), $"--stock-weight {NumberText.Write(weight.Value)}kg");
        table.Doubt(ImportCheck.Weights, 0, column, QuestionMessages.UnlikelyRoll(weight.Value, book.Job.Units.Weight!), inKilograms);
        return true;
    }

    private static void CheckOrders(ImportedBook book)
    {
        double Strips(Order order) => (double)order.Quantity / ((double)order.Width * book.WeightPerWidth);
        var byWeight = book.Orders.Where(row => row.Order.Unit == OrderUnit.Weight && book.WeightPerWidth > 0);
        var byColumn = byWeight.GroupBy(row => ImportedBook.AmountOf(row.Entry));
        foreach (var rows in byColumn.Where(rows => !book.IsUnitSettled(rows.Key, FieldType.Weight)))
        {
            var strips = rows.Select(row => Strips(row.Order)).Median();
            var isTooLight = strips < FewestStrips && rows.All(row => ImportedBook.IsBare(row.Entry) && row.Order.Quantity < MostTonnes);
            var most = MostStripsFor(book, rows.First().Entry);
            var heaviest = rows.MaxBy(row => Strips(row.Order));
            var hasOutlier = Strips(heaviest.Order) > Math.Max(most, WidestSpread * strips);
            if (strips <= most && !isTooLight && !hasOutlier)
            {
                continue;
            }

            var (entry, order) = isTooLight ? rows.First() : heaviest;
            var stripWeight = (decimal)Math.Min((double)order.Width * book.WeightPerWidth, (double)JobLimits.MaxAmount);
            var answers = new List<ImportAnswer>();
            if (isTooLight || strips > most)
            {
                answers.AddRange(Remedies(book, entry.Table, rows.Key, isTooLight));
            }

            entry.Table.Doubt(
                ImportCheck.Weights, entry.Row, rows.Key, QuestionMessages.UnlikelyOrder(order.Quantity, stripWeight), [.. answers]);
        }
    }

    /// <summary>The weight of divisible stock may be only nominal, and where no unit is named there is less to go by.</summary>
    private static double MostStripsFor(ImportedBook book, Entry order) =>
        book.Job.Stock.All(roll => roll.Divisible) && (book.Kilograms is null || !ImportedBook.IsBare(order)) ? double.PositiveInfinity
            : book.Kilograms is null ? 2 * MostStrips
            : MostStrips;

    private static IEnumerable<ImportAnswer> Remedies(ImportedBook book, Table orders, Column amount, bool isTooLight)
    {
        var ordered = isTooLight ? Unit.Tonne : Unit.Kilogram;
        var stocked = isTooLight ? Unit.Kilogram : Unit.Tonne;
        var unit = book.Import.Units.UnitOf(FieldType.Weight);
        if (unit != ordered && unit is not null)
        {
            yield return Remapped(orders, amount, ordered);
        }
        else if (book.Stock is [var (entry, _), ..] && entry.Table.Find("weight") is { } weights)
        {
            // With no unit on either side, the next round asks for the other.
            yield return Remapped(entry.Table, weights, stocked);
        }
    }

    private static ImportAnswer Remapped(Table table, Column column, Unit unit)
    {
        var origin = column.IsDerived ? table.Columns.First(other => other.Index == column.Index && !other.IsDerived) : column;
        return origin.Option is { } option
            ? new(QuestionMessages.TheyAreIn(unit.Name), $"{option}={origin.In(table.Rows[0]).Text}{unit.Name}")
            : table.Mapping(origin, origin.Field!.Name, unit.Name, QuestionMessages.ColumnIsIn(Words.Quote(origin.Header), unit.Name));
    }

    private static bool IsWide(ImportedBook book, Stock roll)
    {
        const decimal NarrowestCoil = 500;
        var isBar = book.Stock[0].Entry.Table.Find("width")!.Words.Has(Term.Length);
        return !isBar && roll.Width * (book.Import.Units.UnitOf(FieldType.Width)?.Size ?? 1) >= NarrowestCoil;
    }
}
