using System.Numerics;
using Slitwise.Solver.Instance;

namespace Slitwise.Solver.KnifeSettings.Annealing;

/// <summary>Measures how far the slots that a stage cuts are from holding the intermediates of its groups, one in each.</summary>
/// <remarks>
/// An intermediate fits any slot from its own width up to its group's greatest. With M_1 &lt; M_2 &lt; ... those greatest widths,
/// Hall's theorem says that all find a slot if, and only if, for every row j and width t,
/// <code>D_j(t) = (slots from t to M_j wide) - (intermediates at least t wide, of groups with M &lt;= M_j) &gt;= 0.</code>
/// The <i>deficit</i> is the sum of all negative D_j(t). With one row it is the cells that the slots are too narrow by, in all.
/// </remarks>
internal sealed class SlotBalance
{
    /// <summary>Fixed, so that effort is counted alike whatever the width of the machine's vectors.</summary>
    private const int CellsPerWork = 8;

    private readonly int[] limits;
    private readonly int lowest;
    private readonly int[][] rows;
    private readonly Shift[] pending = new Shift[4 * (CutLayout.MostPieces + 1)];
    private readonly Shift[] inRow = new Shift[4 * (CutLayout.MostPieces + 1)];
    private int pendingCount;

    public SlotBalance(CutStage stage, PieceCatalog catalog)
    {
        limits = [.. stage.Children.Select(child => (int)(child.MaxWidth / catalog.Cell)).Distinct().Order()];
        lowest = Math.Min(limits[0], stage.Children.Min(child => catalog.CellsFor(child.Narrowest)));

        // With room for a last vector, and for a width that is rounded up past its limit.
        rows = Array.ConvertAll(limits, limit => new int[limit - lowest + 2 + Vector<int>.Count]);
    }

    public int NarrowestSlot => lowest;

    public int WidestSlot => limits[^1];

    /// <summary>In cells times steps.</summary>
    public long Deficit { get; private set; }

    /// <summary>The slots less the intermediates, in steps.</summary>
    public int Excess => rows[^1][0];

    public bool IsMet => Deficit == 0 && Excess == 0;

    /// <summary>Effort spent on reading rows; the caller resets it.</summary>
    public long Work { get; set; }

    public bool Allows(int cells) => cells >= lowest && cells <= limits[^1];

    /// <summary>The first row that counts a slot of so many cells.</summary>
    public int RowOf(int cells)
    {
        var row = 0;
        while (limits[row] < cells)
        {
            row++;
        }

        return row;
    }

    /// <summary>Notes so many more slots, or fewer intermediates, of a width, from a row on.</summary>
    public void Propose(int cells, int row, int steps)
    {
        var end = cells - lowest + 1;
        for (var i = 0; i < pendingCount; i++)
        {
            if (pending[i].End == end && pending[i].Row == row)
            {
                var sum = pending[i].Steps + steps;
                pending[i] = sum == 0 ? pending[--pendingCount] : pending[i] with { Steps = sum };
                return;
            }
        }

        pending[pendingCount++] = new Shift(end, row, steps);
    }

    /// <summary>The deficit and the excess that the proposed changes would leave.</summary>
    public (long Deficit, int Excess) Foresee()
    {
        var deficit = Deficit;
        for (var row = 0; row < rows.Length; row++)
        {
            deficit += Sweep(row, write: false);
        }

        var excess = Excess;
        foreach (var shift in pending.AsSpan(0, pendingCount))
        {
            excess += shift.Steps;
        }

        return (deficit, excess);
    }

    public void Accept()
    {
        for (var row = 0; row < rows.Length; row++)
        {
            Deficit += Sweep(row, write: true);
        }

        pendingCount = 0;
    }

    public void Reject() => pendingCount = 0;

    /// <summary>Returns what the proposed changes add to a row's deficit.</summary>
    private long Sweep(int row, bool write)
    {
        var count = 0;
        var net = 0;
        var from = int.MaxValue;
        var to = 0;
        foreach (var shift in pending.AsSpan(0, pendingCount))
        {
            if (shift.Row <= row)
            {
                inRow[count++] = shift;
                net += shift.Steps;
                from = Math.Min(from, shift.End);
                to = Math.Max(to, shift.End);
            }
        }

        // Below the narrowest change, changes that add up to nothing leave the row as it is.
        from = net == 0 ? from : 0;
        var values = rows[row];
        var rise = Vector<int>.Zero;
        for (var t = from; t < to; t += Vector<int>.Count)
        {
            var widths = Vector<int>.Indices + new Vector<int>(t);
            var before = new Vector<int>(values, t);
            var after = before;
            foreach (var shift in inRow.AsSpan(0, count))
            {
                after += Vector.LessThan(widths, new Vector<int>(shift.End)) & new Vector<int>(shift.Steps);
            }

            rise += Vector.Min(before, Vector<int>.Zero) - Vector.Min(after, Vector<int>.Zero);
            if (write)
            {
                after.CopyTo(values, t);
            }
        }

        Work += Math.Max(0, to - from) / CellsPerWork;
        return Vector.Sum(rise);
    }

    /// <summary>Adds steps to the first <paramref name="End"/> places of the rows from <paramref name="Row"/> on.</summary>
    private readonly record struct Shift(int End, int Row, int Steps);
}
