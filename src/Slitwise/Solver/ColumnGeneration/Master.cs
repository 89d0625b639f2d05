using Slitwise.Solver.Instance;
using Slitwise.Solver.Lp;

namespace Slitwise.Solver.ColumnGeneration;

/// <summary>
/// The linear program over the patterns found so far: minimise the cost of the rolls, such that each demand is within
/// its range, no stock runs out, and each expression is within its range. It follows a search from node to node.
/// </summary>
internal sealed class Master : IDisposable
{
    private const double Infinity = double.PositiveInfinity;

    private readonly ILinearProgram program;
    private readonly EffortCounter counter;
    private readonly GroupFloors floors;
    private readonly Dictionary<ulong, Column> byKey = [];
    private readonly int[] demandRows, stockRows;
    private readonly int firstExpression;
    private int solves;
    private bool boundsChanged;

    public Master(Problem problem, RowExpressions expressions, EffortCounter counter)
    {
        (Problem, this.counter, floors) = (problem, counter, new GroupFloors(problem));
        Node = new Node(problem, null, Infinity);
        Scale = CostScale(problem);
        Penalty = 8 * Scale;
        program = LinearPrograms.For(problem.Demands.Count(demand => demand.Open));
        (demandRows, stockRows) = (new int[problem.Demands.Length], new int[problem.Available.Length]);
        for (var d = 0; d < demandRows.Length; d++)
        {
            demandRows[d] = problem.Demands[d].Open ? Add(new Row { Demand = d }) : -1;
        }

        for (var s = 0; s < stockRows.Length; s++)
        {
            stockRows[s] = problem.Available[s] is > Demand.Noise and < Infinity ? Add(new Row { Stock = s }) : -1;
        }

        firstExpression = Rows.Count;
        for (var g = 0; g < problem.Job.Groups.Count; g++)
        {
            if (floors.Of(g, problem) > (problem.Job.Groups[g] is { Cost: 0, EdgeTrim: 0, MinWidth: 0 } ? 1 : 0))
            {
                Add(new Row { Expression = expressions.OfGroup(g), Group = g });
            }
        }

        MoveTo(Node);
    }

    public Problem Problem { get; }

    public Node Node { get; private set; }

    public List<Row> Rows { get; } = [];

    public List<Column> Columns { get; } = [];

    /// <summary>About the cost of a roll. The program is solved in this unit.</summary>
    public double Scale { get; }

    /// <summary>The cost of a unit of shortage.</summary>
    public double Penalty { get; private set; }

    /// <summary>1, or 0 while only shortage is minimised.</summary>
    public double CostWeight { get; private set; } = 1;

    /// <summary>False lets in patterns that make more of a demand than a plan could use. Takes effect at the next move.</summary>
    public bool Restricted { get; set; } = true;

    /// <summary>False sets aside the cuts that slow pricing down. Takes effect at the next move.</summary>
    public bool UsesSubsetRowCuts { get; set; }

    /// <summary>The cost of what is cut, and of making each demand's least.</summary>
    public double Constant { get; private set; }

    /// <summary>With the constant.</summary>
    public double Objective { get; private set; }

    /// <summary>How far the last solution is from meeting its rows.</summary>
    public double Shortage { get; private set; }

    /// <summary>The patterns of the last solution.</summary>
    public List<Batch> Used { get; private set; } = [];

    public IEnumerable<Pattern> Patterns => Columns.Where(column => column.Pattern is not null).Select(column => column.Pattern!);

    /// <summary>Whether a column is a slack that a plan may use.</summary>
    public bool IsRealSlack(Column column) => column.Row is { } row && (column.Kind != ColumnKind.Shortage || IsSoft(row));

    public bool Has(Pattern pattern) => byKey.ContainsKey(pattern.Key);

    public bool Admits(Pattern pattern) => Restricted ? Node.Allows(pattern) : Node.Tolerates(pattern);

    /// <summary>Returns false if the node has no plan on the face of it.</summary>
    public bool MoveTo(Node node)
    {
        (Node, Constant) = (node, node.Left.FixedCost);
        foreach (var demand in node.Left.Demands)
        {
            Constant += demand.Priced ? demand.CostOf(demand.Least) : 0;
        }

        foreach (var bound in node.Bounds)
        {
            RowOf(bound.Expression).Idle = 0;
        }

        var possible = !node.Impossible;
        for (var r = 0; r < Rows.Count; r++)
        {
            var row = Rows[r];
            var (least, most) = Range(row);
            possible &= most >= least - 1e-7;
            most = Math.Max(least, most);
            if (least != row.Least || most != row.Most)
            {
                (row.Least, row.Most, boundsChanged) = (least, most, true);
                program.SetRowBounds(r, least > 0 || most == least ? least : -Infinity, most);
            }
        }

        var trimmed = new List<Pattern>();
        for (var c = 0; c < Columns.Count; c++)
        {
            var column = Columns[c];
            if (UpperOf(column) is var upper && upper != column.Upper)
            {
                (column.Upper, boundsChanged) = (upper, true);
                program.SetUpper(c, upper);
                if (upper == 0 && column is { Pattern: { } pattern, Value: > 1e-6 } && node.Left.Trim(pattern, pattern.Source.Divisible ? 0 : 1) is { IsEmpty: false } rest)
                {
                    trimmed.Add(rest);
                }
            }
        }

        trimmed.ForEach(pattern => Add(pattern));
        foreach (var limit in node.Limits.Values)
        {
            Add(limit.Pattern);
        }

        counter.Add((30L * Columns.Count) + (20L * Problem.Demands.Length) + (4L * (Rows.Count - firstExpression) * node.Cut.Count));
        return possible;
    }

    /// <summary>Returns false if the pattern is here already, or not admitted.</summary>
    public bool Add(Pattern pattern)
    {
        if (byKey.ContainsKey(pattern.Key) || !Admits(pattern))
        {
            return false;
        }

        var column = byKey[pattern.Key] = new Column { Kind = ColumnKind.Pattern, Pattern = pattern, LastUsed = solves };
        var size = pattern.Outputs.Length + 1 + Rows.Count - firstExpression;
        var rows = size <= 1024 ? stackalloc int[size] : new int[size];
        var entries = size <= 1024 ? stackalloc double[size] : new double[size];
        var count = Entries(pattern, rows, entries);
        Add(column, rows[..count], entries[..count]);
        return true;
    }

    /// <summary>Narrows the range of a expression for every node, from the next move on.</summary>
    public void Require(RowExpression expression, double least, double most)
    {
        var row = RowOf(expression);
        (row.AlwaysLeast, row.AlwaysMost, row.Idle) = (Math.Max(row.AlwaysLeast, least), Math.Min(row.AlwaysMost, most), 0);
    }

    /// <summary>A pattern's entries in the rows. The spans must be as long as its outputs and the other rows together.</summary>
    public int Entries(Pattern pattern, Span<int> rows, Span<double> entries)
    {
        var count = 0;
        foreach (var output in pattern.Outputs)
        {
            (rows[count], entries[count++]) = (demandRows[output.Demand], output.Amount);
        }

        if (stockRows[pattern.Source.Stock] >= 0)
        {
            (rows[count], entries[count++]) = (stockRows[pattern.Source.Stock], 1);
        }

        for (var r = firstExpression; r < Rows.Count; r++)
        {
            if (Rows[r].Expression!.Of(pattern) is var entry and not 0)
            {
                (rows[count], entries[count++]) = (r, entry);
            }
        }

        counter.Add(50 + (8 * (Rows.Count - firstExpression)));
        return count;
    }

    public double ReducedCost(Pattern pattern, ReadOnlySpan<double> duals)
    {
        var cost = (CostWeight * pattern.Cost) - (stockRows[pattern.Source.Stock] is var stock and >= 0 ? duals[stock] : 0);
        foreach (var output in pattern.Outputs)
        {
            cost -= demandRows[output.Demand] is var row and >= 0 ? duals[row] * output.Amount : 0;
        }

        for (var r = firstExpression; r < Rows.Count; r++)
        {
            cost -= duals[r] == 0 ? 0 : duals[r] * Rows[r].Expression!.Of(pattern);
        }

        return cost;
    }

    public void SetCosts(double costWeight, double penalty)
    {
        (CostWeight, Penalty) = (costWeight, penalty);
        for (var c = 0; c < Columns.Count; c++)
        {
            program.SetCost(c, CostOf(Columns[c]) / Scale);
        }
    }

    /// <summary>Multiplies the caps of the rows that are short, or of all. Returns whether any was below the penalty.</summary>
    public bool RaiseCaps(double factor, bool all)
    {
        var raised = false;
        for (var c = 0; c < Columns.Count; c++)
        {
            if (Columns[c] is { Kind: ColumnKind.Shortage, Row: { } row } column && row.Cap < Penalty && (all || column.Value > 1e-9))
            {
                (row.Cap, raised) = (row.Cap * factor < Penalty ? row.Cap * factor : double.PositiveInfinity, true);
                program.SetCost(c, CostOf(column) / Scale);
            }
        }

        return raised;
    }

    public bool Solve(Deadline deadline)
    {
        var constant = CostWeight * Constant;
        var outcome = program.Solve(deadline, !boundsChanged);
        counter.Add(program.Effort + (4L * Columns.Count));
        if (outcome != Outcome.Optimal)
        {
            return false;
        }

        (Objective, Shortage, Used, boundsChanged) = (constant + (program.Objective * Scale), 0, [], false);
        solves++;
        ReadOnlySpan<double> values = program.Values, reducedCosts = program.ReducedCosts, duals = program.Duals;
        for (var c = 0; c < Columns.Count; c++)
        {
            var column = Columns[c];
            (column.Value, column.ReducedCost) = (values[c], reducedCosts[c] * Scale);
            if (column.Value > 1e-10)
            {
                column.LastUsed = solves;
                Shortage += column.Kind == ColumnKind.Shortage && !IsSoft(column.Row!) ? column.Value : 0;
                if (column.Pattern is { } pattern)
                {
                    Used.Add(new Batch(pattern, column.Value));
                }
            }
        }

        for (var r = 0; r < Rows.Count; r++)
        {
            Rows[r].Dual = duals[r] * Scale;
        }

        return true;
    }

    /// <summary>Once there are too many patterns, drops those that look least useful. Pricing finds them again if need be.</summary>
    public void DropPatterns()
    {
        var keep = (int)((Problem.IsUneven && Node.Last is not null ? 1 : 2.5) * Rows.Count) + 100;
        if (byKey.Count > keep + (keep / 2))
        {
            var idle = Columns.Where(column => column.Pattern is { } pattern && column.LastUsed < solves && !Node.Limits.ContainsKey(pattern.Key)
                && (column.Upper == 0 || column.ReducedCost != 0)).ToList();
            idle.Sort((a, b) => Uselessness(b).CompareTo(Uselessness(a)));
            var dropped = idle.Take(byKey.Count - keep).ToHashSet();
            DeleteColumns(dropped.Contains);
        }

        double Uselessness(Column column) => (column.Upper == 0 ? 0.05 * Scale : column.ReducedCost + (1e-6 * Scale)) * (solves - column.LastUsed);
    }

    /// <summary>Drops the expressions that have not mattered for so many calls. Call it after a solve.</summary>
    public void DropRows(int patience)
    {
        foreach (var row in Rows.Skip(firstExpression))
        {
            row.Idle = Math.Abs(row.Dual) > 1e-9 * Scale || row.Group >= 0 || IsDecided(row) ? 0 : row.Idle + 1;
        }

        if (Rows.Count(row => row.Idle > patience) > 4 + (Rows.Count / 32))
        {
            DeleteRows(row => row.Idle > patience);
        }
    }

    /// <summary>Returns how many there were.</summary>
    public int DropSubsetRowCuts() => UsesSubsetRowCuts ? DeleteRows(row => row.Expression is SubsetRowExpression && !IsDecided(row)) : 0;

    public void Dispose() => program.Dispose();

    private static double CostScale(Problem problem)
    {
        var (scale, last) = (0.0, (CutStage?)null);
        foreach (var source in problem.Sources)
        {
            scale = Math.Max(scale, source.Cost);
            if (source.Root != last && source.Root.Children.Length > 0)
            {
                scale = Math.Max(scale, source.Root.Tree().Max(stage => stage.CostAt(stage.MaxWidth)));
            }

            last = source.Root;
        }

        return scale > 0 ? scale : 1;
    }

    private bool IsSoft(Row row) => row.Demand >= 0 && Problem.Demands[row.Demand].ShortCost > 0;

    private Row RowOf(RowExpression expression) => Rows.FindLast(row => row.Expression == expression) ?? Rows[Add(new Row { Expression = expression })];

    private int Add(Row row)
    {
        var (columns, entries) = (new List<int>(), new List<double>());
        for (var c = 0; row.Expression is not null && c < Columns.Count; c++)
        {
            if (Columns[c].Pattern is { } pattern && row.Expression.Of(pattern) is var entry and not 0)
            {
                columns.Add(c);
                entries.Add(entry);
            }
        }

        counter.Add(row.Expression is null ? 200 : 10L * Columns.Count);
        var index = program.AddRow(-Infinity, Infinity, [.. columns], [.. entries]);
        row.Least = -1;
        Rows.Add(row);
        if (row.Stock < 0 && row.Expression is not SubsetRowExpression)
        {
            Add(new Column { Kind = ColumnKind.Shortage, Row = row }, [index], [1]);
        }

        if (row.Demand >= 0 && Problem.Demands[row.Demand].Priced)
        {
            Add(new Column { Kind = ColumnKind.Filler, Row = row }, [index], [-1]);
            Add(new Column { Kind = ColumnKind.Surplus, Row = row }, [index], [-1]);
        }

        return index;
    }

    private void Add(Column column, ReadOnlySpan<int> rows, ReadOnlySpan<double> entries)
    {
        column.Upper = UpperOf(column);
        program.AddColumn(CostOf(column) / Scale, column.Upper, rows, entries);
        Columns.Add(column);
    }

    private bool IsDecided(Row row) => Node.Bounds.Exists(bound => bound.Expression == row.Expression);

    private int DeleteRows(Predicate<Row> dropped)
    {
        DeleteColumns(column => column.Row is { } row && dropped(row));
        program.DeleteRows([.. Enumerable.Range(0, Rows.Count).Where(r => dropped(Rows[r]))]);
        return Rows.RemoveAll(dropped);
    }

    private void DeleteColumns(Predicate<Column> dropped)
    {
        var indexes = new List<int>();
        for (var c = 0; c < Columns.Count; c++)
        {
            if (dropped(Columns[c]))
            {
                indexes.Add(c);
                byKey.Remove(Columns[c].Pattern?.Key ?? 0);
            }
        }

        program.DeleteColumns([.. indexes]);
        Columns.RemoveAll(dropped);
        counter.Add(100L * Columns.Count);
    }

    private (double Least, double Most) Range(Row row)
    {
        if (row.Stock >= 0)
        {
            return (0, Node.Left.Available[row.Stock]);
        }

        if (row.Demand >= 0)
        {
            var demand = Node.Left.Demands[row.Demand];
            return demand.Priced ? (demand.Least, demand.Least) : (demand.Least, demand.Covered || !demand.Open ? Infinity : Math.Max(demand.Least, demand.Most));
        }

        var (least, most, cut) = (row.AlwaysLeast, UsesSubsetRowCuts || row.Expression is not SubsetRowExpression ? row.AlwaysMost : Infinity, 0.0);
        foreach (var bound in Node.Bounds)
        {
            (least, most) = bound.Expression == row.Expression ? (Math.Max(least, bound.Least), Math.Min(most, bound.Most)) : (least, most);
        }

        foreach (var (pattern, count) in Node.Cut)
        {
            cut += row.Expression!.Of(pattern) * count;
        }

        return (Math.Max(least - cut, row.Group >= 0 ? floors.Of(row.Group, Node.Left) : 0), most - cut);
    }

    public double CostOf(Column column) => column.Kind switch
    {
        ColumnKind.Pattern => CostWeight * column.Pattern!.Cost,
        ColumnKind.Shortage => IsSoft(column.Row!) ? CostWeight * Problem.Demands[column.Row!.Demand].ShortCost : CostWeight == 0 ? Penalty : Math.Min(Penalty, column.Row!.Cap),
        _ => CostWeight * ((column.Kind == ColumnKind.Surplus ? Problem.Demands[column.Row!.Demand].SurplusCost : 0) - Problem.Demands[column.Row!.Demand].FillerValue),
    };

    private double UpperOf(Column column)
    {
        if (column.Pattern is { } pattern)
        {
            return !Admits(pattern) ? 0 : Node.Limits.Count > 0 && Node.Limits.TryGetValue(pattern.Key, out var limit) ? Math.Max(0, limit.Count) : Infinity;
        }

        if (column.Kind == ColumnKind.Shortage)
        {
            return IsSoft(column.Row!) ? Node.Left.Demands[column.Row!.Demand].Least : Infinity;
        }

        var demand = Node.Left.Demands[column.Row!.Demand];
        var beyond = Math.Max(0, demand.Most - demand.Least);
        var filler = Math.Clamp(demand.SurplusFrom - demand.Least, 0, beyond);
        return column.Kind == ColumnKind.Filler ? filler : beyond - filler;
    }
}
