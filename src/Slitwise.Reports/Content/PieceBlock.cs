namespace Slitwise.Reports.Content;

/// <summary>Equal pieces that lie side by side.</summary>
internal sealed record PieceBlock(IReadOnlyList<PlacedPiece> Pieces)
{
    public PlacedPiece First => Pieces[0];

    public PlacedPiece Last => Pieces[^1];

    public int Count => Pieces.Count;

    public static List<PieceBlock> Of(RollLayout roll)
    {
        List<List<PlacedPiece>> blocks = [];
        foreach (var piece in roll.Pieces)
        {
            if (blocks.Count == 0 || blocks[^1][0].Lane != piece.Lane || !Alike(blocks[^1][0], piece))
            {
                blocks.Add([]);
            }

            blocks[^1].Add(piece);
        }

        return blocks.ConvertAll(pieces => new PieceBlock(pieces));
    }

    /// <summary>Whether two pieces, and all that is cut from them, differ only in where they lie.</summary>
    public static bool Alike(PlacedPiece one, PlacedPiece other) =>
        (one.Order?.Id, one.Group?.Id, one.Width, one.Weight, one.Length, one.Parts)
            == (other.Order?.Id, other.Group?.Id, other.Width, other.Weight, other.Length, other.Parts)
        && (one.Inside is null || (one.Inside.Pieces.Count == other.Inside!.Pieces.Count
            && one.Inside.Pieces.Zip(other.Inside.Pieces)
                .All(pair => pair.First.Left == pair.Second.Left && Alike(pair.First, pair.Second))));
}
