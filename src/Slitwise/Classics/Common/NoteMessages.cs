namespace Slitwise.Classics;

/// <summary>What a published method reports besides its plan.</summary>
internal static class NoteMessages
{
    public static Message CutShort() =>
        new("note.cut-short", "The time limit cut the method short.", "O limite de tempo interrompeu o método.");

    public static Message RanToItsEnd() => new("note.ran-to-its-end", "The method ran to its end.", "O método foi até o fim.");

    public static Message OwnRolls(decimal own, decimal rolls) => new(
        "note.own-rolls",
        $"Rolls made by the method itself: {own:0.##} of {rolls:0.##}.",
        $"Bobinas feitas pelo próprio método: {own:0.##} de {rolls:0.##}.");

    public static Message PricedBy(string method) =>
        new("note.priced-by", $"Columns made by the knapsack method {method}.", $"Colunas geradas pelo método de mochila {method}.");

    public static Message SetupTerms(decimal before, decimal after) => new(
        "note.setup-terms",
        $"Cost with setups: {before:0.##} after rounding, {after:0.##} with the setup terms in the model.",
        $"Custo com preparações: {before:0.##} após o arredondamento, {after:0.##} com os termos de preparação no modelo.");

    public static Message ContinuousBound(decimal bound) => new(
        "note.continuous-bound",
        $"Bound on every plan, from the model with nothing whole: {bound:0.##}.",
        $"Limitante de todo plano, do modelo sem variáveis inteiras: {bound:0.##}.");

    public static Message ModelBounds(decimal lower, decimal upper) => new(
        "note.model-bounds",
        $"The model's own optimum lies between {lower:0.##} and {upper:0.##}.",
        $"O ótimo do próprio modelo está entre {lower:0.##} e {upper:0.##}.");

    public static Message AddedByFirstFit(decimal added, decimal rolls) => new(
        "note.added-by-first-fit",
        $"Rolls added by first fit decreasing: {added:0.##} of {rolls:0.##}.",
        $"Bobinas acrescentadas por first fit decreasing: {added:0.##} de {rolls:0.##}.");

    public static Message Relaxation(decimal cost, bool whole, bool final) => (whole, final) switch
    {
        (false, _) => new(
            "note.relaxation-short",
            $"Linear relaxation: {cost:0.####}, with orders left short.",
            $"Relaxação linear: {cost:0.####}, com pedidos em falta."),
        (_, false) => new(
            "note.relaxation-stopped",
            $"Linear relaxation: {cost:0.####}, stopped by the time limit.",
            $"Relaxação linear: {cost:0.####}, interrompida pelo limite de tempo."),
        _ => new("note.relaxation", $"Linear relaxation: {cost:0.####}.", $"Relaxação linear: {cost:0.####}."),
    };

    public static Message RoundingSteps(int count) => new(
        "note.rounding-steps",
        $"Relaxations solved while rounding: {count}.",
        $"Relaxações resolvidas no arredondamento: {count}.");

    public static Message WidthsGenerated(int first, int generated, int steps) => new(
        "note.widths-generated",
        $"Widths of intermediate: {first} at the start, {generated} generated in {steps} steps.",
        $"Larguras de intermediária: {first} no início, {generated} geradas em {steps} passos.");

    public static Message Discarded(long discarded, long tested) => new(
        "note.discarded",
        $"Step 7 discarded {discarded} of {tested} patterns.",
        $"O passo 7 descartou {discarded} de {tested} padrões.");

    public static Message HaesslersCost(decimal cost, decimal trim, decimal reprocessing, decimal subRolls, decimal rolls) => new(
        "note.haesslers-cost",
        $"Haessler's cost: {cost:0.##}, of which trim {trim:0.##} and reprocessing {reprocessing:0.##} "
            + $"(sub-rolls: {subRolls}, rolls: {rolls}).",
        $"Custo de Haessler: {cost:0.##}, sendo {trim:0.##} de perda e {reprocessing:0.##} de reprocessamento "
            + $"(sub-bobinas: {subRolls}, bobinas: {rolls}).");

    public static Message CoilsChosen(int coils, int broken) => new(
        "note.coils-chosen",
        $"Coils that the model chose: {coils}; of those, breaking a rule and needing repair: {broken}.",
        $"Bobinas escolhidas pelo modelo: {coils}; dessas, violam uma regra e precisam de reparo: {broken}.");

    public static Message BrokenCoil(int coil, string stock, Message breach) => new(
        "note.broken-coil",
        $"Coil {coil} of the model, on stock {stock}: {breach}.",
        $"Bobina {coil} do modelo, do estoque {stock}: {breach}.");

    public static Message NotShared(string? group, int count, bool forKnives) => forKnives
        ? new(
            "note.not-shared-knives",
            $"the strips of group {group} were not shared among {count} intermediates within its knife limit",
            $"as fitas do processo {group} não foram repartidas em {count} intermediárias dentro do seu limite de facas")
        : new(
            "note.not-shared-widths",
            $"the strips of group {group} were not shared among {count} intermediates within its width limits",
            $"as fitas do processo {group} não foram repartidas em {count} intermediárias dentro dos seus limites de largura");

    public static Message PaddingDoesNotFit() => new(
        "note.padding-does-not-fit",
        "its intermediates do not fit once each has its group's least width",
        "as suas intermediárias não cabem quando cada uma tem a largura mínima do seu processo");

    public static Message TooFewKnives() =>
        new("note.too-few-knives", "the first cut has too few knives for it", "o primeiro corte não tem facas suficientes para ela");

    public static Message TooManyIntermediates() => new(
        "note.too-many-intermediates",
        "it has more intermediates than the first cut allows",
        "ela tem mais intermediárias do que o primeiro corte admite");
}
