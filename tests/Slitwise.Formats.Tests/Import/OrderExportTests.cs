namespace Slitwise.Formats.Tests;

public class OrderExportTests
{
    [Theory]
    [InlineData("Auftragsnr.;Pos.;Kunde;Werkstoff;Banddicke;Spaltbreite;Auftragsmenge;Restmenge;ME;Wunschtermin¶"
        + "880;10;Huber;DC01;0,80;62,5;4.000;1.500;KG;08.03.2027", "880-10 62.5 1500kg [DC01 0.8 mm] 2027-03-08")]
    [InlineData("N° cde;Client;Laize (mm);Qté commandée;Qté livrée;Reste à livrer;Unité;Délai¶77;Roux;310;12;4;8;BOB;04/05/2027",
        "77 310 8 2027-05-04")]
    [InlineData("Nº Pedido;Línea;Ancho fleje;Cant. pedida;Cant. servida;Pendiente;Ud.¶5;1;48;3,5;1;2,5;TM", "5-1 48 2500kg")]
    [InlineData("Commessa;Riga;Largh. nastro;Q.tà ordinata;Q.tà residua;U.M.;Data cons.¶C9;2;95;800;300;KG;22/06/2027",
        "C9-2 95 300kg 2027-06-22")]
    [InlineData("C6_NUM;C6_ITEM;C6_LARG;C6_QTDVEN;C6_QTDENT;C6_UM;C6_ENTREG¶004410;01;75;900;400;KG;20270310",
        "004410-01 75 500kg 2027-03-10")]
    [InlineData("SO#,Ln,Cust PO,Slit Wd,Ord Wgt (kg),Bal Wgt (kg),Promise Dt¶S7,1,P-1,64,5000,1200,3/15/2027", "S7-1 64 1200kg 2027-03-15")]
    [InlineData("salesOrderNo,finishedWidthMm,remainingQtyKg¶N1,33,700", "N1 33 700kg")]
    [InlineData("ORDERNO,WIDTHMM,OPENQTY,UOM¶N1,33,7,EA", "N1 33 7")]
    [InlineData("Order,Width,Weight (kg),Open¶A,50,900,400¶B,60,700,700", "A 50 400kg; B 60 700kg")]
    [InlineData("Order,Width,Qty,Shipped¶A,50,9,4¶B,60,7,7¶C,70,2,", "A 50 5; C 70 2")]
    [InlineData("Order,Width,Qty,Price,Balance¶A,50,9,100,900¶B,60,7,50,350", "A 50 9; B 60 7")]
    [InlineData("Order,Width,Ordered,Open,Min,Max,Unit¶A,50,1000,400,950,1050,kg", "A 50 400kg 350..450")]
    [InlineData("Order,Width,Open qty¶A,50,4¶B,60,-¶C,70,(3)¶D,80,1", "A 50 4; D 80 1")]
    [InlineData("Order,Master width,Slit width,Pallet weight,Net weight (kg)¶A,1200,50,25,800", "A 50 800kg")]
    [InlineData("Order date,Order type,Order,Width,Qty,Ship to,Required date¶2027-01-02,ZOR,A,50,4,Leeds,2027-02-03", "A 50 4 2027-02-03")]
    [InlineData("Order,Width,Coil ID,Max OD,Qty¶A,50,508,1400,4¶B,60,508,1200,2", "A 50 4; B 60 2")]
    [InlineData("Order,Width,Qty,Balance due,Due¶A,50,9,2,2027-01-01", "A 50 2 2027-01-01")]
    [InlineData("Order,Width,Qty,B/O Qty¶A,50,9,2", "A 50 2")]
    [InlineData("Cde;Laize;Qté;RAL¶A;50;9;2", "A 50 2")]
    [InlineData("Order,Width,Weight,RAL¶A,50,9500,9010", "A 50 9500kg [9010]")]
    [InlineData("Order,Msr,Customer,Width,Qty¶A,KG,x,50 ±0.1,900¶B,KG,y,60 +0/-0.2,800", "A 50 900kg; B 60 800kg")]
    [InlineData("Order,Width,Qty¶7,50,4¶7,60,2¶8,50,1", "7/50 50 4; 7/60 60 2; 8 50 1")]
    [InlineData("Order,Pos,Width,Qty¶7,10,50,4¶,20,60,2", "7-10 50 4; 7-20 60 2")]
    public void Columns_are_told_by_their_words_cells_and_neighbours(string export, string orders) =>
        Assert.Equal(orders, Exports.Read(export).Orders());

    [Theory]
    [InlineData("Order,Width,Qty,Base unit,Price,Price unit¶A,50,400,KG,900,TO", "A 50 400kg")]
    [InlineData("Order,Width,Qty,XQ¶A,50,400,KGM¶B,60,2,TNE¶C,70,3,PCE", "A 50 400kg; B 60 2000kg; C 70 3")]
    [InlineData("Order,Width,UoM,Qty¶A,5,cm,3¶B,60,mm,2", "A 50 3; B 60 2")]
    [InlineData("Order,Width,Qty,Net weight,Weight unit¶A,50,3,1200,KG", "A 50 3")]
    [InlineData("Order,Width,Weight,Weight unit¶A,50,1.5,TO¶B,60,700,KG", "A 50 1500kg; B 60 700kg")]
    [InlineData("Order,Width,Qty (MT)¶A,50,2.5", "A 50 2500kg")]
    [InlineData("Order;Width;Tol -;Tol +;Weight (kg)¶A;50;0,1;0,2;900", "A 50 900kg")]
    [InlineData("Order,Width,Weight (kg),Width tol.,Qty tol.¶A,50,1000,±0.5,10%", "A 50 1000kg 900..1100")]
    [InlineData("Order,Width,Weight (kg),Tolerance¶A,50,1000,±0.2 mm", "A 50 1000kg")]
    [InlineData("Order,Weight (kg),Width,Minimum,Maximum¶A,1000,50,49.9,50.1", "A 50 1000kg")]
    [InlineData("Order,Width,Weight (kg),Min weight,Max weight¶A,50,1000,900,1100", "A 50 1000kg 900..1100")]
    [InlineData("Order,Width,Weight (kg),Max weight¶A,50,5000,800", "A 50 5000kg")]
    public void Units_and_tolerances_go_to_what_they_are_about(string export, string orders) =>
        Assert.Equal(orders, Exports.Read(export).Orders());

    [Theory]
    [InlineData("Order,Width,Qty,Basis weight¶A,50,3,80¶B,60,2,120", "A 50 3 [80 gsm]; B 60 2 [120 gsm]")]
    [InlineData("Order;Breite;Anzahl;Flächengewicht g/m²¶A;50;3;80", "A 50 3 [80 gsm]")]
    [InlineData("Order,Width,Qty,Film type,Thickness µm¶A,50,3,BOPP,20", "A 50 3 [BOPP 0.02 mm]")]
    [InlineData("Order,Width,Qty,Ga.¶A,50,3,16¶B,60,2,18 ga", "A 50 3 [16 ga]; B 60 2 [18 ga]")]
    [InlineData("Order,Width,Qty,Shade,Coating¶A,50,3,white,Z275¶B,60,2,white,Z100", "A 50 3 [Z275 white]; B 60 2 [Z100 white]")]
    [InlineData("Auftrag;Abmessung;Gewicht kg¶A;1,50 x 85,5;900¶B;2,00x120 mm;700", "A 85.5 900kg [1.5 mm]; B 120 700kg [2 mm]")]
    [InlineData("Order,Size,Qty¶A,120 × 0.5 × C,3¶B,85*0.6*C,2", "A 120 3 [0.5 mm]; B 85 2 [0.6 mm]")]
    public void What_sets_materials_apart_becomes_part_of_them(string export, string orders) =>
        Assert.Equal(orders, Exports.Read(export).Orders());

    [Theory]
    [InlineData("Order,Strip,Ordered,,Open,¶no.,width,pcs,kg,pcs,kg¶A,50,9,900,4,400", "A 50 4")]
    [InlineData(",,Weight (t),¶Order,Width,Ordered,Open¶A,50,9,4", "A 50 4000kg")]
    [InlineData("Plant 2,,Week 51¶Order,Width,Qty¶Material: CR¶A,50,4¶B,60,2¶Total CR,,6¶Material: HR¶C,70,1¶Total HR,,1¶Grand total,,7",
        "A 50 4 [CR]; B 60 2 [CR]; C 70 1 [HR]")]
    [InlineData("Material: CR  Thickness: 1.2¶Order,Width,Qty¶A,50,4¶Material: CR  Thickness: 2¶Order,Width,Qty¶B,60,2",
        "A 50 4 [CR 1.2 mm]; B 60 2 [CR 2 mm]")]
    [InlineData("Material,Order,Width,Qty¶CR,,,¶,A1,50,4¶HR,,,¶,B2,60,2", "A1 50 4 [CR]; B2 60 2 [HR]")]
    [InlineData("Order,Width,Qty¶Acme Ltd¶A1,50,4¶B2,60,2¶Acme Ltd,,6¶Records:,2,¶Page 1 of 1¶*** End of report ***", "A1 50 4; B2 60 2")]
    [InlineData("Order,Width,Weight¶A1,50,500.4¶B2,60,600.4¶,,1101", "A1 50 500.4kg; B2 60 600.4kg")]
    [InlineData("Order,Width,Qty¶A1,50,4¶B2,60,2¶,110,6", "A1 50 4; B2 60 2")]
    [InlineData("Auftrag;Breite;Menge¶A1;50;4¶A2;50;2¶Zwischensumme;50;6¶A3;60;1¶Gesamtergebnis;;7", "A1 50 4; A2 50 2; A3 60 1")]
    [InlineData("03.01.2027   Offene Auftraege   1¶-----¶|Beleg|Breite|Offene Menge|ME|¶|-----|¶|71|50|1.200,000 |KG|¶"
        + "|* 71||1.200,000 |KG|¶"
        + "03.01.2027   Offene Auftraege   2¶-----¶|Beleg|Breite|Offene Menge|ME|¶|72|60|300,000 |KG|¶|**||1.500,000 |KG|",
        "71 50 1200kg; 72 60 300kg")]
    [InlineData("OPEN ORDERS                  PAGE 1¶¶Order No   Customer       Slit Width   Open Qty¶"
        + "--------   ------------   ----------   --------¶"
        + "A-1        Hinge Works          50.5          4¶A-2                               60         12¶"
        + "                               TOTAL         16",
        "A-1 50.5 4; A-2 60 12")]
    public void Layouts_of_reports_are_read_as_their_rows(string export, string orders) =>
        Assert.Equal(orders, Exports.Read(export).Orders());

    [Theory]
    [InlineData("31.12.9999", null)]
    [InlineData("01/01/1900", null)]
    [InlineData("0000-00-00", null)]
    [InlineData("00000000", null)]
    [InlineData("TBD", null)]
    [InlineData("sofort", "2026-12-28")]
    [InlineData("KW 02", "2027-01-15")]
    [InlineData("2027-W10", "2027-03-12")]
    [InlineData("Feb 2027", "2027-02-28")]
    [InlineData("Jan 5", "2027-01-05")]
    [InlineData("20.12.", "2026-12-20")]
    [InlineData("3 févr. 2027", "2027-02-03")]
    public void Weeks_and_placeholders_stand_in_for_dates(string cell, string? due) =>
        Assert.Equal(
            $"A 50 1 2026-12-28; B 60 1 {due}".TrimEnd(), Exports.Read($"Order;Width;Qty;Due¶A;50;1;28.12.2026¶B;60;1;{cell}").Orders());

    [Theory]
    [InlineData("Order,Width,Qty¶A1,50,4¶B2,,¶C3,60,2", "row 3")]
    [InlineData("Order,Width,Qty¶A1,50,4¶,,3¶C3,60,2", "row 3")]
    [InlineData("Order,Width,Qty¶A1,50,4¶B2,,4", "row 3")]
    [InlineData("Order,Width,Qty¶A1,50,4¶A1,50,4", "is already the id")]
    [InlineData("Order,Width,Weight (oz)¶A1,50,4", "\"oz\" is not a unit")]
    [InlineData("Order,Width,Qty (1000 m)¶A1,50,4", "\"1000 m\" is not a unit")]
    [InlineData("Order,Width,Qty,Due¶A1,50,4,32.13.2027", "is not a date")]
    public void A_broken_line_is_not_taken_for_layout(string export, string fault) =>
        Assert.Contains(Exports.Read(export).Faults, each => each.ToString().Contains(fault, StringComparison.Ordinal));

    [Theory]
    [InlineData("--where Week<10", "A; C")]
    [InlineData("--where orders.Week>=10", "B")]
    [InlineData("--where Status!=held", "A; B")]
    [InlineData("--where Status=new¶--where Status=held", "B; C")]
    [InlineData("--where due<=2027-01-20¶--where Week>2", "A")]
    [InlineData("--where Width (mm)>6cm", "C")]
    public void Filters_compare_numbers_dates_and_texts(string options, string ids)
    {
        const string Export = "Order;Width (mm);Qty;Week;Status;Due¶A;50;1;9;open;15.01.2027¶B;60;1;10;new;01.02.2027¶"
            + "C;60,5;1;2;held;02.01.2027";
        Assert.Equal(ids, string.Join("; ", Exports.Read(Export, null, options.Split('¶')).ToJob().Orders.Select(order => order.Id)));
    }

    [Fact]
    public void Finished_lines_are_named_and_their_bad_cells_do_not_matter()
    {
        var result = Exports.Read("Order,Width,Open qty¶A,50,4¶B,none,0");
        Assert.Equal("A 50 4", result.Orders());
        Assert.Equal(["B"], result.FinishedOrders);
    }
}
