using Slitwise.Solver.Instance;

namespace Slitwise.Solver.KnifeSettings.Recombining;

/// <summary>What one roll of a candidate adds to a row: an item's, or a holder's.</summary>
internal readonly record struct Entry(int Row, int Pieces, double Amount, double PerAmount);

/// <summary>One way to slit one roll of a bundle.</summary>
internal struct Candidate
{
    /// <summary>A bit for each of its rows.</summary>
    public ulong Rows;

    /// <summary>Its range in <see cref="Candidates.Entries"/>.</summary>
    public int First, End;

    public int Holder;

    /// <summary>Numbers the bundle's knife settings; 0 stands for all that are free.</summary>
    public int Setting;

    public double Cost;

    /// <summary>What it costs beyond the prices of its pieces, and one over that.</summary>
    public double Waste, PerWaste;

    public double LeastRun;

    public bool Whole;
}

/// <summary>Lists every way to slit one roll of a bundle that does not waste too much. Rows are the items, then the holders.</summary>
internal sealed class Candidates(EffortCounter counter)
{
    private readonly Dictionary<ulong, int> settings = [];
    private readonly Option[] options = new Option[Bundle.MostItems];
    private readonly int[] pieces = new int[Bundle.MostItems];
    private Candidate[] all = new Candidate[256];
    private Entry[] entries = new Entry[1024];
    private Bundle bundle = null!;
    private Holder holder = null!;
    private int holderIndex, optionCount, entryCount, mostCandidates;
    private long narrowest, mostLeft, steps;
    private double rate, mostWaste;

    public Candidate[] All => all;

    public Entry[] Entries => entries;

    public int Count { get; private set; }

    /// <summary>Whether two candidates have the same setting.</summary>
    public bool Share { get; private set; }

    /// <summary>False if there are more than so many, or they take too long to find.</summary>
    public bool List(Bundle rolls, double waste, int most)
    {
        (bundle, mostCandidates, Count, entryCount, Share, steps) = (rolls, most, 0, 0, false, 60L * most);
        settings.Clear();
        for (holderIndex = 0; holderIndex < bundle.Holders.Count && steps > 0; holderIndex++)
        {
            holder = bundle.Holders[holderIndex];
            mostWaste = waste / (holder.Source.Divisible ? Math.Max(holder.LeastRun, bundle.Present.Min(layout => layout.Rolls) / 2) : holder.LeastRun);
            Prepare();
            Extend(0, holder.Room, holder.Cost + holder.Premium, 0, 0, 0, -1);
        }

        counter.Add((3 * ((60L * most) - Math.Max(0, steps))) + (60L * Count));
        return steps > 0 && Count <= most;
    }

    private void Prepare()
    {
        var stage = holder.Stage;
        (optionCount, narrowest, rate) = (0, Ticks.Unlimited, holder.IsStock ? holder.Source.RemnantCreditPerTick : 0);

        // What fits a narrower holder is listed there.
        mostLeft = holder.Narrower is { } narrower ? holder.Room - narrower.Room - 1 : !stage.Pad ? 0
            : holder.IsStock && holder.Source.KeepsRemnants ? Ticks.Unlimited : stage.MaxTrim - stage.EdgeTrim;
        for (var i = 0; i < bundle.Items.Count; i++)
        {
            var (item, yield) = (bundle.Items[i], holder.Yields[i]);
            var most = yield == 0 ? 0 : holder.LeastRun == 0 ? int.MaxValue : (int)Math.Min(int.MaxValue, (item.Most + Demand.Noise) / (yield * holder.LeastRun));
            if (most > 0)
            {
                var option = options[optionCount++] = new Option(i, narrowest = item.Width + stage.Kerf, (item.Price * yield) - holder.Costs[i], most, item.Blank is null ? 0 : 1);
                rate = Math.Max(rate, option.Worth / option.Span);
            }
        }
    }

    private void Extend(int from, long room, double waste, int count, int intermediates, int widths, long lastSpan)
    {
        var stage = holder.Stage;
        var credit = holder.IsStock ? holder.Source.RemnantCreditPerTick : 0;
        for (var o = from; o < optionCount && Count <= mostCandidates; o++)
        {
            ref readonly var option = ref options[o];
            if (option.Span > room)
            {
                continue;
            }

            // Pieces only get narrower, so once they cannot fill the roll, later ones cannot either.
            var reach = Math.Min(room, Math.Min(room / narrowest, stage.MaxPieces - count) * option.Span);
            var distinct = widths + (option.Span == lastSpan ? 0 : 1);
            if (--steps < 0 || room - reach > mostLeft || waste - (reach * rate) - ((room - reach) * credit) > mostWaste || distinct > stage.MaxDistinct)
            {
                return;
            }

            var (left, wasted) = (room, waste);
            for (var n = 1; n <= option.Most && option.Span <= left && count + n <= stage.MaxPieces && intermediates + (n * option.Intermediates) <= stage.MaxIntermediates; n++)
            {
                (left, wasted, pieces[o]) = (left - option.Span, wasted - option.Worth, n);
                if (left <= mostLeft && wasted - (left * credit) <= mostWaste)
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
        var cost = holder.CostWith(count, roomLeft);
        waste += cost - holder.Cost;
        if (!(waste <= mostWaste))
        {
            return;
        }

        if (Count == all.Length || entryCount + 64 > entries.Length)
        {
            Array.Resize(ref all, Math.Max(all.Length, 2 * Count));
            Array.Resize(ref entries, Math.Max(entries.Length, 2 * (entryCount + 64)));
        }

        var (first, rows, key) = (entryCount, 0UL, Slit.EmptySetting(holder.Stage.Cut));
        for (var o = 0; o <= last; o++)
        {
            if (pieces[o] > 0)
            {
                var i = options[o].Item;
                Enter(i, pieces[o], pieces[o] * holder.Yields[i]);
                (cost, key) = (cost + (pieces[o] * holder.Costs[i]), key + Slit.Knives(bundle.Items[i].Width, pieces[o]));
            }
        }

        for (var user = double.IsFinite(holder.Rolls) ? holder : null; user is not null; user = user.Narrower)
        {
            Enter(bundle.Items.Count + bundle.Holders.IndexOf(user), 0, 1);
        }

        if (settings.TryGetValue(key, out var setting))
        {
            Share = true;
        }
        else
        {
            settings[key] = setting = bundle.IsFree(key) ? 0 : settings.Count + 1;
        }

        waste = Math.Max(waste, 1e-200);
        all[Count++] = new Candidate
        {
            Rows = rows,
            First = first,
            End = entryCount,
            Holder = holderIndex,
            Setting = setting,
            Cost = cost,
            Waste = waste,
            PerWaste = 1 / waste,
            LeastRun = Math.Max(holder.LeastRun, 1e-6),
            Whole = !holder.Source.Divisible,
        };

        void Enter(int row, int number, double amount) => (entries[entryCount++], rows) = (new Entry(row, number, amount, 1 / amount), rows | (1UL << row));
    }

    private readonly record struct Option(int Item, long Span, double Worth, int Most, int Intermediates);
}
