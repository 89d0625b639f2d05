namespace Slitwise.Classics.Common;

/// <summary>Lists two-phase patterns in falling lexicographic order of their strip counts.</summary>
internal sealed class PatternEnumerator
{
    // Trying to arrange a set of strips takes about as long as this many steps of the enumeration.
    private const int StepsPerArrangement = 40;

    private readonly Shop shop;
    private readonly int stock;
    private readonly int[] sequence, most, spans, counts;
    private readonly long[] widthFrom;
    private readonly Room[] rooms;
    private readonly List<Part> taken = [];
    private Func<Part, bool> visit = _ => false;
    private Deadline deadline;
    private int steps;

    /// <param name="shop">The job.</param>
    /// <param name="stock">The roll to fill.</param>
    /// <param name="sequence">The orders, most significant first.</param>
    /// <param name="most">The most strips of each order in a pattern.</param>
    public PatternEnumerator(Shop shop, int stock, IEnumerable<int> sequence, Func<int, int> most)
    {
        this.shop = shop;
        this.stock = stock;
        this.sequence = [.. sequence.Where(order => most(order) > 0)];
        this.most = [.. this.sequence.Select(most)];
        rooms = [.. shop.Stages.Select(stage => stage.RoomIn(stage.Widest(shop.StockWidths[stock])))];
        spans = new int[rooms.Length];
        counts = new int[rooms.Length];
        widthFrom = new long[this.sequence.Length + 1];
        for (var i = this.sequence.Length - 1; i >= 0; i--)
        {
            widthFrom[i] = widthFrom[i + 1] + ((long)this.most[i] * shop.Strips[this.sequence[i]].Width);
        }
    }

    /// <summary>The most of the roll's width that may end as anything but strips.</summary>
    public required int MaxTrim { get; init; }

    public int LeastStrips { get; init; } = 1;

    public int MostStrips { get; init; } = Shop.MaxStripsPerRoll;

    /// <summary>Whether every pattern holds the first order of the sequence.</summary>
    public bool NeedsFirst { get; init; }

    /// <summary>The edge trim that a full roll of these orders cannot do without.</summary>
    public static int UnavoidableTrim(Shop shop, int stock, IEnumerable<int> orders) =>
        shop.FirstCut.EdgeTrim + orders.Select(order => shop.Homes[order] is { Parent: not null, Optional: false } group
            ? shop.StockWidths[stock] / Math.Max(1, group.Widest(shop.StockWidths[stock])) * group.EdgeTrim
            : 0).DefaultIfEmpty(0).Min();

    /// <summary>Shows each pattern to <paramref name="next"/> until that returns false or the steps or the time are used up.</summary>
    public void Run(int maxSteps, Deadline until, Func<Part, bool> next)
    {
        steps = maxSteps;
        deadline = until;
        visit = next;
        Extend(0, 0, 0, default);
    }

    private void Extend(int first, int copies, int width, Use use)
    {
        var lacking = shop.StockWidths[stock] - MaxTrim - width;
        var end = NeedsFirst && taken.Count == 0 ? Math.Min(1, sequence.Length) : sequence.Length;
        for (var i = first; i < end && taken.Count < MostStrips && widthFrom[i] >= lacking && steps-- > 0; i++, copies = 0)
        {
            if (copies == most[i])
            {
                continue;
            }

            var strip = shop.Strips[sequence[i]];
            var more = Take(strip, 1, use);
            if (more.Padded <= rooms[0].Span && more.Pieces <= rooms[0].Pieces && strip.Width + rooms[0].Span - more.Tight >= lacking)
            {
                taken.Add(strip);
                Extend(i, copies + 1, width + strip.Width, more);
                taken.RemoveAt(taken.Count - 1);
            }

            Take(strip, -1, more);
        }

        if (steps > 0 && lacking <= 0 && taken.Count >= Math.Max(1, LeastStrips))
        {
            steps = deadline.Passed || (Arrangement.Of(shop, stock, taken) is { } roll && !visit(roll)) ? 0 : steps - StepsPerArrangement;
        }
    }

    private Use Take(Part strip, int times, Use use)
    {
        var home = shop.Homes[strip.Order];
        var before = LeastUse(home);
        spans[home.Index] += times * (strip.Width + (home.Optional ? 0 : home.Kerf));
        counts[home.Index] += times;
        var after = LeastUse(home);
        return new(
            use.Tight + after.Tight - before.Tight,
            use.Padded + after.Padded - before.Padded,
            use.Pieces + after.Pieces - before.Pieces);
    }

    private Use LeastUse(Stage stage)
    {
        var span = spans[stage.Index];
        var count = counts[stage.Index];
        if (stage.Parent is null || stage.Optional)
        {
            return new(span, span, stage.Optional ? (count + stage.MaxPieces - 1) / stage.MaxPieces : count);
        }

        var rolls = Arrangement.Fewest(rooms[stage.Index], span, count);
        var tight = span + (rolls * (stage.EdgeTrim - stage.Kerf + rooms[0].Kerf));
        return new(tight, Math.Max(tight, rolls * (stage.MinWidth + rooms[0].Kerf)), rolls);
    }

    /// <summary>What some strips take of the first cut in the fewest intermediates: span without and with padding, and pieces.</summary>
    private readonly record struct Use(int Tight, int Padded, int Pieces);
}
