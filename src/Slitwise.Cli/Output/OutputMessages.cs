namespace Slitwise.Cli.Output;

/// <summary>Why a command will not write the file that it was asked for.</summary>
internal static class OutputMessages
{
    public static Message NoFileNamed() => new(
        "output.no-file-named",
        "name at least one file to write, such as --out plan.pdf",
        "indique pelo menos um arquivo a gravar, como --out plano.pdf");

    public static Message Exists() => new(
        "output.exists",
        "already exists, and may hold your own orders; remove it, or choose another name with --out",
        "já existe, e pode conter os seus pedidos; remova-o, ou escolha outro nome com --out");

    public static Message InUse() => new(
        "output.in-use",
        "this command also reads or writes that file for another purpose; choose another name",
        "este comando também lê ou grava esse arquivo para outro fim; escolha outro nome");

    public static Message WouldBeReadBack() => new(
        "output.would-be-read-back",
        "would be read back as a part of this job; remove it, or name another folder",
        "seria lido depois como parte deste trabalho; remova-o, ou indique outra pasta");

    public static Message OneSheetInCsv() => new(
        "output.one-sheet-in-csv",
        "a CSV file holds one sheet; call it orders.csv or stock.csv, or name a folder, such as job/, for all of them",
        "um arquivo CSV contém uma só aba; chame-o de orders.csv ou stock.csv, ou indique uma pasta, como job/, para todas");

    public static Message NoJobExtension() => new(
        "output.no-job-extension",
        "should end in .json, .xlsx or .csv, or in / for a folder of CSV files",
        "deveria terminar em .json, .xlsx ou .csv, ou em / para uma pasta de arquivos CSV");

    public static Message NoPlanExtension() => new(
        "output.no-plan-extension",
        "the extension must be .json, .html, .pdf, .xlsx, .csv or .svg",
        "a extensão deve ser .json, .html, .pdf, .xlsx, .csv ou .svg");

    public static Message NoComparisonExtension(string path) => new(
        "output.no-comparison-extension",
        $"\"{path}\" must end in .json or .csv; for standard output, use --format",
        $"\"{path}\" deve terminar em .json ou .csv; para a saída padrão, use --format");

    public static Message KnapsackOnlyJson() =>
        new(
            "output.knapsack-only-json",
            "one filled roll is written only as .json",
            "uma só bobina preenchida é gravada apenas como .json");
}
