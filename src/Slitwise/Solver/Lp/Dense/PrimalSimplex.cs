using System.Runtime.Intrinsics;

namespace Slitwise.Solver.Lp.Dense;

/// <summary>From a feasible basis to an optimal one, by steepest edge and Harris's ratio test.</summary>
internal sealed unsafe class PrimalSimplex(Tableau tableau, Random random)
{
    private const double LeastPivot = 1e-7;

    // By row: its entry in the pivot row, and the overlap of its vector of the inverse with the entering column.
    private Vector128<double>[] byRow = [];

    public int Steps { get; private set; }

    /// <summary>Returns false if it had to stop short. The values may have been nudged, so compute them anew afterwards.</summary>
    public bool Run(int mostSteps, double nudge, Deadline deadline)
    {
        foreach (ref var variable in tableau.Variables.AsSpan(0, tableau.Count))
        {
            variable.Edge = 0;
        }

        var stalled = 0;
        for (Steps = 0; Entering() is var entering and >= 0; Steps++)
        {
            if (Steps >= mostSteps || (Steps % 64 == 63 && deadline.Passed) || Step(entering) is not { } length)
            {
                return false;
            }

            stalled = length > 1e-11 ? 0 : stalled + 1;
            if (stalled > 8)
            {
                Nudge(nudge);
                stalled = 0;
            }
        }

        return true;
    }

    private int Entering()
    {
        var variables = tableau.Variables.AsSpan(0, tableau.Count);
        var (best, bestScore) = (-1, 0.0);
        for (var v = 0; v < variables.Length; v++)
        {
            ref var variable = ref variables[v];
            var cost = variable.ReducedCost;
            if (cost < -Tableau.Tolerance ? variable.CanRise : cost > Tableau.Tolerance && variable.CanFall)
            {
                if (variable.Edge == 0)
                {
                    tableau.ComputeColumn(v);
                    variable.Edge = 1 + tableau.Inverse.Dot(tableau.Column, tableau.Column);
                }

                if (cost * cost > bestScore * variable.Edge)
                {
                    (best, bestScore) = (v, cost * cost / variable.Edge);
                }
            }
        }

        tableau.Operations += 3 * variables.Length;
        return best;
    }

    /// <summary>Returns the length of the step, or null if nothing stops it.</summary>
    private double? Step(int entering)
    {
        ref var variable = ref tableau.Variables[entering];
        var direction = variable.ReducedCost < 0 ? 1 : -1;
        tableau.ComputeColumn(entering);
        var position = Leaving(direction, out var length);
        var range = direction > 0 ? variable.Upper - variable.Value : variable.Value - variable.Lower;
        if (range <= length)
        {
            if (double.IsInfinity(range))
            {
                return null;
            }

            Inverse.AddScaled(tableau.Values, tableau.Column, -direction * range, tableau.Inverse.Stride);
            (variable.AtUpper, variable.Value) = (direction > 0, direction > 0 ? variable.Upper : variable.Lower);
            return range;
        }

        ref var leaving = ref tableau.Variables[tableau.Basis[position]];
        var pivot = tableau.Column[position];
        Inverse.AddScaled(tableau.Values, tableau.Column, -direction * length, tableau.Inverse.Stride);
        tableau.Values[position] = variable.Value + (direction * length);
        leaving.AtUpper = direction * pivot < 0;
        leaving.Value = leaving.AtUpper ? leaving.Upper : leaving.Lower;

        tableau.ComputeRho(position);
        var (edge, dualStep) = (1 + tableau.Inverse.Dot(tableau.Column, tableau.Column), variable.ReducedCost / pivot);
        PivotAndOverlap(position);
        UpdateCostsAndEdges(pivot, edge, dualStep);
        (leaving.ReducedCost, leaving.Edge, variable.ReducedCost) = (-dualStep, Math.Max(1, edge / (pivot * pivot)), 0);
        tableau.Swap(position, entering);
        return length;
    }

    private int Leaving(int direction, out double length)
    {
        double* column = tableau.Column, values = tableau.Values, gaps = tableau.Scratch;
        var (variables, basis, limit, rows) = (tableau.Variables, tableau.Basis, double.PositiveInfinity, tableau.Rows);
        for (var p = 0; p < rows; p++)
        {
            var rate = direction * column[p];
            if (Math.Abs(rate) > LeastPivot)
            {
                gaps[p] = Math.Max(0, rate > 0 ? values[p] - variables[basis[p]].Lower : variables[basis[p]].Upper - values[p]);
                limit = double.MinNative(limit, (gaps[p] + (Tableau.Tolerance / 10)) / Math.Abs(rate));
            }
        }

        var (best, size) = (-1, LeastPivot);
        for (var p = 0; p < rows && double.IsFinite(limit); p++)
        {
            (best, size) = Math.Abs(column[p]) > size && gaps[p] <= limit * Math.Abs(column[p]) ? (p, Math.Abs(column[p])) : (best, size);
        }

        tableau.Operations += 12 * rows;
        length = best < 0 ? double.PositiveInfinity : gaps[best] / size;
        return best;
    }

    /// <summary>Updates the inverse, and measures each of its vectors on the way, since memory is what takes the time.</summary>
    private void PivotAndOverlap(int position)
    {
        double* rho = tableau.Rho, column = tableau.Column;
        var (inverse, rows, pivot) = (tableau.Inverse, tableau.Rows, column[position]);
        byRow = byRow.Length < rows ? new Vector128<double>[inverse.Stride] : byRow;
        for (var row = 0; row < rows; row++)
        {
            double overlap;
            if (rho[row] != 0)
            {
                overlap = inverse.DotThenAdd(row, column, -rho[row] / pivot);
                inverse[row][position] = rho[row] / pivot;
            }
            else
            {
                overlap = tableau.Variables[tableau.Slacks[row]].Position is var slack and >= 0 ? -column[slack] : inverse.Dot(inverse[row], column);
            }

            byRow[row] = Vector128.Create(rho[row], overlap);
        }

        tableau.Operations += rows * (16 + (rows / 3));
    }

    private void UpdateCostsAndEdges(double pivot, double edge, double dualStep)
    {
        var (operations, perPivot) = (0L, 1 / pivot);
        fixed (Coefficient* entries = tableau.Entries)
        fixed (Vector128<double>* factors = byRow)
        {
            foreach (ref var variable in tableau.Variables.AsSpan(0, tableau.Count))
            {
                if (variable.Position >= 0 || variable.Lower == variable.Upper)
                {
                    continue;
                }

                var sums = Vector128<double>.Zero;
                for (Coefficient* entry = entries + variable.Start, end = entries + variable.End; entry < end; entry++)
                {
                    sums += Vector128.Create(entry->Value) * factors[entry->Row];
                }

                var (ratio, known) = (sums[0] * perPivot, variable.Edge);
                variable.ReducedCost -= dualStep * sums[0];
                variable.Edge = known == 0 ? 0 : double.MaxNative(known + (ratio * ((ratio * edge) - (2 * sums[1]))), 1 + (ratio * ratio));
                operations += 16 + (2 * (variable.End - variable.Start));
            }
        }

        tableau.Operations += operations;
    }

    /// <summary>Moves basic variables off their bounds, which breaks the ties of a degenerate vertex.</summary>
    private void Nudge(double size)
    {
        for (var p = 0; p < tableau.Rows; p++)
        {
            ref var variable = ref tableau.Variables[tableau.Basis[p]];
            var margin = size * (1 + random.NextDouble());
            if (variable.Upper - variable.Lower > 4 * size)
            {
                tableau.Values[p] = Math.Clamp(tableau.Values[p], variable.Lower + margin, variable.Upper - margin);
            }
        }
    }
}
