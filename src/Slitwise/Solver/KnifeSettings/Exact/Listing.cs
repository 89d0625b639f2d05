using Slitwise.Solver.Instance;

namespace Slitwise.Solver.KnifeSettings.Exact;

/// <summary>One way to slit one roll: a source's, or an intermediate from any source with the same first cut as this one.</summary>
internal readonly record struct Way(Source Source, Slit Slit)
{
    public bool IsStock => Slit.Stage.Group < 0;
}

/// <summary>Lists every way to slit every roll of a small problem, cut by cut, with blanks for the intermediates on it.</summary>
/// <remarks>
/// <para>
/// Take any plan and narrow its intermediates as far as they go while widths that are equal on a cut stay equal. That adds
/// no setting and no cost, and leaves each width at a strip's, a locked piece's, or the tight width of some content. So
/// those widths are the only ones listed.
/// </para>
/// <para>
/// Narrowing can leave a roll that has to be full, being unpadded or limited in trim, short of full. Such a roll is listed
/// if widening its intermediates could fill it, which makes the listing a relaxation. A listing on a grid instead holds
/// only rolls that keep every rule, but may miss a best plan, whose widths can lie off any grid.
/// </para>
/// </remarks>
internal sealed class Listing
{
    private readonly Problem problem;
    private readonly Dictionary<CutStage, Source> sources = [];
    private readonly Dictionary<CutStage, List<Slit>> contents = [], rolls = [];
    private readonly Dictionary<int, SortedSet<long>> widths = [];
    private readonly ILookup<int, long> freeWidths;
    private readonly long grid;
    private long room;

    private Listing(Problem problem, ILookup<int, long> freeWidths, int most, bool onGrid)
    {
        (this.problem, this.freeWidths, room) = (problem, freeWidths, most);
        foreach (var source in problem.Sources.Where(problem.HasRolls))
        {
            foreach (var stage in source.Root.Tree())
            {
                sources.TryAdd(stage, source);
                long[] measures = [source.Width, stage.Grid, stage.Kerf, stage.EdgeTrim, stage.MinWidth, stage.LimitsTrim ? stage.MaxTrim : 0];
                grid = onGrid ? measures.Aggregate(grid, Ticks.Gcd) : 0;
            }
        }
    }

    public List<Way> Ways { get; } = [];

    /// <summary>Whether some of the ways only keep the rules once their intermediates are widened.</summary>
    public bool Relaxed { get; private set; }

    private bool WholePatterns => NeedsWholePatterns(problem);

    /// <summary>A least run binds whole patterns, so those are listed instead, without blanks.</summary>
    public static bool NeedsWholePatterns(Problem problem) => problem.MinRun > 1 || (problem.MinRun > 0 && Array.Exists(problem.Sources, source => source.Divisible));

    /// <summary>Null if that takes more than so many rolls.</summary>
    /// <param name="problem">What to list.</param>
    /// <param name="freeWidths">By cut: the widths in the problem's locked settings.</param>
    /// <param name="most">The most rolls to look at.</param>
    /// <param name="onGrid">Whether to list every width on the grid of the problem's measures.</param>
    public static Listing? Of(Problem problem, ILookup<int, long> freeWidths, int most, bool onGrid = false)
    {
        var listing = new Listing(problem, freeWidths, most, onGrid);
        foreach (var source in problem.Sources.Where(problem.HasRolls))
        {
            foreach (var content in listing.Contents(source.Root))
            {
                if (listing.Fits(content, source.Width, source.RemnantOf(source.Width - content.Need, content.Pieces)))
                {
                    listing.Ways.Add(new Way(source, new Slit(source.Root, content.Takes, content.Inner, source.Width)));
                }
            }

            if (listing.room < 0 || listing.Ways.Count > most)
            {
                return null;
            }
        }

        if (!listing.WholePatterns)
        {
            listing.Ways.AddRange(listing.rolls.SelectMany(pair => pair.Value.Select(slit => new Way(listing.sources[pair.Key], slit))));
        }

        return listing;
    }

    private bool Fits(Slit content, long width, long remnant = 0)
    {
        var stage = content.Stage;
        var excess = Math.Max(width - content.Content - remnant - stage.MaxTrim, stage.Pad ? 0 : width - content.Need);
        var stretch = grid > 0 || excess <= 0 ? 0 : content.Inner.Sum(inner => inner.Stage.Stretches ? inner.Stage.MaxWidth - inner.Width : 0);
        var fits = content.Need <= width && width >= stage.MinWidth && width <= stage.MaxWidth && excess <= stretch && content.Need - content.Content <= stage.MaxTrim;
        Relaxed |= fits && excess > 0;
        return fits;
    }

    /// <summary>The widths that it can pay to pad an intermediate of this cut to.</summary>
    private SortedSet<long> Widths(int cut)
    {
        if (!widths.TryGetValue(cut, out var found))
        {
            var stages = sources.Keys.Where(stage => stage.Cut == cut).ToList();
            found = problem.SetupCosts[cut] == 0 && !stages.Exists(stage => stage.LimitsDistinct) ? [] :
            [
                .. freeWidths[cut],
                .. stages.SelectMany(stage => Strips(stage).Select(strip => strip.Width)),
                .. stages.SelectMany(stage => stage.Children).SelectMany(Contents).Select(content => content.Width),
            ];
            widths[cut] = found;
        }

        return found;
    }

    private IEnumerable<Strip> Strips(CutStage stage) => stage.Strips.Where(strip => MostStrips(stage, strip) > 0);

    private int MostStrips(CutStage stage, Strip strip)
    {
        var (source, demand) = (sources[stage], problem.Demands[strip.Demand]);
        return demand.Most <= Demand.Noise || (demand.Grade ?? source.Grade) != source.Grade ? 0
            : (int)Math.Min(int.MaxValue, (demand.Most + Demand.Noise) / (strip.Yield * problem.LeastRun(source)));
    }

    /// <summary>The intermediates of a stage, at each width that is worth a look.</summary>
    private List<Slit> Rolls(CutStage stage, CutStage parent)
    {
        var found = rolls[stage] = [];
        var shared = stage.Stretches ? Widths(parent.Cut) : [];
        foreach (var content in Contents(stage).TakeWhile(_ => room >= 0))
        {
            var wider = content.Width >= stage.MaxWidth || !stage.Stretches ? []
                : grid > 0 ? Enumerable.Range(1, (int)Math.Min(room + 1, (stage.MaxWidth - content.Width) / grid)).Select(step => content.Width + (step * grid))
                : shared.GetViewBetween(content.Width + 1, stage.MaxWidth);
            foreach (var width in wider.Prepend(content.Width).TakeWhile(width => Fits(content, width) && --room >= 0))
            {
                found.Add(new Slit(stage, content.Takes, content.Inner, width));
            }
        }

        return found;
    }

    /// <summary>Every set of pieces that fits the stage's widest roll, as a tight roll.</summary>
    private List<Slit> Contents(CutStage stage)
    {
        if (contents.TryGetValue(stage, out var found))
        {
            return found;
        }

        var pieces = Strips(stage).Select(strip => new Piece(strip.Width, MostStrips(stage, strip), strip, null)).ToList();
        foreach (var child in stage.Children)
        {
            var inner = WholePatterns ? Rolls(child, stage) : Rolls(child, stage).Select(roll => roll.Width).Distinct().Select(width => Assembler.Blank(child, width));
            pieces.AddRange(inner.Select(slit => new Piece(slit.Width, int.MaxValue, null, slit)));
        }

        pieces.Sort((a, b) => a.Width.CompareTo(b.Width));
        contents[stage] = found = [];
        Extend(new Slit(stage, [], []), 0, 0, -1);
        return found;

        void Extend(Slit slit, int from, int distinct, long lastWidth)
        {
            for (var p = from; p < pieces.Count && room >= 0 && slit.Need + stage.Kerf + pieces[p].Width <= stage.MaxWidth; p++)
            {
                var (piece, widthCount) = (pieces[p], distinct + (pieces[p].Width == lastWidth ? 0 : 1));
                for (var count = 1; count <= piece.Most && widthCount <= stage.MaxDistinct; count++)
                {
                    var more = piece.Strip is { } strip
                        ? new Slit(stage, [.. slit.Takes, new Take(strip, count)], slit.Inner)
                        : new Slit(stage, slit.Takes, [.. slit.Inner, .. Enumerable.Repeat(piece.Inner!, count)]);
                    if (more.Need > stage.MaxWidth || more.Pieces > stage.MaxPieces || more.Inner.Length > stage.MaxIntermediates || --room < 0)
                    {
                        break;
                    }

                    found.Add(more);
                    Extend(more, p + 1, widthCount, piece.Width);
                }
            }
        }
    }

    private readonly record struct Piece(long Width, int Most, Strip? Strip, Slit? Inner);
}
