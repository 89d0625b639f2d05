using Slitwise.Verification;
using static Slitwise.Verification.Numbers;

namespace Slitwise.Figures;

/// <summary>
/// Names what goes back to stock, and makes stock of it. A remnant's label shows its name, which so must not change later.
/// </summary>
internal sealed class RemnantStock(Job job)
{
    private const int RoomForSuffix = 24;

    private readonly Dictionary<(string Stock, decimal Width, int Parts), string> ids = [];
    private readonly HashSet<string> given = [];
    private Dictionary<string, Stock>? inJob;

    /// <summary>
    /// The remnants of some rolls as stock, with their share of the weight and the cost. Each part is a roll of its own.
    /// </summary>
    public static Stock Of(Stock origin, string id, decimal width, int parts, decimal rolls, decimal preference)
    {
        var strip = origin with
        {
            Id = id,
            Width = Tidy(width),
            Available = rolls * parts,
            Weight = ShareOf(origin.Weight, width / origin.Width),
            Cost = Tidy(origin.Cost * width / origin.Width),
            Preference = preference,
        };
        return Shortened(strip, 1m / parts);
    }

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
        var weight = old.Weight + ((remnant.Weight - old.Weight) * (remnant.Available / rolls));
        stock[at] = old with { Available = rolls, Weight = Tidy(weight) ?? old.Weight };
    }

    /// <summary>
    /// The share that is left of the last roll begun, where that must become a roll of its own. Left as a fraction of the old roll,
    /// it could never be used up: the rules on passes count in whole rolls.
    /// </summary>
    public static decimal RewoundRest(Stock stock, decimal used)
    {
        var countsPasses = stock.MinRest > 0 || stock.RewindCost > 0;
        return countsPasses && !(decimal.Ceiling(used) > stock.Available) ? PassRules.Rest(used) : 0;
    }

    /// <summary>Such a rest as stock, with an id such as "C-101-rest".</summary>
    public Stock Rewound(Stock origin, decimal rest) =>
        Shortened(origin, rest) with { Id = FreeId(origin, "rest", _ => false), Available = 1 };

    /// <summary>
    /// Such as "C-101-R240". It is the id of an entry of the job only where that is the same remnant, from an earlier day.
    /// </summary>
    public string IdOf(Stock origin, decimal width, int parts)
    {
        if (!ids.TryGetValue((origin.Id, width, parts), out var id))
        {
            id = FreeId(origin, $"R{Exact(width)}", other => IsSameKind(other, Of(origin, "", width, parts, 1, 0)));
            ids[(origin.Id, width, parts)] = id;
        }

        return id;
    }

    /// <summary>A roll with a share of the stock's length. Its least run and least rest keep their lengths.</summary>
    private static Stock Shortened(Stock stock, decimal share) => share == 1 ? stock : stock with
    {
        Weight = ShareOf(stock.Weight, share),
        Length = ShareOf(stock.Length, share),
        Cost = stock is { Cost: null, Weight: null, Length: null } ? Tidy(stock.Width * share) : Tidy(stock.Cost * share),
        TrimCost = Tidy(stock.TrimCost * share),
        MinShare = Math.Min(1, Tidy(stock.MinShare / share)),
        MinRest = Math.Min(1, Tidy(stock.MinRest / share)),
    };

    private static decimal? ShareOf(decimal? measure, decimal share) =>
        measure is { } whole ? Math.Max(JobLimits.MinMeasure, Tidy(whole * share)) : null;

    private static bool IsSameKind(Stock stock, Stock remnant) =>
        stock.Available is not null
        && stock.Width == remnant.Width
        && stock.Material == remnant.Material
        && stock.Grade == remnant.Grade
        && stock.Group == remnant.Group
        && stock.Length == remnant.Length
        && stock.Divisible == remnant.Divisible
        && (stock.Weight is null) == (remnant.Weight is null);

    private string FreeId(Stock origin, string suffix, Func<Stock, bool> mayJoin)
    {
        inJob ??= job.Stock.DistinctBy(stock => stock.Id).ToDictionary(stock => stock.Id);
        var stem = $"{origin.Id[..Math.Min(origin.Id.Length, JobLimits.MaxIdLength - RoomForSuffix)]}-{suffix}";
        var id = stem;
        for (var copy = 2; (inJob.TryGetValue(id, out var other) && !mayJoin(other)) || !given.Add(id); copy++)
        {
            id = $"{stem}-{copy}";
        }

        return id;
    }
}
