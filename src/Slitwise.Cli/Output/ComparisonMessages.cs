namespace Slitwise.Cli.Output;

/// <summary>What the command says of published methods and their plans.</summary>
internal static class ComparisonMessages
{
    public static Message AllFirstFit() => new("compare.all-first-fit", "all by first fit", "tudo por first fit");

    public static Message CutShort(Message status) => new("compare.cut-short", $"{status}, cut short", $"{status}, interrompido");

    public static Message NoSuchChoice(string name, string choices) => new(
        "compare.unknown-choice",
        $"there is no choice \"{name}\"; choose from {choices}",
        $"não existe a opção \"{name}\"; escolha entre {choices}");

    public static Message Legend() => new(
        "compare.legend",
        "Own: the rolls that the method made itself; first fit made the rest. Cut short: by its share of the time.",
        "Próprias: as bobinas que o próprio método fez; o first fit fez as demais. Interrompido: pela sua parte do tempo.");
}
