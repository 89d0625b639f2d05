using Slitwise.Verification;
using static Slitwise.Verification.Numbers;

namespace Slitwise.Finishing;

/// <summary>The way from a stock roll to an order's strip, and what on it makes the strip impossible.</summary>
/// <remarks>It asks only what every pattern with the strip must satisfy, so an obstacle is a proof, and the lack of one is not.</remarks>
internal sealed class Route
{
    private readonly Job job;
    private readonly Order order;

    // The groups that the strip cannot avoid, innermost first, and the narrowest intermediate of each that holds it.
    private readonly List<Group> groups = [];
    private readonly List<decimal> widths = [];
    private readonly List<Cut> firstCuts = [];
    private readonly Group? optional;

    public Route(JobIndex index, Order order)
    {
        (job, this.order) = (index.Job, order);
        for (var cut = 0; cut < index.FirstCuts; cut++)
        {
            firstCuts.Add(index.Cut(cut).For(order.Material));
        }

        for (var id = order.Group; id is not null;)
        {
            var group = (Group)job.Groups[index.Group(id)].For(order.Material);
            MostElongation *= group.Elongation;
            if (id == order.Group && group.Optional)
            {
                optional = group;
            }
            else
            {
                LeastElongation *= group.Elongation;
                widths.Add(Math.Max(group.MinWidth, OnRoll + group.EdgeTrim));
                groups.Add(group);
            }

            id = group.Parent;
        }
    }

    public decimal LeastElongation { get; } = 1;

    public decimal MostElongation { get; } = 1;

    /// <summary>The cuts on the way, any of the first cuts included.</summary>
    public IEnumerable<Cut> Cuts => [.. groups, .. firstCuts];

    /// <summary>The narrowest piece of the first cut that holds the strip.</summary>
    private decimal OnRoll => widths.Count == 0 ? order.Width : widths[^1];

    public bool Fits(Stock stock) => firstCuts.Exists(cut => Takes(cut, stock) && OnRoll + cut.EdgeTrim <= stock.Width);

    /// <summary>No pattern on this stock has more strips of the order.</summary>
    public decimal MostStrips(Stock stock)
    {
        var most = 0m;
        foreach (var cut in firstCuts.Where(cut => Takes(cut, stock)))
        {
            var strips = decimal.Floor((stock.Width - cut.EdgeTrim) / order.Width);
            if (groups.Count == 0 && optional is null)
            {
                strips = Math.Min(decimal.Floor((stock.Width - cut.EdgeTrim + cut.Kerf) / (order.Width + cut.Kerf)), cut.MaxPieces ?? strips);
            }

            most = Math.Max(most, strips);
        }

        return most;
    }

    /// <summary>Why not one strip can be cut from the stock that serves the order; null if nothing is known to stop it.</summary>
    public string? Obstacle(List<Stock> serving) => InGroups() ?? OnRolls(serving) ?? TooHeavy(serving.FindAll(Fits));

    private static bool Takes(Cut cut, Stock stock) => cut is not Slitter slitter || (stock.Width >= slitter.MinWidth && !(stock.Width > slitter.MaxWidth));

    private string Subject(int groupsPassed) => $"order {order.Id} is {Exact(order.Width)} wide"
        + (groupsPassed == 0 ? "" : $" and needs an intermediate of {groups[groupsPassed - 1].Id} at least {Exact(widths[groupsPassed - 1])} wide");

    private static string WithEdgeTrim(Cut cut) => cut.EdgeTrim == 0 ? "" : $"with {Exact(cut.EdgeTrim)} of edge trim ";

    private List<Cut> MakersOf(int group) => group + 1 < groups.Count ? [groups[group + 1]] : firstCuts;

    private string? InGroups()
    {
        for (var i = 0; i < groups.Count; i++)
        {
            var group = groups[i];
            if (widths[i] > group.MaxWidth)
            {
                return $"{Subject(i)}; {WithEdgeTrim(group)}it passes the {Exact(group.MaxWidth.Value)} limit of {group.Id}";
            }

            if (group.EdgeTrim > group.MaxTrim)
            {
                return $"the edge trim of {group.Id} is {Exact(group.EdgeTrim)}, more than its maxTrim of {Exact(group.MaxTrim.Value)}";
            }

            if (MakersOf(i).TrueForAll(cut => cut.MaxIntermediates == 0))
            {
                return $"it needs an intermediate of {group.Id}, but the cut before has a maxIntermediates of 0";
            }
        }

        return firstCuts.TrueForAll(cut => cut.EdgeTrim > cut.MaxTrim) ? "the edge trim of the first cut is more than its maxTrim" : null;
    }

    private string? OnRolls(List<Stock> serving)
    {
        if (serving.Exists(Fits))
        {
            return null;
        }

        var taken = serving.FindAll(stock => firstCuts.Exists(cut => Takes(cut, stock)));
        if (taken.Count == 0)
        {
            return "no slitter takes the width of any stock that can serve it";
        }

        var widest = taken.MaxBy(stock => stock.Width)!;
        var best = firstCuts.Where(cut => Takes(cut, widest)).MinBy(cut => cut.EdgeTrim)!;
        return $"{Subject(groups.Count)}; {WithEdgeTrim(best)}it does not fit the {Exact(widest.Width)} of the widest roll that can serve it"
            + (taken.Count < serving.Count ? " and that a slitter takes" : "");
    }

    private string? TooHeavy(List<Stock> fitting)
    {
        for (var i = -1; i < groups.Count; i++)
        {
            var (width, limit) = i < 0 ? (order.Width, order.MaxCoilWeight) : (widths[i], groups[i].MaxWeight);
            var makers = i < 0 && optional is not null ? [optional, .. MakersOf(i)] : MakersOf(i);
            if (limit is not { } heaviest || makers.Exists(cut => cut.MaxParts is null))
            {
                continue;
            }

            var parts = makers.Max(cut => cut.MaxParts ?? 1);
            var lightest = fitting.Min(stock => (stock.Weight ?? 0) * width / stock.Width);
            if (lightest > heaviest * parts)
            {
                return $"{(i < 0 ? "a strip" : $"its intermediate of {groups[i].Id}")} comes to at least {Wording.Amount(job, OrderUnit.Weight, lightest)}, "
                    + $"the limit is {Wording.Amount(job, OrderUnit.Weight, heaviest)}, and it may {(parts == 1 ? "not be parted" : $"be parted into no more than {parts}")}";
            }
        }

        return null;
    }
}
