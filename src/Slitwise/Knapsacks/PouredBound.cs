namespace Slitwise.Knapsacks;

/// <summary>
/// Repeating a group's best intermediate overlooks the limits on its strips. Pouring all its strips into one
/// intermediate of any width overlooks something else, so the lesser of the two is a better bound.
/// </summary>
internal unsafe ref struct PouredBound(Table table, Prices prices, long cell)
{
    private long written;

    /// <summary>Lowers the block of a nested entry, and returns the cells written.</summary>
    public long Tighten(int e)
    {
        var inner = table.Entries[e].Table!;
        var station = inner.Station;
        var overhead = station.EdgeTrim - station.Kerf + table.Station.Kerf;
        if (overhead < 0 || !HasTightLimit(inner, table.Station.Room(table.Station.MaxWidth)) || !CostsSomething(inner, table.Station.Kerf))
        {
            return 0;
        }

        double* poured = table.Block(table.Count + 1), next = table.Block(e + 1), from = next;
        Pour(inner, poured, ref from);
        table.TakeOnce(poured, next, from, (int)(overhead / cell), 1, 1, prices.Of(station, station.Narrowest));
        Kernel.Tighten(table.Block(e), poured, table.Stride);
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
        var station = group.Station;
        var costs = prices.Of(station, station.Narrowest) <= 0 && station.EdgeTrim + parentKerf >= station.Kerf;
        for (var e = 0; costs && e < group.Count; e++)
        {
            costs = group.Entries[e].Table is not { } inner || CostsSomething(inner, station.Kerf);
        }

        return costs;
    }

    private void Pour(Table inner, double* poured, ref double* from)
    {
        for (var e = 0; e < inner.Count; e++)
        {
            ref var entry = ref inner.Entries[e];
            if (entry.Table is { } deeper)
            {
                Pour(deeper, poured, ref from);
            }
            else if (entry.Value > 0)
            {
                var most = (int)Math.Min(prices.Most[entry.Demand], table.Station.Room(table.Station.MaxWidth) / entry.Span);
                table.TakeUpTo(poured, from, most, entry.Cells, 0, 0, entry.Value);
                from = poured;
                written += table.Stride;
            }
        }
    }
}
