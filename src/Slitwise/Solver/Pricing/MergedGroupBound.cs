namespace Slitwise.Solver.Pricing;

/// <summary>
/// Repeating a group's best intermediate overlooks the limits on its strips. Pouring all its strips into one
/// intermediate of any width overlooks something else, so the lesser of the two is a better bound.
/// </summary>
/// <remarks>
/// <code>F_e(w) &lt;= max(F_{e+1}(w), u + M(w - overhead))</code>
/// M is F_{e+1} with the group's strips added under their true limits, and u the value of its narrowest intermediate. It holds
/// because a pattern that uses the group has at least one intermediate, and each further one only takes room and costs.
/// </remarks>
internal unsafe ref struct MergedGroupBound(Table table, Prices prices, long cell)
{
    private long written;

    /// <summary>Lowers the block of a nested entry, and returns the cells written.</summary>
    public long Tighten(int e)
    {
        var inner = table.Entries[e].Table!;
        var stage = inner.Stage;
        var overhead = stage.EdgeTrim - stage.Kerf + table.Stage.Kerf;
        if (overhead < 0 || !HasTightLimit(inner, table.Stage.Room(table.Stage.MaxWidth)) || !CostsSomething(inner, table.Stage.Kerf))
        {
            return 0;
        }

        var merged = table.Block(table.Count + 1);
        var next = table.Block(e + 1);
        var from = next;
        Merge(inner, merged, ref from);
        table.TakeOnce(merged, next, from, (int)(overhead / cell), 1, 1, prices.Of(stage, stage.Narrowest));
        Kernel.Tighten(table.Block(e), merged, table.Stride);
        return written;
    }

    private bool HasTightLimit(Table group, long room)
    {
        for (var e = 0; e < group.Count; e++)
        {
            ref var entry = ref group.Entries[e];
            if (entry.Table is { } inner ? HasTightLimit(inner, room) : prices.Most[entry.Demand] < room / entry.Span)
            {
                return true;
            }
        }

        return false;
    }

    private bool CostsSomething(Table group, long parentKerf)
    {
        var stage = group.Stage;
        var costs = prices.Of(stage, stage.Narrowest) <= 0 && stage.EdgeTrim + parentKerf >= stage.Kerf;
        for (var e = 0; costs && e < group.Count; e++)
        {
            costs = group.Entries[e].Table is not { } inner || CostsSomething(inner, stage.Kerf);
        }

        return costs;
    }

    private void Merge(Table inner, double* merged, ref double* from)
    {
        for (var e = 0; e < inner.Count; e++)
        {
            ref var entry = ref inner.Entries[e];
            if (entry.Table is { } deeper)
            {
                Merge(deeper, merged, ref from);
            }
            else if (entry.Value > 0)
            {
                var most = (int)Math.Min(prices.Most[entry.Demand], table.Stage.Room(table.Stage.MaxWidth) / entry.Span);
                table.TakeUpTo(merged, from, most, entry.Cells, 0, 0, entry.Value);
                from = merged;
                written += table.Stride;
            }
        }
    }
}
