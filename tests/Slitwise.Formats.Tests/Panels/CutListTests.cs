using System.Text;
using Slitwise.Panels;

namespace Slitwise.Formats.Tests.Panels;

public class CutListTests
{
    [Theory]
    [InlineData("Length,Width,Qty,Material,Label,Enabled\n720,560,2,MDF,Side,true\n9,9,1,MDF,Old,false", "Side 720x560 *2 MDF")]
    [InlineData("Peça;Qtde;Comp. (mm);Larg. (mm);Esp.;Cor\nLateral;2;720,5;560;18;Branco", "Lateral 720.5x560 *2 Branco 18")]
    [InlineData("Bezeichnung;Anzahl;Länge;Breite;Dicke;Material\nSeite;2;720;560;19;Eiche", "Seite 720x560 *2 Eiche 19")]
    [InlineData("No.;Designation;Length;Width;Cutting length;Cutting width\nA;Door;700 mm;400 mm;704 mm;~ 404 mm", "Door 704x404 *1")]
    [InlineData("Part,Qty,W,L,T,Material\nShelf,3,11 1/4\",34-1/2\",3/4\",Ply", "Shelf 34.5x11.25 *3 Ply 0.75")]
    [InlineData("Part,Qty,Width (in),Length (in)\nShelf,3,11.125,34", "Shelf 34x11.125 *3")]
    [InlineData("Name\tWidth\tHeight\tCount\nDoor\t396\t716\t4", "Door 716x396 *4")]
    [InlineData("Name,Width,Depth,Qty\nShelf,800,300,4", "Shelf 800x300 *4")]
    [InlineData("Item,Size,Pcs,Board\nTop,1200 x 600 x 25,1,Oak\nLeg,700×80,4,Oak 25mm", "Top 1200x600 *1 Oak 25; Leg 700x80 *4 Oak 25mm")]
    [InlineData("Part,L,W,Qty,Thickness,Material\nA,9,8,1,18,MDF 18mm\nB,9,8,1,6,MDF", "A 9x8 *1 MDF 18mm; B 9x8 *1 MDF 6")]
    [InlineData("Part,L,W,Qty,Grain\nA,9,8,1,none\nB,9,8,1,length\nC,9,8,1,W\nD,9,8,1,", "A 9x8 *1 turns; B 9x8 *1; C 8x9 *1; D 9x8 *1")]
    [InlineData("Part,Height,Width,Qty,Grain\nA,9,8,1,vertical\nB,9,8,1,horizontal", "A 9x8 *1; B 8x9 *1")]
    [InlineData("Part,Length,Width\nSide,9,8\nSide,7,6\n,5,4", "Side 9x8 *1; Side (2) 7x6 *1; P3 5x4 *1")]
    [InlineData("Part,L,W,Qty,Material\nA,9,8,1,MDF 18\nB,9,8,1,mdf18", "A 9x8 *1 MDF 18; B 9x8 *1 MDF 18")]
    [InlineData("Part,Length (mm),Width (mm),Qty\nA,1.2 m,40 cm,1", "A 1200x400 *1")]
    [InlineData("Part,L,W,Qty\nTotal gym,9,8,2\nTotal,9,8,2", "Total gym 9x8 *2")]
    [InlineData("Kitchen 12,,,\nPart,L,W,Qty\nBase units,,,\nA,9,8,2\nPart,L,W,Qty\nB,7,6,1\nTotal,,,3", "A 9x8 *2; B 7x6 *1")]
    public void Cut_lists_are_read_under_the_headers_that_shops_use(string text, string expected)
    {
        var result = Read(text);
        Assert.Empty(result.Faults);
        Assert.Equal(expected, string.Join("; ", result.Draft.Parts.Select(Describe)));
    }

    [Theory]
    [InlineData("Part,L,W,Qty\nA,9,8,1\nB,abc,8,1", "row 3, column B (\"L\")", "cut-list.no-size")]
    [InlineData("Part,L,W,Qty\nA,9,8,1\nB,,8,1", "row 3, column B (\"L\")", "cut-list.empty")]
    [InlineData("Part,L,W,Qty\nA,9,8,", "row 2, column D (\"Qty\")", "cut-list.empty")]
    [InlineData("Part,L,W,Qty\nA,9,8,1.5", "row 2, column D (\"Qty\")", "cut-list.no-count")]
    [InlineData("Part,L,W,Qty\nA,9,-8,1", "row 2, column C (\"W\")", "field.not-above-zero")]
    [InlineData("Part,L,W,Qty\nA,9 kg,8,1", "row 2, column B (\"L\")", "cut-list.no-size")]
    [InlineData("Part;L;W;Qty\nA;1.200;800;1", "row 2, column B (\"L\")", "cut-list.ambiguous")]
    [InlineData("Part,L,W,Qty,Material\nA,9,8,1,#N/A", "row 2, column E (\"Material\")", "cut-list.failed-formula")]
    [InlineData("Part,L,W,Qty,Grain\nA,9,8,1,diagonal", "row 2, column E (\"Grain\")", "cut-list.no-grain")]
    [InlineData("Part,Size,Qty\nA,9x8,1\nB,,2", "row 3, column B (\"Size\")", "cut-list.empty")]
    [InlineData("Part,L,W,Qty,Strip group\nA,9,8,1,g", "row 2, column E (\"Strip group\")", "field.no-such-group")]
    public void A_bad_cell_is_named_and_never_guessed_at(string text, string place, string code)
    {
        var fault = Assert.Single(Read(text).Faults);
        Assert.Equal(($"list.csv, {place}", code), (fault.Place, fault.Message.Code));
    }

    [Fact]
    public void Columns_without_usual_headers_are_mapped_by_header_or_letter()
    {
        const string Text = "Ref,Dim1,Dim2,Bay\nA,9,8,north";
        Assert.Equal("cut-list.no-size-columns", Assert.Single(Read(Text).Faults).Message.Code);
        var options = new CutListOptions { Columns = new Dictionary<string, string> { ["dim1"] = "length", ["C"] = "width" } };
        var part = Assert.Single(Read(Text, options).Draft.Parts);
        Assert.Equal(("A 9x8 *1", "north"), (Describe(part), part.Extra["Bay"]));
        Assert.Equal("A 9x8 *1", Describe(Assert.Single(Read("A,9,8", options with { Columns = ByLetter }).Draft.Parts)));
    }

    [Fact]
    public void Options_give_the_saw_and_a_sheet_for_each_material()
    {
        var result = Read("Part,L (in),W (in),Qty,Material\nA,9,8,1,Oak\nB,9,8,1,Ash", new()
        {
            SheetSize = "8' x 4'",
            Rotate = true,
            Settings = new Dictionary<string, string> { ["kerf"] = "3.175 mm", ["stages"] = "3" },
        });
        Assert.Empty(result.Faults.Concat(result.OtherFaults));
        Assert.Equal(["Oak 96x48", "Ash 96x48"], result.Draft.Sheets.Select(sheet => sheet.Id));
        Assert.Equal(new Saw { Kerf = 0.125m, Stages = 3 }, result.Draft.Saw);
        Assert.All(result.Draft.Parts, part => Assert.True(part.Rotate));
    }

    [Fact]
    public void A_list_replaces_the_parts_of_a_job_in_that_jobs_unit()
    {
        var result = Read("Part,L (cm),W,Qty,Material\nA,72,56,1,Walnut", start: PanelExample.Load());
        Assert.Equal("A 720x560 *1 Walnut", Describe(Assert.Single(result.Draft.Parts)));
        Assert.Equal(3, result.Draft.Sheets.Count);
        Assert.Contains(result.Notes, note => note.Message.Code == "cut-list.no-sheet-for");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void What_is_written_as_a_workbook_or_as_csv_is_read_back_whole(bool asTemplate)
    {
        foreach (var job in new[] { PanelSamples.Full, PanelExample.Load() })
        {
            var worksheets = Spreadsheet.Read(CutListExport.Workbook(job, asTemplate), "job.xlsx");
            var files = CutListExport.CsvFiles(job, asTemplate).Select(file => Spreadsheet.Read(file.Value, file.Key)[0]).ToList();
            Assert.True(CutListImport.Recognises([.. worksheets.Select(sheet => sheet.Name!)]));
            foreach (var sheets in new[] { worksheets, files })
            {
                var result = CutListImport.Read(sheets.Select(sheet =>
                    (sheet, CutListImport.Guess(sheet, CutListImport.KindNamed(sheet.Name ?? sheet.File[..^4])!.Value))));
                Assert.Empty(result.Faults.Concat(result.OtherFaults).Concat(result.Notes));
                Assert.Equal(PanelJobJson.Write(job), PanelJobJson.Write(result.Draft));
            }
        }
    }

    [Fact]
    public void A_workbook_of_rolls_is_not_taken_for_panels()
    {
        Assert.False(CutListImport.Recognises(["Parts"]));
        Assert.False(CutListImport.Recognises(["Orders", "Stock", "Parts", "Sheets"]));
    }

    [Fact]
    public void A_large_file_of_the_wrong_kind_gives_a_limited_list_of_faults()
    {
        var faults = Read("Part,L,W,Qty\n" + string.Concat(Enumerable.Repeat("A,x1,8,1\n", 5000))).Faults;
        Assert.Equal((201, "cut-list.stopped"), (faults.Count, faults[^1].Message.Code));
    }

    private static Dictionary<string, string> ByLetter => new() { ["A"] = "id", ["B"] = "length", ["C"] = "width" };

    private static CutListResult Read(string text, CutListOptions? options = null, PanelJob? start = null)
    {
        var sheet = Spreadsheet.Read(Encoding.UTF8.GetBytes(text), "list.csv")[0];
        return CutListImport.Read([(sheet, CutListImport.Guess(sheet, CutListKind.Parts, null, options))], start, options);
    }

    private static string Describe(PanelPart part) => FormattableString
        .Invariant($"{part.Id} {part.Length:0.#####}x{part.Width:0.#####} *{part.Quantity} {part.Material}{(part.Rotate ? "turns" : "")}")
        .TrimEnd();
}
