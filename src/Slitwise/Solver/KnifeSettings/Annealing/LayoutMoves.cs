using Slitwise.Solver.Instance;
using Slitwise.Solver.KnifeSettings.Plans;

namespace Slitwise.Solver.KnifeSettings.Annealing;

/// <summary>The random changes that the annealer tries on a <see cref="CutPlan"/>.</summary>
internal sealed class LayoutMoves(CutPlan plan, PieceCatalog catalog, ulong seed)
{
    private const int Fineness = 1 << 24;

    /// <summary>The most draws for an order that is short.</summary>
    private const int MostDraws = 8;

    /// <summary>A run grows to at most this many times its length, and a few steps, at once.</summary>
    private const int MostGrowth = 4;
    private const int FewSteps = 64;

    /// <summary>Each kind as often as it is tried in a hundred steps. The results hardly depend on these shares.</summary>
    private static readonly Kind[] Mix =
    [
        .. Enumerable.Repeat(Kind.Exchange, 24),
        .. Enumerable.Repeat(Kind.ExchangeAcrossCuts, 3),
        .. Enumerable.Repeat(Kind.Absorb, 14),
        .. Enumerable.Repeat(Kind.Transfer, 12),
        .. Enumerable.Repeat(Kind.Resize, 7),
        .. Enumerable.Repeat(Kind.Edit, 20),
        .. Enumerable.Repeat(Kind.MoveKnife, 14),
        .. Enumerable.Repeat(Kind.Restock, 2),
        .. Enumerable.Repeat(Kind.Split, 2),
        .. Enumerable.Repeat(Kind.Open, 2),
    ];

    // The new layouts of a move.
    private readonly CutLayout one = new(catalog);
    private readonly CutLayout other = new(catalog);
    private FastRandom random = new(seed);

    /// <summary>The most that the move under way may raise the energy by.</summary>
    private double allowed;

    private enum Kind : byte
    {
        Exchange,
        ExchangeAcrossCuts,
        Absorb,
        Transfer,
        Resize,
        Edit,
        MoveKnife,
        Restock,
        Split,
        Open,
    }

    /// <summary>Tries one change by the Metropolis rule, and returns whether it was made.</summary>
    public bool Step(double temperature)
    {
        allowed = -temperature * MathF.Log((Below(Fineness) + 1f) / Fineness);
        var layout = Any(plan.Layouts);
        return Mix[Below(Mix.Length)] switch
        {
            Kind.Exchange => Exchange(layout, Partner(layout)),
            Kind.ExchangeAcrossCuts => Exchange(layout, Any(plan.Layouts)),
            Kind.Absorb => Absorb(layout),
            Kind.Transfer => Transfer(layout),
            Kind.Resize => Resize(layout),
            Kind.Edit => Edit(layout),
            Kind.MoveKnife => MoveKnife(layout.Slots == 0 && layout.Stage.Parent is { Layouts: [_, ..] above } ? Any(above) : layout),
            Kind.Restock => Restock(layout),
            Kind.Split => Split(layout),
            _ => Open(layout),
        };
    }

    private int Below(int limit) => random.Below(limit);

    private bool OneIn(int chances) => Below(chances) == 0;

    private CutLayout Any(List<CutLayout> layouts) => layouts[Below(layouts.Count)];

    /// <summary>Mostly of the same stage, where pieces yield alike.</summary>
    private CutLayout Partner(CutLayout layout) =>
        Any(layout.Stage.Layouts.Count > 1 && !OneIn(4) ? layout.Stage.Layouts : layout.Stage.Peers);

    /// <summary>From 1 to the most, each order of magnitude about as often.</summary>
    private int UpTo(int most) => 1 + Below(Math.Max(1, most >> Below(1 + int.Log2(most))));

    private int MostlyAll(int steps) => OneIn(4) ? UpTo(steps) : steps;

    /// <summary>Mostly 1, else 0 or 2.</summary>
    private int AboutOne() => Below(5) switch
    {
        0 => 0,
        1 => 2,
        _ => 1,
    };

    /// <summary>Up to two pieces of each of two layouts change places, on as many rolls of each, or on all rolls of both.</summary>
    private bool Exchange(CutLayout layout, CutLayout partner)
    {
        if (layout.Stage.Step != partner.Stage.Step || (layout == partner && layout.Steps < 2))
        {
            return false;
        }

        one.CopyFrom(layout);
        other.CopyFrom(partner);
        Span<int> going = stackalloc int[2];
        Span<int> coming = stackalloc int[2];
        going = TakeOff(one, going[..(OneIn(3) ? 2 : 1)]);
        coming = TakeOff(other, coming[..(OneIn(2) ? 1 : 2 * Below(2))]);
        if (!PutOn(one, coming) || !PutOn(other, going) || one.Key == layout.Key)
        {
            return false;
        }

        var steps = MostlyAll(layout == partner ? layout.Steps / 2 : Math.Min(layout.Steps, partner.Steps));
        var onAllRolls = layout != partner && OneIn(6);
        return onAllRolls ? Replace(layout, layout.Steps, partner, partner.Steps) : Replace(layout, steps, partner, steps);
    }

    /// <summary>Rolls of a layout take on the pieces of a second, and a third makes up the difference.</summary>
    private bool Absorb(CutLayout layout)
    {
        var target = Partner(layout);
        var third = Partner(layout);
        if (target == layout || third == layout)
        {
            return false;
        }

        // What is left of the first after the second's pieces are struck out goes to the third.
        one.CopyFrom(layout);
        other.CopyFrom(third);
        foreach (var piece in target.Pieces)
        {
            if (!layout.IsSlot(piece) && !one.Remove(piece) && !other.Remove(piece))
            {
                return false;
            }
        }

        foreach (var piece in one.Pieces)
        {
            if (!layout.IsSlot(piece) && !other.Add(piece))
            {
                return false;
            }
        }

        var steps = Math.Min(layout.Steps, third.Steps);
        return CopyPieces(target, layout) && Replace(layout, steps, third, steps);
    }

    /// <summary>Rolls of a layout take on the pieces of another.</summary>
    private bool Transfer(CutLayout layout)
    {
        var target = Partner(layout);
        if (target == layout)
        {
            return false;
        }

        var steps = OneIn(3) ? layout.Steps : UpTo(layout.Steps);
        if (target.Stage == layout.Stage && (target.Source == layout.Source || OneIn(2)))
        {
            var gained = OneIn(4) ? StepsToLimit(target, more: true) : steps;
            return gained > 0 && plan.Try([new(layout, -steps), new(target, gained)], allowed);
        }

        return CopyPieces(target, layout) && Replace(layout, steps);
    }

    /// <summary>Makes a run longer or shorter.</summary>
    private bool Resize(CutLayout layout)
    {
        var more = OneIn(2);
        var steps = OneIn(2) ? StepsToLimit(layout, more) : UpTo(layout.Steps);
        return steps > 0 && (more || steps <= layout.Steps) && plan.Try([new(layout, more ? steps : -steps)], allowed);
    }

    /// <summary>The steps more or fewer that bring one of a layout's orders to its least or its most.</summary>
    private int StepsToLimit(CutLayout layout, bool more)
    {
        var piece = layout.Pieces[Below(layout.Count)];
        if (layout.IsSlot(piece))
        {
            return Math.Abs(layout.Stage.Balance!.Excess) / layout.Slots;
        }

        var strip = layout.Stage.Strips[piece]!;
        var perStep = layout.Pieces.Count(piece) * strip.Yield * layout.Stage.Step;
        var toLeast = Math.Ceiling((plan.Orders.Missing(strip.Demand) / perStep) - Demand.Noise);
        var toMost = Math.Floor((plan.Orders.RoomLeft(strip.Demand) / perStep) + Demand.Noise);
        var steps = toLeast > 0 || (toMost >= 0 && !more) ? toLeast : toMost;
        return (int)Math.Clamp(more ? steps : -steps, 0, (MostGrowth * layout.Steps) + FewSteps);
    }

    /// <summary>Takes a piece off, puts one on, or both.</summary>
    private bool Edit(CutLayout layout)
    {
        one.CopyFrom(layout);
        var removed = TakeOff(one, stackalloc int[AboutOne()]).Length;
        var isNew = PutOnNew(one, removed == 0 ? 1 : AboutOne()) && one.Key != layout.Key;
        return isNew && Replace(layout, OneIn(2) ? layout.Steps : UpTo(layout.Steps));
    }

    private int NewPiece(StageState stage)
    {
        if (stage.Balance is { } balance && (stage.Offered.Length == 0 || OneIn(2)))
        {
            return catalog.FirstSlot + balance.NarrowestSlot + Below(balance.WidestSlot - balance.NarrowestSlot + 1);
        }

        if (stage.Offered.Length == 0)
        {
            return catalog.FirstSlot;
        }

        // The first of a few that is short, if any is.
        var piece = stage.Offered[Below(stage.Offered.Length)];
        for (var draws = Below(MostDraws); draws > 0 && plan.Orders.Missing(catalog.Demands[piece]) <= 0; draws--)
        {
            piece = stage.Offered[Below(stage.Offered.Length)];
        }

        return piece;
    }

    /// <summary>Makes a slot wider or narrower, at the cost of another or of the trim.</summary>
    private bool MoveKnife(CutLayout layout)
    {
        if (layout.Slots == 0)
        {
            return false;
        }

        one.CopyFrom(layout);
        var cells = UpTo(1 + (layout.Stage.Balance!.WidestSlot / 4)) * (OneIn(2) ? 1 : -1);
        if (!one.Widen(AnySlot(one), cells))
        {
            return false;
        }

        if (one.Slots > 1 && (one.Source is not null || OneIn(2)) && !one.Widen(AnySlot(one, except: one.Count - 1), -cells))
        {
            return false;
        }

        return one.Key != layout.Key && Replace(layout, OneIn(8) ? UpTo(layout.Steps) : layout.Steps);
    }

    private int AnySlot(CutLayout layout, int except = -1)
    {
        var index = Below(layout.Count);
        while (!layout.IsSlot(layout.Pieces[index]) || index == except)
        {
            index = Below(layout.Count);
        }

        return index;
    }

    /// <summary>Cuts the same pieces from other stock.</summary>
    private bool Restock(CutLayout layout)
    {
        var sources = layout.Stage.Sources;
        var source = sources[Below(sources.Length)];
        if (layout.Source is null || source == layout.Source)
        {
            return false;
        }

        one.CopyFrom(layout);
        one.Source = source;
        return Replace(layout, OneIn(2) ? layout.Steps : UpTo(layout.Steps));
    }

    /// <summary>Moves a piece or two to rolls of their own.</summary>
    private bool Split(CutLayout layout)
    {
        one.CopyFrom(layout);
        other.Clear(layout.Stage, layout.Source);
        var moved = TakeOff(one, stackalloc int[1 + Below(2)]);
        if (!PutOn(other, moved) || one.Count == 0 || !Fit(one) || !Fit(other))
        {
            return false;
        }

        var steps = UpTo(layout.Steps);
        return plan.Try([new(layout, -steps), new(one, steps), new(other, steps)], allowed);
    }

    /// <summary>Starts a run of up to three pieces beside a layout, or in one of its groups.</summary>
    private bool Open(CutLayout layout)
    {
        var groups = layout.Stage.Children;
        var inGroup = groups.Count > 0 && OneIn(2);
        one.Clear(inGroup ? groups[Below(groups.Count)] : layout.Stage, inGroup ? null : layout.Source);
        return PutOnNew(one, 1 + Below(3)) && Fit(one) && plan.Try([new(one, UpTo(layout.Steps))], allowed);
    }

    private bool PutOnNew(CutLayout layout, int pieces)
    {
        while (pieces > 0 && layout.Add(NewPiece(layout.Stage)))
        {
            pieces--;
        }

        return pieces == 0;
    }

    private Span<int> TakeOff(CutLayout layout, Span<int> taken)
    {
        taken = taken[..Math.Min(taken.Length, layout.Count)];
        foreach (ref var piece in taken)
        {
            piece = layout.RemoveAt(Below(layout.Count));
        }

        return taken;
    }

    private static bool PutOn(CutLayout layout, ReadOnlySpan<int> pieces)
    {
        foreach (var piece in pieces)
        {
            if (!layout.Add(piece))
            {
                return false;
            }
        }

        return true;
    }

    private bool CopyPieces(CutLayout from, CutLayout onRollOf)
    {
        one.Clear(onRollOf.Stage, onRollOf.Source);
        return PutOn(one, from.Pieces);
    }

    /// <summary>Lets a slot give up what a roll is too full by. Most of the time, it also takes up the trim of a stock roll.</summary>
    private bool Fit(CutLayout layout)
    {
        var left = layout.RoomLeft;
        if (layout.Slots > 0 && (left < 0 || (left >= catalog.Cell && layout.Source is not null && !OneIn(8))))
        {
            var index = AnySlot(layout);
            var mostWider = layout.Stage.Balance!.WidestSlot - (layout.Pieces[index] - catalog.FirstSlot);
            var cells = left < 0 ? -catalog.CellsFor(-left) : (int)Math.Min(mostWider, left / catalog.Cell);
            if (!layout.Widen(index, cells))
            {
                return false;
            }
        }

        return layout.Settle();
    }

    /// <summary>Tries the first new layout in place of some of an old one. A roll that is left empty is not cut.</summary>
    private bool Replace(CutLayout old, int steps)
    {
        if (one.Count == 0)
        {
            return plan.Try([new(old, -steps)], allowed);
        }

        return Fit(one) && plan.Try([new(old, -steps), new(one, steps)], allowed);
    }

    /// <summary>Tries both new layouts in place of some of two old ones.</summary>
    private bool Replace(CutLayout old, int steps, CutLayout otherOld, int otherSteps)
    {
        if ((one.Count > 0 && !Fit(one)) || (other.Count > 0 && !Fit(other)))
        {
            return false;
        }

        Span<RunChange> changes = [new(old, -steps), new(otherOld, -otherSteps), new(one, steps), new(other, otherSteps)];
        if (one.Count == 0)
        {
            changes[2] = changes[3];
        }

        return plan.Try(changes[..(2 + Math.Sign(one.Count) + Math.Sign(other.Count))], allowed);
    }
}
