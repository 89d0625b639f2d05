using static Slitwise.Solver.Lp.Dense.DenseParameters;

namespace Slitwise.Solver.Lp.Dense;

/// <summary>From any basis to a feasible one, by dual steepest edge and Harris's ratio test.</summary>
/// <remarks>Reduced costs of the wrong sign are shifted and all are nudged, so compute them anew afterwards.</remarks>
internal sealed unsafe class DualSimplex(Tableau tableau, Random random)
{
    private readonly List<int> candidates = [];

    public int Steps { get; private set; }

    /// <summary>The position that is most out of its bounds for its weight, or -1.</summary>
    public int Leaving(bool weighted)
    {
        var values = tableau.Values;
        var weights = tableau.Weights;
        var variables = tableau.Variables;
        var basis = tableau.Basis;
        var best = -1;
        var bestScore = 0.0;
        for (var p = 0; p < tableau.Rows; p++)
        {
            var excess = double.MaxNative(variables[basis[p]].Lower - values[p], values[p] - variables[basis[p]].Upper);
            if (!(excess > Tolerance * (1 + (ToleranceGrowth * Math.Abs(values[p])))))
            {
                continue;
            }

            var score = excess * excess / (weighted ? weights[p] : 1);
            if (score > bestScore)
            {
                best = p;
                bestScore = score;
            }
        }

        tableau.Operations += 6 * tableau.Rows;
        return best;
    }

    public Outcome Run(int mostSteps, double nudge, Deadline deadline)
    {
        foreach (ref var variable in tableau.Variables.AsSpan(0, tableau.Count))
        {
            if (variable.Position < 0 && variable.Lower != variable.Upper)
            {
                var direction = variable.CanRise ? 1 : -1;
                var sign = variable.CanRise && variable.CanFall ? 0 : direction;
                variable.ReducedCost = sign * (Math.Max(0, sign * variable.ReducedCost) + (nudge * (1 + random.NextDouble())));
            }
        }

        tableau.Inverse.SquaredLengths(tableau.Weights);
        tableau.Operations += (tableau.Rows * tableau.Rows / 4) + (8 * tableau.Count);
        for (Steps = 0; Leaving(weighted: true) is var position and >= 0; Steps++)
        {
            if (Steps >= mostSteps || ((Steps + 1) % StepsBetweenClockChecks == 0 && deadline.Passed))
            {
                return Outcome.Unknown;
            }

            if (Step(position) is { } failure)
            {
                return failure;
            }
        }

        return Outcome.Optimal;
    }

    private Outcome? Step(int position)
    {
        var variables = tableau.Variables;
        ref var leaving = ref variables[tableau.Basis[position]];
        var above = tableau.Values[position] > leaving.Upper;
        tableau.ComputeRho(position);
        var sign = above ? 1 : -1;
        var entering = Entering(sign);
        if (entering < 0)
        {
            return Outcome.Infeasible;
        }

        ref var variable = ref variables[entering];
        tableau.ComputeColumn(entering);
        var pivot = tableau.Column[position];
        if (Math.Abs(pivot - variable.Alpha) > PivotAgreement * Math.Abs(pivot))
        {
            return Outcome.Unknown;
        }

        var dualStep = sign * Math.Max(0, sign * variable.ReducedCost / pivot);
        foreach (var v in candidates)
        {
            variables[v].ReducedCost -= dualStep * variables[v].Alpha;
        }

        leaving.AtUpper = above;
        leaving.Value = above ? leaving.Upper : leaving.Lower;
        leaving.ReducedCost = -dualStep;
        variable.ReducedCost = 0;

        var length = (tableau.Values[position] - leaving.Value) / pivot;
        Inverse.AddScaled(tableau.Values, tableau.Column, -length, tableau.Inverse.Stride);
        tableau.Values[position] = variable.Value + length;
        UpdateWeights(position, pivot);
        tableau.Pivot(position, entering);
        return null;
    }

    /// <summary>
    /// The first pass finds the longest step that overshoots no reduced cost by much; the second, the largest pivot within it.
    /// </summary>
    private int Entering(int sign)
    {
        var variables = tableau.Variables;
        var limit = double.PositiveInfinity;
        var operations = 0L;
        var rho = tableau.Rho;
        candidates.Clear();
        fixed (Coefficient* entries = tableau.Entries)
        {
            for (int v = 0, count = tableau.Count; v < count; v++)
            {
                ref var variable = ref variables[v];
                if (variable.Position >= 0 || variable.Lower == variable.Upper)
                {
                    continue;
                }

                operations += 8 + (2 * (variable.End - variable.Start));
                variable.Alpha = Tableau.Dot(variable, entries, rho);
                if (variable.Alpha != 0)
                {
                    candidates.Add(v);
                    if (Blocks(variable, sign))
                    {
                        limit = double.MinNative(limit, (Slack(variable, sign) + HarrisSlack) / Math.Abs(variable.Alpha));
                    }
                }
            }
        }

        var best = -1;
        var size = 0.0;
        foreach (var v in candidates)
        {
            ref var variable = ref variables[v];
            if (Math.Abs(variable.Alpha) > size && Slack(variable, sign) <= limit * Math.Abs(variable.Alpha) && Blocks(variable, sign))
            {
                best = v;
                size = Math.Abs(variable.Alpha);
            }
        }

        tableau.Operations += operations + (8 * candidates.Count);
        return best;
    }

    private static bool Blocks(in Variable variable, int sign) =>
        sign * variable.Alpha > LeastPivot ? variable.CanRise : sign * variable.Alpha < -LeastPivot && variable.CanFall;

    private static double Slack(in Variable variable, int sign) =>
        double.MaxNative(0, sign * variable.Alpha > 0 ? variable.ReducedCost : -variable.ReducedCost);

    /// <summary>Forrest and Goldfarb: <c>w_p += r^2 w - 2 r (B^-1 rho)_p</c>, with r = column_p / pivot and w = |rho|^2.</summary>
    private void UpdateWeights(int position, double pivot)
    {
        var rho = tableau.Rho;
        var column = tableau.Column;
        var overlap = tableau.Scratch;
        var weights = tableau.Weights;
        new Span<double>(overlap, tableau.Inverse.Stride).Clear();
        var weight = 0.0;
        for (var row = 0; row < tableau.Rows; row++)
        {
            if (rho[row] != 0)
            {
                tableau.Inverse.AddTo(overlap, row, rho[row]);
                tableau.Operations += 8 + (tableau.Rows / 4);
                weight += rho[row] * rho[row];
            }
        }

        for (var p = 0; p < tableau.Rows; p++)
        {
            var ratio = column[p] / pivot;
            weights[p] = double.MaxNative(LeastWeight, weights[p] + (ratio * ((ratio * weight) - (2 * overlap[p]))));
        }

        weights[position] = Math.Max(LeastWeight, weight / (pivot * pivot));
    }
}
