namespace Slitwise.Linear.Dense;

/// <summary>From a feasible basis to an optimal one, by steepest edge and Harris's ratio test.</summary>
internal sealed unsafe class PrimalSimplex(Tableau tableau, Random random)
{
    private const double LeastPivot = 1e-7;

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
        UpdateCostsAndEdges(pivot, edge, dualStep);
        (leaving.ReducedCost, leaving.Edge, variable.ReducedCost) = (-dualStep, Math.Max(1, edge / (pivot * pivot)), 0);
        tableau.Pivot(position, entering);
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

    private void UpdateCostsAndEdges(double pivot, double edge, double dualStep)
    {
        double* rho = tableau.Rho, column = tableau.Column, overlap = tableau.Scratch;
        var (variables, inverse, operations) = (tableau.Variables, tableau.Inverse, 0L);
        for (var row = 0; row < tableau.Rows; row++)
        {
            var slack = variables[tableau.Slacks[row]].Position;
            overlap[row] = slack >= 0 ? -column[slack] : inverse.Dot(inverse[row], column);
            operations += slack >= 0 ? 2 : 8 + (tableau.Rows / 4);
        }

        fixed (Coefficient* entries = tableau.Entries)
        {
            foreach (ref var variable in variables.AsSpan(0, tableau.Count))
            {
                if (variable.Position >= 0 || variable.Lower == variable.Upper)
                {
                    continue;
                }

                var alpha = Tableau.Dot(variable, entries, rho);
                operations += 6 + (2 * (variable.End - variable.Start));
                variable.ReducedCost -= dualStep * alpha;
                if (alpha != 0 && variable.Edge > 0)
                {
                    var ratio = alpha / pivot;
                    variable.Edge = Math.Max(variable.Edge - (2 * ratio * Tableau.Dot(variable, entries, overlap)) + (ratio * ratio * edge), 1 + (ratio * ratio));
                }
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
