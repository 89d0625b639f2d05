namespace Slitwise.Tests.Oracle;

/// <summary>One way to cut one roll, with what it makes and costs. The arithmetic is the oracle's own.</summary>
public sealed class Pattern
{
    private readonly Job job;

    public Pattern(Job job, Run run)
    {
        (this.job, Run) = (job, run);
        Stock = job.Stock.First(stock => stock.Id == run.Stock);
        Made = new decimal[job.Orders.Count];
        var slitter = job.Slitters.FirstOrDefault(slitter => slitter.Id == run.Slitter);
        var remnant = run.Remnant ?? 0;
        Cost = (Stock.RollCost * (1 - ((job.Remnants?.Value ?? 0) * remnant / Stock.Width))) + (slitter?.Cost ?? 0) + (Stock.TrimCost * (Stock.Width - remnant));
        Add(slitter ?? job.FirstCut, $"first cut:{run.Slitter}", run.Pieces, 1, Stock.Length ?? 0);
    }

    public Run Run { get; }

    public Stock Stock { get; }

    /// <summary>By order, from one roll.</summary>
    public decimal[] Made { get; }

    /// <summary>Of one roll, without setups, surplus and fillers.</summary>
    public decimal Cost { get; private set; }

    /// <summary>As a filled knapsack.</summary>
    public decimal Value { get; private set; }

    /// <summary>The knife settings that cost something, and how much.</summary>
    public SortedDictionary<string, decimal> Setups { get; } = new(StringComparer.Ordinal);

    private void Add(Cut cut, string name, IReadOnlyList<Piece> pieces, int times, decimal length)
    {
        var widths = new List<int>();
        foreach (var piece in pieces)
        {
            var at = Enumerable.Range(0, Made.Length).FirstOrDefault(i => job.Orders[i].Id == piece.Order, -1);
            var (count, width) = (times * piece.Count, at < 0 ? piece.Width!.Value : job.Orders[at].Width);
            var weight = (Stock.Weight ?? 0) * width / Stock.Width;
            var work = cut.PartCost * (piece.Parts - 1);
            widths.AddRange(Enumerable.Repeat((int)width, piece.Count));
            if (at < 0)
            {
                var group = job.Groups.First(group => group.Id == piece.Group);
                work += group.Cost + (group.CostPerWeight * weight) + (group.CostPerLength * length);
                Add(group, $"group {group.Id}", piece.Pieces, count, length * group.Elongation);
            }
            else
            {
                var order = job.Orders[at];
                Made[at] += count * order.Unit switch { OrderUnit.Weight => weight, OrderUnit.Length => length, _ => 1 };
                Cost -= count * width * Stock.TrimCost;
                Value += count * (order.Value ?? width);
            }

            Cost += count * work;
            Value -= count * work;
        }

        if (cut.SetupCost > 0)
        {
            Setups[$"{name}: {string.Join(' ', widths.Order())}"] = cut.SetupCost;
        }
    }
}
