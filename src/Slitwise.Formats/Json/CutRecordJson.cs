using System.Runtime.CompilerServices;

namespace Slitwise.Formats;

/// <summary>Reads and writes the file that records what the floor has cut and weighed.</summary>
public static class CutRecordJson
{
    /// <summary>Reads the file, in UTF-8 or UTF-16. Whether its labels are those of a plan is left to <see cref="CutProgress"/>.</summary>
    /// <exception cref="InvalidJobException">With every fault in the file.</exception>
    public static CutRecord Read(ReadOnlyMemory<byte> bytes)
    {
        var faults = new JsonFaults();
        var record = JsonFields.ReadFile(bytes, faults, refuseUnknown: true, file => new CutRecord
        {
            Cut = file.Texts("cut"),
            Weights = file.Map("weights", (weights, label) => weights.Number(label) is { } weight ? new StrongBox<decimal>(weight) : null)
                .ToDictionary(entry => entry.Key, entry => entry.Value.Value),
        });
        faults.ThrowIfAny();
        return record;
    }

    /// <summary>The text of the file.</summary>
    public static string Write(CutRecord record) => JsonText.File()
        .Add("cut", record.Cut)
        .Add("weights", record.Weights.Aggregate(new JsonText(), (weights, entry) => weights.Add(entry.Key, entry.Value)))
        .ToFile();
}
