using static Slitwise.Formats.FieldTraits;
using static Slitwise.Formats.ValueKinds;

namespace Slitwise.Formats;

/// <summary>The fields of a stock entry.</summary>
internal static class StockFields
{
    public static readonly RecordDescription<Defect> Defect = new("defect", new(0, 0))
    {
        {
            "from", Width, defect => defect.From, (defect, value) => defect with { From = value },
            new("From", "De"),
            new("Where it starts, from the roll's left edge.", "Onde começa, a partir da borda esquerda."),
            Required
        },
        {
            "to", PositiveWidth, defect => defect.To, (defect, value) => defect with { To = value },
            new("To", "Até"),
            new("Where it ends, from the roll's left edge.", "Onde termina, a partir da borda esquerda."),
            Required
        },
    };

    private static readonly ValueKind Bands = ListOf(Defect, JobLimits.MaxDefects) with { Cell = FieldType.Bands, Input = "bands" };

    public static readonly RecordDescription<Stock> Stock = new("stock", new() { Id = "", Width = 1 })
    {
        {
            "id", Id, stock => stock.Id, (stock, value) => stock with { Id = value },
            new("Stock", "Estoque"),
            new("The name of a kind of roll, or the number of one coil. No two may be the same.",
                "O nome de um tipo de bobina, ou o número de uma bobina. Não pode se repetir."),
            Required | Common
        },
        {
            "width", PositiveWidth, stock => stock.Width, (stock, value) => stock with { Width = value },
            new("Width", "Largura"),
            new("The width of the roll.", "A largura da bobina."),
            Required | Common
        },
        {
            "available", Amount, stock => stock.Available, (stock, value) => stock with { Available = value },
            new("On hand", "Disponível"),
            new("How many rolls there are. Empty: no limit.", "Quantas bobinas há. Vazio: sem limite."),
            Common | Limit
        },
        {
            "weight", Weight, stock => stock.Weight, (stock, value) => stock with { Weight = value },
            new("Weight", "Peso"),
            new("The weight of one roll. Needed for orders by weight.", "O peso de uma bobina. Necessário para pedidos por peso."),
            Common
        },
        {
            "length", Length, stock => stock.Length, (stock, value) => stock with { Length = value },
            new("Length", "Comprimento"),
            new("The length of one roll. Needed for orders by length or with a roll length.",
                "O comprimento de uma bobina. Necessário para pedidos por comprimento ou com comprimento do rolo."),
            Common
        },
        {
            "cost", Money, stock => stock.Cost, (stock, value) => stock with { Cost = value },
            new("Cost", "Custo"),
            new("The cost of one roll. Empty: its weight, else width times length, else width.",
                "O custo de uma bobina. Vazio: o peso; na falta dele, largura × comprimento, ou a largura."),
            Common
        },
        {
            "trimCost", Money, stock => stock.TrimCost, (stock, value) => stock with { TrimCost = value },
            new("Trim cost", "Custo da perda"),
            new("Charged for each unit of width lost as trim, on each roll.", "Cobrado por unidade de largura perdida, em cada bobina.")
        },
        {
            "preference", Preference, stock => stock.Preference, (stock, value) => stock with { Preference = value },
            new("Preference", "Preferência"),
            new("The share of the cost, from 0 to below 1, that is waived so that this stock is used first.",
                "A parte do custo, de 0 a menos de 1, descontada para que este estoque seja usado primeiro.")
        },
        {
            "grade", Name, stock => stock.Grade, (stock, value) => stock with { Grade = value },
            new("Grade", "Qualidade"),
            new("The grade, which orders may ask for.", "A qualidade, que os pedidos podem exigir."),
            Common
        },
        {
            "material", Material, stock => stock.Material, (stock, value) => stock with { Material = value },
            new("Material", "Material"),
            new("Stock serves only orders of the same material.", "O estoque só atende pedidos do mesmo material.")
        },
        {
            "divisible", Flag, stock => stock.Divisible, (stock, value) => stock with { Divisible = value },
            new("Divisible", "Divisível"),
            new("Yes: a run may use a fraction of a roll.", "Sim: um corte pode usar só parte de uma bobina.")
        },
        {
            "maxRuns", Count, stock => stock.MaxRuns, (stock, value) => stock with { MaxRuns = value },
            new("Most runs", "Máx. de cortes"),
            new("The most runs from this entry.", "O máximo de cortes deste estoque."),
            Limit
        },
        {
            "minShare", Amount with { Cell = FieldType.Share }, stock => stock.MinShare,
            (stock, value) => stock with { MinShare = value },
            new("Shortest pass", "Passada mínima"),
            new("For divisible stock, the least share of a roll that one run takes, such as 0.2.",
                "Em estoque divisível, a menor parte de uma bobina que um corte usa, como 0,2.")
        },
        {
            "minRest", Share, stock => stock.MinRest, (stock, value) => stock with { MinRest = value },
            new("Least rest", "Resto mínimo"),
            new("For divisible stock, the least share of a roll that may be left once it is begun.",
                "Em estoque divisível, a menor parte que pode restar de uma bobina começada.")
        },
        {
            "rewindCost", Money, stock => stock.RewindCost, (stock, value) => stock with { RewindCost = value },
            new("Rewind cost", "Custo de rebobinar"),
            new("For divisible stock, charged once if a roll is begun and not used up.",
                "Em estoque divisível, cobrado uma vez se uma bobina é começada e não é usada até o fim.")
        },
        {
            "defects", Bands, stock => stock.Defects, (stock, value) => stock with { Defects = value },
            new("Defects", "Defeitos"),
            new("Bands that no piece may cover, measured from the left edge. In a cell: 300-340; 810-825.",
                "Faixas que nenhuma peça pode cobrir, medidas da borda esquerda. Na célula: 300-340; 810-825.")
        },
        {
            "group", GroupId, stock => stock.Group, (stock, value) => stock with { Group = value },
            new("Been through", "Já passou por"),
            new("The process that this roll has already been through. It is slit by that process's cut.",
                "O processo pelo qual esta bobina já passou. Ela é cortada com as regras desse processo.")
        },
        {
            "hold", Flag, stock => stock.Hold, (stock, value) => stock with { Hold = value },
            new("On hold", "Bloqueado"),
            new("Yes: it stays in the stock but no plan may use it.", "Sim: fica no estoque, mas nenhum plano pode usá-lo.")
        },
        {
            "extra", TextsByName, stock => stock.Extra, (stock, value) => stock with { Extra = value },
            new("Your own columns", "Suas colunas"),
            new("Your own columns, carried through to the outputs.", "Suas próprias colunas, levadas até as saídas.")
        },
    };
}
