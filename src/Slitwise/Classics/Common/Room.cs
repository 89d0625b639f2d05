namespace Slitwise.Classics.Common;

/// <summary>The capacity of a knapsack. Each piece takes its width and one kerf: its span.</summary>
/// <param name="Span">The most that the spans may add up to.</param>
/// <param name="Kerf">What each piece takes besides its width.</param>
/// <param name="Pieces">The most pieces.</param>
/// <param name="Intermediates">The most pieces that are intermediates.</param>
/// <param name="LeastSpan">The least that the spans may add up to.</param>
internal readonly record struct Room(int Span, int Kerf, int Pieces, int Intermediates, int LeastSpan = 0)
{
    public int SpanOf(Part part) => part.Width + Kerf;

    public bool Holds(Part part) => SpanOf(part) <= Span && Pieces > 0 && (part.IsStrip || Intermediates > 0);

    public Room Less(Part part) => new(
        Span - SpanOf(part), Kerf, Pieces - 1, Intermediates - (part.IsStrip ? 0 : 1), LeastSpan - SpanOf(part));
}
