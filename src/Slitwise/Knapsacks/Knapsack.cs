using Slitwise.Compiled;

namespace Slitwise.Knapsacks;

/// <summary>The result of filling a roll.</summary>
/// <param name="Pattern">The best pattern found above the floor, if any.</param>
/// <param name="Value">Its value, or the floor.</param>
/// <param name="Upper">No pattern is worth more. Equal to the value when the search finished.</param>
internal readonly record struct Filling(Pattern? Pattern, double Value, double Upper);

/// <summary>
/// The compartmentalised knapsack, restricted or not, to any depth: <see cref="TableBuilder"/> bounds it and
/// <see cref="Search"/> solves it. The tables start cheap and are sharpened when a search shows the need, and blunted
/// again when they cost far more than the searches do.
/// </summary>
/// <remarks>Load and search on one thread, with no other knapsack loaded in between.</remarks>
internal sealed class Knapsack(Meter meter)
{
    // A table cell costs about an eighth of a cell looked at by the search.
    private const int CellsPerEffort = 8;
    private const int QuickLook = 6000;

    private readonly TableBuilder tables = new();
    private readonly Search search = new();
    private readonly List<Pattern> found = [];
    private Source source = null!;
    private Prices prices = null!;
    private int outOfKnives;
    private long loads, searched, built;

    /// <summary>What the last load cost, in units of effort.</summary>
    public long TableEffort => tables.Effort / CellsPerEffort;

    public void Load(Source roll, Prices worth)
    {
        (source, prices) = (roll, worth);
        if (++loads % 64 == 0)
        {
            if (searched * Tune.Get("blunt", 6) < built)
            {
                tables.Blunt();
            }

            (searched, built) = (0, 0);
        }

        var t0 = System.Diagnostics.Stopwatch.GetTimestamp();
        tables.Build(roll, worth);
        Log.Ticks[1] += System.Diagnostics.Stopwatch.GetTimestamp() - t0;
        built += TableEffort;
        meter.Add(TableEffort + (8L * roll.Serves.Length));
    }

    /// <summary>Moves to a source with the same first cut and prices, and no remnants, keeping the tables.</summary>
    public void Switch(Source roll) => source = roll;

    /// <summary>The best pattern worth more than the floor. Limits in the prices may have been lowered since the load.</summary>
    public Filling Best(double floor, long effort, Deadline deadline, bool sharpen = true, double slack = 0)
    {
        search.Slack = slack;
        var best = new Filling(null, floor, double.PositiveInfinity);
        while (true)
        {
            var canSharpen = sharpen && (tables.CanCountPieces || tables.CanRefine);
            var patience = canSharpen ? Math.Min(effort, (2 * TableEffort) + 20_000) : effort;
            outOfKnives = 0;
            best = Descend(best, patience, deadline, out var spent);
            if (!canSharpen || spent <= patience || IsSettled(best) || deadline.Passed)
            {
                return best;
            }

            sharpen = Sharpen();
        }
    }

    /// <summary>Adds every pattern worth more than the floor, one for each key. False if there are too many, or time ran out.</summary>
    public bool List(double floor, int most, long effort, Deadline deadline, List<Pattern> patterns)
    {
        search.Run(tables, source, prices, floor, effort, deadline, patterns, most);
        meter.Add(search.Effort);
        return search.Unexplored <= floor;
    }

    /// <summary>
    /// A depth-first search can lose itself under one poor early choice. So after a quick look, it asks only for
    /// patterns close to the bound, then for less and less, down to the best found.
    /// </summary>
    private Filling Descend(Filling best, long effort, Deadline deadline, out long spent)
    {
        (best, spent) = (Run(best, best.Pattern is null ? best.Value : Enough(best), Math.Min(effort, QuickLook), deadline), search.Effort);
        for (var share = Tune.Get("ida", 0.1); !IsSettled(best) && spent <= effort && search.Effort > 0; share = Math.Min(1, 2.5 * share))
        {
            var target = Math.Max(Enough(best), best.Upper - (share * (best.Upper - best.Value)));
            best = Run(best, target, effort - spent, deadline);
            spent += search.Effort;
            if (share == 1 || deadline.Passed)
            {
                break;
            }
        }

        return best;
    }

    private double Enough(Filling best) => best.Value + (best.Pattern is null && best.Upper - best.Value > search.Slack ? 0 : search.Margin(best.Value));

    private bool IsSettled(Filling best) => best.Upper <= Enough(best);

    private Filling Run(Filling best, double floor, long effort, Deadline deadline)
    {
        found.Clear();
        var t0 = System.Diagnostics.Stopwatch.GetTimestamp();
        search.Run(tables, source, prices, floor, effort, deadline, found);
        Log.Ticks[2] += System.Diagnostics.Stopwatch.GetTimestamp() - t0;
        meter.Add(2 * search.Effort);
        searched += search.Effort;
        outOfKnives += search.OutOfKnives;
        var upper = Math.Min(best.Upper, Math.Max(search.Floor, search.Unexplored));
        return found.Count > 0 ? new Filling(found[^1], search.Value, Math.Max(upper, search.Value)) : best with { Upper = upper };
    }

    private bool Sharpen()
    {
        if (tables.CanCountPieces && outOfKnives > 10)
        {
            tables.CountPieces();
        }
        else if (tables.CanRefine)
        {
            tables.Refine();
        }
        else
        {
            return false;
        }

        Load(source, prices);
        return true;
    }
}
