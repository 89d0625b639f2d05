using static Slitwise.Formats.Tests.Importer;

namespace Slitwise.Formats.Tests;

public class OrderImportTests
{
    [Theory]
    [InlineData("Width (in);Qty\n24 3/4;3", 628.65, 3, OrderUnit.Pieces)]
    [InlineData("width_cm;weight_t\n8,55;1,5", 85.5, 1500, OrderUnit.Weight)]
    [InlineData("widthMm;Weight [lb]\n10;1000", 10, 453.59237, OrderUnit.Weight)]
    [InlineData("Largura em m;Quantidade;Un\n1,2;2;ton", 1200, 2000, OrderUnit.Weight)]
    [InlineData("Width;Qty\n2 ft;1000 ft", 609.6, 304.8, OrderUnit.Length)]
    [InlineData("Width;Metragem\ncm;km\n5;3", 50, 3000, OrderUnit.Length)]
    [InlineData("Width;kg\n50;700", 50, 700, OrderUnit.Weight)]
    [InlineData("Width;Qty;Weight\n50;3;700", 50, 3, OrderUnit.Pieces)]
    [InlineData("Length (m);Qty\n2,11;12", 2110, 12, OrderUnit.Pieces)]
    public void Measures_are_converted_to_the_plants_units(string text, double width, double quantity, OrderUnit unit)
    {
        var order = Orders(text, start: MetricPlant).ToJob().Orders.Single();
        Assert.Equal(((decimal)width, (decimal)quantity, unit), (order.Width, order.Quantity, order.Unit));
    }

    [Theory]
    [InlineData("Weight;Tolerance\n1000;5%", 950, 1050)]
    [InlineData("Weight;Tolerance\n1000;±2,5 %", 975, 1025)]
    [InlineData("Weight;Tolerance\n1000;+10/-5%", 950, 1100)]
    [InlineData("Weight;Tolerance\n1000;+10%", 1000, 1100)]
    [InlineData("Weight;Tolerance (%)\n1000;0.5", 995, 1005)]
    [InlineData("Weight;Tol -;Tol +\n1000;3;8", 970, 1080)]
    [InlineData("Weight;Min;Max\n1 t;0.9;120%", 900, 1200)]
    [InlineData("Qty;Tolerance\n25;10", 23, 27)]
    public void Tolerances_give_the_least_and_the_most(string text, int least, int most)
    {
        var order = Orders("Width;" + text.Replace("\n", "\n50;", StringComparison.Ordinal), start: MetricPlant).ToJob().Orders.Single();
        Assert.Equal((least, most), (order.Least, order.Most));
    }

    [Fact]
    public void One_number_settles_its_whole_column()
    {
        Assert.Equal([18840, 7.5m], Orders("width;weight\n10;18.840\n10;7,5").ToJob().Orders.Select(order => order.Quantity));
        Assert.Equal([18.84m, 7.5m], Orders("width;weight\n10;18.840\n10;7.5").ToJob().Orders.Select(order => order.Quantity));
    }

    [Fact]
    public void A_number_that_could_be_either_names_the_option()
    {
        const string Text = "width;weight\n10;18.840\n10;2.500";
        Assert.Equal(
            "orders.csv, row 2, column B (\"weight\"): \"18.840\" could be 18.84 or 18840, and nothing else tells; "
                + "use --decimal point (it is 18.84) or --decimal comma (it is 18840)",
            Orders(Text).OnlyFault());
        Assert.Equal(18840, Orders(Text, new() { DecimalMark = DecimalMark.Comma }).ToJob().Orders[0].Quantity);
    }

    [Fact]
    public void Another_column_settles_it_with_a_note()
    {
        var result = Orders("width;weight\n85,5;18.840");
        Assert.Equal(18840, result.ToJob().Orders[0].Quantity);
        Assert.Contains("--decimal", Assert.Single(result.Notes).Cause, StringComparison.Ordinal);
    }

    [Fact]
    public void Dates_are_settled_by_their_column_or_by_the_option()
    {
        const string Text = "width,qty,due\n1,1,01/02/2027";
        Assert.Contains("--dates", Orders(Text).OnlyFault(), StringComparison.Ordinal);
        Assert.Equal(new DateOnly(2027, 1, 2), Orders(Text + "\n1,1,01/31/2027").ToJob().Orders[0].Due);
        Assert.Equal(new DateOnly(2027, 2, 1), Orders(Text, new() { DateOrder = DateOrder.DayFirst }).ToJob().Orders[0].Due);
    }

    [Fact]
    public void Every_bad_cell_is_reported_once_and_at_once()
    {
        var result = Orders("Order,Width,Qty,Max,Group\nA,wide,3,,\nB,-4,,9,\nA,10,2.5,9,coat\n,10 kg,5,4,");
        Assert.Equal(
            [
                "orders.csv, row 2, column B (\"Width\"): \"wide\" is not a number",
                "orders.csv, row 3, column B (\"Width\"): must be above 0, but is -4",
                "orders.csv, row 3, column C (\"Qty\"): is empty",
                "orders.csv, row 4, column A (\"Order\"): \"A\" is already the id of row 2 of orders.csv",
                "orders.csv, row 4, column C (\"Qty\"): must be a whole number of pieces, but is 2.5; is the unit weight or length?",
                "orders.csv, row 4, column E (\"Group\"): there is no group \"coat\"; use --accept new-groups (create this process) "
                    + "or --map Group=orders.extra (do not plan with this column)",
                "orders.csv, row 5, column A (\"Order\"): must not be empty",
                "orders.csv, row 5, column B (\"Width\"): \"10 kg\" is in kg, which is not a unit for the width",
                "orders.csv, row 5, column D (\"Max\"): 4 is below the quantity of 5, which is the min unless one is given",
            ],
            result.Faults.Select(fault => fault.ToString()));
        Assert.Equal(9, Assert.Throws<InvalidJobException>(result.ToJob).Faults.Count);
    }

    [Theory]
    [InlineData("Span,Qty\n10,1\n20,1", "no column gives the width: the headers in row 1 are \"Span\", \"Qty\"; say which does with --map HEADER=width")]
    [InlineData("Width (mm),Width (in),Qty\n254,10,1", "gives the width, and so does column A")]
    [InlineData("Width,Qty\n", "has no rows of orders")]
    [InlineData("Width;Qty\n1.5;1\n2.5;1\n3,5;1", "\"3,5\" is not a number with a decimal point")]
    [InlineData("Width,Weight,Tolerance\n10,100,0.1", "--map \"Tolerance=orders.tolerance:fraction\"")]
    [InlineData("Width,Qty,Tolerance\n10,1,150%", "is too large")]
    [InlineData("Width,Qty,Unit\n10,1,crates", "\"crates\" is not pieces, weight, length")]
    [InlineData("Width,Qty (kg),Unit\n10,1,pcs", "disagrees with the quantity")]
    [InlineData("Width,Qty,Min\n10,1,5 kg", "the order is by pieces")]
    [InlineData("Width,Qty,Weight\n10,1,5\n10,,5\n10,1,", "only one can be the amount ordered")]
    [InlineData("Width;Weight;Max;Filler value\n10;900;1,200;1", "could be 1200 or 1.2")]
    [InlineData("Width,Qty\n10 mm,1\n3 in,1\n7,1", "--width-unit")]
    public void Doubt_is_a_fault_that_says_how_to_settle_it(string text, string cause) => Assert.Contains(cause, Orders(text).OnlyFault(), StringComparison.Ordinal);

    [Fact]
    public void Rules_map_other_headers_and_join_ids()
    {
        var options = Map("Auftrag=id", "pos=id", "BREITE=width:cm", "Menge=orders.quantity:t", "Weight=ignore");
        var order = Orders("Auftrag;Pos;Breite;Menge;Weight;Kunde\n77;2;8,5;3;1;=1+1", options, MetricPlant).ToJob().Orders.Single();
        Assert.Equal(("77-2", 85, 3000, OrderUnit.Weight), (order.Id, order.Width, order.Quantity, order.Unit));
        Assert.Equal(new Dictionary<string, string> { ["Kunde"] = "=1+1" }, order.Extra);
    }

    [Fact]
    public void Letters_map_a_file_with_no_header() =>
        Assert.Equal([(85.5m, 3m), (40, 2)], Orders("3,85.5\n2,40", Map("A=quantity", "B=width")).ToJob().Orders.Select(order => (order.Width, order.Quantity)));

    [Fact]
    public void A_rule_that_matches_nothing_is_a_fault()
    {
        Assert.Contains("has a column \"Tons\"", Orders("width,qty\n1,1", Map("Tons=weight")).OnlyFault(), StringComparison.Ordinal);
        Assert.Contains("\"wdth\" is not a field", Refusal(() => Map("B=wdth")), StringComparison.Ordinal);
    }

    [Fact]
    public void A_mills_listing_comes_in_with_a_mapping_and_a_filter()
    {
        const string Listing = """
            Master Reel Width
            2400
            FabReq Width(mm) Length(mm) Weigth(Kg) Toler. DiamExt
                11     500  1000   9000  0,08      0    0
                12     450     0   4000  0,15   1000 1100
            """;
        var options = Map("FabReq=id", "Toler.=tolerance:fraction") with { Where = new Dictionary<string, string> { ["Length(mm)"] = "0" } };
        var order = Orders(Listing, options).ToJob().Orders.Single();
        Assert.Equal(("12", 450, OrderUnit.Weight, 3400, 4600), (order.Id, order.Width, order.Unit, order.Least, order.Most));
    }

    [Fact]
    public void An_order_called_Total_is_kept() =>
        Assert.Equal(["A", "Total", "B"], Orders("id,width,qty\nA,10,1\nTotal,10,4\nB,20,2").ToJob().Orders.Select(order => order.Id));

    [Fact]
    public void A_conversion_that_is_not_exact_is_noted()
    {
        var result = Orders("Width (mm),Qty\n100,1", start: Plant with { Units = new() { Width = "in" } });
        Assert.Equal(3.93701m, result.ToJob().Orders[0].Width);
        Assert.Contains("rounded", Assert.Single(result.Notes).Cause, StringComparison.Ordinal);
    }

    [Fact]
    public void A_paste_is_previewed_and_then_read_with_a_corrected_mapping()
    {
        var sheet = Spreadsheet.Parse("Week 2\t\t\r\nPedido\tLargura\tBatches\r\nA\t24 3/4\"\t3\r\n");
        var preview = Spreadsheet.Preview(sheet);
        Assert.Equal((true, SheetKind.Orders, 2, 1), (preview.Recognised, preview.Mapping.Kind, preview.Mapping.HeaderRow, preview.RowCount));
        Assert.Equal(["id", "width", "extra"], preview.Mapping.Columns.Select(column => column.Field));
        Assert.Equal(["A", "24 3/4\"", "3"], preview.Rows.Single().Cells);

        var result = JobImport.Read([new(sheet, preview.Mapping with { Columns = [new("id"), new("width"), new("quantity")] })]);
        Assert.Empty(result.Faults);
        Assert.Equal("stock", Assert.Single(result.OtherFaults).Place);
        Assert.Equal((24.75m, 3, "in"), (result.Draft.Orders[0].Width, result.Draft.Orders[0].Quantity, result.Draft.Units.Width));
    }
}
