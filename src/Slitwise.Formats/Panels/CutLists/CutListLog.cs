namespace Slitwise.Formats;

/// <summary>The faults and notes of one import.</summary>
internal sealed class CutListLog
{
    /// <summary>Reading stops at this many, so that a large file of the wrong kind is refused quickly.</summary>
    private const int MostFaults = 200;

    public List<Fault> Faults { get; } = [];

    public List<Fault> Notes { get; } = [];

    public bool IsFull => Faults.Count >= MostFaults;

    public void Refuse(Message place, Message cause)
    {
        if (IsFull)
        {
            return;
        }

        Faults.Add(cause.At(place));
        if (IsFull)
        {
            Faults.Add(CutListMessages.Stopped(MostFaults).At(place));
        }
    }

    /// <summary>One note for all the rows of a table that it is true of.</summary>
    public void NoteRows(Message table, List<int> rows, Func<int, int, Message> note)
    {
        if (rows.Count > 0)
        {
            Notes.Add(note(rows.Count, rows[0]).At(table));
        }
    }
}
