using Slitwise.Compiled;
using Slitwise.Knapsacks;
using Slitwise.Planning.Annealing;
using Slitwise.Planning.Heuristics;
using Slitwise.Planning.Relaxation;

namespace Slitwise.Planning.Proving;

/// <summary>
/// Raises the bound: solves the root relaxation and dives from it, then branches, prices and cuts, lowest bound first.
/// Several provers may work on one tree, each with a master of its own.
/// </summary>
internal sealed class Prover : IDisposable
{
    private const long RoughEffort = 50_000, MostExactEffort = 100_000_000;
    private const int IdleNodes = 10;

    private readonly Board board;
    private readonly Tree tree;
    private readonly Tallies tallies;
    private readonly Meter meter;
    private readonly ColumnGeneration relaxation, diving;
    private readonly Dive dive;
    private readonly Brancher brancher;
    private readonly Listing listing;
    private readonly bool nested;
    private FillCuts? fillCuts;
    private OpenNode? next;
    private int mostCuts = 80, dives;
    private long effort, diveEffort;

    public Prover(Board board, Tree tree, Tallies tallies, Meter meter, Random random)
    {
        (this.board, this.tree, this.tallies, this.meter) = (board, tree, tallies, meter);
        var knapsack = new Knapsack(meter);
        (relaxation, diving) = (new ColumnGeneration(Problem, tallies, knapsack, meter), new ColumnGeneration(Problem, tallies, knapsack, meter));
        (dive, brancher, listing) = (new Dive(diving, tallies, board, meter, random), new Brancher(relaxation, tallies, board), new Listing(relaxation, board, meter));
        nested = Array.Exists(Problem.Sources, source => Array.Exists(source.Root.Children, child => !child.Mergeable));
    }

    private Master Master => relaxation.Master;

    private int Tries => Problem.IsUneven ? 1 : 4;

    /// <summary>Of the tree's effort. Annealing finds a yard's plans better than dives do.</summary>
    private double DiveShare => Problem.IsUneven && board.Best is not null ? 0.03 : 0.5;

    private Problem Problem => board.Problem;

    public void Dispose()
    {
        relaxation.Dispose();
        diving.Dispose();
    }

    /// <summary>Solves the root, dives from it, and starts the tree.</summary>
    /// <param name="given">What is taken as decided; the board's bound then holds only for plans that keep to it.</param>
    public IEnumerable<bool> Root(Decision? given = null)
    {
        var start = meter.Total;
        foreach (var batch in board.Best?.Batches ?? board.Partial)
        {
            Master.Add(batch.Pattern);
        }

        // Without the limits on strips across intermediates, pricing needs no search and its bound is quick and sure.
        Master.Restricted = !nested;
        relaxation.MoveTo(new Node(Problem, given, double.PositiveInfinity));
        relaxation.CapPrices();
        Progress progress;
        do
        {
            progress = relaxation.Solve(exact: true, board.Deadline, 2, CloseEnough(board.Bound), board.Bound - (0.1 * Master.Scale));
            board.Raise(relaxation.Bound);
            board.Prices = new RootPrices(Master) { AreSettled = Master.Objective - relaxation.Bound < 0.03 * Math.Abs(Master.Objective) };
            yield return true;
        }
        while (progress == Progress.Unfinished);

        Master.RaiseCaps(double.PositiveInfinity, all: true);
        board.Offer(progress == Progress.Solved ? Wholeness.Solution(Master) : null);
        var annealed = Problem.IsUneven && board.Best is not null && Annealer.Suits(Problem) && Master.Used.Sum(batch => batch.Count) < 2 * Master.Used.Count;
        foreach (var step in annealed ? [] : Dive(given, Tries, (meter.Total - start) / 4, 0))
        {
            yield return step;
        }

        // With no plan to cut it off, the tree of an impossible job could go on adding rolls for ever.
        var root = board.Best is null ? new BoundTally(given, tallies.WholeRolls, 0, Problem.MostRolls()) : given;
        tree.Start(new OpenNode(root, board.Bound, double.NegativeInfinity, 0, Tight: false));
    }

    /// <summary>Solves one node, if there is one, and now and then dives from it.</summary>
    public IEnumerable<bool> Step()
    {
        if ((next ?? tree.Take()) is not { } node)
        {
            meter.Add(100_000);
            yield break;
        }

        var start = meter.Total;
        var children = node.Bound > board.Cutoff ? [] : Solve(node);
        var leeway = Problem.CostStep > 0.01 * Master.Scale ? 0 : 0.1 * (board.Cutoff - board.Bound);
        next = tree.Finish(node, children, leeway);
        effort += meter.Total - start;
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
        if (solved && bound <= board.Cutoff && node.Tight)
        {
            bound = Math.Max(bound, listing.Bound(effort));
        }

        if (bound > board.Cutoff || double.IsPositiveInfinity(bound))
        {
            return [];
        }

        var objective = Master.Objective;
        if (solved && Problem.IsUneven && Master.Node.Cut.Count == 0)
        {
            board.WholeRolls.Note(Master.Used);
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
        (Master.Restricted, Master.UsesBundleCuts) = (node.Tight || !nested || Problem.IsUneven, node.Tight);

        // A yard's nodes are many, and a rough bound on each is worth more than a fine one on a few.
        relaxation.ExactEffort = Problem.IsUneven && !node.Tight ? RoughEffort : Math.Max(relaxation.ExactEffort, ColumnGeneration.UsualEffort);
        for (var round = 0; ; round++)
        {
            relaxation.MoveTo(new Node(Problem, node.Last, board.Cutoff));
            var known = node is { Depth: > 0, Tight: true } ? bound + (1e-8 * Master.Scale) : double.NegativeInfinity;
            var progress = relaxation.Solve(exact: true, board.Deadline, closeEnough: CloseEnough(bound), known: known);
            bound = Math.Max(bound, Problem.RoundUp(relaxation.Bound));
            if (round == 0 && double.IsFinite(node.ParentObjective))
            {
                brancher.Learn(node.Last, (progress == Progress.Solved ? Master.Objective : board.Cutoff) - node.ParentObjective);
            }

            if (relaxation.GaveUp && Master.DropBundleCuts() is var dropped and > 0)
            {
                mostCuts = dropped / 2;
                continue;
            }

            // A node whose pricing gave up can never be closed, however far it is branched.
            var stuck = progress == Progress.Failed || (progress == Progress.Solved && relaxation.GaveUp && node.Tight && !Problem.IsUneven);
            if (stuck && relaxation.ExactEffort < MostExactEffort && !board.Deadline.Passed)
            {
                relaxation.ExactEffort *= 4;
                continue;
            }

            if (progress != Progress.Solved)
            {
                return (bound, false);
            }

            board.Offer(Wholeness.Solution(Master));
            stalls = Master.Objective - previous > 0.03 * Math.Min(Master.Scale, board.Cutoff - Master.Objective) ? 0 : stalls + 1;
            previous = Master.Objective;
            if (bound > board.Cutoff || relaxation.GaveUp || stalls >= (first ? 2 : 1) || round >= rounds || Cut(node) == 0)
            {
                return (bound, true);
            }
        }
    }

    private int Cut(OpenNode node) =>
        (fillCuts ??= new FillCuts(Problem)).Add(Master)
        + (node.Tight && Master.Rows.Count(row => row.Tally is BundleTally) < mostCuts ? BundleCuts.Add(Master, 15, meter) : 0)
        + (Problem.IsUneven ? RoundingCuts.Add(Master, new StripCounts(Master), meter) : 0);

    /// <summary>The last bit of a relaxation is slow to come, and matters only where the gap is small or costs move in large steps.</summary>
    private double CloseEnough(double bound) =>
        Problem.CostStep > 0.02 * Master.Scale || Array.Exists(Problem.Sources, source => source.Divisible) ? 0
            : Math.Min(0.002 * Master.Scale, 0.02 * Math.Max(0, board.Cutoff - bound));

    private IEnumerable<bool> Dive(Decision? from, int tries, long budget, double noise)
    {
        var start = meter.Total;
        foreach (var row in Master.Rows.Where(row => row.Tally is FillTally))
        {
            diving.Master.Require(row.Tally!, row.AlwaysLeast, row.AlwaysMost);
        }

        diving.StartFrom(Master, new Node(Problem, from, board.Cutoff, wholeRuns: true));
        foreach (var step in dive.Run(from, tries, budget, noise, loose: dives++ % 3 < 2))
        {
            yield return step;
        }

        diveEffort += tree.IsStarted ? meter.Total - start : 0;
    }
}
