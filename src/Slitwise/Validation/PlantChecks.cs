using Slitwise.Verification;

namespace Slitwise.Validation;

/// <summary>Checks the first cut, the slitters and the groups.</summary>
internal static class PlantChecks
{
    public static void FirstCuts(List<Fault> faults, Cut? firstCut, IReadOnlyList<Slitter?> slitters)
    {
        var first = new FieldChecks(faults, "firstCut");
        if (first.Present("", firstCut))
        {
            Cut(first, firstCut);
            if (slitters.Count > 0 && !IsDefault(firstCut))
            {
                first.Add("", JobMessages.FirstCutWithSlitters());
            }
        }

        var ids = new Dictionary<string, int>();
        for (var i = 0; i < slitters.Count; i++)
        {
            if (slitters[i] is { } slitter)
            {
                var check = new FieldChecks(faults, "slitters", i);
                check.Id(slitter.Id, ids);
                Cut(check, slitter);
                check.WidthLimits(slitter.MinWidth, slitter.MaxWidth);
                check.Money("cost", slitter.Cost);
            }
        }
    }

    /// <summary>Returns the groups by id, as far as their ids are sound.</summary>
    public static Dictionary<string, Group> Groups(List<Fault> faults, IReadOnlyList<Group?> groups)
    {
        var ids = new Dictionary<string, int>();
        var byId = new Dictionary<string, Group>();
        foreach (var group in groups)
        {
            if (group?.Id is not null)
            {
                byId.TryAdd(group.Id, group);
            }
        }

        for (var i = 0; i < groups.Count; i++)
        {
            if (groups[i] is { } group)
            {
                var check = new FieldChecks(faults, "groups", i);
                check.Id(group.Id, ids);
                Cut(check, group);
                check.WidthLimits(group.MinWidth, group.MaxWidth);
                check.Money("cost", group.Cost);
                check.Money("costPerWeight", group.CostPerWeight);
                check.Money("costPerLength", group.CostPerLength);
                check.Range("elongation", group.Elongation, 1, JobLimits.MaxElongation);
                check.Measure("maxWeight", group.MaxWeight);
                Ancestry(check, group, byId);
            }
        }

        return byId;
    }

    private static void Ancestry(FieldChecks check, Group group, Dictionary<string, Group> byId)
    {
        if (group.Parent is not null && !byId.ContainsKey(group.Parent))
        {
            check.Add("parent", FieldMessages.NoSuchGroup(group.Parent));
        }

        var chain = new List<string> { group.Id };
        var elongation = (double)group.Elongation;
        for (var at = group; at.Parent is not null && byId.TryGetValue(at.Parent, out at);)
        {
            if (chain.Contains(at.Id))
            {
                // A group that only hangs from a cycle is put right with it.
                if (at.Id == group.Id)
                {
                    check.Add("parent", JobMessages.Cycle(string.Join(" -> ", chain.Append(at.Id))));
                }

                return;
            }

            chain.Add(at.Id);
            elongation *= (double)at.Elongation;
            if (chain.Count > JobLimits.MaxNesting)
            {
                check.Add("parent", JobMessages.NestedTooDeep(JobLimits.MaxNesting));
                return;
            }
        }

        if (elongation > (double)JobLimits.MaxElongation && group.Elongation is > 1 and <= JobLimits.MaxElongation)
        {
            check.Add("elongation", JobMessages.TooMuchElongation(JobLimits.MaxElongation));
        }
    }

    private static void Cut(FieldChecks check, Cut cut)
    {
        Limits(check, new MaterialLimits
        {
            EdgeTrim = cut.EdgeTrim,
            Kerf = cut.Kerf,
            MaxPieces = cut.MaxPieces,
            MaxIntermediates = cut.MaxIntermediates,
            MaxTrim = cut.MaxTrim,
            MaxTrimShare = cut.MaxTrimShare,
            MaxDistinctWidths = cut.MaxDistinctWidths,
        });
        check.Money("setupCost", cut.SetupCost);
        check.Money("partCost", cut.PartCost);
        check.Count("maxParts", cut.MaxParts, 1);
        TimeChecks.Machine(check, cut);
        if (!check.Present("byMaterial", cut.ByMaterial))
        {
            return;
        }

        foreach (var entry in cut.ByMaterial)
        {
            var inside = check.Inside($"byMaterial.{entry.Key}");
            if (inside.Present("", entry.Value))
            {
                Limits(inside, entry.Value);
            }
        }
    }

    private static void Limits(FieldChecks check, MaterialLimits limits)
    {
        check.Width("edgeTrim", limits.EdgeTrim);
        check.Width("kerf", limits.Kerf);
        check.Count("maxPieces", limits.MaxPieces, 1);
        check.Count("maxIntermediates", limits.MaxIntermediates, 0);
        check.Width("maxTrim", limits.MaxTrim);
        check.Share("maxTrimShare", limits.MaxTrimShare);
        check.Count("maxDistinctWidths", limits.MaxDistinctWidths, 1);
    }

    // Records compare their dictionaries by reference, so the limits by material are looked at apart.
    private static bool IsDefault(Cut cut) =>
        cut.ByMaterial is null or { Count: 0 } && cut == new Cut { ByMaterial = cut.ByMaterial! };
}
