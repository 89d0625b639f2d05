using System.Runtime.Intrinsics;
using Slitwise.Solver.Instance;
using Slitwise.Solver.KnifeSettings.Subproblems;
using static Slitwise.Solver.KnifeSettings.Plans.SettingsParameters.Recombination;

namespace Slitwise.Solver.KnifeSettings.Recombining;

/// <summary>
/// Recombines a subproblem by drawing its run lengths first. Each item then has few <i>spreads</i>, the numbers of pieces on
/// each setting that add up to its demand, and a search picks one spread for each item so that every roll holds its
/// pieces. Suits rolls of many pieces, and settings that several stocks share.
/// </summary>
/// <remarks>A vector has one lane for each setting.</remarks>
internal sealed class ScheduleSearch(EffortCounter counter, Random random) : IRecombiner
{
    private const int Lanes = Schedule.MostSettings;

    // Pieces, intermediates and distinct widths are counted down in three fields of one lane. A field's top bit clears on overflow.
    private const int Field = 10;
    private const int FieldMost = (1 << (Field - 1)) - 1;
    private const int Guards = (FieldMost + 1) * (1 + (1 << Field) + (1 << (2 * Field)));

    private const double Rounding = 1e-9;
    private const float SingleRounding = 1e-5f;

    // The measured effort of each kind of step.
    private const int EffortPerDraw = 150;
    private const int EffortPerSchedule = 200;
    private const int EffortPerLane = 10;
    private const int EffortPerListingStep = 6;
    private const int EffortPerLook = 2;
    private const int EffortPerChoice = 12;
    private const long EffortPerPieceRecorded = 30;

    private readonly Schedule schedule = new(random);
    private readonly HashSet<ulong> tried = [];

    /// <summary>By item: its spread.</summary>
    private readonly int[] chosen = new int[Subproblem.MostItems];

    // By setting.
    private readonly int[] rooms = new int[Lanes];
    private readonly int[] counts = new int[Lanes];
    private readonly int[] pieces = new int[Lanes];
    private readonly float[] runLengths = new float[Lanes];

    // The settings, longest run first; and in that order, what each makes of an item, can hold of it, and can make with all later ones.
    private readonly int[] byRolls = new int[Lanes];
    private readonly double[] amounts = new double[Lanes];
    private readonly int[] mostPieces = new int[Lanes];
    private readonly double[] mostFrom = new double[Lanes + 1];

    private Spread[] spreads = [];
    private int[] order = [];
    private int spreadCount;
    private Subproblem subproblem = null!;
    private CostLimits limits = null!;
    private List<Layout>? found;
    private Vector256<float> rolls;
    private long effortLeft;
    private long giveUpAt;

    public bool Finished { get; private set; }

    private long Kerf => subproblem.Types[0].Stage.Kerf;

    public List<Layout>? Search(Subproblem taken, CostLimits allowed, long effort)
    {
        subproblem = taken;
        limits = allowed;
        found = null;
        effortLeft = effort;
        Finished = subproblem.Grid > 0 && schedule.Load(subproblem);
        if (!Finished)
        {
            return null;
        }

        if (spreads.Length < subproblem.Items.Count * MostSpreads)
        {
            spreads = new Spread[subproblem.Items.Count * MostSpreads];
            order = new int[spreads.Length];
        }

        tried.Clear();
        int[] smallestFirst = [.. Enumerable.Range(0, subproblem.Items.Count).OrderBy(i => subproblem.Items[i].Most)];
        var mayAddSetting = limits[subproblem.Settings.Count + 1] >= subproblem.Cost;
        TrySchedules(more: -1, keptBack: effort / 2, smallestFirst);
        TrySchedules(more: mayAddSetting ? 1 : 0, keptBack: 0, smallestFirst);
        counter.Add(effort - effortLeft);
        return found;
    }

    private static int Packed(int pieces, int intermediates, int widths) =>
        Math.Min(FieldMost, pieces) + (Math.Min(FieldMost, intermediates) << Field) + (Math.Min(FieldMost, widths) << (2 * Field));

    private void TrySchedules(int more, long keptBack, int[] smallestFirst)
    {
        var mayRestock = MayRestock();
        var patience = (long)((effortLeft - keptBack) * SharePerSchedule);
        for (var misses = 0; misses < MostMisses && found is null && effortLeft > keptBack; misses++)
        {
            effortLeft -= EffortPerDraw;
            if (schedule.Draw(more, mayRestock && random.Next(2) == 0) && IsAffordable() && tried.Add(schedule.Key))
            {
                misses = 0;
                giveUpAt = effortLeft - patience;
                Try(smallestFirst);
                Finished &= effortLeft > giveUpAt;
            }
        }
    }

    /// <summary>Whether other stock, or another number of rolls, could pay.</summary>
    private bool MayRestock()
    {
        var first = subproblem.Types[0];
        var settingBuysRoll = limits[subproblem.SettingCount - 1] >= subproblem.Cost + first.Cost;
        var wastesRoll = subproblem.Cost - subproblem.Floor >= first.Cost;
        return first.IsStock && (subproblem.Types.Count > 1 || first.Source.Divisible || settingBuysRoll || wastesRoll);
    }

    private bool IsAffordable()
    {
        var types = subproblem.Types;
        var cost = 0.0;
        var room = 0.0;
        for (var t = 0; t < types.Count; t++)
        {
            for (var s = 0; s < schedule.Count; s++)
            {
                cost += schedule[s, t] * types[t].Cost;
                room += schedule[s, t] * types[t].Room;
            }
        }

        var needed = 0.0;
        for (var i = 0; i < subproblem.Items.Count; i++)
        {
            needed += (subproblem.Items[i].Width + Kerf) * subproblem.Items[i].Least / types.Max(type => type.Yields[i]);
        }

        // What the pieces and the remnants earn is taken to stay as it is.
        var rest = subproblem.Cost - subproblem.Present.Sum(layout => layout.Rolls * types[layout.Type].Cost);
        var locked = subproblem.Settings.Count - subproblem.SettingCount;
        return needed <= room * (1 + Rounding) && cost + Math.Min(0, rest) <= limits[schedule.Count - locked];
    }

    private void Try(int[] smallestFirst)
    {
        SetLanes();
        Span<Choice> choices = stackalloc Choice[smallestFirst.Length];
        spreadCount = 0;
        for (var n = 0; n < choices.Length; n++)
        {
            var first = spreadCount;
            ListSpreads(smallestFirst[n]);
            if (spreadCount == first)
            {
                return;
            }

            choices[n] = new Choice(smallestFirst[n], first, spreadCount);
        }

        for (var i = 0; i < spreadCount; i++)
        {
            order[i] = i;
        }

        Visit(choices, Vector256.Create(rooms), Vector256.Create(counts));
    }

    private void SetLanes()
    {
        Array.Clear(rooms);
        Array.Fill(counts, Guards);
        Array.Clear(runLengths);
        for (var s = 0; s < schedule.Count; s++)
        {
            var narrowest = 0;
            while (schedule[s, narrowest] == 0)
            {
                narrowest++;
            }

            var type = subproblem.Types[narrowest];
            rooms[s] = (int)(type.Room / subproblem.Grid);
            counts[s] += Packed(type.Stage.MaxPieces, type.Stage.MaxIntermediates, type.Stage.MaxDistinct);
            runLengths[s] = (float)schedule.Rolls(s);
            byRolls[s] = s;
        }

        byRolls.AsSpan(0, schedule.Count).Sort((a, b) => runLengths[b].CompareTo(runLengths[a]));
        rolls = Vector256.Create(runLengths);
        effortLeft -= EffortPerSchedule;
    }

    private void ListSpreads(int i)
    {
        var item = subproblem.Items[i];
        var types = subproblem.Types;
        var span = (int)((item.Width + Kerf) / subproblem.Grid);
        mostFrom[schedule.Count] = 0;
        for (var n = schedule.Count - 1; n >= 0; n--)
        {
            var s = byRolls[n];
            var amount = 0.0;
            var serves = true;
            for (var t = 0; t < types.Count; t++)
            {
                amount += schedule[s, t] * types[t].Yields[i];
                serves &= schedule[s, t] == 0 || types[t].Yields[i] > 0;
            }

            amounts[n] = serves ? amount : 1;
            mostPieces[n] = serves ? Math.Min(rooms[s] / span, counts[s] & FieldMost) : 0;
            mostFrom[n] = mostFrom[n + 1] + (amounts[n] * mostPieces[n]);
        }

        Array.Clear(pieces);
        effortLeft -= EffortPerLane * schedule.Count;
        var perPiece = Packed(1, item.Blank is null ? 0 : 1, 0);
        ListSpreads(0, item.Least - (Demand.Noise / 2), item.Most + (Demand.Noise / 2), span, perPiece, spreadCount + MostSpreads);
    }

    private void ListSpreads(int n, double least, double most, int span, int perPiece, int end)
    {
        effortLeft -= EffortPerListingStep;
        if (least <= 0)
        {
            var taken = Vector256.Create(pieces);
            var spans = taken * span;
            var widths = Vector256.Min(taken, Vector256<int>.One) * Packed(0, 0, 1);
            spreads[spreadCount++] = new Spread(spans, (taken * perPiece) + widths, Vector256.Dot(Vector256.ConvertToSingle(spans), rolls));
        }
        else if (n < schedule.Count)
        {
            var fewest = (int)Math.Clamp(Math.Ceiling((least - mostFrom[n + 1]) / amounts[n]), 0, int.MaxValue);
            var useful = Math.Min(most / amounts[n], Math.Ceiling(least / amounts[n]));
            for (var count = (int)Math.Min(mostPieces[n], useful); count >= fewest && spreadCount < end && effortLeft > giveUpAt; count--)
            {
                pieces[byRolls[n]] = count;
                ListSpreads(n + 1, least - (count * amounts[n]), most - (count * amounts[n]), span, perPiece, end);
            }

            pieces[byRolls[n]] = 0;
        }
    }

    /// <summary>Each choice's range in <see cref="order"/> holds the spreads that still fitted at the parent.</summary>
    private void Visit(ReadOnlySpan<Choice> open, Vector256<int> room, Vector256<int> countsLeft)
    {
        if (open.IsEmpty)
        {
            Record();
            return;
        }

        Span<Choice> next = stackalloc Choice[open.Length];
        if (Narrow(open, next, room, countsLeft) is not { } pick)
        {
            return;
        }

        (next[0], next[pick]) = (next[pick], next[0]);
        var (item, first, end) = next[0];
        var start = random.Next(end - first);
        for (var n = 0; n < end - first && found is null && effortLeft > giveUpAt; n++)
        {
            chosen[item] = order[first + ((start + n) % (end - first))];
            ref readonly var spread = ref spreads[chosen[item]];
            effortLeft -= EffortPerChoice;
            Visit(next[1..], room - spread.Spans, countsLeft - spread.Counts);
        }
    }

    /// <summary>
    /// Keeps each item's spreads that still fit. Returns the item with fewest for its size, or null if not all can be placed.
    /// </summary>
    private int? Narrow(ReadOnlySpan<Choice> open, Span<Choice> next, Vector256<int> room, Vector256<int> countsLeft)
    {
        // Nearly one, so that an item with a single spread goes first.
        const double Forced = 0.99;
        var guards = Vector256.Create(Guards);
        var leastFill = Vector256<int>.Zero;
        var mostFill = Vector256<int>.Zero;
        var needed = 0f;
        var pick = 0;
        var pickRank = double.PositiveInfinity;
        for (var n = 0; n < open.Length; n++)
        {
            var (item, first, end) = open[n];
            var low = Vector256.Create(int.MaxValue);
            var high = Vector256<int>.Zero;
            var lightest = float.PositiveInfinity;
            effortLeft -= EffortPerLook * (2 + end - first);
            for (var i = first; i < end;)
            {
                ref readonly var spread = ref spreads[order[i]];
                if (Vector256.LessThanOrEqualAll(spread.Spans, room) && ((countsLeft - spread.Counts) & guards) == guards)
                {
                    low = Vector256.Min(low, spread.Spans);
                    high = Vector256.Max(high, spread.Spans);
                    lightest = float.MinNative(lightest, spread.Weight);
                    i++;
                }
                else
                {
                    end--;
                    (order[i], order[end]) = (order[end], order[i]);
                }
            }

            if (end == first)
            {
                return null;
            }

            leastFill += low;
            mostFill += high;
            needed += lightest;
            next[n] = new Choice(item, first, end);
            var rank = (end - first - Forced) / lightest;
            pick = rank < pickRank ? n : pick;
            pickRank = Math.Min(rank, pickRank);
        }

        var usable = Vector256.Dot(Vector256.ConvertToSingle(Vector256.Min(room, mostFill)), rolls);
        return Vector256.GreaterThanAny(leastFill, room) || usable < needed * (1 - SingleRounding) ? null : pick;
    }

    private void Record()
    {
        var layouts = new List<Layout>();
        var settings = 0;
        for (var s = 0; s < schedule.Count; s++)
        {
            var taken = new int[subproblem.Items.Count];
            for (var i = 0; i < taken.Length; i++)
            {
                taken[i] = spreads[chosen[i]].Counts[s] & FieldMost;
            }

            settings += subproblem.IsFree(subproblem.SettingOf(taken)) ? 0 : 1;
            for (var t = 0; t < subproblem.Types.Count; t++)
            {
                if (schedule[s, t] > 0)
                {
                    layouts.Add(new Layout(t, taken, schedule[s, t]));
                }
            }
        }

        effortLeft -= EffortPerPieceRecorded * layouts.Count * subproblem.Items.Count;
        found = subproblem.CostOf(layouts) <= limits[settings] && !subproblem.IsPresent(layouts) ? layouts : null;
    }

    /// <summary>The room and the counts that an item takes up on each setting, and the room on all rolls together.</summary>
    private readonly record struct Spread(Vector256<int> Spans, Vector256<int> Counts, float Weight);

    private readonly record struct Choice(int Item, int First, int End);
}
