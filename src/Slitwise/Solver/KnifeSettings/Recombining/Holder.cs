using Slitwise.Solver.Instance;

namespace Slitwise.Solver.KnifeSettings.Recombining;

/// <summary>Rolls that the items of a <see cref="Bundle"/> can be cut from: a source's, or intermediates of one width.</summary>
/// <remarks>Every one of the intermediates has to be used, since the cut above them stays as it is.</remarks>
internal sealed class Holder(CutStage stage, long width, Source source)
{
    public CutStage Stage => stage;

    public long Width => width;

    /// <summary>The stock, or one that the intermediates come from.</summary>
    public Source Source => source;

    public bool IsStock => stage.Group < 0;

    public long Room { get; } = stage.Room(width);

    public double Cost => IsStock ? source.Cost : 0;

    public double Rolls { get; set; }

    public double LeastRun { get; init; }

    /// <summary>What using up one of the limited rolls is charged in bounds, on top of its cost.</summary>
    public double Premium { get; set; }

    /// <summary>The next narrower holder, if whatever that one holds may go on this one too.</summary>
    public Holder? Narrower { get; set; }

    /// <summary>By item; 0 where it cannot be cut here.</summary>
    public double[] Yields { get; set; } = [];

    /// <summary>By item: the cost of one piece.</summary>
    public double[] Costs { get; set; } = [];

    /// <summary>The cost of a roll with so many pieces and so much room left, without the pieces' own; NaN if that breaks a rule.</summary>
    public double CostWith(int pieces, long roomLeft)
    {
        var remnant = IsStock ? source.RemnantOf(roomLeft, pieces) : 0;
        var trim = roomLeft + stage.EdgeTrim + (stage.Kerf * (pieces - 1)) - remnant;
        return pieces == 0 || trim > stage.MaxTrim || (!stage.Pad && roomLeft > 0) ? double.NaN : Cost - (remnant * source.RemnantCreditPerTick);
    }
}
