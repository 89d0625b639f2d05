using Slitwise.Verification;

namespace Slitwise.Finishing;

/// <summary>Puts the pieces of a roll in order from left to right.</summary>
internal static class PieceOrder
{
    /// <summary>Equal pieces joined, with their parts, and at every depth the widest first: one knife setting, one set of positions.</summary>
    public static List<Piece> WidestFirst(ReadRoll roll)
    {
        var sorted = (ReadPiece[])roll.Pieces.Clone();
        Array.Sort(sorted, Compare);
        var pieces = new List<Piece>(sorted.Length);
        for (int i = 0, count = 0; i < sorted.Length; i++)
        {
            var piece = sorted[i];
            count += piece.Count;
            if (i + 1 == sorted.Length || Compare(piece, sorted[i + 1]) != 0)
            {
                pieces.Add(piece.Piece with
                {
                    Count = count,
                    Parts = piece.Parts,
                    Width = piece.Inside is null ? null : Numbers.Tidy(piece.Width),
                    Pieces = piece.Inside is null ? [] : WidestFirst(piece.Inside),
                });
                count = 0;
            }
        }

        return pieces;
    }

    private static int Compare(ReadPiece a, ReadPiece b) =>
        a.Width != b.Width ? b.Width.CompareTo(a.Width)
        : a.Inside is null || b.Inside is null ? a.OrderAt.CompareTo(b.OrderAt)
        : string.CompareOrdinal(a.Inside.Content(), b.Inside.Content());
}
