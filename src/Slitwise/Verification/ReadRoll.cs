using System.Text;

namespace Slitwise.Verification;

/// <summary>A stock roll or an intermediate, with the pieces that it is slit into.</summary>
internal sealed class ReadRoll
{
    private string? content;

    /// <summary><paramref name="stock"/> is given for a stock roll, and null for an intermediate.</summary>
    public ReadRoll(int cutNumber, Cut rules, decimal width, ReadPiece[] pieces, Stock? stock)
    {
        CutNumber = cutNumber;
        Rules = rules;
        Width = width;
        Pieces = pieces;
        IsStock = stock is not null;
        Lanes = stock is { Defects.Count: > 0 } ? Lane.Of(stock, rules.EdgeTrim) : [];
        foreach (var piece in pieces)
        {
            PieceCount += piece.Count;
            PieceWidth += piece.Count * piece.Width;
            StripWidth += piece.Count * (piece.Inside?.StripWidth ?? piece.Width);
            MostParts = Math.Max(MostParts, piece.Parts);
        }

        foreach (var piece in pieces)
        {
            piece.Parts = rules.PartTogether ? MostParts : piece.Parts;
            piece.Lane = HasLanes ? piece.Piece.Lane ?? 0 : 0;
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

    /// <summary>The group whose cut slits it; null for a first cut.</summary>
    public Group? Group => Rules as Group;

    /// <summary>Whether it is the run's stock roll, which has a <see cref="Group"/> only if it is an intermediate kept in stock.</summary>
    public bool IsStock { get; }

    /// <summary>Empty but for a stock roll with defects.</summary>
    public IReadOnlyList<Lane> Lanes { get; }

    public bool HasLanes => Lanes.Count > 0;

    /// <summary>The most parts that any of its pieces needs.</summary>
    public int MostParts { get; } = 1;

    /// <summary>The crosswise cuts charged for one such roll.</summary>
    public decimal Partings => Rules.PartTogether ? MostParts - 1 : Pieces.Sum(piece => (decimal)piece.Count * (piece.Parts - 1));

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

    /// <summary>Its finished strips, those inside intermediates included.</summary>
    public IEnumerable<ReadPiece> Strips() => Pieces.SelectMany(piece => piece.Inside?.Strips() ?? [piece]);

    /// <summary>The width of the pieces in a lane, with a kerf between each two.</summary>
    public decimal NeededIn(Lane lane)
    {
        var taken = Pieces.Where(piece => piece.Lane == lane.Number).Sum(piece => piece.Count * (piece.Width + Rules.Kerf));
        return taken == 0 ? 0 : taken - Rules.Kerf;
    }

    public Piece[] WithParts() =>
        Array.ConvertAll(Pieces, piece => piece.Piece with { Parts = piece.Parts, Pieces = piece.Inside?.WithParts() ?? [] });
}
