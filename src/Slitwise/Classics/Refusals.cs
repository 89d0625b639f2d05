using Slitwise.Classics.Common;
using static System.FormattableString;

namespace Slitwise.Classics;

/// <summary>Finds what a method cannot honour in a job or its parameters, and names it.</summary>
internal sealed class Refusals(MethodDescription method, Job job)
{
    private const int MaxEntries = 2000, MaxPairs = 250_000;

    private readonly List<Fault> faults = [];

    /// <summary>The job as a <see cref="Shop"/>, if the method can take it. A knapsack sees only the first stock.</summary>
    /// <exception cref="InvalidJobException">It cannot.</exception>
    public Shop Admit(IReadOnlyDictionary<string, double> parameters, bool isKnapsack)
    {
        var seen = isKnapsack ? job with { Stock = [job.Stock[0] with { Available = null }] } : job;
        CheckParameters(parameters);
        CheckMillRules(seen.Stock, isKnapsack);
        CheckShape(seen);
        ThrowIfAny();

        var shop = new Shop(seen);
        faults.AddRange(shop.SizeFaults());
        ThrowIfAny();
        return shop;
    }

    /// <summary>The unrestricted knapsacks know no maximums, so their roll stands only if it happens to keep them.</summary>
    /// <exception cref="InvalidJobException">It does not.</exception>
    public void CheckMaximums(Sack sack, Part roll)
    {
        foreach (var (order, count) in roll.Strips.Order())
        {
            Refuse(count > sack.Limits[order], Invariant($"orders[{order}].max"), Invariant($"a maximum that binds: its roll holds {count} strips of this order"));
        }

        ThrowIfAny();
    }

    private void CheckParameters(IReadOnlyDictionary<string, double> given)
    {
        foreach (var (name, value) in given.OrderBy(p => p.Key, StringComparer.Ordinal))
        {
            if (method.Parameters.FirstOrDefault(p => p.Name == name) is not { } known)
            {
                var names = method.Parameters.Count == 0 ? "none" : string.Join(", ", method.Parameters.Select(p => p.Name));
                faults.Add(new($"parameters.{name}", $"{method.Name} has no such parameter; it takes {names}"));
            }
            else if (!(value >= known.Min && value <= known.Max) || (known.IsWhole && !double.IsInteger(value)))
            {
                faults.Add(new($"parameters.{name}", Invariant($"must be a {(known.IsWhole ? "whole " : "")}number from {known.Min} to {known.Max}, not {value}")));
            }
        }
    }

    private void CheckShape(Job seen)
    {
        bool Lacks(JobFeatures feature) => !method.Takes.HasFlag(feature);
        First("stock", seen.Stock, "divisible", "divisible stock", s => s.Divisible && Lacks(JobFeatures.DivisibleStock));
        First("stock", seen.Stock, "divisible", "stock in whole rolls", s => !s.Divisible && Lacks(JobFeatures.WholeRolls));
        First("groups", job.Groups, "optional", "a group that is not optional", g => !g.Optional && Lacks(JobFeatures.TwoPhases));
        First("groups", job.Groups, "parent", "groups inside groups", g => g.Parent is not null && Lacks(JobFeatures.NestedGroups));
        Refuse(job.Groups.Count > 1 && Lacks(JobFeatures.SeveralGroups), "groups", "more than one group");
        foreach (var (place, count) in new[] { ("orders", job.Orders.Count), ("stock", seen.Stock.Count), ("groups", job.Groups.Count) })
        {
            Refuse(count > MaxEntries, place, Invariant($"more than {MaxEntries} entries here"));
        }

        Refuse((long)job.Orders.Count * seen.Stock.Count > MaxPairs, "stock", Invariant($"more than {MaxPairs} pairs of an order and a stock"));
    }

    private void CheckMillRules(IReadOnlyList<Stock> stock, bool isKnapsack)
    {
        Refuse(job.Slitters.Count > 0, "slitters", "a choice of slitters");
        Refuse(job.MinRun > 0, "minRun", "a least run");
        Refuse(job.Remnants is not null, "remnants", "remnants");
        Refuse(job.Locked.Count > 0, "locked", "locked runs");
        EveryCut("maxTrim", "a limit on trim", c => c.MaxTrim is not null);
        EveryCut("maxTrimShare", "a limit on trim", c => c.MaxTrimShare is not null);
        EveryCut("maxDistinctWidths", "a limit on distinct widths", c => c.MaxDistinctWidths is not null);
        EveryCut("partCost", "a cost of parting", c => c.PartCost != 0);
        EveryCut("maxParts", "a limit on parting", c => c.MaxParts is not null);
        EveryCut("partTogether", "parting across the whole roll", c => c.PartTogether);
        EveryCut("byMaterial", "limits by material", c => c.ByMaterial.Count > 0);
        First("groups", job.Groups, "costPerWeight", "a cost by weight", g => g.CostPerWeight != 0);
        First("groups", job.Groups, "costPerLength", "a cost by length", g => g.CostPerLength != 0);
        First("groups", job.Groups, "elongation", "elongation", g => g.Elongation != 1);
        First("groups", job.Groups, "maxWeight", "a limit on an intermediate's weight", g => g.MaxWeight is not null);
        First("orders", job.Orders, "maxCoilWeight", "a limit on a coil's weight", o => o.MaxCoilWeight is not null);
        First("orders", job.Orders, "minCoilWeight", "a limit on a coil's weight", o => o.MinCoilWeight > 0);
        First("orders", job.Orders, "rollLength", "rolls of a length", o => o.RollLength is not null);
        First("orders", job.Orders, "otherWidths", "an order in several widths", o => o.OtherWidths.Count > 0);
        First("stock", stock, "defects", "defects", s => s.Defects.Count > 0);
        First("stock", stock, "group", "intermediates in stock", s => s.Group is not null);
        if (!isKnapsack)
        {
            First("orders", job.Orders, "fillerValue", "a credit for fillers", o => o.FillerValue != 0);
            First("orders", job.Orders, "surplusCost", "a cost of surplus", o => o.SurplusCost != 0);
            First("orders", job.Orders, "priority", "priorities among orders", o => o.Priority != job.Orders[0].Priority);
            First("orders", job.Orders, "due", "due dates", o => o.Due != job.Orders[0].Due);
            First("orders", job.Orders, "shortCost", "a cost of shortage", o => o.ShortCost is not null);
            First("stock", stock, "maxRuns", "a limit on the runs from one stock", s => s.MaxRuns is not null);
            First("stock", stock, "minShare", "a least share of a roll", s => s.Divisible && s.MinShare > 0);
            First("stock", stock, "minRest", "a least rest of a roll", s => s.Divisible && s.MinRest > 0);
            First("stock", stock, "rewindCost", "a cost of rewinding", s => s.Divisible && s.RewindCost > 0);
            Refuse(job.PreferOffcut, "preferOffcut", "a preference for one wide offcut");
        }
    }

    private void EveryCut(string field, string rule, Func<Cut, bool> has)
    {
        Refuse(has(job.FirstCut), $"firstCut.{field}", rule);
        First("groups", job.Groups, field, rule, has);
    }

    private void First<T>(string list, IReadOnlyList<T> entries, string field, string rule, Func<T, bool> has)
    {
        var index = entries.TakeWhile(entry => !has(entry)).Count();
        Refuse(index < entries.Count, Invariant($"{list}[{index}].{field}"), rule);
    }

    private void Refuse(bool present, string place, string rule)
    {
        if (present)
        {
            faults.Add(new(place, $"{method.Name} cannot take {rule}"));
        }
    }

    private void ThrowIfAny()
    {
        if (faults.Count > 0)
        {
            throw new InvalidJobException(faults);
        }
    }
}
