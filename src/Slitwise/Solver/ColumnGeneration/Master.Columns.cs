using Slitwise.Solver.Instance;

namespace Slitwise.Solver.ColumnGeneration;

// The master's columns: a pool of patterns that grows by pricing and is thinned out, and the slacks of the rows.
internal sealed partial class Master
{
    private const double PatternsPerRowAtRoot = 2.5;
    private const int SparePatterns = 100, MostEntriesOnStack = 1024;

    // In rolls: what a pattern counts as whose reduced cost is unknown because the node forbids it, and the least that any does.
    private const double ReducedCostIfForbidden = 0.05, LeastReducedCost = 1e-6;

    private readonly Dictionary<ulong, Column> byKey = [];

    public List<Column> Columns { get; } = [];

    public bool Has(Pattern pattern) => byKey.ContainsKey(pattern.Key);

    public bool Admits(Pattern pattern) => Restricted ? Node.Allows(pattern) : Node.Tolerates(pattern);

    /// <summary>Returns false if the pattern is here already, or not admitted.</summary>
    public bool Add(Pattern pattern)
    {
        if (Has(pattern) || !Admits(pattern))
        {
            return false;
        }

        var column = new Column { Kind = ColumnKind.Pattern, Pattern = pattern, LastUsed = solves };
        byKey[pattern.Key] = column;
        var size = pattern.Outputs.Length + 1 + ExpressionRows;
        var rows = size <= MostEntriesOnStack ? stackalloc int[size] : new int[size];
        var entries = size <= MostEntriesOnStack ? stackalloc double[size] : new double[size];
        var count = Entries(pattern, rows, entries);
        Add(column, rows[..count], entries[..count]);
        return true;
    }

    /// <summary>A pattern's entries in the rows. The spans must be as long as its outputs and the other rows together.</summary>
    public int Entries(Pattern pattern, Span<int> rows, Span<double> entries)
    {
        const long PerPattern = 50, PerExpression = 8;
        var count = 0;
        foreach (var output in pattern.Outputs)
        {
            rows[count] = demandRows[output.Demand];
            entries[count++] = output.Amount;
        }

        if (stockRows[pattern.Source.Stock] >= 0)
        {
            rows[count] = stockRows[pattern.Source.Stock];
            entries[count++] = pattern.Source.Share;
        }

        for (var r = firstExpression; r < Rows.Count; r++)
        {
            if (Rows[r].Expression!.Of(pattern) is var entry and not 0)
            {
                rows[count] = r;
                entries[count++] = entry;
            }
        }

        counter.Add(PerPattern + (PerExpression * ExpressionRows));
        return count;
    }

    public double CostOf(Column column)
    {
        if (column.Pattern is { } pattern)
        {
            return CostWeight * pattern.Cost;
        }

        if (column.Kind == ColumnKind.Artificial)
        {
            return CostWeight == 0 ? Penalty : Math.Min(Penalty, column.Row!.Cap);
        }

        ref readonly var demand = ref Problem.Demands[column.Row!.Demand];
        return CostWeight * column.Kind switch
        {
            ColumnKind.Shortage => demand.ShortCost,
            ColumnKind.LastStrip => demand.ShortCost * (1 - demand.Overshoot),
            ColumnKind.Filler => -demand.FillerValue,
            _ => demand.SurplusCost - demand.FillerValue,
        };
    }

    public void SetCosts(double costWeight, double penalty)
    {
        CostWeight = costWeight;
        Penalty = penalty;
        for (var c = 0; c < Columns.Count; c++)
        {
            program.SetCost(c, CostOf(Columns[c]) / Scale);
        }
    }

    /// <summary>Multiplies the caps of the rows that are unmet, or of all. Returns whether any was below the penalty.</summary>
    public bool RaiseCaps(double factor, bool all)
    {
        var raised = false;
        for (var c = 0; c < Columns.Count; c++)
        {
            if (Columns[c] is { Kind: ColumnKind.Artificial, Row: { } row } column
                && row.Cap < Penalty
                && (all || column.Value > LeastValue))
            {
                row.Cap = row.Cap * factor < Penalty ? row.Cap * factor : Infinity;
                raised = true;
                program.SetCost(c, CostOf(column) / Scale);
            }
        }

        return raised;
    }

    /// <summary>
    /// Once there are half again too many patterns, drops those that look least useful. Pricing finds them again if need be.
    /// </summary>
    public void DropPatterns()
    {
        var perRow = Node.Last is null ? PatternsPerRowAtRoot : Problem.Strategy.PatternsPerRowAtNodes;
        var keep = (int)(perRow * Rows.Count) + SparePatterns;
        if (byKey.Count > keep + (keep / 2))
        {
            var idle = Columns.FindAll(IsIdle);
            idle.Sort((a, b) => Uselessness(b).CompareTo(Uselessness(a)));
            var dropped = idle.Take(byKey.Count - keep).ToHashSet();
            DeleteColumns(dropped.Contains);
        }
    }

    private bool IsIdle(Column column) =>
        column.Pattern is { } pattern && column.LastUsed < solves && !Node.Limits.ContainsKey(pattern.Key)
        && (column.Upper == 0 || column.ReducedCost != 0);

    private double Uselessness(Column column)
    {
        var reducedCost = column.Upper == 0 ? ReducedCostIfForbidden * Scale : column.ReducedCost + (LeastReducedCost * Scale);
        return reducedCost * (solves - column.LastUsed);
    }

    /// <summary>Gives each column its upper bound at the node. A pattern in use that the node forbids is offered again, trimmed.</summary>
    private void UpdateColumns()
    {
        var trimmed = new List<Pattern>();
        for (var c = 0; c < Columns.Count; c++)
        {
            var column = Columns[c];
            var upper = UpperOf(column);
            if (upper == column.Upper)
            {
                continue;
            }

            column.Upper = upper;
            boundsChanged = true;
            program.SetUpper(c, upper);
            if (upper == 0 && column is { Pattern: { } pattern, Value: > Integrality.Noise }
                && Node.Left.Trim(pattern, pattern.Source.LeastStep) is { IsEmpty: false } rest)
            {
                trimmed.Add(rest);
            }
        }

        trimmed.ForEach(pattern => Add(pattern));
        foreach (var limit in Node.Limits.Values)
        {
            Add(limit.Pattern);
        }
    }

    private double UpperOf(Column column)
    {
        if (column.Pattern is { } pattern)
        {
            return Admits(pattern) ? Node.MostRolls(pattern) : 0;
        }

        if (column.Kind == ColumnKind.Artificial)
        {
            return Infinity;
        }

        ref readonly var demand = ref Node.Left.Demands[column.Row!.Demand];
        if (column.Kind is ColumnKind.Shortage or ColumnKind.LastStrip)
        {
            var mayLack = Math.Max(0, demand.Least - demand.Floor);
            var lastStrip = demand.Overshoot > 0 ? Math.Min(1, mayLack) : 0;
            return column.Kind == ColumnKind.LastStrip ? lastStrip : mayLack - lastStrip;
        }

        var beyond = Math.Max(0, demand.Most - demand.Least);
        var filler = Math.Clamp(demand.SurplusFrom - demand.Least, 0, beyond);
        return column.Kind == ColumnKind.Filler ? filler : beyond - filler;
    }

    private void AddSlacks(Row row, int index)
    {
        if (row.Stock < 0 && row.Expression is not SubsetRowExpression)
        {
            AddSlack(ColumnKind.Artificial);
        }

        if (row.Demand >= 0 && Problem.Demands[row.Demand].ShortCost > 0)
        {
            AddSlack(ColumnKind.Shortage);
        }

        if (row.Demand >= 0 && Problem.Demands[row.Demand].Overshoot > 0)
        {
            AddSlack(ColumnKind.LastStrip);
        }

        if (row.Demand >= 0 && Problem.Demands[row.Demand].Priced)
        {
            AddSlack(ColumnKind.Filler);
            AddSlack(ColumnKind.Surplus);
        }

        void AddSlack(ColumnKind kind)
        {
            var column = new Column { Kind = kind, Row = row };
            Add(column, [index], [column.SlackEntry]);
        }
    }

    private void Add(Column column, ReadOnlySpan<int> rows, ReadOnlySpan<double> entries)
    {
        column.Upper = UpperOf(column);
        program.AddColumn(CostOf(column) / Scale, column.Upper, rows, entries);
        Columns.Add(column);
    }

    private void DeleteColumns(Predicate<Column> dropped)
    {
        const long PerColumn = 100;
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
        counter.Add(PerColumn * Columns.Count);
    }
}
