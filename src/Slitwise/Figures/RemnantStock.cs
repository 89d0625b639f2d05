using static Slitwise.Verification.Numbers;

namespace Slitwise.Figures;

/// <summary>Names remnants and turns them into stock. The name is printed on the remnant's label, so it must not change later.</summary>
internal sealed class RemnantStock(Job job)
{
    private const int RoomForSuffix = 24;

    private readonly Dictionary<(string Stock, decimal Width), string> ids = [];
    private readonly HashSet<string> given = [];
    private Dictionary<string, Stock>? inJob;

    /// <summary>Rolls of a remnant as stock, with their share of the weight and the cost of the roll that they were cut from.</summary>
    public static Stock Of(Stock origin, string id, decimal width, decimal rolls, decimal preference) => origin with
    {
        Id = id,
        Width = Tidy(width),
        Available = rolls,
        Weight = origin.Weight is { } weight ? Math.Max(JobLimits.MinMeasure, Tidy(weight * width / origin.Width)) : null,
        Cost = Tidy(origin.Cost * width / origin.Width),
        Preference = preference,
    };

    /// <summary>Adds a remnant to a list. Rolls of one id become one entry at their mean weight, which keeps the total.</summary>
    public static void Merge(List<Stock> stock, Stock remnant)
    {
        var at = stock.FindLastIndex(entry => entry.Id == remnant.Id);
        if (at < 0)
        {
            stock.Add(remnant);
            return;
        }

        var old = stock[at];
        var rolls = old.Available + remnant.Available;
        var weight = ((old.Weight * old.Available) + (remnant.Weight * remnant.Available)) / rolls;
        stock[at] = old with { Available = rolls, Weight = Tidy(weight) ?? old.Weight };
    }

    /// <summary>Such as "C-101-R240". It is the id of an entry of the job only where that is the same remnant, from an earlier day.</summary>
    public string IdOf(Stock origin, decimal width)
    {
        if (ids.TryGetValue((origin.Id, width), out var known))
        {
            return known;
        }

        inJob ??= job.Stock.DistinctBy(stock => stock.Id).ToDictionary(stock => stock.Id);
        var stem = $"{origin.Id[..Math.Min(origin.Id.Length, JobLimits.MaxIdLength - RoomForSuffix)]}-R{Exact(width)}";
        var id = stem;
        for (var copy = 2; (inJob.TryGetValue(id, out var other) && !IsRemnantOf(other, origin, width)) || !given.Add(id); copy++)
        {
            id = $"{stem}-{copy}";
        }

        return ids[(origin.Id, width)] = id;
    }

    private static bool IsRemnantOf(Stock stock, Stock origin, decimal width) =>
        stock is { Available: not null, Hold: false }
        && stock.Width == width
        && stock.Material == origin.Material
        && stock.Grade == origin.Grade
        && stock.Group == origin.Group
        && stock.Length == origin.Length
        && stock.Divisible == origin.Divisible
        && (stock.Weight is null) == (origin.Weight is null);
}
