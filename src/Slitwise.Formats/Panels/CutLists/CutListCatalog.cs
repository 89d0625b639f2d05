namespace Slitwise.Formats;

/// <summary>The fields of each kind of table, with the headers that cabinet shops and their design programs give them.</summary>
internal static class CutListCatalog
{
    private const string Lengths = "length len l lg comprimento compr comp c largo longitud longueur lange lunghezza";
    private const string Widths = "width wid w wd largura larg ancho largeur breite larghezza";
    private const string Thicknesses = "thickness thick thk t espessura esp espesor epaisseur dicke starke spessore";
    private const string Materials = "material materialname materialcode sheetmaterial board boardtype panel mat decor colour color finish "
        + "materiau materiale chapa padrao cor acabamento";

    private const string Quantities = "quantity qty qnty quant count copies pcs pieces noofpieces nooff off q "
        + "quantidade qtd qtde qde qt cantidad cant quantite qte anzahl stuck stk menge quantita";

    private static readonly CutListField Size = Field(
        "size", "Size", "Medidas", "Length and width in one cell, such as 720 x 560.",
        "cutsize cuttingsize size dimensions dimension lxw medidas medida dimensoes tamanho", isSize: true);

    private static readonly CutListField Thickness = Field(
        "thickness", "Thickness", "Espessura", "Becomes part of the material's name.",
        $"{Thicknesses} cuttingthickness finishedthickness finalthickness");

    private static readonly CutListField Enabled =
        Field("enabled", "Enabled", "Ativo", "A row that says no is left out.", "enabled include active ativo incluir");

    private static readonly CutListField[] Parts =
    [
        Field(
            "id", "Part", "Peça", "The part's name, printed on its label.",
            "part partname label partlabel name designation partid id component piece description partdescription partno partnumber "
            + "code reference ref item peca nomedapeca nome descricao codigo etiqueta pieza nombre bezeichnung teil no number"),
        Field(
            "length", "Length", "Comprimento", "The side that runs along the grain.",
            $"cuttinglength cutlength lengthraw rawlength comprimentodecorte {Lengths} "
            + "partlength finishedlength finallength lengthfinished",
            isSize: true),
        Field(
            "width", "Width", "Largura", "The other side.",
            $"cuttingwidth cutwidth widthraw rawwidth larguradecorte {Widths} partwidth finishedwidth finalwidth widthfinished",
            isSize: true),
        Size,
        Field("quantity", "Quantity", "Quantidade", "How many to make.", Quantities),
        Field(
            "rotate", "May rotate", "Pode girar", "yes if the part may be turned; no keeps its length along the grain.",
            "mayrotate rotate canrotate rotation allowrotation rotatable canturn turn "
            + "podegirar girar rotacionar rotacao giro rotar drehbar"),
        Field(
            "grain", "Grain", "Veio", "length, width or none.",
            "grain graindirection graindir grained hasgrain orientation veio sentidodoveio fibra veta fil maserung"),
        Field("material", "Material", "Material", "Only sheets of the same material serve it.", Materials),
        Thickness,
        Field("group", "Strip group", "Processo", "The group whose strips it is cut from, if any.", "stripgroup processo"),
        Field("min", "Min", "Mínimo", "The least to make; the quantity if empty.", "min minqty minquantity minimo qtdmin"),
        Field("max", "Max", "Máximo", "The most to make, or any; the quantity if empty.", "max maxqty maxquantity maximo qtdmax"),
        Field("value", "Value", "Valor", "Its worth when one sheet is filled; its area if empty.", "value profit valor"),
        Enabled,
    ];

    private static readonly CutListField[] Sheets =
    [
        Field(
            "id", "Sheet", "Chapa", "The sheet's name.", "sheet sheetname label name id code description ref chapa nome codigo descricao"),
        Field("length", "Length", "Comprimento", "The side that the grain runs along.", $"{Lengths} sheetlength boardlength", isSize: true),
        Field("width", "Width", "Largura", "The other side.", $"{Widths} sheetwidth boardwidth", isSize: true),
        Size,
        Field(
            "available", "Available", "Disponível", "Sheets on hand; unlimited if empty.",
            $"available onhand instock stock disponivel estoque saldo {Quantities}"),
        Field(
            "cost",
            "Cost",
            "Custo",
            "The cost of one sheet; its area if empty.",
            "cost price unitcost unitprice custo preco valor precio prix preis"),
        Field("material", "Material", "Material", "It serves only parts of the same material.", Materials),
        Thickness,
        Enabled,
    ];

    private static readonly CutListField[] Groups =
    [
        Field("id", "Group", "Processo", "A process that whole strips go through.", "group stripgroup id name processo grupo nome"),
        Field("minWidth", "Min width", "Largura mínima", "The narrowest strip that it takes.", "minwidth larguraminima", isSize: true),
        Field("maxWidth", "Max width", "Largura máxima", "The widest strip that it takes.", "maxwidth larguramaxima", isSize: true),
        Field("edgeTrim", "Edge trim", "Refilo", "Taken off a strip's width, both edges together.", "edgetrim trim refilo", isSize: true),
        Field("maxPieces", "Max blocks", "Máx. de blocos", "The most blocks in a strip.", "maxblocks maxpieces maxdeblocos"),
        Field("cost", "Cost", "Custo", "Charged for each strip.", "cost custo"),
    ];

    private static readonly CutListField[] Saw =
    [
        Field("name", "Job name", "Nome do trabalho", "A name for reports.", "jobname name job nomedotrabalho nome"),
        Field("unit", "Unit", "Unidade", "The unit of all sizes: mm, cm, m or in.", "unit units unidade"),
        Field("stages", "Stages", "Estágios", "2: strips, then parts. 3: strips, then blocks, then parts.", "stages estagios"),
        Field("exact", "Exact", "Exato", "yes forbids a last cut that only takes waste off a part.", "exact exato"),
        Field("direction", "Direction", "Sentido", "The way that strips run: along, across or either.", "direction sentido"),
        Field(
            "kerf", "Kerf", "Espessura do corte", "Lost in each cut.",
            "kerf blade bladethickness sawkerf espessuradocorte espessuradaserra", isSize: true),
        Field(
            "edgeTrim",
            "Edge trim",
            "Refilo",
            "Lost from a sheet's length and from its width: two edges together.",
            "edgetrim trim refilo",
            isSize: true),
    ];

    public static IReadOnlyList<CutListField> Of(CutListKind kind) => kind switch
    {
        CutListKind.Parts => Parts,
        CutListKind.Sheets => Sheets,
        CutListKind.Groups => Groups,
        _ => Saw,
    };

    /// <summary>The kind of table that a worksheet's or a file's name stands for.</summary>
    public static CutListKind? KindNamed(string name) => Words.Key(name) switch
    {
        "parts" or "partlist" or "partslist" or "cutlist" or "cuttinglist" or "pecas" or "listadecorte" or "listadepecas" =>
            CutListKind.Parts,
        "sheets" or "boards" or "stocksheets" or "chapas" => CutListKind.Sheets,
        "groups" or "grupos" or "processos" => CutListKind.Groups,
        "saw" or "serra" => CutListKind.Saw,
        _ => null,
    };

    private static CutListField Field(string name, string label, string portuguese, string meaning, string keys, bool isSize = false) =>
        new(name, label, portuguese, meaning) { Keys = keys.Split(' '), IsSize = isSize };
}
