using Slitwise.Panels;

namespace Slitwise.Formats;

/// <summary>Turns the rows of one table into parts, sheets or groups. A row with a fault gives nothing.</summary>
internal sealed class CutListRows(CutListTable table, CutListValues values, CutListLog log, HashSet<string> takenIds)
{
    private static readonly string[] SizeFields = ["length", "width", "size"];

    private readonly List<int> renamed = [];
    private readonly List<int> swapped = [];
    private readonly List<int> notTurned = [];

    /// <summary>The last number that was put after each repeated name.</summary>
    private readonly Dictionary<string, int> repeats = [];

    private enum Grain
    {
        None,
        AlongLength,
        AlongWidth,
    }

    public List<(PanelPart Entry, SheetRow Row)> Parts(bool rotate)
    {
        var parts = ReadRectangles(row => Part(row, rotate));
        log.NoteRows(table.Place, swapped, CutListMessages.Swapped);
        log.NoteRows(table.Place, notTurned, CutListMessages.NotTurned);
        if (parts.Count > 0 && !table.Has("quantity"))
        {
            log.Notes.Add(CutListMessages.OneOfEach().At(table.Place));
        }

        return parts;
    }

    public List<(PanelSheet Entry, SheetRow Row)> Sheets() => ReadRectangles(Sheet);

    public List<(PanelGroup Entry, SheetRow Row)> Groups() => Read(table.Rows, row => new PanelGroup
    {
        Id = values.Text(table.At(row, "id")) ?? "",
        MinWidth = values.Size(table.At(row, "minWidth")) ?? 0,
        MaxWidth = values.Size(table.At(row, "maxWidth")),
        EdgeTrim = values.Size(table.At(row, "edgeTrim")) ?? 0,
        MaxPieces = values.Count(table.At(row, "maxPieces")),
        Cost = values.Money(table.At(row, "cost")) ?? 0,
    });

    /// <summary>What a sheet is called that has no name of its own.</summary>
    public static string SheetName(string? material, decimal length, decimal width) =>
        $"{material} {NumberText.Write(length)}x{NumberText.Write(width)}".TrimStart();

    private List<(T Entry, SheetRow Row)> ReadRectangles<T>(Func<SheetRow, T> read)
    {
        if (!table.Has("size") && !(table.Has("length") && table.Has("width")))
        {
            log.Refuse(table.Place, CutListMessages.NoSizeColumns());
            return [];
        }

        var isHeading = table.Rows.ToLookup(IsHeadingOrTotal);
        var isEnabled = isHeading[false].ToLookup(row => values.Flag(table.At(row, "enabled")) ?? true);
        var entries = Read(isEnabled[true], read);
        log.NoteRows(table.Place, [.. isHeading[true].Select(row => row.Number)], CutListMessages.Skipped);
        log.NoteRows(table.Place, [.. isEnabled[false].Select(row => row.Number)], CutListMessages.Disabled);
        log.NoteRows(table.Place, renamed, CutListMessages.Renamed);
        return entries;
    }

    private List<(T Entry, SheetRow Row)> Read<T>(IEnumerable<SheetRow> rows, Func<SheetRow, T> read)
    {
        var entries = new List<(T, SheetRow)>();
        foreach (var row in rows.TakeWhile(_ => !log.IsFull))
        {
            var before = log.Faults.Count;
            var entry = read(row);
            if (log.Faults.Count == before)
            {
                entries.Add((entry, row));
            }
        }

        return entries;
    }

    // A row with a name and a quantity but no size is a part whose size was forgotten, and must not be lost in silence.
    private bool IsHeadingOrTotal(SheetRow row) =>
        Array.Exists(SizeFields, field => MayBeSize(table.At(row, field).Cell))
            ? Words.Key(row[row.First].Text) is "total" or "totals" or "subtotal" or "grandtotal" or "totalgeral" or "sum" or "soma"
            : table.At(row, "quantity").Text is null || row.Filled == 1 || Array.Exists(row.Cells, SaysTotal);

    private static bool MayBeSize(Cell cell) => cell.Type == CellType.Error || cell.Text.Any(char.IsDigit);

    private static bool SaysTotal(Cell cell) =>
        Words.Key(cell.Text) is var key && (key.Contains("total", StringComparison.Ordinal) || key is "sum" or "soma");

    private PanelPart Part(SheetRow row, bool rotate)
    {
        var (length, width, material) = Rectangle(row);
        var grain = GrainOf(table.At(row, "grain"));
        var mayRotate = values.Flag(table.At(row, "rotate")) ?? (grain is null ? null : grain == Grain.None);
        if (mayRotate is null && !rotate)
        {
            notTurned.Add(row.Number);
        }

        if (grain == Grain.AlongWidth)
        {
            swapped.Add(row.Number);
            (length, width) = (width, length);
        }

        var max = table.At(row, "max");
        var anySurplus = Words.MeansNoLimit(max.Cell.Text);
        return new PanelPart
        {
            Id = UniqueId(row, values.Text(table.At(row, "id")) ?? FormattableString.Invariant($"P{takenIds.Count + 1}")),
            Length = length,
            Width = width,
            Quantity = table.Has("quantity") ? values.Count(Needed(row, "quantity")) ?? 0 : 1,
            Min = values.Count(table.At(row, "min")),
            Max = anySurplus ? null : values.Count(max),
            AnySurplus = anySurplus,
            Rotate = mayRotate ?? rotate,
            Group = values.Text(table.At(row, "group")),
            Material = material,
            Value = values.Money(table.At(row, "value")),
            Extra = table.Extra(row),
        };
    }

    private PanelSheet Sheet(SheetRow row)
    {
        var (length, width, material) = Rectangle(row);
        var available = table.At(row, "available");
        return new PanelSheet
        {
            Id = UniqueId(row, values.Text(table.At(row, "id")) ?? SheetName(material, length, width)),
            Length = length,
            Width = width,

            // In a stock list a dash means none on hand, not no limit.
            Available = available.Cell.IsBlank || Words.MeansNoLimit(available.Cell.Text) ? null : values.Count(available) ?? 0,
            Cost = values.Money(table.At(row, "cost")),
            Material = material,
            Extra = table.Extra(row),
        };
    }

    /// <summary>The sides, and the material with the thickness after it: boards of two thicknesses never serve one another.</summary>
    private (decimal Length, decimal Width, string? Material) Rectangle(SheetRow row)
    {
        var (length, width, third) = table.Has("length") && table.Has("width")
            ? (values.Size(Needed(row, "length")) ?? 0, values.Size(Needed(row, "width")) ?? 0, null)
            : values.Pair(table.At(row, "size")).GetValueOrDefault();
        var name = values.Text(table.At(row, "material"));
        var thickness = values.Thickness(table.At(row, "thickness")) ?? (third is { } cell ? values.Thickness(cell) : null);
        var isInName = thickness is not null && name is not null
            && name.Split([' ', '_', '-', 'm', 'M'], StringSplitOptions.RemoveEmptyEntries).Contains(thickness);
        return (length, width, thickness is null || isInName ? name : $"{name} {thickness}".TrimStart());
    }

    private CutListCell Needed(SheetRow row, string field)
    {
        var cell = table.At(row, field);
        if (cell.Text is null)
        {
            log.Refuse(cell.Place(), CutListMessages.Empty());
        }

        return cell;
    }

    // Upright means along the length where that is a door's height, and across it where the length is drawn level.
    private Grain? GrainOf(CutListCell cell) => values.Text(cell) is not { } text ? null : Words.Key(text) switch
    {
        "none" or "nograin" or "any" or "nenhum" or "sem" or "semveio" or "livre" => Grain.None,
        "length" or "l" or "long" or "lengthwise" or "along" or "comprimento" or "c" or "longitudinal" => Grain.AlongLength,
        "width" or "w" or "short" or "widthwise" or "across" or "cross" or "largura" or "transversal" => Grain.AlongWidth,
        "vertical" or "v" => CutListHeaders.IsHeight(table.HeaderOf("length")) ? Grain.AlongLength : Grain.AlongWidth,
        "horizontal" or "h" => CutListHeaders.IsHeight(table.HeaderOf("length")) ? Grain.AlongWidth : Grain.AlongLength,
        _ => Words.Flag(text) switch
        {
            true => Grain.AlongLength,
            false => Grain.None,
            null => values.Refuse<Grain?>(cell, CutListMessages.NoGrain(cell.Quoted)),
        },
    };

    /// <summary>Every cabinet of a cut list has a part called "Side", so a repeated name is no fault.</summary>
    private string UniqueId(SheetRow row, string name)
    {
        var id = name;
        while (!takenIds.Add(id))
        {
            repeats[name] = repeats.GetValueOrDefault(name, 1) + 1;
            id = FormattableString.Invariant($"{name} ({repeats[name]})");
        }

        if (id != name)
        {
            renamed.Add(row.Number);
        }

        return id;
    }
}
