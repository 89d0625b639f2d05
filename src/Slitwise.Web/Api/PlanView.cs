using System.ComponentModel;
using Slitwise.Web.Floor;

namespace Slitwise.Web.Api;

/// <summary>A plan made ready to show: its figures, each piece in its place, and what it does for each order and stock.</summary>
internal sealed record PlanView(
    PlanStatus Status,
    decimal LowerBound,
    Units Units,
    FiguresView Figures,
    IReadOnlyList<RunView> Runs,
    IReadOnlyList<GroupView> Groups,
    IReadOnlyList<OrderView> Orders,
    IReadOnlyList<StockView> Stock,
    IReadOnlyList<Shortfall> Shortfalls,
    IReadOnlyList<string> Notes)
{
    [Description("Whether its papers have been made or a cut recorded on it, so that its labels are fixed.")]
    public bool Issued { get; init; }

    [Description("Null unless the job's machines have speeds or times.")]
    public TimetableView? Timetable { get; init; }

    [Description("For a re-plan, what it changed.")]
    public ChangesView? Changes { get; init; }

    [Description("The notes with their codes, in every language.")]
    public required IReadOnlyList<Message> NoteMessages { get; init; }

    [Description("For a partial plan of the default solver: its priced shortage, and how close to the best it is.")]
    public PartialPlanFigures? Partial { get; init; }

    [Description("How the search of each material ended.")]
    public required IReadOnlyList<MaterialResult> Materials { get; init; }

    [Description("In words, which materials are proven. Null where the status says all.")]
    public Message? Proofs { get; init; }

    [Description("What is delivered against what is ordered, for each unit.")]
    public required IReadOnlyList<Delivery> Deliveries { get; init; }

    [Description("What breaks no rule, but should be seen before cutting.")]
    public required IReadOnlyList<PlanWarning> Warnings { get; init; }

    public static PlanView Of(Job job, Plan plan)
    {
        var figures = PlanFigures.Of(job, plan);
        var layout = PlanLayout.Of(job, plan);
        return new(
            plan.Status, plan.LowerBound, job.Units, FiguresView.Of(figures),
            [.. layout.Runs.Select(RunView.Of)],
            [.. layout.Groups.Select(work => new GroupView(work.Group.Id, [.. work.Settings.Select(SettingView.Of)]))],
            [.. figures.Orders.Select(OrderView.Of)],
            [.. figures.Stock.Select(StockView.Of)],
            plan.Shortfalls, plan.Notes)
        {
            NoteMessages = plan.NoteMessages,
            Partial = plan.Partial,
            Materials = plan.Materials,
            Proofs = MaterialProofs.Of(plan),
            Deliveries = Delivery.Of(figures),
            Warnings = PlanWarning.Of(job, layout),
        };
    }
}

/// <summary>The key figures. Input, trim, surplus and remnants are counted in the measure.</summary>
internal sealed record FiguresView(
    decimal Rolls, decimal Intermediates, MaterialMeasure Measure, decimal Input,
    decimal EdgeTrim, decimal OtherTrim, decimal Surplus, decimal Remnants,
    decimal Yield, int KnifeSettings, int KnifeMoves, int MostOpenOrders, CostBreakdown Cost)
{
    public static FiguresView Of(PlanFigures plan) => new(
        plan.Rolls, plan.Intermediates, plan.Measure, plan.Input, plan.EdgeTrim, plan.OtherTrim, plan.Surplus, plan.Remnants,
        plan.Yield, plan.KnifeSettings, plan.KnifeMoves, plan.MostOpenOrders, plan.Cost);
}

/// <summary>A run, under the number by which the floor knows it. Its trim is the width lost from one roll over all phases.</summary>
/// <remarks>Its sets are those of the whole run, and its group is the process that its stock has already been through.</remarks>
internal sealed record RunView(
    int Number, Run Run, decimal Trim, RollView Roll, decimal? Sets, decimal? RollLength, CoilPass? Pass, string? Group)
{
    public static RunView Of(RunLayout run) =>
        new(run.Number, run.Run, run.Trim, RollView.Of(run.Roll), run.Sets, run.RollLength, run.Pass, run.Group?.Id);
}

/// <summary>How a roll or an intermediate is slit. Its unused width is negative if the pieces do not fit.</summary>
internal sealed record RollView(
    decimal Width, decimal Unused, int Setting, IReadOnlyList<decimal> Knives, IReadOnlyList<PieceView> Pieces,
    IReadOnlyList<Defect> Defects, IReadOnlyList<Lane> Lanes, int PartsTogether)
{
    public static RollView Of(RollLayout roll) => new(
        roll.Width, roll.Unused, roll.Setting, roll.Knives, [.. roll.Pieces.Select(PieceView.Of)],
        roll.Defects, roll.Lanes, roll.PartsTogether);
}

/// <summary>One piece: a strip of an order, an intermediate of a group, or, with neither, a remnant.</summary>
internal sealed record PieceView(
    string Label, string? Order, string? Group, decimal Left, decimal Width, decimal? Weight, decimal? Length, int Parts, RollView? Inside)
{
    public static PieceView Of(PlacedPiece piece) => new(
        piece.Label, piece.Order?.Id, piece.Group?.Id, piece.Left, piece.Width, piece.Weight, piece.Length, piece.Parts,
        piece.Inside is { } inside ? RollView.Of(inside) : null);
}

/// <summary>The work of one group, by knife setting.</summary>
internal sealed record GroupView(string Id, IReadOnlyList<SettingView> Settings);

/// <summary>The intermediates, by their labels, that a group slits with one knife setting.</summary>
internal sealed record SettingView(
    int Number, decimal Count, IReadOnlyList<decimal> Widths, IReadOnlyList<decimal> Knives, IReadOnlyList<string> Labels)
{
    public static SettingView Of(SettingWork work) => new(
        work.Number, work.Count, [.. work.Roll.Pieces.Select(piece => piece.Width)],
        work.Roll.Knives, [.. work.Items.Select(item => item.Intermediate.Label)]);
}

/// <summary>What is made of an order, and by which runs.</summary>
internal sealed record OrderView(
    string Id, decimal Width, OrderUnit Unit, decimal Quantity, decimal Made, decimal Surplus, decimal Missing, IReadOnlyList<int> Runs)
{
    public DateOnly? Due { get; init; }

    public int Priority { get; init; }

    [Description("The user's own columns.")]
    public required IReadOnlyDictionary<string, string> Extra { get; init; }

    public static OrderView Of(OrderFigures made) =>
        new(made.Order.Id, made.Order.Width, made.Order.Unit, made.Order.Quantity, made.Made, made.Surplus, made.Missing, made.Runs)
        {
            Due = made.Order.Due,
            Priority = made.Order.Priority,
            Extra = made.Order.Extra,
        };
}

/// <summary>The rolls taken from a stock, and those left if it is limited.</summary>
internal sealed record StockView(
    string Id, decimal Width, string? Grade, string? Material, decimal Used, decimal? Left,
    decimal? Weight, decimal? Length, string? Group, bool Hold,
    int Runs, decimal Rest)
{
    public static StockView Of(StockFigures figures)
    {
        var stock = figures.Stock;
        return new(
            stock.Id,
            stock.Width,
            stock.Grade,
            stock.Material,
            figures.Used,
            figures.Left,
            stock.Weight,
            stock.Length,
            stock.Group,
            stock.Hold,
            figures.Runs, figures.Rest);
    }
}
