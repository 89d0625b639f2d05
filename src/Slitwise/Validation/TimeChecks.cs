namespace Slitwise.Validation;

/// <summary>Checks the fields that say how long work takes and when the plant works.</summary>
internal static class TimeChecks
{
    private const decimal MostMinutes = 1_000_000;
    private const decimal LeastHoursPerDay = 0.1m;

    public static void Machine(FieldChecks check, Cut cut)
    {
        check.Measure("speed", cut.Speed);
        check.Measure("throughput", cut.Throughput);
        check.Range("rollMinutes", cut.RollMinutes, 0, MostMinutes);
        check.Range("setupMinutes", cut.SetupMinutes, 0, MostMinutes);
        if (cut is Group group)
        {
            check.Range("processMinutes", group.ProcessMinutes, 0, MostMinutes);
        }
    }

    public static void Schedule(FieldChecks check, Schedule? schedule)
    {
        if (check.Present("", schedule))
        {
            check.Range("startHour", schedule.StartHour, 0, 24);
            check.Range("hoursPerDay", schedule.HoursPerDay, LeastHoursPerDay, 24, positive: true);
            check.Range("daysPerWeek", schedule.DaysPerWeek, 1, 7);
        }
    }
}
