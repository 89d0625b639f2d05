namespace Slitwise.Solver.Instance;

/// <summary>What a job's locked runs make, use and set up.</summary>
internal sealed class LockedWork
{
    private readonly Job job;
    private readonly JobIndex? index;

    public LockedWork(Job job)
    {
        this.job = job;
        Made = new double[job.Orders.Count];
        StockOf = new int?[job.Orders.Count];
        Used = new decimal[job.Stock.Count];
        Runs = new int[job.Stock.Count];
        foreach (var run in job.Locked)
        {
            index ??= new JobIndex(job);
            var stock = index.Stock[run.Stock];
            Used[stock] += run.Count;
            Runs[stock]++;
            var firstCut = job.Groups.Count + (run.Slitter is null ? 0 : index.Slitters[run.Slitter]);
            var cut = job.Stock[stock].Group is { } group ? index.Groups[group] : firstCut;
            Add(index, run.Pieces, cut, stock, (double)run.Count, 1);
        }
    }

    /// <summary>By order, in its own unit.</summary>
    public double[] Made { get; }

    /// <summary>By order: a stock that it is made from.</summary>
    public int?[] StockOf { get; }

    /// <summary>Rolls, by stock.</summary>
    public decimal[] Used { get; }

    /// <summary>By stock.</summary>
    public int[] Runs { get; }

    public HashSet<ulong> Settings { get; } = [];

    private void Add(JobIndex ids, IReadOnlyList<Piece> pieces, int cut, int stock, double times, double elongation)
    {
        var setting = Slit.EmptySetting(cut);
        foreach (var piece in pieces)
        {
            if (piece.Order is { } id)
            {
                var order = ids.Orders[id];
                var width = piece.Width ?? job.Orders[order].Width;
                var perStrip = times * RollKind.Yield(job.Stock[stock], job.Orders[order], width, elongation);

                // A count that stands for whole sets is rounded.
                Made[order] += piece.Count * (job.Orders[order].RollLength is null ? perStrip : Math.Round(perStrip));
                StockOf[order] = stock;
                setting += Slit.Knives(Ticks.Of(width), piece.Count);
            }
            else
            {
                var group = ids.Groups[piece.Group!];
                Add(ids, piece.Pieces, group, stock, times * piece.Count, elongation * (double)job.Groups[group].Elongation);
                setting += Slit.Knives(Ticks.Of(piece.Width!.Value), piece.Count);
            }
        }

        Settings.Add(setting);
    }
}
