using Slitwise.Classics.Common;

namespace Slitwise.Classics.Tests;

/// <summary>Jobs for the tests, and short ways to run a method on them.</summary>
internal static class Jobs
{
    /// <summary>Table 2 of the survey.</summary>
    public static Job Table2 { get; } = new()
    {
        Groups =
        [
            new() { Id = "light", MinWidth = 10, MaxWidth = 15, Pad = false },
            new() { Id = "heavy", MinWidth = 10, MaxWidth = 15, Pad = false },
        ],
        Stock = [Roll(30)],
        Orders = [Any("1", 6, 31, "light"), Any("2", 10, 17, "light"), Any("3", 11, 65, "heavy"), Any("4", 4, 30, "heavy")],
    };

    /// <summary>Ten rolls, if every intermediate mixes the two orders; intermediates of one order need fifteen.</summary>
    public static Job Mixed { get; } = new()
    {
        FirstCut = new() { MaxPieces = 2 },
        Groups = [new() { Id = "g", MinWidth = 30, MaxWidth = 50, MaxPieces = 2 }],
        Stock = [Roll(100) with { Cost = 1 }],
        Orders = [Pieces("a", 29, 20, "g"), Pieces("b", 21, 20, "g")],
    };

    public static Job MixedFilm { get; } = Mixed with
    {
        Stock = [Roll(100) with { Cost = 1, Length = 1000, Divisible = true }],
        Orders = [.. Mixed.Orders.Select(order => order with { Unit = OrderUnit.Length, Quantity = 2500 })],
    };

    public static Stock Roll(decimal width, string id = "roll") => new() { Id = id, Width = width };

    public static Order Pieces(string id, decimal width, decimal quantity, string? group = null) =>
        new() { Id = id, Width = width, Quantity = quantity, Group = group };

    public static Order Any(string id, decimal width, decimal value, string? group = null) =>
        Pieces(id, width, 1, group) with { Value = value, AnySurplus = true };

    public static SolveOptions Options(string method, params (string Name, double Value)[] parameters) =>
        new() { Method = method, TimeLimit = TimeSpan.FromMinutes(5), Parameters = parameters.ToDictionary() };

    public static Plan Solve(this Job job, string method, params (string, double)[] parameters) =>
        Methods.Solve(job, Options(method, parameters), null, default);

    public static KnapsackPlan Fill(this Job job, string method, params (string, double)[] parameters) =>
        Methods.Fill(job, Options(method, parameters), default);

    public static Trial Trial(this Job job, params (string Name, double Value)[] parameters) =>
        new(new Shop(job), parameters.ToDictionary(), Deadline.Never);

    /// <summary>The orders of a part's strips, such as "a a b".</summary>
    public static string Spell(this Shop shop, params IEnumerable<Part> parts) =>
        string.Join(
            ' ',
            parts.SelectMany(part => part.Strips)
                .SelectMany(s => Enumerable.Repeat(shop.Job.Orders[s.Order].Id, s.Count))
                .Order(StringComparer.Ordinal));

    /// <summary>The job with groups that charge by an intermediate's weight and length.</summary>
    public static Job WithRollingCosts(Job job) => job with
    {
        Groups = [.. job.Groups.Select((group, i) => group with { CostPerWeight = 0.25m * (i + 1), CostPerLength = 0.5m })],
        Stock = [job.Stock[0] with { Weight = 2 * job.Stock[0].Width, Length = 3 }],
    };

    /// <summary>A small job in pieces with whole widths, and any of the rules that the survey knows.</summary>
    public static Job Random(int seed, bool nested = false, bool unlimited = false)
    {
        var random = new Random(seed);
        int? Maybe(int from, int to) => random.Next(2) == 0 ? null : random.Next(from, to + 1);
        var groups = Enumerable.Range(0, random.Next(nested ? 2 : 0, 3)).Select(i => new Group
        {
            Id = $"g{i}",
            Parent = nested && i == 1 ? "g0" : null,
            MinWidth = Maybe(4, 11) ?? 0,
            MaxWidth = random.Next(11, 20),
            EdgeTrim = Maybe(0, 2) ?? 0,
            Kerf = Maybe(0, 2) ?? 0,
            MaxPieces = Maybe(1, 3),
            MaxIntermediates = nested ? Maybe(1, 2) : null,
            Cost = Maybe(0, 6) ?? 0,
            Pad = random.Next(3) > 0,
            Optional = random.Next(4) == 0,
        }).ToList();
        return new()
        {
            FirstCut = new()
            {
                EdgeTrim = Maybe(0, 2) ?? 0,
                Kerf = Maybe(0, 1) ?? 0,
                MaxPieces = Maybe(2, 4),
                MaxIntermediates = Maybe(1, 2),
            },
            Groups = groups,
            Stock = [Roll(random.Next(20, 34)) with { TrimCost = Maybe(0, 2) ?? 0 }],
            Orders = [.. Enumerable.Range(0, 3).Select(i => Pieces(
                $"o{i}", random.Next(4, 11), random.Next(1, 5), groups.ElementAtOrDefault(random.Next(groups.Count + 1))?.Id) with
            {
                Value = random.Next(1, 60),
                AnySurplus = unlimited || random.Next(4) == 0,
            })],
        };
    }
}
