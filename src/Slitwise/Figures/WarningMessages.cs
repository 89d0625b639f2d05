namespace Slitwise.Figures;

/// <summary>The wordings of a <see cref="PlanWarning"/>.</summary>
internal static class WarningMessages
{
    public static Message RunScraps(int run, decimal percent, string stock, Message ways) => new(
        "warning.run-scraps",
        $"Run {run} scraps {percent}% of {stock}. Ways out: {ways}.",
        $"O corte {run} descarta {percent}% de {stock}. Saídas: {ways}.");

    public static Message RunsScrap(Message runs, decimal percent, Message ways) => new(
        "warning.runs-scrap",
        $"Runs {runs} scrap much of their rolls, up to {percent}%. Ways out: {ways}.",
        $"Os cortes {runs} descartam boa parte das suas bobinas, até {percent}%. Saídas: {ways}.");

    public static Message Number(int run) => new("warning.run-number", $"{run}", $"{run}");

    public static Message More(int count) => new("warning.more-runs", $"{count} more", $"mais {count}");

    public static Message KeepRemnants() =>
        new("way-out.remnants", "return the rest to stock (remnants)", "devolver o resto ao estoque como sobra (remnants)");

    public static Message KeepNarrowerRemnants() =>
        new("way-out.narrower-remnants", "keep narrower remnants (remnants.minWidth)", "guardar sobras mais estreitas (remnants.minWidth)");

    public static Message AddFiller() => new(
        "way-out.filler",
        "add a filler, a width that sells from stock (min 0 and a fillerValue)",
        "incluir um pedido de complemento, de uma largura que tenha saída (min 0 e fillerValue)");

    public static Message RaiseMax() => new(
        "way-out.surplus",
        "let its orders take more (a higher max and a fillerValue)",
        "deixar que os seus pedidos levem mais (max maior e fillerValue)");

    public static Message SlitPart() => new(
        "way-out.divisible",
        "slit only a part of the roll's length (divisible)",
        "cortar só uma parte do comprimento da bobina (divisible)");

    public static Message AddNarrowerStock() => new("way-out.narrower-stock", "add narrower stock", "incluir estoque mais estreito");

    public static Message LimitTrim() => new("way-out.max-trim", "forbid such runs (maxTrim)", "proibir cortes assim (maxTrim)");
}
