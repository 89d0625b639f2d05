using Slitwise.Validation;
using Slitwise.Verification;

namespace Slitwise.Panels;

/// <summary>Finds what is malformed in a panel job. A job whose parts cannot all be made is not malformed.</summary>
public static class PanelJobValidator
{
    /// <summary>Every fault of the job, in time linear in its size.</summary>
    public static IReadOnlyList<Fault> Faults(PanelJob job)
    {
        ArgumentNullException.ThrowIfNull(job);
        var faults = new List<Fault>();
        var check = new FieldChecks(faults, "");
        var groups = JobValidator.Entries(check, "groups", job.Groups, PanelLimits.MaxGroups);
        var sheets = JobValidator.Entries(check, "sheets", job.Sheets, PanelLimits.MaxSheets, needed: true);
        var parts = JobValidator.Entries(check, "parts", job.Parts, PanelLimits.MaxParts, needed: true);
        if (check.Present("saw", job.Saw))
        {
            CheckSaw(check.Inside("saw"), job.Saw);
        }

        var groupIds = CheckEach(faults, "groups", groups, group => group.Id, CheckGroup);
        var areGroupsRead = groups.Count == job.Groups?.Count;
        CheckEach(faults, "sheets", sheets, sheet => sheet.Id, CheckSheet);
        CheckEach(faults, "parts", parts, part => part.Id, (fields, part) => CheckPart(fields, part, areGroupsRead ? groupIds : null));
        if (faults.Count == 0)
        {
            CheckProportions(check, job);
        }

        return faults;
    }

    /// <summary>Throws unless the job is well formed.</summary>
    /// <exception cref="InvalidJobException">With every fault.</exception>
    public static void Validate(PanelJob job)
    {
        if (Faults(job) is { Count: > 0 } faults)
        {
            throw new InvalidJobException(faults);
        }
    }

    private static Dictionary<string, int> CheckEach<T>(
        List<Fault> faults, string list, IReadOnlyList<T?> entries, Func<T, string> idOf, Action<FieldChecks, T> checkEntry)
        where T : class
    {
        var ids = new Dictionary<string, int>();
        for (var i = 0; i < entries.Count; i++)
        {
            if (entries[i] is { } entry)
            {
                var check = new FieldChecks(faults, list, i);
                check.Id(idOf(entry), ids);
                checkEntry(check, entry);
            }
        }

        return ids;
    }

    private static void CheckSaw(FieldChecks check, Saw saw)
    {
        check.Range("stages", saw.Stages, 2, 3);
        if (saw.Direction is not (null or StripDirection.Along or StripDirection.Across))
        {
            check.Add("direction", PanelJobMessages.UnknownDirection());
        }

        CheckSize(check, "kerf", saw.Kerf);
        CheckSize(check, "edgeTrim", saw.EdgeTrim);
    }

    private static void CheckGroup(FieldChecks check, PanelGroup group)
    {
        check.WidthLimits(group.MinWidth, group.MaxWidth);
        CheckSize(check, "edgeTrim", group.EdgeTrim);
        check.Count("maxPieces", group.MaxPieces, least: 1);
        check.Money("cost", group.Cost);
    }

    private static void CheckSheet(FieldChecks check, PanelSheet sheet)
    {
        CheckSize(check, "length", sheet.Length, positive: true);
        CheckSize(check, "width", sheet.Width, positive: true);
        check.Count("available", sheet.Available, least: 0);
        check.Money("cost", sheet.Cost);
        check.Name("material", sheet.Material);
        check.Present("extra", sheet.Extra);
    }

    // Where the groups could not be read, references to them are not judged.
    private static void CheckPart(FieldChecks check, PanelPart part, Dictionary<string, int>? groupIds)
    {
        CheckSize(check, "length", part.Length, positive: true);
        CheckSize(check, "width", part.Width, positive: true);
        var isSound = check.Range("quantity", part.Quantity, 0, PanelLimits.MaxQuantity)
            & check.Range("min", part.Min ?? 0, 0, PanelLimits.MaxQuantity)
            & check.Range("max", part.Max ?? 0, 0, PanelLimits.MaxQuantity);
        if (part.AnySurplus && part.Max is not null)
        {
            check.Add("max", PanelJobMessages.MaxTwice());
        }
        else if (isSound && part.Most is { } most && part.Least > most)
        {
            check.Add(part.Min is null ? "max" : "min", PanelJobMessages.LeastAboveMost(part.Least, most));
        }

        if (part.Group is not null && groupIds?.ContainsKey(part.Group) == false)
        {
            check.Add("group", FieldMessages.NoSuchGroup(part.Group));
        }

        check.Name("material", part.Material);
        check.Money("value", part.Value);
        check.Present("extra", part.Extra);
    }

    private static void CheckSize(FieldChecks check, string field, decimal size, bool positive = false)
    {
        if (check.Range(field, size, 0, PanelLimits.MaxSize, positive))
        {
            check.Width(field, size, positive);
        }
    }

    /// <summary>Refuses a job whose fields are each within their limits, but out of all proportion to one another.</summary>
    private static void CheckProportions(FieldChecks check, PanelJob job)
    {
        var needed = job.Parts.Sum(part => (long)part.Least);
        if (needed > PanelLimits.MaxQuantity)
        {
            check.Add("parts", PanelJobMessages.TooManyPieces(needed, PanelLimits.MaxQuantity));
        }

        var largest = job.Sheets.MaxBy(sheet => sheet.Area)!;
        var roomForTiny = PanelLimits.MaxPartsOnSheet;
        for (var i = 0; i < job.Parts.Count; i++)
        {
            var part = job.Parts[i];
            if (part.Area * PanelLimits.MaxPartsOnSheet >= largest.Area)
            {
                continue;
            }

            if (part.Most is { } most && most <= roomForTiny)
            {
                roomForTiny -= most;
            }
            else
            {
                check.Add($"parts[{i}].length", PanelJobMessages.TinyPart(PanelLimits.MaxPartsOnSheet, largest.Id));
            }
        }
    }
}
