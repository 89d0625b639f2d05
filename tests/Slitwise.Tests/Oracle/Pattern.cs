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
        var group = job.Groups.FirstOrDefault(group => group.Id == Stock.Group);
        var name = group is null ? $"first cut:{run.Slitter}" : $"group {group.Id}";
        Add((Cut?)group ?? slitter ?? job.FirstCut, name, run.Pieces, 1, Stock.Length ?? 0);
    }

    public Run Run { get; }

    public Stock Stock { get; }

    /// <summary>For rolls of a length from divisible stock, the share of a roll that one set takes.</summary>
    public decimal? Set { get; private set; }

    /// <summary>By order, from one roll.</summary>
    public decimal[] Made { get; }

    /// <summary>Of one roll, without setups, surplus and fillers.</summary>
    public decimal Cost { get; private set; }

    /// <summary>As a filled knapsack.</summary>
    public decimal Value { get; private set; }

    /// <summary>The knife settings that cost something, and how much.</summary>
    public SortedDictionary<string, decimal> Setups { get; } = new(StringComparer.Ordinal);

    /// <summary>The run of so many rolls, or of the nearest whole number of sets.</summary>
    public Run Times(decimal count)
    {
        var sets = Set is { } set ? (int?)Math.Max(1, decimal.Round(count / set)) : null;
        return Run with { Count = sets * Set ?? count, Sets = sets };
    }

    private decimal RollsOf(Order order)
    {
        if (order.RollLength is not { } length)
        {
            return 1;
        }

        Set = Stock.Divisible ? length / Stock.Length : null;
        return Stock.Divisible ? Stock.Length!.Value / length : decimal.Floor(Stock.Length!.Value / length);
    }

    private void Add(Cut cut, string name, IReadOnlyList<Piece> pieces, int times, decimal length)
    {
        var widths = new List<int>();
        var across = cut.PartTogether ? times * cut.PartCost * (pieces.Max(piece => piece.Parts) - 1) : 0;
        Cost += across;
        Value -= across;
        foreach (var piece in pieces)
        {
            var at = Enumerable.Range(0, Made.Length).FirstOrDefault(i => job.Orders[i].Id == piece.Order, -1);
            var (count, width) = (times * piece.Count, piece.Width ?? job.Orders[at].Width);
            var weight = (Stock.Weight ?? 0) * width / Stock.Width;
            var work = cut.PartTogether ? 0 : cut.PartCost * (piece.Parts - 1);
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
                Made[at] += count * order.Unit switch { OrderUnit.Weight => weight, OrderUnit.Length => length, _ => RollsOf(order) };
                Cost -= count * width * Stock.TrimCost;
                Value += count * (order.Value ?? order.Width);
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
