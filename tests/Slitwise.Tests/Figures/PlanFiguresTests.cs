using Slitwise.Tests.Verification;
using static Slitwise.Tests.Verification.Mill;

namespace Slitwise.Tests.Figures;

public class PlanFiguresTests
{
    [Fact]
    public void Material_is_followed_from_the_roll_to_strip_trim_and_remnant()
    {
        var job = Mill.Job with { Stock = [Coil with { Available = 5 }], Orders = [A with { Quantity = 3, Max = 4 }, B with { Quantity = 6 }] };
        var figures = PlanFigures.Of(job, Claiming(Mill.Run with { Remnant = 19 }));

        Assert.Equal(MaterialMeasure.Weight, figures.Measure);
        Assert.Equal([2000, 1400, 120, 100, 220, 380, 200], [figures.Input, figures.Finished, figures.EdgeTrim, figures.OtherTrim, figures.Trim, figures.Remnants, figures.Surplus]);
        Assert.Equal(1400m / 1620, figures.Yield, 9);
        Assert.Equal([2, 2, 2, 2], [figures.Rolls, figures.Intermediates, figures.RemnantRolls, figures.KnifeSettings]);
        Assert.Equal([(4m, 1m, 0m), (4m, 0m, 2m)], figures.Orders.Select(order => (order.Made, order.Surplus, order.Missing)));
        Assert.Equal((2m, 3m), (figures.Stock[0].Used, figures.Stock[0].Left));
        Assert.Equal([(null, 5), ("pass", 3)], figures.Cuts.Select(cut => (cut.Id, cut.KnifeMoves)));
    }

    [Fact]
    public void Without_weights_material_is_area_and_without_lengths_width()
    {
        var area = PlanFigures.Of(With(Coil with { Weight = null }), Claiming(Mill.Run));
        var width = PlanFigures.Of(With(Coil with { Weight = null, Length = null }), Claiming(Mill.Run));
        Assert.Equal((MaterialMeasure.Area, 10_000m, 0.7m), (area.Measure, area.Input, area.Yield));
        Assert.Equal((MaterialMeasure.Width, 200m, 0.7m), (width.Measure, width.Input, width.Yield));
    }

    [Fact]
    public void An_order_is_open_from_its_first_run_to_its_last()
    {
        Run a = Cutting(1, Piece.Strip("A")), b = Cutting(1, Intermediate(34));
        var apart = PlanFigures.Of(Mill.Job, Claiming(a, b, a));
        Assert.Equal(2, apart.MostOpenOrders);
        Assert.Equal([1, 3], apart.Orders[0].Runs);
        Assert.Equal(1, PlanFigures.Of(Mill.Job, Claiming(a, a, b)).MostOpenOrders);
    }

    [Fact]
    public void An_empty_plan_has_figures()
    {
        var figures = PlanFigures.Of(Mill.Job, Claiming());
        Assert.Equal([0, 0, 0, 4], [figures.Rolls, figures.Yield, figures.MostOpenOrders, figures.Orders[0].Missing]);
    }
}
