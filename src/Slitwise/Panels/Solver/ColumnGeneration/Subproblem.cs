namespace Slitwise.Panels.Solver;

/// <summary>An instance after some decisions: limits on tallies, strips that are decided but have no sheet yet, and whole runs.</summary>
internal sealed class Subproblem
{
    private readonly PanelInstance instance;

    public Subproblem(PanelInstance instance)
    {
        this.instance = instance;
        Left = instance.Demands();
    }

    private Subproblem(Subproblem other)
    {
        instance = other.instance;
        Left = [.. other.Left];
        Limits = [.. other.Limits];
        Strips = [.. other.Strips];
        Runs = [.. other.Runs];
        FixedCost = other.FixedCost;
    }

    /// <summary>For each item, how many are still to be placed in strips.</summary>
    public int[] Left { get; }

    public List<TallyLimit> Limits { get; } = [];

    /// <summary>Decided strips that wait for a slot.</summary>
    public List<Lot<Strip>> Strips { get; } = [];

    public List<Lot<SheetPattern>> Runs { get; } = [];

    /// <summary>The cost of what is decided.</summary>
    public double FixedCost { get; private set; }

    public Subproblem Copy() => new(this);

    public Subproblem With(TallyLimit limit)
    {
        var copy = Copy();
        copy.Limits.Add(limit);
        return copy;
    }

    /// <summary>Decides on so many of a strip, less any surplus parts.</summary>
    public void Fix(Strip strip, int count)
    {
        foreach (var lot in Trimming.Take([new Lot<Strip>(strip, count)], Left))
        {
            Strips.Add(lot);
            FixedCost += lot.Count * lot.Of.Rule.Cost;
        }
    }

    /// <summary>Leaves whatever is not yet in a strip unmade.</summary>
    public void GiveUpTheRest()
    {
        for (var i = 0; i < Left.Length; i++)
        {
            FixedCost += Left[i] > 0 ? Left[i] * instance.Items[i].Penalty : 0;
            Left[i] = 0;
        }
    }

    /// <summary>
    /// Cuts up to so many sheets into slots, and gives each slot the highest waiting strip that fits it. In whatever order
    /// slots come, that rule places every strip if any rule does.
    /// </summary>
    public void Cut(SlotStack stack, int count)
    {
        Strips.Sort(static (a, b) => (b.Of.Height, a.Of.Key).CompareTo((a.Of.Height, b.Of.Key)));
        while (count > 0)
        {
            var taken = TakeForOneSheet(stack);
            if (taken.Count == 0)
            {
                return;
            }

            var times = Math.Min(count, taken.Min(entry => Strips[entry.Key].Count / entry.Value));
            var pattern = new SheetPattern(stack.Layout, [.. taken.Select(entry => new Lot<Strip>(Strips[entry.Key].Of, entry.Value))]);
            foreach (var (place, each) in taken)
            {
                Strips[place] = Strips[place] with { Count = Strips[place].Count - (times * each) };
            }

            Strips.RemoveAll(lot => lot.Count == 0);
            Runs.Add(new(pattern, times));
            FixedCost += times * stack.Layout.Sheet.Cost;
            count -= times;
        }
    }

    /// <summary>The runs, with the waiting strips stacked by first fit in decreasing height for as long as sheets last.</summary>
    public List<Lot<SheetPattern>> StackByFirstFit()
    {
        var rest = Copy();
        while (rest.Strips.Count > 0)
        {
            var layout = rest.Strips[0].Of.Layout;
            var room = layout.Height;
            var slots = new List<Lot<long>>();
            var times = (int)Math.Min(rest.RangeOf(Tally.Of(layout.Sheet)).Most, int.MaxValue);
            foreach (var (strip, waiting) in rest.Strips.Where(lot => lot.Of.Layout == layout).OrderByDescending(lot => lot.Of.Height))
            {
                if ((int)Math.Min(waiting, room / strip.Height) is > 0 and var count)
                {
                    slots.Add(new(strip.Height, count));
                    room -= count * strip.Height;
                    times = Math.Min(times, waiting / count);
                }
            }

            rest.Cut(new SlotStack(layout, slots), times);
            rest.Strips.RemoveAll(lot => times <= 0 && lot.Of.Layout == layout);
        }

        return rest.Runs;
    }

    /// <summary>The range that a tally has for what is still to be decided.</summary>
    public TallyLimit RangeOf(Tally tally)
    {
        var least = double.NegativeInfinity;
        var most = tally.Sheet == Tally.Any || instance.Sheets[tally.Sheet].Available == int.MaxValue
            ? double.PositiveInfinity
            : instance.Sheets[tally.Sheet].Available;
        foreach (var limit in Limits)
        {
            least = limit.Tally == tally ? Math.Max(least, limit.Least) : least;
            most = limit.Tally == tally ? Math.Min(most, limit.Most) : most;
        }

        var decided = Decided(tally);
        return new TallyLimit(tally, least - decided, most - decided);
    }

    /// <summary>What the decisions add to a tally.</summary>
    public long Decided(Tally tally)
    {
        var total = tally.Height > 0 ? Counted(Strips) : 0;
        foreach (var (pattern, count) in Runs)
        {
            total += count * (tally.Height > 0 ? Counted(pattern.Strips) : tally.CountsSheet(pattern.Layout) ? 1 : 0);
        }

        return total;

        long Counted(IEnumerable<Lot<Strip>> lots) =>
            lots.Sum(lot => tally.CountsStrip(lot.Of.Layout, lot.Of.Height) ? (long)lot.Count : 0);
    }

    /// <summary>How many of each entry of <see cref="Strips"/> one sheet takes.</summary>
    private Dictionary<int, int> TakeForOneSheet(SlotStack stack)
    {
        var taken = new Dictionary<int, int>();
        foreach (var (height, slots) in stack.Slots)
        {
            for (int place = 0, open = slots; place < Strips.Count && open > 0; place++)
            {
                var (strip, waiting) = Strips[place];
                var fits = strip.Layout == stack.Layout && strip.Height <= height;
                var count = fits ? Math.Min(open, waiting - taken.GetValueOrDefault(place)) : 0;
                if (count > 0)
                {
                    taken[place] = taken.GetValueOrDefault(place) + count;
                    open -= count;
                }
            }
        }

        return taken;
    }
}
