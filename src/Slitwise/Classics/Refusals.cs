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
        faults.AddRange(shop.SizeFaults().Distinct());
        ThrowIfAny();
        return shop;
    }

    /// <summary>The unrestricted knapsacks know no maximums, so their roll stands only if it happens to keep them.</summary>
    /// <exception cref="InvalidJobException">It does not.</exception>
    public void CheckMaximums(Sack sack, Part roll)
    {
        foreach (var (order, count) in roll.Strips.Order())
        {
            Refuse(count > sack.Limits[order], Invariant($"orders[{order}].max"), () => RuleMessages.BindingMaximum(count));
        }

        ThrowIfAny();
    }

    private void CheckParameters(IReadOnlyDictionary<string, double> given)
    {
        foreach (var (name, value) in given.OrderBy(p => p.Key, StringComparer.Ordinal))
        {
            if (method.Parameters.FirstOrDefault(p => p.Name == name) is not { } known)
            {
                var names = string.Join(", ", method.Parameters.Select(p => p.Name));
                faults.Add(MethodMessages.NoSuchParameter(method.Name, names).At($"parameters.{name}"));
            }
            else if (!(value >= known.Min && value <= known.Max) || (known.IsWhole && !double.IsInteger(value)))
            {
                var cause = MethodMessages.BadParameter((decimal)known.Min, (decimal)known.Max, Invariant($"{value}"), known.IsWhole);
                faults.Add(cause.At($"parameters.{name}"));
            }
        }
    }

    private void CheckShape(Job seen)
    {
        bool Lacks(JobFeatures feature) => !method.Takes.HasFlag(feature);
        First("stock", seen.Stock, "divisible", RuleMessages.DivisibleStock, s => s.Divisible && Lacks(JobFeatures.DivisibleStock));
        First("stock", seen.Stock, "divisible", RuleMessages.WholeRolls, s => !s.Divisible && Lacks(JobFeatures.WholeRolls));
        First("groups", job.Groups, "optional", RuleMessages.RequiredGroup, g => !g.Optional && Lacks(JobFeatures.TwoPhases));
        First("groups", job.Groups, "parent", RuleMessages.NestedGroups, g => g.Parent is not null && Lacks(JobFeatures.NestedGroups));
        First("orders", job.Orders, "rollLength", RuleMessages.RollLength, o => o.RollLength is not null && Lacks(JobFeatures.RollLengths));
        Refuse(job.Groups.Count > 1 && Lacks(JobFeatures.SeveralGroups), "groups", RuleMessages.SeveralGroups);
        foreach (var (place, count) in new[] { ("orders", job.Orders.Count), ("stock", seen.Stock.Count), ("groups", job.Groups.Count) })
        {
            Refuse(count > MaxEntries, place, () => RuleMessages.ManyEntries(MaxEntries));
        }

        var supplies = (long)seen.Stock.Count * job.Orders.DistinctBy(order => order.RollLength).Count();
        Refuse(job.Orders.Count * supplies > MaxPairs, "stock", () => RuleMessages.ManyPairs(MaxPairs));
    }

    private void CheckMillRules(IReadOnlyList<Stock> stock, bool isKnapsack)
    {
        Refuse(job.Slitters.Count > 0, "slitters", RuleMessages.Slitters);
        Refuse(job.MinRun > 0, "minRun", RuleMessages.MinRun);
        Refuse(job.Remnants is not null, "remnants", RuleMessages.Remnants);
        Refuse(job.Locked.Count > 0, "locked", RuleMessages.LockedRuns);
        EveryCut("maxTrim", RuleMessages.MaxTrim, c => c.MaxTrim is not null);
        EveryCut("maxTrimShare", RuleMessages.MaxTrim, c => c.MaxTrimShare is not null);
        EveryCut("maxDistinctWidths", RuleMessages.MaxDistinctWidths, c => c.MaxDistinctWidths is not null);
        EveryCut("partCost", RuleMessages.PartCost, c => c.PartCost != 0);
        EveryCut("maxParts", RuleMessages.MaxParts, c => c.MaxParts is not null);
        EveryCut("partTogether", RuleMessages.PartTogether, c => c.PartTogether);
        EveryCut("byMaterial", RuleMessages.ByMaterial, c => c.ByMaterial.Count > 0);
        First("groups", job.Groups, "elongation", RuleMessages.Elongation, g => g.Elongation != 1);
        First("groups", job.Groups, "maxWeight", RuleMessages.MaxWeight, g => g.MaxWeight is not null);
        First("orders", job.Orders, "maxCoilWeight", RuleMessages.CoilWeight, o => o.MaxCoilWeight is not null);
        First("orders", job.Orders, "minCoilWeight", RuleMessages.CoilWeight, o => o.MinCoilWeight > 0);
        First("orders", job.Orders, "otherWidths", RuleMessages.OtherWidths, o => o.OtherWidths.Count > 0);
        First("stock", stock, "defects", RuleMessages.Defects, s => s.Defects.Count > 0);
        First("stock", stock, "group", RuleMessages.IntermediateStock, s => s.Group is not null);
        if (!isKnapsack)
        {
            First("orders", job.Orders, "fillerValue", RuleMessages.FillerValue, o => o.FillerValue != 0);
            First("orders", job.Orders, "surplusCost", RuleMessages.SurplusCost, o => o.SurplusCost != 0);
            First("orders", job.Orders, "priority", RuleMessages.Priorities, o => o.Priority != job.Orders[0].Priority);
            First("orders", job.Orders, "due", RuleMessages.DueDates, o => o.Due != job.Orders[0].Due);
            First("orders", job.Orders, "shortCost", RuleMessages.ShortCost, o => o.ShortCost is not null);
            First("stock", stock, "maxRuns", RuleMessages.MaxRuns, s => s.MaxRuns is not null);
            First("stock", stock, "minShare", RuleMessages.MinShare, s => s.Divisible && s.MinShare > 0);
            First("stock", stock, "minRest", RuleMessages.MinRest, s => s.Divisible && s.MinRest > 0);
            First("stock", stock, "rewindCost", RuleMessages.RewindCost, s => s.Divisible && s.RewindCost > 0);
            Refuse(job.PreferOffcut, "preferOffcut", RuleMessages.PreferOffcut);
        }
    }

    private void EveryCut(string field, Func<Message> rule, Func<Cut, bool> has)
    {
        Refuse(has(job.FirstCut), $"firstCut.{field}", rule);
        First("groups", job.Groups, field, rule, has);
    }

    private void First<T>(string list, IReadOnlyList<T> entries, string field, Func<Message> rule, Func<T, bool> has)
    {
        var index = entries.TakeWhile(entry => !has(entry)).Count();
        Refuse(index < entries.Count, Invariant($"{list}[{index}].{field}"), rule);
    }

    private void Refuse(bool present, string place, Func<Message> rule)
    {
        if (present)
        {
            faults.Add(MethodMessages.CannotTake(method.Name, rule()).At(place));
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
