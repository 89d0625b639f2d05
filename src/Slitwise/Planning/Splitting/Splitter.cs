using Slitwise.Planning.Proving;
using Slitwise.Planning.Relaxation;

namespace Slitwise.Planning.Splitting;

/// <summary>One thread's searches of the <see cref="Clusters"/> that hold the bound down, each as a problem of its own.</summary>
internal sealed class Splitter(Board board, Clusters clusters, Meter meter, Random random) : IDisposable
{
    private const int MostOpen = 12;
    private const long Turn = Meter.PerSecond / 50;

    private readonly List<ClusterSearch> open = [];

    /// <summary>Whether it has nothing more to try.</summary>
    public bool IsDone { get; private set; }

    /// <summary>Searches one cluster for a moment, or until its bound rises. The board must have a solution.</summary>
    public IEnumerable<bool> Step()
    {
        if (clusters.Next(meter) is not { } lead)
        {
            IsDone = true;
            yield break;
        }

        var (search, end, going) = (Open(lead), meter.Total + Turn, true);
        while (meter.Total < end && search.Board.Bound <= lead.Bound && (going = !search.Board.Deadline.Passed && search.Steps.MoveNext()))
        {
            meter.Add(100);
            yield return true;
        }

        if (clusters.Note(lead.Set, search.Board, !going, meter))
        {
            Close(search);
        }
    }

    public void Dispose() => open.ForEach(search => search.Dispose());

    private ClusterSearch Open(Lead lead)
    {
        var search = open.Find(search => search.Set == lead.Set);
        if (search is null && open.Count == MostOpen)
        {
            Close(open[0]);
        }

        if (search is null)
        {
            var local = new Board(clusters.Families.Alone(lead.Set), board.Deadline) { Ceiling = lead.Ceiling };
            search = new ClusterSearch(lead.Set, local, Prove(local, clusters.Families.Linked(lead.Set)).GetEnumerator());
        }

        search.Board.Offer(lead.Best);
        open.Remove(search);
        open.Add(search);
        return search;
    }

    private void Close(ClusterSearch search)
    {
        open.Remove(search);
        search.Dispose();
    }

    private IEnumerable<bool> Prove(Board local, Decision? linked)
    {
        var tree = new Tree(local);
        using var prover = new Prover(local, tree, new Tallies(local.Problem), meter, random);
        foreach (var step in prover.Root(linked))
        {
            yield return step;
        }

        while (!tree.IsExhausted)
        {
            foreach (var step in prover.Step().Append(true))
            {
                yield return step;
            }
        }
    }

    private sealed record ClusterSearch(int Set, Board Board, IEnumerator<bool> Steps) : IDisposable
    {
        public void Dispose()
        {
            Steps.Dispose();
            Board.Dispose();
        }
    }
}
