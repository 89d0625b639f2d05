namespace Slitwise.Daily;

/// <summary>Turns minutes of work into dates and times, by a job's <see cref="Schedule"/>.</summary>
internal sealed class WorkCalendar
{
    private const int MinutesPerHour = 60;
    private const int DaysInWeek = 7;

    private readonly Schedule schedule;
    private readonly DateOnly firstDay;

    public WorkCalendar(Schedule schedule, DateOnly today)
    {
        this.schedule = schedule;
        firstDay = WorkingDayFrom(schedule.Start ?? today, schedule);
    }

    /// <summary>The schedule, starting one working day later if it has a start.</summary>
    public static Schedule DayAfter(Schedule schedule) =>
        schedule.Start is { } start ? schedule with { Start = new WorkCalendar(schedule, start).WorkingDay(1) } : schedule;

    /// <summary>When work that begins after so many minutes begins. At the end of a day, that is the next morning.</summary>
    public DateTime Begin(decimal minutes) => At(minutes, decimal.Floor(minutes / MinutesPerDay));

    /// <summary>When work that ends after so many minutes ends. At the end of a day, that is the same evening.</summary>
    public DateTime End(decimal minutes) => At(minutes, Math.Max(0, decimal.Ceiling(minutes / MinutesPerDay) - 1));

    private decimal MinutesPerDay => schedule.HoursPerDay * MinutesPerHour;

    private static int DaysSinceMonday(DateOnly day) => ((int)day.DayOfWeek + DaysInWeek - 1) % DaysInWeek;

    private static DateOnly WorkingDayFrom(DateOnly day, Schedule schedule) =>
        DaysSinceMonday(day) < schedule.DaysPerWeek ? day : Later(day, DaysInWeek - DaysSinceMonday(day));

    // Absurd speeds must not run off the calendar, so dates stop a little before its end.
    private static DateOnly Later(DateOnly day, decimal days) =>
        DateOnly.FromDayNumber((int)Math.Min(day.DayNumber + days, DateOnly.MaxValue.DayNumber - DaysInWeek));

    private DateOnly WorkingDay(decimal index)
    {
        var sinceMonday = DaysSinceMonday(firstDay) + index;
        var weeks = decimal.Floor(sinceMonday / schedule.DaysPerWeek);
        return Later(firstDay, (weeks * DaysInWeek) + (sinceMonday % schedule.DaysPerWeek) - DaysSinceMonday(firstDay));
    }

    private DateTime At(decimal minutes, decimal day)
    {
        var minuteOfDay = (schedule.StartHour * MinutesPerHour) + Math.Clamp(minutes - (day * MinutesPerDay), 0, MinutesPerDay);
        return WorkingDay(day).ToDateTime(TimeOnly.MinValue).AddMinutes((double)decimal.Round(minuteOfDay));
    }
}
