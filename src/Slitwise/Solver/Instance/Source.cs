namespace Slitwise.Solver.Instance;

/// <summary>One stock on one slitter, as one <see cref="RollKind"/>.</summary>
internal sealed class Source
{
    public required int Index { get; init; }

    /// <summary>The index of its stock in the job and in <see cref="Problem.Available"/>.</summary>
    public required int Stock { get; init; }

    public required string? Slitter { get; init; }

    /// <summary>Equal for stock of equal grade.</summary>
    public required int Grade { get; init; }

    public required long Width { get; init; }

    /// <summary>Whether a run may have any fraction of a roll. Sets are whole, so it is false for those.</summary>
    public required bool Divisible { get; init; }

    /// <summary>Where its "rolls" are sets wound from divisible stock: their length.</summary>
    public required decimal? SetLength { get; init; }

    /// <summary>The stock rolls that one of its rolls uses: 1, but for sets and for fixed runs.</summary>
    public required double Share { get; init; }

    /// <summary>The fewest rolls in a run.</summary>
    public required double LeastRun { get; init; }

    /// <summary>The fewest rolls that can be added to a run.</summary>
    public double LeastStep => Divisible ? 0 : 1;

    /// <summary>The cost of a roll that ends all as trim.</summary>
    public required double Cost { get; init; }

    /// <summary>The part of that which is for parting the whole roll.</summary>
    public required double PartingCost { get; init; }

    /// <summary>No pattern on this source costs less.</summary>
    public required double LeastCost { get; init; }

    /// <summary>No pattern on this source costs less for each tick of its strips.</summary>
    public required double LeastCostPerTick { get; init; }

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

    /// <summary>
    /// How far some pieces are from fitting the roll's width, for searches that pass through rolls that do not: the width by which
    /// they overflow it, or else the least change that leaves an allowed trim or a remnant. 0 if they fit.
    /// </summary>
    /// <param name="content">The sum of their widths.</param>
    /// <param name="pieces">Their number.</param>
    /// <param name="stretch">How much wider they could be padded.</param>
    public long Misfit(long content, int pieces, long stretch = 0)
    {
        var left = Root.RoomLeft(Width, content, pieces);
        var excessTrim = Width - content - stretch - Root.MaxTrim;
        if (left < 0 || excessTrim <= 0 || pieces == 0)
        {
            return Math.Max(0, -left);
        }

        var shortOfRemnant = pieces < Root.MaxPieces ? Math.Max(0, LeastRemnant + Root.Kerf - left) : Ticks.Unlimited;
        return Math.Min(excessTrim, shortOfRemnant);
    }

    /// <summary>
    /// What a roll costs with pieces that cost so much and with this remnant. This is the solver's one statement of that.
    /// </summary>
    public double CostOf(double pieces, long remnant) => Cost - (remnant * RemnantCreditPerTick) + pieces;

    /// <summary>The yield of one strip of a demand (the least, if they differ), or 0.</summary>
    public double YieldOf(int demand)
    {
        for (int low = 0, high = Serves.Length - 1; low <= high;)
        {
            var middle = (low + high) / 2;
            if (Serves[middle].Demand == demand)
            {
                return Serves[middle].Yield;
            }

            if (Serves[middle].Demand < demand)
            {
                low = middle + 1;
            }
            else
            {
                high = middle - 1;
            }
        }

        return 0;
    }
}
