using System.Numerics;
using Slitwise.Solver.Instance;

namespace Slitwise.Solver.KnifeSettings.Recombining;

/// <summary>
/// Recombines a bundle as an exact cover: takes the item with the fewest ways left to be made, and tries each candidate
/// that holds it at each run length. Suits rolls of few pieces, or with little waste to spare.
/// </summary>
/// <remarks>
/// A candidate at its longest run makes some share of each of its items. Charging each item the least that a setting costs
/// per share bounds the settings still needed, and says how short a run may be.
/// </remarks>
internal sealed class CoverSearch(EffortCounter counter, Random random) : IRecombiner
{
    private const int Rows = 64, Deepest = 48, MostRunLengths = 40;
    private const double Noise = Demand.Noise / 2;

    private readonly Candidates candidates = new(counter);
    private readonly double[] least = new double[Rows], most = new double[Rows], prices = new double[Rows];
    private readonly (int Candidate, double Rolls)[] path = new (int, double)[Deepest];
    private Live[] live = new Live[1024];
    private int[] mounted = [];
    private Bundle bundle = null!;
    private Allowance allowance = null!;
    private List<Layout>? found;
    private long effortLeft;
    private bool anyFree, scarce;

    public bool Finished { get; private set; }

    public List<Layout>? Search(Bundle taken, Allowance allowed, long effort)
    {
        (bundle, allowance, found, effortLeft, Finished) = (taken, allowed, null, effort, false);
        if (!candidates.List(bundle, allowance[Math.Max(0, bundle.SettingCount - 2)] - bundle.Floor, (int)(effort / 80)))
        {
            return null;
        }

        var open = SetRows();
        (anyFree, mounted) = (false, new int[candidates.Count + 1]);
        mounted[0] = 1;
        Reserve(candidates.Count);
        for (var c = 0; c < candidates.Count; c++)
        {
            live[c].Candidate = c;
            anyFree |= candidates.All[c].Setting == 0;
        }

        var total = bundle.Present.Sum(layout => layout.Rolls);
        scarce = candidates.Share && (bundle.Present.Count > bundle.Settings.Count || bundle.Holders.Exists(holder => holder.IsStock && holder.Rolls < total));
        anyFree |= candidates.Share;
        Visit(0, candidates.Count, new Node(0, 0, 0, bundle.Floor, open, 0));
        counter.Add(effort - effortLeft);
        Finished = effortLeft > 0;
        return found;
    }

    private ulong SetRows()
    {
        var (count, open) = (bundle.Items.Count, 0UL);
        for (var i = 0; i < count; i++)
        {
            (least[i], most[i], prices[i]) = (bundle.Items[i].Least, bundle.Items[i].Most, Math.Max(0, bundle.Items[i].Price));
        }

        // A holder's row counts the rolls that need it or a wider one.
        Array.Clear(most, count, bundle.Holders.Count);
        for (var h = bundle.Holders.Count - 1; h >= 0; h--)
        {
            var (holder, row) = (bundle.Holders[h], count + h);
            most[row] += holder.Rolls;
            (least[row], prices[row]) = (holder.IsStock || holder.Narrower is not null ? 0 : most[row], 0);
            if (holder.Narrower is { } narrower)
            {
                most[count + bundle.Holders.IndexOf(narrower)] = most[row];
            }
        }

        for (var row = 0; row < count + bundle.Holders.Count; row++)
        {
            open |= least[row] > Noise ? 1UL << row : 0;
        }

        return open;
    }

    private void Reserve(int length)
    {
        if (live.Length < length)
        {
            Array.Resize(ref live, 2 * length);
        }
    }

    /// <summary>The candidates that the parent left are <c>live[from..to]</c>; this node's go after them.</summary>
    private void Visit(int from, int to, in Node node)
    {
        if (node.Open == 0)
        {
            Record(node);
            return;
        }

        var spare = allowance.MostSettings - node.Settings;
        while (spare >= 0 && allowance[node.Settings + spare] < node.Bound)
        {
            spare--;
        }

        if (spare < (anyFree ? 0 : 1) || node.Depth == Deepest)
        {
            return;
        }

        var rowCount = 64 - BitOperations.LeadingZeroCount(node.Open);
        Span<RowExpression> expressions = stackalloc RowExpression[rowCount];
        var end = Filter(from, to, node, spare, expressions);
        var (needed, pick) = (0.0, -1);
        for (var rest = node.Open; rest != 0; rest &= rest - 1)
        {
            var row = BitOperations.TrailingZeroCount(rest);
            ref var expression = ref expressions[row];
            if (expression.Supply < least[row] - Noise)
            {
                return;
            }

            needed += expression.Charge = scarce ? 0 : 1 / expression.BestShare;
            pick = pick < 0 || expression.Ways < expressions[pick].Ways ? row : pick;
        }

        if (needed <= spare + 1e-6)
        {
            Branch(to, end, node, pick, spare + 1e-6 - needed, expressions);
        }
    }

    private int Filter(int from, int to, in Node node, int spare, Span<RowExpression> expressions)
    {
        Reserve(to + to - from);
        var (all, entries, list, end) = (candidates.All, candidates.Entries, live, to);
        var slack = allowance[node.Settings + (anyFree ? 0 : 1)] - node.Bound;
        var mustCover = spare == 1 && !anyFree ? node.Open : 0;
        for (var rest = node.Open; rest != 0; rest &= rest - 1)
        {
            var row = BitOperations.TrailingZeroCount(rest);
            expressions[row].PerLeast = 1 / least[row];
        }

        for (var i = from; i < to; i++)
        {
            ref readonly var candidate = ref all[list[i].Candidate];
            if ((candidate.Rows & node.Closed) != 0 || (candidate.Rows & node.Open) == 0 || (mustCover & ~candidate.Rows) != 0)
            {
                continue;
            }

            var own = entries.AsSpan(candidate.First, candidate.End - candidate.First);
            var (longest, useful) = (slack * candidate.PerWaste, candidate.LeastRun);
            foreach (ref readonly var entry in own)
            {
                longest = double.MinNative(longest, most[entry.Row] * entry.PerAmount);
                useful = double.MaxNative(useful, least[entry.Row] * entry.PerAmount);
            }

            longest = candidate.Whole ? double.MinNative(Math.Floor(longest + 1e-9), Math.Ceiling(useful - 1e-9)) : double.MinNative(longest, useful);
            var free = anyFree && mounted[candidate.Setting] > 0;
            if (longest < candidate.LeastRun || (spare == 0 && !free))
            {
                continue;
            }

            var share = free ? 1e9 : 0;
            foreach (ref readonly var entry in own)
            {
                share += entry.Row < expressions.Length ? double.MinNative(1, longest * entry.Amount * expressions[entry.Row].PerLeast) : 0;
            }

            var ways = candidate.Whole ? double.MinNative(longest, MostRunLengths) : 2;
            foreach (ref readonly var entry in own)
            {
                if (entry.Row < expressions.Length)
                {
                    ref var expression = ref expressions[entry.Row];
                    (expression.Supply, expression.Ways, expression.BestShare) = (expression.Supply + (longest * entry.Amount), expression.Ways + ways, double.MaxNative(expression.BestShare, share));
                }
            }

            list[end++] = new Live { Candidate = list[i].Candidate, Longest = longest, Rank = share };
        }

        effortLeft -= 40 + (2 * (to - from)) + (14 * (end - to));
        return end;
    }

    /// <param name="from">Where this node's candidates start.</param>
    /// <param name="to">Where they end.</param>
    /// <param name="node">The state.</param>
    /// <param name="row">The row that one of them has to add to.</param>
    /// <param name="leeway">The settings to spare beyond the bound.</param>
    /// <param name="expressions">By row.</param>
    private void Branch(int from, int to, in Node node, int row, double leeway, Span<RowExpression> expressions)
    {
        var (all, holding, supply) = (candidates.All, from, expressions[row].Supply);
        for (var i = from; i < to; i++)
        {
            if ((all[live[i].Candidate].Rows & (1UL << row)) != 0)
            {
                live[i].Rank *= -1 - random.NextDouble();
                (live[i], live[holding]) = (live[holding], live[i]);
                holding++;
            }
        }

        live.AsSpan(from, holding - from).Sort();
        effortLeft -= (2 * (to - from)) + (20 * (holding - from));
        for (var i = from; i < holding && effortLeft > 0 && supply >= least[row] - Noise; i++)
        {
            var (c, longest) = (live[i].Candidate, live[i].Longest);
            var own = candidates.Entries.AsSpan(all[c].First, all[c].End - all[c].First);
            var (shortest, price, isLast) = (all[c].LeastRun, mounted[all[c].Setting] > 0 ? 0 : 1, false);
            foreach (ref readonly var entry in own)
            {
                if (entry.Row == row)
                {
                    supply -= longest * entry.Amount;
                    shortest = Math.Max(shortest, (least[row] - supply - Noise) * entry.PerAmount);
                }
            }

            for (var rolls = longest; rolls >= shortest && effortLeft > 0 && !isLast; rolls = all[c].Whole && longest <= MostRunLengths ? rolls - 1 : NextShorter(own, rolls, all[c].Whole))
            {
                var earned = 0.0;
                foreach (ref readonly var entry in own)
                {
                    earned += entry.Row < expressions.Length ? expressions[entry.Row].Charge * double.MinNative(1, rolls * entry.Amount * expressions[entry.Row].PerLeast) : 0;
                }

                effortLeft -= 6;
                isLast = price - earned > leeway;
                if (!isLast)
                {
                    Cut(i + 1, to, node, c, rolls);
                }
            }
        }
    }

    /// <summary>Where run lengths are too many to try, only those that just finish an item are.</summary>
    private double NextShorter(ReadOnlySpan<Entry> own, double rolls, bool whole)
    {
        var next = 0.0;
        foreach (ref readonly var entry in own)
        {
            var finishing = whole ? Math.Ceiling((least[entry.Row] * entry.PerAmount) - 1e-9) : least[entry.Row] * entry.PerAmount;
            next = finishing < rolls - Noise ? Math.Max(next, finishing) : next;
        }

        return next;
    }

    private void Cut(int from, int to, in Node node, int c, double rolls)
    {
        ref readonly var candidate = ref candidates.All[c];
        var own = candidates.Entries.AsSpan(candidate.First, candidate.End - candidate.First);
        var (bound, open, closed) = (node.Bound + (rolls * candidate.Waste), node.Open, node.Closed);
        foreach (ref readonly var entry in own)
        {
            var (row, made) = (entry.Row, rolls * entry.Amount);
            bound += prices[row] * double.MaxNative(0, made - double.MaxNative(0, least[row]));
            open &= (least[row] -= made) > Noise ? ulong.MaxValue : ~(1UL << row);
            closed |= (most[row] -= made) > Noise ? 0 : 1UL << row;
        }

        path[node.Depth] = (c, rolls);
        effortLeft -= 15;
        Visit(from, to, new Node(node.Depth + 1, node.Settings + (mounted[candidate.Setting]++ > 0 ? 0 : 1), node.Cost + (rolls * candidate.Cost), bound, open, closed));
        mounted[candidate.Setting]--;
        foreach (ref readonly var entry in own)
        {
            least[entry.Row] += rolls * entry.Amount;
            most[entry.Row] += rolls * entry.Amount;
        }
    }

    private void Record(in Node node)
    {
        var cost = node.Cost;
        for (var i = 0; i < bundle.Items.Count; i++)
        {
            cost += bundle.SurplusCost(i, bundle.Items[i].Least - least[i]);
        }

        effortLeft -= 4 * bundle.Items.Count;
        if (cost > allowance[node.Settings])
        {
            return;
        }

        var layouts = new List<Layout>(node.Depth);
        foreach (var (c, rolls) in path.AsSpan(0, node.Depth))
        {
            var (candidate, pieces) = (candidates.All[c], new int[bundle.Items.Count]);
            foreach (var entry in candidates.Entries.AsSpan(candidate.First, candidate.End - candidate.First))
            {
                if (entry.Row < pieces.Length)
                {
                    pieces[entry.Row] = entry.Pieces;
                }
            }

            layouts.Add(new Layout(candidate.Holder, pieces, rolls));
        }

        effortLeft -= 100 * node.Depth;
        if (!bundle.IsPresent(layouts))
        {
            found = layouts;
            allowance.Beat(cost, node.Settings);
        }
    }

    /// <summary>Rows are open while they need more, and closed once they take no more. No completion costs less than the bound.</summary>
    private readonly record struct Node(int Depth, int Settings, double Cost, double Bound, ulong Open, ulong Closed);

    private struct Live : IComparable<Live>
    {
        public int Candidate;
        public double Longest, Rank;

        public readonly int CompareTo(Live other) => Rank.CompareTo(other.Rank);
    }

    /// <summary>What a node's candidates can do for one row.</summary>
    private struct RowExpression
    {
        public double PerLeast, Supply, Ways, BestShare, Charge;
    }
}
