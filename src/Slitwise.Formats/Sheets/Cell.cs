using System.Globalization;
using System.Text;

namespace Slitwise.Formats;

/// <summary>What a workbook says that a cell holds. Every cell of a text file is <see cref="Text"/>.</summary>
internal enum CellType
{
    Text,

    /// <summary>Written with a decimal point and no thousands marks, so never in doubt.</summary>
    Number,

    /// <summary>Written year first.</summary>
    Date,

    /// <summary>A formula that failed, or was saved without its result.</summary>
    Error,
}

internal readonly record struct Cell(string Text, CellType Type)
{
    public static Cell Blank { get; } = new("", CellType.Text);

    /// <summary>The bare number, where the text is the label that a format makes of it, such as PO-0007 of 7.</summary>
    public string? Figure { get; init; }

    public bool IsBlank => Text.Length == 0;

    public static Cell Of(DateTime date) =>
        new(date.ToString(date.TimeOfDay == default ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture), CellType.Date);

    /// <summary>A date that a workbook spells year first; any other text stays text.</summary>
    public static Cell OfIsoDate(string text) =>
        DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var date)
            ? Of(date.DateTime)
            : Of(text);

    /// <summary>Text without the differences that nobody can see: stray spaces, invisible marks, split accents.</summary>
    public static Cell Of(string text)
    {
        if (text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            var visible = new StringBuilder(text.Length);
            foreach (var rune in text.ReplaceLineEndings("\n").EnumerateRunes())
            {
                if (rune.Value is not (0 or 0x1A or 0xAD or 0x200B or 0x200E or 0x200F or 0xFEFF or 0xFFFE or 0xFFFF))
                {
                    visible.Append(Rune.IsWhiteSpace(rune) && rune.Value != '\n' ? " " : rune.ToString());
                }
            }

            text = visible.ToString().Normalize();
        }

        text = text.Trim();
        var failed = text is "#N/A" or "#N/D" or "#NV" or "#REF!" or "#BEZUG!" or "#DIV/0!" or "#VALUE!" or "#VALOR!" or "#WERT!"
            or "#VALEUR!" or "#VALORE!" or "#NAME?" or "#NOME?" or "#NUM!" or "#NULL!";
        return new(text, failed ? CellType.Error : CellType.Text);
    }
}
