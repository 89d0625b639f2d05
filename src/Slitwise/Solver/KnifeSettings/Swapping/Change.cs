using System.Runtime.CompilerServices;

namespace Slitwise.Solver.KnifeSettings.Swapping;

/// <summary>The pieces that leave a pile and those that come to it.</summary>
internal readonly struct Change
{
    private readonly Items gone, come;
    private readonly int count;

    public Change(int pile, in Hand leaving, in Hand coming)
    {
        (Pile, Knives, count) = (pile, coming.Knives - leaving.Knives, 2);
        (gone[0], gone[1], come[0], come[1]) = (leaving.One, leaving.Other, coming.One, coming.Other);
    }

    public Change(int pile, in Hand leaving, in Hand coming, in Hand alsoLeaving, in Hand alsoComing)
        : this(pile, leaving, coming)
    {
        (Knives, count) = (Knives + alsoComing.Knives - alsoLeaving.Knives, 4);
        (gone[2], gone[3], come[2], come[3]) = (alsoLeaving.One, alsoLeaving.Other, alsoComing.One, alsoComing.Other);
    }

    public int Pile { get; }

    /// <summary>What it adds to the key of the pile's setting.</summary>
    public ulong Knives { get; }

    /// <summary>Writes the pile's pieces after the change, in rising order, and returns how many they are.</summary>
    public int Apply(ReadOnlySpan<int> pieces, int none, Span<int> result)
    {
        var length = pieces.Length;
        pieces.CopyTo(result);
        for (var n = 0; n < count; n++)
        {
            if (gone[n] != none)
            {
                for (var at = result[..length--].IndexOf(gone[n]); at < length; at++)
                {
                    result[at] = result[at + 1];
                }
            }
        }

        for (var n = 0; n < count; n++)
        {
            if (come[n] != none)
            {
                var at = length++;
                for (; at > 0 && result[at - 1] > come[n]; at--)
                {
                    result[at] = result[at - 1];
                }

                result[at] = come[n];
            }
        }

        return length;
    }

    [InlineArray(4)]
    private struct Items
    {
        private int first;
    }
}
