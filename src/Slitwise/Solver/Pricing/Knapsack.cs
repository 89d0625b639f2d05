using Slitwise.Solver.Instance;

namespace Slitwise.Solver.Pricing;

/// <summary>The result of filling a roll.</summary>
/// <param name="Pattern">The best pattern found above the floor, if any.</param>
/// <param name="Value">Its value, or the floor.</param>
/// <param name="Upper">No pattern is worth more. Within the slack of the value when the search finished.</param>
internal readonly record struct Filling(Pattern? Pattern, double Value, double Upper);

/// <summary>
/// The compartmentalised knapsack, restricted or not, to any depth: <see cref="TableBuilder"/> bounds it and
/// <see cref="PatternSearch"/> solves it. A search that runs long gets finer tables; if many do, all get them from the start.
/// </summary>
/// <remarks>Load and search on one thread, with no other knapsack loaded in between.</remarks>
internal sealed class Knapsack(EffortCounter counter)
{
    /// <summary>Writing a table cell costs about a quarter of a unit of effort.</summary>
    public const int CellsPerEffort = 4;

    private const int QuickLook = 6000, LoadsPerReview = 32;

    private readonly TableBuilder tables = new();
    private readonly PatternSearch search = new();
    private readonly List<Pattern> found = [];
    private Source source = null!;
    private Prices prices = null!;
    private TableResolution usual = TableResolution.First, finer, loaded;
    private int outOfKnives;
    private long loads, searched, built, wasted;

    /// <summary>What the last load cost.</summary>
    public long TableEffort => tables.Root.Effort / CellsPerEffort;

    public void Load(Source roll, Prices worth)
    {
        (source, prices) = (roll, worth);
        if (++loads % LoadsPerReview == 0)
        {
            usual = wasted > 3 * built ? finer : searched * 8 < built ? usual.Coarser(tables.CanRefine) : usual;
            (searched, built, wasted) = (0, 0, 0);
        }

        Build(usual);
        built += TableEffort;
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
        for (search.Slack = slack; ;)
        {
            var patience = (2 * TableEffort) + 10_000;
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
        counter.Add(2 * search.Effort);
        return search.Unexplored <= floor;
    }

    private void Build(TableResolution resolution)
    {
        tables.Build(source, prices, loaded = resolution);
        counter.Add(TableEffort + (8L * source.Serves.Length));
    }

    /// <summary>
    /// A depth-first search can lose itself under one poor early choice. So after a quick look, it asks only for
    /// patterns close to the bound, then for less and less, down to the best found.
    /// </summary>
    private Filling Descend(Filling best, long effort, Deadline deadline, out long spent)
    {
        (best, spent) = (Run(best, best.Pattern is null ? best.Value : Enough(best), Math.Min(effort, QuickLook), deadline), search.Effort);
        for (var share = 0.1; !IsSettled(best) && spent <= effort && !deadline.Passed && share < 2; share *= 2.2)
        {
            best = Run(best, Math.Max(Enough(best), best.Upper - (share * (best.Upper - best.Value))), effort - spent, deadline);
            spent += search.Effort;
        }

        return best;
    }

    private double Enough(Filling best) => best.Value + (best.Pattern is null && best.Upper - best.Value > search.Slack ? 0 : search.Margin(best.Value));

    private bool IsSettled(Filling best) => best.Upper <= Enough(best);

    private Filling Run(Filling best, double floor, long effort, Deadline deadline)
    {
        found.Clear();
        search.Run(tables, source, prices, floor, effort, deadline, found);
        counter.Add(2 * search.Effort);
        (searched, outOfKnives) = (searched + search.Effort, outOfKnives + search.OutOfKnives);
        var upper = Math.Min(best.Upper, Math.Max(search.Floor, search.Unexplored));
        return found.Count > 0 ? new Filling(found[^1], search.Value, Math.Max(upper, search.Value)) : best with { Upper = upper };
    }

    private bool Refine(long spent)
    {
        var knives = tables.CanCountPieces && outOfKnives > 10;
        if (!knives && !tables.CanRefine)
        {
            return false;
        }

        var next = knives ? loaded with { CountsPieces = true } : loaded with { Cells = 4 * loaded.Cells };
        (finer, wasted) = loaded == usual ? (next, wasted + (2 * spent)) : (finer, wasted);
        Build(next);
        return true;
    }
}
