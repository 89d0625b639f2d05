using Slitwise.Panels;

namespace Slitwise.Web.Panels;

/// <summary>
/// A panel plan made ready to show: its figures, each part and cut in its place, and what it does for each part and sheet.
/// </summary>
internal sealed record PanelPlanView(
    PlanStatus Status,
    decimal Cost,
    decimal LowerBound,
    string? Unit,
    PanelFiguresView Figures,
    IReadOnlyList<PanelRunView> Runs,
    IReadOnlyList<PanelPartView> Parts,
    IReadOnlyList<PanelSheetView> Sheets,
    IReadOnlyList<PanelShortfall> Shortfalls)
{
    public static PanelPlanView Of(PanelJob job, PanelPlan plan)
    {
        var figures = PanelFigures.Of(job, plan.Runs);
        return new(
            plan.Status,
            plan.Cost,
            plan.LowerBound,
            job.Unit,
            new(figures.SheetCount, figures.PartCount, figures.Yield, figures.CutCount, figures.CutLength, figures.LargestOffcut),
            [.. figures.Layouts.Select(PanelRunView.Of)],
            [.. figures.Parts.Select(PanelPartView.Of)],
            [.. figures.Sheets.Select(PanelSheetView.Of)],
            PanelPlans.FromRuns(job, plan.Runs).Shortfalls);
    }
}

/// <summary>The key figures. Cuts are counted as if every sheet were cut on its own.</summary>
internal sealed record PanelFiguresView(
    long Sheets, long Parts, decimal Yield, long Cuts, decimal CutLength, SheetRectangle? LargestOffcut);

/// <summary>A run, numbered from 1, with what lies on each of its sheets.</summary>
internal sealed record PanelRunView(
    int Number,
    string Sheet,
    string? Material,
    decimal Length,
    decimal Width,
    int Count,
    StripDirection Direction,
    decimal Yield,
    IReadOnlyList<PlacedPartView> Parts,
    IReadOnlyList<SheetRectangle> Offcuts,
    IReadOnlyList<SawCutView> Cuts)
{
    public static PanelRunView Of(SheetLayout layout) => new(
        layout.Number,
        layout.Sheet.Id,
        layout.Sheet.Material,
        layout.Sheet.Length,
        layout.Sheet.Width,
        layout.Run.Count,
        layout.Run.Direction,
        decimal.Round(layout.Yield, 10),
        [.. layout.Parts.Select(placed => new PlacedPartView(placed.Part.Id, placed.Place, placed.Turned, placed.Strip))],
        layout.Offcuts,
        [.. layout.Cuts.Select(SawCutView.Of)]);
}

/// <summary>One part where it lies, and the number of its strip.</summary>
internal sealed record PlacedPartView(string Part, SheetRectangle Place, bool Turned, int Strip);

/// <summary>One pass of the saw: what to set the fence to, where it runs, and the parts that need no further cut after it.</summary>
internal sealed record SawCutView(
    int Number, SawCutKind Kind, decimal Size, int? Strip, SheetRectangle Line, IReadOnlyList<string> Finishes)
{
    public static SawCutView Of(SawCut cut) =>
        new(cut.Number, cut.Kind, cut.Size, cut.Strip, cut.Line, [.. cut.Finishes.Select(part => part.Id)]);
}

/// <summary>How many of a part are made, and by which runs.</summary>
internal sealed record PanelPartView(
    string Id, decimal Length, decimal Width, string? Material, int Quantity, long Made, long Missing, IReadOnlyList<int> Runs)
{
    public static PanelPartView Of(PartFigures made) =>
        new(made.Part.Id, made.Part.Length, made.Part.Width, made.Part.Material, made.Part.Quantity, made.Made, made.Missing, made.Runs);
}

/// <summary>How many of a sheet are cut, and how many are left if it is limited.</summary>
internal sealed record PanelSheetView(string Id, decimal Length, decimal Width, string? Material, long Used, long? Left, decimal Yield)
{
    public static PanelSheetView Of(SheetFigures use) =>
        new(use.Sheet.Id, use.Sheet.Length, use.Sheet.Width, use.Sheet.Material, use.Used, use.Left, decimal.Round(use.Yield, 10));
}
