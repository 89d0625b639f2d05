using System.Text;

namespace Slitwise.Formats;

/// <summary>Reads and writes job files.</summary>
public static class JobJson
{
    /// <summary>The largest job or plan file that is read.</summary>
    public const int MaxBytes = JsonSource.MaxBytes;

    /// <summary>Reads and validates a job file in UTF-8 or UTF-16.</summary>
    /// <exception cref="InvalidJobException">With every fault in the file.</exception>
    public static Job Read(ReadOnlyMemory<byte> bytes)
    {
        var faults = new JsonFaults();
        var job = JsonFields.ReadFile(bytes, faults, refuseUnknown: true, fields => Read(fields, isDraft: false));
        faults.AddRange(JobValidator.Faults(job));
        ThrowIfAny(faults, bytes);
        return job;
    }

    /// <summary>Reads and validates the text of a job file.</summary>
    /// <exception cref="InvalidJobException">With every fault in the text.</exception>
    public static Job Parse(string json) => Read(Encoding.UTF8.GetBytes(json));

    /// <summary>Reads a job that is not finished, such as a plant's rules without stock or orders. It is not validated.</summary>
    /// <exception cref="InvalidJobException">For bad syntax, unknown fields and values of the wrong type.</exception>
    public static Job ReadDraft(ReadOnlyMemory<byte> bytes)
    {
        var faults = new JsonFaults();
        var job = JsonFields.ReadFile(bytes, faults, refuseUnknown: true, fields => Read(fields, isDraft: true));
        ThrowIfAny(faults, bytes);
        return job;
    }

    /// <summary>The text of a job's file, without the fields that are at their defaults.</summary>
    public static string Write(Job job) => JobFields.Job.Write(job, JsonText.File()).ToFile();

    // To list each field of a panel job as unknown would hide the cause.
    private static void ThrowIfAny(JsonFaults faults, ReadOnlyMemory<byte> bytes)
    {
        try
        {
            faults.ThrowIfAny();
        }
        catch (InvalidJobException) when (PanelJobJson.Recognises(bytes))
        {
            throw new InvalidJobException("file", PanelFileMessages.OnlyForRolls());
        }
    }

    private static Job Read(JsonFields fields, bool isDraft)
    {
        // A plant's saved mapping belongs to the file and not to the job.
        fields.Texts(SavedMapping.Field);
        return JobFields.Job.Read(fields, isDraft);
    }
}
