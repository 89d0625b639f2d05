using System.Runtime.CompilerServices;
using static Slitwise.Solver.Lp.Dense.DenseParameters;

namespace Slitwise.Solver.Lp.Dense;

/// <summary>A linear program in the form <c>A x - slack = 0</c>, with a basis and the algebra on it.</summary>
internal sealed unsafe class Tableau
{
    private const int WorkVectors = 6;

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

    /// <summary>Multiplications done, roughly. Vector ones count a quarter; the other factors at each loop are measured.</summary>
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
        ReserveEntries(start + rows.Length);
        for (var i = 0; i < rows.Length; i++)
        {
            Entries[start + i] = new Coefficient(rows[i], values[i]);
        }

        var end = start + rows.Length;
        Variables[Count] = new Variable { Start = start, End = end, Position = -1, Cost = cost, Lower = lower, Upper = upper };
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
            vectors = Inverse.Aligned(WorkVectors * Inverse.Stride, out work);
        }

        InsertEntries(row, variables, values);
        for (var i = 0; i < row && !variables.IsEmpty; i++)
        {
            Inverse[i][row] = Inverse.Dot(Inverse[i], Scratch);
        }

        Inverse[row][row] = -1;
        Basis[row] = Add(0, lower, upper, [row], [-1]);
        Slacks.Add(Basis[row]);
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
        var rho = Rho;
        var cell = Inverse[0] + position;
        for (int row = 0, rows = Rows, stride = Inverse.Stride; row < rows; row++, cell += stride)
        {
            if (!(Math.Abs(*cell) > Tiny))
            {
                *cell = 0;
            }

            rho[row] = *cell;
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
        var column = Column;
        var rho = Rho;
        var pivot = column[position];
        var touched = 0;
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
        Variables[entering].Position = position;
        Basis[position] = entering;
    }

    /// <summary>Puts each other variable at a bound and solves for the basic ones. Returns the error left in the rows.</summary>
    public double ComputeValues()
    {
        var sums = Scratch;
        var values = Values;
        Clear(sums);
        Clear(values);
        foreach (ref var variable in Variables.AsSpan(0, Count))
        {
            if (variable.Position < 0)
            {
                variable.AtUpper = double.IsFinite(variable.Upper) && (variable.AtUpper || double.IsInfinity(variable.Lower));
                var lowest = double.IsFinite(variable.Lower) ? variable.Lower : 0;
                variable.Value = variable.AtUpper ? variable.Upper : lowest;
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

        if (error > ErrorWorthRefining)
        {
            Solve(sums, values);
        }

        Operations += (Rows * Rows / 4) + (4 * Count);
        return error / size;
    }

    /// <summary>Solves for the duals and the reduced costs. Returns the error left in the basic variables' costs.</summary>
    public double ComputeDuals()
    {
        var costs = Scratch;
        var duals = Duals;
        var size = 1.0;
        var error = 0.0;
        Clear(costs);
        for (var p = 0; p < Rows; p++)
        {
            costs[p] = Variables[Basis[p]].Cost;
            size = Math.Max(size, Math.Abs(costs[p]));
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
                variable.ReducedCost = variable.Position < 0 ? cost : 0;
                error = variable.Position < 0 ? error : Math.Max(error, Math.Abs(cost));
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
            Basis[row] = Slacks[row];
            Variables[Slacks[row]].Position = row;
            replaceable[row] = !wanted.Remove(Slacks[row]);
        }

        Inverse.Reset();
        foreach (var variable in wanted)
        {
            ComputeColumn(variable);
            var position = Largest(Column, p => replaceable[p]);
            if (Math.Abs(Column[position]) > LeastPivotAfresh)
            {
                Exchange(position, variable);
                replaceable[position] = false;
            }
        }
    }

    private void ReserveEntries(int count)
    {
        if (count > Entries.Length)
        {
            Entries = [.. Entries, .. new Coefficient[count]];
        }
    }

    /// <summary>
    /// Moves the entries up, last first, to take a new row's. Leaves the basic variables' new entries in the scratch vector.
    /// </summary>
    private void InsertEntries(int row, ReadOnlySpan<int> variables, ReadOnlySpan<double> values)
    {
        ReserveEntries(EntryCount + variables.Length);
        Clear(Scratch);
        var shift = variables.Length;
        for (var v = Count - 1; shift > 0; v--)
        {
            ref var variable = ref Variables[v];
            var length = variable.End - variable.Start;
            variable.End += shift;
            if (variables[shift - 1] == v)
            {
                shift--;
                Entries[variable.End - 1] = new Coefficient(row, values[shift]);
                if (variable.Position >= 0)
                {
                    Scratch[variable.Position] = values[shift];
                }
            }

            Array.Copy(Entries, variable.Start, Entries, variable.Start + shift, length);
            variable.Start += shift;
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
        var best = 0;
        var size = -1.0;
        for (var i = 0; i < Rows; i++)
        {
            if (Math.Abs(vector[i]) > size && allowed(i))
            {
                best = i;
                size = Math.Abs(vector[i]);
            }
        }

        return best;
    }

    private int[] Compact(bool[] doomed, int[] rows)
    {
        var indexes = new int[Count];
        var count = 0;
        var entries = 0;
        for (var v = 0; v < Count; v++)
        {
            indexes[v] = doomed[v] ? -1 : count;
            if (!doomed[v])
            {
                var variable = Variables[v];
                var start = entries;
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
