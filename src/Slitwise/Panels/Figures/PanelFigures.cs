using static Slitwise.Verification.Numbers;

namespace Slitwise.Panels;

/// <summary>What a panel plan uses, makes and leaves, and the work that it is at the saw. Areas are in the job's unit, squared.</summary>
public sealed class PanelFigures
{
    private PanelFigures(PanelTotals totals, IReadOnlyList<PanelRun> runs)
    {
        var job = totals.Index.Job;
        Layouts = [.. runs.Select((run, i) => SheetLayoutBuilder.Build(totals.Index, run, i + 1))];

        var runsByPart = Layouts
            .SelectMany(layout => layout.Parts.Select(placed => (placed.Part.Id, layout.Number)).Distinct())
            .ToLookup(use => use.Id, use => use.Number);
        Parts = [.. job.Parts.Select(part => new PartFigures(part, totals.Made(part), [.. runsByPart[part.Id]]))];

        var areasBySheet = Layouts.ToLookup(layout => layout.Sheet.Id, layout => layout.Run.Count * layout.PartArea);
        Sheets = [.. job.Sheets.Select(sheet => new SheetFigures(sheet, totals.Used(sheet), areasBySheet[sheet.Id].Sum()))];
        SheetCost = Tidy(totals.SheetCost);
        StripCost = Tidy(totals.StripCost);
    }

    /// <summary>Each run's sheet with its parts, cuts and offcuts, in cutting sequence.</summary>
    public IReadOnlyList<SheetLayout> Layouts { get; }

    /// <summary>One entry for each of the job's parts.</summary>
    public IReadOnlyList<PartFigures> Parts { get; }

    /// <summary>One entry for each of the job's sheets.</summary>
    public IReadOnlyList<SheetFigures> Sheets { get; }

    /// <summary>What the sheets cost.</summary>
    public decimal SheetCost { get; }

    /// <summary>What the groups charge for their strips.</summary>
    public decimal StripCost { get; }

    /// <summary>How many sheets are cut.</summary>
    public long SheetCount => Sheets.Sum(sheet => sheet.Used);

    /// <summary>How many parts are made.</summary>
    public long PartCount => Parts.Sum(part => part.Made);

    /// <summary>The area of the sheets that are cut.</summary>
    public decimal SheetArea => Tidy(Sheets.Sum(sheet => sheet.Used * sheet.Sheet.Area));

    /// <summary>The area of the parts that are made.</summary>
    public decimal PartArea => Tidy(Sheets.Sum(sheet => sheet.PartArea));

    /// <summary>The share of the sheets' area that becomes parts; 0 where nothing is cut.</summary>
    public decimal Yield => SheetArea == 0 ? 0 : Tidy(PartArea / SheetArea);

    /// <summary>The passes of the saw, if every sheet and strip is cut on its own rather than in a stack.</summary>
    public long CutCount => Layouts.Sum(layout => (long)layout.Run.Count * layout.Cuts.Count);

    /// <summary>The length of those cuts together.</summary>
    public decimal CutLength => Tidy(Layouts.Sum(layout => layout.Run.Count * layout.Cuts.Sum(cut => cut.Length)));

    /// <summary>The largest rectangle that is left of any sheet; null where nothing is left.</summary>
    public SheetRectangle? LargestOffcut =>
        Layouts.SelectMany(layout => layout.Offcuts.Take(1)).Cast<SheetRectangle?>().MaxBy(offcut => offcut?.Area);

    /// <summary>The figures of a plan's runs, or of the one run of a filled sheet.</summary>
    /// <exception cref="InvalidJobException">The runs break a rule of the job.</exception>
    public static PanelFigures Of(PanelJob job, IReadOnlyList<PanelRun> runs)
    {
        var totals = new PanelTotals(job, runs);
        return totals.Faults.Count > 0 ? throw new InvalidJobException(totals.Faults) : new PanelFigures(totals, runs);
    }
}
