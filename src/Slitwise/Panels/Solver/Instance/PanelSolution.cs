namespace Slitwise.Panels.Solver;

/// <summary>Runs of distinct patterns that keep every rule of an instance, and make no item beyond its demand.</summary>
internal sealed class PanelSolution : ICosted
{
    private PanelSolution(List<Lot<SheetPattern>> runs, int[] missing, double cost)
    {
        Runs = runs;
        Missing = missing;
        Cost = cost;
    }

    public IReadOnlyList<Lot<SheetPattern>> Runs { get; }

    /// <summary>For each item, how many are not made.</summary>
    public int[] Missing { get; }

    public double Cost { get; }

    /// <summary>Removes any surplus. Null if the runs take more sheets than there are, or leave a shortage that is forbidden.</summary>
    public static PanelSolution? Of(PanelInstance instance, IEnumerable<Lot<SheetPattern>> runs)
    {
        var missing = instance.Demands();
        var merged = Merge(Trimming.Take(runs, missing));
        var used = new long[instance.Sheets.Length];
        var cost = 0.0;
        foreach (var (pattern, count) in merged)
        {
            var sheet = pattern.Layout.Sheet;
            used[sheet.Index] += count;
            cost += used[sheet.Index] > sheet.Available ? double.PositiveInfinity : count * pattern.Cost;
        }

        // The offset is spread over the items, since adding it at the end would cancel most digits of a knapsack's value.
        for (var i = 0; i < missing.Length; i++)
        {
            var unpaid = instance.IsKnapsack ? missing[i] - instance.Items[i].Demand : missing[i];
            cost += unpaid == 0 ? 0 : unpaid * instance.Items[i].Penalty;
        }

        return double.IsFinite(cost) ? new PanelSolution(merged, missing, cost) : null;
    }

    /// <summary>Joins the runs that are cut alike.</summary>
    public static List<Lot<SheetPattern>> Merge(IEnumerable<Lot<SheetPattern>> runs)
    {
        var places = new Dictionary<ulong, int>();
        var merged = new List<Lot<SheetPattern>>();
        foreach (var run in runs)
        {
            if (places.TryGetValue(run.Of.Key, out var place))
            {
                merged[place] = run with { Count = merged[place].Count + run.Count };
            }
            else
            {
                places[run.Of.Key] = merged.Count;
                merged.Add(run);
            }
        }

        return merged;
    }
}
