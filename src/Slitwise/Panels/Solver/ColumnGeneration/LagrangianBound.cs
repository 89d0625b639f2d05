namespace Slitwise.Panels.Solver;

/// <summary>
/// A lower bound from any multipliers. With D the multipliers times their right-hand sides, and r the reduced cost of a
/// sheet (its charge less the profit of its strips), every plan costs at least D plus the r of each of its sheets.
/// </summary>
internal sealed class LagrangianBound
{
    /// <param name="instance">The instance.</param>
    /// <param name="node">What is decided.</param>
    /// <param name="duals">The multipliers of items and tallies.</param>
    /// <param name="slotTerm">The waiting strips, each at the profit that pricing gave it.</param>
    /// <param name="sheetProfits">For each layout, no stack of strips has a greater profit.</param>
    public LagrangianBound(PanelInstance instance, Subproblem node, Duals duals, double slotTerm, double[] sheetProfits)
    {
        Duals = duals;
        SheetProfits = sheetProfits;
        var gains = new double[instance.Sheets.Length];
        foreach (var layout in instance.Layouts)
        {
            gains[layout.Sheet.Index] = Math.Max(gains[layout.Sheet.Index], sheetProfits[layout.Index] - duals.SheetCharge(layout));
        }

        // No sheet is empty, so a plan has at most one for each piece.
        var pieces = node.Left.Sum(left => (double)left) + node.Strips.Sum(lot => (double)lot.Count);
        var objective = duals.Objective(node.Left) + slotTerm;
        var allGains = 0.0;
        var gainRate = 0.0;
        foreach (var sheet in instance.Sheets)
        {
            if (gains[sheet.Index] > 0)
            {
                allGains += gains[sheet.Index] * Math.Min(pieces, sheet.Available);
                gainRate = Math.Max(gainRate, gains[sheet.Index] / sheet.Cost);
            }
        }

        // Farley: no sheet gains more than gainRate times its cost, so cost >= D - gainRate * cost.
        var decided = instance.CostOffset + node.FixedCost;
        Additive = decided + objective - allGains;
        Value = Math.Max(Additive, decided + (Math.Max(0, objective) / (1 + gainRate)));
    }

    public Duals Duals { get; }

    public double[] SheetProfits { get; }

    /// <summary>A plan with a sheet of reduced cost r costs at least this plus r.</summary>
    public double Additive { get; }

    /// <summary>No plan costs less.</summary>
    public double Value { get; }
}
