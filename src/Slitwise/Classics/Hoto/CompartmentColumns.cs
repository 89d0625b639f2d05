using Slitwise.Classics.Common;

namespace Slitwise.Classics.Hoto;

/// <summary>
/// Hoto, Arenales and Maculan's column generation over limited stock, priced by the compartmentalised knapsack. On
/// divisible stock the relaxation is itself the plan: their 1.5-dimensional form of 1998.
/// </summary>
internal static class CompartmentColumns
{
    public static Ledger Plan(Trial trial) => PricedColumns.Plan(trial, CompartmentKnapsack.Fill);
}
