namespace Slitwise.Formats.Tests;

public class StockExportTests
{
    [Theory]
    [InlineData("Coilnummer;Breite;Gewicht kg;Lagerplatz¶77001;1250;11.420,0;B2¶77002;1000;8.000,0;B3",
        "77001 1250 x1 11420kg; 77002 1000 x1 8000kg")]
    [InlineData("Batch,Width,Unrestricted,BUn¶B1,1250,4.2,TO¶B2,1000,800,KG", "B1 1250 x1 4200kg; B2 1000 x1 800kg")]
    [InlineData("Tag,Width,Original weight,Current weight¶T1,1250,9000,4100¶T2,1000,8000,0", "T1 1250 x1 4100kg")]
    [InlineData("Coil,Width,Gross weight,Net weight,Qty¶T1,1250,9100,9000,1", "T1 1250 x1 9000kg")]
    [InlineData("Lot,Width,Weight (kg),Length (m),Balance (kg)¶L1,1250,9000,900,4500", "L1 1250 x1 4500kg 450m")]
    [InlineData("Item,Width,Rolls,Total weight (kg)¶R,1250,3,27000", "R 1250 x3 9000kg")]
    [InlineData("Item,Width,No. of coils,Qty,UoM¶R,1250,3,27000,KG", "R 1250 x3 9000kg")]
    [InlineData("Item,Width,Weight (kg),Qty,UoM¶R,1250,9000,27000,KG", "R 1250 x3 9000kg")]
    [InlineData("Coil,Width,Weight (kg),On hand,Reserved¶R,1250,9000,5,2¶S,1000,8000,-1,0", "R 1250 x3 9000kg")]
    [InlineData("Coil,Width,Weight (kg),On hand,Available¶R,1250,9000,5,2", "R 1250 x2 9000kg")]
    [InlineData("Coil,Width,Weight (kg),Remaining¶R,1250,9000,4200", "R 1250 x1 4200kg")]
    [InlineData("Coil,Width,Weight (kg),Available¶R,1250,9000,yes¶S,1000,8000,no", "R 1250 x1 9000kg; S 1000 x0 8000kg")]
    [InlineData("Code,Width,Weight (kg),Stock¶R,1250,9000,5", "R 1250 x5 9000kg")]
    [InlineData("Stock,Width,Weight (kg)¶wide,1250,9000¶narrow,1000,8000", "wide 1250 xany 9000kg; narrow 1000 xany 8000kg")]
    [InlineData("ID,Width,Weight (kg)¶1,1250,9135¶2,1000,8020", "1 1250 x1 9135kg; 2 1000 x1 8020kg")]
    [InlineData("Lot,Width,Weight (kg)¶L1,1250,9135¶L1,1250,8020", "L1/1 1250 x1 9135kg; L1/2 1250 x1 8020kg")]
    [InlineData("Coil,Width,Weight (kg),Qty,Cost,Price per t¶R,1250,9000,1,0,700", "R 1250 x1 9000kg")]
    [InlineData("Bobina;Largura (mm);Peso (kg);Qtde¶B1;1.250;9.600;1", "B1 1250 x1 9600kg")]
    public void What_is_on_hand_is_read_in_rolls(string export, string stock) =>
        Assert.Equal(stock, Exports.Read(Exports.SomeOrders, export).Stock());

    [Theory]
    [InlineData("Order,Width,Qty,Micron¶A,50,1,20", "Roll,Width (mm),Qty,Thickness (mm)¶R,1200,1,0.02¶S,1200,1,0.03")]
    [InlineData("Order,Width,Qty,Gauge¶A,50,1,20", "Roll,Width (mm),Qty,Thickness (µm)¶R,1200,1,20¶S,1200,1,30")]
    [InlineData("Order,Width,Qty,Gauge¶A,5,1,16", "Tag,Width (in),Qty,Gauge¶R,48,1,16GA¶S,48,1,18GA")]
    [InlineData("Order,Size,Qty¶A,0.50 x 50,1", "Coil,Size,Qty¶R,0.5 x 1200,1¶S,0.6 x 1200,1")]
    [InlineData("Order,Width,Qty,Colour,Temper¶A,50,1,red,H14", "Coil,Temper,Colour,Width,Qty¶R,H14,RED,1200,1¶S,H24,red,1200,1")]
    [InlineData("Auftrag;Breite;Anzahl;Güte¶A;50;1;DC01", "Coil,Width,Qty,Grade¶R,1200,1,DC01¶S,1200,1,DC04")]
    [InlineData("Order,Width,Qty,Material,GSM¶A,50,1,Kraft,80", "Reel,Width,Qty,Material,Surface¶R,1200,1,Kraft,MG¶S,1200,1,Liner,MF")]
    public void An_order_meets_the_stock_of_its_kind_however_each_list_writes_it(string orders, string stock)
    {
        var job = Exports.Read(orders, stock).ToJob();
        var order = job.Orders.Single();
        var serving = job.Stock.Where(
            roll => roll.Material == order.Material && (order.Grades.Count == 0 || order.Grades.Contains(roll.Grade)));
        Assert.Equal("R", Assert.Single(serving).Id);
    }
}
