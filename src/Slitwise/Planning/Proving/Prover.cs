using Slitwise.Compiled;
using Slitwise.Knapsacks;
using Slitwise.Planning.Heuristics;
using Slitwise.Planning.Relaxation;

namespace Slitwise.Planning.Proving;

/// <summary>
/// The worker that raises the bound: solves the root relaxation, dives, tightens it with cuts, then branches and prices,
/// lowest bound first. A node whose gap leaves few patterns is settled by listing them.
/// </summary>
internal sealed class Prover : IDisposable
{
    private readonly Board board;
    private readonly Meter meter;
    private readonly ColumnGeneration relaxation;
    private readonly Dive dive;
    private readonly Brancher brancher;
    private readonly PriorityQueue<OpenNode, OpenNode> open = new(Comparer<OpenNode>.Create(OpenNode.Compare));
    private double unsettled = double.PositiveInfinity;
    private long diveEffort, listEffort, nodes;
    private int listNodes = 200;

    private Prover(Board board, Meter meter, int seed)
    {
        (this.board, this.meter) = (board, meter);
        relaxation = new ColumnGeneration(board.Problem, new Knapsack(meter), meter);
        var tallies = new Tallies(relaxation.Master);
        dive = new Dive(relaxation, tallies, board, meter, new Random(seed));
        brancher = new Brancher(relaxation, tallies, board);
    }

    private Master Master => relaxation.Master;

    private Problem Problem => board.Problem;

    public static IEnumerable<bool> Run(Board board, Meter meter, int seed)
    {
        using var prover = new Prover(board, meter, seed);
        foreach (var step in prover.Root().Concat(prover.Tree()))
        {
            yield return step;
        }

        Log.Line($"tree done {prover.nodes}");
    }

    public void Dispose()
    {
        Log.Line($"nodes {nodes} open {open.Count} effort {meter.Total / 1e6:F0}M dive {diveEffort / 1e6:F0}M list {listEffort / 1e6:F0}M rows {Master.Rows.Count}");
        relaxation.Dispose();
    }

    private IEnumerable<bool> Root()
    {
        foreach (var batch in board.Best?.Batches ?? board.Partial)
        {
            Master.Add(batch.Pattern);
        }

        // Without the limits on strips across intermediates, pricing needs no search and its bound is quick and sure.
        var nested = Array.Exists(Problem.Sources, source => Array.Exists(source.Root.Children, child => !child.Mergeable));
        foreach (var restricted in nested ? [false, true] : (bool[])[true])
        {
            Master.Restricted = restricted;
            relaxation.MoveTo(new Node(Problem, null, double.PositiveInfinity));
            Progress progress;
            do
            {
                progress = relaxation.Solve(exact: true, board.Deadline, 2);
                board.Raise(relaxation.Bound);
                board.Prices = new RootPrices(Master);
                yield return true;
            }
            while (progress == Progress.Unfinished);

            Log.Line($"root {restricted} {progress} obj {Master.Objective} bound {relaxation.Bound} gaveup {relaxation.GaveUp} cols {Master.Columns.Count} effort {meter.Total / 1e6:F0}M");
            board.Offer(progress == Progress.Solved ? Wholeness.Solution(Master) : null);
        }

        foreach (var step in Dive(null, 1, meter.Total / 2, 0))
        {
            yield return step;
        }

        Log.Line("dived");
        open.Enqueue(new OpenNode(null, board.Bound, double.NegativeInfinity, 0, 0), new OpenNode(null, board.Bound, double.NegativeInfinity, 0, 0));
    }

    private IEnumerable<bool> Tree()
    {
        for (OpenNode? next = null; next is not null || open.TryDequeue(out next, out _);)
        {
            var node = next;
            next = null;
            board.Raise(Math.Min(Math.Min(node.Bound, unsettled), open.Count > 0 ? open.Peek().Bound : double.PositiveInfinity));
            if (node.Bound > board.Cutoff)
            {
                continue;
            }

            var (bound, solved) = Relax(node);
            if (solved && bound <= board.Cutoff)
            {
                bound = Math.Max(bound, SettleByListing(node));
            }

            if (bound > board.Cutoff || double.IsPositiveInfinity(bound))
            {
                yield return true;
                continue;
            }

            var objective = Master.Objective;
            if (!solved || brancher.Choose() is not { } branch)
            {
                unsettled = Math.Min(unsettled, bound);
                Log.Line($"unsettled {bound} {solved}");
                yield return true;
                continue;
            }

            next = new OpenNode(branch.First, bound, objective, node.Depth + 1, ++nodes);
            var second = next with { Last = branch.Second };
            open.Enqueue(second, second);
            if (open.Peek().Bound < bound && (bound - open.Peek().Bound > Tune.Get("plunge", 0.1) * (board.Cutoff - open.Peek().Bound) || double.IsInfinity(board.Cutoff) is false && Problem.CostStep > 0.01 * Master.Scale))
            {
                open.Enqueue(next, next);
                next = null;
            }

            yield return true;
            if (diveEffort < Tune.Get("diveshare", 0.3) * meter.Total && node.Depth > 0)
            {
                foreach (var step in Dive(node.Last, 1, 0, 0.2))
                {
                    yield return step;
                }
            }
        }

        board.Raise(unsettled);
    }

    /// <summary>Solves a node's relaxation with rounds of cuts, for as long as they help.</summary>
    private (double Bound, bool Solved) Relax(OpenNode node)
    {
        var (bound, previous, stalls) = (node.Bound, double.NegativeInfinity, 0);
        for (var round = 0; ; round++)
        {
            relaxation.MoveTo(new Node(Problem, node.Last, board.Cutoff));
            var progress = relaxation.Solve(exact: true, board.Deadline);
            bound = Math.Max(bound, Problem.RoundUp(relaxation.Bound));
            if (round == 0 && node.Depth > 0)
            {
                brancher.Learn(node.Last, progress == Progress.Solved ? Master.Objective - node.ParentObjective : board.Cutoff - node.ParentObjective);
            }

            if (node.Depth == 0 || nodes % 100 == 0)
            {
                Log.Line($"node {nodes} depth {node.Depth} {progress} obj {Master.Objective} bound {relaxation.Bound} rows {Master.Rows.Count} gaveup {relaxation.GaveUp}");
            }

            if (progress != Progress.Solved)
            {
                return (bound, false);
            }

            board.Offer(Wholeness.Solution(Master));
            if (node.Depth == 0)
            {
                board.Raise(bound);
            }

            var gap = Math.Min(Master.Scale, board.Cutoff - Master.Objective);
            stalls = Master.Objective - previous > 0.02 * gap ? 0 : stalls + 1;
            previous = Master.Objective;
            if (bound > board.Cutoff || relaxation.GaveUp || stalls >= (node.Depth == 0 ? Tune.Get("stalls", 3) : Tune.Get("nodestalls", 0)) || round >= 40)
            {
                return (bound, true);
            }

            if (BundleCuts.Add(Master, 20, meter) == 0)
            {
                return (bound, true);
            }
        }
    }

    /// <summary>A bound from the model over all patterns within the gap, where they are few.</summary>
    private double SettleByListing(OpenNode node)
    {
        var (bound, start) = (double.NegativeInfinity, meter.Total);
        if (node.Depth == 0 || listEffort < Tune.Get("listshare", 0.3) * meter.Total)
        {
            var most = (int)Tune.Get("list", 3000);
            if (relaxation.List(most, 5_000_000, board.Deadline) is { } patterns)
            {
                bound = Problem.RoundUp(PatternMip.Solve(Master, patterns, complete: true, board, listNodes, board.Deadline, meter));
                Log.Line($"listed {patterns.Count} at depth {node.Depth}: {bound}");
                listNodes += bound > board.Cutoff ? 0 : listNodes / 4;
            }
        }

        listEffort += meter.Total - start;
        Master.DropRows(20);
        return bound;
    }

    private IEnumerable<bool> Dive(Decision? from, int detours, long effort, double noise)
    {
        var start = meter.Total;
        foreach (var step in dive.Run(from, detours, effort, noise))
        {
            yield return step;
        }

        diveEffort += meter.Total - start;
    }

    private sealed record OpenNode(Decision? Last, double Bound, double ParentObjective, int Depth, long Number)
    {
        public static int Compare(OpenNode a, OpenNode b) => a.Bound != b.Bound ? a.Bound.CompareTo(b.Bound) : b.Number.CompareTo(a.Number);
    }
}
