namespace Slitwise;

/// <summary>A stretch of a roll's width that is clear of defects and edge trim.</summary>
/// <param name="Number">From 1 at the left; see <see cref="Piece.Lane"/>.</param>
/// <param name="From">Where it starts, from the roll's left edge.</param>
/// <param name="Width">Its width, which may be 0.</param>
public sealed record Lane(int Number, decimal From, decimal Width)
{
    /// <summary>
    /// The lanes of a stock roll, from left to right: what lies before, between and after its defects once half the edge trim is
    /// taken off each side. There is one more lane than there are defects.
    /// </summary>
    public static IReadOnlyList<Lane> Of(Stock stock, decimal edgeTrim)
    {
        ArgumentNullException.ThrowIfNull(stock);
        var left = edgeTrim / 2;
        var right = stock.Width - edgeTrim / 2;
        var lanes = new List<Lane>();
        var from = left;
        foreach (var defect in stock.Defects.OrderBy(defect => defect.From))
        {
            AddUpTo(Math.Min(defect.From, right));
            from = Math.Max(defect.To, left);
        }

        AddUpTo(right);
        return lanes;

        void AddUpTo(decimal end) => lanes.Add(new Lane(lanes.Count + 1, from, Math.Max(0, end - from)));
    }
}
