using Slitwise.Solver.ColumnGeneration;
using Slitwise.Solver.Heuristics;
using Slitwise.Solver.Heuristics.Annealing;
using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Instance;
using Slitwise.Solver.Pricing;

namespace Slitwise.Solver.BranchAndPrice;

/// <summary>
/// Raises the bound: solves the root relaxation and dives from it, then branches, prices and cuts, lowest bound first.
/// Several provers may work on one tree, each with a master of its own.
/// </summary>
internal sealed class BranchAndPriceSearch : IDisposable
{
    private const long RoughEffort = 50_000, MostExactEffort = 100_000_000;
    private const int IdleNodes = 10;

    private readonly Incumbent incumbent;
    private readonly SearchTree tree;
    private readonly RowExpressions expressions;
    private readonly EffortCounter counter;
    private readonly ColumnGenerator relaxation, diving;
    private readonly Dive dive;
    private readonly Brancher brancher;
    private readonly ReducedCostEnumeration enumeration;
    private readonly bool nested;
    private FillCuts? fillCuts;
    private OpenNode? next;
    private int mostCuts = 80, dives;
    private long effort, diveEffort;

    public BranchAndPriceSearch(Incumbent incumbent, SearchTree tree, RowExpressions expressions, EffortCounter counter, Random random)
    {
        (this.incumbent, this.tree, this.expressions, this.counter) = (incumbent, tree, expressions, counter);
        var knapsack = new Knapsack(counter);
        (relaxation, diving) = (new ColumnGenerator(Problem, expressions, knapsack, counter), new ColumnGenerator(Problem, expressions, knapsack, counter));
        (dive, brancher, enumeration) = (new Dive(diving, expressions, incumbent, counter, random), new Brancher(relaxation, expressions, incumbent), new ReducedCostEnumeration(relaxation, incumbent, counter));
        nested = Array.Exists(Problem.Sources, source => Array.Exists(source.Root.Children, child => !child.Mergeable));
    }

    private Master Master => relaxation.Master;

    private int Tries => Problem.IsUneven ? 1 : 4;

    /// <summary>Of the tree's effort. Annealing finds a yard's plans better than dives do.</summary>
    private double DiveShare => Problem.IsUneven && incumbent.Best is not null ? 0.03 : 0.5;

    private Problem Problem => incumbent.Problem;

    public void Dispose()
    {
        relaxation.Dispose();
        diving.Dispose();
    }

    /// <summary>Solves the root, dives from it, and starts the tree.</summary>
    /// <param name="given">What is taken as decided; the incumbent's bound then holds only for plans that keep to it.</param>
    public IEnumerable<bool> Root(Decision? given = null)
    {
        var start = counter.Total;
        foreach (var batch in incumbent.Best?.Batches ?? incumbent.Partial)
        {
            Master.Add(batch.Pattern);
        }

        // Without the limits on strips across intermediates, pricing needs no search and its bound is quick and sure.
        Master.Restricted = !nested;
        relaxation.MoveTo(new Node(Problem, given, double.PositiveInfinity));
        relaxation.CapPrices();
        RelaxationStatus progress;
        do
        {
            progress = relaxation.Solve(exact: true, incumbent.Deadline, 2, CloseEnough(incumbent.Bound), incumbent.Bound - (0.1 * Master.Scale));
            incumbent.Raise(relaxation.Bound);
            incumbent.Prices = new RootPrices(Master) { AreSettled = Master.Objective - relaxation.Bound < 0.03 * Math.Abs(Master.Objective) };
            yield return true;
        }
        while (progress == RelaxationStatus.Unfinished);

        Master.RaiseCaps(double.PositiveInfinity, all: true);
        incumbent.Offer(progress == RelaxationStatus.Solved ? Integrality.Solution(Master) : null);
        var annealed = Problem.IsUneven && incumbent.Best is not null && Annealer.Suits(Problem) && Master.Used.Sum(batch => batch.Count) < 2 * Master.Used.Count;
        foreach (var step in annealed ? [] : Dive(given, Tries, (counter.Total - start) / 4, 0))
        {
            yield return step;
        }

        // With no plan to cut it off, the tree of an impossible job could go on adding rolls for ever.
        var root = incumbent.Best is null ? new BoundExpression(given, expressions.WholeRolls, 0, Problem.MostRolls()) : given;
        tree.Start(new OpenNode(root, incumbent.Bound, double.NegativeInfinity, 0, Tight: false));
    }

    /// <summary>Solves one node, if there is one, and now and then dives from it.</summary>
    public IEnumerable<bool> Step()
    {
        if ((next ?? tree.Take()) is not { } node)
        {
            counter.Add(100_000);
            yield break;
        }

        var start = counter.Total;
        var children = node.Bound > incumbent.Cutoff ? [] : Solve(node);
        var leeway = Problem.CostStep > 0.01 * Master.Scale ? 0 : 0.1 * (incumbent.Cutoff - incumbent.Bound);
        next = tree.Finish(node, children, leeway);
        effort += counter.Total - start;
        if (children.Length > 1 && diveEffort < DiveShare * effort && (node.Tight || node.Depth > 1))
        {
            foreach (var step in Dive(node.Last, Tries, 0, 0.2))
            {
                yield return step;
            }
        }
    }

    /// <summary>Hands back the node that it meant to solve next, before it turns to other work.</summary>
    public void Pause()
    {
        if (next is not null)
        {
            tree.Return(next);
            next = null;
        }
    }

    private OpenNode[] Solve(OpenNode node)
    {
        var (bound, solved) = Relax(node);
        if (solved && bound <= incumbent.Cutoff && node.Tight)
        {
            bound = Math.Max(bound, enumeration.Bound(effort));
        }

        if (bound > incumbent.Cutoff || double.IsPositiveInfinity(bound))
        {
            return [];
        }

        var objective = Master.Objective;
        if (solved && Problem.IsUneven && Master.Node.Cut.Count == 0)
        {
            incumbent.WholeRolls.Note(Master.Used);
        }

        Master.DropRows(IdleNodes);
        if (solved && brancher.Choose(node.Tight) is { } branch)
        {
            var child = new OpenNode(branch.First, bound, objective, node.Depth + 1, node.Tight);
            return [child, child with { Last = branch.Second }];
        }

        if (!node.Tight)
        {
            return [node with { Bound = bound, Tight = true, ParentObjective = double.NegativeInfinity }];
        }

        tree.Abandon(bound);
        return [];
    }

    /// <summary>Solves a node's relaxation with rounds of cuts, for as long as they help.</summary>
    private (double Bound, bool Solved) Relax(OpenNode node)
    {
        var (bound, previous, stalls, first) = (node.Bound, double.NegativeInfinity, 0, node.Tight && double.IsInfinity(node.ParentObjective));
        var rounds = first || node.Depth == 0 ? 30 : 1;
        (Master.Restricted, Master.UsesSubsetRowCuts) = (node.Tight || !nested || Problem.IsUneven, node.Tight);

        // A yard's nodes are many, and a rough bound on each is worth more than a fine one on a few.
        relaxation.ExactEffort = Problem.IsUneven && !node.Tight ? RoughEffort : Math.Max(relaxation.ExactEffort, ColumnGenerator.UsualEffort);
        for (var round = 0; ; round++)
        {
            relaxation.MoveTo(new Node(Problem, node.Last, incumbent.Cutoff));
            var known = node is { Depth: > 0, Tight: true } ? bound + (1e-8 * Master.Scale) : double.NegativeInfinity;
            var progress = relaxation.Solve(exact: true, incumbent.Deadline, closeEnough: CloseEnough(bound), known: known);
            bound = Math.Max(bound, Problem.RoundUp(relaxation.Bound));
            if (round == 0 && double.IsFinite(node.ParentObjective))
            {
                brancher.Learn(node.Last, (progress == RelaxationStatus.Solved ? Master.Objective : incumbent.Cutoff) - node.ParentObjective);
            }

            if (relaxation.GaveUp && Master.DropSubsetRowCuts() is var dropped and > 0)
            {
                mostCuts = dropped / 2;
                continue;
            }

            // A node whose pricing gave up can never be closed, however far it is branched.
            var stuck = progress == RelaxationStatus.Failed || (progress == RelaxationStatus.Solved && relaxation.GaveUp && node.Tight && !Problem.IsUneven);
            if (stuck && relaxation.ExactEffort < MostExactEffort && !incumbent.Deadline.Passed)
            {
                relaxation.ExactEffort *= 4;
                continue;
            }

            if (progress != RelaxationStatus.Solved)
            {
                return (bound, false);
            }

            incumbent.Offer(Integrality.Solution(Master));
            stalls = Master.Objective - previous > 0.03 * Math.Min(Master.Scale, incumbent.Cutoff - Master.Objective) ? 0 : stalls + 1;
            previous = Master.Objective;
            if (bound > incumbent.Cutoff || relaxation.GaveUp || stalls >= (first ? 2 : 1) || round >= rounds || Cut(node) == 0)
            {
                return (bound, true);
            }
        }
    }

    private int Cut(OpenNode node) =>
        (fillCuts ??= new FillCuts(Problem)).Add(Master)
        + (node.Tight && Master.Rows.Count(row => row.Expression is SubsetRowExpression) < mostCuts ? SubsetRowCuts.Add(Master, 15, counter) : 0)
        + (Problem.IsUneven ? RoundingCuts.Add(Master, new StripUses(Master), counter) : 0);

    /// <summary>The last bit of a relaxation is slow to come, and matters only where the gap is small or costs move in large steps.</summary>
    private double CloseEnough(double bound) =>
        Problem.CostStep > 0.02 * Master.Scale || Array.Exists(Problem.Sources, source => source.Divisible) ? 0
            : Math.Min(0.002 * Master.Scale, 0.02 * Math.Max(0, incumbent.Cutoff - bound));

    private IEnumerable<bool> Dive(Decision? from, int tries, long budget, double noise)
    {
        var start = counter.Total;
        foreach (var row in Master.Rows.Where(row => row.Expression is FillExpression))
        {
            diving.Master.Require(row.Expression!, row.AlwaysLeast, row.AlwaysMost);
        }

        diving.StartFrom(Master, new Node(Problem, from, incumbent.Cutoff, wholeRuns: true));
        foreach (var step in dive.Run(from, tries, budget, noise, loose: dives++ % 3 < 2))
        {
            yield return step;
        }

        diveEffort += tree.IsStarted ? counter.Total - start : 0;
    }
}
