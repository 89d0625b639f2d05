namespace Slitwise.Panels.Solver;

/// <summary>Columns to start a master from.</summary>
internal sealed record ColumnSet(List<Strip> Strips, List<SlotStack> Stacks)
{
    public static ColumnSet Of(IReadOnlyList<Lot<SheetPattern>> runs) =>
        new([.. runs.SelectMany(run => run.Of.Strips.Select(lot => lot.Of))], [.. runs.Select(run => SlotStack.Of(run.Of))]);

    /// <summary>The rows that these columns need for their heights.</summary>
    public int CountLevels() =>
        Stacks.SelectMany(stack => stack.Slots.Select(slot => Tally.OfStrips(stack.Layout, slot.Of))).Distinct().Count();
}
