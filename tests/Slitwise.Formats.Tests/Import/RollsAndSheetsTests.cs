using static Slitwise.Formats.Tests.Exports;

namespace Slitwise.Formats.Tests;

public class RollsAndSheetsTests
{
    private const string Master = "Roll,Width (mm),Length (m),Qty,Micron¶M,1200,24000,5,20";

    private static readonly Job Mill = new()
    {
        Units = new() { Width = "mm", Weight = "kg", Length = "m" },
        Groups = [new() { Id = "sheeter", MaxWidth = 1100, EdgeTrim = 20 }],
        Stock = [],
        Orders = [],
    };

    [Theory]
    [InlineData(300, 76.2, "3")]
    [InlineData(600, 152, "152")]
    public void A_rolls_length_is_that_of_all_its_turns(double outer, double core, string coreCell)
    {
        var turns = 0.0;
        for (var diameter = core + 0.02; diameter < outer; diameter += 0.04)
        {
            turns += Math.PI * diameter / 1000;
        }

        var order = Read($"Order,Width (mm),Rolls,OD,Core,Micron¶A,100,12,{outer},{coreCell},20", Master).ToJob().Orders[0];
        Assert.InRange((double)order.RollLength!, turns - 1.5, turns + 1.5);
    }

    [Fact]
    public void Weight_and_grammage_give_the_length_of_rolls_and_of_their_stock()
    {
        // 500 mm of 80 gsm weigh 40 g a metre, and 1,200 mm weigh 96 g.
        var result = Read("Order,Width (mm),Reels,Reel weight (kg),GSM¶A,500,6,200,80");
        Assert.Equal("A 500 6 of 5000m [80 gsm] | 1200 80 gsm 1200 xany 9000kg 93750m [80 gsm]", $"{result.Orders()} | {result.Stock()}");
    }

    [Theory]
    [InlineData("Order,Size,Rolls,Micron¶A,100 mm x 750 m,12,20", "A 100 12 of 750m [0.02 mm]")]
    [InlineData("Auftrag;Breite;Rollen;Rollenlänge;Dicke (µm)¶A;100;12;750;20", "A 100 12 of 750m [0.02 mm]")]
    [InlineData("Order,Width (mm),Qty,UOM,Micron¶A,250,1000,M2,20", "A 250 4000m [0.02 mm]")]
    public void Lengths_come_in_other_ways_too(string export, string orders) => Assert.Equal(orders, Read(export, Master).Orders());

    [Fact]
    public void The_diameters_of_a_steel_coil_give_no_length() =>
        Assert.Equal("A 100 2 [1.5 mm]", Read("Order,Width,Qty,Thickness,ID,OD¶A,100,2,1.5,508,1400").Orders());

    [Fact]
    public void A_bare_thickness_that_cannot_be_wound_is_asked_about()
    {
        var result = Read("Order,Width (mm),Rolls,OD,ID,Thickness¶A,100,12,300,76,20", null, "--stock-length 24000m");
        Assert.Equal("--map Thickness=orders.thickness:µm", Assert.Single(result.Faults).Answers[0].Option);
    }

    [Theory]
    [InlineData("Order,Width,Sheet length,Weight¶A,500,700,900¶B,400,700,800¶C,450,1000,700¶D,300,,600")]
    [InlineData("Order,Width,Length (mm),Weight¶A,500,700,900¶B,400,700,800¶C,450,1000,700¶D,300,0,600")]
    [InlineData("Order,Size,Weight¶A,500 x 700,900¶B,400x700,800¶C,450 x 1000,700¶D,300,600")]
    public void Each_sheet_length_goes_through_a_sheeter_of_its_own(string export)
    {
        var result = Read(Mill, export, null);
        Assert.Equal("A 500 900kg sheeter 700; B 400 800kg sheeter 700; C 450 700kg sheeter 1000; D 300 600kg", result.Orders());
        Assert.All(result.Draft.Groups, group => Assert.Equal((1100, 20), (group.MaxWidth, group.EdgeTrim)));
    }

    [Fact]
    public void A_number_of_sheets_is_a_length_of_strip() =>
        Assert.Equal(
            "A 500 1400m sheeter 700", Read(Mill, "Order,Width,Sheet length,Qty¶A,500,700,2000", null, "--stock-length 9000").Orders());

    [Fact]
    public void A_mills_book_gives_its_own_master_reel()
    {
        const string Book = "Master Reel Width¶2400¶Grade(g/m2)¶150¶Thickness(microm)¶200¶"
            + "FabReq Width(mm) Length(mm) Weigth(Kg) Toler. DiamExt DiamInt(mm)¶"
            + "  11  500  700  9000  0.08  0  0  0  0¶  11  500    0  4000  0,075  1000  1100  76  0";
        var sheets = Sheets(Book, SheetKind.Orders, new());
        var result = JobImport.Read(sheets, Mill);
        Assert.Equal(
            "11/1 500 9000kg 8280..9720 sheeter 700; 11/2 500 4000kg 3700..4300 | 2400 2400 xany 3600kg",
            $"{result.Orders()} | {result.Stock()}");
        Assert.Equal("76", result.Draft.Orders[1].Extra["DiamInt(mm)"]);
        Assert.Contains("no group called \"sheeter\"", JobImport.Read(sheets).OnlyFault(), StringComparison.Ordinal);
    }
}
