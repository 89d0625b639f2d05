using System.Text.RegularExpressions;

namespace Slitwise.Formats;

/// <summary>Two or three measures in one cell, such as "0.45 x 120" or "120 mm x 500 m".</summary>
internal static partial class SizeText
{
    private const int Longest = 60;

    /// <summary>The text of each measure, or null. A coil's length may be a word, such as "C" or "coil", and is then left out.</summary>
    public static string[]? Parse(string text)
    {
        var parts = text.Length > Longest ? [] : Array.ConvertAll(Times().Split(text), part => part.Trim());
        if (parts is [_, _, var last] && last.All(char.IsLetter))
        {
            parts = parts[..2];
        }

        var numbers = Array.ConvertAll(parts, NumberText.Parse);
        if (parts.Length is not (2 or 3) || numbers.Contains(null))
        {
            return null;
        }

        // In "0.45 x 120 mm" the unit is that of both.
        var shared = numbers[^1]!.Unit is { Dimension: Dimension.Distance } unit && unit.Size <= Unit.Inch.Size ? " " + unit.Name : "";
        return [.. parts.Select((part, at) => numbers[at]!.Unit is null ? part + shared : part)];
    }

    [GeneratedRegex("[xX×*]")]
    private static partial Regex Times();
}
