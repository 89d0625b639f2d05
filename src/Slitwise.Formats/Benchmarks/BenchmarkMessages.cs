namespace Slitwise.Formats;

/// <summary>What can be wrong with a benchmark file.</summary>
internal static class BenchmarkMessages
{
    public static Message Line(string file, int line) => new("benchmark.line", $"{file}, line {line}", $"{file}, linha {line}");

    public static Message UnknownKind() => new(
        "benchmark.unknown-kind",
        "is not a BPPLIB, CUTGEN, fibre or PRX file",
        "não é um arquivo BPPLIB, CUTGEN, de fibras ou PRX");

    public static Message NoItems() => new("benchmark.no-items", "ends before its items", "termina antes dos seus itens");

    public static Message BadItem(bool withCount) => withCount
        ? new(
            "benchmark.bad-width-and-count",
            "should be a width above 0 and a whole number of pieces",
            "deveria ser uma largura maior que 0 e um número inteiro de peças")
        : new(
            "benchmark.bad-width",
            "should be one width above 0, like the lines before it",
            "deveria ser uma só largura maior que 0, como as linhas anteriores");

    public static Message WrongItemCount(decimal announced, int found) => new(
        "benchmark.wrong-item-count",
        $"announces {announced} lines of items, but {found} follow",
        $"anuncia {announced} linhas de itens, mas há {found}");

    public static Message NoNumber(string word, decimal largest) =>
        new("benchmark.no-number", $"{word} is not a number from 0 to {largest}", $"{word} não é um número de 0 a {largest}");

    public static Message NotOneNumber() => new("benchmark.not-one-number", "should be one number", "deveria ser um só número");

    public static Message NotWhole() => new("benchmark.not-whole", "should hold whole numbers", "deveria conter números inteiros");

    public static Message FewParameters(int count) => new(
        "benchmark.few-parameters",
        $"has {count} lines of PRX0, and needs at least 8",
        $"tem {count} linhas de PRX0, e precisa de pelo menos 8");

    public static Message WrongSectionLength(int found, decimal expected) => new(
        "benchmark.wrong-section-length",
        $"has {found} numbers, but NPAT and NPAR call for {expected}",
        $"tem {found} números, mas NPAT e NPAR pedem {expected}");

    public static Message PatternMultiple() => new(
        "benchmark.pattern-multiple",
        "a pattern multiple other than 1 is not supported",
        "não é aceito um múltiplo de padrão diferente de 1");
}
