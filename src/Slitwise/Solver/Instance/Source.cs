namespace Slitwise.Solver.Instance;

/// <summary>One stock on one slitter.</summary>
internal sealed class Source
{
    public required int Index { get; init; }

    /// <summary>The index of its stock in the job and in <see cref="Problem.Available"/>.</summary>
    public required int Stock { get; init; }

    public required string? Slitter { get; init; }

    /// <summary>Equal for stock of equal grade.</summary>
    public required int Grade { get; init; }

    public required long Width { get; init; }

    public required bool Divisible { get; init; }

    /// <summary>The cost of a roll that ends all as trim.</summary>
    public required double Cost { get; init; }

    /// <summary>No pattern on this source costs less.</summary>
    public required double LeastCost { get; init; }

    /// <summary>The first cut, shared with sources that differ only in width, cost and number.</summary>
    public required CutStage Root { get; init; }

    /// <summary>For each demand that it can serve, in rising order, the strip of least yield.</summary>
    public required Strip[] Serves { get; init; }

    public required long LeastRemnant { get; init; }

    public required double RemnantCreditPerTick { get; init; }

    public long Room => Root.Room(Width);

    public bool KeepsRemnants => LeastRemnant < Ticks.Unlimited;

    /// <summary>The remnant of a roll with so many pieces and so much room left, or 0.</summary>
    public long RemnantOf(long roomLeft, int pieces) =>
        pieces > 0 && pieces < Root.MaxPieces && roomLeft - Root.Kerf >= LeastRemnant ? roomLeft - Root.Kerf : 0;

    /// <summary>The yield of one strip of a demand (the least, if it can be cut in two places), or 0.</summary>
    public double YieldOf(int demand)
    {
        for (int low = 0, high = Serves.Length - 1; low <= high;)
        {
            var middle = (low + high) / 2;
            if (Serves[middle].Demand == demand)
            {
                return Serves[middle].Yield;
            }

            (low, high) = Serves[middle].Demand < demand ? (middle + 1, high) : (low, middle - 1);
        }

        return 0;
    }
}
