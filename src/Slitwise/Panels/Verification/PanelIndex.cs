namespace Slitwise.Panels;

/// <summary>A valid panel job's entries by id.</summary>
internal sealed class PanelIndex(PanelJob job)
{
    /// <summary>Stands for the group of a strip that has none: no limits, no trim and no cost.</summary>
    public static readonly PanelGroup NoGroup = new() { Id = "" };

    public PanelJob Job { get; } = job;

    public Dictionary<string, PanelSheet> Sheets { get; } = job.Sheets.ToDictionary(sheet => sheet.Id);

    public Dictionary<string, PanelPart> Parts { get; } = job.Parts.ToDictionary(part => part.Id);

    public Dictionary<string, PanelGroup> Groups { get; } = job.Groups.ToDictionary(group => group.Id);

    public PanelGroup GroupOf(string? id) => id is null ? NoGroup : Groups[id];

    /// <summary>The trimmed sheet: how long its strips are, and the room in which they lie side by side.</summary>
    public (decimal Along, decimal Across) Room(PanelSheet sheet, StripDirection direction)
    {
        var length = sheet.Length - Job.Saw.EdgeTrim;
        var width = sheet.Width - Job.Saw.EdgeTrim;
        return direction == StripDirection.Along ? (length, width) : (width, length);
    }

    /// <summary>A part's sides as it lies: along its strip, and across it.</summary>
    public static (decimal Along, decimal Across) Sides(PanelPart part, StripDirection direction, bool turned) =>
        (direction == StripDirection.Along) != turned ? (part.Length, part.Width) : (part.Width, part.Length);
}
