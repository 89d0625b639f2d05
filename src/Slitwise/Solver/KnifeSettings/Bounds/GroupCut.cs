namespace Slitwise.Solver.KnifeSettings.Bounds;

/// <summary>
/// How few settings can meet the quantities of one group: <c>PerRoll * intermediates + PerCell * their cells + settings &gt;= Least</c>.
/// </summary>
/// <remarks>
/// The least is that of the group planned by itself, exactly, with any intermediates that it likes at those two prices. A plan of
/// the whole job holds a plan of the group, so it cannot do better. Widths that would make this too large a problem are left to a
/// Lagrangian relaxation: each such piece earns a price at which no intermediate makes a profit, and the pieces that must be cut
/// are paid for at that price. Settings that differ only in such pieces then count as one, which can only lower the least.
/// </remarks>
internal sealed record GroupCut(int Cut, double PerRoll, double PerCell, double Least)
{
    public double EntryOf(RelaxedPattern pattern) => (PerRoll * pattern.Rolls[Cut]) + (PerCell * pattern.Cells[Cut]);
}
