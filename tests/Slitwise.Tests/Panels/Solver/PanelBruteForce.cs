using Slitwise.Panels;

namespace Slitwise.Tests.Panels;

/// <summary>
/// Solves a tiny panel job from the rules alone, in decimals, by listing every block, strip and sheet. It shares nothing with the
/// solver. An output is the number made of each part, packed into one number with a byte for each part.
/// </summary>
internal sealed class PanelBruteForce(PanelJob job, Func<PanelPart, int> limit)
{
    private readonly int[] limits = [.. job.Parts.Select(limit)];

    /// <summary>The greatest value of one of the first sheet.</summary>
    public static decimal BestValue(PanelJob job)
    {
        var sheets = new PanelBruteForce(job, part => part.Most!.Value).Sheets(job.Sheets[0]);
        return sheets.Max(sheet => Total(job, sheet.Key, part => part.PartValue) - sheet.Value);
    }

    /// <summary>The most area of the parts that can be made, and the least cost of making them all; null if they cannot be.</summary>
    public static (decimal Area, decimal? Cost) BestPlan(PanelJob job)
    {
        var force = new PanelBruteForce(job, part => part.Least);
        var plans = new Dictionary<long, decimal> { [0] = 0 };
        foreach (var sheet in job.Sheets)
        {
            var patterns = force.Sheets(sheet);
            var latest = plans.ToList();
            for (var used = 0; used < (sheet.Available ?? int.MaxValue) && latest.Count > 0; used++)
            {
                var longer = latest.SelectMany(plan => patterns.Select(pattern =>
                    KeyValuePair.Create(plan.Key + pattern.Key, plan.Value + pattern.Value + sheet.SheetCost)));
                latest = [.. longer.Where(plan => force.IsWithinLimits(plan.Key) && Lower(plans, plan.Key, plan.Value))];
            }
        }

        var everything = job.Parts.Select((part, p) => (long)part.Least << (8 * p)).Sum();
        return (plans.Keys.Max(output => Total(job, output, part => part.Area)), plans.TryGetValue(everything, out var cost) ? cost : null);
    }

    private static int CountOf(long output, int part) => (int)(output >> (8 * part)) & 0xFF;

    private static decimal Total(PanelJob job, long output, Func<PanelPart, decimal> each) =>
        job.Parts.Select((part, p) => CountOf(output, p) * each(part)).Sum();

    private static bool Lower<TKey>(Dictionary<TKey, decimal> least, TKey key, decimal value)
        where TKey : notnull
    {
        if (least.TryGetValue(key, out var known) && known <= value)
        {
            return false;
        }

        least[key] = value;
        return true;
    }

    /// <summary>All states that can be reached from a start, each with the least amount that reaches it.</summary>
    private static Dictionary<TKey, decimal> Reach<TKey>(TKey start, decimal amount, Func<TKey, decimal, IEnumerable<(TKey, decimal)>> next)
        where TKey : notnull
    {
        var least = new Dictionary<TKey, decimal> { [start] = amount };
        var queue = new Queue<TKey>([start]);
        while (queue.TryDequeue(out var state))
        {
            foreach (var (further, furtherAmount) in next(state, least[state]))
            {
                if (Lower(least, further, furtherAmount))
                {
                    queue.Enqueue(further);
                }
            }
        }

        return least;
    }

    private bool IsWithinLimits(long output)
    {
        for (var p = 0; p < limits.Length; p++)
        {
            if (CountOf(output, p) > limits[p])
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Each output of one sheet, with the least that its strips cost.</summary>
    private Dictionary<long, decimal> Sheets(PanelSheet sheet)
    {
        var saw = job.Saw;
        var outputs = new Dictionary<long, decimal>();
        foreach (var along in saw.Direction is { } only ? [only == StripDirection.Along] : new[] { true, false })
        {
            var length = (along ? sheet.Length : sheet.Width) - saw.EdgeTrim;
            var width = (along ? sheet.Width : sheet.Length) - saw.EdgeTrim;
            var strips = job.Groups.Append(null).SelectMany(group => Strips(sheet, group, along, length, width)).ToList();
            var stacks = Reach((Output: 0L, Cost: 0m), -saw.Kerf, (stack, used) => strips
                .Where(strip => used + saw.Kerf + strip.Size <= width && IsWithinLimits(stack.Output + strip.Output))
                .Select(strip => ((stack.Output + strip.Output, stack.Cost + strip.Cost), used + saw.Kerf + strip.Size)));
            foreach (var (output, cost) in stacks.Keys)
            {
                Lower(outputs, output, cost);
            }
        }

        return outputs;
    }

    private IEnumerable<(long Output, decimal Size, decimal Cost)> Strips(
        PanelSheet sheet, PanelGroup? group, bool along, decimal length, decimal width)
    {
        var saw = job.Saw;
        var blocks = Blocks(sheet, group, along, width);
        var mustMatch = saw is { Stages: 2, Exact: true };
        var strips = Reach((Output: 0L, Width: 0m, Blocks: 0), -saw.Kerf, (strip, used) => blocks
            .Where(block => used + saw.Kerf + block.Length <= length && IsWithinLimits(strip.Output + block.Output))
            .Where(block => strip.Blocks < (group?.MaxPieces ?? int.MaxValue))
            .Where(block => !mustMatch || strip.Blocks == 0 || block.Width == strip.Width)
            .Select(block => (
                (strip.Output + block.Output, Math.Max(strip.Width, block.Width), strip.Blocks + 1),
                used + saw.Kerf + block.Length)));
        return strips.Keys
            .Where(strip => strip.Blocks > 0)
            .Select(strip => (strip.Output, Snug: strip.Width + (group?.EdgeTrim ?? 0)))
            .Select(strip => (strip.Output, Size: mustMatch ? strip.Snug : Math.Max(strip.Snug, group?.MinWidth ?? 0)))
            .Where(strip => strip.Size >= (group?.MinWidth ?? 0) && strip.Size <= (group?.MaxWidth ?? width))
            .GroupBy(strip => strip.Output, (output, alike) => (output, alike.Min(strip => strip.Size), group?.Cost ?? 0));
    }

    private List<(long Output, decimal Length, decimal Width)> Blocks(PanelSheet sheet, PanelGroup? group, bool along, decimal width)
    {
        var saw = job.Saw;
        var pieces = new List<(long Output, decimal Length, decimal Width)>();
        foreach (var (p, part) in job.Parts.Index().Where(entry => entry.Item.Group == group?.Id && entry.Item.Material == sheet.Material))
        {
            foreach (var turned in part.Rotate ? [false, true] : new[] { false })
            {
                pieces.Add((1L << (8 * p), along != turned ? part.Length : part.Width, along != turned ? part.Width : part.Length));
            }
        }

        var blocks = Reach((Output: 0L, Length: 0m, Width: -saw.Kerf), 0, (block, _) => pieces
            .Where(piece => block.Output == 0 || (saw.Stages == 3 && (!saw.Exact || piece.Length == block.Length)))
            .Where(piece => block.Width + saw.Kerf + piece.Width <= width && IsWithinLimits(block.Output + piece.Output))
            .Select(piece => (block.Output + piece.Output, Math.Max(block.Length, piece.Length), block.Width + saw.Kerf + piece.Width))
            .Select(larger => (larger, 0m)));
        return [.. blocks.Keys.Where(block => block.Output != 0)];
    }
}
