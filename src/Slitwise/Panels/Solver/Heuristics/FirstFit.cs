namespace Slitwise.Panels.Solver;

/// <summary>The first plan: fills one sheet at a time by first fit in decreasing height, and repeats it while its parts last.</summary>
internal sealed class FirstFit(PanelInstance instance, EffortCounter effort)
{
    /// <summary>A sheet is filled from a window on the items left, which narrows on a long list to bound the work.</summary>
    private const int WindowTimesItems = 500_000;

    private const int LeastWindow = 30;

    /// <summary>Of the layouts that hold the window's first item, this many of the cheapest by area are tried.</summary>
    private const int LayoutsTried = 6;

    private readonly StripFiller filler = new(instance, effort);

    /// <summary>The given runs without their surplus, and further runs for as much of the rest as the sheets on hand hold.</summary>
    public List<Lot<SheetPattern>> Complete(IEnumerable<Lot<SheetPattern>> start, Deadline hurry)
    {
        var left = instance.Demands();
        var runs = Trimming.Take(start, left);
        var stock = Array.ConvertAll(instance.Sheets, sheet => sheet.Available);
        runs.ForEach(run => stock[run.Of.Layout.Sheet.Index] -= run.Count);
        var layouts = instance.Layouts.OrderBy(layout => layout.Sheet.Cost / layout.Area).ToList();
        var width = Math.Max(LeastWindow, WindowTimesItems / Math.Max(1, left.Length));
        var waiting = new Queue<int>(InPasses(width));
        var window = new List<int>();
        while (true)
        {
            window.RemoveAll(item => left[item] == 0);
            while (window.Count < width && waiting.TryDequeue(out var item))
            {
                if (left[item] > 0)
                {
                    window.Add(item);
                }
            }

            layouts.RemoveAll(layout => stock[layout.Sheet.Index] <= 0);
            if (window.Count == 0 || layouts.Count == 0)
            {
                return runs;
            }

            var pattern = layouts
                .Where(layout => layout.HoldsItem(window[0]))
                .Take(hurry.Passed ? 1 : LayoutsTried)
                .Select(layout => Fill(layout, window, left))
                .MinBy(pattern => (pattern.Cost + instance.CostStep) / pattern.Yield.Worth(instance.Areas));
            if (pattern is null)
            {
                window.RemoveAt(0);
                continue;
            }

            var count = Math.Min(pattern.Yield.TimesWithin(left), stock[pattern.Layout.Sheet.Index]);
            pattern.Yield.TakeFrom(left, count);
            stock[pattern.Layout.Sheet.Index] -= count;
            runs.Add(new(pattern, count));
        }
    }

    /// <summary>The items by falling area, in as many passes as make each window a fair sample of the sizes.</summary>
    private IEnumerable<int> InPasses(int width)
    {
        var passes = 1 + (instance.Items.Length / width);
        var bySize = Enumerable.Range(0, instance.Items.Length).OrderByDescending(item => instance.Areas[item]);
        return bySize.Index().OrderBy(entry => entry.Index % passes).Select(entry => entry.Item);
    }

    private SheetPattern Fill(Layout layout, List<int> items, int[] left)
    {
        var order = new List<Shape>();
        foreach (var item in items)
        {
            order.AddRange(layout.Shapes.ByItem[item]);
        }

        order.RemoveAll(shape => !layout.Holds(shape));
        order.Sort(static (a, b) => (b.Height, b.Length, a.Index).CompareTo((a.Height, a.Length, b.Index)));
        var strips = new List<Lot<Strip>>();
        var room = layout.Height;
        foreach (var leader in order)
        {
            // A part that may turn leads a strip lying flat, where it can.
            var flat = layout.Shapes.ByItem[leader.Item][0];
            while (left[leader.Item] > 0 && leader.StripHeight <= room && (leader == flat || !layout.Holds(flat)))
            {
                var strip = filler.Lead(layout, leader, order, left);
                var count = (int)Math.Min(strip.Yield.TimesWithin(left), room / strip.Height);
                strip.Yield.TakeFrom(left, count);
                strips.Add(new(strip, count));
                room -= count * strip.Height;
            }
        }

        var pattern = new SheetPattern(layout, [.. strips]);
        pattern.Yield.TakeFrom(left, -1);
        return pattern;
    }
}
