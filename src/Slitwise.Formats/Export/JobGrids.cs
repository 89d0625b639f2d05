using Row = System.Collections.Generic.Dictionary<string, object?>;

namespace Slitwise.Formats;

/// <summary>Lays a job out as sheets, leaving out the columns that are at their defaults.</summary>
internal static class JobGrids
{
    public static List<Grid> All(Job job, bool asTemplate) =>
    [
        .. new[] { SheetKind.Orders, SheetKind.Stock, SheetKind.Settings, SheetKind.Groups, SheetKind.Slitters, SheetKind.Limits, SheetKind.Locked }
            .Select(kind => Of(job, kind, asTemplate))
            .Where(grid => grid.Rows.Count > 0 || (grid.Kind == SheetKind.Orders && job.Stock.Count == 0)),
    ];

    public static Grid Of(Job job, SheetKind kind, bool asTemplate)
    {
        var rows = kind switch
        {
            SheetKind.Orders => job.Orders.Select(order => OrderRow(order, job.Units)).ToList(),
            SheetKind.Stock => job.Stock.Select(StockRow).ToList(),
            SheetKind.Groups => job.Groups.Select(GroupRow).ToList(),
            SheetKind.Slitters => job.Slitters.Select(SlitterRow).ToList(),
            SheetKind.Limits => LimitRows(job).ToList(),
            SheetKind.Locked => job.Locked.SelectMany(RunRows).ToList(),
            _ => [SettingsRow(job)],
        };
        var used = rows.SelectMany(row => row.Where(cell => cell.Value is not null).Select(cell => cell.Key)).Distinct().ToList();
        var fields = FieldCatalog.Of(kind).Where(field => used.Contains(field.Name) || field.Required || Always(kind, asTemplate).Contains(field.Name)).ToList();
        if (kind == SheetKind.Settings)
        {
            object?[] Line(Field field) => [Header(field, job.Units), Written(rows[0].GetValueOrDefault(field.Name)), .. asTemplate ? [field.Meaning] : Array.Empty<object?>()];
            return new(kind, asTemplate ? ["Setting", "Value", "Meaning"] : ["Setting", "Value"], fields.ConvertAll(Line), null);
        }

        var own = used.FindAll(key => key.StartsWith(Headers.ExtraPrefix, StringComparison.Ordinal));
        List<string> keys = [.. fields.Select(field => field.Name), .. own];
        return new(
            kind,
            [.. fields.Select(field => Header(field, job.Units)), .. own.Select(key => OwnHeader(key, kind))],
            rows.ConvertAll(row => keys.Select(key => Written(row.GetValueOrDefault(key))).ToArray()),
            asTemplate ? [.. fields.Select(field => field.Meaning), .. own.Select(_ => "Your own column, carried through to the outputs.")] : null);
    }

    private static string[] Always(SheetKind kind, bool asTemplate) => (kind, asTemplate) switch
    {
        (SheetKind.Orders, true) => ["unit", "min", "max", "tolerance", "priority", "due"],
        (SheetKind.Stock, true) => ["available", "cost"],
        (SheetKind.Stock, _) => ["id", "available"],
        (SheetKind.Settings, true) => ["edgeTrim", "kerf", "maxPieces", "maxTrim", "setupCost", "minRun", "remnantMinWidth", "remnantValue"],
        (SheetKind.Groups or SheetKind.Slitters, _) => ["minWidth", "maxWidth"],
        (SheetKind.Limits, _) => ["material", "edgeTrim"],
        _ => [],
    };

    private static string Header(Field field, Units units) =>
        Unit.Find(field.Type switch { FieldType.Width => units.Width, FieldType.Weight => units.Weight, FieldType.Length => units.Length, _ => null }) is { } unit && field.Takes(unit)
            ? $"{field.Label} ({unit.Name})"
            : field.Label;

    /// <summary>The user's own header, which keeps its prefix where it would otherwise be read as something else.</summary>
    private static string OwnHeader(string key, SheetKind kind)
    {
        var name = key[Headers.ExtraPrefix.Length..];
        return name.Length == 0 || name.StartsWith(Headers.ExtraPrefix, StringComparison.Ordinal) || Headers.Match(name, kind) is not null || NumberText.Parse(name) is not null ? key : name;
    }

    private static object? Written(object? value) => value switch
    {
        int whole => (decimal)whole,
        bool flag => flag ? "yes" : "no",
        _ => value,
    };

    private static object? Unless<T>(T value, T usual)
        where T : IEquatable<T> => value.Equals(usual) ? null : value;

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
        return name is not null && CountedIn.Parse(name) is { Unit: not null } counted && counted.Kind == kind ? name : kind.ToString().ToLowerInvariant();
    }

    private static Row OrderRow(Order order, Units units) => WithExtra(
        new()
        {
            ["id"] = order.Id,
            ["width"] = order.Width,
            ["quantity"] = order.Quantity,
            ["unit"] = order.Unit == OrderUnit.Pieces ? null : UnitWord(order.Unit, units),
            ["min"] = order.Min,
            ["max"] = order.AnySurplus ? "any" : order.Max,
            ["group"] = order.Group,
            ["material"] = order.Material,
            ["grades"] = order.Grades.Count == 0 ? null : Words.List(order.Grades),
            ["mixGrades"] = Unless(order.MixGrades, true),
            ["priority"] = Unless(order.Priority, 0),
            ["due"] = order.Due,
            ["maxCoilWeight"] = order.MaxCoilWeight,
            ["value"] = order.Value,
            ["fillerValue"] = Unless(order.FillerValue, 0),
            ["surplusCost"] = Unless(order.SurplusCost, 0),
        },
        order.Extra);

    private static Row StockRow(Stock stock) => WithExtra(
        new()
        {
            ["id"] = stock.Id,
            ["width"] = stock.Width,
            ["available"] = stock.Available,
            ["weight"] = stock.Weight,
            ["length"] = stock.Length,
            ["cost"] = stock.Cost,
            ["material"] = stock.Material,
            ["grade"] = stock.Grade,
            ["trimCost"] = Unless(stock.TrimCost, 0),
            ["preference"] = Unless(stock.Preference, 0),
            ["divisible"] = Unless(stock.Divisible, false),
        },
        stock.Extra);

    private static Row CutRow(Cut cut) => new()
    {
        ["edgeTrim"] = Unless(cut.EdgeTrim, 0),
        ["kerf"] = Unless(cut.Kerf, 0),
        ["maxPieces"] = cut.MaxPieces,
        ["maxIntermediates"] = cut.MaxIntermediates,
        ["maxTrim"] = cut.MaxTrim,
        ["maxDistinctWidths"] = cut.MaxDistinctWidths,
        ["setupCost"] = Unless(cut.SetupCost, 0),
        ["partCost"] = Unless(cut.PartCost, 0),
        ["maxParts"] = cut.MaxParts,
    };

    private static Row SlitterRow(Slitter slitter) => new(CutRow(slitter))
    {
        ["id"] = slitter.Id,
        ["minWidth"] = Unless(slitter.MinWidth, 0),
        ["maxWidth"] = slitter.MaxWidth,
        ["cost"] = Unless(slitter.Cost, 0),
    };

    private static Row GroupRow(Group group) => new(CutRow(group))
    {
        ["id"] = group.Id,
        ["parent"] = group.Parent,
        ["minWidth"] = Unless(group.MinWidth, 0),
        ["maxWidth"] = group.MaxWidth,
        ["cost"] = Unless(group.Cost, 0),
        ["costPerWeight"] = Unless(group.CostPerWeight, 0),
        ["costPerLength"] = Unless(group.CostPerLength, 0),
        ["elongation"] = Unless(group.Elongation, 1),
        ["maxWeight"] = group.MaxWeight,
        ["pad"] = Unless(group.Pad, true),
        ["optional"] = Unless(group.Optional, false),
    };

    private static Row SettingsRow(Job job) => new(CutRow(job.FirstCut))
    {
        ["name"] = job.Name,
        ["widthUnit"] = job.Units.Width,
        ["weightUnit"] = job.Units.Weight,
        ["lengthUnit"] = job.Units.Length,
        ["minRun"] = Unless(job.MinRun, 0),
        ["remnantMinWidth"] = job.Remnants?.MinWidth,
        ["remnantValue"] = Unless(job.Remnants?.Value ?? 0, 0),
        ["remnantPreference"] = Unless(job.Remnants?.Preference ?? 0, 0),
    };

    private static IEnumerable<Row> LimitRows(Job job) =>
        from cut in job.Slitters.Concat<Cut>(job.Groups).Prepend(job.FirstCut)
        from limits in cut.ByMaterial
        select new Row
        {
            ["material"] = limits.Key,
            ["group"] = (cut as Group)?.Id,
            ["slitter"] = (cut as Slitter)?.Id,
            ["edgeTrim"] = limits.Value.EdgeTrim,
            ["kerf"] = limits.Value.Kerf,
            ["maxPieces"] = limits.Value.MaxPieces,
            ["maxIntermediates"] = limits.Value.MaxIntermediates,
            ["maxTrim"] = limits.Value.MaxTrim,
            ["maxDistinctWidths"] = limits.Value.MaxDistinctWidths,
        };

    private static IEnumerable<Row> RunRows(Run run) => PieceRows(run.Pieces, 1).Select((row, at) =>
        at > 0 ? row : new(row) { ["stock"] = run.Stock, ["rolls"] = run.Count, ["slitter"] = run.Slitter, ["remnant"] = run.Remnant });

    private static IEnumerable<Row> PieceRows(IReadOnlyList<Piece> pieces, int level) => pieces.SelectMany(piece => PieceRows(piece.Pieces, level + 1).Prepend(new()
    {
        ["level"] = level,
        ["order"] = piece.Order,
        ["group"] = piece.Group,
        ["width"] = piece.Width,
        ["count"] = piece.Count,
        ["parts"] = Unless(piece.Parts, 1),
    }));
}
