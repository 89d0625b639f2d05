using static Slitwise.Formats.FieldType;

namespace Slitwise.Formats;

/// <summary>The fields of each kind of sheet, in the order in which they are written.</summary>
internal static class FieldCatalog
{
    private static readonly Field Material = new("material", Text, "Material, Material code, Paper type", "Material, Matéria-prima", "Stock serves only orders of the same material.");
    private static readonly Field Gauge = new("thickness", Thickness, "Thickness, Gauge, Thk, Caliper", "Espessura, Esp, Bitola", "Becomes part of the material, so stock serves only orders of its thickness.");

    private static readonly Field[] Limits =
    [
        new("edgeTrim", Width, "Edge trim, Edge trim total, Total edge trim, Edge trim both sides, Trim", "Refilo, Refilo total, Refile, Apara, Aparas", "Width lost at the two edges together."),
        new("edgeTrimPerSide", Width, "Edge trim per side, Edge trim each side, Edge trim per edge, Trim per side, Trim each side", "Refilo por lado, Refilo de cada lado, Refilo cada lado, Refile por lado, Apara por lado", "Width lost at each edge; instead of the edge trim."),
        new("kerf", Width, "Kerf, Saw kerf, Blade width, Cut loss", "Perda de corte, Espessura da serra, Espessura da faca", "Width lost between two neighbouring pieces."),
        new("maxPieces", Whole, "Max pieces, Maximum pieces, Max strips, Knife limit", "Máx. de peças, Máximo de peças, Máx. peças, Máximo de tiras, Máx. tiras, Limite de facas", "The most pieces that one roll is cut into.") { MayBeUnlimited = true },
        new("maxIntermediates", Whole, "Max intermediates, Maximum intermediates", "Máx. de intermediárias, Máximo de intermediárias, Máx. intermediárias", "The most of those pieces that are intermediates.") { MayBeUnlimited = true },
        new("maxTrim", Width, "Max trim, Maximum trim", "Perda máxima, Refilo máximo", "The most width that one roll may lose.") { MayBeUnlimited = true },
        new("maxDistinctWidths", Whole, "Max distinct widths, Max different widths", "Máx. de larguras distintas, Máximo de larguras distintas, Larguras distintas", "The most different widths on one roll.") { MayBeUnlimited = true },
    ];

    private static readonly Field[] Cut =
    [
        .. Limits,
        new("setupCost", Money, "Setup cost, Knife change cost", "Custo de preparação, Custo de setup, Custo setup", "Charged once for each distinct knife setting."),
        new("partCost", Money, "Part cost, Parting cost", "Custo de corte transversal", "Charged for each crosswise cut."),
        new("maxParts", Whole, "Max parts, Maximum parts", "Máx. de partes, Máximo de partes", "The most lengths that a piece is parted into.") { MayBeUnlimited = true },
    ];

    private static readonly Field[] Orders =
    [
        new("id", Text, "Order, Order id, Order no, Order number, Order nr, Order ref, Sales order, Reference, Ref, Code, Item, Part, Label, Name", "Pedido, Nº do pedido, Nº pedido, N pedido, Número do pedido, Encomenda, Ordem, Código, Cód, Referência, Nome", "A name that no other order has. Rows are numbered if the column is missing."),
        new("width", Width, "Width, Strip width, Slit width, Order width, Roll width, Reel width, Cut width, Size", "Largura, Larg, Largura da tira, Largura da fita, Medida", "The width of the finished strip.") { Required = true },
        new("quantity", Amount, "Quantity, Qty, Order quantity, Order qty, Quantity ordered, Qty ordered, Demand, Ordered, Pieces, Pcs, Count, Strips, Rolls, Reels", "Quantidade, Qtd, Qtde, Quant, Qde, Demanda, Peças, Tiras, Rolos, Bobinas", "The amount ordered: pieces, unless a unit says otherwise.") { Required = true },
        new("unit", FieldType.OrderUnit, "Unit, Units, UOM, Unit of measure", "Unidade, Un, Unid, UM, Unidade de medida", "pieces, weight or length, or a unit such as kg or m."),
        new("weight", Weight, "Weight, Weigth, Order weight, Total weight, Net weight, Wt", "Peso, Peso total, Peso líquido, Peso do pedido", "The weight ordered; instead of the quantity."),
        new("length", Length, "Length, Order length, Total length, Cut length", "Comprimento, Comp, Metragem", "The length ordered; instead of the quantity."),
        new("min", Amount, "Min, Minimum, Min quantity, Min qty", "Mínimo, Quantidade mínima, Qtd mín", "The least to make; the quantity if empty. 0 makes the order a filler."),
        new("max", Amount, "Max, Maximum, Max quantity, Max qty", "Máximo, Quantidade máxima, Qtd máx", "The most to make, or any. If empty: the quantity for pieces, else any.") { MayBeUnlimited = true },
        new("tolerance", Tolerance, "Tolerance, Tol, Toler, Quantity tolerance", "Tolerância", "Such as 5% or +10/-5%; instead of min and max."),
        new("under", Tolerance, "Under, Underrun, Under tolerance, Tolerance under, Tolerance minus, Tol minus", "Tolerância inferior, Tolerância para menos, Tolerância menos", "The percentage by which the order may fall short."),
        new("over", Tolerance, "Over, Overrun, Over tolerance, Tolerance over, Tolerance plus, Tol plus", "Tolerância superior, Tolerância para mais, Tolerância mais", "The percentage by which the order may be exceeded."),
        new("group", Text, "Group, Process", "Grupo, Processo, Compartimento", "The group whose intermediates it is cut from; empty for the first cut."),
        Material,
        Gauge,
        new("grades", List, "Grades, Grade, Allowed grades, Steel grade, Quality", "Qualidades, Qualidade, Aço, Tipo de aço", "The stock grades that may serve it, separated by commas; all if empty."),
        new("mixGrades", Flag, "Mix grades", "Misturar qualidades, Mistura qualidades", "no: the whole order comes from one grade."),
        new("priority", Whole, "Priority, Prio", "Prioridade", "When stock is short, higher numbers are made first."),
        new("due", Date, "Due, Due date, Delivery date, Delivery, Deadline, Ship date", "Entrega, Data de entrega, Data entrega, Prazo, Prazo de entrega", "Among equal priorities, the earlier is made first."),
        new("maxCoilWeight", Weight, "Max coil weight, Maximum coil weight", "Peso máximo da bobina, Peso máx. bobina, Peso máximo do rolo", "A heavier strip is parted.") { MayBeUnlimited = true },
        new("value", Money, "Strip value", "Valor da tira, Utilidade", "The worth of one strip when filling a single roll."),
        new("fillerValue", Money, "Filler value", "Valor de enchimento", "Credited for each unit made beyond the minimum."),
        new("surplusCost", Money, "Surplus cost", "Custo do excedente, Custo de excesso", "Charged for each unit made beyond the quantity."),
    ];

    private static readonly Field[] Stock =
    [
        new("id", Text, "Stock, Stock id, Coil, Coil id, Coil no, Coil number, Roll, Roll id, Reel, Jumbo, Bar, Tag, Lot, Code, Reference, Item, Name", "Bobina, Nº da bobina, Nº bobina, Número da bobina, Rolo, Barra, Lote, Código, Cód, Nome", "A name that no other stock has. Rows are numbered if the column is missing."),
        new("width", Width, "Width, Stock width, Coil width, Roll width, Reel width, Master width, Size", "Largura, Larg, Largura da bobina, Medida", "The width of the roll.") { Required = true },
        new("available", Number, "Available, On hand, In stock, Quantity, Qty, Count, Rolls, Coils, Pieces", "Disponível, Disponíveis, Estoque, Em estoque, Saldo, Quantidade, Qtd, Qtde, Quant", "Rolls on hand; unlimited if empty.") { MayBeUnlimited = true },
        new("weight", Weight, "Weight, Coil weight, Roll weight, Unit weight, Net weight, Wt", "Peso, Peso da bobina, Peso unitário, Peso líquido", "The weight of one roll; needed for orders by weight."),
        new("length", Length, "Length, Coil length, Roll length, Bar length", "Comprimento, Comp, Metragem", "The length of one roll; needed for orders by length."),
        new("cost", Money, "Cost, Roll cost, Cost per roll", "Custo, Custo por bobina, Custo da bobina", "The cost of one roll. If empty: its weight, else width times length, else width."),
        Material,
        Gauge,
        new("grade", Text, "Grade, Steel grade, Quality", "Qualidade, Aço, Tipo de aço", "The grade, which orders may ask for."),
        new("trimCost", Money, "Trim cost", "Custo da perda, Custo do refilo", "Charged for each unit of width that a roll loses."),
        new("preference", Share, "Preference", "Preferência", "The share of the cost that is waived, so that this stock is used first."),
        new("divisible", Flag, "Divisible", "Divisível, Fracionável", "yes: a run may use a fraction of a roll."),
    ];

    private static readonly Field[] WidthRange =
    [
        new("minWidth", Width, "Min width, Minimum width", "Largura mínima, Largura mín, Larg mín", "The narrowest roll that it takes."),
        new("maxWidth", Width, "Max width, Maximum width", "Largura máxima, Largura máx, Larg máx", "The widest roll that it takes.") { MayBeUnlimited = true },
        new("cost", Money, "Cost", "Custo", "Charged for each roll that it takes."),
    ];

    private static readonly Field[] Groups =
    [
        new("id", Text, "Group, Group id, Process, Name", "Grupo, Processo, Compartimento, Nome", "A process that intermediates go through before they are slit again.") { Required = true },
        new("parent", Text, "Parent, Parent group, Cut from", "Grupo pai, Pai, Cortado de", "The group whose intermediates these are cut from; empty for the stock roll."),
        .. WidthRange,
        .. Cut,
        new("costPerWeight", Money, "Cost per weight", "Custo por peso", "Charged for each unit of an intermediate's weight."),
        new("costPerLength", Money, "Cost per length", "Custo por comprimento", "Charged for each unit of an intermediate's length."),
        new("elongation", Share, "Elongation", "Alongamento", "The factor by which the process lengthens a roll: 1.2, or 20%."),
        new("maxWeight", Weight, "Max weight, Maximum weight", "Peso máximo, Peso máx", "A heavier intermediate is parted.") { MayBeUnlimited = true },
        new("pad", Flag, "Pad", "Folga, Permite folga", "no: an intermediate is exactly as wide as its content needs."),
        new("optional", Flag, "Optional", "Opcional", "yes: its orders may also be cut without it."),
    ];

    private static readonly Field[] Slitters =
    [
        new("id", Text, "Slitter, Slitter id, Machine, Line, Name", "Cortadeira, Máquina, Linha, Nome", "A machine that can make the first cut.") { Required = true },
        .. WidthRange,
        .. Cut,
    ];

    private static readonly Field[] MaterialLimits =
    [
        Material,
        Gauge,
        new("group", Text, "Group, Process", "Grupo, Processo", "The group whose limits change. With no group and no slitter, the first cut's do."),
        new("slitter", Text, "Slitter, Machine", "Cortadeira, Máquina", "The slitter whose limits change."),
        .. Limits,
    ];

    private static readonly Field[] Settings =
    [
        new("setting", Text, "Setting, Parameter, Rule, Field", "Parâmetro, Regra, Campo", "In a list of settings, the column of their names."),
        new("value", Text, "Value", "Valor", "In a list of settings, the column of their values."),
        new("unit", Text, "Unit", "Unidade", "In a list of settings, the column of their units."),
        new("name", Text, "Name, Job, Job name", "Nome, Trabalho", "A name for reports."),
        new("widthUnit", Text, "Width unit", "Unidade de largura", "Widths in other units are converted to this one."),
        new("weightUnit", Text, "Weight unit", "Unidade de peso", "Weights in other units are converted to this one."),
        new("lengthUnit", Text, "Length unit", "Unidade de comprimento", "Lengths in other units are converted to this one."),
        .. Cut,
        new("minRun", Number, "Min run, Minimum run", "Corrida mínima, Lote mínimo", "The fewest rolls in a run."),
        new("remnantMinWidth", Width, "Remnant min width, Min remnant width", "Largura mínima da sobra", "A rest at least this wide goes back to stock."),
        new("remnantValue", Share, "Remnant value", "Valor da sobra", "The share of a remnant's cost that is credited."),
        new("remnantPreference", Share, "Remnant preference", "Preferência da sobra", "The preference that remnants get in the next job's stock."),
        new("stockWidth", Width, "Stock width, Master width", "Largura da bobina", "Unlimited stock of this width; instead of a stock sheet."),
        new("stockWeight", Weight, "Stock weight", "Peso da bobina", "The weight of one roll of that stock."),
        new("stockLength", Length, "Stock length", "Comprimento da bobina", "The length of one roll of that stock."),
        new("divisible", Flag, "Divisible", "Divisível", "yes: a run may use a fraction of a roll of that stock."),
    ];

    private static readonly Field[] Locked =
    [
        new("stock", Text, "Stock, Coil", "Bobina", "Starts a run on this stock. Empty on the run's further rows."),
        new("rolls", Number, "Rolls", "Bobinas, Rolos", "How many rolls the run cuts."),
        new("slitter", Text, "Slitter, Machine", "Cortadeira, Máquina", "The run's slitter, where the job has slitters."),
        new("remnant", Width, "Remnant", "Sobra", "The width that goes back to stock from each roll."),
        new("level", Whole, "Level", "Nível", "1 for a piece of the first cut, 2 for a piece of the intermediate above it, and so on."),
        new("order", Text, "Order", "Pedido", "The order, for a finished strip."),
        new("group", Text, "Group", "Grupo", "The group, for an intermediate."),
        new("width", Width, "Width", "Largura", "The width of an intermediate."),
        new("count", Whole, "Count, Pieces", "Peças, Quantidade", "How many lie side by side."),
        new("parts", Whole, "Parts", "Partes", "The lengths that each is parted into."),
    ];

    public static IReadOnlyList<Field> Of(SheetKind kind) => kind switch
    {
        SheetKind.Orders => Orders,
        SheetKind.Stock => Stock,
        SheetKind.Groups => Groups,
        SheetKind.Slitters => Slitters,
        SheetKind.Limits => MaterialLimits,
        SheetKind.Settings => Settings,
        SheetKind.Locked => Locked,
        _ => throw new InvalidJobException("kind", "is not a kind of sheet"),
    };

    public static Field? Find(SheetKind kind, string name) =>
        Of(kind).FirstOrDefault(field => field.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>The names that a kind of sheet goes by, the one that is written first.</summary>
    public static string[] SheetNames(SheetKind kind) => kind switch
    {
        SheetKind.Orders => ["Orders", "Order", "Order book", "Demand", "Pedidos", "Encomendas", "Carteira", "Demanda"],
        SheetKind.Stock => ["Stock", "Stocks", "Inventory", "Coils", "Estoque", "Bobinas", "Existências"],
        SheetKind.Groups => ["Groups", "Processes", "Grupos", "Processos", "Compartimentos"],
        SheetKind.Slitters => ["Slitters", "Machines", "Cortadeiras", "Máquinas"],
        SheetKind.Limits => ["Limits", "Limits by material", "Material limits", "Limites", "Limites por material"],
        SheetKind.Settings => ["Settings", "First cut", "Plant", "Rules", "Primeiro corte", "Parâmetros", "Configurações", "Regras"],
        _ => ["Locked", "Locked runs", "Fixados", "Travados"],
    };
}
