using Slitwise.Validation;
using Slitwise.Verification;

namespace Slitwise;

/// <summary>Finds what is malformed in a job. A job whose orders cannot be met is not malformed.</summary>
public static class JobValidator
{
    /// <summary>Every fault of the job, in time linear in its size. Locked runs are judged once all else is sound.</summary>
    public static IReadOnlyList<Fault> Faults(Job job)
    {
        ArgumentNullException.ThrowIfNull(job);
        var faults = new List<Fault>();
        var check = new FieldChecks(faults, "");
        var slitters = Entries(check, "slitters", job.Slitters, JobLimits.MaxSlitters);
        var groups = Entries(check, "groups", job.Groups, JobLimits.MaxGroups);
        var stock = Entries(check, "stock", job.Stock, JobLimits.MaxStock, needed: true);
        var orders = Entries(check, "orders", job.Orders, JobLimits.MaxOrders, needed: true);
        Entries(check, "locked", job.Locked, JobLimits.MaxLockedRuns);
        check.Present("units", job.Units);
        check.Amount("minRun", job.MinRun);
        TimeChecks.Schedule(check.Inside("schedule"), job.Schedule);
        if (job.Remnants is { } remnants)
        {
            var rule = check.Inside("remnants");
            rule.Width("minWidth", remnants.MinWidth);
            rule.Range("value", remnants.Value, 0, 1);
            rule.Preference(remnants.Preference);
        }

        PlantChecks.FirstCuts(faults, job.FirstCut, slitters);
        var groupsById = PlantChecks.Groups(faults, groups);
        var knownGroups = groups.Count == job.Groups?.Count ? groupsById : null;
        BookChecks.Stock(faults, stock, knownGroups);
        BookChecks.Orders(faults, orders, knownGroups);
        MeasureChecks.Missing(faults, stock, orders, groupsById);
        SizeChecks.StripsAcross(faults, stock, orders);
        if (faults.Count == 0)
        {
            SizeChecks.Totals(faults, job);
        }

        if (faults.Count == 0 && job.Locked.Count > 0)
        {
            var locked = PlanTotals.Of(new JobIndex(job), job.Locked, "locked");
            faults.AddRange(locked.Faults);
            RunRules.Check(locked, faults, statedParts: false);
            TotalRules.Ceilings(locked, faults);
        }

        return faults;
    }

    /// <summary>Throws unless the job is well formed.</summary>
    /// <exception cref="InvalidJobException">With every fault.</exception>
    public static void Validate(Job job)
    {
        if (Faults(job) is { Count: > 0 } faults)
        {
            throw new InvalidJobException(faults);
        }
    }

    // A list past its limit is not looked into, so that it is refused at once.
    internal static IReadOnlyList<T?> Entries<T>(
        FieldChecks check, string name, IReadOnlyList<T?>? list, int most, bool needed = false)
        where T : class
    {
        if (!check.Entries(name, list, most))
        {
            return [];
        }

        if (needed && list.Count == 0)
        {
            check.Add(name, FieldMessages.NoEntries());
        }

        for (var i = 0; i < list.Count; i++)
        {
            if (list[i] is null)
            {
                check.Add($"{name}[{i}]", FieldMessages.Null());
            }
        }

        return list;
    }
}
