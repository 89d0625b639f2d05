using System.Text.Json;
using System.Text.Json.Nodes;

namespace Slitwise.Formats.Update;

/// <summary>
/// Merges imported rows into a job's own, field by field, as they stand in a job file. So it needs no list of the fields.
/// </summary>
/// <remarks>A field that no imported row has is taken for a column that the import lacks, and keeps its value in the job.</remarks>
internal sealed class RowMerge
{
    private const string Extra = "extra";

    private static readonly string[] Limits = ["min", "max"];

    /// <summary>Balances are rounded each day, so a total less all that was made can differ from them by a few steps.</summary>
    private const decimal BalanceNoise = 10 * OrderBalance.Step;

    private readonly HashSet<string> columns;
    private readonly HashSet<string> ownColumns;

    public RowMerge(IReadOnlyCollection<JsonObject> imported)
    {
        columns = [.. imported.SelectMany(row => row).Select(field => field.Key).Where(name => name != Extra)];
        ownColumns = [.. imported.SelectMany(row => row[Extra]?.AsObject() ?? []).Select(field => field.Key)];
    }

    /// <summary>The fields in which two rows differ.</summary>
    public static List<FieldChange> Differences(JsonObject before, JsonObject after)
    {
        var changes = new List<FieldChange>();
        var noise = after.ContainsKey("made") ? BalanceNoise : 0;
        foreach (var name in before.Concat(after).Select(field => field.Key).Distinct())
        {
            var isBalance = name is "quantity" or "min" or "max" or "made";
            if (name == Extra)
            {
                changes.AddRange(Differences(before[name]?.AsObject() ?? [], after[name]?.AsObject() ?? []));
            }
            else if (!JsonNode.DeepEquals(before[name], after[name]) && !(isBalance && Math.Abs(Gap(before[name], after[name])) <= noise))
            {
                changes.Add(new(name, Text(before[name]), Text(after[name])));
            }
        }

        return changes;
    }

    /// <summary>A row of the job with the imported columns put in.</summary>
    public JsonObject Merge(JsonObject row, JsonObject imported)
    {
        var merged = Copy(row, imported, columns);
        merged[Extra] = Copy(row[Extra]?.AsObject() ?? [], imported[Extra]?.AsObject() ?? [], ownColumns);
        if (merged[Extra]!.AsObject().Count == 0)
        {
            merged.Remove(Extra);
        }

        // Where only the quantity is imported, an order keeps its tolerance as a share.
        if (Number(row["quantity"]) is > 0 and var before && Number(merged["quantity"]) is { } after && after != before)
        {
            foreach (var limit in Limits.Where(limit => !columns.Contains(limit) && Number(row[limit]) is not null))
            {
                merged[limit] = decimal.Round(Number(row[limit])!.Value / before * after, 3);
            }
        }

        return merged;
    }

    private static JsonObject Copy(JsonObject row, JsonObject imported, HashSet<string> names)
    {
        var copy = row.DeepClone().AsObject();
        foreach (var name in names)
        {
            if (imported[name] is { } value)
            {
                copy[name] = value.DeepClone();
            }
            else
            {
                copy.Remove(name);
            }
        }

        return copy;
    }

    private static decimal Gap(JsonNode? one, JsonNode? other) => Number(one) - Number(other) ?? decimal.MaxValue;

    private static decimal? Number(JsonNode? node) => node?.GetValueKind() == JsonValueKind.Number ? node.GetValue<decimal>() : null;

    private static string? Text(JsonNode? node) => node switch
    {
        null => null,
        JsonArray items => string.Join(", ", items.Select(Text)),
        _ when node.GetValueKind() == JsonValueKind.String => node.GetValue<string>(),
        _ => node.ToJsonString(),
    };
}
