namespace Slitwise.Cli.Output;

/// <summary>Numbers with their nouns or units, as parts of longer lines.</summary>
internal static class CountMessages
{
    public static Message Rolls(decimal count) => count == 1
        ? new("count.rolls", $"{count} roll", $"{count} bobina")
        : new("count.rolls", $"{count:#,0.###} rolls", $"{count:#,0.###} bobinas");

    public static Message Pieces(decimal count) => count == 1
        ? new("count.pieces", $"{count} piece", $"{count} peça")
        : new("count.pieces", $"{count:#,0.###} pieces", $"{count:#,0.###} peças");

    public static Message Intermediates(decimal count) => count == 1
        ? new("count.intermediates", $"{count} intermediate", $"{count} intermediária")
        : new("count.intermediates", $"{count:#,0.###} intermediates", $"{count:#,0.###} intermediárias");

    public static Message Orders(int count) => count == 1
        ? new("count.orders", $"{count} order", $"{count} pedido")
        : new("count.orders", $"{count:amount} orders", $"{count:amount} pedidos");

    public static Message Runs(int count) => count == 1
        ? new("count.runs", $"{count} run", $"{count} corte")
        : new("count.runs", $"{count:amount} runs", $"{count:amount} cortes");

    public static Message Lines(int count) => count == 1
        ? new("count.lines", $"{count} line", $"{count} linha")
        : new("count.lines", $"{count:amount} lines", $"{count:amount} linhas");

    public static Message BrokenRules(int count) => count == 1
        ? new("count.broken-rules", $"{count} broken rule", $"{count} regra violada")
        : new("count.broken-rules", $"{count:amount} broken rules", $"{count:amount} regras violadas");

    public static Message KnifeSettings(int count) => count == 1
        ? new("count.knife-settings", $"{count} knife setting", $"{count} montagem de facas")
        : new("count.knife-settings", $"{count:amount} knife settings", $"{count:amount} montagens de facas");

    public static Message KnifeMoves(int count) => count == 1
        ? new("count.knife-moves", $"{count} knife move", $"{count} movimento de faca")
        : new("count.knife-moves", $"{count:amount} knife moves", $"{count:amount} movimentos de faca");

    public static Message Measured(decimal amount, string? unit) => string.IsNullOrEmpty(unit)
        ? new("count.bare", $"{amount:#,0.##}", $"{amount:#,0.##}")
        : new("count.measured", $"{amount:#,0.##} {unit}", $"{amount:#,0.##} {unit}");

    public static Message Width(decimal width, string? unit) => string.IsNullOrEmpty(unit)
        ? new("count.bare-width", $"{width:#,0.#####}", $"{width:#,0.#####}")
        : new("count.width", $"{width:#,0.#####} {unit}", $"{width:#,0.#####} {unit}");

    public static Message ByWeight(decimal amount) => new("count.by-weight", $"{amount:#,0.##} by weight", $"{amount:#,0.##} em peso");

    public static Message ByLength(decimal amount) =>
        new("count.by-length", $"{amount:#,0.##} by length", $"{amount:#,0.##} em comprimento");

    public static Message Percent(decimal share) => new("count.percent", $"{share:0.00%}", $"{share:0.00%}");

    public static Message WithShare(Message amount, decimal share) =>
        new("count.with-share", $"{amount} ({share:0.00%})", $"{amount} ({share:0.00%})");

    public static Message UnknownGap() => new("count.unknown-gap", "unknown", "desconhecida");
}
