using System.Runtime.CompilerServices;
using Slitwise.Solver.Instance;

namespace Slitwise.Solver.Heuristics.Annealing;

/// <summary>The annealer's random moves.</summary>
internal sealed class Moves(AnnealingState state, ulong seed)
{
    /// <summary>A partner is one of so many rolls to either side, in six cases out of eight.</summary>
    private const int Near = 3, NearCases = 6, AllCases = 8;

    /// <summary>How often a random choice is drawn again when it does not suit.</summary>
    private const int Draws = 4;

    private const int Quantiles = 4096;

    /// <summary>
    /// A move that adds d is made with the chance exp(-d / temperature): when d is below the temperature times one of these.
    /// </summary>
    private static readonly float[] Exponentials = [.. Enumerable.Range(0, Quantiles).Select(i => -MathF.Log((i + 0.5f) / Quantiles))];

    private readonly Edit first = state.First, second = state.Second;
    private readonly Item[] items = state.Catalog.Items;
    private double threshold;
    private int at, violatingItem;
    private ulong bits = Hash.Mix(seed);

    /// <summary>In how many of <see cref="AnnealingParameters.AimOutOf"/> steps a violation is worked on, and not any roll.</summary>
    public int Aimed { get; set; }

    public bool Step(double temperature)
    {
        threshold = temperature * Exponentials[Next(Exponentials.Length)];
        var aimed = Aimed > 0 && state.Violations.Count > 0 && Next(AnnealingParameters.AimOutOf) < Aimed;
        (at, violatingItem) = aimed ? state.Violations[Next(state.Violations.Count)] : new Violation(Next(state.Rolls.Count), -1);
        var roll = state.Rolls[at];

        // Each kind of move has its share of 32 steps.
        return Next(32) switch
        {
            < 3 => Alter(roll, Next(2), -1) && state.Try(false, threshold),
            < 7 => Alter(roll, 1 + Next(2), 1 + Next(2)) && state.Try(false, threshold),
            < 13 => Swap(roll) && state.Try(true, threshold),
            < 18 => Trade(roll, 2, 1 + Next(2)) && state.Try(true, threshold),
            < 27 => TradeBlocks(roll) && state.Try(true, threshold),
            < 29 => SwapSources(roll) && state.Try(true, threshold),
            _ => Restock(roll) && state.Try(false, threshold),
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Next(int below)
    {
        bits = (bits * 6364136223846793005) + 1442695040888963407;
        return (int)(((bits >> 32) * (ulong)below) >> 32);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Roll AnyRoll() => state.Rolls[Next(state.Rolls.Count)];

    /// <summary>Mostly a neighbour of the roll at hand.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Roll Partner()
    {
        var step = Next(2 * Near) - Near;
        var place = at + step + (step < 0 ? 0 : 1);
        return (uint)place < state.Rolls.Count && Next(AllCases) < NearCases ? state.Rolls[place] : AnyRoll();
    }

    /// <summary>The place of the item at fault, the first time that a step asks; else any.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int AnyPlace(Roll roll)
    {
        var place = violatingItem < 0 ? -1 : roll.Items.AsSpan(0, roll.Count).IndexOf(violatingItem);
        violatingItem = -1;
        return place < 0 ? Next(roll.Count) : place;
    }

    private bool RemoveSome(Edit edit, int count)
    {
        var roll = edit.Roll;
        if (count > roll.Count)
        {
            return false;
        }

        var place = AnyPlace(roll);
        if (count > 0)
        {
            edit.Remove(place);
        }

        if (count > 1)
        {
            edit.Remove((place + 1 + Next(roll.Count - 1)) % roll.Count);
        }

        return true;
    }

    private bool Alter(Roll roll, int outgoing, int incoming)
    {
        // A demand that is short needs a strip more, from any roll.
        var wanted = incoming != 0 && violatingItem >= 0 && Next(2) == 0 ? violatingItem : -1;
        if (wanted >= 0)
        {
            roll = AnyRoll();
            violatingItem = -1;
        }

        first.Begin(roll);
        if (!RemoveSome(first, outgoing) || roll.Offer.Offered.Count == 0)
        {
            return false;
        }

        for (incoming = incoming < 0 ? 1 - outgoing : incoming; incoming > 0; incoming--)
        {
            if (!first.Add(incoming == 1 && wanted >= 0 ? wanted : roll.Offer.Offered[Next(roll.Offer.Offered.Count)]))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// One strip for one, or for none. Most such trades are hopeless, so several are screened quickly for one worth weighing.
    /// </summary>
    private bool Swap(Roll roll)
    {
        if (roll.Count == 0)
        {
            return false;
        }

        var place = AnyPlace(roll);
        var item = roll.Items[place];
        var yields = roll.Offer.Yields;
        for (var tries = 0; tries < 2; tries++)
        {
            var other = Partner();
            if (other == roll || other.Offer.Yields[item] == 0)
            {
                continue;
            }

            var upset = state.Shift(items[item].Demand, other.Offer.Yields[item] - yields[item]);
            var allowed = threshold + roll.Relief + other.Relief - upset;
            var spot = Next(other.Count + 1);
            for (var left = allowed > -threshold ? other.Count : -1; left >= 0; left--)
            {
                // The spot past the last strip stands for none.
                spot = spot == other.Count ? 0 : spot + 1;
                var back = spot == other.Count ? -1 : other.Items[spot];
                var wider = items[item].Width - (back < 0 ? 0 : items[back].Width);
                var squeezed = wider > 0 ? other : roll;
                var excess = squeezed.Weight * squeezed.Rate * Math.Max(0, Math.Abs(wider) - squeezed.Spare);
                if (back == item || (back >= 0 && yields[back] == 0)
                    || excess + (back < 0 ? 0 : state.Shift(items[back].Demand, yields[back] - other.Offer.Yields[back])) >= allowed)
                {
                    continue;
                }

                first.Begin(roll);
                second.Begin(other);
                first.Remove(place);
                if (back >= 0)
                {
                    second.Remove(spot);
                }

                return Exchange();
            }
        }

        return false;
    }

    private bool Trade(Roll roll, int given, int received)
    {
        var other = Partner();
        first.Begin(roll);
        second.Begin(other);
        return other != roll && RemoveSome(first, given) && RemoveSome(second, received) && MightFit() && Exchange();
    }

    private bool TradeBlocks(Roll roll)
    {
        var other = Partner();
        first.Begin(roll);
        second.Begin(other);
        return other != roll && RemoveBlock(first) && RemoveBlock(second) && MightFit() && Exchange();
    }

    private bool RemoveBlock(Edit edit)
    {
        var roll = edit.Roll;
        if (roll.Count == 0)
        {
            return false;
        }

        var chosen = items[roll.Items[AnyPlace(roll)]];
        var all = chosen.Block >= 0 && roll.Blocks[chosen.Block].Count == 1;
        for (var place = 0; place < roll.Count; place++)
        {
            if (all ? items[roll.Items[place]].Block == chosen.Block : items[roll.Items[place]].Demand == chosen.Demand && Next(4) > 0)
            {
                edit.Remove(place);
            }
        }

        return edit.OutCount > 0;
    }

    private bool MightFit()
    {
        var wider = WidthOut(first) - WidthOut(second);
        var squeezed = (wider > 0 ? second : first).Roll;
        var excess = squeezed.Weight * squeezed.Rate * (Math.Abs(wider) - squeezed.Spare);
        return excess < (2 * threshold) + first.Roll.Relief + second.Roll.Relief;
    }

    private long WidthOut(Edit edit)
    {
        var width = 0L;
        for (var i = 0; i < edit.OutCount; i++)
        {
            width += items[edit.Roll.Items[edit.Out[i]]].Width;
        }

        return width;
    }

    private bool Exchange()
    {
        if (first.OutCount == 1 && second.OutCount == 1 && first.Roll.Items[first.Out[0]] == second.Roll.Items[second.Out[0]])
        {
            return false;
        }

        return Give(first, second) && Give(second, first);
    }

    private static bool Give(Edit from, Edit to)
    {
        for (var i = 0; i < from.OutCount; i++)
        {
            if (!to.Add(from.Roll.Items[from.Out[i]]))
            {
                return false;
            }
        }

        return true;
    }

    private bool SwapSources(Roll roll)
    {
        var other = Partner();
        for (var tries = 0; tries < Draws && other.Source.Width != roll.Source.Width; tries++)
        {
            other = AnyRoll();
        }

        first.Begin(roll, other.Source);
        second.Begin(other, roll.Source);
        return other.Source != roll.Source && Give(first, first) && Give(second, second);
    }

    private bool CanHave(Roll roll, Source source) => state.HasRoll(source) || (source.Stock == roll.Source.Stock && roll.Count > 0);

    private bool Restock(Roll roll)
    {
        var sources = state.Catalog.Sources;
        var source = sources[Next(sources.Length)];
        for (var tries = 0; tries < Draws && !CanHave(roll, source); tries++)
        {
            source = sources[Next(sources.Length)];
        }

        if (source == roll.Source || !CanHave(roll, source) || !state.Affords(source.Cost - roll.Source.Cost))
        {
            return false;
        }

        // Strips are dropped or added at random until the width is about made up.
        first.Begin(roll, source);
        var spare = source.Width - roll.Source.Width;
        var start = Next(roll.Count);
        for (var i = 0; i < roll.Count; i++)
        {
            var item = roll.Items[(start + i) % roll.Count];
            spare += spare < -items[item].Width / 2 || !first.Add(item) ? items[item].Width : 0;
        }

        for (var tries = 0; tries < 2 * Draws && spare > 0 && first.Offer.Offered.Count > 0; tries++)
        {
            var offered = first.Offer.Offered;
            var item = Next(2) == 0 && roll.Count > 0 ? roll.Items[Next(roll.Count)] : offered[Next(offered.Count)];
            spare -= items[item].Width < spare + (spare / 4) && first.Add(item) ? items[item].Width : 0;
        }

        return true;
    }
}
