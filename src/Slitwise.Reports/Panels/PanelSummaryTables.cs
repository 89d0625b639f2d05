using Slitwise.Panels;
using Slitwise.Reports.Content;
using Slitwise.Reports.Tables;
using Slitwise.Reports.Text;

namespace Slitwise.Reports.Panels;

/// <summary>A panel plan as the office sees it: key figures, shortfalls, the stock and the parts.</summary>
internal sealed class PanelSummaryTables(PanelView view)
{
    private readonly PanelWords words = view.Words;
    private readonly Words common = view.Common;
    private readonly PanelFigures figures = view.Figures;

    public List<Reading> KeyFigures()
    {
        var plan = view.Plan;
        List<Reading> readings =
        [
            new(words.Sheets, (decimal)figures.SheetCount, ValueKind.Exact),
            new(common.Yield, figures.Yield, ValueKind.Share),
        ];
        if (view.Options.Costs)
        {
            readings.Add(new(common.Cost, plan.Cost, ValueKind.Money));
        }

        if (view.Options.Costs && figures.StripCost > 0)
        {
            readings.Add(new(words.StripCost, figures.StripCost, ValueKind.Money));
        }

        if (view.Options.Costs && plan.IsWhole && plan.LowerBound > 0)
        {
            readings.Add(new(common.LowerBound, plan.LowerBound, ValueKind.Money));
            readings.Add(new(common.Gap, plan.Cost > plan.LowerBound ? (plan.Cost - plan.LowerBound) / plan.Cost : 0, ValueKind.Share));
        }

        readings.Add(new(words.PartsMade, (decimal)figures.PartCount, ValueKind.Exact));
        readings.Add(new(words.Runs, (decimal)figures.Layouts.Count, ValueKind.Exact));
        readings.Add(new(words.Cuts, (decimal)figures.CutCount, ValueKind.Exact));
        readings.Add(new(view.SizeHeader(words.CutLength), figures.CutLength, ValueKind.Amount));
        if (figures.LargestOffcut is { } offcut)
        {
            readings.Add(new(view.SizeHeader(words.LargestOffcut), view.Size(offcut.Length, offcut.Width), ValueKind.Text));
        }

        return readings;
    }

    /// <summary>Worked out from the runs: what a plan file states of its shortfalls is not verified.</summary>
    public Table Shortfalls() =>
        new TableBuilder<PanelShortfall>(words.PartsShort, PanelPlans.FromRuns(view.Job, view.Plan.Runs).Shortfalls)
        .Key(words.Part, shortfall => shortfall.Part)
        .Exact(common.Missing, shortfall => shortfall.Missing, summed: true)
        .Text(common.Reason, shortfall => shortfall.Message.In(view.Language))
        .Build(isAlert: _ => true);

    public Table Sheets(bool onlyUsed) =>
        new TableBuilder<SheetFigures>(words.Sheets, [.. figures.Sheets.Where(use => use.Used > 0 || !onlyUsed)])
        .Key(words.Sheet, use => use.Sheet.Id)
        .Text(common.Material, use => use.Sheet.Material)
        .Exact(view.SizeHeader(common.Length), use => use.Sheet.Length)
        .Exact(view.SizeHeader(common.Width), use => use.Sheet.Width)
        .Exact(common.Available, use => use.Sheet.Available)
        .Exact(common.Used, use => use.Used, summed: true)
        .Exact(common.Left, use => use.Left)
        .Share(common.Yield, use => use.Used > 0 ? use.Yield : null)
        .Money(common.Cost, use => view.Options.Costs ? use.Used * use.Sheet.SheetCost : null, summed: true)
        .Build();

    /// <summary>For paper: the user's own columns go under each row.</summary>
    public Table PartsInBrief() =>
        PartColumns().Remark(common.Details, made => PlanView.Details(made.Part.Extra)).Build(made => made.Missing > 0);

    public Table Parts() => PartColumns()
        .Extras(words.Part, view.Job.Parts.Select(part => part.Extra), made => made.Part.Extra)
        .Build(made => made.Missing > 0);

    private TableBuilder<PartFigures> PartColumns() => new TableBuilder<PartFigures>(words.Parts, figures.Parts)
        .Key(words.Part, made => made.Part.Id)
        .Text(common.Material, made => made.Part.Material)
        .Text(words.Group, made => made.Part.Group)
        .Exact(view.SizeHeader(common.Length), made => made.Part.Length)
        .Exact(view.SizeHeader(common.Width), made => made.Part.Width)
        .Text(words.MayRotate, made => made.Part.Rotate ? common.Yes : null)
        .Exact(common.Ordered, made => made.Part.Quantity, summed: true)
        .Exact(common.Made, made => made.Made, summed: true)
        .Exact(common.Missing, made => made.Missing > 0 ? made.Missing : null, summed: true)
        .Text(words.Runs, made => string.Join(", ", made.Runs));
}
