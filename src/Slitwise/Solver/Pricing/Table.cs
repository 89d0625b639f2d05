using System.Runtime.CompilerServices;
using Slitwise.Solver.Instance;

namespace Slitwise.Solver.Pricing;

internal enum EntryKind : byte
{
    Strip,

    /// <summary>Intermediates of a group that has a table of its own; at most one if it is mergeable.</summary>
    Nested,

    /// <summary>The one intermediate of a mergeable group, whose strips follow in this table.</summary>
    Opening,

    /// <summary>A strip behind an opening.</summary>
    Inside,

    /// <summary>One of a group's assortments, or none.</summary>
    Assorted,
}

/// <summary>Something that a cut can take, with its span in ticks and in cells.</summary>
internal struct Entry
{
    public EntryKind Kind;
    public Strip? Strip;

    /// <summary>Further strips that come with it; the span and the value include theirs.</summary>
    public Strip[]? Partners;

    public CutStage? Stage;
    public Table? Table;
    public long Span;
    public int Cells;
    public int Most;
    public int Demand;

    /// <summary>For a nested group: whether intermediates of no value are among its options.</summary>
    public bool TakesWorthless;

    public double Value;

    /// <summary>No later entry is worth more for each tick; it bounds what rounding to cells lets slip.</summary>
    public double RateAfter;

    /// <summary>For an opening: the first entry past its strips.</summary>
    public int After;

    /// <summary>For assortments: their places in <see cref="Table.Picks"/>.</summary>
    public int FirstPick, EndPick;
}

/// <summary>An intermediate whose content is exactly so many cells wide, with the most that it can be worth.</summary>
internal readonly record struct Option(int ContentCells, int SpanCells, double OwnValue, double Value);

/// <summary>
/// For one cut, upper bounds on the value to be had from each entry onwards, by cells of room left and, in layers,
/// by the pieces and intermediates left. A group's table must use its cells up exactly; the first cut's need not.
/// </summary>
internal sealed unsafe class Table
{
    public CutStage Stage { get; set; } = null!;

    public Entry[] Entries { get; private set; } = new Entry[16];

    public int Count { get; set; }

    /// <summary>A group's intermediates, narrowest first.</summary>
    public List<Option> Options { get; } = [];

    /// <summary>The first cut's assortments, narrowest first for each entry.</summary>
    public List<Pick> Picks { get; } = [];

    public double* Values { get; set; }

    /// <summary>The cells written to fill it and the tables below it.</summary>
    public long Effort { get; set; }

    /// <summary>Cells in a row.</summary>
    public int Length { get; set; }

    /// <summary>The limit on pieces, or 0 if the layers ignore it.</summary>
    public int PieceLimit { get; set; }

    /// <summary>The limit on intermediates, or 0 if the layers ignore it.</summary>
    public int IntermediateLimit { get; set; }

    /// <summary>The layers that one piece uses up.</summary>
    public int PieceStep => PieceLimit > 0 ? IntermediateLimit + 1 : 0;

    public int IntermediateStep => PieceStep + (IntermediateLimit > 0 ? 1 : 0);

    public int Layers => (PieceLimit + 1) * (IntermediateLimit + 1);

    /// <summary>The cells for one entry.</summary>
    public int Stride => Layers * Length;

    /// <summary>All its cells: a block for each entry, one for the end, and one to work in.</summary>
    public long Size => (Count + 2L) * Layers * Length;

    /// <summary>Updating a block in place takes about half as long as writing one.</summary>
    public int InPlaceEffort => Stride / 2;

    /// <summary>By cells: the most that a roll with nothing on it yet can be worth.</summary>
    public double* EmptyRow => Block(0) + (Layer(0, 0) * Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Layer(int pieces, int intermediates) =>
        ((PieceLimit - pieces) * PieceStep) + (IntermediateLimit > 0 ? IntermediateLimit - intermediates : 0);

    public double* Block(int entry) => Values + ((long)entry * Stride);

    public void Copy(double* from, double* to) => new Span<double>(from, Stride).CopyTo(new Span<double>(to, Stride));

    public void Reset(CutStage stage)
    {
        Stage = stage;
        Count = 0;
        Picks.Clear();
    }

    public void CopyFrom(Table other)
    {
        Stage = other.Stage;
        Count = other.Count;
        Length = other.Length;
        PieceLimit = other.PieceLimit;
        IntermediateLimit = other.IntermediateLimit;
        Effort = other.Effort;
        Entries = Entries.Length < Count ? new Entry[other.Entries.Length] : Entries;
        Array.Copy(other.Entries, Entries, Count);
        Options.Clear();
        Options.AddRange(other.Options);
    }

    public ref Entry Add()
    {
        if (Count == Entries.Length)
        {
            var grown = Entries;
            Array.Resize(ref grown, 2 * Count);
            Entries = grown;
        }

        Entries[Count] = default;
        return ref Entries[Count++];
    }

    /// <summary><c>block(w) = max(kept(w), value + from(w - cells))</c>, reading from so many pieces and intermediates fewer.</summary>
    public void TakeOnce(double* block, double* kept, double* from, int cells, int pieces, int intermediates, double value)
    {
        var length = Length;
        var across = IntermediateLimit + 1;
        pieces = PieceLimit > 0 ? pieces : 0;
        intermediates = IntermediateLimit > 0 ? intermediates : 0;
        for (var k = PieceLimit; k >= 0; k--)
        {
            for (var q = IntermediateLimit; q >= 0; q--)
            {
                var row = ((k * across) + q) * length;
                var untouched = k >= pieces && q >= intermediates ? Math.Min(cells, length) : length;
                var below = row - (((pieces * across) + intermediates) * length);
                Kernel.Falling(block + row + untouched, kept + row + untouched, from + below, length - untouched, value);
                if (block != kept)
                {
                    new Span<double>(kept + row, untouched).CopyTo(new Span<double>(block + row, untouched));
                }
            }
        }
    }

    /// <summary>As <see cref="TakeOnce"/>, up to so many times. <paramref name="from"/> may be the block.</summary>
    public void TakeUpTo(double* block, double* from, int most, int cells, int pieces, int intermediates, double value)
    {
        if (most == 0 && block != from)
        {
            Copy(from, block);
        }

        // Lots of 1, 2, 4, ... and what remains add up to every number up to the most.
        var lot = 1;
        while (most > 0)
        {
            TakeOnce(block, from, from, cells * lot, pieces * lot, intermediates * lot, value * lot);
            from = block;
            most -= lot;
            lot = Math.Min(2 * lot, most);
        }
    }

    /// <summary>Lets a block take any number of an intermediate.</summary>
    public void TakeFreely(double* block, int cells, double value)
    {
        var length = Length;
        var across = IntermediateLimit + 1;
        var step = IntermediateStep;
        if (step == 0 && cells < Kernel.Lanes)
        {
            TakeUpTo(block, block, Math.Max(1, Stage.PiecesThatFit), cells, 1, 1, value);
            return;
        }

        for (var k = Math.Min(1, PieceLimit); k <= PieceLimit; k++)
        {
            for (var q = Math.Min(1, IntermediateLimit); q <= IntermediateLimit; q++)
            {
                var row = block + (((k * across) + q) * length);
                Kernel.Rising(row + cells, row - (step * length), length - cells, value);
            }
        }
    }
}
