using System.Runtime.Intrinsics;
using Slitwise.Solver.Instance;

namespace Slitwise.Solver.KnifeSettings.Recombining;

/// <summary>
/// Recombines a bundle by drawing its run lengths first. Each item then has few <i>spreads</i>, the numbers of pieces on
/// each setting that add up to its demand, and a search picks one spread for each item so that every roll holds its
/// pieces. Suits rolls of many pieces, and settings that several stocks share.
/// </summary>
/// <remarks>A vector has one lane for each setting.</remarks>
internal sealed class ScheduleSearch(EffortCounter counter, Random random) : IRecombiner
{
    private const int Lanes = Schedule.MostSettings, MostSpreads = 400;

    // Pieces, intermediates and distinct widths are counted in three fields of one lane; a field's top bit clears on overflow.
    private const int Field = 10, FieldMost = (1 << (Field - 1)) - 1, Guards = (FieldMost + 1) * (1 + (1 << Field) + (1 << (2 * Field)));

    private readonly Schedule schedule = new(random);
    private readonly HashSet<ulong> tried = [];
    private readonly int[] chosen = new int[Bundle.MostItems], rooms = new int[Lanes], limits = new int[Lanes], pieces = new int[Lanes], byRolls = new int[Lanes];
    private readonly float[] weights = new float[Lanes];
    private readonly double[] amounts = new double[Lanes], beyond = new double[Lanes + 1];
    private readonly int[] mostPieces = new int[Lanes];
    private Spread[] spreads = [];
    private int[] order = [];
    private Bundle bundle = null!;
    private Allowance allowance = null!;
    private List<Layout>? found;
    private Vector256<float> rolls;
    private long grid, kerf, effortLeft, giveUpAt;
    private int spreadCount;

    public bool Finished { get; private set; }

    public List<Layout>? Search(Bundle taken, Allowance allowed, long effort)
    {
        (bundle, allowance, found, effortLeft, kerf) = (taken, allowed, null, effort, taken.Holders[0].Stage.Kerf);
        grid = bundle.Grid;
        Finished = grid > 0 && schedule.Load(bundle);
        if (!Finished)
        {
            return null;
        }

        if (spreads.Length < bundle.Items.Count * MostSpreads)
        {
            (spreads, order) = (new Spread[bundle.Items.Count * MostSpreads], new int[bundle.Items.Count * MostSpreads]);
        }

        tried.Clear();
        int[] smallestFirst = [.. Enumerable.Range(0, bundle.Items.Count).OrderBy(i => bundle.Items[i].Most)];
        var settings = bundle.Settings.Count;
        TrySchedules(-1, effort / 2, smallestFirst);
        TrySchedules(allowance[settings + 1] >= bundle.Cost ? 1 : 0, 0, smallestFirst);
        counter.Add(effort - effortLeft);
        return found;
    }

    private void TrySchedules(int more, long keptBack, int[] smallestFirst)
    {
        var restock = bundle.Holders[0].IsStock
            && (bundle.Holders.Count > 1 || bundle.Holders[0].Source.Divisible || allowance[Math.Max(0, bundle.SettingCount - 1)] >= bundle.Cost + bundle.Holders[0].Cost
                || bundle.Cost - bundle.Floor >= bundle.Holders[0].Cost);
        var patience = (effortLeft - keptBack) / 4;
        for (var misses = 0; misses < 12 && found is null && effortLeft > keptBack; misses++)
        {
            effortLeft -= 150;
            if (schedule.Draw(more, restock && random.Next(2) == 0) && Affordable() && tried.Add(schedule.Key))
            {
                (misses, giveUpAt) = (0, effortLeft - patience);
                Try(smallestFirst);
                Finished &= effortLeft > giveUpAt;
            }
        }
    }

    private bool Affordable()
    {
        var (cost, room, needed) = (0.0, 0.0, 0.0);
        for (var h = 0; h < bundle.Holders.Count; h++)
        {
            var holder = bundle.Holders[h];
            for (var s = 0; s < schedule.Count; s++)
            {
                (cost, room) = (cost + (schedule[s, h] * holder.Cost), room + (schedule[s, h] * holder.Room));
            }
        }

        // The pieces' own costs and the remnants are taken to stay as they are, unless trim is charged.
        var rest = bundle.Cost - bundle.Present.Sum(layout => layout.Rolls * bundle.Holders[layout.Holder].Cost);
        for (var i = 0; i < bundle.Items.Count; i++)
        {
            needed += (bundle.Items[i].Width + kerf) * bundle.Items[i].Least / bundle.Holders.Max(holder => holder.Yields[i]);
        }

        return needed <= room * (1 + 1e-9) && cost + Math.Min(0, rest) <= allowance[Math.Max(0, schedule.Count - (bundle.Settings.Count - bundle.SettingCount))];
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

        Visit(choices, Vector256.Create(rooms), Vector256.Create(limits));
    }

    private void SetLanes()
    {
        Array.Clear(rooms);
        Array.Fill(limits, Guards);
        Array.Clear(weights);
        for (var s = 0; s < schedule.Count; s++)
        {
            var h = 0;
            while (schedule[s, h] == 0)
            {
                h++;
            }

            var stage = bundle.Holders[h].Stage;
            (rooms[s], weights[s], byRolls[s]) = ((int)(bundle.Holders[h].Room / grid), (float)schedule.Rolls(s), s);
            limits[s] += Counts(Math.Min(FieldMost, stage.MaxPieces), Math.Min(FieldMost, stage.MaxIntermediates), Math.Min(FieldMost, stage.MaxDistinct));
        }

        byRolls.AsSpan(0, schedule.Count).Sort((a, b) => weights[b].CompareTo(weights[a]));
        rolls = Vector256.Create(weights);
        effortLeft -= 200;
    }

    private static int Counts(int pieces, int intermediates, int widths) => pieces + (intermediates << Field) + (widths << (2 * Field));

    private void ListSpreads(int i)
    {
        var item = bundle.Items[i];
        var span = (int)((item.Width + kerf) / grid);
        beyond[schedule.Count] = 0;
        for (var n = schedule.Count - 1; n >= 0; n--)
        {
            var (s, amount, serves) = (byRolls[n], 0.0, true);
            for (var h = 0; h < bundle.Holders.Count; h++)
            {
                amount += schedule[s, h] * bundle.Holders[h].Yields[i];
                serves &= schedule[s, h] == 0 || bundle.Holders[h].Yields[i] > 0;
            }

            (amounts[n], mostPieces[n]) = (serves ? amount : 1, serves ? Math.Min(rooms[s] / span, limits[s] & FieldMost) : 0);
            beyond[n] = beyond[n + 1] + (amounts[n] * mostPieces[n]);
        }

        Array.Clear(pieces);
        effortLeft -= 10 * schedule.Count;
        ListSpreads(0, item.Least - (Demand.Noise / 2), item.Most + (Demand.Noise / 2), span, item.Blank is null ? 0 : 1, spreadCount + MostSpreads);
    }

    private void ListSpreads(int n, double least, double most, int span, int intermediates, int end)
    {
        effortLeft -= 6;
        if (least <= 0)
        {
            var counts = Vector256.Create(pieces);
            var spans = counts * span;
            spreads[spreadCount++] = new Spread(
                spans, (counts * Counts(1, intermediates, 0)) + (Vector256.Min(counts, Vector256<int>.One) * Counts(0, 0, 1)), Vector256.Dot(Vector256.ConvertToSingle(spans), rolls));
        }
        else if (n < schedule.Count)
        {
            var fewest = (int)Math.Clamp(Math.Ceiling((least - beyond[n + 1]) / amounts[n]), 0, int.MaxValue);
            for (var count = (int)Math.Min(mostPieces[n], Math.Min(most / amounts[n], Math.Ceiling(least / amounts[n]))); count >= fewest && spreadCount < end && effortLeft > giveUpAt; count--)
            {
                pieces[byRolls[n]] = count;
                ListSpreads(n + 1, least - (count * amounts[n]), most - (count * amounts[n]), span, intermediates, end);
            }

            pieces[byRolls[n]] = 0;
        }
    }

    /// <summary>Each choice's range in <see cref="order"/> holds the spreads that still fitted at the parent.</summary>
    private void Visit(ReadOnlySpan<Choice> open, Vector256<int> room, Vector256<int> counts)
    {
        if (open.IsEmpty)
        {
            Record();
            return;
        }

        Span<Choice> next = stackalloc Choice[open.Length];
        var (leastFill, mostFill, needed, pick, pickRank) = (Vector256<int>.Zero, Vector256<int>.Zero, 0f, 0, double.PositiveInfinity);
        for (var n = 0; n < open.Length; n++)
        {
            var (item, first, end) = open[n];
            var (low, high, lightest) = (Vector256.Create(int.MaxValue), Vector256<int>.Zero, float.PositiveInfinity);
            effortLeft -= 4 + (2 * (end - first));
            for (var i = first; i < end;)
            {
                ref readonly var spread = ref spreads[order[i]];
                if (Vector256.LessThanOrEqualAll(spread.Spans, room) && ((counts - spread.Counts) & Vector256.Create(Guards)) == Vector256.Create(Guards))
                {
                    (low, high, lightest) = (Vector256.Min(low, spread.Spans), Vector256.Max(high, spread.Spans), float.MinNative(lightest, spread.Weight));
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
                return;
            }

            (leastFill, mostFill, needed, next[n]) = (leastFill + low, mostFill + high, needed + lightest, new Choice(item, first, end));
            var rank = (end - first - 0.99) / lightest;
            (pick, pickRank) = rank < pickRank ? (n, rank) : (pick, pickRank);
        }

        if (Vector256.GreaterThanAny(leastFill, room) || Vector256.Dot(Vector256.ConvertToSingle(Vector256.Min(room, mostFill)), rolls) < needed * 0.99999f)
        {
            return;
        }

        (next[0], next[pick]) = (next[pick], next[0]);
        var (number, start) = (next[0].End - next[0].First, random.Next(next[0].End - next[0].First));
        for (var n = 0; n < number && found is null && effortLeft > giveUpAt; n++)
        {
            ref readonly var spread = ref spreads[chosen[next[0].Item] = order[next[0].First + ((start + n) % number)]];
            effortLeft -= 12;
            Visit(next[1..], room - spread.Spans, counts - spread.Counts);
        }
    }

    private void Record()
    {
        var (layouts, settings) = (new List<Layout>(), 0);
        for (var s = 0; s < schedule.Count; s++)
        {
            var (counts, key) = (new int[bundle.Items.Count], Slit.EmptySetting(bundle.Settings[0].Cut));
            for (var i = 0; i < counts.Length; i++)
            {
                counts[i] = spreads[chosen[i]].Counts[s] & FieldMost;
                key += Slit.Knives(bundle.Items[i].Width, counts[i]);
            }

            settings += bundle.IsFree(key) ? 0 : 1;
            for (var h = 0; h < bundle.Holders.Count; h++)
            {
                if (schedule[s, h] > 0)
                {
                    layouts.Add(new Layout(h, counts, schedule[s, h]));
                }
            }
        }

        effortLeft -= 30L * layouts.Count * bundle.Items.Count;
        found = bundle.CostOf(layouts) <= allowance[settings] && !bundle.IsPresent(layouts) ? layouts : null;
    }

    /// <summary>The room and the counts that an item takes up on each setting, and the room on all rolls together.</summary>
    private readonly record struct Spread(Vector256<int> Spans, Vector256<int> Counts, float Weight);

    private readonly record struct Choice(int Item, int First, int End);
}
