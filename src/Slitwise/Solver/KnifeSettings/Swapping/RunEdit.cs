using System.Runtime.CompilerServices;

namespace Slitwise.Solver.KnifeSettings.Swapping;

/// <summary>The pieces that leave the rolls of a run and those that come to them.</summary>
internal readonly struct RunEdit
{
    public const int MostPieces = 4;

    private readonly Items gone;
    private readonly Items come;
    private readonly int count;

    public RunEdit(int run, in PieceSet leaving, in PieceSet coming)
    {
        Run = run;
        Knives = coming.Knives - leaving.Knives;
        count = 2;
        gone[0] = leaving.One;
        gone[1] = leaving.Other;
        come[0] = coming.One;
        come[1] = coming.Other;
    }

    public RunEdit(int run, in PieceSet leaving, in PieceSet coming, in PieceSet alsoLeaving, in PieceSet alsoComing)
        : this(run, leaving, coming)
    {
        Knives += alsoComing.Knives - alsoLeaving.Knives;
        count = MostPieces;
        gone[2] = alsoLeaving.One;
        gone[3] = alsoLeaving.Other;
        come[2] = alsoComing.One;
        come[3] = alsoComing.Other;
    }

    public int Run { get; }

    /// <summary>What it adds to the key of the run's setting.</summary>
    public ulong Knives { get; }

    /// <summary>Writes the run's pieces after the edit, in rising order, and returns how many they are.</summary>
    public int Apply(ReadOnlySpan<int> pieces, int none, Span<int> result)
    {
        var length = pieces.Length;
        pieces.CopyTo(result);
        for (var n = 0; n < count; n++)
        {
            if (gone[n] != none)
            {
                var at = result[..length].IndexOf(gone[n]);
                for (length--; at < length; at++)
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

    [InlineArray(MostPieces)]
    private struct Items
    {
        private int first;
    }
}
