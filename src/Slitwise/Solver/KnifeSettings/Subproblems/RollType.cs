using Slitwise.Solver.Instance;

namespace Slitwise.Solver.KnifeSettings.Subproblems;

/// <summary>Rolls that the items of a <see cref="Subproblem"/> can be cut from: a source's, or intermediates of one width.</summary>
/// <remarks>Every one of the intermediates has to be used, since the cut above them stays as it is.</remarks>
internal sealed class RollType(CutStage stage, long width, Source source)
{
    public CutStage Stage => stage;

    public long Width => width;

    /// <summary>The stock, or one that the intermediates come from.</summary>
    public Source Source => source;

    public bool IsStock => stage.Group < 0;

    public long Room { get; } = stage.Room(width);

    public double Cost => IsStock ? source.Cost : 0;

    /// <summary>How many there are.</summary>
    public double Rolls { get; set; }

    public double LeastRun { get; init; }

    /// <summary>What using up one of the limited rolls is charged in bounds, on top of its cost.</summary>
    public double Premium { get; set; }

    /// <summary>The next narrower type, if whatever that one holds may go on this one too.</summary>
    public RollType? Narrower { get; set; }

    /// <summary>By item; 0 where it cannot be cut here.</summary>
    public double[] Yields { get; set; } = [];

    /// <summary>By item: the cost of one piece.</summary>
    public double[] Costs { get; set; } = [];

    /// <summary>The cost of a roll with so many pieces and so much room left, without the pieces' own; NaN if it does not hold.</summary>
    public double CostWith(int pieces, long roomLeft, int intermediates = 0, int distinctWidths = 1)
    {
        var remnant = IsStock ? source.RemnantOf(roomLeft, pieces) : 0;
        var content = Room - roomLeft - (pieces * stage.Kerf);
        if (!stage.Holds(width, content, pieces, intermediates, distinctWidths, remnant))
        {
            return double.NaN;
        }

        return IsStock ? source.CostOf(0, remnant) : 0;
    }
}
