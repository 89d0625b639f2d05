namespace Slitwise.Formats;

/// <summary>Writes the fields of a plan file that follow from its runs. They are for other programs, and are never read back.</summary>
internal static class PlanDetails
{
    // In the order of MaterialMeasure.
    private static readonly string[] MeasureWords = ["weight", "area", "width"];

    // In the order of OrderUnit.
    private static readonly string[] UnitWords = ["pieces", "weight", "length"];

    public static JsonText AddFigures(this JsonText plan, PlanFigures figures) => plan
        .Add("figures", KeyFigures(figures))
        .Add("deliveries", Delivery.Of(figures).Select(Delivered))
        .Add("costs", Costs(figures.Cost))
        .Add("orders", figures.Orders.Select(Made))
        .Add("stock", figures.Stock.Select(Used));

    public static JsonText AddLayoutAndWarnings(this JsonText plan, Job job, PlanLayout layout) => plan
        .Add("warnings", PlanWarning.Of(job, layout).Select(Warning))
        .AddLayout(layout);

    public static JsonText AddLayout(this JsonText plan, PlanLayout layout) => plan
        .Add("layout", layout.Runs.Select(run => new JsonText().Add("run", run.Number).Add("trim", run.Trim).AddRoll(run.Roll)))
        .Add(
            "work",
            layout.Groups.Select(work => new JsonText().Add("group", work.Group.Id).Add("settings", work.Settings.Select(Setting))));

    private static JsonText KeyFigures(PlanFigures figures) => new JsonText()
        .Add("rolls", figures.Rolls)
        .Add("intermediates", figures.Intermediates)
        .Add("measure", MeasureWords[(int)figures.Measure])
        .Add("input", figures.Input)
        .Add("finished", figures.Finished)
        .Add("edgeTrim", figures.EdgeTrim)
        .Add("otherTrim", figures.OtherTrim)
        .Add("remnants", figures.Remnants)
        .Add("surplus", figures.Surplus)
        .Add("yield", figures.Yield)
        .Add("knifeSettings", figures.KnifeSettings)
        .Add("knifeMoves", figures.KnifeMoves)
        .Add("mostOpenOrders", figures.MostOpenOrders);

    private static JsonText Delivered(Delivery delivery) => new JsonText()
        .Add("unit", UnitWords[(int)delivery.Unit])
        .Add("ordered", delivery.Ordered)
        .Add("delivered", delivery.Delivered);

    private static JsonText Warning(PlanWarning warning) => new JsonText()
        .Add("runs", warning.Runs.Select(run => (decimal)run))
        .Add("text", warning.Message.English)
        .AddMessage("message", warning.Message);

    private static JsonText Costs(CostBreakdown cost) => new JsonText()
        .Add("stock", cost.Stock)
        .Add("slitters", cost.Slitters)
        .Add("trim", cost.Trim)
        .Add("processing", cost.Processing)
        .Add("parting", cost.Parting)
        .Add("rewinding", cost.Rewinding)
        .Add("setups", cost.Setups)
        .Add("surplus", cost.Surplus)
        .Add("fillerCredit", cost.FillerCredit)
        .Add("remnantCredit", cost.RemnantCredit);

    private static JsonText Made(OrderFigures order) => new JsonText()
        .Add("order", order.Order.Id)
        .Add("made", order.Made)
        .Add("strips", order.Strips)
        .Add("surplus", order.Surplus)
        .Add("missing", order.Missing)
        .Add("runs", order.Runs.Select(run => (decimal)run));

    private static JsonText Used(StockFigures stock) => new JsonText()
        .Add("stock", stock.Stock.Id)
        .Add("used", stock.Used)
        .Add("left", stock.Left)
        .Add("rest", stock.Rest, unless: 0);

    private static JsonText AddRoll(this JsonText text, RollLayout roll) => text
        .Add("setting", roll.Setting)
        .Add("knives", roll.Knives)
        .Add("knifeMoves", roll.KnifeMoves)
        .Add("lanes", roll.Lanes.Select(lane => new JsonText().Add("lane", lane.Number).Add("left", lane.From).Add("width", lane.Width)))
        .Add("pieces", roll.Pieces.Select(Placed));

    private static JsonText Placed(PlacedPiece piece)
    {
        var text = new JsonText()
            .Add("label", piece.Label)
            .Add("order", piece.Order?.Id)
            .Add("group", piece.Group?.Id)
            .Add("remnant", piece.Kind == PieceKind.Remnant, unless: false)
            .Add("left", piece.Left)
            .Add("width", piece.Width)
            .Add("weight", piece.Weight)
            .Add("length", piece.Length)
            .Add("parts", piece.Parts, unless: 1)
            .Add("lane", piece.Lane);
        return piece.Inside is null ? text : text.AddRoll(piece.Inside);
    }

    private static JsonText Setting(SettingWork setting) => new JsonText()
        .Add("setting", setting.Number)
        .Add("count", setting.Count)
        .Add("widths", setting.Roll.Pieces.Select(piece => piece.Width))
        .Add("intermediates", setting.Items.Select(item => item.Intermediate.Label));
}
