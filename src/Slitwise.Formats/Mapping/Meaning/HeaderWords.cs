using System.Text.RegularExpressions;

namespace Slitwise.Formats;

/// <summary>What the words of a header say: "Open Qty (kg)" is an open quantity in kilograms, and so is "Restmenge kg".</summary>
internal sealed partial class HeaderWords
{
    private const int LongestHeader = 80;
    private const int LongestWord = 30;
    private const int LongestPhrase = 3;
    private const int LongestUnit = 3;

    private readonly HashSet<Term> terms = [];

    private HeaderWords()
    {
    }

    public Unit? Unit { get; private set; }

    /// <summary>Text in brackets that stands where a unit would and is none that is known, such as "oz" or "1000 m".</summary>
    public string? StrangeUnit { get; private set; }

    /// <summary>How many of its words are not known.</summary>
    public int Unknown { get; private set; }

    /// <summary>Whether it has a word of another language than English.</summary>
    public bool IsForeign { get; private set; }

    public bool SaysAnything => terms.Count > 0 || Unit is not null;

    public static HeaderWords Of(string header)
    {
        var words = new HeaderWords();
        if (header.Length > LongestHeader || header.StartsWith(Headers.ExtraPrefix, StringComparison.Ordinal))
        {
            words.Unknown++;
            return words;
        }

        words.ReadWords(words.ReadSigns(Bracketed().Replace(Words.Narrow(header), words.ReadBrackets)));
        words.terms.Remove(Term.Filler);

        // A finish is a surface, where "finish width" is that of a strip.
        if (Words.Key(header) is "finish" or "acabado" || (words.Has(Term.Property) && words.Has(Term.Strip)))
        {
            words.terms.Remove(Term.Strip);
            words.terms.Add(Term.Property);
        }

        // Film makers write "my" for micrometres.
        words.Unit ??= Words.Key(header) == "my" ? Unit.Micrometre : null;
        return words;
    }

    /// <summary>Whether it has any of these.</summary>
    public bool Has(params ReadOnlySpan<Term> any)
    {
        foreach (var term in any)
        {
            if (terms.Contains(term))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether it has no terms but these.</summary>
    public bool HasOnly(params Term[] allowed) => terms.IsSubsetOf(allowed);

    public bool IsIn(Dimension dimension) => Unit?.Dimension == dimension;

    private string ReadBrackets(Match match)
    {
        var text = match.Groups["text"].Value.Trim();
        if (Unit.Find(text) is { } unit)
        {
            Unit ??= unit;
            return " ";
        }

        var isWordless = text.Any(char.IsLetterOrDigit) && !Of(text).SaysAnything;
        if (Multiple().IsMatch(text) || (isWordless && text.Length <= LongestUnit && text.Any(char.IsLetter)))
        {
            StrangeUnit = text;
            return " ";
        }

        return $" {text} ";
    }

    private string ReadSigns(string text) => Sign().Replace(text, match =>
    {
        var sign = match.Value.Trim();
        if (Unit.Find(sign) is { } unit && sign != "#")
        {
            Unit ??= unit;
            return " ";
        }

        return sign switch
        {
            "#" or "°" => " no ",
            "Ø" or "ø" or "⌀" => " diameter ",
            "+" => " plus ",
            "-" => " minus ",
            "/" => " per ",
            _ => sign.Any(char.IsLetter) ? " uom " : " tolerance ",
        };
    });

    private void ReadWords(string text)
    {
        var tokens = Token().Matches(text).Select(match => match.Value).ToArray();
        var keys = Array.ConvertAll(tokens, Words.Key);
        for (var at = 0; at < keys.Length;)
        {
            var length = Enumerable.Range(1, Math.Min(LongestPhrase, keys.Length - at))
                .LastOrDefault(count => count > 1 && Lexicon.Find(string.Concat(keys[at..(at + count)])) is not null);
            if (length > 0)
            {
                Add(Lexicon.Find(string.Concat(keys[at..(at + length)]))!);
            }
            else if (!ReadUnit(tokens[at], isLast: at == keys.Length - 1, previous: at > 0 ? keys[at - 1] : null))
            {
                ReadWord(keys[at]);
            }

            at += Math.Max(length, 1);
        }
    }

    private bool ReadUnit(string token, bool isLast, string? previous)
    {
        var key = Words.Key(token);
        var closesHeader = isLast && previous is not null;
        var isTonnes = closesHeader && key == "to" && (token == "TO" || previous == "in");
        if ((isTonnes ? Unit.Tonne : Unit.InHeader(token)) is not { } unit)
        {
            return false;
        }

        // "in" and "um" are words as well, and rolls and pieces say more as words than as units.
        var isUnitHere = Lexicon.Find(key) is null
            ? key.Length > 1 || closesHeader || unit == Unit.Micrometre
            : closesHeader && (isTonnes || key == "in" || (key == "um" && Has(Term.Thickness, Term.Gauge)));
        if (!isUnitHere)
        {
            return false;
        }

        if (previous is not null && Lexicon.Find(previous)?.Terms is [Term.Each] && unit.Dimension != Dimension.Count)
        {
            terms.Add(Term.Rate);
        }

        Unit ??= unit;
        return true;
    }

    private void ReadWord(string key)
    {
        if (key.Length <= LongestWord && Lexicon.Parts(key) is { } parts)
        {
            parts.ForEach(Add);
            return;
        }

        // A unit may be run together with its header, as in "widthmm".
        foreach (var ending in (ReadOnlySpan<string>)["mm", "cm", "kg", "lbs", "lb", "ft"])
        {
            if (key.Length <= LongestWord
                && key.EndsWith(ending, StringComparison.Ordinal)
                && Lexicon.Parts(key[..^ending.Length]) is { } stem)
            {
                stem.ForEach(Add);
                Unit ??= Unit.Find(ending);
                return;
            }
        }

        // A single letter is a table's prefix, as in C6_QTDVEN, or an initial.
        Unknown += key.Length > 1 ? 1 : 0;
        if (Lexicon.Ending(key) is { IsEnglish: false } head)
        {
            Add(head);
        }
    }

    private void Add(Lexicon.Word word)
    {
        terms.UnionWith(word.Terms);
        IsForeign |= !word.IsEnglish && word.Terms is not [Term.Filler];
    }

    [GeneratedRegex(@"[(\[]\s*((in|em|en) (?=\S))?(?<text>[^()\[\]]+)[)\]]")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"^(x ?)?('?000|10+|1[.,]000)(s|\b)")]
    private static partial Regex Multiple();

    [GeneratedRegex("""gr?/(m[2²]|qm|mq)|\b(m|ft)[2²]|\bu/m\b|\+ ?/? ?-|±|[%"#°Øø⌀/€£$+]|(?<![\p{L}0-9])-(?! \p{L})|-\s*$|^\s*-""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Sign();

    // Runs of letters, split where a capital starts a new word: "openQty" and "SOQty".
    [GeneratedRegex(@"\p{Lu}+(?=\p{Lu}\p{Ll}{2})|\p{Lu}+[\p{Ll}\p{Lo}]*|[\p{Ll}\p{Lo}]+")]
    private static partial Regex Token();
}
