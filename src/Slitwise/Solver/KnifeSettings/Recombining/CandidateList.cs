using Slitwise.Solver.Instance;
using Slitwise.Solver.KnifeSettings.Subproblems;

namespace Slitwise.Solver.KnifeSettings.Recombining;

/// <summary>What one roll of a candidate adds to a row, an item's or a roll type's, and one over that.</summary>
internal readonly record struct Entry(int Row, int Pieces, double Amount, double PerAmount);

/// <summary>One way to slit one roll of a subproblem.</summary>
internal struct Candidate
{
    /// <summary>A bit for each of its rows.</summary>
    public ulong Rows;

    /// <summary>Its range among the list's entries.</summary>
    public int First, End;

    public int Type;

    /// <summary>Numbers the subproblem's knife settings; 0 stands for all that are free.</summary>
    public int Setting;

    public double Cost;

    /// <summary>What it costs beyond the prices of its pieces, and one over that.</summary>
    public double Waste, PerWaste;

    public double LeastRun;

    public bool Whole;
}

/// <summary>
/// Lists every way to slit one roll of a subproblem that does not waste too much. Rows are the items, then the roll types.
/// </summary>
internal sealed class CandidateList(EffortCounter counter)
{
    /// <summary>A list that takes more steps than this for each candidate allowed is given up.</summary>
    private const long StepsPerCandidate = 60;
    private const long EffortPerStep = 3;
    private const long EffortPerCandidate = 60;
    private const int MostEntries = Subproblem.MostItems + Subproblem.MostRollTypes;

    // In place of 0, which would be divided by.
    private const double LeastWaste = 1e-200;
    private const double ShortestRun = 1e-6;

    private readonly Dictionary<ulong, int> settings = [];
    private readonly Option[] options = new Option[Subproblem.MostItems];
    private readonly int[] pieces = new int[Subproblem.MostItems];
    private Candidate[] all = new Candidate[256];
    private Entry[] entries = new Entry[1024];
    private Subproblem subproblem = null!;
    private int entryCount;
    private int mostCandidates;
    private long stepsLeft;

    // Of the roll type that is being listed.
    private RollType type = null!;
    private int typeIndex;
    private int optionCount;
    private long narrowest;
    private long mostRoomLeft;
    private double creditPerTick;
    private double bestRate;
    private double mostWaste;

    public Candidate[] All => all;

    public int Count { get; private set; }

    /// <summary>Whether two candidates have the same setting.</summary>
    public bool ShareSettings { get; private set; }

    public ReadOnlySpan<Entry> EntriesOf(in Candidate candidate) => entries.AsSpan(candidate.First, candidate.End - candidate.First);

    /// <summary>False if there are more than so many, or they take too long to find.</summary>
    public bool List(Subproblem taken, double waste, int most)
    {
        subproblem = taken;
        mostCandidates = most;
        stepsLeft = StepsPerCandidate * most;
        Count = 0;
        entryCount = 0;
        ShareSettings = false;
        settings.Clear();
        for (typeIndex = 0; typeIndex < subproblem.Types.Count && stepsLeft > 0; typeIndex++)
        {
            Prepare(waste);
            Extend(0, type.Room, type.Cost + type.Premium, 0, 0, 0, -1);
        }

        var steps = (StepsPerCandidate * most) - Math.Max(0, stepsLeft);
        counter.Add((EffortPerStep * steps) + (EffortPerCandidate * Count));
        return stepsLeft > 0 && Count <= most;
    }

    private void Prepare(double waste)
    {
        type = subproblem.Types[typeIndex];

        // A run of divisible stock may be as short as it likes, but one under half the shortest so far is not looked for.
        var shortestRun = Math.Max(type.LeastRun, type.Source.Divisible ? subproblem.Present.Min(layout => layout.Rolls) / 2 : 0);
        mostWaste = waste / shortestRun;
        mostRoomLeft = MostRoomLeft();
        creditPerTick = type.IsStock ? type.Source.RemnantCreditPerTick : 0;
        bestRate = creditPerTick;
        narrowest = Ticks.Unlimited;
        optionCount = 0;
        for (var i = 0; i < subproblem.Items.Count; i++)
        {
            var item = subproblem.Items[i];
            var yield = type.Yields[i];
            var most = yield == 0 ? 0 : (int)Math.Min(int.MaxValue, (item.Most + Demand.Noise) / (yield * type.LeastRun));
            if (most > 0)
            {
                narrowest = item.Width + type.Stage.Kerf;
                var worth = (item.Price * yield) - type.Costs[i];
                options[optionCount++] = new Option(i, narrowest, worth, most, item.Blank is null ? 0 : 1);
                bestRate = Math.Max(bestRate, worth / narrowest);
            }
        }
    }

    private long MostRoomLeft()
    {
        if (type.Narrower is { } narrower)
        {
            // What fits a narrower type is listed there.
            return type.Room - narrower.Room - 1;
        }

        if (type.IsStock && type.Source.KeepsRemnants)
        {
            return Ticks.Unlimited;
        }

        return type.Stage.Pad ? type.Stage.MaxTrim - type.Stage.EdgeTrim : 0;
    }

    private void Extend(int from, long room, double waste, int count, int intermediates, int widths, long lastSpan)
    {
        var stage = type.Stage;
        for (var o = from; o < optionCount && Count <= mostCandidates; o++)
        {
            ref readonly var option = ref options[o];
            if (option.Span > room)
            {
                continue;
            }

            // Pieces only get narrower, so once they cannot fill the roll, later ones cannot either.
            var reach = Math.Min(room, Math.Min(room / narrowest, stage.MaxPieces - count) * option.Span);
            var leastWaste = waste - (reach * bestRate) - ((room - reach) * creditPerTick);
            var distinct = widths + (option.Span == lastSpan ? 0 : 1);
            if (--stepsLeft < 0 || room - reach > mostRoomLeft || leastWaste > mostWaste || distinct > stage.MaxDistinct)
            {
                return;
            }

            var most = Math.Min(option.Most, stage.MaxPieces - count);
            most = option.Intermediates > 0 ? Math.Min(most, stage.MaxIntermediates - intermediates) : most;
            var left = room;
            var wasted = waste;
            for (var n = 1; n <= most && option.Span <= left; n++)
            {
                left -= option.Span;
                wasted -= option.Worth;
                pieces[o] = n;
                if (left <= mostRoomLeft && wasted - (left * creditPerTick) <= mostWaste)
                {
                    Add(o, count + n, left, wasted);
                }

                if (left >= narrowest)
                {
                    Extend(o + 1, left, wasted, count + n, intermediates + (n * option.Intermediates), distinct, option.Span);
                }
            }

            pieces[o] = 0;
        }
    }

    private void Add(int last, int count, long roomLeft, double waste)
    {
        var cost = type.CostWith(count, roomLeft);
        waste += cost - type.Cost;
        if (!(waste <= mostWaste))
        {
            return;
        }

        MakeRoom();
        ref var candidate = ref all[Count++];
        candidate = new Candidate { First = entryCount, Type = typeIndex, Cost = cost, Whole = !type.Source.Divisible };
        var key = Slit.EmptySetting(type.Stage.Cut);
        for (var o = 0; o <= last; o++)
        {
            if (pieces[o] > 0)
            {
                var i = options[o].Item;
                Enter(ref candidate, i, pieces[o], pieces[o] * type.Yields[i]);
                candidate.Cost += pieces[o] * type.Costs[i];
                key += Slit.Knives(subproblem.Items[i].Width, pieces[o]);
            }
        }

        for (var used = double.IsFinite(type.Rolls) ? type : null; used is not null; used = used.Narrower)
        {
            Enter(ref candidate, subproblem.Items.Count + subproblem.Types.IndexOf(used), 0, 1);
        }

        candidate.End = entryCount;
        candidate.Setting = NumberOf(key);
        candidate.Waste = Math.Max(waste, LeastWaste);
        candidate.PerWaste = 1 / candidate.Waste;
        candidate.LeastRun = Math.Max(type.LeastRun, ShortestRun);
    }

    private void MakeRoom()
    {
        if (Count == all.Length)
        {
            Array.Resize(ref all, 2 * Count);
        }

        if (entryCount + MostEntries > entries.Length)
        {
            Array.Resize(ref entries, 2 * entries.Length);
        }
    }

    private void Enter(ref Candidate candidate, int row, int number, double amount)
    {
        entries[entryCount++] = new Entry(row, number, amount, 1 / amount);
        candidate.Rows |= 1UL << row;
    }

    private int NumberOf(ulong setting)
    {
        if (settings.TryGetValue(setting, out var number))
        {
            ShareSettings = true;
            return number;
        }

        return settings[setting] = subproblem.IsFree(setting) ? 0 : settings.Count + 1;
    }

    private readonly record struct Option(int Item, long Span, double Worth, int Most, int Intermediates);
}
