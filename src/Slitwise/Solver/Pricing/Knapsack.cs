using Slitwise.Solver.Instance;
using static Slitwise.Solver.Pricing.PricingParameters;

namespace Slitwise.Solver.Pricing;

/// <summary>The result of filling a roll.</summary>
/// <param name="Pattern">The best pattern found above the floor, if any.</param>
/// <param name="Value">Its value, or the floor.</param>
/// <param name="Upper">No pattern is worth more. Within the slack of the value when the search finished.</param>
internal readonly record struct Filling(Pattern? Pattern, double Value, double Upper);

/// <summary>The pricing problem: the most valuable pattern of one roll, which is a compartmentalised knapsack of any depth.</summary>
/// <remarks>
/// <code>
/// maximise    sum_i v_i a_i + sum_k u_g(k)(w_k) - sum_s q_s floor(sum_{i in s} a_i / d_s) + credit for the remnant
/// subject to  for the roll and for each intermediate k in it:
///                 sum over its pieces of (width + kerf) &lt;= its width - edge trim + kerf
///                 the limits of its cut on width, pieces, intermediates, distinct widths and trim
///             a_i &lt;= most_i, a_i whole
/// </code>
/// Here a_i counts the strips of order i anywhere on the roll, v_i is a strip's dual price less its cost, u_g(w) is the same
/// for an intermediate of group g and width w, and q_s is the dual price of a subset-row cut. All come from <see cref="Prices"/>.
/// <para>
/// <see cref="TableBuilder"/> bounds the problem by dynamic programming and <see cref="PatternSearch"/> solves it by branch and
/// bound. A search that runs long gets finer tables; if many do, all get them from the start. Load and search on one thread,
/// with no other knapsack loaded in between.
/// </para>
/// </remarks>
internal sealed class Knapsack(EffortCounter counter)
{
    private readonly TableBuilder tables = new();
    private readonly PatternSearch search = new();
    private readonly ResolutionChooser resolutions = new();
    private readonly List<Pattern> found = [];
    private Source source = null!;
    private Prices prices = null!;
    private TableResolution loaded;
    private int outOfKnives;

    /// <summary>What the last load cost.</summary>
    public long TableEffort => tables.Root.Effort / CellsPerEffort;

    public void Load(Source roll, Prices worth)
    {
        source = roll;
        prices = worth;
        Build(resolutions.ForNextLoad(cellsAreRounded: tables.CanRefine));
        resolutions.NoteBuilding(TableEffort);
    }

    /// <summary>Moves to a source with the same first cut and prices, and no remnants, keeping the tables.</summary>
    public void Switch(Source roll) => source = roll;

    /// <summary>The best pattern worth more than the floor. Limits in the prices may have been lowered since the load.</summary>
    /// <param name="floor">What a pattern must be worth.</param>
    /// <param name="effort">After this the search gives up.</param>
    /// <param name="deadline">Likewise.</param>
    /// <param name="refine">Whether the tables may be built anew.</param>
    /// <param name="slack">How far short of the best the pattern may be.</param>
    public Filling Best(double floor, long effort, Deadline deadline, bool refine = true, double slack = 0)
    {
        var best = new Filling(null, floor, double.PositiveInfinity);
        search.Slack = slack;
        while (true)
        {
            var patience = (PatienceInBuilds * TableEffort) + LeastPatience;
            var canRefine = refine && (tables.CanCountPieces || tables.CanRefine) && patience < effort;
            outOfKnives = 0;
            best = Descend(best, canRefine ? patience : effort, deadline, out var spent);
            if (!canRefine || spent <= patience || IsSettled(best) || deadline.Passed)
            {
                return best;
            }

            refine = Refine(spent);
        }
    }

    /// <summary>Adds every pattern worth more than the floor, one for each key. False if there are too many, or time ran out.</summary>
    public bool List(double floor, int most, long effort, Deadline deadline, List<Pattern> patterns)
    {
        search.Run(tables, source, prices, floor, effort, deadline, patterns, most);
        counter.Add(EffortPerStep * search.Steps);
        return search.Unexplored <= floor;
    }

    private void Build(TableResolution resolution)
    {
        loaded = resolution;
        tables.Build(source, prices, resolution);
        counter.Add(TableEffort + (EffortPerOrder * source.Serves.Length));
    }

    /// <summary>
    /// A depth-first search can lose itself under one poor early choice. So after a quick look, it asks only for
    /// patterns close to the bound, then for less and less, down to the best found.
    /// </summary>
    private Filling Descend(Filling best, long effort, Deadline deadline, out long spent)
    {
        var firstFloor = best.Pattern is null ? best.Value : WorthFinding(best);
        best = Search(best, firstFloor, Math.Min(effort, QuickLook), deadline);
        spent = search.Steps;

        // The last share is the first to pass 1.
        for (var share = FirstShareOfGap; share < ShareOfGapGrowth; share *= ShareOfGapGrowth)
        {
            if (IsSettled(best) || spent > effort || deadline.Passed)
            {
                break;
            }

            var aspiration = best.Upper - (share * (best.Upper - best.Value));
            best = Search(best, Math.Max(WorthFinding(best), aspiration), effort - spent, deadline);
            spent += search.Steps;
        }

        return best;
    }

    /// <summary>The value that a further pattern must pass.</summary>
    private double WorthFinding(Filling best)
    {
        var anyPatternIsNews = best.Pattern is null && best.Upper - best.Value > search.Slack;
        return best.Value + (anyPatternIsNews ? 0 : search.Margin(best.Value));
    }

    private bool IsSettled(Filling best) => best.Upper <= WorthFinding(best);

    private Filling Search(Filling best, double floor, long effort, Deadline deadline)
    {
        found.Clear();
        search.Run(tables, source, prices, floor, effort, deadline, found);
        counter.Add(EffortPerStep * search.Steps);
        resolutions.NoteSearching(search.Steps);
        outOfKnives += search.OutOfKnives;

        // A pattern was either passed over as no better than the floor, or lies under a move that was given up.
        var upper = Math.Min(best.Upper, Math.Max(search.Floor, search.Unexplored));
        return found.Count > 0 ? new Filling(found[^1], search.Value, Math.Max(upper, search.Value)) : best with { Upper = upper };
    }

    private bool Refine(long spent)
    {
        var countKnives = tables.CanCountPieces && outOfKnives > BranchesOutOfKnives;
        if (!countKnives && !tables.CanRefine)
        {
            return false;
        }

        var finer = countKnives ? loaded with { CountsPieces = true } : loaded with { Cells = CellsFactor * loaded.Cells };
        resolutions.NoteRefining(loaded, finer, EffortPerStep * spent);
        Build(finer);
        return true;
    }
}
