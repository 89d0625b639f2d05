namespace Slitwise.Web.Floor;

/// <summary>
/// The speeds, times, instructions and working hours of a job. No run depends on them, so they apply to its old plans too.
/// </summary>
internal static class MachineTimes
{
    private static readonly Job None = new() { Stock = [], Orders = [] };

    public static Job Without(Job job) => From(None, job);

    /// <summary>A job with the times of another, machine by machine.</summary>
    public static Job From(Job source, Job job) => job with
    {
        Schedule = source.Schedule,
        FirstCut = Copy(source.FirstCut, job.FirstCut),
        Slitters =
            [.. job.Slitters.Select(slitter => (Slitter)Copy(source.Slitters.FirstOrDefault(same => same.Id == slitter.Id), slitter))],
        Groups = [.. job.Groups.Select(group => Copy(source.Groups.FirstOrDefault(same => same.Id == group.Id), group))],
    };

    private static Group Copy(Group? source, Group group) =>
        (Group)Copy((Cut?)source, group) with { ProcessMinutes = source?.ProcessMinutes ?? 0 };

    private static Cut Copy(Cut? source, Cut cut) => cut with
    {
        Speed = source?.Speed,
        Throughput = source?.Throughput,
        RollMinutes = source?.RollMinutes ?? 0,
        SetupMinutes = source?.SetupMinutes ?? 0,
        Instruction = source?.Instruction,
    };
}
