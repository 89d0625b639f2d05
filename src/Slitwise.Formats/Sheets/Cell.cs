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

    public bool IsBlank => Text.Length == 0;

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
        var failed = text is "#N/A" or "#N/D" or "#REF!" or "#DIV/0!" or "#VALUE!" or "#VALOR!" or "#NAME?" or "#NOME?" or "#NUM!" or "#NULL!";
        return new(text, failed ? CellType.Error : CellType.Text);
    }
}
