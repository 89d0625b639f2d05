namespace Slitwise.Finishing;

/// <summary>Why an order cannot be met in any plan, whatever becomes of the other orders.</summary>
internal static class ObstacleMessages
{
    public static Message NoMaterialNamed() => new(
        "short.no-material-named",
        "it names no material, and all stock has one",
        "o pedido não indica material, e todo o estoque tem um");

    public static Message NoStockOf(Message kind) => new("short.no-stock", $"there is no stock of {kind}", $"não há estoque de {kind}");

    public static Message NoRoll() => new("short.no-roll", "no roll is available", "não há bobina disponível");

    public static Message NoRollOf(Message kind) =>
        new("short.no-roll-of-kind", $"no roll of {kind} is available", $"não há bobina disponível de {kind}");

    public static Message OnlyDivisible() => new(
        "short.only-divisible",
        "it is in pieces, and all stock on hand that would suit it is divisible",
        "o pedido é em peças, e todo o estoque que serviria é divisível");

    public static Message StockTooShort(decimal rollLength) => new(
        "short.stock-too-short",
        $"no stock on hand that would suit it is as long as its rollLength of {rollLength}",
        $"nenhum estoque que serviria alcança o seu comprimento de rolo de {rollLength}");

    public static Message OnlyOtherGroups() => new(
        "short.only-other-groups",
        "all stock on hand that would suit it has been through a process that does not lead to it",
        "todo o estoque que serviria já passou por um processo que não leva a este pedido");

    public static Message OrderWidth(string order, decimal width) =>
        new("short.order-width", $"order {order} is {width} wide", $"o pedido {order} tem {width} de largura");

    public static Message NeedsIntermediate(Message strip, string group, decimal width) => new(
        "short.needs-intermediate",
        $"{strip} and needs an intermediate of {group} at least {width} wide",
        $"{strip} e exige uma intermediária de {group} com pelo menos {width}");

    public static Message WithEdgeTrim(decimal edgeTrim) =>
        new("short.with-edge-trim", $"with {edgeTrim} of edge trim ", $"com {edgeTrim} de refilo, ");

    public static Message TooWideForGroup(Message strip, Message trim, decimal limit, string group) => new(
        "short.too-wide-for-group",
        $"{strip}; {trim}it passes the {limit} limit of {group}",
        $"{strip}; {trim}passa do limite de {limit} de {group}");

    public static Message TooWideForStock(Message strip, Message trim, decimal widest) => new(
        "short.too-wide-for-stock",
        $"{strip}; {trim}it does not fit the {widest} of the widest roll that can serve it",
        $"{strip}; {trim}não cabe nos {widest} da bobina mais larga que pode atendê-lo");

    public static Message TooWideForSlitters(Message strip, Message trim, decimal widest) => new(
        "short.too-wide-for-slitters",
        $"{strip}; {trim}it does not fit the {widest} of the widest roll that can serve it and that a slitter takes",
        $"{strip}; {trim}não cabe nos {widest} da bobina mais larga que pode atendê-lo e que uma cortadeira aceita");

    public static Message TooWideEverywhere(Message strip) => new(
        "short.too-wide-everywhere",
        $"{strip}; it fits none of the stock that can serve it",
        $"{strip}; não cabe em nenhum estoque que pode atendê-lo");

    public static Message TooWideForLanes(Message strip) => new(
        "short.too-wide-for-lanes",
        $"{strip}; it does not fit between the defects of any roll that is wide enough",
        $"{strip}; não cabe entre os defeitos de nenhuma bobina larga o bastante");

    public static Message EdgeTrimOfGroup(string group, decimal edgeTrim, decimal maxTrim) => new(
        "short.edge-trim-of-group",
        $"the edge trim of {group} is {edgeTrim}, more than its maxTrim of {maxTrim}",
        $"o refilo de {group} é {edgeTrim}, mais que a sua perda máxima de {maxTrim}");

    public static Message EdgeTrimOfFirstCut() => new(
        "short.edge-trim-of-first-cut",
        "the edge trim of the first cut is more than its maxTrim",
        "o refilo do primeiro corte é maior que a sua perda máxima");

    public static Message NoIntermediates(string group) => new(
        "short.no-intermediates",
        $"it needs an intermediate of {group}, but the cut before has a maxIntermediates of 0",
        $"exige uma intermediária de {group}, mas o corte anterior não admite nenhuma");

    public static Message NoSlitter() => new(
        "short.no-slitter",
        "no slitter takes the width of any stock that can serve it",
        "nenhuma cortadeira aceita a largura do estoque que pode atendê-lo");

    public static Message AStrip() => new("short.a-strip", "a strip", "uma fita");

    public static Message ItsIntermediate(string group) =>
        new("short.its-intermediate", $"its intermediate of {group}", $"a sua intermediária de {group}");

    public static Message TooHeavy(Message piece, Message weight, Message limit, int parts) => parts == 1
        ? new(
            "short.too-heavy",
            $"{piece} comes to at least {weight}, the limit is {limit}, and it may not be parted",
            $"{piece} pesa pelo menos {weight}, o limite é {limit}, e ela não pode ser fracionada")
        : new(
            "short.too-heavy-in-parts",
            $"{piece} comes to at least {weight}, the limit is {limit}, and it may be parted into no more than {parts}",
            $"{piece} pesa pelo menos {weight}, o limite é {limit}, e ela pode ser fracionada em no máximo {parts}");

    public static Message TooLight(Message weight, Message limit) => new(
        "short.too-light",
        $"a strip comes to at most {weight}, below its minCoilWeight of {limit}",
        $"uma fita pesa no máximo {weight}, menos que o seu peso mínimo de {limit}");

    public static Message MissesAmount(Message strip, Message amount) => new(
        "short.misses-amount",
        $"a strip gives {strip}, and no whole number of strips lands on {amount}",
        $"uma fita dá {strip}, e nenhum número inteiro de fitas dá {amount}");

    public static Message MissesWindow(Message strip, decimal least, Message most) => new(
        "short.misses-window",
        $"a strip gives {strip}, and no whole number of strips lands between {least:amount} and {most}",
        $"uma fita dá {strip}, e nenhum número inteiro de fitas fica entre {least:amount} e {most}");

    public static Message LeastRunTooLong(Message rolls, Message most) => new(
        "short.least-run-too-long",
        $"the least run of {rolls} would make more than its max of {most}",
        $"o corte mínimo de {rolls} passaria do máximo de {most}");

    public static Message NoFullRoll() => new(
        "short.no-full-roll",
        "no combination of its strip with others fills a roll to within maxTrim",
        "nenhuma combinação da sua fita com outras preenche uma bobina dentro da perda máxima");

    public static Message NoFullIntermediate(string group, decimal narrowest, decimal widest, bool padded) => padded
        ? new(
            "short.no-full-intermediate",
            $"no combination of its strip with others makes an intermediate of {group} from {narrowest} to {widest} wide "
                + $"within its maxTrim",
            $"nenhuma combinação da sua fita com outras forma uma intermediária de {group} com {narrowest} a {widest} de largura "
                + $"dentro da perda máxima")
        : new(
            "short.no-unpadded-intermediate",
            $"no combination of its strip with others makes an intermediate of {group} from {narrowest} to {widest} wide "
                + $"without padding",
            $"nenhuma combinação da sua fita com outras forma uma intermediária de {group} com {narrowest} a {widest} de largura "
                + $"sem folga");
}
