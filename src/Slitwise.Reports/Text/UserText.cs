using System.Text;

namespace Slitwise.Reports.Text;

/// <summary>Makes ids, names and notes safe to write.</summary>
internal static class UserText
{
    /// <summary>The text on one line, without the characters that XML forbids or that turn the text after them around.</summary>
    public static string Printable(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return text;
        }

        var printable = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            var hidden = Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF or (>= 0x2028 and <= 0x202E) or (>= 0x2066 and <= 0x2069);
            printable.Append(hidden ? " " : rune.ToString());
        }

        return printable.ToString();
    }

    /// <summary>The text as the content or a quoted attribute of an HTML or XML element.</summary>
    public static string Markup(string text) => Printable(text)
        .Replace("&", "&amp;", StringComparison.Ordinal)
        .Replace("<", "&lt;", StringComparison.Ordinal)
        .Replace(">", "&gt;", StringComparison.Ordinal)
        .Replace("\"", "&quot;", StringComparison.Ordinal);
}
