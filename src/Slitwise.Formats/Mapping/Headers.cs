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
        return Unit.Find(header)?.Dimension == Dimension.Mass && FieldCatalog.Find(kind, "weight") is { } weight ? (weight, 100) : null;
    }

    /// <summary>The unit that a header names for a field.</summary>
    public static Unit? UnitOf(string header, Field field)
    {
        var (name, unit) = Split(header);
        var isPartOfName = unit is not null && field.Rank(Words.Key(header)) >= 0 && Words.Key(name) != Words.Key(header);
        return isPartOfName ? null : unit ?? (Unit.Find(header) is { } only && field.Takes(only) ? only : null);
    }

    /// <summary>Whether a header means something on some kind of sheet.</summary>
    public static bool IsKnown(string header, ImportOptions options) =>
        options.Columns.Any(rule => rule.Names(header)) || Enum.GetValues<SheetKind>().Any(kind => Match(header, kind) is not null);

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
            if (Unit.Find(match.Groups["unit"].Value) is { } unit)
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

    [GeneratedRegex(@"^tol\p{L}*[\s.(]*(?<sign>[-+])[\s)]*$|^(?<sign>[-+])\s*tol\p{L}*[\s.]*$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SignedTolerance();
}
