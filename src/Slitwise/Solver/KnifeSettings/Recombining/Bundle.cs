using Slitwise.Solver.Instance;

namespace Slitwise.Solver.KnifeSettings.Recombining;

/// <summary>So many rolls of a holder, each with so many pieces of each item.</summary>
internal readonly record struct Layout(int Holder, int[] Pieces, double Rolls);

/// <summary>
/// A few knife settings of one cut, taken out of a draft as a small cutting problem of one phase. Intermediates that are
/// cut here keep their content, and those that are slit here keep their place in the cut above.
/// </summary>
internal sealed class Bundle
{
    /// <summary>The most for an exact search, in which items and holders together fit the bits of one word.</summary>
    public const int MostItems = 50, MostHolders = 14;

    private const int MostOtherSources = 2;

    private readonly List<Use> uses = [];
    private readonly Dictionary<int, int> itemOfDemand = [];
    private readonly List<Item> items = [];
    private readonly List<Holder> holders = [];

    private Bundle(Draft draft, List<Setting> settings)
    {
        (Draft, Settings) = (draft, settings);
        settings.ForEach(setting => uses.AddRange(setting.Uses));
        SettingCount = settings.Count(setting => !draft.Problem.LockedSettings.Contains(setting.Key));
    }

    public Draft Draft { get; }

    public List<Setting> Settings { get; }

    /// <summary>Those of them that are not locked.</summary>
    public int SettingCount { get; }

    public List<Use> Uses => uses;

    /// <summary>Widest first.</summary>
    public List<Item> Items => items;

    /// <summary>Narrowest first.</summary>
    public List<Holder> Holders => holders;

    /// <summary>How the draft cuts them.</summary>
    public List<Layout> Present { get; } = [];

    /// <summary>The greatest step of which all spans are multiples; 0 if a roll has too many steps to add them up as integers.</summary>
    public long Grid { get; private set; }

    /// <summary>Of the present layouts.</summary>
    public double Cost { get; private set; }

    /// <summary>No layouts cost less.</summary>
    public double Floor { get; private set; }

    /// <summary>Null if the settings have too many items or holders.</summary>
    public static Bundle? Of(Draft draft, List<Setting> settings, int mostItems, int mostHolders, Random random)
    {
        var bundle = new Bundle(draft, settings);
        if (!bundle.FindHolders(mostHolders, random) || !bundle.FindItems(mostItems))
        {
            return null;
        }

        var grid = bundle.items.Aggregate(0L, (divisor, item) => Ticks.Gcd(divisor, item.Width + bundle.holders[0].Stage.Kerf));
        bundle.Grid = bundle.holders[^1].Room / grid < int.MaxValue / (2 * MostItems) ? grid : 0;
        bundle.SetPrices();
        bundle.FindPresent();
        return bundle;
    }

    /// <summary>Whether the rest of the draft, or a locked run, has this setting anyway.</summary>
    public bool IsFree(ulong key) => Draft.Problem.LockedSettings.Contains(key) || (Draft.Find(key) is { } setting && !Settings.Contains(setting));

    public bool IsPresent(List<Layout> layouts) => layouts.Count == Present.Count && layouts.TrueForAll(layout =>
        Present.Exists(other => Math.Abs(other.Rolls - layout.Rolls) < Demand.Noise && other.Holder == layout.Holder && other.Pieces.AsSpan().SequenceEqual(layout.Pieces)));

    /// <summary>What it costs to make this much of an item, beyond the pieces' own costs.</summary>
    public double SurplusCost(int item, double made) =>
        items[item].Demands is [{ Left: { SurplusCost: > 0 } left }] ? left.SurplusCost * Math.Max(0, made - left.SurplusFrom) : 0;

    /// <summary>NaN if a roll breaks a rule on trim.</summary>
    public double CostOf(List<Layout> layouts)
    {
        var cost = 0.0;
        Span<double> made = stackalloc double[items.Count];
        foreach (var (h, pieces, rolls) in layouts)
        {
            var (holder, count, room) = (holders[h], 0, holders[h].Room);
            for (var i = 0; i < pieces.Length; i++)
            {
                (count, room) = (count + pieces[i], room - (pieces[i] * (items[i].Width + holder.Stage.Kerf)));
                made[i] += rolls * pieces[i] * holder.Yields[i];
                cost += rolls * pieces[i] * holder.Costs[i];
            }

            cost += rolls * holder.CostWith(count, room);
        }

        for (var i = 0; i < made.Length; i++)
        {
            cost += SurplusCost(i, made[i]);
        }

        return cost;
    }

    public static Strip? StripOf(CutStage stage, int demand, long width)
    {
        var (low, high) = (0, stage.Strips.Length - 1);
        while (low <= high)
        {
            var middle = (low + high) / 2;
            var strip = stage.Strips[middle];
            if (strip.Demand == demand)
            {
                return strip;
            }

            (low, high) = strip.Width > width || (strip.Width == width && strip.Demand < demand) ? (middle + 1, high) : (low, middle - 1);
        }

        return null;
    }

    private int HolderOf(Use use)
    {
        var source = Draft.Batches[use.Batch].Pattern.Source;
        return holders.FindIndex(holder => holder.IsStock ? holder.Source == source : holder.Stage == use.Slit.Stage && holder.Width == use.Slit.Width);
    }

    private bool FindHolders(int most, Random random)
    {
        var problem = Draft.Problem;
        foreach (var use in uses)
        {
            var (pattern, count) = Draft.Batches[use.Batch];
            var at = HolderOf(use);
            if (at < 0)
            {
                at = holders.Count;
                holders.Add(new Holder(use.Slit.Stage, use.Slit.Width, pattern.Source) { LeastRun = problem.LeastRun(pattern.Source) });
            }

            holders[at].Rolls += count;
            if (holders.Count > most)
            {
                return false;
            }
        }

        if (holders[0].IsStock)
        {
            AddSpareStock(random);
        }

        holders.Sort((a, b) => a.Width != b.Width ? a.Width.CompareTo(b.Width) : a.Source.Index.CompareTo(b.Source.Index));
        for (var h = 1; h < holders.Count; h++)
        {
            var stage = holders[h].Stage;
            holders[h].Narrower = stage is { Group: >= 0, Pad: true, LimitsTrim: false } ? holders.Take(h).LastOrDefault(other => other.Stage == stage) : null;
        }

        return true;
    }

    private void AddSpareStock(Random random)
    {
        var problem = Draft.Problem;
        for (var (tries, most) = (Math.Min(8, 2 * (problem.Sources.Length - 1)), Math.Min(MostHolders, holders.Count + MostOtherSources)); tries > 0 && holders.Count < most; tries--)
        {
            var source = problem.Sources[random.Next(problem.Sources.Length)];
            if (source.Root.Cut == Settings[0].Cut && !holders.Exists(holder => holder.Source == source) && Spare(source) > Demand.Noise)
            {
                holders.Add(new Holder(source.Root, source.Width, source) { LeastRun = problem.LeastRun(source) });
            }
        }

        holders.ForEach(holder => holder.Rolls += Spare(holder.Source));

        double Spare(Source source) => double.IsInfinity(problem.Available[source.Stock]) ? double.PositiveInfinity
            : problem.Available[source.Stock] - Draft.Batches.Sum(batch => batch.Pattern.Source.Stock == source.Stock ? batch.Count : 0);
    }

    private bool FindItems(int most)
    {
        var freed = new Dictionary<int, (double Amount, int Grade)>();
        foreach (var (batch, slit) in uses)
        {
            var (pattern, count) = Draft.Batches[batch];
            foreach (var (strip, strips) in slit.Takes)
            {
                freed[strip.Demand] = (freed.GetValueOrDefault(strip.Demand).Amount + (count * strips * strip.Yield), pattern.Source.Grade);
            }

            foreach (var inner in slit.Inner)
            {
                if (ItemOf(inner) < 0)
                {
                    items.Add(new Item(inner.Width) { Blank = Assembler.Blank(inner.Stage, inner.Width) });
                }

                var item = items[ItemOf(inner)];
                item.Most = item.Least += count;
            }
        }

        foreach (var (d, (amount, grade)) in freed)
        {
            var left = Draft.Problem.Demands[d].After(Draft.Solution.Made[d] - amount, grade);
            var item = items.Find(other => other.Width == left.Width && other.Blank is null && Interchangeable(other.Demands[0], (d, left)));
            if (item is null)
            {
                items.Add(item = new Item(left.Width));
            }

            item.Demands.Add((d, left));
            (item.Least, item.Most) = (item.Least + left.Least, item.Most + left.Most);
        }

        items.Sort((a, b) => b.Width.CompareTo(a.Width));
        for (var i = 0; i < items.Count; i++)
        {
            items[i].Demands.ForEach(demand => itemOfDemand[demand.Index] = i);
        }

        return items.Count <= most;
    }

    private int ItemOf(Slit inner) => items.FindIndex(item => item.Width == inner.Width && item.Blank?.Stage == inner.Stage);

    // Sharing the strips out afterwards splits runs, which a least run length would forbid.
    private bool Interchangeable((int Index, Demand Left) a, (int Index, Demand Left) b) =>
        Draft.Problem.MinRun <= 1 && a.Left is { Counted: true, Priced: false, OneGrade: false } && b.Left is { Counted: true, Priced: false, OneGrade: false }
        && holders.TrueForAll(holder => StripOf(holder.Stage, a.Index, a.Left.Width)?.Cost == StripOf(holder.Stage, b.Index, b.Left.Width)?.Cost);

    /// <summary>Prices width at the rate of the cheapest stock that cannot run out, so that what a roll costs beyond its pieces is its waste.</summary>
    private void SetPrices()
    {
        var rate = holders.Min(holder => double.IsInfinity(holder.Rolls) ? holder.Cost / holder.Room : double.PositiveInfinity);
        rate = Math.Min(rate, holders.Max(holder => (holder.Source.Cost + 1e-6) / holder.Source.Room));
        items.ForEach(item => item.Price = double.PositiveInfinity);
        foreach (var holder in holders)
        {
            holder.Premium = double.IsInfinity(holder.Rolls) ? 0 : Math.Max(0, (rate * holder.Room) - holder.Cost);
            Floor -= holder.Premium > 0 ? holder.Premium * holder.Rolls : 0;
            (holder.Yields, holder.Costs) = (new double[items.Count], new double[items.Count]);
            for (var i = 0; i < items.Count; i++)
            {
                var item = items[i];
                (holder.Yields[i], holder.Costs[i]) = Offer(holder, item);
                if (holder.Yields[i] > 0)
                {
                    item.Price = Math.Min(item.Price, ((rate * (item.Width + holder.Stage.Kerf)) + holder.Costs[i]) / holder.Yields[i]);
                }
            }
        }

        foreach (var item in items)
        {
            item.Price = double.IsInfinity(item.Most) ? Math.Max(0, item.Price) : item.Price;
            Floor += item.Price * (item.Price < 0 ? item.Most : item.Least);
        }
    }

    private static (double Yield, double Cost) Offer(Holder holder, Item item)
    {
        if (item.Blank is { } blank)
        {
            return (Array.IndexOf(holder.Stage.Children, blank.Stage) >= 0 ? 1 : 0, 0);
        }

        var (index, left) = item.Demands[0];
        return (left.Grade ?? holder.Source.Grade) == holder.Source.Grade && StripOf(holder.Stage, index, item.Width) is { } strip
            ? (strip.Yield, strip.Cost - (left.FillerValue * strip.Yield))
            : default;
    }

    private void FindPresent()
    {
        foreach (var use in uses)
        {
            var (holder, pieces) = (HolderOf(use), new int[items.Count]);
            Array.ForEach(use.Slit.Takes, take => pieces[itemOfDemand[take.Strip.Demand]] += take.Count);
            Array.ForEach(use.Slit.Inner, inner => pieces[ItemOf(inner)]++);
            var (rolls, twin) = (Draft.Batches[use.Batch].Count, Present.FindIndex(other => other.Holder == holder && other.Pieces.AsSpan().SequenceEqual(pieces)));
            if (twin < 0)
            {
                Present.Add(new Layout(holder, pieces, rolls));
            }
            else
            {
                Present[twin] = Present[twin] with { Rolls = Present[twin].Rolls + rolls };
            }
        }

        Cost = CostOf(Present);
    }
}
