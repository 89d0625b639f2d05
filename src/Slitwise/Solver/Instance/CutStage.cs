namespace Slitwise.Solver.Instance;

/// <summary>
/// A cut as it applies to one kind of stock: its limits in ticks, and all that it can make. The first cut is the
/// root of a tree whose other stages are groups.
/// </summary>
/// <remarks>A piece's <i>span</i> is its width plus one kerf; the spans on a roll add up to at most its <see cref="Room"/>.</remarks>
internal sealed class CutStage
{
    private ILookup<int, Strip>? byDemand;

    /// <summary>The index under which its knife settings are counted; see <see cref="Problem.SetupCosts"/>.</summary>
    public required int Cut { get; init; }

    /// <summary>The index of its group in the job, or -1 for the first cut.</summary>
    public required int Group { get; init; }

    public required long Kerf { get; init; }

    /// <summary>On a roll with defects: all that its lanes leave out.</summary>
    public required long EdgeTrim { get; init; }

    public required long MinWidth { get; init; }

    /// <summary>The widest roll that can reach this stage.</summary>
    public required long MaxWidth { get; init; }

    /// <summary>For the widest roll; see <see cref="TrimAllowed"/>.</summary>
    public required long MaxTrim { get; init; }

    /// <summary>For an intermediate: the most trim as a share of its width.</summary>
    public decimal? MaxTrimShare { get; init; }

    /// <summary>On a roll with defects, narrowest first: the stretches that its pieces must lie in.</summary>
    public LaneRoom[] Lanes { get; init; } = [];

    /// <summary>For an intermediate: whether its pieces are all parted alike, at a cost or at the risk of coils too light.</summary>
    public bool PartsTogether { get; init; }

    /// <summary>Then, what each parting of the whole intermediate costs. The knapsack's tables leave this out.</summary>
    public double CostPerParting { get; init; }

    /// <summary>The lengths that an intermediate of a width must be parted into; null where that is always 1.</summary>
    public Func<long, double>? PartsAt { get; init; }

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

    /// <summary>Whether its width decides how often it is parted, and that matters.</summary>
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

    public bool LimitsTrim => MaxTrim < MaxWidth - (NarrowestSpan - Kerf) || MaxTrimShare is not null;

    public bool HasLanes => Lanes.Length > 0;

    /// <summary>Whether some order has several of its strips.</summary>
    public bool HasOtherWidths { get; private set; }

    public bool LimitsDistinct => MaxDistinct < Math.Min(MaxPieces, PiecesThatFit);

    public long Room(long width) => width - EdgeTrim + Kerf;

    /// <summary>
    /// Whether a roll with these totals keeps this stage's limits. This is the solver's one statement of what fits, but for
    /// lanes and for parting together, which <see cref="Slit.Holds"/> adds from the pieces themselves.
    /// </summary>
    /// <param name="width">Of the roll.</param>
    /// <param name="content">The sum of its pieces' widths.</param>
    /// <param name="pieces">Strips and intermediates.</param>
    /// <param name="intermediates">Those alone.</param>
    /// <param name="distinctWidths">Among the pieces.</param>
    /// <param name="remnant">The width that goes back to stock.</param>
    public bool Holds(long width, long content, int pieces, int intermediates, int distinctWidths, long remnant = 0)
    {
        var left = RoomLeft(width, content, pieces);
        var hasAllowedPieces = pieces > 0 && pieces <= MaxPieces && intermediates <= MaxIntermediates && distinctWidths <= MaxDistinct;
        var hasAllowedWidth = (Pad ? left >= 0 : left == 0) && width >= MinWidth && width <= MaxWidth;
        return hasAllowedPieces && hasAllowedWidth && width - content - remnant <= TrimAllowed(width);
    }

    /// <summary>What so many pieces of this width in all leave of a roll; below 0 if they do not fit.</summary>
    public long RoomLeft(long width, long content, int pieces) => Room(width) - content - (pieces * Kerf);

    /// <summary>The most by which a roll of this width may exceed the widths of its pieces.</summary>
    public long TrimAllowed(long width) => MaxTrimShare is { } share ? Math.Min(MaxTrim, (long)(share * width)) : MaxTrim;

    /// <summary>The widest roll whose trim is allowed, for pieces of this width in all.</summary>
    public long WidestFor(long content) =>
        MaxTrimShare is { } share ? (long)Math.Min(content + MaxTrim, content / (1 - share)) : content + MaxTrim;

    /// <summary>A demand's widest strip.</summary>
    public Strip? StripOf(int demand) => StripsOf(demand).FirstOrDefault();

    public Strip? StripOf(int demand, long width) => StripsOf(demand).FirstOrDefault(strip => strip.Width == width);

    public IEnumerable<Strip> StripsOf(int demand) =>
        LazyInitializer.EnsureInitialized(ref byDemand, () => Strips.ToLookup(strip => strip.Demand))[demand];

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
        HasOtherWidths = Strips.DistinctBy(strip => strip.Demand).Count() < Strips.Length;
        PaddingCosts = WidthCost is not null || CostsInSteps || Children.Any(child => child.PaddingCosts);
        IsDownwardClosed = !LimitsTrim && (Pad || MinWidth <= NarrowestSpan + EdgeTrim - Kerf)
            && !(LimitsDistinct && Children.Length > 0) && Children.All(child => child.IsDownwardClosed);
        return this;
    }
}
