using static Slitwise.Formats.FieldType;

namespace Slitwise.Formats;

/// <summary>
/// The columns of each kind of sheet, in the order in which they are written. Every field of <see cref="JobFields"/> is one by itself.
/// Listed here are the further headers that mills give a field, and the columns that only spreadsheets have.
/// </summary>
internal static class FieldCatalog
{
    private static readonly Field Material = new(
        OrderFields.Order["material"], "Material, Material code, Paper type", "Material, Matéria-prima");

    private static readonly Field Gauge = new("thickness", Thickness,
        "Thickness, Gauge, Thk, Caliper",
        "Espessura, Esp, Bitola",
        "Becomes part of the material, so stock serves only orders of its thickness.");

    private static readonly Field[] Limits =
    [
        new(PlantFields.Cut["edgeTrim"],
            "Edge trim, Edge trim total, Total edge trim, Edge trim both sides, Trim",
            "Refilo, Refilo total, Refile, Apara, Aparas"),
        new("edgeTrimPerSide", Width,
            "Edge trim per side, Edge trim each side, Edge trim per edge, Trim per side, Trim each side",
            "Refilo por lado, Refilo de cada lado, Refilo cada lado, Refile por lado, Apara por lado",
            "Width lost at each edge; instead of the edge trim."),
        new(PlantFields.Cut["kerf"], "Kerf, Saw kerf, Blade width, Cut loss", "Perda de corte, Espessura da serra, Espessura da faca"),
        new(PlantFields.Cut["maxPieces"],
            "Max pieces, Maximum pieces, Max strips, Knife limit",
            "Máx. de peças, Máximo de peças, Máx. peças, Máximo de tiras, Máx. tiras, Limite de facas"),
        new(PlantFields.Cut["maxIntermediates"],
            "Max intermediates, Maximum intermediates",
            "Máx. de intermediárias, Máximo de intermediárias, Máx. intermediárias"),
        new(PlantFields.Cut["maxTrim"], "Max trim, Maximum trim", "Perda máxima, Refilo máximo"),
        new(PlantFields.Cut["maxDistinctWidths"],
            "Max distinct widths, Max different widths",
            "Máx. de larguras distintas, Máximo de larguras distintas, Larguras distintas"),
        new(PlantFields.Cut["maxTrimShare"],
            "Max trim share, Max trim percent, Maximum trim share",
            "Perda máxima relativa, Perda máxima percentual"),
    ];

    private static readonly Field[] Cut =
    [
        .. Limits,
        new(PlantFields.Cut["setupCost"], "Setup cost, Knife change cost", "Custo de preparação, Custo de setup, Custo setup"),
        new(PlantFields.Cut["partCost"], "Part cost, Parting cost", "Custo de corte transversal"),
        new(PlantFields.Cut["maxParts"], "Max parts, Maximum parts", "Máx. de partes, Máximo de partes"),
        new(PlantFields.Cut["partTogether"], "Part together, Part across", "Fracionar junto"),
    ];

    private static readonly Field[] Orders = Columns(OrderFields.Order,
    [
        new(OrderFields.Order["id"],
            "Order, Order id, Order no, Order number, Order nr, Order ref, Sales order, Reference, Ref, Code, Item, Part, Label, Name",
            "Pedido, Nº do pedido, Nº pedido, N pedido, Número do pedido, Encomenda, Ordem, Código, Cód, Referência, Nome",
            "Rows are numbered if the column is missing."),
        new(OrderFields.Order["width"],
            "Width, Strip width, Slit width, Order width, Roll width, Reel width, Cut width, Size",
            "Largura, Larg, Largura da tira, Largura da fita, Medida") { Required = true },
        new(OrderFields.Order["quantity"],
            "Quantity, Qty, Order quantity, Order qty, Quantity ordered, Qty ordered, Demand, Ordered, Pieces, Pcs, Count, "
                + "Strips, Rolls, Reels",
            "Quantidade, Qtd, Qtde, Quant, Qde, Demanda, Peças, Tiras, Rolos, Bobinas") { Required = true },
        new(OrderFields.Order["unit"],
            "Unit, Units, UOM, Unit of measure",
            "Unidade, Un, Unid, UM, Unidade de medida",
            "A unit such as kg or m will also do."),
        new("weight", Weight,
            "Weight, Weigth, Order weight, Total weight, Net weight, Wt",
            "Peso, Peso total, Peso líquido, Peso do pedido",
            "The weight ordered; instead of the quantity."),
        new("length", Length,
            "Length, Order length, Total length, Cut length",
            "Comprimento, Comp, Metragem",
            "The length ordered; instead of the quantity."),
        new(OrderFields.Order["min"], "Min, Minimum, Min quantity, Min qty", "Mínimo, Quantidade mínima, Qtd mín"),
        new(OrderFields.Order["max"], "Max, Maximum, Max quantity, Max qty", "Máximo, Quantidade máxima, Qtd máx"),
        new("tolerance", Tolerance,
            "Tolerance, Tol, Toler, Quantity tolerance",
            "Tolerância",
            "Such as 5% or +10/-5%; instead of min and max."),
        new("under", Tolerance,
            "Under, Underrun, Under tolerance, Tolerance under, Tolerance minus, Tol minus",
            "Tolerância inferior, Tolerância para menos, Tolerância menos",
            "The percentage by which the order may fall short."),
        new("over", Tolerance,
            "Over, Overrun, Over tolerance, Tolerance over, Tolerance plus, Tol plus",
            "Tolerância superior, Tolerância para mais, Tolerância mais",
            "The percentage by which the order may be exceeded."),
        new(OrderFields.Order["group"], "Group, Process", "Grupo, Processo, Compartimento"),
        Material,
        Gauge,
        new(OrderFields.Order["grades"],
            "Grades, Grade, Allowed grades, Steel grade, Quality",
            "Qualidades, Qualidade, Aço, Tipo de aço",
            "Separate them with commas."),
        new(OrderFields.Order["mixGrades"], "Mix grades", "Misturar qualidades, Mistura qualidades"),
        new(OrderFields.Order["priority"], "Priority, Prio", "Prioridade"),
        new(OrderFields.Order["due"],
            "Due, Due date, Delivery date, Delivery, Deadline, Ship date",
            "Entrega, Data de entrega, Data entrega, Prazo, Prazo de entrega"),
        new(OrderFields.Order["maxCoilWeight"],
            "Max coil weight, Maximum coil weight",
            "Peso máximo da bobina, Peso máx. bobina, Peso máximo do rolo"),
        new(OrderFields.Order["value"], "Strip value", "Valor da tira, Utilidade"),
        new(OrderFields.Order["fillerValue"], "Filler value", "Valor de enchimento"),
        new(OrderFields.Order["surplusCost"], "Surplus cost", "Custo do excedente, Custo de excesso"),
        new(OrderFields.Order["minCoilWeight"],
            "Min coil weight, Minimum coil weight",
            "Peso mínimo da bobina, Peso mín. bobina, Peso mínimo do rolo"),
        new(OrderFields.Order["rollLength"],
            "Roll length, Length per roll, Reel length",
            "Comprimento do rolo, Metragem do rolo, Metragem por rolo"),
        new(OrderFields.Order["otherWidths"],
            "Other widths, Alternative widths, Alternate widths",
            "Outras larguras, Larguras alternativas"),
    ]);

    private static readonly Field[] Stock = Columns(StockFields.Stock,
    [
        new(StockFields.Stock["id"],
            "Stock, Stock id, Coil, Coil id, Coil no, Coil number, Roll, Roll id, Reel, Jumbo, Bar, Tag, Lot, Code, Reference, "
                + "Item, Name",
            "Bobina, Nº da bobina, Nº bobina, Número da bobina, Rolo, Barra, Lote, Código, Cód, Nome",
            "Rows are numbered if the column is missing."),
        new(StockFields.Stock["width"],
            "Width, Stock width, Coil width, Roll width, Reel width, Master width, Size",
            "Largura, Larg, Largura da bobina, Medida") { Required = true },
        new(StockFields.Stock["available"],
            "Available, On hand, In stock, Quantity, Qty, Count, Rolls, Coils, Pieces",
            "Disponível, Disponíveis, Estoque, Em estoque, Saldo, Quantidade, Qtd, Qtde, Quant"),
        new(StockFields.Stock["weight"],
            "Weight, Coil weight, Roll weight, Unit weight, Net weight, Wt",
            "Peso, Peso da bobina, Peso unitário, Peso líquido"),
        new(StockFields.Stock["length"], "Length, Coil length, Roll length, Bar length", "Comprimento, Comp, Metragem"),
        new(StockFields.Stock["cost"], "Cost, Roll cost, Cost per roll", "Custo, Custo por bobina, Custo da bobina"),
        Material,
        Gauge,
        new(StockFields.Stock["grade"], "Grade, Steel grade, Quality", "Qualidade, Aço, Tipo de aço"),
        new(StockFields.Stock["trimCost"], "Trim cost", "Custo da perda, Custo do refilo"),
        new(StockFields.Stock["preference"], "Preference", "Preferência"),
        new(StockFields.Stock["divisible"], "Divisible", "Divisível, Fracionável"),
        new(StockFields.Stock["maxRuns"], "Max runs, Maximum runs, Max passes", "Máx. de cortes, Máximo de cortes, Máx. de passadas"),
        new(StockFields.Stock["minShare"], "Min share, Minimum share, Min pass", "Passada mínima, Parte mínima"),
        new(StockFields.Stock["minRest"], "Min rest, Minimum rest", "Resto mínimo"),
        new(StockFields.Stock["group"], "Been through, Group, Process", "Já passou por, Grupo, Processo"),
    ]);

    private static readonly Field[] Groups = Columns(PlantFields.Group,
    [
        new(PlantFields.Group["id"], "Group, Group id, Process, Name", "Grupo, Processo, Compartimento, Nome") { Required = true },
        new(PlantFields.Group["parent"], "Parent, Parent group, Cut from", "Grupo pai, Pai, Cortado de"),
        .. WidthRange(PlantFields.Group),
        .. Cut,
        new(PlantFields.Group["costPerWeight"], "Cost per weight", "Custo por peso"),
        new(PlantFields.Group["costPerLength"], "Cost per length", "Custo por comprimento"),
        new(PlantFields.Group["elongation"], "Elongation", "Alongamento", "Such as 1.2, or 20%."),
        new(PlantFields.Group["maxWeight"], "Max weight, Maximum weight", "Peso máximo, Peso máx"),
        new(PlantFields.Group["pad"], "Pad", "Folga, Permite folga"),
        new(PlantFields.Group["optional"], "Optional", "Opcional"),
    ]);

    private static readonly Field[] Slitters = Columns(PlantFields.Slitter,
    [
        new(PlantFields.Slitter["id"], "Slitter, Slitter id, Machine, Line, Name", "Cortadeira, Máquina, Linha, Nome") { Required = true },
        .. WidthRange(PlantFields.Slitter),
        .. Cut,
    ]);

    private static readonly Field[] MaterialLimits = Columns(PlantFields.Limits,
    [
        Material,
        Gauge,
        new("group", Text,
            "Group, Process",
            "Grupo, Processo",
            "The group whose limits change. With no group and no slitter, the first cut's do."),
        new("slitter", Text, "Slitter, Machine", "Cortadeira, Máquina", "The slitter whose limits change."),
        .. Limits,
    ]);

    private static readonly Field[] Settings = Columns(
        [.. JobFields.Job, .. PlantFields.Cut, .. JobFields.Units, .. JobFields.Remnants, .. JobFields.Schedule],
    [
        new("setting", Text,
            "Setting, Parameter, Rule, Field",
            "Parâmetro, Regra, Campo",
            "In a list of settings, the column of their names."),
        new("value", Text, "Value", "Valor", "In a list of settings, the column of their values."),
        new("unit", Text, "Unit", "Unidade", "In a list of settings, the column of their units."),
        new(JobFields.Job["name"], "Name, Job, Job name", "Nome, Trabalho"),
        new(JobFields.Units["width"], "Width unit", "Unidade de largura"),
        new(JobFields.Units["weight"], "Weight unit", "Unidade de peso"),
        new(JobFields.Units["length"], "Length unit", "Unidade de comprimento"),
        .. Cut,
        new(JobFields.Job["minRun"], "Min run, Minimum run", "Corrida mínima, Lote mínimo"),
        new(JobFields.Remnants["minWidth"], "Remnant min width, Min remnant width", "Largura mínima da sobra"),
        new(JobFields.Remnants["value"], "Remnant value", "Valor da sobra"),
        new(JobFields.Remnants["preference"], "Remnant preference", "Preferência da sobra"),
        new("stockWidth", Width,
            "Stock width, Master width",
            "Largura da bobina",
            "Unlimited stock of this width; instead of a stock sheet."),
        new("stockWeight", Weight, "Stock weight", "Peso da bobina", "The weight of one roll of that stock."),
        new("stockLength", Length, "Stock length", "Comprimento da bobina", "The length of one roll of that stock."),
        new("divisible", Flag, "Divisible", "Divisível", "yes: a run may use a fraction of a roll of that stock."),
    ]);

    private static readonly Field[] Locked = Columns([.. RunFields.Run, .. RunFields.Piece],
    [
        new(RunFields.Run["stock"], "Stock, Coil", "Bobina", "Empty on the run's further rows."),
        new(RunFields.Run["count"], "Rolls", "Bobinas, Rolos"),
        new(RunFields.Run["slitter"], "Slitter, Machine", "Cortadeira, Máquina"),
        new(RunFields.Run["remnant"], "Remnant", "Sobra"),
        new("level", Whole, "Level", "Nível", "1 for a piece of the first cut, 2 for a piece of the intermediate above it, and so on."),
        new(RunFields.Piece["order"], "Order", "Pedido"),
        new(RunFields.Piece["group"], "Group", "Grupo"),
        new(RunFields.Piece["width"], "Width", "Largura"),
        new(RunFields.Piece["count"], "Count, Pieces", "Peças, Quantidade"),
        new(RunFields.Piece["parts"], "Parts", "Partes"),
    ]);

    public static IReadOnlyList<Field> Of(SheetKind kind) => kind switch
    {
        SheetKind.Orders => Orders,
        SheetKind.Stock => Stock,
        SheetKind.Groups => Groups,
        SheetKind.Slitters => Slitters,
        SheetKind.Limits => MaterialLimits,
        SheetKind.Settings => Settings,
        SheetKind.Locked => Locked,
        _ => throw new InvalidJobException("kind", OptionMessages.UnknownKind($"{kind}")),
    };

    public static Field? Find(SheetKind kind, string name) =>
        Of(kind).FirstOrDefault(field => field.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>The names that a kind of sheet goes by, the one that is written first.</summary>
    public static string[] SheetNames(SheetKind kind) => kind switch
    {
        SheetKind.Orders =>
        [
            "Orders", "Order", "Order book", "Open orders", "Sales orders", "Demand", "Pedidos", "Encomendas", "Carteira", "Demanda",
            "Aufträge", "Auftraege", "Auftragsbestand", "Commandes", "Ordini",
        ],
        SheetKind.Stock =>
        [
            "Stock", "Stocks", "Inventory", "Coils", "Estoque", "Bobinas", "Existências", "Bestand", "Lager", "Lagerbestand", "Inventario",
            "Bobines", "Giacenze", "Magazzino",
        ],
        SheetKind.Groups => ["Groups", "Processes", "Grupos", "Processos", "Compartimentos"],
        SheetKind.Slitters => ["Slitters", "Machines", "Cortadeiras", "Máquinas"],
        SheetKind.Limits => ["Limits", "Limits by material", "Material limits", "Limites", "Limites por material"],
        SheetKind.Settings => ["Settings", "First cut", "Plant", "Rules", "Primeiro corte", "Parâmetros", "Configurações", "Regras"],
        _ => ["Locked", "Locked runs", "Fixados", "Travados"],
    };

    private static Field[] WidthRange(RecordDescription machine) =>
    [
        new(machine["minWidth"], "Min width, Minimum width", "Largura mínima, Largura mín, Larg mín"),
        new(machine["maxWidth"], "Max width, Maximum width", "Largura máxima, Largura máx, Larg máx"),
        new(machine["cost"], "Cost", "Custo"),
    ];

    /// <summary>The listed columns, and then one for each other field that a cell can hold.</summary>
    private static Field[] Columns(IEnumerable<JobField> described, Field[] listed)
    {
        var others = described.Where(field => field.Kind.Cell is not null && !Array.Exists(listed, column => column.Name == field.Column));
        return [.. listed, .. others.Select(field => new Field(field))];
    }
}
