namespace Slitwise.Classics;

/// <summary>Why a published method refuses a job or its parameters.</summary>
internal static class MethodMessages
{
    public static Message CannotTake(string method, Message rule) =>
        new("method.cannot-take", $"{method} cannot take {rule}", $"{method} não admite {rule}");

    public static Message NoSuchMethod(string? name, string methods) => new(
        "method.unknown",
        $"there is no method \"{name}\"; choose from {methods}",
        $"não existe o método \"{name}\"; escolha entre {methods}");

    public static Message NoSuchParameter(string method, string names) => names.Length == 0
        ? new(
            "method.no-parameters",
            $"{method} has no such parameter; it takes none",
            $"{method} não tem este parâmetro, nem nenhum outro")
        : new(
            "method.unknown-parameter",
            $"{method} has no such parameter; it takes {names}",
            $"{method} não tem este parâmetro; tem {names}");

    public static Message BadParameter(decimal least, decimal most, string value, bool whole) => whole
        ? new(
            "method.bad-whole-parameter",
            $"must be a whole number from {least} to {most}, not {value}",
            $"deve ser um número inteiro de {least} a {most}, não {value}")
        : new(
            "method.bad-parameter",
            $"must be a number from {least} to {most}, not {value}",
            $"deve ser de {least} a {most}, não {value}");

    public static Message ComparisonTakesNoMethod() => new(
        "method.none-in-comparison",
        "a comparison runs every method with its default parameters",
        "uma comparação executa todos os métodos com os seus parâmetros padrão");

    public static Message TableTooLarge() => new(
        "method.table-too-large",
        "the job's widths are too fine for its knife limits: this method's table would not fit in memory",
        "as larguras do trabalho são finas demais para os seus limites de facas: a tabela deste método não caberia na memória");

    public static Message TooManySteps(decimal step, long limit) => new(
        "method.too-many-steps",
        $"the job's widths go in steps of {step}, and the survey's methods take rolls of at most {limit} steps",
        $"as larguras do trabalho variam em passos de {step}, e os métodos publicados aceitam bobinas de até {limit} passos");

    public static Message TooManyStrips(int limit) => new(
        "method.too-many-strips",
        $"the survey's methods take rolls at most {limit} times as wide as the narrowest order",
        $"os métodos publicados aceitam bobinas até {limit} vezes mais largas que o pedido mais estreito");

    public static Message TooManyWidthsToList(int limit) => new(
        "method.too-many-widths",
        $"zak cannot list more than {limit} widths of intermediate",
        $"zak não consegue listar mais de {limit} larguras de intermediária");

    public static Message TooManyCoilPairs(int limit, decimal count) => new(
        "method.too-many-coil-pairs",
        $"pereira cannot take more than {limit} pairs of a coil and an order, and this job has {count}",
        $"pereira não admite mais de {limit} pares de bobina e pedido, e este trabalho tem {count}");
}
