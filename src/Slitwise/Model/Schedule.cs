namespace Slitwise;

/// <summary>When the plant works, and what it cuts first. None of it changes which runs a plan has.</summary>
public sealed record Schedule
{
    /// <summary>The day on which cutting starts; if null, the day on which the plan is made.</summary>
    public DateOnly? Start { get; init; }

    /// <summary>The hour at which a working day begins, such as 6.5 for half past six.</summary>
    public decimal StartHour { get; init; } = 6;

    /// <summary>The hours that the machines work in a day.</summary>
    public decimal HoursPerDay { get; init; } = 8;

    /// <summary>The working days of a week, counted from Monday.</summary>
    public int DaysPerWeek { get; init; } = 5;

    /// <summary>True puts the runs of urgent and early orders first, before the fewest knife changes.</summary>
    public bool UrgentFirst { get; init; }
}
