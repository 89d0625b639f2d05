namespace Slitwise.Reports.Content;

/// <summary>A piece of one roll of a run, or, where <paramref name="Roll"/> is null, that piece of all its rolls.</summary>
/// <param name="Run">The run.</param>
/// <param name="Parent">The intermediate that it is cut from; null for the stock roll.</param>
/// <param name="Piece">Its place in the run's pattern.</param>
/// <param name="Roll">The roll's number in the run, from the run's first.</param>
/// <param name="Count">The rolls that it stands for: 1, the last fraction of divisible stock, or the run's count.</param>
internal sealed record TracedPiece(RunLayout Run, PlacedPiece? Parent, PlacedPiece Piece, int? Roll, decimal Count)
{
    /// <summary>A rest this small is the solver's rounding, and stays with the roll before it.</summary>
    private const decimal Sliver = 0.000001m;

    public string Label => Set is null ? OnRoll(Piece.Label) : $"{OnRoll(Piece.Label)}S{Set}";

    public string? ParentLabel => Parent is null ? null : OnRoll(Parent.Label);

    /// <summary>
    /// For one roll of a length, its set: counted on each stock roll, or over the whole run where the stock is divisible.
    /// </summary>
    public int? Set { get; private init; }

    /// <summary>Whether it stands for rolls of a length. <see cref="Count"/> is then how many.</summary>
    public bool IsWound => Piece.Order?.RollLength is not null;

    /// <summary>The share of a stock roll's length that each one counted has.</summary>
    public decimal Share => Piece.Order?.RollLength / Run.Stock.Length ?? 1;

    public decimal? Weight => Piece.Weight * Count * Share;

    public decimal? Length => (Piece.Order?.RollLength ?? Piece.Length) * Count;

    /// <summary>How many coils or rolls a run makes at one place of its pattern, leaving aside their parts.</summary>
    public static decimal CopiesOf(RunLayout run, PlacedPiece piece) => piece.Order?.RollLength is null ? RollsOf(run) : run.Sets!.Value;

    /// <summary>What a run makes at some places of its pattern, one by one or each place as one. Rolls of a length come last.</summary>
    public static IEnumerable<TracedPiece> All(RunLayout run, IReadOnlyList<(PlacedPiece? Parent, PlacedPiece Piece)> places, bool oneByOne)
    {
        var wound = places.ToLookup(place => place.Piece.Order?.RollLength is not null);
        var coils =
            from roll in wound[false].Any() ? Rolls(run, oneByOne) : []
            from place in wound[false]
            select new TracedPiece(run, place.Parent, place.Piece, roll.Roll, roll.Count);
        var rolls =
            from set in wound[true].Any() ? Sets(run, oneByOne) : []
            from place in wound[true]
            select new TracedPiece(run, place.Parent, place.Piece, set.Roll, set.Count) { Set = set.Set };
        return coils.Concat(rolls);
    }

    /// <summary>The rolls that a run starts on.</summary>
    public static decimal RollsOf(RunLayout run) => Math.Max(1, Math.Ceiling(run.Run.Count - Sliver));

    /// <summary>A run's rolls one by one, or all as one.</summary>
    public static IEnumerable<(int? Roll, decimal Count)> Rolls(RunLayout run, bool oneByOne)
    {
        if (!oneByOne)
        {
            return [(null, run.Run.Count)];
        }

        var rolls = (int)RollsOf(run);
        return Enumerable.Range(1, rolls)
            .Select(roll => ((int?)(run.Run.FirstRoll - 1 + roll), roll < rolls ? 1 : run.Run.Count - (rolls - 1)));
    }

    /// <summary>The pieces of every phase, each intermediate before what is cut from it.</summary>
    public static IEnumerable<(PlacedPiece? Parent, PlacedPiece Piece)> Within(RollLayout roll, PlacedPiece? parent = null) =>
        roll.Pieces.SelectMany(piece => (piece.Inside is null ? [] : Within(piece.Inside, piece)).Prepend((parent, piece)));

    private static IEnumerable<(int? Roll, int? Set, decimal Count)> Sets(RunLayout run, bool oneByOne)
    {
        if (!oneByOne)
        {
            return [(null, null, run.Sets!.Value)];
        }

        // A set of divisible stock may run from one roll into the next, so it belongs to none.
        var isDivisible = run.Stock.Divisible;
        var sets = (int)(isDivisible ? run.Sets! : run.Sets! / run.Run.Count);
        return
            from roll in Rolls(run, oneByOne: !isDivisible)
            from set in Enumerable.Range(1, sets)
            select (roll.Roll, (int?)set, 1m);
    }

    private string OnRoll(string label) => Roll is null ? label : $"{label}/{Roll}";
}
