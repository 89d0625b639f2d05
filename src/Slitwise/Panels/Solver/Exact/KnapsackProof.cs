namespace Slitwise.Panels.Solver;

/// <summary>
/// Solves a knapsack exactly. Each layout gets prices from its own relaxation, and is searched for a target just under its
/// bound. A search that finds nothing lowers the bound to its target, and the next one aims lower.
/// </summary>
internal sealed class KnapsackProof(SearchContext context, EffortCounter effort)
{
    /// <summary>The first target lies this share of the bound below it.</summary>
    private const double FirstDrop = 1e-4;

    private const double DropGrowth = 1.4;
    private const long FirstBudget = EffortCounter.PerSecond / 50;

    private readonly PanelInstance instance = context.Instance;
    private readonly Incumbent<PanelSolution> incumbent = context.Incumbent;

    public IEnumerable<bool> Steps()
    {
        var fronts = new List<Front>();
        foreach (var layout in instance.Layouts)
        {
            var node = new Subproblem(instance);
            node.Limits.AddRange(instance.Layouts.Where(other => other != layout).Select(other => TallyLimit.AtMost(Tally.Of(other), 0)));
            using var generator = new ColumnGenerator(instance, effort, new ColumnSet([], []), proves: true);
            foreach (var step in generator.Solve(node, context.IsHopeless, _ => 0, incumbent.Deadline))
            {
                yield return step;
            }

            if (generator.Certificate is not { } certificate)
            {
                yield break;
            }

            fronts.Add(new Front(layout, certificate, instance));
        }

        for (var budget = FirstBudget; fronts.MaxBy(front => front.Bound) is { } front;)
        {
            incumbent.Raise(front.Bound < -incumbent.Cutoff ? double.PositiveInfinity : -front.Bound);
            yield return true;
            front.Search ??= SheetSearch.For(context, front.Layout, front.Certificate, effort);
            var target = Math.Max(front.Bound - front.Drop, -incumbent.Cutoff);
            if (front.Search is null || !front.Search.Run(target, budget))
            {
                // The blocks may become few enough to list once the incumbent is better, which takes others' time.
                effort.Add(front.Search is null ? budget : 0);
                budget = Math.Min(2 * budget, long.MaxValue / 8);
                continue;
            }

            front.Bound = target <= -incumbent.Cutoff ? double.NegativeInfinity : target;
            front.Drop *= DropGrowth;
        }
    }

    /// <summary>How far the search of one layout has come.</summary>
    private sealed class Front
    {
        public Front(Layout layout, LagrangianBound certificate, PanelInstance instance)
        {
            Layout = layout;
            Certificate = certificate;
            Bound = SheetSearch.UpperBound(instance, layout, certificate);
            Drop = FirstDrop * Bound;
        }

        public Layout Layout { get; }

        public LagrangianBound Certificate { get; }

        /// <summary>No sheet of this layout that beats the incumbent is worth more.</summary>
        public double Bound { get; set; }

        public double Drop { get; set; }

        public SheetSearch? Search { get; set; }
    }
}
