using Slitwise.Verification;

namespace Slitwise.Finishing;

/// <summary>One knife setting of a cut, as bundles of equally wide pieces whose order from left to right can change.</summary>
internal sealed class KnifeSetting
{
    private readonly long firstKnife, kerf;

    /// <summary>Widest first; or, for a roll of a locked run, as it stands and for good.</summary>
    public KnifeSetting(ReadRoll roll, bool locked)
    {
        (Rules, Locked, PieceCount) = (roll.Rules, locked, roll.PieceCount);
        (firstKnife, kerf) = (Ticks(Rules.EdgeTrim) / 2, Ticks(Rules.Kerf));
        var bundles = new List<Bundle>();
        var pieces = locked ? roll.Pieces : PieceOrder.WidestFirst(roll);
        foreach (var piece in roll.HasLanes ? [.. pieces.OrderByDescending(piece => piece.Width)] : pieces)
        {
            if (bundles.Count > 0 && bundles[^1].Width == piece.Width)
            {
                bundles[^1] = bundles[^1] with { Count = bundles[^1].Count + piece.Count };
            }
            else
            {
                bundles.Add(new Bundle(piece.Width, Ticks(piece.Width) + kerf, piece.Count));
            }
        }

        Bundles = [.. bundles];
    }

    public Cut Rules { get; }

    public bool Locked { get; }

    public int PieceCount { get; }

    public Bundle[] Bundles { get; set; }

    /// <summary>Where a knife would stand to the right of no pieces; each piece adds its <see cref="Bundle.Pitch"/>.</summary>
    public long Origin => firstKnife - kerf;

    /// <summary>The knife to the right of each piece, in millionths of the unit.</summary>
    public long[] Knives()
    {
        var knives = new long[PieceCount];
        var (at, position) = (0, Origin);
        foreach (var bundle in Bundles)
        {
            for (var i = 0; i < bundle.Count; i++)
            {
                knives[at++] = position += bundle.Pitch;
            }
        }

        return knives;
    }

    private static long Ticks(decimal width) => (long)(width * 1_000_000);

    /// <summary>Pieces of one width, side by side. The pitch is that width and a kerf.</summary>
    internal sealed record Bundle(decimal Width, long Pitch, int Count);
}
