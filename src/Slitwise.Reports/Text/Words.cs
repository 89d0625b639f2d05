namespace Slitwise.Reports.Text;

/// <summary>Every word and sentence of the reports, in English and Portuguese.</summary>
internal sealed class Words(ReportLanguage language)
{
    public Notation Notation { get; } = new(language);

    public string LanguageTag => Pick("en", "pt-BR");

    public string SlittingPlan => Pick("Slitting plan", "Plano de corte");
    public string Summary => Pick("Summary", "Resumo");
    public string CutSheet => Pick("Cut sheet", "Folha de corte");
    public string Sequence => Pick("Cutting sequence", "Sequência de corte");
    public string GroupWork => Pick("Later phases", "Fases seguintes");
    public string Runs => Pick("Runs", "Cortes");
    public string Strips => Pick("Strips", "Fitas");
    public string Intermediates => Pick("Intermediates", "Intermediárias");
    public string Remnants => Pick("Remnants", "Sobras");
    public string Orders => Pick("Orders", "Pedidos");
    public string Stock => Pick("Stock", "Estoque");
    public string Machines => Pick("Machines", "Máquinas");
    public string Labels => Pick("Labels", "Etiquetas");
    public string Shortfalls => Pick("Orders left short", "Pedidos não atendidos");
    public string Pieces => Pick("Pieces", "Peças");
    public string Figure => Pick("Figure", "Indicador");
    public string Value => Pick("Value", "Valor");
    public string Job => Pick("Job", "Trabalho");
    public string Status => Pick("Status", "Situação");
    public string Method => Pick("Method", "Método");
    public string Note => Pick("Note", "Nota");
    public string Cost => Pick("Cost", "Custo");
    public string LowerBound => Pick("Lower bound", "Limitante inferior");
    public string Gap => Pick("Gap to the bound", "Distância ao limitante");
    public string Yield => Pick("Yield", "Aproveitamento");
    public string Rolls => Pick("Rolls", "Bobinas");
    public string KnifeSettings => Pick("Knife settings", "Montagens de facas");
    public string KnifeMoves => Pick("Knife moves", "Movimentos de faca");
    public string OrdersMet => Pick("Orders met", "Pedidos atendidos");
    public string MostOpenOrders => Pick("Most orders open", "Máx. pedidos abertos");
    public string Input => Pick("Stock cut", "Material cortado");
    public string Finished => Pick("Finished strip", "Fita acabada");
    public string EdgeTrim => Pick("Edge trim", "Refilo");
    public string OtherTrim => Pick("Other trim", "Outras perdas");
    public string Trim => Pick("Trim", "Perda");
    public string Processing => Pick("Processing", "Processamento");
    public string Slitters => Pick("Slitters", "Cortadeiras");
    public string Setups => Pick("Setups", "Preparações");
    public string Fillers => Pick("Fillers", "Pedidos de complemento");
    public string Total => Pick("Total", "Total");
    public string Run => Pick("Run", "Corte");
    public string Step => Pick("Step", "Etapa");
    public string Roll => Pick("Roll", "Bobina");
    public string Label => Pick("Label", "Etiqueta");
    public string Order => Pick("Order", "Pedido");
    public string Strip => Pick("Strip", "Fita");
    public string Intermediate => Pick("Intermediate", "Intermediária");
    public string Remnant => Pick("Remnant", "Sobra");
    public string Group => Pick("Group", "Grupo");
    public string OrderOrProcess => Pick("Order or process", "Pedido ou processo");
    public string Amount => Pick("Amount", "Quantidade");
    public string GoesTo => Pick("Goes to", "Destino");
    public string From => Pick("From", "Origem");
    public string Machine => Pick("Machine", "Máquina");
    public string FirstCut => Pick("First cut", "Primeiro corte");
    public string Slitter => Pick("Slitter", "Cortadeira");
    public string Setting => Pick("Setting", "Montagem");
    public string Knives => Pick("Knife positions", "Posições das facas");
    public string SlitInto => Pick("Slit into", "Cortada em");
    public string Count => Pick("Count", "Quantidade");
    public string PerRoll => Pick("Per roll", "Por bobina");
    public string InAll => Pick("In all", "No total");
    public string Width => Pick("Width", "Largura");
    public string Position => Pick("Position", "Posição");
    public string Weight => Pick("Weight", "Peso");
    public string Length => Pick("Length", "Comprimento");
    public string WeightEach => Pick("Weight each", "Peso unitário");
    public string LengthEach => Pick("Length each", "Compr. unitário");
    public string TotalWeight => Pick("Total weight", "Peso total");
    public string TotalLength => Pick("Total length", "Comprimento total");
    public string TrimPerRoll => Pick("Trim per roll", "Perda por bobina");
    public string Kerf => Pick("Kerf", "Perda na faca");
    public string Unused => Pick("Unused", "Largura não usada");
    public string Parts => Pick("Parts", "Partes");
    public string Parting => Pick("Parting", "Fracionamento");
    public string Grade => Pick("Grade", "Qualidade");
    public string Material => Pick("Material", "Material");
    public string Unit => Pick("Unit", "Unidade");
    public string Ordered => Pick("Ordered", "Solicitado");
    public string Least => Pick("Min", "Mín.");
    public string Most => Pick("Max", "Máx.");
    public string Made => Pick("Made", "Produzido");
    public string OfOrdered => Pick("Of ordered", "Do solicitado");
    public string Surplus => Pick("Surplus", "Excedente");
    public string Missing => Pick("Missing", "Falta");
    public string Reason => Pick("Reason", "Motivo");
    public string Priority => Pick("Priority", "Prioridade");
    public string Due => Pick("Due", "Entrega");
    public string Available => Pick("Available", "Disponível");
    public string Used => Pick("Used", "Usado");
    public string Left => Pick("Left", "Saldo");
    public string WeightUsed => Pick("Weight used", "Peso usado");
    public string Details => Pick("Details", "Detalhes");
    public string Locked => Pick("Locked", "Fixado");
    public string Yes => Pick("yes", "sim");
    public string ToStock => Pick("Back to stock", "Volta ao estoque");
    public string Continued => Pick("continued", "continuação");
    public string ByWidth => Pick("by width", "por largura");
    public string ByArea => Pick("by width × length", "por largura × comprimento");
    public string UnitPieces => Pick("pieces", "peças");
    public string UnitWeight => Pick("weight", "peso");
    public string UnitLength => Pick("length", "comprimento");
    public string UnitRolls => Pick("rolls", "rolos");
    public string Set => Pick("Set", "Tirada");
    public string Sets => Pick("Sets", "Tiradas");
    public string RollLength => Pick("Roll length", "Compr. do rolo");
    public string Across => Pick("Across", "Na largura");
    public string Pass => Pick("Pass", "Passada");
    public string Passes => Pick("Passes", "Passadas");
    public string Rewound => Pick("Rewound", "Rebobinado");
    public string Rewinding => Pick("Rewinding", "Rebobinamento");
    public string Lane => Pick("Lane", "Pista");
    public string Defect => Pick("Defect", "Defeito");
    public string Defects => Pick("Defects", "Defeitos");
    public string NothingToCut => Pick("The plan cuts nothing.", "O plano não tem cortes.");
    public string PartedKey => Pick("÷2: parted into 2 equal lengths", "÷2: fracionada em 2 partes iguais");
    public string KnifeKey => Pick(
        "Knife positions are measured from the left edge of the roll being slit.",
        "As posições das facas são medidas da borda esquerda da bobina a cortar.");

    public string StatusName(PlanStatus status) => status switch
    {
        PlanStatus.Optimal => Pick("Optimal", "Ótimo"),
        PlanStatus.Feasible => Pick("Feasible", "Viável"),
        PlanStatus.Infeasible => Pick("Infeasible", "Inviável"),
        _ => Pick("Incomplete", "Incompleto"),
    };

    public string StatusMeaning(PlanStatus status) => status switch
    {
        PlanStatus.Optimal =>
            Pick("Every order is met, and no plan costs less.", "Todos os pedidos são atendidos, e nenhum plano custa menos."),
        PlanStatus.Feasible => Pick(
            "Every order is met. No plan can cost less than the lower bound.",
            "Todos os pedidos são atendidos. Nenhum plano pode custar menos que o limitante inferior."),
        PlanStatus.Infeasible =>
            Pick("No plan can meet every order. This one is partial.", "Nenhum plano atende a todos os pedidos. Este é parcial."),
        _ => Pick(
            "This plan leaves orders short. A full plan may exist.", "Este plano deixa pedidos em falta. Pode existir um plano completo."),
    };

    public string To(string group) => Pick($"To {group}", $"Para {group}");

    public string PageOf(int page, int pages) => Pick($"page {page} of {pages}", $"página {page} de {pages}");

    public string PartOf(int part, int parts) => Pick($"part {part} of {parts}", $"parte {part} de {parts}");

    public string PartsCount(int parts) => Pick($"{parts} parts", $"{parts} partes");

    public string PartWholeRoll(int parts) =>
        Pick($"Cut across the whole roll into {parts} parts", $"Fracionar a bobina inteira em {parts} partes");

    public string SetsOf(string sets, bool isOne, string length) =>
        isOne ? Pick($"1 set of {length}", $"1 tirada de {length}") : Pick($"{sets} sets of {length}", $"{sets} tiradas de {length}");

    public string FromEachRoll(string sets) => Pick($"{sets} from each roll", $"{sets} de cada bobina");

    public string WithLeftOver(string sets, string length) => Pick($"{sets}, with {length} left over", $"{sets}, sobrando {length}");

    public string SetNumber(int set) => Pick($"set {set}", $"tirada {set}");

    public string PassOf(int pass, int passes, string from, string to) =>
        Pick($"Pass {pass} of {passes}, from {from} to {to}", $"Passada {pass} de {passes}, de {from} a {to}");

    public string RewindRest(string rest) => Pick($"Rewind the {rest} left", $"Rebobinar o resto: {rest}");

    public string BeenThrough(string group) => Pick($"From stock, already through {group}", $"Do estoque, já passou por {group}");

    public string Copies(string count) => Pick($"{count} copies", $"{count} cópias");

    public string MoveKnives(int knives) => knives switch
    {
        0 => Pick("no knife to set", "nenhuma faca a posicionar"),
        1 => Pick("set 1 knife", "posicionar 1 faca"),
        _ => Pick($"set {knives} knives", $"posicionar {knives} facas"),
    };

    public string TakeOut(int knives) => Pick($"take out {knives}", $"retirar {knives}");

    public string RowsCondensed(string limit) => Pick(
        $"The plan has more than {limit} pieces, so a row stands for the same position on every roll of a run.",
        $"O plano tem mais de {limit} peças; por isso, cada linha representa a mesma posição em todas as bobinas de um corte.");

    public string LabelsCondensed(string limit) => Pick(
        $"The plan needs more than {limit} labels, so each is printed once for its run, with the number of copies to make.",
        $"O plano exige mais de {limit} etiquetas; por isso, cada uma sai uma vez por corte, com o número de cópias a fazer.");

    public string LabelsLeftOut(string limit) => Pick(
        $"The plan has more than {limit} different labels, so none are printed. The workbook holds their data.",
        $"O plano tem mais de {limit} etiquetas diferentes; por isso, nenhuma é impressa. A planilha traz os dados.");

    public string Say(Message message) => Pick(message.English, message.Portuguese);

    private string Pick(string english, string portuguese) => language == ReportLanguage.Portuguese ? portuguese : english;
}
