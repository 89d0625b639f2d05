using System.Text;
using System.Text.Json;
using Slitwise.Panels;

namespace Slitwise.Formats;

/// <summary>Reads and writes the files of panel jobs.</summary>
public static class PanelJobJson
{
    /// <summary>Whether a job file is that of a panel job: it has sheets, or it has parts or a saw and nothing of rolls.</summary>
    /// <remarks>False for a file that is not JSON, so that <see cref="JobJson"/> can say what is wrong with it.</remarks>
    public static bool Recognises(ReadOnlyMemory<byte> bytes)
    {
        try
        {
            using var document = JsonSource.Open(bytes);
            var root = document.RootElement;
            bool Has(string name) => root.ValueKind == JsonValueKind.Object && root.TryGetProperty(name, out _);
            return Has("sheets") || ((Has("parts") || Has("saw")) && !Has("orders") && !Has("stock"));
        }
        catch (Exception error) when (error is InvalidJobException or InvalidOperationException)
        {
            return false;
        }
    }

    /// <summary>Reads and validates a job file in UTF-8 or UTF-16.</summary>
    /// <exception cref="InvalidJobException">With every fault in the file.</exception>
    public static PanelJob Read(ReadOnlyMemory<byte> bytes)
    {
        var faults = new JsonFaults();
        var job = JsonFields.ReadFile(bytes, faults, refuseUnknown: true, fields =>
        {
            fields.Require("sheets", "parts");
            return PanelJobReader.Read(fields);
        });
        faults.AddRange(PanelJobValidator.Faults(job));
        faults.ThrowIfAny();
        return job;
    }

    /// <summary>Reads and validates the text of a job file.</summary>
    /// <exception cref="InvalidJobException">With every fault in the text.</exception>
    public static PanelJob Parse(string json) => Read(Encoding.UTF8.GetBytes(json));

    /// <summary>Reads a job that is not finished, such as a shop's saw and sheets without parts. It is not validated.</summary>
    /// <exception cref="InvalidJobException">For bad syntax, unknown fields and values of the wrong type.</exception>
    public static PanelJob ReadDraft(ReadOnlyMemory<byte> bytes)
    {
        var faults = new JsonFaults();
        var job = JsonFields.ReadFile(bytes, faults, refuseUnknown: true, PanelJobReader.Read);
        faults.ThrowIfAny();
        return job;
    }

    /// <summary>The text of a job's file, without the fields that are at their defaults.</summary>
    public static string Write(PanelJob job) => JsonText.File()
        .Add("name", job.Name)
        .Add("unit", job.Unit)
        .Add("saw", WriteSaw(job.Saw))
        .Add("groups", job.Groups.Select(WriteGroup))
        .Add("sheets", job.Sheets.Select(WriteSheet), evenIfEmpty: true)
        .Add("parts", job.Parts.Select(WritePart), evenIfEmpty: true)
        .ToFile();

    private static JsonText WriteSaw(Saw saw) => new JsonText()
        .Add("stages", saw.Stages, unless: 2)
        .Add("exact", saw.Exact, unless: false)
        .Add("direction", saw.Direction is { } direction ? PanelJobReader.DirectionWords[(int)direction] : null)
        .Add("kerf", saw.Kerf, unless: 0)
        .Add("edgeTrim", saw.EdgeTrim, unless: 0);

    private static JsonText WriteGroup(PanelGroup group) => new JsonText()
        .Add("id", group.Id)
        .Add("minWidth", group.MinWidth, unless: 0)
        .Add("maxWidth", group.MaxWidth)
        .Add("edgeTrim", group.EdgeTrim, unless: 0)
        .Add("maxPieces", group.MaxPieces)
        .Add("cost", group.Cost, unless: 0);

    private static JsonText WriteSheet(PanelSheet sheet) => new JsonText()
        .Add("id", sheet.Id)
        .Add("length", sheet.Length)
        .Add("width", sheet.Width)
        .Add("available", sheet.Available)
        .Add("cost", sheet.Cost)
        .Add("material", sheet.Material)
        .Add("extra", WriteExtra(sheet.Extra));

    private static JsonText WritePart(PanelPart part) => new JsonText()
        .Add("id", part.Id)
        .Add("length", part.Length)
        .Add("width", part.Width)
        .Add("quantity", part.Quantity)
        .Add("min", part.Min)
        .Add("max", part.AnySurplus ? null : part.Max)
        .Add("max", part.AnySurplus ? "any" : null)
        .Add("rotate", part.Rotate, unless: false)
        .Add("group", part.Group)
        .Add("material", part.Material)
        .Add("value", part.Value)
        .Add("extra", WriteExtra(part.Extra));

    private static JsonText WriteExtra(IReadOnlyDictionary<string, string> extra) =>
        extra.Aggregate(new JsonText(), (map, column) => map.Add(column.Key, column.Value));
}
