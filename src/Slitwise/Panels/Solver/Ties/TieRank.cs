namespace Slitwise.Panels.Solver;

/// <summary>Orders runs of one cost: fewer patterns, then fewer cuts, then the larger offcut. Less is better.</summary>
internal readonly record struct TieRank(int Patterns, long Cuts, double Offcut)
{
    private const int EdgeCuts = 4;

    /// <summary>The runs must have distinct patterns.</summary>
    public static TieRank Of(Saw saw, IEnumerable<Lot<SheetPattern>> runs)
    {
        var rank = default(TieRank);
        foreach (var (pattern, count) in runs)
        {
            var cuts = count * CutsOf(saw, pattern);
            rank = new TieRank(rank.Patterns + 1, rank.Cuts + cuts, Math.Max(rank.Offcut, OffcutOf(saw, pattern)));
        }

        return rank;
    }

    /// <summary>The area of a pattern's largest offcut, in square ticks.</summary>
    public static double OffcutOf(Saw saw, SheetPattern pattern)
    {
        var kerf = Ticks.Of(saw.Kerf);
        var layout = pattern.Layout;
        var largest = Area(layout.Length, layout.Height - pattern.UsedHeight);
        foreach (var (strip, _) in pattern.Strips)
        {
            var room = strip.Height - strip.Rule.EdgeTrim;
            largest = Math.Max(largest, Area(layout.Length - strip.UsedLength, room));
            foreach (var (block, _) in strip.Blocks)
            {
                largest = Math.Max(largest, Area(block.Length, room - block.Height));
                foreach (var (shape, _) in block.Parts)
                {
                    largest = Math.Max(largest, Area(block.Length - shape.Length, shape.Height));
                }
            }
        }

        return largest;

        double Area(long length, long height) => (double)Math.Max(0, length - kerf) * Math.Max(0, height - kerf);
    }

    public bool IsBetterThan(TieRank other) => (Patterns, Cuts, -Offcut).CompareTo((other.Patterns, other.Cuts, -other.Offcut)) < 0;

    /// <summary>A cut follows each strip, block and part that does not end flush, and trims each part shorter than its block.</summary>
    private static long CutsOf(Saw saw, SheetPattern pattern)
    {
        long cuts = (saw.EdgeTrim > 0 ? EdgeCuts : 0) - (pattern.UsedHeight == pattern.Layout.Height ? 1 : 0);
        foreach (var (strip, strips) in pattern.Strips)
        {
            long inStrip = strip.UsedLength == pattern.Layout.Length ? 0 : 1;
            foreach (var (block, blocks) in strip.Blocks)
            {
                var inBlock = block.Height == strip.Height - strip.Rule.EdgeTrim ? 0 : 1;
                foreach (var (shape, count) in block.Parts)
                {
                    inBlock += shape.Length < block.Length ? 2 * count : count;
                }

                inStrip += (long)blocks * inBlock;
            }

            cuts += strips * inStrip;
        }

        return cuts;
    }
}
