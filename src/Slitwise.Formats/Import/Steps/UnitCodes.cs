namespace Slitwise.Formats;

/// <summary>
/// Gives measures the units that stand in columns of their own, and settles the codes that mean different things in different mills.
/// </summary>
internal sealed class UnitCodes
{
    private readonly ImportRun import;
    private readonly HashSet<Unit> used;
    private readonly Dictionary<(Column, Unit), Unit> settled = [];

    private UnitCodes(ImportRun import)
    {
        this.import = import;
        var values = import.Tables.SelectMany(table => table.Columns).SelectMany(column => column.Values);
        var declared = new[] { import.Start.Units.Weight, import.Setting("weightUnit")?.Column.Values.FirstOrDefault() as string }.Select(
            Unit.Find);
        used = [.. values.Select(value => (value as Measure)?.Unit ?? (value as CountedIn)?.Unit).Concat(declared).OfType<Unit>()];
    }

    public static void Settle(ImportRun import)
    {
        import.Tables.ForEach(ApplyUnitColumns);
        var codes = new UnitCodes(import);
        foreach (var table in import.Tables.Where(table => !table.IsOwn))
        {
            foreach (var column in table.Columns)
            {
                for (var row = 0; row < column.Values.Length; row++)
                {
                    column.Values[row] = column.Values[row] switch
                    {
                        Measure { Unit: { } unit } measure when IsInDoubt(unit) =>
                            measure with { Unit = codes.Meant(table, column, row, unit) },
                        CountedIn { Unit: { } unit } when IsInDoubt(unit) => CountedIn.Of(codes.Meant(table, column, row, unit)),
                        var value => value,
                    };
                }
            }
        }
    }

    private static bool IsInDoubt(Unit unit) => unit == Unit.Ton || unit == Unit.TonneOrMetre || unit == Unit.PieceOrShortTon;

    private static void ApplyUnitColumns(Table table)
    {
        foreach (var units in table.Columns.Where(column => column.Field?.Type == FieldType.UnitName))
        {
            var measured = units.Field!.Name[..^"Unit".Length];
            foreach (var column in table.FindAll(measured).Concat(measured == "weight" ? table.FindAll("totalWeight") : []))
            {
                for (var row = 0; row < column.Values.Length; row++)
                {
                    if (column.Values[row] is Measure { Unit: null } measure && units.Values[row] is Unit unit)
                    {
                        column.Values[row] = measure with { Unit = column.Field!.Reads(unit) ? unit : null };
                        if (!column.Field.Reads(unit))
                        {
                            table.Fault(row, units, ImportMessages.NotAUnitFor(Words.Quote(unit.Name), column.Field.Named));
                        }
                    }
                }
            }
        }
    }

    private Unit Meant(Table table, Column column, int row, Unit code)
    {
        if (!settled.TryGetValue((column, code), out var unit))
        {
            settled[(column, code)] = unit = Decide(table, column, row, code);
        }

        return unit;
    }

    private Unit Decide(Table table, Column column, int row, Unit code)
    {
        if (Unit.Find(table.Options.UnitCodes.GetValueOrDefault(Words.Key(code.Name))) is { } given && column.Field!.Reads(given))
        {
            return given;
        }

        var meanings = Meanings(column, code);
        if (meanings is [var meant])
        {
            if (meant != code && meant != Unit.Piece && column.Field!.Type is FieldType.Amount or FieldType.OrderUnit or FieldType.Weight)
            {
                table.Note(row, column, ImportMessages.CodeReadAs(code.Name, UnitMessages.Spelt(meant.Name)));
            }

            return meant;
        }

        var spelt = meanings.ConvertAll(unit => UnitMessages.Spelt(unit.Name));
        var answers = meanings.Zip(spelt, (unit, name) => new ImportAnswer(name, $"--unit-code {code.Name}={unit.Name}"));
        table.Ask(row, column, QuestionMessages.EitherUnit(code.Name, Message.Or(spelt)), [.. answers]);
        return meanings[0];
    }

    private List<Unit> Meanings(Column column, Unit code)
    {
        var hasPounds = used.Contains(Unit.Pound) || used.Contains(Unit.Hundredweight);
        var hasKilograms = used.Contains(Unit.Kilogram) || used.Contains(Unit.Tonne);
        if (code == Unit.Ton)
        {
            return !hasPounds ? [Unit.Ton] : hasKilograms ? [Unit.Tonne, Unit.ShortTon] : [Unit.ShortTon];
        }

        if (code == Unit.PieceOrShortTon)
        {
            var mayBeWeight = column.Field!.Type is FieldType.Amount or FieldType.OrderUnit;
            return hasPounds && mayBeWeight ? [Unit.Piece, Unit.ShortTon] : [Unit.Piece];
        }

        return column.Field!.Type switch
        {
            FieldType.Weight => [Unit.Tonne],
            FieldType.Length or FieldType.Width => [Unit.Metre],

            // An order can only be met in a measure that the stock has.
            _ when StockHas("weight") != StockHas("length") => [StockHas("weight") ? Unit.Tonne : Unit.Metre],
            _ => [Unit.Tonne, Unit.Metre],
        };
    }

    private bool StockHas(string measure)
    {
        var isWeight = measure == "weight";
        if (import.Has(SheetKind.Stock))
        {
            return import.Of(SheetKind.Stock).Exists(table => table.Find(measure)?.Measures.Any(each => each.Value > 0) == true);
        }

        return import.Setting("stockWidth") is not null
            ? import.Setting(isWeight ? "stockWeight" : "stockLength") is not null
            : import.Start.Stock.Any(stock => (isWeight ? stock.Weight : stock.Length) is not null);
    }
}
