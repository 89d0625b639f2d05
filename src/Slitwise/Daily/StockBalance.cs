using Slitwise.Figures;
using Slitwise.Verification;
using static Slitwise.Verification.Numbers;

namespace Slitwise.Daily;

/// <summary>Equal intermediates from neighbouring rolls of a run, as an entry of the stock.</summary>
internal sealed record WaitingLot(Stock Stock, PatternNode Node, int FirstRoll);

/// <summary>A job's stock less the rolls that are cut, and with the remnants and intermediates that came of them.</summary>
internal sealed class StockBalance
{
    /// <summary>The user's column in which a waiting intermediate names the coil that it was cut from.</summary>
    private const string OriginColumn = "From";

    private readonly decimal preference;
    private readonly RemnantStock names;
    private readonly Dictionary<string, (string Id, decimal Share)> rewound = [];

    public StockBalance(Job job, Production production)
    {
        preference = job.Remnants?.Preference ?? 0;
        names = new(job);
        foreach (var stock in job.Stock)
        {
            TakeFrom(stock, production.Used.GetValueOrDefault(stock.Id));
        }

        foreach (var (node, roll, weight) in production.Remnants)
        {
            var remnant = RemnantStock.Of(
                node.Run.Stock, node.Piece!.NextStockId!, node.Piece.Width, node.Parts, node.Share(roll), preference);
            RemnantStock.Merge(Remnants, remnant with { Weight = WeightOfRoll(weight, remnant.Available!.Value) });
        }

        Remnants.ForEach(remnant => RemnantStock.Merge(Stock, remnant));
        var ids = Stock.Select(stock => stock.Id).ToHashSet();
        foreach (var alike in production.Waiting.GroupBy(piece => (piece.Node, piece.Weight, Share: piece.Node.Share(piece.Roll))))
        {
            foreach (var (first, last) in PatternNode.Ranges(alike.Select(piece => piece.Roll)))
            {
                var id = new LabelCode(alike.Key.Node.Label, first, last).ToString();
                while (!ids.Add(id))
                {
                    id += "+";
                }

                WaitingLots.Add(new(Intermediates(id, alike.First(), last - first + 1), alike.Key.Node, first));
            }
        }

        Stock.AddRange(WaitingLots.Select(lot => lot.Stock));
    }

    public List<Stock> Stock { get; } = [];

    public List<Stock> Remnants { get; } = [];

    public List<WaitingLot> WaitingLots { get; } = [];

    /// <summary>The ids of single coils of which nothing is left. A kind of roll may be delivered again, and is not among them.</summary>
    public List<string> UsedUp { get; } = [];

    /// <summary>The ids of what came back to stock, today or before, and is still there.</summary>
    public List<string> ReturnedIds(IEnumerable<string> earlier)
    {
        var returned = earlier.Concat(Remnants.Select(stock => stock.Id))
            .Concat(WaitingLots.Select(lot => lot.Stock.Id))
            .Concat(rewound.Values.Select(rest => rest.Id));
        return [.. Stock.Select(stock => stock.Id).Intersect(returned)];
    }

    /// <summary>An uncut run on the stock as it is now: a further pass of a single coil goes on from that coil's rewound rest.</summary>
    public Run OnWhatIsLeft(Run run) => rewound.TryGetValue(run.Stock, out var rest) && UsedUp.Contains(run.Stock)
        ? run with { Stock = rest.Id, Count = Tidy(run.Count / rest.Share) }
        : run;

    private static decimal? WeightOfRoll(decimal? weight, decimal share) =>
        weight is { } known ? Math.Max(JobLimits.MinMeasure, Tidy(known / share)) : null;

    private void TakeFrom(Stock stock, decimal used)
    {
        var rest = RemnantStock.RewoundRest(stock, used);
        var left = stock.Available - used - rest;

        // What the tolerance leaves of a divisible roll is no stock.
        if (used == 0 || left is null || left > (stock.Divisible ? stock.Available * PlanTotals.Tolerance : 0))
        {
            Stock.Add(stock with { Available = Tidy(left) });
        }
        else if (stock.Available <= 1)
        {
            UsedUp.Add(stock.Id);
        }

        if (rest > 0)
        {
            Stock.Add(names.Rewound(stock, rest));
            rewound[stock.Id] = (Stock[^1].Id, rest);
        }
    }

    private Stock Intermediates(string id, Leftover sample, int rolls)
    {
        var origin = sample.Node.Run.Stock;
        var piece = sample.Node.Piece!;
        var share = sample.Node.Share(sample.Roll);
        var extra = new Dictionary<string, string>(origin.Extra);
        extra.TryAdd(OriginColumn, origin.Id);

        // Without a cost or a weight, a roll costs its area, which a process that lengthens it would raise.
        var originCost = origin.Cost ?? (origin.Weight is null ? origin.Width * (origin.Length ?? 1) : null);
        return new Stock
        {
            Id = id,
            Group = piece.Group!.Id,
            Width = piece.Width,
            Available = Tidy(rolls * share),
            Weight = WeightOfRoll(sample.Weight, share),
            Length = Tidy(piece.Length * piece.Group.Elongation),
            Cost = Tidy(originCost * piece.Width / origin.Width),
            TrimCost = origin.TrimCost,
            Preference = preference,
            Grade = origin.Grade,
            Material = origin.Material,
            Divisible = origin.Divisible,
            Extra = extra,
        };
    }
}
