namespace Slitwise.Formats;

/// <summary>Gathers an import's faults and notes.</summary>
internal sealed class ImportLog
{
    private readonly List<CellFault> faults = [];
    private readonly HashSet<CellFault> noted = [];

    public List<CellFault> Notes { get; } = [];

    public void Fault(CellFault fault) => faults.Add(fault);

    /// <summary>Keeps only the first of the notes that say the same about one column.</summary>
    public void Note(CellFault note)
    {
        if (noted.Add(note.Column is null ? note : note with { Row = null }))
        {
            Notes.Add(note);
        }
    }

    /// <summary>The faults sheet by sheet, in reading order.</summary>
    public List<CellFault> Faults() =>
        [.. faults.Distinct().GroupBy(fault => (fault.File, fault.Sheet)).SelectMany(sheet => sheet.OrderBy(fault => fault.Row).ThenBy(fault => fault.Column))];
}
