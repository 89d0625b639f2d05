namespace Slitwise.Daily;

/// <summary>A run's stock roll or one piece of its pattern, with what the floor has reported of it, roll by roll.</summary>
internal sealed class PatternNode
{
    /// <summary>A rest this small is the solver's rounding, and stays with the roll before it, as on the labels.</summary>
    private const decimal Sliver = 0.000001m;

    private const int MostRolls = 1_000_000_000;

    public PatternNode(RunLayout run, PlacedPiece? piece = null, PatternNode? parent = null)
    {
        Run = run;
        Piece = piece;
        Parent = parent;
        Children = [.. (piece is null ? run.Roll : piece.Inside)?.Pieces.Select(child => new PatternNode(run, child, this)) ?? []];
    }

    public RunLayout Run { get; }

    /// <summary>Null for the stock roll.</summary>
    public PlacedPiece? Piece { get; }

    public PatternNode? Parent { get; }

    public IReadOnlyList<PatternNode> Children { get; }

    /// <summary>The rolls of the run on which this has been slit.</summary>
    public SortedSet<int> CutRolls { get; } = [];

    /// <summary>What was weighed. Part 0 is the whole piece.</summary>
    public SortedDictionary<(int Roll, int Part), decimal> Weights { get; } = [];

    public string Label => Piece?.Label ?? Run.Label;

    public int FirstRoll => Run.Run.FirstRoll;

    public int LastRoll => FirstRoll - 1 + (int)Math.Clamp(Math.Ceiling(Run.Run.Count - Sliver), 1, MostRolls);

    public int Parts => Piece?.Parts ?? 1;

    public IEnumerable<PatternNode> AndBelow() => Children.SelectMany(child => child.AndBelow()).Prepend(this);

    /// <summary>How much of a stock roll this roll is: 1, but for the last of a run on divisible stock.</summary>
    public decimal Share(int roll) => roll < LastRoll ? 1 : Run.Run.Count - (LastRoll - FirstRoll);

    public decimal? PlannedWeight(int roll) => (Piece is null ? Run.Stock.Weight : Piece.Weight) * Share(roll);

    /// <summary>What it weighs, with the expected weight for whatever was not weighed; null if nothing was.</summary>
    public decimal? ActualWeight(int roll, decimal expected)
    {
        if (Weights.TryGetValue((roll, 0), out var whole))
        {
            return whole;
        }

        var parts = Weights.Count == 0 || Parts == 1 ? [] : Weights.Where(entry => entry.Key.Roll == roll).ToList();
        return parts.Count == 0 ? null : parts.Sum(part => part.Value) + (expected * (Parts - parts.Count) / Parts);
    }

    /// <summary>Ascending roll numbers as stretches of neighbours.</summary>
    public static List<(int First, int Last)> Ranges(IEnumerable<int> rolls)
    {
        var ranges = new List<(int First, int Last)>();
        foreach (var roll in rolls)
        {
            if (ranges.Count > 0 && ranges[^1].Last + 1 == roll)
            {
                ranges[^1] = (ranges[^1].First, roll);
            }
            else
            {
                ranges.Add((roll, roll));
            }
        }

        return ranges;
    }
}
