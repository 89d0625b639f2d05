using System.Runtime.CompilerServices;
using Slitwise.Solver.Instance;
using Slitwise.Solver.KnifeSettings.Plans;

namespace Slitwise.Solver.KnifeSettings.Annealing;

/// <summary>The strips and slots on one roll of one cut, and how long that is run. It is changed in place, for speed.</summary>
internal sealed class CutLayout(PieceCatalog catalog)
{
    public const int MostPieces = 48;

    private PieceNumbers pieces;
    private ulong piecesKey;

    public StageState Stage { get; private set; } = null!;

    /// <summary>Null for an intermediate.</summary>
    public Source? Source { get; set; }

    /// <summary>The length of its run, in its stage's steps.</summary>
    public int Steps { get; set; }

    public int Count { get; private set; }

    public int Slots { get; private set; }

    /// <summary>The sum of the pieces' widths.</summary>
    public long Content { get; private set; }

    /// <summary>As <see cref="Slit.Setting"/>.</summary>
    public ulong Setting { get; private set; }

    /// <summary>Equal for layouts with the same stage, source and pieces.</summary>
    public ulong Key => piecesKey + (Source is null ? 0 : Hash.Mix(~(ulong)Source.Index));

    /// <summary>Of one step, once <see cref="Settle"/> has passed.</summary>
    public double Cost { get; private set; }

    /// <summary>For an intermediate, likewise: the cells of the narrowest slot that holds it.</summary>
    public int Cells { get; private set; }

    public ReadOnlySpan<int> Pieces => ((ReadOnlySpan<int>)pieces)[..Count];

    /// <summary>The width left on its stock, or on the widest intermediate; negative if it is too full.</summary>
    public long RoomLeft => (Source?.Width ?? Stage.Stage.MaxWidth) - Need;

    private long Need => Content + (Stage.Stage.Kerf * (Count - 1)) + Stage.Stage.EdgeTrim;

    public void Clear(StageState stage, Source? source)
    {
        Stage = stage;
        Source = source;
        Count = 0;
        Slots = 0;
        Content = 0;
        Setting = Slit.EmptySetting(stage.Stage.Cut);
        piecesKey = stage.Key;
    }

    public CutLayout Copy()
    {
        var copy = new CutLayout(catalog);
        copy.CopyFrom(this);
        return copy;
    }

    public void CopyFrom(CutLayout other)
    {
        Stage = other.Stage;
        Source = other.Source;
        Steps = other.Steps;
        Count = other.Count;
        Slots = other.Slots;
        Content = other.Content;
        Setting = other.Setting;
        Cost = other.Cost;
        Cells = other.Cells;
        piecesKey = other.piecesKey;
        pieces = other.pieces;
    }

    public bool IsSlot(int piece) => piece >= catalog.FirstSlot;

    /// <summary>False if its stage cannot cut the piece, or there are too many.</summary>
    public bool Add(int piece)
    {
        var allowed = IsSlot(piece) ? Stage.Balance?.Allows(piece - catalog.FirstSlot) == true : Stage.Strips[piece] is not null;
        if (!allowed || Count == MostPieces)
        {
            return false;
        }

        pieces[Count++] = piece;
        Slots += IsSlot(piece) ? 1 : 0;
        Content += catalog.Widths[piece];
        Setting += catalog.Knives[piece];
        piecesKey += catalog.Keys[piece];
        return true;
    }

    /// <summary>Returns the piece. The last one takes its place.</summary>
    public int RemoveAt(int index)
    {
        var piece = pieces[index];
        pieces[index] = pieces[--Count];
        Slots -= IsSlot(piece) ? 1 : 0;
        Content -= catalog.Widths[piece];
        Setting -= catalog.Knives[piece];
        piecesKey -= catalog.Keys[piece];
        return piece;
    }

    /// <summary>False if it has no such piece.</summary>
    public bool Remove(int piece)
    {
        var index = Pieces.IndexOf(piece);
        if (index >= 0)
        {
            RemoveAt(index);
        }

        return index >= 0;
    }

    /// <summary>Makes the slot at an index so many cells wider. False if no group takes a slot of that width.</summary>
    public bool Widen(int index, int cells)
    {
        var piece = RemoveAt(index) + cells;
        return IsSlot(piece) && Add(piece);
    }

    /// <summary>Works out its cost and cells. False if it does not fit.</summary>
    public bool Settle()
    {
        var stage = Stage.Stage;
        var width = Source?.Width ?? Math.Max(Need, stage.MinWidth);
        var remnant = Source?.RemnantOf(width - Need, Count) ?? 0;
        var distinct = Count > stage.MaxDistinct ? DistinctWidths() : Count;
        if (!stage.Holds(width, Content, Count, Slots, distinct, remnant) || (stage.HasLanes && !FitsLanes(width)))
        {
            return false;
        }

        var cost = Source?.CostOf(0, remnant) ?? stage.CostAt(width);
        foreach (var piece in Pieces)
        {
            cost += IsSlot(piece) ? 0 : Stage.Strips[piece]!.Cost;
        }

        Cost = cost * Stage.Step;
        Cells = Source is null ? catalog.CellsFor(width) : 0;
        return true;
    }

    private bool FitsLanes(long width)
    {
        var standIns = new Slit[Count];
        for (var i = 0; i < Count; i++)
        {
            standIns[i] = Assembler.Blank(Stage.Stage, catalog.Widths[pieces[i]]);
        }

        return new LanePacking(new Slit(Stage.Stage, [], standIns, width)).Fits;
    }

    private int DistinctWidths()
    {
        var distinct = 0;
        for (var i = 0; i < Count; i++)
        {
            var first = 0;
            while (catalog.Widths[pieces[first]] != catalog.Widths[pieces[i]])
            {
                first++;
            }

            distinct += first == i ? 1 : 0;
        }

        return distinct;
    }

    [InlineArray(MostPieces)]
    private struct PieceNumbers
    {
        private int first;
    }
}
