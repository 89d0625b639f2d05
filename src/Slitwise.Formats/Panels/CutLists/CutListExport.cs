using Slitwise.Panels;

namespace Slitwise.Formats;

/// <summary>Writes a panel job as tables that <see cref="CutListImport"/> reads back.</summary>
public static class CutListExport
{
    private const string OwnMeaning = "Your own column, carried through to the outputs.";

    /// <summary>An .xlsx workbook with the worksheets Parts, Sheets, Saw and, if there are any, Groups.</summary>
    /// <param name="job">The job; it may lack sheets or parts.</param>
    /// <param name="asTemplate">Says above each column what it is for.</param>
    public static byte[] Workbook(PanelJob job, bool asTemplate = false) => WorkbookWriter.Write(Grids(job, asTemplate));

    /// <summary>The same tables as CSV, by file name, such as "parts.csv".</summary>
    /// <param name="job">The job; it may lack sheets or parts.</param>
    /// <param name="asTemplate">Says in comment lines what each column is for.</param>
    public static IReadOnlyDictionary<string, byte[]> CsvFiles(PanelJob job, bool asTemplate = false) =>
        Grids(job, asTemplate).ToDictionary(grid => grid.Name.ToLowerInvariant() + ".csv", DelimitedWriter.Write);

    private static IEnumerable<Grid> Grids(PanelJob job, bool asTemplate)
    {
        yield return Table(CutListKind.Parts, job.Parts.Select(part => (Cells(part), part.Extra)), job.Unit, asTemplate);
        yield return Table(CutListKind.Sheets, job.Sheets.Select(sheet => (Cells(sheet), sheet.Extra)), job.Unit, asTemplate);
        yield return Settings(job, asTemplate);
        if (job.Groups.Count > 0)
        {
            IReadOnlyDictionary<string, string> noExtra = new Dictionary<string, string>();
            yield return Table(CutListKind.Groups, job.Groups.Select(group => (Cells(group), noExtra)), job.Unit, asTemplate);
        }
    }

    private static Dictionary<string, object?> Cells(PanelPart part) => new()
    {
        ["id"] = part.Id,
        ["length"] = part.Length,
        ["width"] = part.Width,
        ["quantity"] = (decimal)part.Quantity,
        ["rotate"] = YesOrNo(part.Rotate),
        ["material"] = part.Material,
        ["group"] = part.Group,
        ["min"] = (decimal?)part.Min,
        ["max"] = part.AnySurplus ? "any" : (decimal?)part.Max,
        ["value"] = part.Value,
    };

    private static Dictionary<string, object?> Cells(PanelSheet sheet) => new()
    {
        ["id"] = sheet.Id,
        ["length"] = sheet.Length,
        ["width"] = sheet.Width,
        ["available"] = (decimal?)sheet.Available,
        ["cost"] = sheet.Cost,
        ["material"] = sheet.Material,
    };

    private static Dictionary<string, object?> Cells(PanelGroup group) => new()
    {
        ["id"] = group.Id,
        ["minWidth"] = group.MinWidth,
        ["maxWidth"] = group.MaxWidth,
        ["edgeTrim"] = group.EdgeTrim,
        ["maxPieces"] = (decimal?)group.MaxPieces,
        ["cost"] = group.Cost,
    };

    private static string YesOrNo(bool flag) => flag ? "yes" : "no";

    private static Grid Table(
        CutListKind kind,
        IEnumerable<(Dictionary<string, object?> Cells, IReadOnlyDictionary<string, string> Extra)> entries,
        string? unit,
        bool asTemplate)
    {
        var rows = entries.ToList();
        var fields = CutListCatalog.Of(kind)
            .Where(field => field.Name is "id" or "length" or "width" or "quantity" or "available"
                || rows.Exists(row => row.Cells.GetValueOrDefault(field.Name) is not null))
            .ToList();
        var own = rows.SelectMany(row => row.Extra.Keys).Distinct().ToList();
        string[] meanings = [.. fields.Select(field => field.Meaning), .. own.Select(_ => OwnMeaning)];
        object?[] Line((Dictionary<string, object?> Cells, IReadOnlyDictionary<string, string> Extra) row) =>
            [.. fields.Select(field => row.Cells[field.Name]), .. own.Select(row.Extra.GetValueOrDefault)];

        // Laid out like orders, with the ids as text in the first column.
        return new Grid(
            SheetKind.Orders,
            [.. fields.Select(field => Header(field, unit)), .. own.Select(name => OwnHeader(name, kind))],
            rows.ConvertAll(Line),
            asTemplate ? meanings : null)
        {
            Name = kind.ToString(),
        };
    }

    private static Grid Settings(PanelJob job, bool asTemplate)
    {
        var values = new Dictionary<string, object?>
        {
            ["name"] = job.Name,
            ["unit"] = job.Unit,
            ["stages"] = (decimal)job.Saw.Stages,
            ["exact"] = YesOrNo(job.Saw.Exact),
            ["direction"] = job.Saw.Direction is { } direction ? PanelJobReader.DirectionWords[(int)direction] : "either",
            ["kerf"] = job.Saw.Kerf,
            ["edgeTrim"] = job.Saw.EdgeTrim,
        };
        string[] headers = asTemplate ? ["Setting", "Value", "Meaning"] : ["Setting", "Value"];
        var rows = CutListCatalog.Of(CutListKind.Saw)
            .Select(field => new[] { Header(field, job.Unit), values[field.Name], field.Meaning }[..headers.Length]);
        return new Grid(SheetKind.Settings, headers, [.. rows], null) { Name = nameof(CutListKind.Saw) };
    }

    private static string Header(CutListField field, string? unit) =>
        field.IsSize && Unit.Find(unit) is { Dimension: Dimension.Distance } known ? $"{field.Label} ({known.Name})" : field.Label;

    /// <summary>The user's own header, marked as such where it would otherwise be read as something else.</summary>
    private static string OwnHeader(string name, CutListKind kind) =>
        CutListHeaders.Match(name, kind) is not null || NumberText.Parse(name) is not null
        || name.StartsWith(CutListHeaders.ExtraPrefix, StringComparison.Ordinal)
            ? CutListHeaders.ExtraPrefix + name
            : name;
}
