namespace Slitwise.Formats;

/// <summary>What is said about files that cannot be read as sheets, and about places in those that can.</summary>
internal static class SheetMessages
{
    public static Message InSheet(Message place, string name) => new("place.sheet", $"{place}, sheet {name}", $"{place}, aba {name}");

    public static Message InRow(Message place, int row) => new("place.sheet-row", $"{place}, row {row:0}", $"{place}, linha {row:0}");

    public static Message InLine(string file, int line) => new("place.text-line", $"{file}, line {line:0}", $"{file}, linha {line:0}");

    public static Message InColumn(Message place, string letter) =>
        new("place.sheet-column", $"{place}, column {letter}", $"{place}, coluna {letter}");

    public static Message UnderHeader(Message place, string header) =>
        new("place.sheet-header", $"{place} ({header})", $"{place} ({header})");

    public static Message PastLimit(long limit, Counted counted)
    {
        var things = Things(counted);
        return new(
            "sheet.past-limit",
            $"has more than {limit:#,0} {things}, which is the limit",
            $"tem mais de {limit:#,0} {things}, que é o limite");
    }

    public static Message Damaged() => new(
        "sheet.damaged",
        "is damaged or cut short, or is not an Excel workbook; open it in a spreadsheet program and save it again",
        "está danificado ou incompleto, ou não é uma pasta do Excel; abra-o em um programa de planilhas e salve-o de novo");

    public static Message HasPassword() => new(
        "sheet.password", "is protected by a password; save a copy without one", "é protegido por senha; salve uma cópia sem senha");

    public static Message UnknownPackage() => new(
        "sheet.unknown-package",
        "is not an .xlsx or .ods workbook (.xlsb and zip files are not read); save it as .xlsx or CSV",
        "não é uma pasta .xlsx nem .ods (arquivos .xlsb e zip não são lidos); salve-o como .xlsx ou CSV");

    public static Message NoTable() => new(
        "sheet.no-table",
        "is HTML or XML with no table in it; open it in a spreadsheet program and save it as .xlsx or CSV",
        "é HTML ou XML sem nenhuma tabela; abra-o em um programa de planilhas e salve-o como .xlsx ou CSV");

    public static Message NeitherTextNorWorkbook() => new(
        "sheet.not-text",
        "is neither text nor an Excel workbook; save it as .xlsx or CSV",
        "não é texto nem pasta do Excel; salve-o como .xlsx ou CSV");

    public static Message NotInEncoding(string encoding) => new(
        "sheet.not-in-encoding",
        $"is not valid {encoding} text; save it again as UTF-8, or name its encoding with --encoding",
        $"não é texto válido em {encoding}; salve-o de novo em UTF-8, ou indique a codificação com --encoding");

    public static Message ReadAsWindows1252() => new(
        "sheet.read-as-windows-1252",
        "is not UTF-8 and was read as Windows-1252; if its accents look wrong, use --encoding",
        "não está em UTF-8 e foi lido como Windows-1252; se os acentos parecerem errados, use --encoding");

    public static Message StrayByte() => new(
        "sheet.stray-byte",
        "has a byte that is not UTF-8, though the rest is; type that text again, or name the encoding with --encoding",
        "tem um byte que não é UTF-8, embora o resto seja; digite esse texto de novo, ou indique a codificação com --encoding");

    public static Message UnknownEncoding(string name) => new(
        "sheet.unknown-encoding",
        $"{name} is not a known encoding; use a name such as utf-8, windows-1250 or ibm850",
        $"{name} não é uma codificação conhecida; use um nome como utf-8, windows-1250 ou ibm850");

    public static Message BadDelimiter() => new(
        "sheet.bad-delimiter",
        "must be an ASCII character other than a quote or a line end",
        "deve ser um caractere ASCII que não seja aspas nem fim de linha");

    public static Message OpenQuote() => new(
        "sheet.open-quote", "a quote (\") opens a cell and is never closed", "aspas (\") abrem uma célula e nunca são fechadas");

    public static Message HiddenRowsRead(int count) => new(
        "sheet.hidden-rows",
        $"hidden or filtered rows ({count}) were read like the others",
        $"as linhas ocultas ou filtradas ({count}) foram lidas como as demais");

    public static Message MergedCellsRepeated() => new(
        "sheet.merged-cells",
        "a cell that is merged over several rows counts for each of them",
        "uma célula mesclada em várias linhas vale para cada uma delas");

    private static Message Things(Counted counted) => counted switch
    {
        Counted.Bytes => Message.Verbatim("bytes"),
        Counted.UnpackedBytes => new("sheet.count.unpacked-bytes", "bytes when unpacked", "bytes depois de descompactado"),
        Counted.Characters => new("sheet.count.characters", "characters", "caracteres"),
        Counted.Sheets => new("sheet.count.sheets", "sheets", "abas"),
        Counted.Rows => new("sheet.count.rows", "rows", "linhas"),
        Counted.Columns => new("sheet.count.columns", "columns", "colunas"),
        Counted.Cells => new("sheet.count.cells", "cells", "células"),
        Counted.Widths => new("sheet.count.widths", "different widths", "larguras diferentes"),
        _ => new("sheet.count.workbook-cells", "cells together with the sheets before it", "células junto com as abas anteriores"),
    };
}
