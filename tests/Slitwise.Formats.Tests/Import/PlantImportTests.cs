using static Slitwise.Formats.Tests.Importer;

namespace Slitwise.Formats.Tests;

public class PlantImportTests
{
    private static readonly (string, string) SomeOrders = ("orders.csv", "width,qty\n100,3");
    private static readonly (string, string) SomeStock = ("stock.csv", "width,available\n1200,5");

    [Theory]
    [InlineData("Edge trim,10\nMax pieces,8")]
    [InlineData("Edge trim,Max pieces\n10,8")]
    [InlineData("Linha 1\n\nRefilo por lado;5;mm\nMáx. de peças;8;")]
    [InlineData("Setting,Value,Note\nEdge trim (each side),0.5 cm,new knives\nmaxPieces,8,\nWidth unit,mm,")]
    public void Settings_are_a_list_or_a_row(string text)
    {
        var cut = Files(null, SomeOrders, SomeStock, ("first cut.csv", text)).ToJob().FirstCut;
        Assert.Equal((10, 8), (cut.EdgeTrim, cut.MaxPieces));
    }

    [Theory]
    [InlineData("settings.csv", "Edge trim,10\nMax peices,8", "row 2, column A: \"Max peices\" is not a setting")]
    [InlineData("settings.csv", "Edge trim,10\nMax pieces,0", "row 2, column B (\"Max pieces\"): must be at least 1")]
    [InlineData("settings.csv", "Edge trim,10\nKerf,2,5", "needs quotes")]
    [InlineData("settings.csv", "Edge trim,10\nEdge trim,12", "is already set in row 1")]
    [InlineData("settings.csv", "Edge trim,10\nEdge trim per side,10", "is not half")]
    [InlineData("settings.csv", "Remnant value,50%", "has no effect without")]
    [InlineData("settings.csv", "Stock width,1000", "takes the place of a stock sheet")]
    [InlineData("groups.csv", "Group,Parent\nA,B", "row 2, column B (\"Parent\"): there is no group \"B\"")]
    [InlineData("limits.csv", "Material,Kerf\nCR 1.2,-1", "row 2, column B (\"Kerf\"): must not be negative")]
    [InlineData("limits.csv", "Material,Slitter,Kerf\nCR,big,1", "there is no slitter")]
    [InlineData("locked.csv", "Stock,Rolls,Level,Order\nS1,1,2,1", "must be from 1 to 1")]
    public void Faults_in_the_rules_name_their_cell(string file, string text, string cause) =>
        Assert.Contains(Files(null, SomeOrders, SomeStock, (file, text)).Faults, fault => fault.ToString().Contains(cause, StringComparison.Ordinal));

    [Fact]
    public void Names_match_in_any_letter_case_and_thickness_joins_the_material()
    {
        var job = Files(
            null,
            ("pedidos.csv", "Largura (mm);Qtd;Material;Espessura;Processo;Aço\n100;3;lq;1,20;LAMINAÇÃO;sae 1008"),
            ("estoque.csv", "Largura (mm);Material;Espessura (mm);Qualidade\n1200;LQ;1,2;SAE 1008"),
            ("grupos.csv", "Grupo;Alongamento\nLaminação;20%")).ToJob();
        Assert.Equal(("LQ 1.2 mm", "LQ 1.2 mm", "Laminação", "SAE 1008"), (job.Stock[0].Material, job.Orders[0].Material, job.Orders[0].Group, job.Orders[0].Grades[0]));
        Assert.Equal(1.2m, job.Groups[0].Elongation);
    }

    [Fact]
    public void A_stock_width_serves_every_material_and_options_overrule_sheets()
    {
        var options = new ImportOptions { Settings = new Dictionary<string, string> { ["stockWidth"] = "48 in", ["edgeTrim"] = "1.125" } };
        var job = Files(options, ("orders.csv", "width,qty,material\n10,3,CR\n12,1,HR"), ("settings.csv", "Edge trim,2\nKerf,0.1")).ToJob();
        Assert.Equal([(48m, "CR"), (48, "HR")], job.Stock.Select(stock => (stock.Width, stock.Material!)));
        Assert.Equal((1.125m, 0.1m, "in"), (job.FirstCut.EdgeTrim, job.FirstCut.Kerf, job.Units.Width));
    }

    [Fact]
    public void A_list_of_coils_is_unlimited_with_a_note_until_it_is_filled()
    {
        var coils = ("stock.csv", "Coil,Width\nC-1,1200");
        Assert.Contains("--fill stock.available=1", Assert.Single(Files(null, SomeOrders, coils).Notes).Cause, StringComparison.Ordinal);
        Assert.Equal(1, Files(new() { Fill = new Dictionary<string, string> { ["stock.available"] = "1" } }, SomeOrders, coils).ToJob().Stock[0].Available);
    }

    [Fact]
    public void Letters_that_map_the_orders_leave_the_stock_alone() =>
        Assert.Equal(1200, Files(Map("A=quantity", "B=width"), ("orders.csv", "3,100"), SomeStock).ToJob().Stock[0].Width);

    [Fact]
    public void A_plant_with_no_unit_takes_that_of_the_sheets_with_a_note() =>
        Assert.Contains("takes \"cm\" from the sheets; --width-unit", Assert.Single(Orders("Width (cm),Qty\n10,1").Notes).Cause, StringComparison.Ordinal);

    [Fact]
    public void No_two_fields_of_a_sheet_share_a_usual_header() => Assert.All(Enum.GetValues<SheetKind>(), kind => Assert.All(FieldCatalog.Of(kind), field =>
        Assert.All([field.Name, field.Label, field.PortugueseLabel], header => Assert.Equal(field.Name, Headers.Match(header, kind)?.Field.Name))));
}
