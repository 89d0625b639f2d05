using System.Runtime.CompilerServices;

namespace Slitwise.Solver.Lp.Dense;

/// <summary>A linear program in the form <c>A x - slack = 0</c>, with a basis and the algebra on it.</summary>
internal sealed unsafe class Tableau
{
    public const double Tolerance = 1e-9, Tiny = 1e-13;

    private double[] work = [];
    private double* vectors;

    public Variable[] Variables { get; private set; } = new Variable[64];

    public int Count { get; private set; }

    public Coefficient[] Entries { get; private set; } = new Coefficient[256];

    public Inverse Inverse { get; } = new();

    public int Rows => Inverse.Size;

    /// <summary>The variable at each position.</summary>
    public int[] Basis { get; private set; } = [];

    /// <summary>The variable of each row's slack.</summary>
    public List<int> Slacks { get; } = [];

    /// <summary>Multiplications done, roughly; vector ones count a quarter.</summary>
    public long Operations { get; set; }

    /// <summary>By position: the basic variables' values.</summary>
    public double* Values => Work(0);

    /// <summary>By position: the entering column in terms of the basis.</summary>
    public double* Column => Work(1);

    /// <summary>By row: the leaving position's row of the inverse.</summary>
    public double* Rho => Work(2);

    /// <summary>By row.</summary>
    public double* Duals => Work(3);

    public double* Scratch => Work(4);

    public double* Weights => Work(5);

    private int EntryCount => Count == 0 ? 0 : Variables[Count - 1].End;

    public int Add(double cost, double lower, double upper, ReadOnlySpan<int> rows, ReadOnlySpan<double> values)
    {
        var start = EntryCount;
        Variables = Count < Variables.Length ? Variables : [.. Variables, .. new Variable[Count]];
        Entries = start + rows.Length <= Entries.Length ? Entries : [.. Entries, .. new Coefficient[start + rows.Length]];
        for (var i = 0; i < rows.Length; i++)
        {
            Entries[start + i] = new Coefficient(rows[i], values[i]);
        }

        Variables[Count] = new Variable { Start = start, End = start + rows.Length, Position = -1, Cost = cost, Lower = lower, Upper = upper };
        return Count++;
    }

    /// <summary>Adds a row, with its slack basic. Its variables must be in rising order.</summary>
    public void AddRow(double lower, double upper, ReadOnlySpan<int> variables, ReadOnlySpan<double> values)
    {
        var row = Rows;
        Inverse.Grow();
        if (Basis.Length < Inverse.Stride)
        {
            Basis = [.. Basis, .. new int[Inverse.Stride - Basis.Length]];
            vectors = Inverse.Aligned(6 * Inverse.Stride, out work);
        }

        Entries = EntryCount + variables.Length <= Entries.Length ? Entries : [.. Entries, .. new Coefficient[EntryCount + variables.Length]];
        Clear(Scratch);
        for (int v = Count - 1, shift = variables.Length; shift > 0; v--)
        {
            ref var variable = ref Variables[v];
            var length = variable.End - variable.Start;
            variable.End += shift;
            if (variables[shift - 1] == v)
            {
                Entries[variable.End - 1] = new Coefficient(row, values[--shift]);
                Scratch[variable.Position >= 0 ? variable.Position : row] = variable.Position >= 0 ? values[shift] : 0;
            }

            Array.Copy(Entries, variable.Start, Entries, variable.Start += shift, length);
        }

        for (var i = 0; i < row && !variables.IsEmpty; i++)
        {
            Inverse[i][row] = Inverse.Dot(Inverse[i], Scratch);
        }

        Inverse[row][row] = -1;
        Slacks.Add(Basis[row] = Add(0, lower, upper, [row], [-1]));
        Variables[Basis[row]].Position = row;
        Operations += variables.IsEmpty ? row : (row * row / 4) + EntryCount;
    }

    /// <summary>Removes variables, and the rows of those that are slacks. Returns each variable's new index, or -1.</summary>
    public int[] Remove(bool[] doomed)
    {
        var rows = new int[Rows];
        var keptRows = new List<int>();
        for (var row = 0; row < Rows; row++)
        {
            rows[row] = doomed[Slacks[row]] ? -1 : keptRows.Count;
            if (rows[row] >= 0)
            {
                keptRows.Add(row);
            }
            else if (Variables[Slacks[row]].Position < 0)
            {
                ComputeColumn(Slacks[row]);
                Exchange(Largest(Column, p => !(doomed[Basis[p]] && Slacks.Contains(Basis[p]))), Slacks[row]);
            }
        }

        var keptPositions = new List<int>();
        for (var p = 0; p < Rows; p++)
        {
            if (doomed[Basis[p]] && !Slacks.Contains(Basis[p]))
            {
                ComputeRho(p);
                var slack = Slacks[Largest(Rho, row => Variables[Slacks[row]].Position < 0)];
                ComputeColumn(slack);
                Exchange(p, slack);
            }

            if (!doomed[Basis[p]])
            {
                keptPositions.Add(p);
            }
        }

        var indexes = Compact(doomed, rows);
        for (var p = 0; p < keptPositions.Count; p++)
        {
            Basis[p] = indexes[Basis[keptPositions[p]]];
            Variables[Basis[p]].Position = p;
            Slacks[p] = indexes[Slacks[keptRows[p]]];
        }

        if (keptRows.Count < Rows)
        {
            Slacks.RemoveRange(keptRows.Count, Rows - keptRows.Count);
            Inverse.Shrink([.. keptRows], [.. keptPositions]);
            Array.Clear(work);
        }

        return indexes;
    }

    public void ComputeColumn(int variable, double* column = null)
    {
        column = column == null ? Column : column;
        Clear(column);
        ref var entering = ref Variables[variable];
        for (var k = entering.Start; k < entering.End; k++)
        {
            Inverse.AddTo(column, Entries[k].Row, Entries[k].Value);
        }

        Operations += (entering.End - entering.Start) * (Rows / 4);
    }

    public void ComputeRho(int position)
    {
        double* rho = Rho, cell = Inverse[0] + position;
        for (int row = 0, rows = Rows, stride = Inverse.Stride; row < rows; row++, cell += stride)
        {
            rho[row] = Math.Abs(*cell) > Tiny ? *cell : *cell = 0;
        }

        Operations += 4 * Rows;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(in Variable variable, Coefficient* entries, double* byRow)
    {
        var sum = 0.0;
        for (Coefficient* entry = entries + variable.Start, end = entries + variable.End; entry < end; entry++)
        {
            sum += entry->Value * byRow[entry->Row];
        }

        return sum;
    }

    /// <summary>Swaps a variable into the basis. <see cref="Column"/> and <see cref="Rho"/> must be its and the position's.</summary>
    public void Pivot(int position, int entering)
    {
        double* column = Column, rho = Rho;
        var (pivot, touched) = (column[position], 0);
        for (int row = 0, rows = Rows; row < rows; row++)
        {
            if (rho[row] != 0)
            {
                Inverse.AddToRow(row, column, -rho[row] / pivot);
                Inverse[row][position] = rho[row] / pivot;
                touched++;
            }
        }

        Swap(position, entering);
        Operations += touched * (8 + (Rows / 4));
    }

    /// <summary>The bookkeeping of a pivot, without the inverse.</summary>
    public void Swap(int position, int entering)
    {
        Variables[Basis[position]].Position = -1;
        (Variables[entering].Position, Basis[position]) = (position, entering);
    }

    /// <summary>Puts each other variable at a bound and solves for the basic ones. Returns the error left in the rows.</summary>
    public double ComputeValues()
    {
        double* sums = Scratch, values = Values;
        Clear(sums);
        Clear(values);
        foreach (ref var variable in Variables.AsSpan(0, Count))
        {
            if (variable.Position < 0)
            {
                variable.AtUpper = double.IsFinite(variable.Upper) && (variable.AtUpper || double.IsInfinity(variable.Lower));
                variable.Value = variable.AtUpper ? variable.Upper : double.IsFinite(variable.Lower) ? variable.Lower : 0;
                Scatter(variable, variable.Value, sums);
            }
        }

        var size = 1.0;
        for (var row = 0; row < Rows; row++)
        {
            size = Math.Max(size, Math.Abs(sums[row]));
        }

        // The second pass solves for the first one's error.
        Solve(sums, values);
        for (var p = 0; p < Rows; p++)
        {
            Scatter(Variables[Basis[p]], values[p], sums);
        }

        var error = 0.0;
        for (var row = 0; row < Rows; row++)
        {
            error = Math.Max(error, Math.Abs(sums[row]));
        }

        if (error > 1e-11)
        {
            Solve(sums, values);
        }

        Operations += (Rows * Rows / 4) + (4 * Count);
        return error / size;
    }

    /// <summary>Solves for the duals and the reduced costs. Returns the error left in the basic variables' costs.</summary>
    public double ComputeDuals()
    {
        double* costs = Scratch, duals = Duals;
        var (size, error) = (1.0, 0.0);
        Clear(costs);
        for (var p = 0; p < Rows; p++)
        {
            size = Math.Max(size, Math.Abs(costs[p] = Variables[Basis[p]].Cost));
        }

        for (var row = 0; row < Rows; row++)
        {
            duals[row] = Variables[Slacks[row]].Position >= 0 ? 0 : Inverse.Dot(Inverse[row], costs);
        }

        fixed (Coefficient* entries = Entries)
        {
            foreach (ref var variable in Variables.AsSpan(0, Count))
            {
                var cost = variable.Cost - Dot(variable, entries, duals);
                (variable.ReducedCost, error) = variable.Position < 0 ? (cost, error) : (0, Math.Max(error, Math.Abs(cost)));
            }
        }

        Operations += (Rows * Rows / 4) + EntryCount + (4 * Count);
        return error / size;
    }

    /// <summary>Inverts the basis afresh, or goes back to the slacks. A column that has become dependent is left out.</summary>
    public void Invert(bool keepBasis)
    {
        var wanted = Basis[..Rows].Where(_ => keepBasis).OrderBy(v => Variables[v].End - Variables[v].Start).ToList();
        Array.ForEach(Basis[..Rows], v => Variables[v].Position = -1);
        var replaceable = new bool[Rows];
        for (var row = 0; row < Rows; row++)
        {
            (Basis[row], Variables[Slacks[row]].Position, replaceable[row]) = (Slacks[row], row, !wanted.Remove(Slacks[row]));
        }

        Inverse.Reset();
        foreach (var variable in wanted)
        {
            ComputeColumn(variable);
            if (Largest(Column, p => replaceable[p]) is var position && Math.Abs(Column[position]) > 1e-8)
            {
                Exchange(position, variable);
                replaceable[position] = false;
            }
        }
    }

    private double* Work(int vector) => vectors + (vector * Inverse.Stride);

    private void Clear(double* vector) => new Span<double>(vector, Inverse.Stride).Clear();

    private void Solve(double* sums, double* values)
    {
        for (var row = 0; row < Rows; row++)
        {
            if (sums[row] != 0)
            {
                Inverse.AddTo(values, row, -sums[row]);
            }
        }
    }

    private void Scatter(in Variable variable, double value, double* sums)
    {
        for (var k = variable.Start; value != 0 && k < variable.End; k++)
        {
            sums[Entries[k].Row] += Entries[k].Value * value;
        }
    }

    private void Exchange(int position, int entering)
    {
        ComputeRho(position);
        Pivot(position, entering);
    }

    private int Largest(double* vector, Func<int, bool> allowed)
    {
        var (best, size) = (0, -1.0);
        for (var i = 0; i < Rows; i++)
        {
            (best, size) = Math.Abs(vector[i]) > size && allowed(i) ? (i, Math.Abs(vector[i])) : (best, size);
        }

        return best;
    }

    private int[] Compact(bool[] doomed, int[] rows)
    {
        var (indexes, count, entries) = (new int[Count], 0, 0);
        for (var v = 0; v < Count; v++)
        {
            indexes[v] = doomed[v] ? -1 : count;
            if (!doomed[v])
            {
                var (variable, start) = (Variables[v], entries);
                for (var k = variable.Start; k < variable.End; k++)
                {
                    Entries[entries] = Entries[k] with { Row = rows[Entries[k].Row] };
                    entries += Entries[entries].Row >= 0 ? 1 : 0;
                }

                Variables[count++] = variable with { Start = start, End = entries };
            }
        }

        Count = count;
        return indexes;
    }
}
