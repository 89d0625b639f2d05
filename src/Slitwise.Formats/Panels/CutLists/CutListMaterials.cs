using Slitwise.Panels;

namespace Slitwise.Formats;

/// <summary>Matches the materials of imported parts with those of the sheets.</summary>
internal static class CutListMaterials
{
    private const int MostNotes = 20;

    /// <summary>
    /// Materials that differ only in letter case and spaces get one spelling, the first among the sheets or else the parts.
    /// </summary>
    public static PanelJob Unify(PanelJob job, CutListLog log)
    {
        var spellings = job.Sheets.Select(sheet => sheet.Material).Concat(job.Parts.Select(part => part.Material))
            .OfType<string>()
            .Distinct()
            .GroupBy(material => material.Replace(" ", "", StringComparison.Ordinal), StringComparer.OrdinalIgnoreCase)
            .SelectMany(alike => alike.Select(spelling => KeyValuePair.Create(spelling, alike.First())))
            .ToDictionary();
        foreach (var (spelling, material) in spellings.Where(entry => entry.Key != entry.Value).Take(MostNotes))
        {
            log.Notes.Add(CutListMessages.SameMaterial(Words.Quote(spelling), Words.Quote(material)).At(""));
        }

        string? Unified(string? material) => material is null ? null : spellings[material];
        return job with
        {
            Sheets = [.. job.Sheets.Select(sheet => sheet with { Material = Unified(sheet.Material) })],
            Parts = [.. job.Parts.Select(part => part with { Material = Unified(part.Material) })],
        };
    }

    /// <summary>Gives each material of the parts a sheet where that can be done, and notes where it cannot.</summary>
    public static PanelJob Supply(PanelJob job, (decimal Length, decimal Width)? sheetSize, CutListLog log)
    {
        var materials = job.Parts.Select(part => part.Material).Distinct().ToList();
        if (materials is [{ } only] && job.Sheets.Count > 0 && job.Sheets.All(sheet => sheet.Material is null))
        {
            log.Notes.Add(CutListMessages.SheetsOfMaterial(Words.Quote(only)).At(""));
            job = job with { Sheets = [.. job.Sheets.Select(sheet => sheet with { Material = only })] };
        }

        var lacking = materials.Except(job.Sheets.Select(sheet => sheet.Material)).ToList();
        if (sheetSize is var (length, width))
        {
            var added = lacking.Select(material => new PanelSheet
            {
                Id = CutListRows.SheetName(material, length, width),
                Length = length,
                Width = width,
                Material = material,
            });
            return job with { Sheets = [.. job.Sheets, .. added] };
        }

        foreach (var material in lacking.OfType<string>().Take(job.Sheets.Count == 0 ? 0 : MostNotes))
        {
            log.Notes.Add(CutListMessages.NoSheetFor(Words.Quote(material)).At(""));
        }

        return job;
    }
}
