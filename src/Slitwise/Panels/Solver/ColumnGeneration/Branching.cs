namespace Slitwise.Panels.Solver;

/// <summary>Chooses a tally that the relaxation leaves fractional. Limits on tallies leave the pricing problem as it is.</summary>
internal static class Branching
{
    private const int MostStripTallies = 20;

    /// <summary>The tallies to choose from, with their totals: those of strips only once those of sheets are whole.</summary>
    public static List<(Tally Tally, double Total)> Fractions(PanelInstance instance, Relaxation relaxation)
    {
        var tallies = OnSheets(instance, relaxation) is { } sheets ? [sheets] : OnStrips(instance, relaxation).Take(MostStripTallies);
        return [.. tallies.Select(tally => (tally, relaxation.Total(tally)))];
    }

    /// <summary>The number of all sheets, else of one type, else of one layout. Null if none is worth a branch.</summary>
    private static Tally? OnSheets(PanelInstance instance, Relaxation relaxation)
    {
        // Where only the number of sheets costs anything, rounding the bound does all that a branch on it would.
        var onlyCountMatters = instance is { Sheets.Length: 1, HasStripCosts: false, AllowsShortage: false };
        var layouts = relaxation.Stacks.Select(entry => entry.Stack.Layout).Distinct().ToList();
        var types = layouts.Select(layout => Tally.Of(layout.Sheet));
        var whole = onlyCountMatters ? null : MostFractional([Tally.AllSheets]) ?? MostFractional(types);
        return whole ?? (instance.Layouts.Length > 1 ? MostFractional(layouts.Select(Tally.Of)) : null);

        Tally? MostFractional(IEnumerable<Tally> tallies) => tallies
            .Where(tally => !Relaxation.IsNearWhole(relaxation.Total(tally)))
            .Select(tally => (Tally?)tally)
            .MaxBy(tally => Relaxation.Fractionality(relaxation.Total(tally!.Value)));
    }

    /// <summary>
    /// The numbers of a layout's strips that reach some height, the most promising first: a fraction counts for more the
    /// further the next strip lies below. Three-stage pricing does not fix a strip's height, so it has none.
    /// </summary>
    public static List<Tally> OnStrips(PanelInstance instance, Relaxation relaxation)
    {
        var candidates = new List<(Tally Tally, double Score)>();
        foreach (var strips in relaxation.Strips.Where(_ => !instance.HasThreeStages).GroupBy(entry => entry.Strip.Layout))
        {
            var levels = strips.GroupBy(entry => entry.Strip.Height).OrderByDescending(level => level.Key).ToList();
            var total = 0.0;
            for (var i = 0; i < levels.Count; i++)
            {
                total += levels[i].Sum(entry => entry.Count);
                var drop = levels[i].Key - (i + 1 < levels.Count ? levels[i + 1].Key : 0);
                if (!Relaxation.IsNearWhole(total))
                {
                    candidates.Add((Tally.OfStrips(strips.Key, levels[i].Key), Relaxation.Fractionality(total) * drop / strips.Key.Height));
                }
            }
        }

        return [.. candidates.OrderByDescending(candidate => candidate.Score).Select(candidate => candidate.Tally)];
    }
}
