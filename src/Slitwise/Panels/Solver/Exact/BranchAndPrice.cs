namespace Slitwise.Panels.Solver;

/// <summary>
/// Solves the root relaxation, then branches on tallies, plunging from the node of least bound. A node whose tallies are all
/// whole gets a dive, and then an integer program over the columns within its gap. If neither settles it, the bound never passes it.
/// </summary>
internal sealed class BranchAndPrice(SearchContext context, EffortCounter effort, Random random)
{
    /// <summary>Dives may start from the root once its bound is within this share of its cost.</summary>
    private const double NearEnoughToDive = 1e-2;

    /// <summary>The search follows the better child, to reach plans sooner, while its bound lies within this share of the gap.</summary>
    private const double PlungeShare = 0.35;

    /// <summary>At a node, both branches are solved for at most this many tallies that were never branched on.</summary>
    private const int MostTrials = 3;

    private const long LeafAllowance = EffortCounter.PerSecond / 10;
    private const int LeafNodes = 200;
    private const int MostOpenNodes = 100_000;

    private readonly PanelInstance instance = context.Instance;
    private readonly Incumbent<PanelSolution> incumbent = context.Incumbent;
    private readonly PriorityQueue<Node, (double Bound, int Shallowness)> open = new();
    private readonly PseudoCosts pseudoCosts = new();
    private double leastUnsettled = double.PositiveInfinity;
    private Node? plunge;

    public IEnumerable<bool> Steps()
    {
        using var generator = new ColumnGenerator(instance, effort, ColumnSet.Of(incumbent.Best!.Runs), proves: true);
        foreach (var step in SolveRoot(generator))
        {
            yield return step;
        }

        while (open.Count < MostOpenNodes && !incumbent.Deadline.Passed && Next() is { } node)
        {
            context.Log.Count("nodes");
            foreach (var step in node.Fractions.Count > 0 ? Branch(node, generator) : Settle(node, generator))
            {
                yield return step;
            }
        }
    }

    private IEnumerable<bool> SolveRoot(ColumnGenerator generator)
    {
        var guess = instance.AreaPrices();
        foreach (var step in generator.Solve(new Subproblem(instance), context.IsHopeless, _ => 0, incumbent.Deadline, guess))
        {
            incumbent.Raise(generator.Bound);
            if (generator.Last!.Cost - generator.Bound < NearEnoughToDive * Math.Abs(generator.Last.Cost))
            {
                Publish();
            }

            yield return step;
        }

        plunge = new Node([]);
        Record(plunge, generator);
        if (generator.Certificate is not null)
        {
            Publish();
        }

        context.HasRootEnded = true;
        void Publish() =>
            context.Root = new RootRelaxation(generator.BestColumns(), generator.Certificate!, generator.Last!, generator.ArtificialCost);
    }

    /// <summary>Raises the bound to that of the best node left, and takes the next node that could hold a better plan.</summary>
    private Node? Next()
    {
        var least = open.TryPeek(out var best, out _) ? best.Bound : double.PositiveInfinity;
        var node = plunge;
        plunge = null;
        if (node is not null && (context.IsHopeless(node.Bound) || node.Bound > least + (PlungeShare * (incumbent.Cutoff - least))))
        {
            Enqueue(node);
            node = null;
        }

        node ??= open.Count > 0 && !context.IsHopeless(least) ? open.Dequeue() : null;
        incumbent.Raise(Math.Min(leastUnsettled, node is null ? double.PositiveInfinity : Math.Min(least, node.Bound)));
        return node;
    }

    private void Enqueue(Node node)
    {
        if (!context.IsHopeless(node.Bound))
        {
            open.Enqueue(node, (node.Bound, -node.Limits.Length));
        }
    }

    private IEnumerable<bool> Branch(Node node, ColumnGenerator generator)
    {
        (Node Down, Node Up, double Score)? best = null;
        foreach (var (tally, total) in pseudoCosts.Shortlist(node.Fractions, MostTrials))
        {
            var down = new Node([.. node.Limits, TallyLimit.AtMost(tally, Math.Floor(total))]) { Bound = node.Bound };
            var up = new Node([.. node.Limits, TallyLimit.AtLeast(tally, Math.Ceiling(total))]) { Bound = node.Bound };
            foreach (var step in Solve(down, generator).Concat(Solve(up, generator)))
            {
                yield return step;
            }

            var score = pseudoCosts.Learn(tally, Gain(down), Gain(up));
            best = best?.Score >= score ? best : (down, up, score);
            if (context.IsHopeless(down.Bound) && context.IsHopeless(up.Bound))
            {
                yield break;
            }
        }

        var (first, second, _) = best!.Value;
        plunge = first.Bound < second.Bound ? first : second;
        Enqueue(plunge == first ? second : first);

        double Gain(Node child) => Math.Clamp((Math.Min(child.Bound, incumbent.Cutoff) - node.Bound) / instance.CostUnit, 0, 1);
    }

    private IEnumerable<bool> Solve(Node node, ColumnGenerator generator)
    {
        foreach (var step in generator.Solve(node.ToSubproblem(instance), context.IsHopeless, _ => 0, incumbent.Deadline))
        {
            yield return step;
        }

        Record(node, generator);
    }

    private void Record(Node node, ColumnGenerator generator)
    {
        node.Bound = Math.Max(node.Bound, generator.Bound);
        node.Fractions = generator.Solution is { UsesArtificials: false } relaxation ? Branching.Fractions(instance, relaxation) : [];
    }

    private IEnumerable<bool> Settle(Node node, ColumnGenerator generator)
    {
        foreach (var step in Solve(node, generator))
        {
            yield return step;
        }

        var subproblem = node.ToSubproblem(instance);
        if (generator.Solution is { } relaxation)
        {
            context.Offer(relaxation.RoundDown(subproblem));
            using var dive = new Dive(context, effort, random, generator.BestColumns());
            foreach (var step in context.IsHopeless(node.Bound) ? [] : dive.Run(subproblem, incumbent.Cutoff))
            {
                yield return step;
            }
        }

        if (!context.IsHopeless(node.Bound) && generator.Certificate is { } certificate)
        {
            node.Bound = Math.Max(node.Bound, instance.IsKnapsack ? SearchSheet(certificate) : SolveInteger(subproblem, certificate));
        }

        leastUnsettled = Math.Min(leastUnsettled, context.IsHopeless(node.Bound) ? double.PositiveInfinity : node.Bound);
    }

    /// <summary>Returns a bound on a leaf of a knapsack: infinite if the exact search finishes at its prices.</summary>
    private double SearchSheet(LagrangianBound certificate)
    {
        var gap = incumbent.Cutoff - certificate.Additive;
        var isSettled = instance.Layouts
            .Where(layout => certificate.Duals.SheetCharge(layout) - certificate.SheetProfits[layout.Index] <= gap)
            .All(layout => SheetSearch.For(context, layout, certificate, effort)?.Run(double.NegativeInfinity, LeafAllowance) == true);
        return isSettled ? double.PositiveInfinity : certificate.Value;
    }

    /// <summary>Returns a bound on a leaf, from the integer program if its columns are few enough.</summary>
    private double SolveInteger(Subproblem leaf, LagrangianBound certificate)
    {
        var gap = incumbent.Cutoff - certificate.Additive;
        var most = (int)(LeafAllowance / IntegerMaster.EffortPerColumn(instance));
        if (ReducedCostEnumeration.Within(gap, certificate, instance, most, incumbent.Deadline, effort) is not { } columns)
        {
            return certificate.Value;
        }

        using var master = new IntegerMaster(context, leaf, columns);
        return master.Solve(LeafNodes, incumbent.Deadline, effort);
    }

    private sealed class Node(TallyLimit[] limits)
    {
        public TallyLimit[] Limits => limits;

        public double Bound { get; set; } = double.NegativeInfinity;

        /// <summary>The tallies that its relaxation leaves fractional.</summary>
        public List<(Tally Tally, double Total)> Fractions { get; set; } = [];

        public Subproblem ToSubproblem(PanelInstance instance)
        {
            var subproblem = new Subproblem(instance);
            subproblem.Limits.AddRange(limits);
            return subproblem;
        }
    }
}
