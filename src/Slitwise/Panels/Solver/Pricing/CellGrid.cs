namespace Slitwise.Panels.Solver;

/// <summary>What a table does with sizes that are too fine for its cells.</summary>
internal enum Rounding
{
    /// <summary>Whatever fits the table fits in truth, so its solutions can be cut.</summary>
    Up,

    /// <summary>Like <see cref="Up"/>, on fewer cells: quicker, but it misses more of the tightest fits.</summary>
    CoarselyUp,

    /// <summary>Whatever fits in truth fits the table, so its values are upper bounds.</summary>
    Down,
}

/// <summary>Divides a room into a table's cells: one for each step that sizes are multiples of, or fewer if those are too many.</summary>
internal readonly struct CellGrid
{
    /// <summary>The cells of one table, all rows together; 32 MB.</summary>
    private const int MostTableCells = 4 << 20;

    /// <summary>Rounded grids have a multiple of this many cells, so that halves, thirds and quarters of a room still fit.</summary>
    private const int Divisible = 120;

    private const int MostCells = 336 * Divisible;

    /// <summary>A coarse grid is exact with up to this many cells, and otherwise has a third of them.</summary>
    private const int MostCoarseCells = 48 * Divisible;

    private readonly long room;
    private readonly long step;
    private readonly Rounding rounding;

    /// <param name="room">The size to divide.</param>
    /// <param name="step">Every size is a multiple of this.</param>
    /// <param name="rows">How many rows of cells the table will have.</param>
    /// <param name="rounding">What to do if the grid cannot be exact.</param>
    public CellGrid(long room, long step, long rows, Rounding rounding)
    {
        var affordable = (int)Math.Clamp(MostTableCells / (rows + 1) / Divisible * Divisible, Divisible, MostCells);
        if (rounding == Rounding.CoarselyUp && room / step > Math.Min(affordable, MostCoarseCells))
        {
            affordable = Math.Min(affordable, MostCoarseCells / 3);
        }

        this.room = room;
        this.step = step;
        this.rounding = rounding;
        IsExact = room / step <= affordable;
        Cells = IsExact ? (int)(room / step) : affordable;
    }

    public int Cells { get; }

    public bool IsExact { get; }

    /// <summary>The cells that a piece takes.</summary>
    public int Size(long size) => IsExact || rounding == Rounding.Down ? Space(size) : (int)(((size * Cells) + room - 1) / room);

    /// <summary>The cells within so much room.</summary>
    public int Space(long size) => (int)(IsExact ? size / step : size * Cells / room);

    /// <summary>The least that pieces measure if, rounded down, they take so many cells.</summary>
    public long Least(int cells) => IsExact ? cells * step : cells * room / Cells;
}
