using static Slitwise.Formats.FieldTraits;
using static Slitwise.Formats.ValueKinds;

namespace Slitwise.Formats;

/// <summary>The fields of the first cut, the slitters and the groups.</summary>
internal static class PlantFields
{
    private static readonly RecordDescription<Cut> Rules = new("cut", new())
    {
        {
            "edgeTrim", Width, cut => cut.EdgeTrim, (cut, value) => cut with { EdgeTrim = value },
            new("Edge trim", "Refilo"),
            new("The width lost at the two edges together.", "A largura perdida nas duas bordas somadas."),
            Common
        },
        {
            "kerf", Width, cut => cut.Kerf, (cut, value) => cut with { Kerf = value },
            new("Kerf", "Perda na faca"),
            new("The width lost between two neighbouring pieces.", "A largura perdida entre duas peças vizinhas.")
        },
        {
            "maxPieces", Count, cut => cut.MaxPieces, (cut, value) => cut with { MaxPieces = value },
            new("Most pieces", "Máx. de peças"),
            new("The knife limit: the most pieces that one roll is cut into.", "O limite de facas: o máximo de peças por bobina."),
            Common | Limit
        },
        {
            "maxIntermediates", Whole(0, int.MaxValue), cut => cut.MaxIntermediates,
            (cut, value) => cut with { MaxIntermediates = value },
            new("Most intermediates", "Máx. de intermediárias"),
            new("The most pieces of one roll that are intermediates.", "O máximo de intermediárias entre as peças de uma bobina."),
            Limit
        },
        {
            "setupCost", Money, cut => cut.SetupCost, (cut, value) => cut with { SetupCost = value },
            new("Setup cost", "Custo de preparação"),
            new("Charged once for each different knife setting.", "Cobrado uma vez por montagem de facas diferente."),
            Common
        },
        {
            "maxTrim", Width, cut => cut.MaxTrim, (cut, value) => cut with { MaxTrim = value },
            new("Most trim", "Perda máxima"),
            new("The most width that may be lost from one roll.", "A maior largura que se pode perder de uma bobina."),
            Limit
        },
        {
            "maxTrimShare", Share, cut => cut.MaxTrimShare, (cut, value) => cut with { MaxTrimShare = value },
            new("Most trim as a share", "Perda máxima relativa"),
            new("The most of a roll's width that may be lost, as a share: 0.04 is 4%.",
                "A maior parte da largura de uma bobina que se pode perder: 0,04 é 4%."),
            Limit
        },
        {
            "maxDistinctWidths", Count, cut => cut.MaxDistinctWidths, (cut, value) => cut with { MaxDistinctWidths = value },
            new("Most widths", "Máx. de larguras"),
            new("The most different widths on one roll.", "O máximo de larguras diferentes em uma bobina."),
            Limit
        },
        {
            "partCost", Money, cut => cut.PartCost, (cut, value) => cut with { PartCost = value },
            new("Parting cost", "Custo de fracionar"),
            new("Charged for each crosswise cut that a heavy piece needs.", "Cobrado por corte transversal que uma peça pesada exigir.")
        },
        {
            "maxParts", Count, cut => cut.MaxParts, (cut, value) => cut with { MaxParts = value },
            new("Most parts", "Máx. de partes"),
            new("The most lengths that a piece is parted into. 1 forbids parting.",
                "O máximo de partes de uma peça. 1 proíbe fracionar."),
            Limit
        },
        {
            "partTogether", Flag, cut => cut.PartTogether, (cut, value) => cut with { PartTogether = value },
            new("Part together", "Fracionar junto"),
            new("Yes: the line cuts across the whole roll, so all its pieces get the same parts.",
                "Sim: a linha corta a bobina de lado a lado, e todas as peças ficam com as mesmas partes.")
        },
        {
            "speed", Rate, cut => cut.Speed, (cut, value) => cut with { Speed = value },
            new("Speed", "Velocidade"),
            new("The length slit in a minute.", "O comprimento cortado por minuto.")
        },
        {
            "throughput", Rate, cut => cut.Throughput, (cut, value) => cut with { Throughput = value },
            new("Throughput", "Produção por hora"),
            new("The weight slit in an hour, used where the speed or the length is not known.",
                "O peso cortado por hora, usado quando falta a velocidade ou o comprimento.")
        },
        {
            "rollMinutes", Minutes, cut => cut.RollMinutes, (cut, value) => cut with { RollMinutes = value },
            new("Minutes per roll", "Minutos por bobina"),
            new("The minutes that it takes to load and unload one roll.", "Os minutos para carregar e descarregar uma bobina.")
        },
        {
            "setupMinutes", Minutes, cut => cut.SetupMinutes, (cut, value) => cut with { SetupMinutes = value },
            new("Setup minutes", "Minutos de preparação"),
            new("The minutes that it takes to change the knife setting.", "Os minutos para trocar a montagem de facas.")
        },
        {
            "instruction", Text, cut => cut.Instruction, (cut, value) => cut with { Instruction = value },
            new("Instruction", "Instrução"),
            new("Text for the operator, printed on this machine's cut sheets.",
                "Texto para o operador, impresso nas folhas de corte desta máquina.")
        },
    };

    public static readonly RecordDescription<MaterialLimits> Limits = new("materialLimits", new())
    {
        { Rules["edgeTrim"], limits => limits.EdgeTrim, (limits, value) => limits with { EdgeTrim = value } },
        { Rules["kerf"], limits => limits.Kerf, (limits, value) => limits with { Kerf = value } },
        { Rules["maxPieces"], limits => limits.MaxPieces, (limits, value) => limits with { MaxPieces = value } },
        { Rules["maxIntermediates"], limits => limits.MaxIntermediates, (limits, value) => limits with { MaxIntermediates = value } },
        { Rules["maxTrim"], limits => limits.MaxTrim, (limits, value) => limits with { MaxTrim = value } },
        { Rules["maxTrimShare"], limits => limits.MaxTrimShare, (limits, value) => limits with { MaxTrimShare = value } },
        { Rules["maxDistinctWidths"], limits => limits.MaxDistinctWidths, (limits, value) => limits with { MaxDistinctWidths = value } },
    };

    public static readonly RecordDescription<Cut> Cut = new("cut", new())
    {
        Rules,
        {
            "byMaterial", ByName(Limits), cut => cut.ByMaterial, (cut, value) => cut with { ByMaterial = value },
            new("Limits by material", "Limites por material"),
            new("Limits that replace this cut's own for stock of a material.",
                "Limites que substituem os deste corte para o estoque de um material.")
        },
    };

    public static readonly RecordDescription<Slitter> Slitter = new("slitter", new() { Id = "" })
    {
        {
            "id", Id, slitter => slitter.Id, (slitter, value) => slitter with { Id = value },
            new("Slitter", "Cortadeira"),
            new("The name of a machine that can make the first cut.", "O nome de uma máquina que pode fazer o primeiro corte."),
            Required | Common
        },
        {
            "minWidth", Width, slitter => slitter.MinWidth, (slitter, value) => slitter with { MinWidth = value },
            new("Narrowest", "Largura mín."),
            new("The narrowest stock roll that it takes.", "A bobina mais estreita que ela aceita."),
            Common
        },
        {
            "maxWidth", PositiveWidth, slitter => slitter.MaxWidth, (slitter, value) => slitter with { MaxWidth = value },
            new("Widest", "Largura máx."),
            new("The widest stock roll that it takes.", "A bobina mais larga que ela aceita."),
            Common | Limit
        },
        {
            "cost", Money, slitter => slitter.Cost, (slitter, value) => slitter with { Cost = value },
            new("Cost", "Custo"),
            new("Charged for each roll.", "Cobrado por bobina."),
            Common
        },
        Cut,
    };

    public static readonly RecordDescription<Group> Group = new("group", new() { Id = "" })
    {
        {
            "id", Id, group => group.Id, (group, value) => group with { Id = value },
            new("Process", "Processo"),
            new("The name of the process: a rolling pass, a coating, a rewinder.",
                "O nome do processo: laminação, revestimento, rebobinadeira."),
            Required | Common
        },
        {
            "parent", GroupId, group => group.Parent, (group, value) => group with { Parent = value },
            new("Cut from", "Cortado de"),
            new("The process whose intermediates these are cut from. Empty: the stock roll.",
                "O processo de cujas intermediárias estas são cortadas. Vazio: a bobina do estoque."),
            Common
        },
        {
            "minWidth", Width, group => group.MinWidth, (group, value) => group with { MinWidth = value },
            new("Narrowest", "Largura mín."),
            new("The narrowest intermediate, with its edge trim.", "A intermediária mais estreita, com o refilo."),
            Common
        },
        {
            "maxWidth", PositiveWidth, group => group.MaxWidth, (group, value) => group with { MaxWidth = value },
            new("Widest", "Largura máx."),
            new("The widest intermediate, with its edge trim.", "A intermediária mais larga, com o refilo."),
            Common | Limit
        },
        {
            "cost", Money, group => group.Cost, (group, value) => group with { Cost = value },
            new("Cost", "Custo"),
            new("Charged for each intermediate.", "Cobrado por intermediária."),
            Common
        },
        {
            "costPerWeight", Money, group => group.CostPerWeight, (group, value) => group with { CostPerWeight = value },
            new("Cost by weight", "Custo por peso"),
            new("Charged for each unit of an intermediate's weight.", "Cobrado por unidade de peso da intermediária.")
        },
        {
            "costPerLength", Money, group => group.CostPerLength, (group, value) => group with { CostPerLength = value },
            new("Cost by length", "Custo por comprimento"),
            new("Charged for each unit of an intermediate's length as it enters.",
                "Cobrado por unidade de comprimento da intermediária, na entrada.")
        },
        {
            "elongation", Number(FieldType.Share, 1, JobLimits.MaxElongation), group => group.Elongation,
            (group, value) => group with { Elongation = value },
            new("Elongation", "Alongamento"),
            new("The factor, at least 1, by which the process lengthens the strip.",
                "O fator, no mínimo 1, pelo qual o processo alonga a fita.")
        },
        {
            "maxWeight", Weight, group => group.MaxWeight, (group, value) => group with { MaxWeight = value },
            new("Heaviest coil", "Peso máximo"),
            new("A heavier intermediate is parted into equal lengths.", "Uma intermediária mais pesada é fracionada em partes iguais."),
            Limit
        },
        {
            "pad", Flag, group => group.Pad, (group, value) => group with { Pad = value },
            new("May pad", "Admite folga"),
            new("Yes: an intermediate may be wider than its content needs.",
                "Sim: a intermediária pode ser mais larga do que o conteúdo exige.")
        },
        {
            "optional", Flag, group => group.Optional, (group, value) => group with { Optional = value },
            new("Optional", "Opcional"),
            new("Yes: its orders may also be cut directly, without this process.",
                "Sim: seus pedidos também podem ser cortados direto, sem este processo.")
        },
        {
            "processMinutes", Minutes, group => group.ProcessMinutes, (group, value) => group with { ProcessMinutes = value },
            new("Process minutes", "Minutos de processo"),
            new("The working minutes that an intermediate spends in the process before it can be slit.",
                "Os minutos de trabalho que a intermediária passa no processo antes de ser cortada.")
        },
        Cut,
    };
}
