using Slitwise.Solver.ColumnGeneration;
using Slitwise.Solver.Incumbents;

namespace Slitwise.Solver.BranchAndPrice;

/// <summary>A node that is still to be solved.</summary>
/// <param name="Last">Its decisions.</param>
/// <param name="Bound">Its parent's bound.</param>
/// <param name="ParentObjective">Its parent's relaxation.</param>
/// <param name="Depth">Its number of decisions.</param>
/// <param name="Tight">Whether to use the limits on strips and the cuts, which help only once the counts are whole.</param>
internal sealed record OpenNode(Decision? Last, double Bound, double ParentObjective, int Depth, bool Tight);

/// <summary>The open nodes of a branch-and-price search, shared between threads. Keeps the incumbent's bound up to date.</summary>
internal sealed class SearchTree(Incumbent incumbent)
{
    private const int MostOpen = 1_000_000;

    private readonly PriorityQueue<OpenNode, Rank> open = new();
    private readonly List<OpenNode> busy = [];
    private double unsettled = double.PositiveInfinity;
    private long added;

    public int Count => open.Count;

    public bool IsStarted => added > 0;

    public bool IsExhausted { get; private set; }

    /// <summary>The open node of least bound, the newest of equals; null if there is none just now.</summary>
    public OpenNode? Take()
    {
        lock (open)
        {
            return open.TryDequeue(out var node, out _) ? Keep(node) : null;
        }
    }

    public void Start(OpenNode root)
    {
        lock (open)
        {
            Add(root);
        }
    }

    /// <summary>Reopens a taken node for any thread to solve.</summary>
    public void Return(OpenNode node)
    {
        lock (open)
        {
            busy.Remove(node);
            Add(node);
        }
    }

    /// <summary>Replaces a node by its children. Returns the first of them, already taken, if it is worth staying with.</summary>
    /// <param name="node">A taken node.</param>
    /// <param name="children">None if it is settled.</param>
    /// <param name="leeway">How far above the least bound the first child may be.</param>
    public OpenNode? Finish(OpenNode node, ReadOnlySpan<OpenNode> children, double leeway)
    {
        lock (open)
        {
            busy.Remove(node);
            var stay = children.Length > 0 && (open.Count == 0 || children[0].Bound <= open.Peek().Bound + leeway);
            for (var i = children.Length - 1; i >= (stay ? 1 : 0); i--)
            {
                Add(children[i]);
            }

            var next = stay ? Keep(children[0]) : null;
            IsExhausted = open.Count + busy.Count == 0;
            var leastOpen = open.Count > 0 ? Math.Min(unsettled, open.Peek().Bound) : unsettled;
            incumbent.Raise(busy.Aggregate(leastOpen, (least, other) => Math.Min(least, other.Bound)));
            return next;
        }
    }

    /// <summary>Gives up on part of the search: the incumbent's bound never passes this one.</summary>
    public void Abandon(double bound)
    {
        lock (open)
        {
            unsettled = Math.Min(unsettled, bound);
        }
    }

    private OpenNode Keep(OpenNode node)
    {
        busy.Add(node);
        return node;
    }

    private void Add(OpenNode node)
    {
        if (open.Count < MostOpen)
        {
            open.Enqueue(node, new Rank(node.Bound, ++added));
        }
        else
        {
            unsettled = Math.Min(unsettled, node.Bound);
        }
    }

    private readonly record struct Rank(double Bound, long Number) : IComparable<Rank>
    {
        public int CompareTo(Rank other) => Bound != other.Bound ? Bound.CompareTo(other.Bound) : other.Number.CompareTo(Number);
    }
}
