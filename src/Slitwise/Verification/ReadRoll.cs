using System.Text;

namespace Slitwise.Verification;

/// <summary>A stock roll or an intermediate, with the pieces that it is slit into.</summary>
internal sealed class ReadRoll
{
    private string? content;

    public ReadRoll(int cutNumber, Cut rules, decimal width, ReadPiece[] pieces)
    {
        (CutNumber, Rules, Width, Pieces) = (cutNumber, rules, width, pieces);
        foreach (var piece in pieces)
        {
            PieceCount += piece.Count;
            PieceWidth += piece.Count * piece.Width;
            StripWidth += piece.Count * (piece.Inside?.StripWidth ?? piece.Width);
        }

        var sorted = (ReadPiece[])pieces.Clone();
        Array.Sort(sorted, (a, b) => b.Width.CompareTo(a.Width));
        var setting = new StringBuilder().Append(cutNumber);
        for (int i = 0, count = 0; i < sorted.Length; i++)
        {
            count += sorted[i].Count;
            if (i + 1 == sorted.Length || sorted[i + 1].Width != sorted[i].Width)
            {
                setting.Append(' ').Append(count).Append('x').Append(Numbers.Exact(sorted[i].Width));
                DistinctWidths++;
                count = 0;
            }
        }

        Setting = setting.ToString();
    }

    /// <summary>See <see cref="JobIndex.FirstCuts"/>.</summary>
    public int CutNumber { get; }

    /// <summary>The cut, with the limits for the stock's material.</summary>
    public Cut Rules { get; }

    /// <summary>Null for a stock roll.</summary>
    public Group? Group => Rules as Group;

    public decimal Width { get; }

    public ReadPiece[] Pieces { get; }

    public int PieceCount { get; }

    public int DistinctWidths { get; }

    public decimal PieceWidth { get; }

    /// <summary>The width of all finished strips, those inside intermediates included.</summary>
    public decimal StripWidth { get; }

    /// <summary>The pieces, the kerfs between them and the edge trim.</summary>
    public decimal NeededWidth => PieceWidth + (Rules.Kerf * Math.Max(0, PieceCount - 1)) + Rules.EdgeTrim;

    /// <summary>Equal for rolls with the same knife setting on the same cut.</summary>
    public string Setting { get; }

    /// <summary>Equal for rolls of one cut with the same pieces, in whatever order.</summary>
    public string Content()
    {
        if (content is null)
        {
            var counts = new Dictionary<string, int>();
            foreach (var piece in Pieces)
            {
                var identity = piece.Identity();
                counts[identity] = piece.Count + (counts.TryGetValue(identity, out var before) ? before : 0);
            }

            var identities = new List<string>(counts.Keys);
            identities.Sort(StringComparer.Ordinal);
            var text = new StringBuilder().Append(CutNumber).Append('(');
            foreach (var identity in identities)
            {
                text.Append(counts[identity]).Append('x').Append(identity).Append(' ');
            }

            content = text.Append(')').ToString();
        }

        return content;
    }

    public Piece[] WithParts() =>
        Array.ConvertAll(Pieces, piece => piece.Piece with { Parts = piece.Parts, Pieces = piece.Inside?.WithParts() ?? [] });
}
