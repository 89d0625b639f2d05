using System.Globalization;

namespace Slitwise.Verification;

/// <summary>Numbers as they stand in messages and results, the same in every culture.</summary>
internal static class Numbers
{
    public static string Exact(decimal value) => Trimmed(value).ToString(CultureInfo.InvariantCulture);

    /// <summary>With thousands marks, and no more decimals than a reader needs.</summary>
    public static string Amount(decimal value) =>
        value.ToString(Math.Abs(value) < 1 ? "0.######" : "#,0.###", CultureInfo.InvariantCulture);

    /// <summary>Without the noise that a division leaves in the last places, and without trailing zeros.</summary>
    public static decimal Tidy(decimal value) => Trimmed(decimal.Round(value, 10));

    public static decimal? Tidy(decimal? value) => value is { } known ? Tidy(known) : null;

    private static decimal Trimmed(decimal value)
    {
        while (value.Scale > 0 && decimal.Round(value, value.Scale - 1) is var shorter && shorter == value)
        {
            value = shorter;
        }

        return value;
    }
}
