using static Slitwise.Formats.Tests.Exports;

namespace Slitwise.Formats.Tests;

public class QuestionTests
{
    /// <summary>Orders, stock, the first answer to the one question that they raise, and the job once that is given.</summary>
    public static TheoryData<string, string?, string, string> Doubts => new()
    {
        {
            "Order,Width,Weight (t)¶A,100,2", "Coil,Width,Weight,Qty¶C,1200,9600,1", "--map Weight=stock.weight:kg",
        "A 100 2000kg | C 1200 x1 9600kg"
        },
        { SomeOrders, "Coil,Width,Weight,Qty¶C,1200,9.6,1", "--map Weight=stock.weight:t", "A 100 2000kg | C 1200 x1 9600kg" },
        {
            "Order,Width,Weight¶A,100,2.5¶B,200,4", SomeStock, "--map Weight=orders.weight:t",
        "A 100 2500kg; B 200 4000kg | C 1200 x1 9000kg"
        },
        {
            "Order,Width,Weight¶A,100,2500", "Coil,Width,Weight (t),Qty¶C,1200,9,1", "--map Weight=orders.weight:kg",
        "A 100 2500kg | C 1200 x1 9000kg"
        },
        { "Order,Width,Qty¶A,100,4200", SomeStock, "--map Qty=orders.quantity:kg", "A 100 4200kg | C 1200 x1 9000kg" },
        { SomeOrders, "Lote,Largura,Saldo¶C,1200,4200", "--map Saldo=stock.available:kg", "A 100 2000kg | C 1200 x1 4200kg" },
        {
            SomeOrders, "Coil,Width,Weight,Qty¶C,1200,9000,¶D,1000,8000,2", "--fill stock.available=0",
        "A 100 2000kg | C 1200 x0 9000kg; D 1000 x2 8000kg"
        },
        {
            SomeOrders, "Code,Width,Weight¶K1,1200,9000¶K2,1000,8000", "--fill stock.available=1",
        "A 100 2000kg | K1 1200 x1 9000kg; K2 1000 x1 8000kg"
        },
        { "Order,Width,Qty¶A,127,1", "Tag,Width (in),Qty¶C,48,1", "--map Width=orders.width:mm", "A 127 1 | C 1219.2 x1" },
        {
            "Order,Width,Weight,Min,Max¶A,100,8000,3920,4080", SomeStock, "--map Max=orders.extra", "A 100 8000kg 3920.. | C 1200 x1 9000kg"
        },
        { "Order,Width,Tol,Weight¶A,100,±1,1000", SomeStock, "--map Tol=orders.tolerance:%", "A 100 1000kg 990..1010 | C 1200 x1 9000kg" },
        { "Order,Width,Shortage¶A,100,-900¶B,50,40", SomeStock, "--map Shortage=orders.quantity:-kg", "A 100 900kg | C 1200 x1 9000kg" },
        {
            SomeOrders, "Coil,Width,Weight,Qty,Cost¶C,1200,9000,1,6000¶D,1200,9000,1,3000000¶E,1200,9000,1,6100", "--map Cost=stock.extra",
            "A 100 2000kg | C 1200 x1 9000kg; D 1200 x1 9000kg; E 1200 x1 9000kg"
        },
        {
            "Order,Width,Qty,Mill¶A,100,1,North", "Coil,Width,Qty,Mill¶C,1200,1,North¶D,1200,1,South", "--map Mill=material",
            "A 100 1 [North] | C 1200 x1 [North]; D 1200 x1 [South]"
        },
        {
            "Order,Width,Qty,Wkst¶A,100,1,S235", "Coil,Width,Qty,Grade¶C,1200,1,S235¶D,1200,1,S355", "--map Wkst=orders.grades",
            "A 100 1 <S235> | C 1200 x1 <S235>; D 1200 x1 <S355>"
        },
        { "Order,Width,Qty,GSM¶A,100,1,80¶B,50,1,120", SomeStock, "--map GSM=orders.extra", "A 100 1; B 50 1 | C 1200 x1 9000kg" },
        {
            "Thickness,Order,Width,Qty¶1.2,A,100,1¶,B,50,1", null, "--fill orders.thickness=above",
            "A 100 1 [1.2 mm]; B 50 1 [1.2 mm] | 1200 1.2 mm 1200 xany 9000kg [1.2 mm]"
        },
        {
            "Order,Width,Qty¶CR 1.2¶A,100,1¶HR 3.0¶B,50,1", null, "--map Heading=material",
            "A 100 1 [CR 1.2]; B 50 1 [HR 3.0] | 1200 CR 1.2 1200 xany 9000kg [CR 1.2]; 1200 HR 3.0 1200 xany 9000kg [HR 3.0]"
        },
        {
            "Order,Width,Qty,UOM¶A,100,2,MT", "Coil,Width,Weight (kg),Length (m),Qty¶C,1200,9000,900,1", "--unit-code MT=t",
            "A 100 2000kg | C 1200 x1 9000kg 900m"
        },
        {
            "Order,Width,Rolls,Length (m)¶A,100,12,750", "Roll,Width,Length (m),Qty¶C,1200,6000,1",
        "--map Length (m)=orders.rollLength", "A 100 12 of 750m | C 1200 x1 6000m"
        },
        {
            "Order,Width,Qty,Type¶A,100,1,CR¶B,50,1,HR", null, "--map Type=material",
            "A 100 1 [CR]; B 50 1 [HR] | 1200 CR 1200 xany 9000kg [CR]; 1200 HR 1200 xany 9000kg [HR]"
        },
        {
            "Order,Width,Qty,Item code¶A,100,1,P1", "Coil,Width,Qty,Item code¶C,1200,1,P1¶D,1200,1,P2", "--map Item code=material",
            "A 100 1 [P1] | C 1200 x1 [P1]; D 1200 x1 [P2]"
        },
        { "Order,Width,Qty,Process¶A,100,1,anneal", SomeStock, "--accept new-groups", "A 100 1 anneal | C 1200 x1 9000kg" },
    };

    [Theory]
    [MemberData(nameof(Doubts))]
    public void A_doubt_stops_the_import_and_its_first_answer_settles_it(string orders, string? stock, string answer, string job)
    {
        var question = Assert.Single(Read(orders, stock).Faults);
        Assert.Equal(answer, question.Answers[0].Option);

        var settled = Read(orders, stock, answer);
        Assert.Equal(job, $"{settled.Orders()} | {settled.Stock()}");
    }

    [Theory]
    [MemberData(nameof(Doubts))]
    public void No_answer_leads_back_to_its_own_question(string orders, string? stock, string answer, string job)
    {
        _ = (answer, job);
        var question = Read(orders, stock).Faults[0];
        Assert.All(
            question.Answers,
            each => Assert.DoesNotContain(Read(orders, stock, each.Option).Faults, fault => fault.Cause == question.Cause));
    }

    [Fact]
    public void What_is_accepted_is_still_a_warning()
    {
        var result = Read("Order,Width,Weight (t)¶A,100,2000", "Coil,Width,Weight (t),Qty¶C,1200,9600,1", "--accept weights");
        Assert.Equal("C 1200 x1 9600t", result.Stock());
        Assert.Contains("9,600 t", Assert.Single(result.Notes, note => note.IsWarning).Cause, StringComparison.Ordinal);
    }

    [Fact]
    public void Columns_that_both_lists_have_for_other_reasons_raise_no_doubt()
    {
        const string Ordered = "No,Order,Width,Qty,Warehouse,Status,Customer,Remark,Created¶1,A,50,1,W1,ok,Acme,x,2027-01-01¶"
            + "2,B,60,1,W2,new,Bolt,y,2027-01-02";
        const string Stocked = "No,Coil,Width,Qty,Warehouse,Status,Customer,Remark,Created¶1,C,900,1,W1,ok,Acme,x,2027-01-01¶"
            + "2,D,800,1,W2,new,Bolt,y,2027-01-02";
        Assert.Equal("A 50 1; B 60 1", Read(Ordered, Stocked).Orders());
    }

    [Fact]
    public void What_the_first_release_wrote_keeps_its_blanks_and_its_own_columns()
    {
        const string Ordered = "\uFEFFOrder,Width (mm),Quantity,Material,Open qty,GSM,Line,Roll length¶A,50,9,CR,2,80,1,750¶"
            + "B,60,4,,0,120,2,500";
        const string Stocked = "Stock,Width (mm),Available,Weight (kg),Cost,Material,UOM,Max runs¶C,1200,,9000,7000,CR,KG,2¶"
            + "D,1000,300,8000,,,KG,1";
        var result = Read(Ordered, Stocked);
        Assert.Equal("A 50 9 [CR]; B 60 4 | C 1200 xany 9000kg $7000 [CR]; D 1000 x300 8000kg", $"{result.Orders()} | {result.Stock()}");
        Assert.Equal(["Open qty", "GSM", "Line", "Roll length"], result.Draft.Orders[0].Extra.Keys);
        Assert.Null(result.Draft.Stock[0].MaxRuns);
    }

    [Fact]
    public void A_saved_mapping_reads_tomorrows_export_and_leaves_our_own_files_alone()
    {
        var plant = SavedMapping.Write(
            "{ // the plant\n  \"firstCut\": { \"edgeTrim\": 10 }\n}"u8.ToArray(), ["--map Bedarf=quantity:-kg", "--decimal comma"]);
        plant = SavedMapping.Write(
            plant, SavedMapping.Merge(SavedMapping.Read(plant), ["--where Werk=1", "--map Bedarf=quantity:-t", "--map Gone=extra"]));
        var options = new ImportOptions { Saved = SavedMapping.Parse(SavedMapping.Read(plant)) };
        ImportResult Import(string orders) => JobImport.Read(
            [.. Sheets(orders, SheetKind.Orders, options), .. Sheets("Stock,Width (mm),Available,Weight (kg)¶"
                + "C,1200.5,1,9000", SheetKind.Stock, options)],
            JobJson.ReadDraft(plant),
            options);

        var result = Import("Auftrag;Breite;Bedarf;Werk¶A;50;-1,250;1¶B;60;-2;2");
        Assert.Equal("A 50 1250kg | C 1200.5 x1 9000kg", $"{result.Orders()} | {result.Stock()}");
        Assert.Equal(10, result.Draft.FirstCut.EdgeTrim);
        Assert.StartsWith("{ // the plant", System.Text.Encoding.UTF8.GetString(plant), StringComparison.Ordinal);
        Assert.Contains("\"Werk\"", Import("Auftrag;Breite;Bedarf¶A;50;-1").OnlyFault(), StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(RoundTripTests.Names), MemberType = typeof(RoundTripTests))]
    public void Sheets_written_in_Portuguese_read_back(string name)
    {
        var job = Examples.Load(name);
        var exporter = new JobExporter(Language.Portuguese);
        Assert.StartsWith(
            "\uFEFFBobina;Largura", System.Text.Encoding.UTF8.GetString(exporter.Csv(job, SheetKind.Stock)), StringComparison.Ordinal);
        Assert.Equal(JobJson.Write(job), Importer.Files(exporter.CsvFiles(job)).Json());
        Assert.Equal(JobJson.Write(job), Importer.Book(exporter.Workbook(job, asTemplate: true)).Json());
    }
}
