namespace Slitwise.Formats;

/// <summary>Finds the word that a misspelt one was meant to be.</summary>
internal static class Spelling
{
    /// <summary>The nearest known word, or null if none is within about one slip in three letters.</summary>
    public static string? Nearest(string word, IEnumerable<string> known)
    {
        var plain = string.Concat(word.Where(char.IsLetterOrDigit)).ToUpperInvariant();
        string? nearest = null;
        var least = Math.Max(1, plain.Length / 3) + 1;
        foreach (var candidate in known.Where(candidate => Math.Abs(candidate.Length - plain.Length) <= 3))
        {
            var slips = Slips(plain, candidate.ToUpperInvariant());
            if (slips < least)
            {
                nearest = candidate;
                least = slips;
            }
        }

        return nearest;
    }

    /// <summary>The fewest letters to add, drop, change or swap with a neighbour to turn one word into the other.</summary>
    private static int Slips(string from, string to)
    {
        var slips = new int[from.Length + 1, to.Length + 1];
        for (var i = 0; i <= from.Length; i++)
        {
            for (var j = 0; j <= to.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    slips[i, j] = i + j;
                    continue;
                }

                var change = slips[i - 1, j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1);
                var swapped = i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1];
                var addOrDrop = Math.Min(slips[i - 1, j], slips[i, j - 1]) + 1;
                slips[i, j] = Math.Min(Math.Min(change, addOrDrop), swapped ? slips[i - 2, j - 2] + 1 : change);
            }
        }

        return slips[from.Length, to.Length];
    }
}
