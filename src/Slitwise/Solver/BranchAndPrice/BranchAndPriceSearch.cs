using Slitwise.Solver.ColumnGeneration;
using Slitwise.Solver.Heuristics;
using Slitwise.Solver.Heuristics.Annealing;
using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Instance;
using Slitwise.Solver.Pricing;

namespace Slitwise.Solver.BranchAndPrice;

/// <summary>
/// Raises the bound: solves the root relaxation and dives from it, then branches, prices and cuts, lowest bound first.
/// Several of these may work on one tree, each with a master of its own.
/// </summary>
internal sealed class BranchAndPriceSearch : IDisposable
{
    private readonly Incumbent incumbent;
    private readonly SearchTree tree;
    private readonly RowExpressions expressions;
    private readonly EffortCounter counter;
    private readonly ColumnGenerator relaxation, diving;
    private readonly NodeSolver nodeSolver;
    private readonly Dive dive;
    private readonly Brancher brancher;
    private readonly ReducedCostEnumeration enumeration;
    private readonly PatternPool pool;
    private OpenNode? next;
    private int dives;
    private long effort, diveEffort;

    public BranchAndPriceSearch(Incumbent incumbent, SearchTree tree, RowExpressions expressions, EffortCounter counter, Random random)
    {
        this.incumbent = incumbent;
        this.tree = tree;
        this.expressions = expressions;
        this.counter = counter;
        var knapsack = new Knapsack(counter);
        relaxation = new ColumnGenerator(Problem, expressions, knapsack, counter);
        diving = new ColumnGenerator(Problem, expressions, knapsack, counter);
        nodeSolver = new NodeSolver(relaxation, incumbent, counter);
        pool = new PatternPool(incumbent, counter);
        dive = new Dive(diving, expressions, incumbent, counter, random) { Solved = pool.Note };
        brancher = new Brancher(relaxation, expressions, incumbent);
        enumeration = new ReducedCostEnumeration(relaxation, incumbent, counter);
    }

    private Master Master => relaxation.Master;

    private Problem Problem => incumbent.Problem;

    private double DiveShare => incumbent.Best is null ? TreeParameters.DiveShareWithoutPlan : Problem.Strategy.DiveShareWithPlan;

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
        foreach (var step in Problem.Log.Under(Technique.Root, SolveRoot(given)))
        {
            yield return step;
        }

        var backtracking = (long)((counter.Total - start) * TreeParameters.RootBacktracking);
        foreach (var step in AnnealingRoundsBetter() ? [] : Dive(given, backtracking, noise: 0))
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
            counter.Add(TreeParameters.EffortOfWaiting);
            yield break;
        }

        var children = Expand(node);
        pool.Attempt(diving);
        if (children > 1 && diveEffort < DiveShare * effort && (node.Tight || node.Depth > 1))
        {
            foreach (var step in Dive(node.Last, 0, TreeParameters.DiveNoise))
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

    private IEnumerable<bool> SolveRoot(Decision? given)
    {
        foreach (var batch in incumbent.Best?.Batches ?? incumbent.Partial)
        {
            Master.Add(batch.Pattern);
        }

        Master.Restricted = !nodeSolver.HasNestedLimits;
        relaxation.MoveTo(new Node(Problem, given, double.PositiveInfinity));
        relaxation.CapPrices();
        var status = RelaxationStatus.Unfinished;
        while (status == RelaxationStatus.Unfinished)
        {
            var closeEnough = nodeSolver.CloseEnough(incumbent.Bound);
            var known = incumbent.Bound - (TreeParameters.RootMargin * Master.Scale);
            status = relaxation.Solve(exact: true, incumbent.Deadline, TreeParameters.RootRoundsPerStep, closeEnough, known);
            incumbent.Raise(relaxation.Bound);
            var settled = Master.Objective - relaxation.Bound < TreeParameters.GapOfSettledPrices * Math.Abs(Master.Objective);
            incumbent.Prices = new RootPrices(Master) { AreSettled = settled };
            if (status != RelaxationStatus.Unfinished)
            {
                (string, double)[] size = [("rows", Master.Rows.Count), ("columns", Master.Columns.Count)];
                incumbent.Log.Write(SearchEventKind.Root, Technique.Root, incumbent.Best?.Cost, relaxation.Bound, size);
            }

            yield return true;
        }

        Master.RaiseCaps(double.PositiveInfinity, all: true);
        incumbent.Offer(status == RelaxationStatus.Solved ? Integrality.Solution(Master) : null);
    }

    /// <summary>Where most patterns of the relaxation have less than two rolls, there is little that a dive can be sure of.</summary>
    private bool AnnealingRoundsBetter() =>
        Problem.Strategy.Anneals && incumbent.Best is not null && Annealer.Suits(Problem) && Master.Rolls < 2 * Master.Used.Count;

    /// <summary>Replaces a node by its children, and returns how many those are.</summary>
    private int Expand(OpenNode node)
    {
        using var scope = Problem.Log.Enter(Technique.Tree);
        Problem.Log.Count("nodes");
        var start = counter.Total;
        var children = node.Bound > incumbent.Cutoff ? [] : Children(node);
        var boundsTie = Problem.CostStep > TreeParameters.CoarseStep * Master.Scale;
        next = tree.Finish(node, children, boundsTie ? 0 : TreeParameters.Leeway * (incumbent.Cutoff - incumbent.Bound));
        effort += counter.Total - start;
        return children.Length;
    }

    private OpenNode[] Children(OpenNode node)
    {
        var (bound, solved) = nodeSolver.Solve(node, brancher.Learn);
        if (solved && bound <= incumbent.Cutoff && node.Tight)
        {
            bound = Math.Max(bound, enumeration.Bound(effort));
        }

        if (bound > incumbent.Cutoff || double.IsPositiveInfinity(bound))
        {
            return [];
        }

        var objective = Master.Objective;
        pool.Note(solved ? Master.Used : []);
        if (solved && Problem.Strategy.Anneals && Master.Node.Cut.Count == 0)
        {
            incumbent.WholeRolls.Note(Master.Used);
        }

        Master.DropRows(TreeParameters.IdleNodes);
        if (solved && brancher.Choose(node.Tight) is { Length: > 0 } branches)
        {
            return Array.ConvertAll(branches, last => new OpenNode(last, bound, objective, node.Depth + 1, node.Tight));
        }

        if (!node.Tight)
        {
            return [node with { Bound = bound, Tight = true, ParentObjective = double.NegativeInfinity }];
        }

        Problem.Log.Count("nodes-given-up");
        tree.Abandon(bound);
        return [];
    }

    private IEnumerable<bool> Dive(Decision? from, long budget, double noise)
    {
        if (!Problem.Switches.IsOn(Technique.Dive))
        {
            yield break;
        }

        var start = counter.Total;
        foreach (var row in Master.Rows.Where(row => row.Expression is FillExpression))
        {
            diving.Master.Require(row.Expression!, row.AlwaysLeast, row.AlwaysMost);
        }

        diving.StartFrom(Master, new Node(Problem, from, incumbent.Cutoff, wholeRuns: true));
        var loose = ++dives % TreeParameters.DivesPerStrictOne != 0;
        foreach (var step in Problem.Log.Under(Technique.Dive, dive.Run(from, Problem.Strategy.DiveTries, budget, noise, loose)))
        {
            yield return step;
        }

        diveEffort += tree.IsStarted ? counter.Total - start : 0;
    }
}
