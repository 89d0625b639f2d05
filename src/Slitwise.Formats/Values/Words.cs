using System.Text;

namespace Slitwise.Formats;

/// <summary>Compares what people type, whatever its case, accents, spaces and punctuation.</summary>
internal static class Words
{
    private const string Accented = "áàâãäéèêëíìîïóòôõöúùûüçñºª";
    private const string Plain = "aaaaaeeeeiiiiooooouuuucnoa";

    /// <summary>The letters and digits of a text, in lower case and without accents.</summary>
    public static string Key(string text)
    {
        var key = new StringBuilder(text.Length);
        foreach (var letter in Narrow(text).Where(char.IsLetterOrDigit).Select(char.ToLowerInvariant))
        {
            if (letter == 'ß')
            {
                key.Append("ss");
                continue;
            }

            key.Append(Accented.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var at ? Plain[at] : letter);
        }

        return key.ToString();
    }

    /// <summary>The text with full-width characters and typographic signs as their ASCII equals.</summary>
    public static string Narrow(string text) => Ascii.IsValid(text) ? text : string.Concat(text.Select(c => c switch
    {
        >= '！' and <= '～' => (char)(c - '！' + '!'),
        '−' or '–' or '—' or '‑' => '-',
        '”' or '“' or '″' => '"',
        '’' or '‘' or '′' => '\'',
        '⁄' => '/',
        _ => c,
    }));

    /// <summary>A user's text in quotes, short enough for a message and on one line.</summary>
    public static string Quote(string text)
    {
        const int Longest = 60;
        var shown = string.Concat(text.EnumerateRunes().Take(Longest).Select(rune => Rune.IsControl(rune) ? " " : rune.ToString()));
        return shown.Length < text.Length ? $"\"{shown}...\"" : $"\"{shown}\"";
    }

    public static bool? Flag(string text) => Key(text) switch
    {
        "true" or "yes" or "y" or "x" or "1" or "sim" or "s" or "verdadeiro" or "ja" or "wahr" or "si" or "oui" or "vrai" => true,
        "false" or "no" or "n" or "0" or "nao" or "falso" or "nein" or "falsch" or "non" or "faux" => false,
        _ => null,
    };

    public static bool MeansNoLimit(string text) => text == "∞" || Key(text)
        is "any" or "unlimited" or "nolimit" or "qualquer" or "ilimitado" or "semlimite" or "livre"
        or "unbegrenzt" or "illimite" or "illimitato";

    /// <summary>Whether a cell holds only the dashes that reports print for nothing.</summary>
    public static bool IsDash(string text) => text.Length > 0 && !text.AsSpan().ContainsAnyExcept("-–— ");

    public static string List(IEnumerable<string> items) =>
        string.Join(
            ", ",
            items.Select(
                item => item.AsSpan().ContainsAny(",;|\"") ? $"\"{item.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : item));

    /// <summary>The items of a list in one cell. Quotes keep an item whole.</summary>
    public static string[] List(string text)
    {
        var items = new List<string>();
        var item = new StringBuilder();
        var quoted = false;
        for (var at = 0; at <= text.Length; at++)
        {
            if (at == text.Length || (!quoted && text[at] is ',' or ';' or '|' or '\n'))
            {
                items.Add(item.ToString().Trim());
                item.Clear();
            }
            else if (text[at] == '"' && !(quoted && text.AsSpan(at) is ['"', '"', ..]))
            {
                quoted = !quoted;
            }
            else
            {
                item.Append(text[at]);
                at += text[at] == '"' ? 1 : 0;
            }
        }

        return [.. items.Where(each => each.Length > 0)];
    }
}
