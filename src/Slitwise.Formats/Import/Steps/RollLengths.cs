namespace Slitwise.Formats;

/// <summary>Works out the length of rolls that an export describes by their diameters or by their weight.</summary>
internal sealed class RollLengths(ImportRun import)
{
    /// <summary>Beside an outer diameter in millimetres, a bare core up to this is in inches, as cores are sold.</summary>
    private const decimal LargestCoreInInches = 24;

    /// <summary>A roll with fewer turns has its thickness in another unit than was assumed.</summary>
    private const decimal FewestTurns = 15;

    private const int Digits = 4;

    private readonly Unit? lengthUnit = import.Units.NameOf(FieldType.Length) is null
        ? (import.Units.UnitOf(FieldType.Width)?.IsImperial == true ? Unit.Foot : Unit.Metre)
        : import.Units.UnitOf(FieldType.Length);

    public static Job Apply(ImportRun import, Job job)
    {
        var lengths = new RollLengths(import);
        var orders = import.Has(SheetKind.Orders) ? import.Entries(SheetKind.Orders).Zip(job.Orders).ToList() : [];
        var couldBeWound = job.Orders.Any(order => order.RollLength is not null || order.Unit == OrderUnit.Length)
            || orders.Exists(IsDescribed);
        if (!couldBeWound || lengths.lengthUnit is null)
        {
            return lengths.WithoutUnusableLengths(job, orders);
        }

        // A steel coil's diameters are only limits. They give a length where the stock has one, or is described in the same way.
        var stock = lengths.StockWithLengths(job, orders);
        var wound = job with { Stock = stock };
        if (stock.Count == 0 || stock.Any(roll => roll.Length is not null))
        {
            wound = wound with { Orders = orders.Count == 0 ? job.Orders : [.. orders.Select(lengths.WithRollLength)] };
        }

        var isUsed = wound.Orders.Any(order => order.RollLength is not null || order.Unit == OrderUnit.Length);
        return lengths.WithoutUnusableLengths(
            isUsed ? wound with { Units = job.Units with { Length = job.Units.Length ?? lengths.UnitIfUsed(job, wound) } } : job, orders);
    }

    private static bool IsDescribed((Entry Entry, Order Order) row) =>
        row.Order is { Unit: OrderUnit.Pieces, RollLength: null }
        && ((row.Entry["outerDiameter"] is not null && row.Entry["coreDiameter"] is not null && row.Entry["thickness"] is not null)
            || (row.Entry["rollWeight"] is not null && row.Entry["grammage"] is not null));

    /// <summary>So that rolls whose lengths differ only by the rounding of their weights can be wound in one set.</summary>
    private static decimal Rounded(decimal length) =>
        NumberText.Trim(decimal.Round(length, Math.Clamp(Digits - 2 - (int)Math.Floor(Math.Log10((double)length)), 0, Digits)));

    private string? UnitIfUsed(Job before, Job after) =>
        before.Orders.SequenceEqual(after.Orders) && before.Stock.SequenceEqual(after.Stock) ? null : lengthUnit!.Name;

    private Order WithRollLength((Entry Entry, Order Order) row)
    {
        var (entry, order) = row;
        return !IsDescribed(row) ? order : order with
        {
            RollLength = ByDiameter(entry) ?? ByWeight(entry, entry.Table.Find("rollWeight"), entry.Number("rollWeight"), order.Width),
        };
    }

    private List<Stock> StockWithLengths(Job job, List<(Entry Entry, Order Order)> orders)
    {
        var entries = import.Entries(SheetKind.Stock).ToList();
        var ofMaterial = orders.DistinctBy(row => row.Order.Material).ToDictionary(row => row.Order.Material ?? "", row => row.Entry);
        return [.. job.Stock.Select((roll, at) =>
        {
            var own = entries.ElementAtOrDefault(at);
            var described = own?["grammage"] is not null ? own : ofMaterial.GetValueOrDefault(roll.Material ?? "");
            return roll.Length is not null ? roll : roll with
            {
                Length = (own is null ? null : ByDiameter(own))
                    ?? (described is null ? null : ByWeight(described, null, roll.Weight, roll.Width)),
            };
        })];
    }

    /// <summary>The side of a roll is the area of its web's edge: length = π (outer² − core²) / (4 × thickness).</summary>
    private decimal? ByDiameter(Entry entry)
    {
        if (entry["outerDiameter"] is not Measure { Value: > 0 } outerCell || entry["coreDiameter"] is not Measure { Value: >= 0 } coreCell
            || entry["thickness"] is not Measure { Value: > 0 } thicknessCell || thicknessCell.Unit == Unit.GaugeNumber)
        {
            return null;
        }

        var widthUnit = import.Units.UnitOf(FieldType.Width) ?? Unit.Millimetre;
        double Millimetres(Measure measure, Unit bare) => (double)measure.Value * (double)(measure.Unit ?? bare).Size;
        var outer = Millimetres(outerCell, widthUnit);
        var isCoreInInches = (outerCell.Unit ?? widthUnit) == Unit.Millimetre && coreCell.Value <= LargestCoreInInches;
        var core = Millimetres(coreCell, isCoreInInches ? Unit.Inch : outerCell.Unit ?? widthUnit);
        var thickness = Millimetres(thicknessCell, widthUnit);
        var table = entry.Table;
        if (outer <= core)
        {
            entry.Fault("outerDiameter", ImportMessages.NotAboveCore());
            return null;
        }

        if ((outer - core) / (2 * thickness) < (double)FewestTurns
            || (thicknessCell.Unit is null && thicknessCell.Value >= FewestTurns / 2))
        {
            if (!table.IsExcused(entry.Row, "thickness"))
            {
                var column = table.Find("thickness")!;
                var answers = new[] { Unit.Micrometre, Unit.Mil }.Select(
                    unit => table.Mapping(column, "thickness", unit.Name, QuestionMessages.TheyAreIn(unit.Name)));
                table.Ask(entry.Row, column, QuestionMessages.TooThickToWind(), [.. answers, table.Carrying(table.Find("outerDiameter")!)]);
            }

            return null;
        }

        table.Note(null, table.Find("outerDiameter"), ImportMessages.LengthFromDiameter());
        return InJobUnit(Math.PI * ((outer * outer) - (core * core)) / (4 * thickness));
    }

    /// <summary>length (m) = 1000 × weight (kg) / (grammage (g/m²) × width (m)).</summary>
    private decimal? ByWeight(Entry entry, Column? weights, decimal? weight, decimal width)
    {
        if (entry["grammage"] is not Measure { Value: > 0 } grammage || weight is not > 0 || width <= 0)
        {
            return null;
        }

        var weightUnit = import.Units.UnitOf(FieldType.Weight) ?? (weights?.Values[entry.Row] as Measure)?.Unit ?? Unit.Kilogram;
        var kilograms = (double)weight * (double)weightUnit.Size;
        var metresWide = (double)width * (double)(import.Units.UnitOf(FieldType.Width) ?? Unit.Millimetre).Size / 1000;
        entry.Table.Note(null, weights ?? entry.Table.Find("grammage"), ImportMessages.LengthFromWeight());
        return InJobUnit(1000 * (1000 * kilograms / ((double)grammage.Value * metresWide)));
    }

    private decimal? InJobUnit(double millimetres) =>
        millimetres / (double)lengthUnit!.Size is > 1e-3 and < 1e12 and var length ? Rounded((decimal)length) : null;

    /// <summary>A roll length that was only guessed from a header's words is carried along where the job cannot use it.</summary>
    private Job WithoutUnusableLengths(Job job, List<(Entry Entry, Order Order)> rows)
    {
        var hasLengths = job.Stock.Count == 0 || job.Stock.Any(roll => roll.Length is not null);
        bool IsUnusable(Entry entry, Order order) =>
            entry.Table.Find("rollLength") is { IsRuled: false, Option: null } column
                && Headers.Match(column.Header, SheetKind.Orders)?.Field != column.Field
            && order.RollLength is not null && (!hasLengths || order.Unit != OrderUnit.Pieces);
        var orders = job.Orders.ToList();
        foreach (var at in Enumerable.Range(0, rows.Count).Where(at => IsUnusable(rows[at].Entry, orders[at])))
        {
            rows[at].Entry.Table.Warn(rows[at].Entry.Row, rows[at].Entry.Table.Find("rollLength"), ImportMessages.RollLengthNotUsed());
            orders[at] = orders[at] with { RollLength = null };
        }

        return import.Has(SheetKind.Orders) ? job with { Orders = orders } : job;
    }
}
