using System.Text.RegularExpressions;

namespace Slitwise.Formats;

/// <summary>Tells which field a header stands for, and in which unit.</summary>
internal static partial class Headers
{
    /// <summary>In front of a header, marks the user's own column even though it is named like a field.</summary>
    public const string ExtraPrefix = "extra:";

    /// <summary>The field that a header usually means, with a rank that is lower the more telling the header is.</summary>
    public static (Field Field, int Rank)? Match(string header, SheetKind kind)
    {
        if (header.Length is 0 or > 80)
        {
            return null;
        }

        var (name, unit) = Split(header);
        var signed = SignedTolerance().Match(name);
        var key = signed.Success ? (signed.Groups["sign"].Value == "+" ? "over" : "under") : Words.Key(name);
        var whole = Words.Key(header);
        if (unit == Unit.Percent && FieldCatalog.Find(kind, "maxTrim")?.Rank(key) >= 0)
        {
            return (FieldCatalog.Find(kind, "maxTrimShare")!, 0);
        }

        foreach (var field in FieldCatalog.Of(kind))
        {
            // "Max pieces" is a name as a whole, though it ends in a unit.
            if (unit is not null && whole != key && field.Rank(whole) is >= 0 and var wholeRank)
            {
                return (field, wholeRank);
            }
        }

        foreach (var field in FieldCatalog.Of(kind))
        {
            if (field.Rank(key) is >= 0 and var rank && field.Takes(unit))
            {
                return (field, rank);
            }
        }

        // A column headed by nothing but a unit of weight.
        var isWeightUnit = Unit.InHeader(header.Trim('(', ')', '[', ']', '.', ' '))?.Dimension == Dimension.Mass;
        return isWeightUnit && FieldCatalog.Find(kind, "weight") is { } weight ? (weight, 100) : null;
    }

    /// <summary>The field that a header means on a sheet of rules, by its usual names or else by its words.</summary>
    public static Field? FieldOfRule(string header, SheetKind kind) =>
        Match(header, kind)?.Field
            ?? (HeaderSense.Of(HeaderWords.Of(header), kind) is { } sense ? ImportFields.Find(kind, sense.Field) : null);

    /// <summary>The unit that a header names for a field.</summary>
    public static Unit? UnitOf(string header, Field field)
    {
        var (name, unit) = Split(header);
        if (Words.Key(name) is var key && field.Rank(key) < 0 && field.Rank(Words.Key(header)) < 0)
        {
            // In "Weight per coil" or "Qty to cut", a word that could be a unit is none.
            return HeaderWords.Of(header).Unit ?? (Unit.InHeader(header) is { } alone && field.Takes(alone) ? alone : null);
        }

        var isPartOfName = unit is not null && field.Rank(Words.Key(header)) >= 0 && key != Words.Key(header);
        return isPartOfName ? null : unit ?? (Unit.InHeader(header) is { } only && field.Takes(only) ? only : null);
    }

    /// <summary>Whether a header means something on some kind of sheet.</summary>
    public static bool IsKnown(string header, ImportOptions options) =>
        options.WithSaved().Columns.Any(rule => rule.Names(header))
        || Enum.GetValues<SheetKind>().Any(kind => Match(header, kind) is not null)
        || (header.IndexOfAny([';', '|', '\t', ',']) < 0 && !header.Any(char.IsAsciiDigit) && HeaderWords.Of(header) is { Unknown: 0 } words
            && (HeaderSense.Of(words, SheetKind.Orders) ?? HeaderSense.Of(words, SheetKind.Stock)) is not null);

    /// <summary>Takes the unit off "Width (mm)", "Width in mm", "width_mm", "widthMm" or "Tolerance %".</summary>
    private static (string Name, Unit? Unit) Split(string header)
    {
        header = Words.Narrow(header).TrimEnd(':', '*', ' ');
        if (header.Length > 80)
        {
            return (header, null);
        }

        foreach (var match in Bracketed().Matches(header).Concat(LastWord().Matches(header)))
        {
            var text = match.Groups["unit"].Value;
            if ((match.Value[^1] is ')' or ']' ? Unit.Find(text) : Unit.InHeader(text)) is { } unit)
            {
                return (header.Remove(match.Index, match.Length), unit);
            }
        }

        return (header, null);
    }

    [GeneratedRegex(@"[(\[]\s*(in |em )?(?<unit>[^()\[\]]+)[)\]]")]
    private static partial Regex Bracketed();

    [GeneratedRegex("""(?<=\S)(([\s_]+(in|em|IN|EM))?[\s_,.]+(?<unit>[^\s_,.]+)\.?|(?<unit>[%"])|(?<=\p{Ll})(?<unit>\p{Lu}\p{L}*))$""")]
    private static partial Regex LastWord();

    [GeneratedRegex(
        @"^tol\p{L}*[\s.(]*(?<sign>[-+])[\s)]*$|^(?<sign>[-+])\s*tol\p{L}*[\s.]*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SignedTolerance();
}
