namespace Slitwise.Formats;

/// <summary>Gives the first cut, the slitters and the groups their limits by material.</summary>
internal static class LimitRows
{
    private const string FirstCut = "firstCut";

    public static Job Apply(Job job, IEnumerable<Entry> entries, Spellings spellings, Origins origins)
    {
        var groups = Paths("groups", job.Groups.Select(group => group.Id));
        var slitters = Paths("slitters", job.Slitters.Select(slitter => slitter.Id));
        var byCut = new Dictionary<string, Dictionary<string, MaterialLimits>>();
        foreach (var entry in entries)
        {
            var path = CutOf(entry, groups, slitters, spellings);
            var material = spellings.Material(entry.Material());
            if (material is null)
            {
                entry.Fault("material", ImportMessages.Empty());
            }
            else if (path is not null)
            {
                byCut.TryAdd(path, []);
                origins.Add($"{path}.byMaterial.{material}", entry);
                if (!byCut[path].TryAdd(material, Read(entry)))
                {
                    entry.Fault("material", ImportMessages.LimitsRepeated(Words.Quote(material)));
                }
            }
        }

        T WithLimits<T>(T cut, string path)
            where T : Cut =>
            byCut.TryGetValue(path, out var limits)
                ? cut with { ByMaterial = cut.ByMaterial.Where(kept => !limits.ContainsKey(kept.Key)).Concat(limits).ToDictionary() }
                : cut;

        return job with
        {
            FirstCut = WithLimits(job.FirstCut, FirstCut),
            Slitters = [.. job.Slitters.Select((slitter, i) => WithLimits(slitter, $"slitters[{i}]"))],
            Groups = [.. job.Groups.Select((group, i) => WithLimits(group, $"groups[{i}]"))],
        };
    }

    private static Dictionary<string, string> Paths(string list, IEnumerable<string> ids) =>
        ids.Select((id, i) => (id, $"{list}[{i}]")).DistinctBy(each => each.id).ToDictionary();

    private static string? CutOf(Entry entry, Dictionary<string, string> groups, Dictionary<string, string> slitters, Spellings spellings)
    {
        var group = spellings.Group(entry.Text("group"));
        var slitter = entry.Text("slitter");
        var (path, field, cause) = (group, slitter) switch
        {
            (null, null) => (slitters.Count == 0 ? FirstCut : null, "slitter", ImportMessages.SlitterNeeded()),
            (not null, null) => (groups.GetValueOrDefault(group), "group", ImportMessages.NoSuchGroup(Words.Quote(group))),
            (null, not null) => (slitters.GetValueOrDefault(slitter), "slitter", ImportMessages.NoSuchSlitter(Words.Quote(slitter))),
            _ => (null, "slitter", ImportMessages.SlitterBesideGroup()),
        };
        if (path is null)
        {
            entry.Fault(field, cause);
        }

        return path;
    }

    private static MaterialLimits Read(Entry entry)
    {
        foreach (var column in entry.Table.Columns.Where(column => column.Field is { } field && entry.IsUnlimited(field.Name)))
        {
            entry.Fault(column.Field!.Name, ImportMessages.LimitMustBeNumber());
        }

        return entry.Fill(new MaterialLimits { EdgeTrim = entry.EdgeTrim() }, PlantFields.Limits, "edgeTrim");
    }
}
