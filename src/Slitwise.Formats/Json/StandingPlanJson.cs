namespace Slitwise.Formats;

/// <summary>
/// Reads what a re-plan needs of a plan file, which may be written by hand: its runs, its revision and its next run number.
/// </summary>
public static class StandingPlanJson
{
    /// <summary>Leaves room to count on from a revision or a run number.</summary>
    private const int HighestCounter = 1_000_000_000;

    /// <summary>Reads a plan file in UTF-8 or UTF-16. The plan that is returned claims no status, cost or bound.</summary>
    /// <exception cref="InvalidJobException">With every fault in the file.</exception>
    public static Plan Read(ReadOnlyMemory<byte> bytes)
    {
        var runs = PlanJson.ReadRuns(bytes);
        var faults = new JsonFaults();
        var plan = JsonFields.ReadFile(bytes, faults, refuseUnknown: false, file =>
            WithRevision(file, new Plan { Status = PlanStatus.Unknown, Cost = 0, LowerBound = 0, Runs = runs }));
        faults.ThrowIfAny();
        return plan;
    }

    internal static Plan WithRevision(JsonFields file, Plan plan) => plan with
    {
        Revision = Math.Clamp(file.Whole("revision") ?? 1, 1, HighestCounter),
        NextRunNumber = file.Whole("nextRunNumber") is { } next ? Math.Clamp(next, 1, HighestCounter) : null,
    };
}
