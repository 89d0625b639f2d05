namespace Slitwise.Reports;

/// <summary>Choices for <see cref="Report.Render"/>.</summary>
public sealed record ReportOptions
{
    /// <summary>The language of the words, numbers and dates.</summary>
    public ReportLanguage Language { get; init; }

    /// <summary>The sheet for the PDF and its labels.</summary>
    public PaperSize Paper { get; init; }

    /// <summary>Whether the PDF ends with labels for the intermediates, strips and remnants.</summary>
    public bool Labels { get; init; } = true;

    /// <summary>False leaves out every cost and bound, for papers that go to the floor.</summary>
    public bool Costs { get; init; } = true;

    /// <summary>The plan's name on the papers; the job's if null.</summary>
    public string? PlanName { get; init; }

    /// <summary>The plan's date on the papers, and the first day of its timetable unless the job names one; today if null.</summary>
    public DateOnly? Date { get; init; }

    /// <summary>Is told if a report cannot show all as it should, as when no installed font has the letters of an id.</summary>
    public Action<Message>? Warn { get; init; }
}
