using Slitwise.Solver.Instance;

namespace Slitwise.Solver.ColumnGeneration;

// The master's rows: one for each open demand, one for each limited stock, and then the expressions of cuts and branches.
internal sealed partial class Master
{
    /// <summary>A range that is upside down by no more than this is only rounded.</summary>
    private const double RangeNoise = 1e-7;

    /// <summary>A row binds if its dual is above this share of a roll's cost.</summary>
    private const double LeastDual = 1e-9;

    // Deleting rows disturbs the basis, so it waits for this many idle ones, and one more for every so many rows.
    private const int IdleRowsToDrop = 4, RowsPerIdleRow = 32;

    private readonly GroupFloors floors;
    private readonly int[] demandRows, stockRows;
    private readonly int firstExpression;

    public List<Row> Rows { get; } = [];

    private int ExpressionRows => Rows.Count - firstExpression;

    /// <summary>Narrows the range of an expression for every node, from the next move on.</summary>
    public void Require(RowExpression expression, double least, double most)
    {
        var row = RowOf(expression);
        row.AlwaysLeast = Math.Max(row.AlwaysLeast, least);
        row.AlwaysMost = Math.Min(row.AlwaysMost, most);
        row.Idle = 0;
    }

    /// <summary>Drops the expressions that have not mattered for so many calls. Call it after a solve.</summary>
    public void DropRows(int patience)
    {
        foreach (var row in Rows.Skip(firstExpression))
        {
            var matters = Math.Abs(row.Dual) > LeastDual * Scale || row.Group >= 0 || IsDecided(row);
            row.Idle = matters ? 0 : row.Idle + 1;
        }

        if (Rows.Count(row => row.Idle > patience) > IdleRowsToDrop + (Rows.Count / RowsPerIdleRow))
        {
            DeleteRows(row => row.Idle > patience);
        }
    }

    /// <summary>Returns how many there were.</summary>
    public int DropSubsetRowCuts() => UsesSubsetRowCuts ? DeleteRows(row => row.Expression is SubsetRowExpression && !IsDecided(row)) : 0;

    private int[] AddDemandRows() => [.. Problem.Demands.Select((demand, d) => demand.Open ? Add(new Row { Demand = d }) : -1)];

    private int[] AddStockRows() =>
        [.. Problem.Available.Select((rolls, s) => rolls is > Demand.Noise and < Infinity ? Add(new Row { Stock = s }) : -1)];

    private void AddGroupRows(RowExpressions expressions)
    {
        for (var g = 0; g < Problem.Job.Groups.Count; g++)
        {
            // Where an intermediate costs nothing at all, a floor of one says nothing.
            var isFree = Problem.Job.Groups[g] is { Cost: 0, EdgeTrim: 0, MinWidth: 0 };
            if (floors.Of(g, Problem) > (isFree ? 1 : 0))
            {
                Add(new Row { Expression = expressions.OfGroup(g), Group = g });
            }
        }
    }

    /// <summary>Gives each row its range at the node. Returns false if one is empty.</summary>
    private bool UpdateRows()
    {
        foreach (var bound in Node.Bounds)
        {
            RowOf(bound.Expression).Idle = 0;
        }

        var possible = true;
        for (var r = 0; r < Rows.Count; r++)
        {
            var row = Rows[r];
            var (least, most) = Range(row);
            possible &= most >= least - RangeNoise;
            most = Math.Max(least, most);
            if (least != row.Least || most != row.Most)
            {
                row.Least = least;
                row.Most = most;
                boundsChanged = true;
                program.SetRowBounds(r, least > 0 || most == least ? least : -Infinity, most);
            }
        }

        return possible;
    }

    private (double Least, double Most) Range(Row row)
    {
        if (row.Stock >= 0)
        {
            return (0, Node.Left.Available[row.Stock]);
        }

        return row.Demand >= 0 ? DemandRange(Node.Left.Demands[row.Demand]) : ExpressionRange(row);
    }

    private static (double Least, double Most) DemandRange(Demand demand)
    {
        // What is made beyond the least of a priced demand goes into its filler and surplus columns.
        if (demand.Priced)
        {
            return (demand.Least, demand.Least);
        }

        return (demand.Least, demand.Covered || !demand.Open ? Infinity : Math.Max(demand.Least, demand.Most));
    }

    private (double Least, double Most) ExpressionRange(Row row)
    {
        var least = row.AlwaysLeast;
        var most = UsesSubsetRowCuts || row.Expression is not SubsetRowExpression ? row.AlwaysMost : Infinity;
        foreach (var bound in Node.Bounds)
        {
            if (bound.Expression == row.Expression)
            {
                least = Math.Max(least, bound.Least);
                most = Math.Min(most, bound.Most);
            }
        }

        var cut = 0.0;
        foreach (var (pattern, count) in Node.Cut)
        {
            cut += row.Expression!.Of(pattern) * count;
        }

        var floor = row.Group >= 0 ? floors.Of(row.Group, Node.Left) : 0;
        return (Math.Max(least - cut, floor), most - cut);
    }

    private Row RowOf(RowExpression expression) =>
        Rows.FindLast(row => row.Expression == expression) ?? Rows[Add(new Row { Expression = expression })];

    private int Add(Row row)
    {
        const long PerPlainRow = 200, PerColumn = 10;
        var columns = new List<int>();
        var entries = new List<double>();
        for (var c = 0; row.Expression is not null && c < Columns.Count; c++)
        {
            if (Columns[c].Pattern is { } pattern && row.Expression.Of(pattern) is var entry and not 0)
            {
                columns.Add(c);
                entries.Add(entry);
            }
        }

        counter.Add(row.Expression is null ? PerPlainRow : PerColumn * Columns.Count);
        var index = program.AddRow(-Infinity, Infinity, [.. columns], [.. entries]);
        Rows.Add(row);
        AddSlacks(row, index);
        return index;
    }

    private bool IsDecided(Row row) => Node.Bounds.Exists(bound => bound.Expression == row.Expression);

    private int DeleteRows(Predicate<Row> dropped)
    {
        DeleteColumns(column => column.Row is { } row && dropped(row));
        program.DeleteRows([.. Enumerable.Range(0, Rows.Count).Where(r => dropped(Rows[r]))]);
        return Rows.RemoveAll(dropped);
    }
}
