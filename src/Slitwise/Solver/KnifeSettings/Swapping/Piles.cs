using System.Numerics;
using Slitwise.Solver.Instance;
using Slitwise.Solver.KnifeSettings.Recombining;

namespace Slitwise.Solver.KnifeSettings.Swapping;

/// <summary>Rolls of one holder that are slit alike. Widths are in steps of the bundle's grid.</summary>
internal struct Pile
{
    public ulong Setting;
    public double Rolls, Cost;
    public int Holder, Family, Slack, Pieces, Hands, Next, Place;
}

/// <summary>None, one or two of a pile's pieces, which may go to another pile together.</summary>
internal struct Hand
{
    public ulong Knives;
    public int Pile, One, Other, Span, Next, Previous;
}

/// <summary>A bundle's layouts in a form that changes in nanoseconds: piles are found by their setting, and hands by their span.</summary>
/// <remarks>Lists are linked by index, and -1 ends them.</remarks>
internal sealed class Piles
{
    public const int MostPieces = 64;

    private const int SettingBuckets = 4096, SpanBuckets = 2048;

    private readonly Bundle bundle;
    private readonly int[] bySetting = new int[SettingBuckets], bySpan = new int[SpanBuckets], spans, pieces, order, families;
    private readonly ulong[] knives;
    private readonly Pile[] piles;
    private readonly Hand[] hands;
    private readonly long grid;
    private readonly int handsEach;

    public Piles(Bundle bundle, IReadOnlyList<ulong> freeSettings)
    {
        var stage = bundle.Holders[0].Stage;
        (this.bundle, grid, None) = (bundle, bundle.Grid, bundle.Items.Count);
        spans = [.. bundle.Items.Select(item => (int)((item.Width + stage.Kerf) / grid)), 0];
        knives = [.. bundle.Items.Select(item => Slit.Knives(item.Width, 1)), 0];
        families = [.. bundle.Holders.Select(holder => bundle.Holders.FindIndex(other => other.Stage == holder.Stage))];
        Shift = BitOperations.Log2((uint)(4 * spans[0] / SpanBuckets) | 1);

        var (capacity, distinct) = ((2 * bundle.Present.Count) + 16, bundle.Present.Max(layout => layout.Pieces.Count(count => count > 0)));
        handsEach = Math.Min(128, (distinct + 2) * (distinct + 3) / 2);
        (piles, hands, pieces, order) = (new Pile[capacity + freeSettings.Count], new Hand[capacity * handsEach], new int[capacity * MostPieces], [.. Enumerable.Range(0, capacity)]);
        Array.Fill(bySetting, -1);
        Array.Fill(bySpan, -1);
        for (var f = 0; f < freeSettings.Count; f++)
        {
            // A pile that no move can empty.
            ref var head = ref bySetting[freeSettings[f] % SettingBuckets];
            (piles[capacity + f], head) = (new Pile { Setting = freeSettings[f], Rolls = 1e12, Holder = -1, Next = head }, capacity + f);
        }

        foreach (var (holder, counts, rolls) in bundle.Present)
        {
            Put(holder, [.. counts.SelectMany((count, i) => Enumerable.Repeat(i, count))], rolls);
        }
    }

    /// <summary>The item that stands for no piece.</summary>
    public int None { get; }

    /// <summary>Spans that are equal but for so many bits share a list.</summary>
    public int Shift { get; }

    public int WidestHand => 2 * spans[0];

    public int Count { get; private set; }

    public bool Full => Count + 3 > order.Length;

    /// <summary>Those that are not free.</summary>
    public int Settings { get; private set; }

    public ref readonly Pile this[int pile] => ref piles[pile];

    public int PileAt(int place) => order[place];

    public ref readonly Hand HandAt(int index) => ref hands[index];

    public ReadOnlySpan<Hand> HandsOf(int pile) => hands.AsSpan(pile * handsEach, piles[pile].Hands);

    /// <summary>Its items, widest first.</summary>
    public ReadOnlySpan<int> PiecesOf(int pile) => pieces.AsSpan(pile * MostPieces, piles[pile].Pieces);

    /// <summary>The index of the first hand in the list for this span.</summary>
    public int FirstHand(int span) => (uint)(span >> Shift) < SpanBuckets ? bySpan[span >> Shift] : -1;

    public Hand HandOf(int one, int other) => new() { One = one, Other = other, Span = spans[one] + spans[other], Knives = knives[one] + knives[other] };

    public double RollsOn(ulong setting)
    {
        var rolls = 0.0;
        for (var p = bySetting[setting % SettingBuckets]; p >= 0; p = piles[p].Next)
        {
            rolls += piles[p].Setting == setting ? piles[p].Rolls : 0;
        }

        return rolls;
    }

    /// <summary>The cost of one roll with these pieces, without their own; NaN if it breaks a rule.</summary>
    public double CostOf(int holder, ReadOnlySpan<int> items)
    {
        var (roll, used, distinct, intermediates) = (bundle.Holders[holder], 0L, 0, 0);
        for (var i = 0; i < items.Length; i++)
        {
            used += spans[items[i]] * grid;
            intermediates += bundle.Items[items[i]].Blank is null ? 0 : 1;
            distinct += i == 0 || spans[items[i]] != spans[items[i - 1]] ? 1 : 0;
        }

        var stage = roll.Stage;
        return used <= roll.Room && items.Length <= Math.Min(MostPieces, stage.MaxPieces) && distinct <= stage.MaxDistinct && intermediates <= stage.MaxIntermediates
            ? roll.CostWith(items.Length, roll.Room - used)
            : double.NaN;
    }

    public List<Layout> Layouts()
    {
        var layouts = new List<Layout>(Count);
        foreach (var pile in order.AsSpan(0, Count))
        {
            layouts.Add(new Layout(piles[pile].Holder, new int[None], piles[pile].Rolls));
            foreach (var item in PiecesOf(pile))
            {
                layouts[^1].Pieces[item]++;
            }
        }

        return layouts;
    }

    public void Take(int index, double rolls)
    {
        ref var pile = ref piles[index];
        if ((pile.Rolls -= rolls) > Demand.Noise / 100)
        {
            return;
        }

        foreach (ref readonly var hand in HandsOf(index))
        {
            (hand.Previous < 0 ? ref bySpan[hand.Span >> Shift] : ref hands[hand.Previous].Next) = hand.Next;
            if (hand.Next >= 0)
            {
                hands[hand.Next].Previous = hand.Previous;
            }
        }

        ref var link = ref bySetting[pile.Setting % SettingBuckets];
        while (link != index)
        {
            link = ref piles[link].Next;
        }

        link = pile.Next;
        Settings -= RollsOn(pile.Setting) == 0 ? 1 : 0;
        var last = order[--Count];
        (order[pile.Place], order[Count], piles[last].Place) = (last, index, pile.Place);
    }

    public void Put(int holder, ReadOnlySpan<int> items, double rolls)
    {
        var (setting, used, known) = (Slit.EmptySetting(bundle.Settings[0].Cut), 0, false);
        foreach (var item in items)
        {
            (setting, used) = (setting + knives[item], used + spans[item]);
        }

        ref var head = ref bySetting[setting % SettingBuckets];
        for (var p = head; p >= 0; p = piles[p].Next)
        {
            known |= piles[p].Setting == setting;
            if (piles[p].Setting == setting && piles[p].Holder == holder && PiecesOf(p).SequenceEqual(items))
            {
                piles[p].Rolls += rolls;
                return;
            }
        }

        var (index, roll) = (order[Count], bundle.Holders[holder]);
        piles[index] = new Pile
        {
            Setting = setting,
            Rolls = rolls,
            Cost = roll.CostWith(items.Length, roll.Room - (used * grid)),
            Holder = holder,
            Family = families[holder],
            Slack = (int)(roll.Room / grid) - used,
            Pieces = items.Length,
            Next = head,
            Place = Count++,
        };
        (head, Settings) = (index, Settings + (known ? 0 : 1));
        items.CopyTo(pieces.AsSpan(index * MostPieces));
        Deal(index, items);
    }

    /// <summary>Single pieces come first, so that a pile of very many widths only goes without some of its pairs.</summary>
    private void Deal(int pile, ReadOnlySpan<int> items)
    {
        if (piles[pile].Slack >= spans[None - 1])
        {
            AddHand(pile, None, None);
        }

        for (var i = 0; i < items.Length; i++)
        {
            if (i == 0 || items[i] != items[i - 1])
            {
                AddHand(pile, items[i], None);
            }
        }

        for (var i = 0; i < items.Length; i++)
        {
            for (var j = i + 1; j < items.Length && (i == 0 || items[i] != items[i - 1]); j++)
            {
                if (j == i + 1 || items[j] != items[j - 1])
                {
                    AddHand(pile, items[i], items[j]);
                }
            }
        }
    }

    private void AddHand(int pile, int one, int other)
    {
        if (piles[pile].Hands == handsEach)
        {
            return;
        }

        var index = (pile * handsEach) + piles[pile].Hands++;
        ref var hand = ref hands[index];
        (hand.Pile, hand.One, hand.Other, hand.Span, hand.Knives) = (pile, one, other, spans[one] + spans[other], knives[one] + knives[other]);
        ref var head = ref bySpan[hand.Span >> Shift];
        (hand.Next, hand.Previous) = (head, -1);
        if (head >= 0)
        {
            hands[head].Previous = index;
        }

        head = index;
    }
}
