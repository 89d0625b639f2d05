using static Slitwise.Formats.FieldTraits;
using static Slitwise.Formats.ValueKinds;

namespace Slitwise.Formats;

/// <summary>The fields of an order.</summary>
internal static class OrderFields
{
    public static readonly RecordDescription<Order> Order = new("order", new() { Id = "", Width = 1, Quantity = 1 }, StandIn)
    {
        {
            "id", Id, order => order.Id, (order, value) => order with { Id = value },
            new("Order", "Pedido"),
            new("The name or number of the order. No two may be the same.", "O nome ou número do pedido. Não pode se repetir."),
            Required | Common
        },
        {
            "width", PositiveWidth, order => order.Width, (order, value) => order with { Width = value },
            new("Width", "Largura"),
            new("The width of the finished strip.", "A largura da fita acabada."),
            Required | Common
        },
        {
            "quantity", Ordered, order => order.Quantity, (order, value) => order with { Quantity = value },
            new("Quantity", "Quantidade"),
            new("The amount ordered.", "A quantidade pedida."),
            Required | Common
        },
        {
            "unit", ValueKinds.CountedIn, order => order.Unit, (order, value) => order with { Unit = value },
            new("Counted in", "Medido em"),
            new("What the quantity counts: pieces, weight or length.", "O que a quantidade mede: peças, peso ou comprimento."),
            Common
        },
        {
            "min", Ordered, order => order.Min, (order, value) => order with { Min = value },
            new("At least", "Mínimo"),
            new("The least to make; the quantity if empty. 0 makes the order a filler.",
                "O mínimo a produzir; se vazio, a quantidade. Com 0, o pedido é só de complemento."),
            Common
        },
        {
            "max", OrderedOrAny, order => order.AnySurplus ? Any : (object?)order.Max,
            (order, value) => order with { Max = value as decimal?, AnySurplus = value is Any },
            new("At most", "Máximo"),
            new("The most to make, or “any”. If empty: the quantity for pieces, else any.",
                "O máximo a produzir, ou “livre”. Se vazio: a quantidade, em peças; nas outras medidas, livre."),
            Common | Limit
        },
        {
            "group", GroupId, order => order.Group, (order, value) => order with { Group = value },
            new("Process", "Processo"),
            new("The process whose intermediates it is cut from. Empty: straight from the stock roll.",
                "O processo de cujas intermediárias a fita é cortada. Vazio: direto da bobina."),
            Common
        },
        {
            "material", Material, order => order.Material, (order, value) => order with { Material = value },
            new("Material", "Material"),
            new("Stock serves only orders of the same material.", "O estoque só atende pedidos do mesmo material.")
        },
        {
            "grades", Names, order => order.Grades, (order, value) => order with { Grades = value },
            new("Grades", "Qualidades"),
            new("The grades of stock that may serve it. Empty: all.", "As qualidades que podem atendê-lo. Vazio: todas.")
        },
        {
            "mixGrades", Flag, order => order.MixGrades, (order, value) => order with { MixGrades = value },
            new("Mix grades", "Misturar qualidades"),
            new("No: the whole order comes from one grade.", "Não: o pedido todo sai de uma só qualidade.")
        },
        {
            "value", Money, order => order.Value, (order, value) => order with { Value = value },
            new("Strip value", "Valor da fita"),
            new("The worth of one strip, read only by “slitwise knapsack”. Empty: its width.",
                "O valor de uma fita, lido só por “slitwise knapsack”. Vazio: a largura.")
        },
        {
            "priority", Whole(-int.MaxValue, int.MaxValue), order => order.Priority, (order, value) => order with { Priority = value },
            new("Priority", "Prioridade"),
            new("When stock is short, higher priorities are made first.",
                "Se faltar estoque, as prioridades maiores são atendidas primeiro.")
        },
        {
            "due", Date, order => order.Due, (order, value) => order with { Due = value },
            new("Due", "Entrega"),
            new("Written as 2027-03-31. At equal priority, the earlier date is made first.",
                "Escrita como 31/03/2027. Com a mesma prioridade, a data mais próxima vem primeiro.")
        },
        {
            "fillerValue", Money, order => order.FillerValue, (order, value) => order with { FillerValue = value },
            new("Filler value", "Valor do complemento"),
            new("Credited for each unit made beyond the least. Needs an upper limit.",
                "Crédito por unidade produzida além do mínimo. Exige um máximo.")
        },
        {
            "surplusCost", Money, order => order.SurplusCost, (order, value) => order with { SurplusCost = value },
            new("Surplus cost", "Custo do excedente"),
            new("Charged for each unit made beyond the quantity.", "Cobrado por unidade produzida além da quantidade.")
        },
        {
            "shortCost", Money, order => order.ShortCost, (order, value) => order with { ShortCost = value },
            new("Shortage cost", "Custo da falta"),
            new("What each unit missing weighs when not every order can be met. Empty: 100 times the cost of its material.",
                "Quanto pesa cada unidade que faltar, se não for possível atender tudo. Vazio: 100 vezes o custo do material.")
        },
        {
            "maxCoilWeight", Weight, order => order.MaxCoilWeight, (order, value) => order with { MaxCoilWeight = value },
            new("Heaviest coil", "Peso máximo"),
            new("A heavier strip is parted into equal lengths.", "Uma fita mais pesada é fracionada em partes iguais."),
            Limit
        },
        {
            "minCoilWeight", Amount with { Cell = FieldType.Weight }, order => order.MinCoilWeight,
            (order, value) => order with { MinCoilWeight = value },
            new("Lightest coil", "Peso mínimo"),
            new("The least that a finished coil may weigh, after any parting.",
                "O mínimo que um rolo acabado pode pesar, depois de fracionado.")
        },
        {
            "rollLength", Length, order => order.RollLength, (order, value) => order with { RollLength = value },
            new("Roll length", "Comprimento do rolo"),
            new("Makes the quantity a number of rolls of this length. One run winds one length.",
                "Faz da quantidade um número de rolos deste comprimento. Cada corte enrola um só comprimento.")
        },
        {
            "otherWidths", Widths, order => order.OtherWidths, (order, value) => order with { OtherWidths = value },
            new("Other widths", "Outras larguras"),
            new("Further widths that its strips may have.", "Outras larguras que as fitas podem ter.")
        },
        {
            "made", Amount, order => order.Made, (order, value) => order with { Made = value },
            new("Made earlier", "Já produzido"),
            new("Made on earlier days. For information only: the quantity is what is still to make.",
                "Produzido em dias anteriores. Só informativo: a quantidade é o que falta produzir.")
        },
        {
            "extra", TextsByName, order => order.Extra, (order, value) => order with { Extra = value },
            new("Your own columns", "Suas colunas"),
            new("Your own columns, carried through to the outputs.", "Suas próprias colunas, levadas até as saídas.")
        },
    };

    // A quantity that cannot be read must not also be blamed for lying outside the min and the max.
    private static Order StandIn(Order order, string field) =>
        field == "quantity" ? order with { Quantity = order.Max ?? order.Min ?? 1 } : order;
}
