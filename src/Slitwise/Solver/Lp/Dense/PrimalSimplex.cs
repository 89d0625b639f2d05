using System.Runtime.Intrinsics;
using static Slitwise.Solver.Lp.Dense.DenseParameters;

namespace Slitwise.Solver.Lp.Dense;

/// <summary>From a feasible basis to an optimal one, by steepest edge and Harris's ratio test.</summary>
internal sealed unsafe class PrimalSimplex(Tableau tableau, Random random)
{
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
            var mustStop = Steps >= mostSteps || ((Steps + 1) % StepsBetweenClockChecks == 0 && deadline.Passed);
            if (mustStop || Step(entering) is not { } length)
            {
                return false;
            }

            stalled = length > LeastStep ? 0 : stalled + 1;
            if (stalled > MostStalledSteps)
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
        var best = -1;
        var bestScore = 0.0;
        for (var v = 0; v < variables.Length; v++)
        {
            ref var variable = ref variables[v];
            var cost = variable.ReducedCost;
            if (cost < -Tolerance ? variable.CanRise : cost > Tolerance && variable.CanFall)
            {
                if (variable.Edge == 0)
                {
                    tableau.ComputeColumn(v);
                    variable.Edge = 1 + tableau.Inverse.Dot(tableau.Column, tableau.Column);
                }

                if (cost * cost > bestScore * variable.Edge)
                {
                    best = v;
                    bestScore = cost * cost / variable.Edge;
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
            variable.AtUpper = direction > 0;
            variable.Value = variable.AtUpper ? variable.Upper : variable.Lower;
            return range;
        }

        ref var leaving = ref tableau.Variables[tableau.Basis[position]];
        var pivot = tableau.Column[position];
        Inverse.AddScaled(tableau.Values, tableau.Column, -direction * length, tableau.Inverse.Stride);
        tableau.Values[position] = variable.Value + (direction * length);
        leaving.AtUpper = direction * pivot < 0;
        leaving.Value = leaving.AtUpper ? leaving.Upper : leaving.Lower;

        tableau.ComputeRho(position);
        var edge = 1 + tableau.Inverse.Dot(tableau.Column, tableau.Column);
        var dualStep = variable.ReducedCost / pivot;
        PivotAndOverlap(position);
        UpdateCostsAndEdges(pivot, edge, dualStep);
        leaving.ReducedCost = -dualStep;
        leaving.Edge = Math.Max(1, edge / (pivot * pivot));
        variable.ReducedCost = 0;
        tableau.Swap(position, entering);
        return length;
    }

    /// <summary>The first pass finds the longest step that overshoots no bound by much; the second, the largest pivot within it.</summary>
    private int Leaving(int direction, out double length)
    {
        var column = tableau.Column;
        var values = tableau.Values;
        var gaps = tableau.Scratch;
        var variables = tableau.Variables;
        var basis = tableau.Basis;
        var rows = tableau.Rows;
        var limit = double.PositiveInfinity;
        for (var p = 0; p < rows; p++)
        {
            var rate = direction * column[p];
            if (Math.Abs(rate) > LeastPivot)
            {
                gaps[p] = Math.Max(0, rate > 0 ? values[p] - variables[basis[p]].Lower : variables[basis[p]].Upper - values[p]);
                limit = double.MinNative(limit, (gaps[p] + HarrisSlack) / Math.Abs(rate));
            }
        }

        var best = -1;
        var size = LeastPivot;
        for (var p = 0; p < rows && double.IsFinite(limit); p++)
        {
            var pivot = Math.Abs(column[p]);
            if (pivot > size && gaps[p] <= limit * pivot)
            {
                best = p;
                size = pivot;
            }
        }

        tableau.Operations += 12 * rows;
        length = best < 0 ? double.PositiveInfinity : gaps[best] / size;
        return best;
    }

    /// <summary>Updates the inverse, and measures each of its vectors on the way, since memory is what takes the time.</summary>
    private void PivotAndOverlap(int position)
    {
        var rho = tableau.Rho;
        var column = tableau.Column;
        var inverse = tableau.Inverse;
        var rows = tableau.Rows;
        var pivot = column[position];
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
                // The vector of a row whose slack is basic is a unit vector.
                var slack = tableau.Variables[tableau.Slacks[row]].Position;
                overlap = slack >= 0 ? -column[slack] : inverse.Dot(inverse[row], column);
            }

            byRow[row] = Vector128.Create(rho[row], overlap);
        }

        tableau.Operations += rows * (16 + (rows / 3));
    }

    /// <summary>
    /// Goldfarb and Reid: <c>edge_j += r^2 edge - 2 r (a_j . overlap)</c>, with r = alpha_j / pivot, and at least 1 + r^2.
    /// </summary>
    private void UpdateCostsAndEdges(double pivot, double edge, double dualStep)
    {
        var operations = 0L;
        var perPivot = 1 / pivot;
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

                var ratio = sums[0] * perPivot;
                var updated = variable.Edge + (ratio * ((ratio * edge) - (2 * sums[1])));
                variable.ReducedCost -= dualStep * sums[0];
                variable.Edge = variable.Edge == 0 ? 0 : double.MaxNative(updated, 1 + (ratio * ratio));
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
