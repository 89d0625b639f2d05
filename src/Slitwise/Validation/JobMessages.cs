namespace Slitwise.Validation;

/// <summary>What can be wrong among a job's fields, taken together.</summary>
internal static class JobMessages
{
    public static Message BrokenRolls(decimal value) => new(
        "job.broken-rolls",
        $"must be a whole number unless the stock is divisible, but is {value}",
        $"deve ser inteiro se o estoque não for divisível, mas é {value}");

    public static Message BrokenPieces(decimal value) => new(
        "job.broken-pieces",
        $"must be a whole number of pieces, but is {value}; is the unit weight or length?",
        $"deve ser um número inteiro de peças, mas é {value}; o pedido é por peso ou comprimento?");

    public static Message EndlessFiller() => new(
        "job.endless-filler",
        "needs a max, or there would be no end to what is worth making",
        "exige um máximo, ou não haveria limite ao que vale a pena produzir");

    public static Message UnknownUnit() =>
        new("job.unknown-unit", "must be pieces, weight or length", "deve ser peças, peso ou comprimento");

    public static Message MaxTwice() =>
        new("job.max-twice", "cannot be both a number and \"any\"", "não pode ser um número e \"livre\" ao mesmo tempo");

    public static Message MaxBelowQuantity(decimal max, decimal quantity) => new(
        "job.max-below-quantity",
        $"{max} is below the quantity of {quantity}, which is the min unless one is given",
        $"{max} é menor que a quantidade de {quantity}, que vale como mínimo se não houver outro");

    public static Message MinAboveQuantity(decimal min, decimal quantity) => new(
        "job.min-above-quantity",
        $"{min} is above the quantity of {quantity}, which is the max unless one is given",
        $"{min} é maior que a quantidade de {quantity}, que vale como máximo se não houver outro");

    public static Message MinAboveMax(decimal min, decimal max) =>
        new("job.min-above-max", $"{min} is above the max of {max}", $"{min} é maior que o máximo de {max}");

    public static Message WidthLimitsCrossed(decimal least, decimal most) =>
        new("job.width-limits-crossed", $"{least} is above the maxWidth of {most}", $"{least} é maior que a largura máxima de {most}");

    public static Message WeightLimitsCrossed(decimal least, decimal most) => new(
        "job.weight-limits-crossed",
        $"{least} is above the maxCoilWeight of {most}",
        $"{least} é maior que o peso máximo da fita, de {most}");

    public static Message FirstCutWithSlitters() => new(
        "job.first-cut-with-slitters",
        "cannot be set in a job with slitters; give each slitter its own limits",
        "deve ficar vazio se há cortadeiras; dê a cada uma os seus limites");

    public static Message Cycle(string chain) =>
        new("job.cycle", $"the groups form a cycle: {chain}", $"os processos formam um ciclo: {chain}");

    public static Message NestedTooDeep(int limit) => new(
        "job.nested-too-deep",
        $"the groups form a cycle or are nested more than {limit} deep",
        $"os processos formam um ciclo ou têm mais de {limit} níveis");

    public static Message TooMuchElongation(decimal limit) => new(
        "job.too-much-elongation",
        $"with that of the groups above it, passes the limit of {limit:amount}",
        $"junto com o dos processos anteriores, passa do limite de {limit:amount}");

    public static Message TooManyStrips(int limit, decimal width, decimal rollWidth) => new(
        "job.too-many-strips",
        $"more than {limit:amount} strips of {width} fit across a roll of {rollWidth}; are both in the same unit?",
        $"cabem mais de {limit:amount} fitas de {width} em uma bobina de {rollWidth}; as unidades são as mesmas?");

    public static Message TotalsTooLarge() => new(
        "job.totals-too-large",
        "the quantities, weights, lengths and costs are together too large to add up exactly; use larger units",
        "as quantidades, os pesos, os comprimentos e os custos são grandes demais para uma soma exata; use unidades maiores");

    public static Message DefectsOverlap(decimal from, decimal to) => new(
        "job.defects-overlap",
        $"overlaps the defect from {from} to {to}; join them into one",
        $"sobrepõe-se ao defeito de {from} a {to}; junte-os em um só");

    public static Message DefectReversed(decimal from, decimal to) => new(
        "job.defect-reversed",
        $"must be above the defect's start at {from}, but is {to}",
        $"deve ser maior que o início do defeito, em {from}, mas é {to}");

    public static Message DefectOffRoll(decimal to, decimal width) =>
        new("job.defect-off-roll", $"{to} lies past the roll's width of {width}", $"{to} fica além da largura da bobina, de {width}");

    public static Message RollLengthNeedsPieces() => new(
        "job.roll-length-needs-pieces",
        "needs the unit pieces: the quantity is then the number of rolls",
        "exige a unidade peças: a quantidade passa a ser o número de rolos");

    public static Message TooManyRollsOfLength(int limit) => new(
        "job.too-many-rolls-of-length",
        $"an order may be for at most {limit:amount} rolls of a length",
        $"um pedido pode ter no máximo {limit:amount} rolos de um comprimento");

    public static Message RollLengthWithElongation(string group) => new(
        "job.roll-length-with-elongation",
        $"cannot be given for an order that goes through group \"{group}\" with its elongation",
        $"não pode ser informado para um pedido que passa pelo processo \"{group}\", que tem alongamento");

    public static Message MeasureNeeded(string order, Message need) => new(
        "job.measure-needed",
        $"is needed: this stock can serve order \"{order}\", which {need}",
        $"é necessário: este estoque pode atender o pedido \"{order}\", que {need}");

    public static Message ByWeight() => new("need.by-weight", "is by weight", "é por peso");

    public static Message ByLength() => new("need.by-length", "is by length", "é por comprimento");

    public static Message HasMaxCoilWeight() => new("need.max-coil-weight", "has a maxCoilWeight", "tem um peso máximo de fita");

    public static Message HasMinCoilWeight() => new("need.min-coil-weight", "has a minCoilWeight", "tem um peso mínimo de fita");

    public static Message HasRollLength() => new("need.roll-length", "has a rollLength", "tem um comprimento de rolo");

    public static Message GroupCostsByWeight(string group) => new(
        "need.cost-per-weight",
        $"goes through group \"{group}\" with its costPerWeight",
        $"passa pelo processo \"{group}\", que tem custo por peso");

    public static Message GroupCostsByLength(string group) => new(
        "need.cost-per-length",
        $"goes through group \"{group}\" with its costPerLength",
        $"passa pelo processo \"{group}\", que tem custo por comprimento");

    public static Message GroupLimitsWeight(string group) => new(
        "need.max-weight",
        $"goes through group \"{group}\" with its maxWeight",
        $"passa pelo processo \"{group}\", que tem peso máximo");
}
