using Slitwise.Solver.Instance;
using Slitwise.Solver.KnifeSettings.Recombining;

namespace Slitwise.Solver.KnifeSettings.Swapping;

/// <summary>
/// Random changes to piles that keep their cost: pieces change places between two or three piles, on as many rolls as the
/// smallest has, or come and go within their orders' limits. Each is taken or not by the Metropolis rule.
/// </summary>
/// <remarks>A setting's energy is 1 and a little for its rolls, less for each further roll, which draws rolls to long runs.</remarks>
internal sealed class Swapper
{
    private const int Reach = 8;

    private readonly Bundle bundle;
    private readonly Piles piles;
    private readonly double[] energies = new double[256], made;
    private readonly int[] loose, scratch = new int[3 * (Piles.MostPieces + 4)];
    private readonly double perRoll;
    private readonly int threes;
    private ulong seed;

    public Swapper(Bundle bundle, Piles piles, Random random)
    {
        (this.bundle, this.piles, seed) = (bundle, piles, (ulong)random.NextInt64());
        var all = bundle.Present.Sum(layout => layout.Rolls);

        // Out of 64 steps. Rolls of many pieces have swaps enough between two.
        threes = bundle.Present.Sum(layout => layout.Rolls * layout.Pieces.Sum()) < 5 * all ? 28 : 1;
        perRoll = 8.0 * bundle.Settings.Count / all;
        perRoll = bundle.Holders.Exists(holder => holder.Source.Divisible) ? perRoll : Math.Min(1, perRoll);
        for (var rolls = 1; rolls < energies.Length; rolls++)
        {
            energies[rolls] = 1 + (0.2 * Math.Log(rolls));
        }

        made = [.. bundle.Items.Select((_, i) => bundle.Present.Sum(layout => layout.Rolls * layout.Pieces[i] * bundle.Holders[layout.Holder].Yields[i])), 0];
        loose = [.. Enumerable.Range(0, piles.None).Where(i => bundle.Items[i].Most > bundle.Items[i].Least + 1e-3
            && bundle.SurplusCost(i, bundle.Items[i].Most) is not > 0 && bundle.Holders.TrueForAll(holder => holder.Costs[i] == 0)), piles.None];
    }

    /// <summary>One over the temperature.</summary>
    public double Coldness { get; set; }

    public long Effort { get; private set; }

    public void Step()
    {
        var (pile, kind) = (piles.PileAt(Below(piles.Count)), Below(64));
        var hands = piles.HandsOf(pile);
        ref readonly var hand = ref hands[Below(hands.Length)];
        Effort += 15;
        if (kind < threes)
        {
            SwapAmongThree(hand);
        }
        else if (kind >= 56 && loose.Length > 1)
        {
            Replace(hand);
        }
        else
        {
            SwapBetweenTwo(hand);
        }
    }

    private int Below(int limit)
    {
        seed = (seed * 6364136223846793005) + 1442695040888963407;
        return (int)(((seed >> 32) * (ulong)limit) >> 32);
    }

    /// <summary>Every swap is looked for from the pile that gets the wider hand.</summary>
    private void SwapBetweenTwo(in Hand mine)
    {
        ref readonly var pile = ref piles[mine.Pile];
        var (first, last) = (mine.Span >> piles.Shift, Math.Min(mine.Span + pile.Slack, piles.WidestHand) >> piles.Shift);
        first += last - first < Reach ? 0 : Below(last - first - Reach + 2);
        for (var list = first; list <= Math.Min(last, first + Reach - 1); list++)
        {
            for (var h = piles.FirstHand(list << piles.Shift); h >= 0; h = piles.HandAt(h).Next)
            {
                ref readonly var theirs = ref piles.HandAt(h);
                Effort += 3;
                if (theirs.Knives != mine.Knives && theirs.Pile != mine.Pile && (uint)(theirs.Span - mine.Span) <= (uint)pile.Slack && piles[theirs.Pile].Family == pile.Family
                    && Try([new Change(mine.Pile, mine, theirs), new Change(theirs.Pile, theirs, mine)], Math.Min(pile.Rolls, piles[theirs.Pile].Rolls)))
                {
                    return;
                }
            }
        }
    }

    /// <summary>A swap overfills one pile, a second passes the excess on to a third pile, and a last gives it back. Full rolls of three pieces have no other swaps.</summary>
    private void SwapAmongThree(in Hand ab)
    {
        var (a, b) = (ab.Pile, piles.PileAt(Below(piles.Count)));
        for (var draws = 0; draws < 4 && piles[b].Rolls != piles[a].Rolls; draws++)
        {
            b = piles.PileAt(Below(piles.Count));
        }

        ref readonly var ba = ref piles.HandsOf(b)[Below(piles[b].Hands)];
        var (excess, spare) = (ba.Span - ab.Span - piles[a].Slack, ba.Span - ab.Span + piles[b].Slack);
        Effort += 15;
        if (a == b || excess <= 0 || piles[a].Family != piles[b].Family)
        {
            return;
        }

        foreach (ref readonly var ac in piles.HandsOf(a))
        {
            for (var h = Apart(ac, ab) ? piles.FirstHand(ac.Span - excess) : -1; h >= 0; h = piles.HandAt(h).Next)
            {
                ref readonly var ca = ref piles.HandAt(h);
                Effort += 3;
                if (ca.Pile != a && ca.Pile != b && ca.Span <= ac.Span - excess && piles[ca.Pile].Family == piles[a].Family && Close(ab, ba, ac, ca, spare))
                {
                    return;
                }
            }
        }
    }

    /// <summary>Hands are named for the pile that they leave and the pile that they go to.</summary>
    private bool Close(in Hand ab, in Hand ba, in Hand ac, in Hand ca, int spare)
    {
        var (a, b, c) = (ab.Pile, ba.Pile, ca.Pile);
        var excess = ac.Span - ca.Span - piles[c].Slack;
        foreach (ref readonly var cb in piles.HandsOf(c))
        {
            if (!Apart(cb, ca))
            {
                continue;
            }

            Effort += piles[b].Hands;
            foreach (ref readonly var bc in piles.HandsOf(b))
            {
                if (cb.Span - bc.Span >= excess && cb.Span - bc.Span <= spare && Apart(bc, ba))
                {
                    return Try([new Change(a, ab, ba, ac, ca), new Change(b, ba, ab, bc, cb), new Change(c, ca, ac, cb, bc)], Math.Min(piles[a].Rolls, Math.Min(piles[b].Rolls, piles[c].Rolls)));
                }
            }
        }

        return false;
    }

    private bool Apart(in Hand x, in Hand y) =>
        (x.One == piles.None || (x.One != y.One && x.One != y.Other)) && (x.Other == piles.None || (x.Other != y.One && x.Other != y.Other));

    private void Replace(in Hand hand)
    {
        ref readonly var pile = ref piles[hand.Pile];
        var (gone, come, rolls) = (Below(4) == 0 ? piles.None : hand.One, loose[Below(loose.Length)], Below(2) == 0 ? pile.Rolls : Math.Min(1, pile.Rolls));
        var (yields, leaving, coming) = (bundle.Holders[pile.Holder].Yields, piles.HandOf(gone, piles.None), piles.HandOf(come, piles.None));
        var (lost, gained) = (gone == piles.None ? 0 : rolls * yields[gone], come == piles.None ? 0 : rolls * yields[come]);
        if (gone != come && coming.Span - leaving.Span <= pile.Slack
            && (gone == piles.None || (made[gone] - lost >= bundle.Items[gone].Least && Array.BinarySearch(loose, gone) >= 0))
            && (come == piles.None || (gained > 0 && made[come] + gained <= bundle.Items[come].Most))
            && Try([new Change(hand.Pile, leaving, coming)], rolls))
        {
            (made[gone], made[come]) = (made[gone] - lost, made[come] + gained);
        }
    }

    private double Energy(double rolls) => rolls < 1e-9 ? 0 : energies[(int)double.MinNative(energies.Length - 1, (rolls * perRoll) + 0.999999999)];

    private bool Try(ReadOnlySpan<Change> changes, double rolls)
    {
        Span<(ulong Setting, double Rolls)> shifts = stackalloc (ulong, double)[2 * changes.Length];
        var rise = 0.0;
        for (var n = 0; n < shifts.Length; n++)
        {
            ref readonly var change = ref changes[n >> 1];
            var (setting, shift) = (n & 1) == 0 ? (piles[change.Pile].Setting, -rolls) : (piles[change.Pile].Setting + change.Knives, rolls);
            var before = piles.RollsOn(setting);
            foreach (var earlier in shifts[..n])
            {
                before += earlier.Setting == setting ? earlier.Rolls : 0;
            }

            (shifts[n], rise) = ((setting, shift), rise + Energy(before + shift) - Energy(before));
        }

        Effort += 15 * changes.Length;

        // Two piles that only trade names are no change.
        return !(changes.Length == 2 && shifts[1].Setting == shifts[2].Setting && piles[changes[0].Pile].Holder == piles[changes[1].Pile].Holder)
            && (rise <= 0 || Below(int.MaxValue) < int.MaxValue * Math.Exp(-rise * Coldness)) && !piles.Full && Make(changes, rolls);
    }

    private bool Make(ReadOnlySpan<Change> changes, double rolls)
    {
        const int Stride = Piles.MostPieces + 4;
        Span<(int Holder, int Pieces)> results = stackalloc (int, int)[changes.Length];
        var dearer = 0.0;
        Effort += 25 * changes.Length;
        for (var n = 0; n < changes.Length; n++)
        {
            ref readonly var pile = ref piles[changes[n].Pile];
            var leastRun = bundle.Holders[pile.Holder].LeastRun;
            results[n] = (pile.Holder, changes[n].Apply(piles.PiecesOf(changes[n].Pile), piles.None, scratch.AsSpan(n * Stride)));
            dearer += piles.CostOf(pile.Holder, scratch.AsSpan(n * Stride, results[n].Pieces)) - pile.Cost;
            if (rolls < leastRun || (pile.Rolls - rolls > Demand.Noise / 100 && pile.Rolls - rolls < Math.Max(1e-6, leastRun)))
            {
                return false;
            }
        }

        if (!(dearer <= 1e-12 * bundle.Holders[results[0].Holder].Cost))
        {
            return false;
        }

        foreach (ref readonly var change in changes)
        {
            Effort += 6 * piles[change.Pile].Hands;
            piles.Take(change.Pile, rolls);
        }

        for (var n = 0; n < changes.Length; n++)
        {
            piles.Put(results[n].Holder, scratch.AsSpan(n * Stride, results[n].Pieces), rolls);
        }

        return true;
    }
}
