using Slitwise.Panels;

namespace Slitwise.Formats;

/// <summary>Makes one panel job out of tables and options, and traces the validator's faults back to their cells.</summary>
internal sealed class CutListJobBuilder(List<CutListTable> tables, PanelJob start, CutListOptions options, CutListLog log)
{
    private static readonly Message SheetSizeOption = Message.Verbatim("--sheet-size");

    /// <summary>For a place such as "parts[3]", the row that it came from.</summary>
    private readonly Dictionary<string, (CutListTable Table, SheetRow Row)> origins = [];

    private readonly SawSettings settings = new(tables.Where(table => table.Kind == CutListKind.Saw), options, log);

    private CutListCell? SheetSize => options.SheetSize is { } text ? new CutListCell(Cell.Of(text), () => SheetSizeOption) : null;

    public CutListResult Build()
    {
        var unit = ChooseUnit();
        var job = new PanelJob
        {
            Name = settings.Find("name")?.Text ?? start.Name,
            Unit = unit,
            Saw = settings.ApplyTo(start.Saw, unit, log),
            Groups = Read(CutListKind.Groups, unit, rows => rows.Groups()) ?? start.Groups,
            Sheets = Read(CutListKind.Sheets, unit, rows => rows.Sheets()) ?? start.Sheets,
            Parts = Read(CutListKind.Parts, unit, rows => rows.Parts(options.Rotate)) ?? start.Parts,
        };
        var sizeValues = new CutListValues(log, unit, options.DecimalMark ?? DecimalMark.Point);
        var size = SheetSize is { } cell ? sizeValues.Pair(cell) : null;
        var listedSheets = job.Sheets.Count;
        job = CutListMaterials.Supply(CutListMaterials.Unify(job, log), size is { } sides ? (sides.Length, sides.Width) : null, log);

        // Rows that could not be read are missing from the job, so what the validator says of the whole would mislead.
        var isAllRead = log.Faults.Count == 0;
        var otherFaults = new List<Fault>();
        foreach (var fault in PanelJobValidator.Faults(job))
        {
            if (OriginOf(fault.Place, listedSheets) is { } origin)
            {
                log.Refuse(origin, fault.Message);
            }
            else if (isAllRead)
            {
                otherFaults.Add(fault);
            }
        }

        return new CutListResult(job, [.. log.Faults.Distinct()], otherFaults, log.Notes);
    }

    /// <summary>The unit of the job that is added to, or else the one that is set, or else the first in a header, or in a cell.</summary>
    private string? ChooseUnit()
    {
        if (settings.Find("unit") is { Text: { } text } setting)
        {
            var set = Unit.Find(text)?.Name ?? text;
            if (start.Unit is { } before && set != (Unit.Find(before)?.Name ?? before) && KeepsSizesOfStart())
            {
                log.Refuse(setting.Place(), CutListMessages.UnitChanged(before));
            }

            return set;
        }

        if (start.Unit is not null)
        {
            return start.Unit;
        }

        var sizes = tables.Where(table => table.Kind != CutListKind.Saw).OrderBy(table => table.Kind).SelectMany(table => table.Sizes)
            .Concat(new[] { SheetSize, settings.Find("kerf"), settings.Find("edgeTrim") }.OfType<CutListCell>());
        var units = sizes
            .Where(cell => CutListValues.NumbersIn(cell.Cell).Any())
            .Select(cell => CutListValues.NumbersIn(cell.Cell).Last().Unit ?? cell.HeaderUnit)
            .Distinct()
            .ToList();
        var named = sizes.Select(cell => cell.HeaderUnit).Concat(units);
        if (named.FirstOrDefault(unit => unit?.Dimension == Dimension.Distance) is not { } first)
        {
            return null;
        }

        // Sheets are sold by the foot and the metre, but nobody gives a part's size so.
        var name = first.Name switch { "ft" or "yd" => "in", "m" when units.Contains(null) => "mm", var same => same };
        if (units.Contains(null))
        {
            log.Notes.Add(CutListMessages.UnitAssumed(name).At(""));
        }

        return name;
    }

    private bool KeepsSizesOfStart()
    {
        bool IsKept(CutListKind kind, int entries) => entries > 0 && !tables.Exists(table => table.Kind == kind);
        return IsKept(CutListKind.Parts, start.Parts.Count) || IsKept(CutListKind.Sheets, start.Sheets.Count)
            || IsKept(CutListKind.Groups, start.Groups.Count)
            || (start.Saw.Kerf > 0 && settings.Find("kerf") is null) || (start.Saw.EdgeTrim > 0 && settings.Find("edgeTrim") is null);
    }

    /// <summary>The entries of all tables of a kind; null if there is no such table.</summary>
    private List<T>? Read<T>(CutListKind kind, string? unit, Func<CutListRows, List<(T Entry, SheetRow Row)>> read)
    {
        List<T>? entries = null;
        var ids = new HashSet<string>();
        foreach (var table in tables.Where(table => table.Kind == kind))
        {
            entries ??= [];
            var values = new CutListValues(log, unit, options.DecimalMark ?? table.Mark);
            foreach (var (entry, row) in read(new CutListRows(table, values, log, ids)))
            {
                origins[FormattableString.Invariant($"{kind.ToString().ToLowerInvariant()}[{entries.Count}]")] = (table, row);
                entries.Add(entry);
            }
        }

        return entries;
    }

    private Message? OriginOf(string place, int listedSheets) => place.Split('.') switch
    {
        ["saw", var field] => settings.Find(field)?.Place(),
        [var entry, var field] when origins.TryGetValue(entry, out var origin) => origin.Table.At(origin.Row, field).Place(),
        [var entry, _] when entry.Split('[', ']') is ["sheets", var index, _] && int.Parse(index, null) >= listedSheets => SheetSizeOption,
        _ => null,
    };
}
