namespace Slitwise.Formats;

/// <summary>A run, as it stands in a plan and among a job's locked runs.</summary>
internal static class RunJson
{
    public static Run Read(JsonFields run) => RunFields.Run.Read(run);

    public static JsonText Write(Run run) => RunFields.Run.Write(run);
}
