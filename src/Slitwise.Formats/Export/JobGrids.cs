using Row = System.Collections.Generic.Dictionary<string, object?>;

namespace Slitwise.Formats;

/// <summary>Lays a job out as sheets, leaving out the columns that are at their defaults.</summary>
internal static class JobGrids
{
    public static List<Grid> All(Job job, bool asTemplate, Language language) =>
    [
        .. new[]
        {
            SheetKind.Orders, SheetKind.Stock, SheetKind.Settings, SheetKind.Groups, SheetKind.Slitters, SheetKind.Limits, SheetKind.Locked,
        }
            .Select(kind => Of(job, kind, asTemplate, language))
            .Where(grid => grid.Rows.Count > 0 || (grid.Kind == SheetKind.Orders && job.Stock.Count == 0)),
    ];

    public static Grid Of(Job job, SheetKind kind, bool asTemplate, Language language)
    {
        var rows = kind switch
        {
            SheetKind.Orders => job.Orders.Select(order => OrderRow(order, job.Units)).ToList(),
            SheetKind.Stock => job.Stock.Select(stock => WithExtra(Cells(stock, StockFields.Stock), stock.Extra)).ToList(),
            SheetKind.Groups => job.Groups.Select(group => Cells(group, PlantFields.Group)).ToList(),
            SheetKind.Slitters => job.Slitters.Select(slitter => Cells(slitter, PlantFields.Slitter)).ToList(),
            SheetKind.Limits => LimitRows(job).ToList(),
            SheetKind.Locked => job.Locked.SelectMany(RunRows).ToList(),
            _ => [SettingsRow(job)],
        };
        var used = rows.SelectMany(row => row.Where(cell => cell.Value is not null).Select(cell => cell.Key)).Distinct().ToList();
        var fields = FieldsToWrite(kind, [.. used, .. Always(kind, asTemplate)]);
        var words = new GridWords(language, job.Units);
        if (kind == SheetKind.Settings)
        {
            object?[] Line(Field field) =>
            [
                words.Header(field),
                words.Cell(field, rows[0].GetValueOrDefault(field.Name)),
                .. asTemplate ? [words.Meaning(field)] : Array.Empty<object?>(),
            ];
            return words.Grid(kind, words.SettingsHeaders[..(asTemplate ? 3 : 2)], fields.ConvertAll(Line), null);
        }

        var own = used.FindAll(key => key.StartsWith(Headers.ExtraPrefix, StringComparison.Ordinal));
        object?[] CellsOf(Row row) =>
        [
            .. fields.Select(field => words.Cell(field, row.GetValueOrDefault(field.Name))),
            .. own.Select(key => row.GetValueOrDefault(key)),
        ];
        return words.Grid(
            kind,
            [.. fields.Select(words.Header), .. own.Select(key => OwnHeader(key, kind))],
            rows.ConvertAll(CellsOf),
            asTemplate ? [.. fields.Select(words.Meaning), .. own.Select(_ => words.OwnColumn)] : null);
    }

    /// <summary>A list's last field is always one of the first version; see <see cref="OwnSheets.IsCarriedFromFirstVersion"/>.</summary>
    private static List<Field> FieldsToWrite(SheetKind kind, HashSet<string> wanted)
    {
        var fields = FieldCatalog.Of(kind).Where(field => wanted.Contains(field.Name) || field.Required).ToList();
        if (kind is SheetKind.Orders or SheetKind.Stock && !OwnSheets.IsFromFirstVersion(kind, fields[^1].Name))
        {
            var last = FieldCatalog.Find(kind, kind == SheetKind.Orders ? "due" : "divisible")!;
            fields.Remove(last);
            fields.Add(last);
        }

        return fields;
    }

    private static string[] Always(SheetKind kind, bool asTemplate) => (kind, asTemplate) switch
    {
        (SheetKind.Orders, true) => ["unit", "min", "max", "tolerance", "priority", "due"],
        (SheetKind.Stock, true) => ["available", "cost"],
        (SheetKind.Stock, _) => ["id", "available"],
        (SheetKind.Settings, true) =>
            ["edgeTrim", "kerf", "maxPieces", "maxTrim", "setupCost", "minRun", "remnantMinWidth", "remnantValue"],
        (SheetKind.Groups or SheetKind.Slitters, _) => ["minWidth", "maxWidth"],
        (SheetKind.Limits, _) => ["material", "edgeTrim"],
        _ => [],
    };

    /// <summary>The user's own header, which keeps its prefix where it would otherwise be read as something else.</summary>
    private static string OwnHeader(string key, SheetKind kind)
    {
        var name = key[Headers.ExtraPrefix.Length..];
        var isTelling = Headers.Match(name, kind) is not null || HeaderSense.Of(HeaderWords.Of(name), kind) is not null;
        var isOdd = name.Length == 0
            || name.StartsWith(Headers.ExtraPrefix, StringComparison.Ordinal)
            || NumberText.Parse(name) is not null;
        return isTelling || isOdd ? key : name;
    }

    /// <summary>The cells that a record fills, by column, added to any that <paramref name="row"/> has.</summary>
    private static Row Cells(object? record, RecordDescription description, Row? row = null)
    {
        row ??= [];
        foreach (var field in description)
        {
            if (record is not null && field.Kind.Cell is not null && Written(field.Stated(record)) is { } cell)
            {
                row[field.Column] = cell;
            }
        }

        return row;
    }

    private static object? Written(object? value) => value switch
    {
        int whole => (decimal)whole,
        bool flag => flag ? "yes" : "no",
        IReadOnlyList<string> texts => texts.Count == 0 ? null : Words.List(texts),
        IReadOnlyList<decimal> widths => WidthLists.Write(widths),
        IReadOnlyList<Defect> bands => WidthLists.Write(bands),
        _ => value,
    };

    private static Row WithExtra(Row row, IReadOnlyDictionary<string, string> extra)
    {
        foreach (var (name, text) in extra)
        {
            row[Headers.ExtraPrefix + name] = text;
        }

        return row;
    }

    private static string UnitWord(OrderUnit kind, Units units)
    {
        var name = kind switch { OrderUnit.Weight => units.Weight, OrderUnit.Length => units.Length, _ => null };
        return name is not null && CountedIn.Parse(name) is { Unit: not null } counted && counted.Kind == kind
            ? name
            : kind.ToString().ToLowerInvariant();
    }

    private static Row OrderRow(Order order, Units units)
    {
        var row = Cells(order, OrderFields.Order);
        row["unit"] = order.Unit == OrderUnit.Pieces ? null : UnitWord(order.Unit, units);
        return WithExtra(row, order.Extra);
    }

    private static Row SettingsRow(Job job)
    {
        var row = Cells(job, JobFields.Job);
        Cells(job.Units, JobFields.Units, row);
        Cells(job.FirstCut, PlantFields.Cut, row);
        Cells(job.Remnants, JobFields.Remnants, row);
        return Cells(job.Schedule, JobFields.Schedule, row);
    }

    private static IEnumerable<Row> LimitRows(Job job) =>
        from cut in job.Slitters.Concat<Cut>(job.Groups).Prepend(job.FirstCut)
        from limits in cut.ByMaterial
        let owner = new Row { ["material"] = limits.Key, ["group"] = (cut as Group)?.Id, ["slitter"] = (cut as Slitter)?.Id }
        select Cells(limits.Value, PlantFields.Limits, owner);

    // The run's own cells stand in the row of its first piece.
    private static IEnumerable<Row> RunRows(Run run) =>
        PieceRows(run.Pieces, 1).Select((row, at) => at > 0 ? row : Cells(run, RunFields.Run, row));

    private static IEnumerable<Row> PieceRows(IReadOnlyList<Piece> pieces, decimal level) => pieces.SelectMany(piece =>
        PieceRows(piece.Pieces, level + 1).Prepend(Cells(piece, RunFields.Piece, new Row { ["level"] = level })));
}
