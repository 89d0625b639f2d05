using Slitwise.Solver.Instance;
using Slitwise.Solver.KnifeSettings.Plans;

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
/// if widening its intermediates could fill it, which makes the list a relaxation. A list on a grid instead holds
/// only rolls that keep every rule, but may miss a best plan, whose widths can lie off any grid.
/// </para>
/// </remarks>
internal sealed class SettingEnumeration
{
    private readonly Problem problem;
    private readonly bool wholePatterns;
    private readonly ILookup<int, long> freeWidths;
    private readonly Dictionary<CutStage, Source> sources = [];
    private readonly Dictionary<CutStage, List<Slit>> contents = [];
    private readonly Dictionary<CutStage, List<Slit>> intermediates = [];
    private readonly Dictionary<int, SortedSet<long>> sharedWidths = [];

    /// <summary>The listed rolls that only keep the rules once intermediates in them are widened.</summary>
    private readonly HashSet<Slit> relaxed = [];

    /// <summary>0 unless every width on a grid is listed.</summary>
    private readonly long grid;
    private long rollsLeft;

    private SettingEnumeration(Problem problem, int most, bool onGrid)
    {
        this.problem = problem;
        wholePatterns = NeedsWholePatterns(problem);
        freeWidths = LockedWidths.Of(problem.Job);
        rollsLeft = most;
        foreach (var source in problem.Sources.Where(problem.HasRolls))
        {
            foreach (var stage in source.Root.Tree())
            {
                sources.TryAdd(stage, source);
                var trim = stage.LimitsTrim && stage.MaxTrimShare is null ? stage.MaxTrim : 0;
                long[] measures = [source.Width, stage.Grid, stage.Kerf, stage.EdgeTrim, stage.MinWidth, trim];
                grid = onGrid ? measures.Aggregate(grid, Ticks.Gcd) : 0;
            }
        }
    }

    public List<Way> Ways { get; } = [];

    public bool IsRelaxed => relaxed.Count > 0;

    /// <summary>Null if that takes more than so many rolls.</summary>
    /// <param name="problem">What to list.</param>
    /// <param name="most">The most rolls to look at.</param>
    /// <param name="onGrid">Whether to list every width on the grid of the problem's measures.</param>
    public static SettingEnumeration? Of(Problem problem, int most, bool onGrid = false)
    {
        var list = new SettingEnumeration(problem, most, onGrid);
        foreach (var source in problem.Sources.Where(problem.HasRolls))
        {
            foreach (var content in list.ContentsOf(source.Root))
            {
                var remnant = source.RemnantOf(source.Width - content.Need, content.Pieces);
                if (list.AtWidth(content, source.Width, remnant) is { } roll)
                {
                    list.Ways.Add(new Way(source, roll));
                }
            }

            if (list.rollsLeft < 0 || list.Ways.Count > most)
            {
                return null;
            }
        }

        foreach (var (stage, rolls) in list.wholePatterns ? [] : list.intermediates)
        {
            list.Ways.AddRange(rolls.Select(roll => new Way(list.sources[stage], roll)));
        }

        return list;
    }

    /// <summary>
    /// Rules on runs bind whole patterns, and only a whole pattern can be asked about lanes and parting. Those have no blanks.
    /// </summary>
    private static bool NeedsWholePatterns(Problem problem) =>
        Array.Exists(problem.Sources, source => problem.LeastRun(source) > source.LeastStep)
        || Array.Exists(problem.Passes ?? [], rule => rule is { LimitsRuns: true })
        || problem.Roots.SelectMany(root => root.Tree()).Any(stage => stage.HasLanes || stage.PartsTogether);

    /// <summary>The roll of this width with this content, unless no widening of its intermediates could make it hold.</summary>
    private Slit? AtWidth(Slit content, long width, long remnant = 0)
    {
        var stage = content.Stage;
        var beyondTrim = width - content.Content - remnant - stage.TrimAllowed(width);
        var unfilled = Math.Max(beyondTrim, stage.Pad ? 0 : width - content.Need);
        var stretch = grid > 0 ? 0 : content.Inner.Sum(inner => inner.Stage.Stretches ? inner.Stage.MaxWidth - inner.Width : 0);
        var widened = Math.Clamp(unfilled, 0, Math.Min(stretch, Math.Max(0, width - content.Need)));

        // Distinct widths were counted as the content was put together.
        if (!stage.Holds(width, content.Content + widened, content.Pieces, content.Inner.Length, 1, remnant))
        {
            // With a share for a limit, widening this roll too may mend what widening its intermediates cannot.
            if (stage.MaxTrimShare is null || unfilled > stretch || width < content.Need || width > stage.MaxWidth)
            {
                return null;
            }
        }

        var roll = new Slit(stage, content.Takes, content.Inner, width);
        if (unfilled > 0 || Array.Exists(content.Inner, relaxed.Contains))
        {
            relaxed.Add(roll);
            return roll;
        }

        var isUnsure = stage.HasLanes && !new LanePacking(roll).IsCertain;
        return !wholePatterns || roll.Holds(remnant) || isUnsure ? roll : null;
    }

    /// <summary>The widths that it can pay to pad an intermediate of this cut to.</summary>
    private SortedSet<long> SharedWidths(int cut)
    {
        if (!sharedWidths.TryGetValue(cut, out var found))
        {
            var stages = sources.Keys.Where(stage => stage.Cut == cut).ToList();
            found = [];
            if (problem.SetupCosts[cut] > 0 || stages.Exists(stage => stage.LimitsDistinct))
            {
                found.UnionWith(freeWidths[cut]);
                found.UnionWith(stages.SelectMany(StripsOf).Select(strip => strip.Width));
                found.UnionWith(stages.SelectMany(stage => stage.Children).SelectMany(ContentsOf).Select(content => content.Width));
            }

            sharedWidths[cut] = found;
        }

        return found;
    }

    private IEnumerable<Strip> StripsOf(CutStage stage) => stage.Strips.Where(strip => MostStrips(stage, strip) > 0);

    private int MostStrips(CutStage stage, Strip strip)
    {
        var source = sources[stage];
        var demand = problem.Demands[strip.Demand];
        if (demand.Most <= Demand.Noise || (demand.Grade ?? source.Grade) != source.Grade)
        {
            return 0;
        }

        var shortestRun = problem.Sources.Where(other => other.Root == source.Root).Min(problem.LeastRun);
        return (int)Math.Min(int.MaxValue, (demand.Most + Demand.Noise) / (strip.Yield * shortestRun));
    }

    /// <summary>The intermediates of a stage, at each width that is worth a look.</summary>
    private List<Slit> IntermediatesOf(CutStage stage, CutStage parent)
    {
        var found = intermediates[stage] = [];
        var shared = stage.Stretches ? SharedWidths(parent.Cut) : [];
        foreach (var content in ContentsOf(stage).TakeWhile(_ => rollsLeft >= 0))
        {
            foreach (var width in PaddedWidths(content, shared).Prepend(content.Width))
            {
                if (AtWidth(content, width) is not { } roll || --rollsLeft < 0)
                {
                    break;
                }

                found.Add(roll);
            }
        }

        return found;
    }

    private IEnumerable<long> PaddedWidths(Slit content, SortedSet<long> shared)
    {
        var stage = content.Stage;
        if (content.Width >= stage.MaxWidth || !stage.Stretches)
        {
            return [];
        }

        if (grid == 0)
        {
            return shared.GetViewBetween(content.Width + 1, stage.MaxWidth);
        }

        var steps = (int)Math.Min(rollsLeft + 1, (stage.MaxWidth - content.Width) / grid);
        return Enumerable.Range(1, steps).Select(step => content.Width + (step * grid));
    }

    /// <summary>Every set of pieces that fits the stage's widest roll, as a tight roll.</summary>
    private List<Slit> ContentsOf(CutStage stage)
    {
        if (contents.TryGetValue(stage, out var found))
        {
            return found;
        }

        var pieces = StripsOf(stage).Select(strip => new Piece(strip.Width, MostStrips(stage, strip), strip, null)).ToList();
        foreach (var child in stage.Children)
        {
            var rolls = IntermediatesOf(child, stage);
            var inner = wholePatterns ? rolls : rolls.Select(roll => roll.Width).Distinct().Select(width => Assembler.Blank(child, width));
            pieces.AddRange(inner.Select(slit => new Piece(slit.Width, int.MaxValue, null, slit)));
        }

        pieces.Sort((a, b) => a.Width.CompareTo(b.Width));
        contents[stage] = found = [];
        Extend(new Slit(stage, [], []), pieces, 0, 0, -1);
        return found;
    }

    /// <summary>Adds each way to go on from a content with pieces from an index on.</summary>
    private void Extend(Slit content, List<Piece> pieces, int from, int distinct, long lastWidth)
    {
        var stage = content.Stage;
        for (var p = from; p < pieces.Count && rollsLeft >= 0 && content.Need + stage.Kerf + pieces[p].Width <= stage.MaxWidth; p++)
        {
            var piece = pieces[p];
            var widths = distinct + (piece.Width == lastWidth ? 0 : 1);
            for (var count = 1; count <= piece.Most && widths <= stage.MaxDistinct; count++)
            {
                var more = piece.Strip is { } strip
                    ? new Slit(stage, [.. content.Takes, new Take(strip, count)], content.Inner)
                    : new Slit(stage, content.Takes, [.. content.Inner, .. Enumerable.Repeat(piece.Inner!, count)]);
                var isOverfull = more.Need > stage.MaxWidth || more.Pieces > stage.MaxPieces || more.Inner.Length > stage.MaxIntermediates;
                if (isOverfull || --rollsLeft < 0)
                {
                    break;
                }

                contents[stage].Add(more);
                Extend(more, pieces, p + 1, widths, piece.Width);
            }
        }
    }

    private readonly record struct Piece(long Width, int Most, Strip? Strip, Slit? Inner);
}
