using Slitwise.Solver.Instance;

namespace Slitwise.Solver.KnifeSettings.Annealing;

/// <summary>One <see cref="CutStage"/> as the annealer sees it, with the layouts that are cut on it now.</summary>
internal sealed class StageState
{
    public required CutStage Stage { get; init; }

    public required StageState? Parent { get; init; }

    /// <summary>The sources whose first cut this stage is, or lies under.</summary>
    public required Source[] Sources { get; init; }

    /// <summary>Runs are counted in whole steps; this is the rolls in one. It is 1, but a small fraction for divisible stock.</summary>
    public required double Step { get; init; }

    /// <summary>By piece: the strip, or null if it cannot be cut here.</summary>
    public required Strip?[] Strips { get; init; }

    /// <summary>The numbers of the strips that can be cut here.</summary>
    public required int[] Offered { get; init; }

    public required double SetupCost { get; init; }

    /// <summary>What the material for one tick of width costs, on one roll.</summary>
    public required double CostPerTick { get; init; }

    /// <summary>The slots that this stage cuts against those that its children need; null if it has no children.</summary>
    public required SlotBalance? Balance { get; init; }

    public List<StageState> Children { get; } = [];

    /// <summary>The layouts of this stage.</summary>
    public List<CutLayout> Layouts { get; } = [];

    /// <summary>The layouts of all stages with the same cut and material, which may share settings and trade pieces.</summary>
    public required List<CutLayout> Peers { get; init; }

    /// <summary>The first row of its parent's balance whose slots can be as wide as this stage allows.</summary>
    public int BalanceRow { get; init; }

    /// <summary>Tells its layouts from those of other stages.</summary>
    public required ulong Key { get; init; }
}
