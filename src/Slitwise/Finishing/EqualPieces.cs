namespace Slitwise.Finishing;

/// <summary>Pieces of one width, side by side. The pitch is that width and a kerf, in <see cref="KnifeSetting.Ticks"/>.</summary>
internal sealed record EqualPieces(decimal Width, long Pitch, int Count);
