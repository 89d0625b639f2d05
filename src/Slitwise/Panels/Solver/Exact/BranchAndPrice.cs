namespace Slitwise.Panels.Solver;

/// <summary>
/// Solves the root relaxation, then branches on tallies, always at the node of least bound. A node whose tallies are all
/// whole goes to an integer program over the columns within its gap. If that does not settle it, the bound never passes it.
/// </summary>
internal sealed class BranchAndPrice(SearchContext context, EffortCounter effort, Random random)
{
    /// <summary>Dives may start from the root once its bound is within this share of its cost.</summary>
    private const double NearEnoughToDive = 1e-3;

    private const int LeafColumns = 3000;
    private const int LeafNodes = 300;
    private const int MostOpenNodes = 200_000;

    private readonly PanelInstance instance = context.Instance;
    private readonly Incumbent<PanelSolution> incumbent = context.Incumbent;
    private readonly PriorityQueue<TallyLimit[], (double Bound, int Shallowness)> open = new();
    private double leastUnsettled = double.PositiveInfinity;

    public IEnumerable<bool> Steps()
    {
        using var generator = new ColumnGenerator(instance, effort, ColumnSet.Of(incumbent.Best!.Runs), proves: true);
        foreach (var step in SolveRoot(generator))
        {
            yield return step;
        }

        while (context.Root is not null && open.Count < MostOpenNodes && open.TryDequeue(out var limits, out var rank))
        {
            incumbent.Raise(Math.Min(rank.Bound, leastUnsettled));
            var node = new Subproblem(instance);
            node.Limits.AddRange(limits);
            context.Log.Count("nodes");
            foreach (var step in context.IsHopeless(rank.Bound) ? [] : generator.Solve(node, context.IsHopeless, _ => 0, incumbent.Deadline))
            {
                yield return step;
            }

            var bound = context.IsHopeless(rank.Bound) ? rank.Bound : Math.Max(rank.Bound, generator.Bound);
            if (context.IsHopeless(bound))
            {
                continue;
            }

            if (generator.Solution is not { } relaxation)
            {
                leastUnsettled = Math.Min(leastUnsettled, bound);
            }
            else if (!Branch(limits, relaxation, bound))
            {
                foreach (var step in Settle(node, relaxation, generator, bound))
                {
                    yield return step;
                }
            }
        }

        if (context.Root is not null && open.Count == 0)
        {
            incumbent.Raise(leastUnsettled);
        }
    }

    private IEnumerable<bool> SolveRoot(ColumnGenerator generator)
    {
        var guess = instance.AllowsShortage ? null : instance.AreaPrices();
        foreach (var step in generator.Solve(new Subproblem(instance), context.IsHopeless, _ => 0, incumbent.Deadline, guess))
        {
            incumbent.Raise(generator.Bound);
            if (context.Root is null && generator.Cost - generator.Bound < NearEnoughToDive * generator.Cost)
            {
                Publish(isFinal: false);
            }

            yield return step;
        }

        incumbent.Raise(generator.Bound);
        if (generator.Certificate is not null)
        {
            Publish(isFinal: true);
            open.Enqueue([], (generator.Bound, 0));
        }
        else
        {
            leastUnsettled = generator.Bound;
        }

        void Publish(bool isFinal) =>
            context.Root = new RootRelaxation(generator.BestColumns(), generator.Certificate!, generator.ArtificialCost) { IsFinal = isFinal };
    }

    private bool Branch(TallyLimit[] limits, Relaxation relaxation, double bound)
    {
        var choice = Branching.OnSheets(instance, relaxation) ?? Branching.OnStrips(instance, relaxation).Cast<Tally?>().FirstOrDefault();
        if (choice is not { } tally || relaxation.UsesArtificials)
        {
            return false;
        }

        var total = relaxation.Total(tally);
        open.Enqueue([.. limits, TallyLimit.AtLeast(tally, Math.Ceiling(total))], (bound, -limits.Length));
        open.Enqueue([.. limits, TallyLimit.AtMost(tally, Math.Floor(total))], (bound, -limits.Length));
        return true;
    }

    private IEnumerable<bool> Settle(Subproblem node, Relaxation relaxation, ColumnGenerator generator, double bound)
    {
        context.Offer(relaxation.RoundDown(node));
        using var dive = new Dive(context, effort, random, generator.BestColumns());
        foreach (var step in context.IsHopeless(bound) ? [] : dive.Run(node, incumbent.Cutoff))
        {
            yield return step;
        }

        if (!context.IsHopeless(bound) && generator.Certificate is { } certificate)
        {
            var gap = incumbent.Cutoff - certificate.Additive;
            if (ReducedCostEnumeration.Within(gap, certificate, instance, LeafColumns, incumbent.Deadline, effort) is { } columns)
            {
                using var master = new IntegerMaster(context, node, columns);
                bound = Math.Max(bound, master.Solve(LeafNodes, incumbent.Deadline, effort));
            }
        }

        leastUnsettled = Math.Min(leastUnsettled, context.IsHopeless(bound) ? double.PositiveInfinity : bound);
    }
}
