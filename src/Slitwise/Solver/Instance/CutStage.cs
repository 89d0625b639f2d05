namespace Slitwise.Solver.Instance;

/// <summary>
/// A cut as it applies to one kind of stock: its limits in ticks, and all that it can make. The first cut is the
/// root of a tree whose other stages are groups.
/// </summary>
/// <remarks>A piece's <i>span</i> is its width plus one kerf; the spans on a roll add up to at most its <see cref="Room"/>.</remarks>
internal sealed class CutStage
{
    private Dictionary<int, Strip>? byDemand;

    /// <summary>The index under which its knife settings are counted; see <see cref="Problem.SetupCosts"/>.</summary>
    public required int Cut { get; init; }

    /// <summary>The index of its group in the job, or -1 for the first cut.</summary>
    public required int Group { get; init; }

    public required long Kerf { get; init; }

    public required long EdgeTrim { get; init; }

    public required long MinWidth { get; init; }

    /// <summary>The widest roll that can reach this stage.</summary>
    public required long MaxWidth { get; init; }

    public required long MaxTrim { get; init; }

    public required int MaxPieces { get; init; }

    public required int MaxIntermediates { get; init; }

    public required int MaxDistinct { get; init; }

    public required bool Pad { get; init; }

    /// <summary>Widest first.</summary>
    public required Strip[] Strips { get; init; }

    public required CutStage[] Children { get; init; }

    /// <summary>What an intermediate costs whatever its width.</summary>
    public double Cost { get; init; }

    /// <summary>What it costs besides, never falling with the width; null where that is nothing.</summary>
    public Func<long, double>? WidthCost { get; init; }

    /// <summary>Whether that cost includes parting.</summary>
    public bool CostsInSteps { get; init; }

    /// <summary>Whether two of its intermediates on one roll can always be merged into one at no loss.</summary>
    public bool Mergeable { get; set; }

    public long NarrowestSpan { get; private set; }

    /// <summary>The most pieces that a roll can hold by width alone.</summary>
    public int PiecesThatFit { get; private set; }

    /// <summary>Whether an intermediate can be widened without changing what is made from it.</summary>
    public bool Stretches => Pad || ChildStretches;

    public bool ChildStretches { get; private set; }

    /// <summary>Whether every pattern from here down still holds, once tightened, when a strip is taken out.</summary>
    public bool IsDownwardClosed { get; private set; }

    /// <summary>Whether any stage from here down has a <see cref="WidthCost"/>.</summary>
    public bool PaddingCosts { get; private set; }

    /// <summary>The greatest common divisor of every span and of every sum that a width is made of, from here down.</summary>
    public long Grid { get; private set; }

    public long Narrowest => Math.Max(MinWidth, NarrowestSpan + EdgeTrim - Kerf);

    public bool LimitsTrim => MaxTrim < MaxWidth - (NarrowestSpan - Kerf);

    public bool LimitsDistinct => MaxDistinct < Math.Min(MaxPieces, PiecesThatFit);

    public long Room(long width) => width - EdgeTrim + Kerf;

    public Strip? StripOf(int demand) => LazyInitializer.EnsureInitialized(ref byDemand, () => Strips.ToDictionary(strip => strip.Demand)).GetValueOrDefault(demand);

    public double CostAt(long width) => Cost + (WidthCost?.Invoke(width) ?? 0);

    /// <summary>This stage and all below it, parents first.</summary>
    public IEnumerable<CutStage> Tree() => Children.SelectMany(child => child.Tree()).Prepend(this);

    /// <summary>Works out the derived properties, once the children's are known.</summary>
    public CutStage Seal()
    {
        NarrowestSpan = Ticks.Unlimited;
        foreach (var strip in Strips)
        {
            NarrowestSpan = Math.Min(NarrowestSpan, strip.Width + Kerf);
            Grid = Ticks.Gcd(Grid, strip.Width + Kerf);
        }

        foreach (var child in Children)
        {
            NarrowestSpan = Math.Min(NarrowestSpan, child.Narrowest + Kerf);
            Grid = Ticks.Gcd(Ticks.Gcd(Grid, child.Grid), child.EdgeTrim - child.Kerf + Kerf);
            Grid = child.MinWidth > 0 ? Ticks.Gcd(Grid, child.MinWidth + Kerf) : Grid;
        }

        PiecesThatFit = (int)Math.Clamp(Room(MaxWidth) / NarrowestSpan, 0, int.MaxValue / 2);
        ChildStretches = Children.Any(child => child.Stretches);
        PaddingCosts = WidthCost is not null || Children.Any(child => child.PaddingCosts);
        IsDownwardClosed = !LimitsTrim && (Pad || MinWidth <= NarrowestSpan + EdgeTrim - Kerf)
            && !(LimitsDistinct && Children.Length > 0) && Children.All(child => child.IsDownwardClosed);
        return this;
    }
}
