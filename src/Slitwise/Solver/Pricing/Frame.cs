namespace Slitwise.Solver.Pricing;

/// <summary>The roll being filled, after one more move of a <see cref="PatternSearch"/>.</summary>
internal struct Frame
{
    /// <summary>The entry of a move that closes a roll.</summary>
    public const int Closing = -1;

    /// <summary>In place of an entry or an option.</summary>
    public const int None = -1;

    public Table Table;

    /// <summary>The move that led here.</summary>
    public int Entry, Count;

    /// <summary>For an intermediate: the frame that it was opened from, and how.</summary>
    public int Parent, ParentEntry, Option;

    /// <summary>The first entry that may still be taken, and the first that was.</summary>
    public int Next, First;

    /// <summary>Of the intermediate just closed: its option, or <see cref="None"/> after any other move, and its first entry.</summary>
    public int LastOption, LastFirst;

    public Table? LastTable;

    /// <summary>After an opening: the end of its strips.</summary>
    public int MustTakeBefore;

    public int Pieces, Intermediates, Distinct, CellsLeft;
    public long Room, Used, LastSpan;

    /// <summary>Of the whole pattern so far.</summary>
    public double Value, Cost;

    /// <summary>A bound on what is still to be had once this roll is closed.</summary>
    public double Outside;

    /// <summary>The sum of the pieces' widths.</summary>
    public readonly long Content => Used - (Pieces * Table.Stage.Kerf);

    /// <summary>Whether an entry is the group of the intermediate just closed.</summary>
    public readonly bool Repeats(int entry) => entry == Next && LastOption != None;

    /// <summary>The freshest table for a nested entry.</summary>
    public readonly Table TableOf(int entry) => Repeats(entry) ? LastTable! : Table.Entries[entry].Table!;

    /// <summary>Records a move after which only later entries may be taken.</summary>
    public void Advance(Move move)
    {
        Entry = move.Entry;
        Count = move.Choice;
        Next = move.Entry + 1;
        LastOption = None;
        First = First == None ? move.Entry : First;
    }

    public void AddIntermediates(int count, long span)
    {
        Pieces += count;
        Intermediates += count;
        Used += span;
    }
}
