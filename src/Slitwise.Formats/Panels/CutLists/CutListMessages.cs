namespace Slitwise.Formats;

/// <summary>What reading a cut list can find wrong, and what it says that it assumed.</summary>
internal static class CutListMessages
{
    public static Message Row(Message table, int row) => new("cut-list.row", $"{table}, row {row}", $"{table}, linha {row}");

    public static Message Column(Message row, string column, string header) => header.Length == 0
        ? new("cut-list.column", $"{row}, column {column}", $"{row}, coluna {column}")
        : new("cut-list.headed-column", $"{row}, column {column} ({header})", $"{row}, coluna {column} ({header})");

    public static Message NoSizeColumns() => new(
        "cut-list.no-size-columns",
        "has no columns for length and width; head them Length and Width, or say which they are",
        "não tem colunas de comprimento e largura; use os títulos Comprimento e Largura, ou indique quais são");

    public static Message UnknownField(string field, string known) => new(
        "cut-list.unknown-field",
        $"{field} is not a field; choose from {known}",
        $"{field} não é um campo; escolha entre {known}");

    public static Message FieldTwice(string field) =>
        new("cut-list.field-twice", $"two columns give the field {field}", $"duas colunas dão o campo {field}");

    public static Message NoSuchColumn(string header) =>
        new("cut-list.no-such-column", $"no table has a column {header}", $"nenhuma tabela tem a coluna {header}");

    public static Message Empty() => new("cut-list.empty", "is empty", "está vazia");

    public static Message FailedFormula(string text) =>
        new("cut-list.failed-formula", $"holds a formula that failed: {text}", $"contém uma fórmula que falhou: {text}");

    public static Message NoNumber(string text) => new("cut-list.no-number", $"{text} is not a number", $"{text} não é um número");

    public static Message NoCount(string text) =>
        new("cut-list.no-count", $"{text} is not a whole number of pieces", $"{text} não é um número inteiro de peças");

    public static Message NoSize(string text) => new("cut-list.no-size", $"{text} is not a size", $"{text} não é uma medida");

    public static Message NoPair(string text) => new(
        "cut-list.no-pair",
        $"{text} is not a length and a width, such as 2750x1830",
        $"{text} não é um comprimento e uma largura, como 2750x1830");

    public static Message Ambiguous(string text, decimal withPoint, decimal withComma) => new(
        "cut-list.ambiguous",
        $"{text} could be {withPoint} or {withComma}; say which decimal mark is meant",
        $"{text} pode ser {withPoint} ou {withComma}; indique o separador decimal");

    public static Message NoFlag(string text) => new("cut-list.no-flag", $"{text} is neither yes nor no", $"{text} não é sim nem não");

    public static Message NoGrain(string text) => new(
        "cut-list.no-grain",
        $"{text} is not a grain; write length, width or none",
        $"{text} não é um sentido de veio; escreva comprimento, largura ou nenhum");

    public static Message NoDirection(string text) =>
        new("cut-list.no-direction", $"{text} is not along, across or either", $"{text} não é comprimento, largura nem qualquer");

    public static Message OtherUnit(string unit, string jobUnit) => new(
        "cut-list.other-unit",
        $"is in {unit}, which cannot be converted to the job's unit, {jobUnit}",
        $"está em {unit}, que não pode ser convertido para a unidade do trabalho, {jobUnit}");

    public static Message UnitChanged(string jobUnit) => new(
        "cut-list.unit-changed",
        $"the job's other sizes are in {jobUnit}; keep that unit, and put the unit of a column in its header, as in Length (in)",
        $"as outras medidas do trabalho estão em {jobUnit}; mantenha essa unidade e ponha a da coluna no título, como em Comprimento (cm)");

    public static Message Stopped(int faults) =>
        new("cut-list.stopped", $"reading stopped after {faults} faults", $"a leitura parou após {faults} erros");

    public static Message Skipped(int rows, int first) => new(
        "cut-list.skipped",
        $"rows were skipped as headings or totals: {rows}, starting with row {first}",
        $"linhas foram ignoradas como títulos ou totais: {rows}, a partir da linha {first}");

    public static Message Disabled(int rows, int first) => new(
        "cut-list.disabled",
        $"rows that are not enabled were left out: {rows}, starting with row {first}",
        $"linhas inativas ficaram de fora: {rows}, a partir da linha {first}");

    public static Message Renamed(int rows, int first) => new(
        "cut-list.renamed",
        $"rows that repeat a name got a number after it: {rows}, starting with row {first}",
        $"linhas que repetem um nome receberam um número após ele: {rows}, a partir da linha {first}");

    public static Message Swapped(int rows, int first) => new(
        "cut-list.swapped",
        $"parts whose grain runs along their width had their sides exchanged: {rows}, starting with row {first}",
        $"peças com o veio na largura tiveram os lados trocados: {rows}, a partir da linha {first}");

    public static Message NotTurned(int rows, int first) => new(
        "cut-list.not-turned",
        $"parts that say nothing of grain will not be turned: {rows}, starting with row {first}",
        $"peças sem indicação de veio não serão giradas: {rows}, a partir da linha {first}");

    public static Message OneOfEach() => new(
        "cut-list.one-of-each",
        "no column gives a quantity, so each row is one part",
        "nenhuma coluna dá a quantidade; cada linha é uma peça");

    public static Message UnitAssumed(string unit) => new(
        "cut-list.unit-assumed",
        $"sizes without a unit are taken to be in {unit}",
        $"medidas sem unidade são consideradas em {unit}");

    public static Message SameMaterial(string spelling, string material) => new(
        "cut-list.same-material",
        $"the material {spelling} is taken to be {material}",
        $"o material {spelling} é considerado igual a {material}");

    public static Message SheetsOfMaterial(string material) => new(
        "cut-list.sheets-of-material",
        $"the sheets name no material, and are taken to be {material} like the parts",
        $"as chapas não têm material e são consideradas de {material}, como as peças");

    public static Message NoSheetFor(string material) => new(
        "cut-list.no-sheet-for",
        $"there is no sheet of the material {material}",
        $"não há chapa do material {material}");

    public static Message UnknownSetting(string name) =>
        new("cut-list.unknown-setting", $"{name} is not a setting of the saw", $"{name} não é um ajuste da serra");
}
