namespace Slitwise.Formats;

/// <summary>Gathers an import's faults and notes.</summary>
internal sealed class ImportLog
{
    private readonly List<CellFault> faults = [];
    private readonly HashSet<CellFault> noted = [];

    public List<CellFault> Notes { get; } = [];

    /// <summary>Whether there is a fault other than a question.</summary>
    public bool HasUnreadCells => faults.Exists(fault => fault.Question is null);

    /// <summary>Drops the faults in some rows of a sheet. A question is about its whole column, and stays.</summary>
    public void Forget(Sheet sheet, HashSet<int> rows) => faults.RemoveAll(fault =>
        fault is { Row: { } row, Question: null } && fault.File == sheet.File && fault.Sheet == sheet.Name && rows.Contains(row));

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
        [.. faults.Distinct().GroupBy(fault => (fault.File, fault.Sheet))
            .SelectMany(sheet => sheet.OrderBy(fault => fault.Row).ThenBy(fault => fault.Column))];
}
