using System.Text.Unicode;

namespace Slitwise.Formats;

/// <summary>
/// Reads spreadsheets into <see cref="Sheet"/>s and guesses what they hold. <see cref="JobImport"/> makes a job of them.
/// Nothing here touches the file system.
/// </summary>
public static class Spreadsheet
{
    private const int PreviewRows = 20;

    /// <summary>
    /// The sheets of a workbook (.xlsx, .xls, .ods, or XML), the tables of a web page, or the one sheet of a text file.
    /// The content decides, not the name.
    /// </summary>
    /// <exception cref="InvalidJobException">The file is unreadable, or past the <see cref="ImportLimits"/>.</exception>
    public static IReadOnlyList<Sheet> Read(ReadOnlyMemory<byte> bytes, string fileName, ImportOptions? options = null)
    {
        ImportLimits.Check(fileName, bytes.Length, ImportLimits.FileBytes, Counted.Bytes);
        if (bytes.Span is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            return WorkbookReader.Read(bytes.ToArray(), fileName);
        }

        var encoding = options?.Encoding
            ?? (Utf8.IsValid(bytes.Span) ? null : options?.Saved?.Encoding)
            ?? MarkupReader.DeclaredEncoding(bytes.Span);
        var (text, note) = TextDecoder.Decode(bytes.Span, fileName, encoding);
        var sheets = MarkupReader.Recognises(text) ? MarkupReader.Read(text, fileName) : [Parse(text, fileName, options)];
        foreach (var sheet in sheets)
        {
            sheet.HasOwnMark = sheet.Delimiter is not null && bytes.Span is [0xEF, 0xBB, 0xBF, ..];
            sheet.Notes.AddRange(note is null ? [] : [note]);
        }

        return sheets;
    }

    /// <summary>The sheet in delimited text, such as cells pasted from Excel.</summary>
    /// <exception cref="InvalidJobException">The text is unreadable, or past the <see cref="ImportLimits"/>.</exception>
    public static Sheet Parse(string text, string name = "pasted cells", ImportOptions? options = null)
    {
        ImportLimits.Check(name, text.Length, ImportLimits.FileBytes, Counted.Characters);
        return MarkupReader.Recognises(text)
            ? MarkupReader.Read(text, name).MaxBy(sheet => sheet.Head.Rows.Count)!
            : DelimitedReader.Read(text, name, options ?? new());
    }

    /// <summary>What a sheet seems to hold, with its first rows, for a person to confirm or correct.</summary>
    /// <param name="sheet">The sheet.</param>
    /// <param name="kind">What it holds; guessed if null.</param>
    /// <param name="headerRow">The row of its headers, from 1, or 0 for none; guessed if null.</param>
    /// <param name="options">Its <see cref="ImportOptions.Columns"/> take precedence over the usual names.</param>
    public static SheetPreview Preview(Sheet sheet, SheetKind? kind = null, int? headerRow = null, ImportOptions? options = null)
    {
        options ??= new();
        kind ??= SheetGuess.Kind(sheet, options);
        var mapping = SheetGuess.Mapping(sheet.Head, kind ?? SheetKind.Orders, headerRow, options);
        var outline = new Outline(sheet.Head, mapping.Kind, mapping.HeaderRow);
        string[] Texts(SheetRow? row) => [.. Enumerable.Range(0, outline.ColumnCount).Select(column => row?[column].Text ?? "")];
        return new(
            mapping,
            Recognised: kind is not null,
            [.. Enumerable.Range(0, outline.ColumnCount).Select(outline.TitleWithUnit)],
            [.. outline.Body.Take(PreviewRows).Select(row => new PreviewRow(row.Number, Texts(row)))],
            outline.Body.Count,
            Fields(mapping.Kind));
    }

    /// <summary>The kind of sheet that goes by a name, such as "Orders" or "estoque"; null if there is none.</summary>
    public static SheetKind? KindNamed(string name) => SheetGuess.KindNamed(name);

    /// <summary>A for the first column, which has the index 0, and so on to Z, AA and beyond.</summary>
    public static string ColumnLetter(int index) => Sheet.ColumnLetter(index);

    /// <summary>The fields that the columns of a kind of sheet can give.</summary>
    public static IReadOnlyList<ImportField> Fields(SheetKind kind) =>
        [.. ImportFields.Of(kind)
            .Select(field => new ImportField(field.Name, field.Label, field.PortugueseLabel, field.Meaning, field.Required))];
}
