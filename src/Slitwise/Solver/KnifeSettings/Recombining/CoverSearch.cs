using System.Numerics;
using System.Runtime.CompilerServices;
using Slitwise.Solver.Instance;
using Slitwise.Solver.KnifeSettings.Subproblems;
using static Slitwise.Solver.KnifeSettings.Plans.SettingsParameters.Recombination;

namespace Slitwise.Solver.KnifeSettings.Recombining;

/// <summary>
/// Recombines a subproblem as an exact cover: takes the item with the fewest ways left to be made, and tries each candidate
/// that holds it at each run length. Suits rolls of few pieces, or with little waste to spare.
/// </summary>
/// <remarks>
/// A candidate c at its longest run makes a share s_ci of what item i still needs, and S_c = sum_i s_ci in all. Charge item i
/// <code>u_i = 1 / max(S_c over the candidates that hold i).</code>
/// No setting then earns more than sum_i u_i s_ci &lt;= 1, so sum_i u_i settings are still needed. What a short run earns less
/// than 1 is lost from the settings to spare, which says how short a run may be.
/// </remarks>
internal sealed class CoverSearch(EffortCounter counter, Random random) : IRecombiner
{
    private const int Rows = Subproblem.MostItems + Subproblem.MostRollTypes;
    private const int Deepest = 48;
    private const double Noise = Demand.Noise / 2;
    private const double Rounding = 1e-9;
    private const double SettingsRounding = 1e-6;

    /// <summary>The share of a candidate whose setting costs nothing more, which makes its items' charges vanish.</summary>
    private const double FreeShare = 1e9;

    // The measured effort of each kind of step.
    private const int EffortPerNode = 40;
    private const int EffortPerLook = 2;
    private const int EffortPerKept = 14;
    private const int EffortPerSorted = 20;
    private const int EffortPerRunLength = 6;
    private const int EffortPerRun = 15;
    private const int EffortPerLayout = 100;

    private readonly CandidateList candidates = new(counter);

    // By row: what it still needs, what it still takes, and the price of each unit beyond its need.
    private readonly double[] least = new double[Rows];
    private readonly double[] most = new double[Rows];
    private readonly double[] prices = new double[Rows];
    private readonly (int Candidate, double Rolls)[] path = new (int, double)[Deepest];
    private Live[] live = new Live[1024];

    /// <summary>By setting: the runs on the path that have it.</summary>
    private int[] mounted = [];
    private Subproblem subproblem = null!;
    private CostLimits limits = null!;
    private List<Layout>? found;
    private long effortLeft;

    /// <summary>Whether a run may need no further setting.</summary>
    private bool anyFree;

    /// <summary>
    /// Whether one setting is likely to run on several roll types, so that a candidate's run says nothing of the setting's.
    /// </summary>
    private bool spreadsOverTypes;

    public bool Finished { get; private set; }

    public List<Layout>? Search(Subproblem taken, CostLimits allowed, long effort)
    {
        subproblem = taken;
        limits = allowed;
        found = null;
        effortLeft = effort;
        Finished = false;

        // Saving more than two settings at once is too rare to list the waste that it could pay for.
        var mostWaste = limits[subproblem.SettingCount - 2] - subproblem.Floor;
        if (!candidates.List(subproblem, mostWaste, (int)(effort / EffortPerCandidate)))
        {
            return null;
        }

        SetCandidates();
        Visit(0, candidates.Count, new Node(0, 0, 0, subproblem.Floor, SetRows(), 0));
        counter.Add(effort - effortLeft);
        Finished = effortLeft > 0;
        return found;
    }

    private void SetCandidates()
    {
        mounted = new int[candidates.Count + 1];
        mounted[0] = 1;
        anyFree = candidates.ShareSettings;
        Reserve(candidates.Count);
        for (var c = 0; c < candidates.Count; c++)
        {
            live[c].Candidate = c;
            anyFree |= candidates.All[c].Setting == 0;
        }

        var rolls = subproblem.Present.Sum(layout => layout.Rolls);
        var stockIsScarce = subproblem.Types.Exists(type => type.IsStock && type.Rolls < rolls);
        spreadsOverTypes = candidates.ShareSettings && (subproblem.Present.Count > subproblem.Settings.Count || stockIsScarce);
    }

    /// <summary>Returns the rows that are open.</summary>
    private ulong SetRows()
    {
        var items = subproblem.Items;
        var types = subproblem.Types;
        for (var i = 0; i < items.Count; i++)
        {
            least[i] = items[i].Least;
            most[i] = items[i].Most;
            prices[i] = Math.Max(0, items[i].Price);
        }

        // A roll type's row counts the rolls that need it or a wider one.
        Array.Clear(most, items.Count, types.Count);
        for (var t = types.Count - 1; t >= 0; t--)
        {
            var row = items.Count + t;
            most[row] += types[t].Rolls;
            least[row] = types[t].IsStock || types[t].Narrower is not null ? 0 : most[row];
            prices[row] = 0;
            if (types[t].Narrower is { } narrower)
            {
                most[items.Count + types.IndexOf(narrower)] = most[row];
            }
        }

        var open = 0UL;
        for (var row = 0; row < items.Count + types.Count; row++)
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

        var spare = limits.MostSettings - node.Settings;
        while (spare >= 0 && limits[node.Settings + spare] < node.Bound)
        {
            spare--;
        }

        if (spare < (anyFree ? 0 : 1) || node.Depth == Deepest)
        {
            return;
        }

        Span<RowProspect> prospects = stackalloc RowProspect[1 + BitOperations.Log2(node.Open)];
        var end = Filter(from, to, node, spare, prospects);
        var needed = 0.0;
        var pick = -1;
        for (var rest = node.Open; rest != 0; rest &= rest - 1)
        {
            var row = BitOperations.TrailingZeroCount(rest);
            ref var prospect = ref prospects[row];
            if (prospect.Supply < least[row] - Noise)
            {
                return;
            }

            prospect.Charge = spreadsOverTypes ? 0 : 1 / prospect.BestShare;
            needed += prospect.Charge;
            pick = pick < 0 || prospect.Ways < prospects[pick].Ways ? row : pick;
        }

        var leeway = spare + SettingsRounding - needed;
        if (leeway >= 0)
        {
            Branch(to, end, node, pick, leeway, prospects);
        }
    }

    /// <summary>Keeps the candidates that can still be run, and returns where they end.</summary>
    private int Filter(int from, int to, in Node node, int spare, Span<RowProspect> prospects)
    {
        Reserve(to + to - from);
        var all = candidates.All;
        var list = live;
        var end = to;
        var wasteLeft = limits[node.Settings + (anyFree ? 0 : 1)] - node.Bound;
        var mustCover = spare == 1 && !anyFree ? node.Open : 0;
        for (var rest = node.Open; rest != 0; rest &= rest - 1)
        {
            var row = BitOperations.TrailingZeroCount(rest);
            prospects[row].PerLeast = 1 / least[row];
        }

        for (var i = from; i < to; i++)
        {
            ref readonly var candidate = ref all[list[i].Candidate];
            if ((candidate.Rows & node.Closed) != 0 || (candidate.Rows & node.Open) == 0 || (mustCover & ~candidate.Rows) != 0)
            {
                continue;
            }

            var longest = LongestRun(candidate, wasteLeft);
            var isFree = anyFree && mounted[candidate.Setting] > 0;
            if (longest >= candidate.LeastRun && (spare > 0 || isFree))
            {
                var share = AddProspects(candidate, longest, isFree, prospects);
                list[end++] = new Live { Candidate = list[i].Candidate, Longest = longest, Rank = share };
            }
        }

        effortLeft -= EffortPerNode + (EffortPerLook * (to - from)) + (EffortPerKept * (end - to));
        return end;
    }

    /// <summary>As long as the waste and its rows allow, and no longer than one of its rows needs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double LongestRun(in Candidate candidate, double wasteLeft)
    {
        var allowed = wasteLeft * candidate.PerWaste;
        var useful = candidate.LeastRun;
        foreach (ref readonly var entry in candidates.EntriesOf(candidate))
        {
            allowed = double.MinNative(allowed, most[entry.Row] * entry.PerAmount);
            useful = double.MaxNative(useful, least[entry.Row] * entry.PerAmount);
        }

        return candidate.Whole
            ? double.MinNative(Math.Floor(allowed + Rounding), Math.Ceiling(useful - Rounding))
            : double.MinNative(allowed, useful);
    }

    /// <summary>Returns the candidate's S_c.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double AddProspects(in Candidate candidate, double longest, bool isFree, Span<RowProspect> prospects)
    {
        var own = candidates.EntriesOf(candidate);
        var share = isFree ? FreeShare : 0;
        foreach (ref readonly var entry in own)
        {
            share += entry.Row < prospects.Length ? prospects[entry.Row].ShareOf(longest * entry.Amount) : 0;
        }

        // A run of divisible stock has about two lengths that finish an item.
        var runLengths = candidate.Whole ? double.MinNative(longest, MostRunLengths) : 2;
        foreach (ref readonly var entry in own)
        {
            if (entry.Row < prospects.Length)
            {
                ref var prospect = ref prospects[entry.Row];
                prospect.Supply += longest * entry.Amount;
                prospect.Ways += runLengths;
                prospect.BestShare = double.MaxNative(prospect.BestShare, share);
            }
        }

        return share;
    }

    /// <param name="from">Where this node's candidates start.</param>
    /// <param name="to">Where they end.</param>
    /// <param name="node">The state.</param>
    /// <param name="row">The row that one of them has to add to.</param>
    /// <param name="leeway">The settings to spare beyond the bound.</param>
    /// <param name="prospects">By row.</param>
    private void Branch(int from, int to, in Node node, int row, double leeway, Span<RowProspect> prospects)
    {
        var holding = BringForward(from, to, row);
        var supply = prospects[row].Supply;
        for (var i = from; i < holding && effortLeft > 0 && supply >= least[row] - Noise; i++)
        {
            var c = live[i].Candidate;
            var longest = live[i].Longest;
            ref readonly var candidate = ref candidates.All[c];
            var own = candidates.EntriesOf(candidate);

            // This candidate must make what the later ones cannot.
            var shortest = candidate.LeastRun;
            foreach (ref readonly var entry in own)
            {
                if (entry.Row == row)
                {
                    supply -= longest * entry.Amount;
                    shortest = Math.Max(shortest, (least[row] - supply - Noise) * entry.PerAmount);
                }
            }

            var price = mounted[candidate.Setting] > 0 ? 0 : 1;
            var triesEachLength = candidate.Whole && longest <= MostRunLengths;
            var rolls = longest;
            while (rolls >= shortest && effortLeft > 0 && price - Earned(own, rolls, prospects) <= leeway)
            {
                Cut(i + 1, to, node, c, rolls);
                rolls = triesEachLength ? rolls - 1 : NextShorter(own, rolls, candidate.Whole);
            }
        }
    }

    /// <summary>Puts the candidates that hold a row first, roughly by falling share, and returns where they end.</summary>
    private int BringForward(int from, int to, int row)
    {
        var holding = from;
        for (var i = from; i < to; i++)
        {
            if ((candidates.All[live[i].Candidate].Rows & (1UL << row)) != 0)
            {
                live[i].Rank *= -1 - random.NextDouble();
                (live[i], live[holding]) = (live[holding], live[i]);
                holding++;
            }
        }

        live.AsSpan(from, holding - from).Sort();
        effortLeft -= (EffortPerLook * (to - from)) + (EffortPerSorted * (holding - from));
        return holding;
    }

    private double Earned(ReadOnlySpan<Entry> own, double rolls, Span<RowProspect> prospects)
    {
        var earned = 0.0;
        foreach (ref readonly var entry in own)
        {
            earned += entry.Row < prospects.Length ? prospects[entry.Row].Charge * prospects[entry.Row].ShareOf(rolls * entry.Amount) : 0;
        }

        effortLeft -= EffortPerRunLength;
        return earned;
    }

    /// <summary>Where run lengths are too many to try, only those that just finish an item are.</summary>
    private double NextShorter(ReadOnlySpan<Entry> own, double rolls, bool whole)
    {
        var next = 0.0;
        foreach (ref readonly var entry in own)
        {
            var exact = least[entry.Row] * entry.PerAmount;
            var finishing = whole ? Math.Ceiling(exact - Rounding) : exact;
            next = finishing < rolls - Noise ? Math.Max(next, finishing) : next;
        }

        return next;
    }

    private void Cut(int from, int to, in Node node, int c, double rolls)
    {
        ref readonly var candidate = ref candidates.All[c];
        var own = candidates.EntriesOf(candidate);
        var bound = node.Bound + (rolls * candidate.Waste);
        var open = node.Open;
        var closed = node.Closed;
        foreach (ref readonly var entry in own)
        {
            var row = entry.Row;
            var made = rolls * entry.Amount;
            bound += prices[row] * double.MaxNative(0, made - double.MaxNative(0, least[row]));
            least[row] -= made;
            most[row] -= made;
            open &= least[row] > Noise ? ulong.MaxValue : ~(1UL << row);
            closed |= most[row] > Noise ? 0 : 1UL << row;
        }

        path[node.Depth] = (c, rolls);
        effortLeft -= EffortPerRun;
        var settings = node.Settings + (mounted[candidate.Setting] > 0 ? 0 : 1);
        mounted[candidate.Setting]++;
        Visit(from, to, new Node(node.Depth + 1, settings, node.Cost + (rolls * candidate.Cost), bound, open, closed));
        mounted[candidate.Setting]--;
        foreach (ref readonly var entry in own)
        {
            least[entry.Row] += rolls * entry.Amount;
            most[entry.Row] += rolls * entry.Amount;
        }
    }

    private void Record(in Node node)
    {
        var items = subproblem.Items;
        var cost = node.Cost;
        for (var i = 0; i < items.Count; i++)
        {
            cost += subproblem.SurplusCost(i, items[i].Least - least[i]);
        }

        effortLeft -= 2 * EffortPerLook * items.Count;
        if (cost > limits[node.Settings])
        {
            return;
        }

        var layouts = new List<Layout>(node.Depth);
        foreach (var (c, rolls) in path.AsSpan(0, node.Depth))
        {
            var pieces = new int[items.Count];
            foreach (var entry in candidates.EntriesOf(candidates.All[c]))
            {
                if (entry.Row < pieces.Length)
                {
                    pieces[entry.Row] = entry.Pieces;
                }
            }

            layouts.Add(new Layout(candidates.All[c].Type, pieces, rolls));
        }

        effortLeft -= EffortPerLayout * node.Depth;
        if (!subproblem.IsPresent(layouts))
        {
            found = layouts;
            limits.Beat(cost, node.Settings);
        }
    }

    /// <summary>Rows are open while they need more, and closed once they take no more. No completion costs less than the bound.</summary>
    private readonly record struct Node(int Depth, int Settings, double Cost, double Bound, ulong Open, ulong Closed);

    /// <summary>A candidate that can still be run at a node.</summary>
    private struct Live : IComparable<Live>
    {
        public int Candidate;
        public double Longest, Rank;

        public readonly int CompareTo(Live other) => Rank.CompareTo(other.Rank);
    }

    /// <summary>What a node's candidates can do for one row.</summary>
    private struct RowProspect
    {
        /// <summary>One over what it still needs; 0 if it needs nothing.</summary>
        public double PerLeast;

        /// <summary>What all candidates make of it at their longest runs, and the runs that they offer.</summary>
        public double Supply, Ways;

        /// <summary>The greatest S_c, and u_i.</summary>
        public double BestShare, Charge;

        public readonly double ShareOf(double amount) => double.MinNative(1, amount * PerLeast);
    }
}
