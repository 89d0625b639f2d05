using Slitwise.Verification;

namespace Slitwise.Finishing;

/// <summary>One knife setting of a cut, as sets of equal pieces whose order from left to right can change.</summary>
internal sealed class KnifeSetting
{
    private const int TicksPerUnit = 1_000_000;

    private readonly long kerf;

    /// <summary>Widest first; or, for a roll of a locked run, as it stands and for good.</summary>
    public KnifeSetting(ReadRoll roll, bool locked)
        : this(roll, Stretches(roll, locked), locked)
    {
    }

    /// <summary>With its pieces in this order of widths, for good.</summary>
    public KnifeSetting(ReadRoll roll, decimal[] arrangement)
        : this(roll, arrangement.Select(width => (width, 1)), locked: true)
    {
    }

    private KnifeSetting(ReadRoll roll, IEnumerable<(decimal Width, int Count)> stretches, bool locked)
    {
        Locked = locked;
        PieceCount = roll.PieceCount;
        kerf = Ticks(roll.Rules.Kerf);
        Origin = (Ticks(roll.Rules.EdgeTrim) / 2) - kerf;
        var pieces = new List<EqualPieces>();
        foreach (var (width, count) in stretches)
        {
            if (pieces.Count > 0 && pieces[^1].Width == width)
            {
                pieces[^1] = pieces[^1] with { Count = pieces[^1].Count + count };
            }
            else
            {
                pieces.Add(new EqualPieces(width, Pitch(width), count));
            }
        }

        Pieces = [.. pieces];
    }

    public bool Locked { get; }

    public int PieceCount { get; }

    public EqualPieces[] Pieces { get; set; }

    /// <summary>Where a knife would stand to the right of no pieces; each piece adds its <see cref="Pitch"/>.</summary>
    public long Origin { get; }

    /// <summary>A width or a position in millionths of the unit, which hold half of any edge trim exactly.</summary>
    public static long Ticks(decimal width) => (long)(width * TicksPerUnit);

    /// <summary>How far a piece of this width moves the next knife.</summary>
    public long Pitch(decimal width) => Ticks(width) + kerf;

    /// <summary>The knife to the right of each piece.</summary>
    public long[] Knives()
    {
        var knives = new long[PieceCount];
        var at = 0;
        var position = Origin;
        foreach (var equal in Pieces)
        {
            for (var i = 0; i < equal.Count; i++)
            {
                position += equal.Pitch;
                knives[at++] = position;
            }
        }

        return knives;
    }

    private static IEnumerable<(decimal Width, int Count)> Stretches(ReadRoll roll, bool locked)
    {
        var pieces = locked && !roll.HasLanes ? roll.Pieces : [.. roll.Pieces.OrderByDescending(piece => piece.Width)];
        return pieces.Select(piece => (piece.Width, piece.Count));
    }
}
