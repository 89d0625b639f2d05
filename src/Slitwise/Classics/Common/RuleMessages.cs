namespace Slitwise.Classics;

/// <summary>The names of what a method may be unable to take; see <see cref="MethodMessages.CannotTake"/>.</summary>
internal static class RuleMessages
{
    public static Message DivisibleStock() => new("rule.divisible-stock", "divisible stock", "estoque divisível");

    public static Message WholeRolls() => new("rule.whole-rolls", "stock in whole rolls", "estoque em bobinas inteiras");

    public static Message RequiredGroup() =>
        new("rule.required-group", "a group that is not optional", "um processo que não seja opcional");

    public static Message NestedGroups() => new("rule.nested-groups", "groups inside groups", "processos dentro de processos");

    public static Message SeveralGroups() => new("rule.several-groups", "more than one group", "mais de um processo");

    public static Message Slitters() => new("rule.slitters", "a choice of slitters", "escolha de cortadeiras");

    public static Message MinRun() => new("rule.min-run", "a least run", "corte mínimo");

    public static Message Remnants() => new("rule.remnants", "remnants", "sobras");

    public static Message LockedRuns() => new("rule.locked-runs", "locked runs", "cortes fixados");

    public static Message MaxTrim() => new("rule.max-trim", "a limit on trim", "limite de perda");

    public static Message MaxDistinctWidths() =>
        new("rule.max-distinct-widths", "a limit on distinct widths", "limite de larguras diferentes");

    public static Message PartCost() => new("rule.part-cost", "a cost of parting", "custo de fracionamento");

    public static Message MaxParts() => new("rule.max-parts", "a limit on parting", "limite de fracionamento");

    public static Message PartTogether() => new("rule.part-together", "parting across the whole roll", "fracionamento da bobina inteira");

    public static Message ByMaterial() => new("rule.by-material", "limits by material", "limites por material");

    public static Message Elongation() => new("rule.elongation", "elongation", "alongamento");

    public static Message MaxWeight() => new("rule.max-weight", "a limit on an intermediate's weight", "limite de peso da intermediária");

    public static Message CoilWeight() => new("rule.coil-weight", "a limit on a coil's weight", "limite de peso da fita");

    public static Message RollLength() => new("rule.roll-length", "rolls of a length", "rolos de comprimento fixo");

    public static Message OtherWidths() => new("rule.other-widths", "an order in several widths", "pedido em várias larguras");

    public static Message Defects() => new("rule.defects", "defects", "defeitos");

    public static Message IntermediateStock() => new("rule.intermediate-stock", "intermediates in stock", "intermediárias em estoque");

    public static Message FillerValue() => new("rule.filler-value", "a credit for fillers", "crédito por complementos");

    public static Message SurplusCost() => new("rule.surplus-cost", "a cost of surplus", "custo de excedente");

    public static Message Priorities() => new("rule.priorities", "priorities among orders", "prioridades entre pedidos");

    public static Message DueDates() => new("rule.due-dates", "due dates", "datas de entrega");

    public static Message ShortCost() => new("rule.short-cost", "a cost of shortage", "custo de falta");

    public static Message MaxRuns() => new("rule.max-runs", "a limit on the runs from one stock", "limite de passadas de um estoque");

    public static Message MinShare() => new("rule.min-share", "a least share of a roll", "passada mínima");

    public static Message MinRest() => new("rule.min-rest", "a least rest of a roll", "resto mínimo de bobina");

    public static Message RewindCost() => new("rule.rewind-cost", "a cost of rewinding", "custo de rebobinamento");

    public static Message PreferOffcut() =>
        new("rule.prefer-offcut", "a preference for one wide offcut", "preferência por um único resto largo");

    public static Message BindingMaximum(long strips) => new(
        "rule.binding-maximum",
        $"a maximum that binds: its roll holds {strips} strips of this order",
        $"um máximo que de fato limite: a sua bobina tem {strips} fitas deste pedido");

    public static Message ManyEntries(int limit) =>
        new("rule.many-entries", $"more than {limit} entries here", $"mais de {limit} linhas aqui");

    public static Message ManyPairs(int limit) =>
        new("rule.many-pairs", $"more than {limit} pairs of an order and a stock", $"mais de {limit} pares de pedido e estoque");
}
