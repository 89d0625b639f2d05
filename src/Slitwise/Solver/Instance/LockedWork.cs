namespace Slitwise.Solver.Instance;

/// <summary>What a job's locked runs make, use and set up.</summary>
internal sealed class LockedWork
{
    private readonly Job job;
    private readonly JobIndex? index;

    public LockedWork(Job job)
    {
        this.job = job;
        (Made, StockOf, Used) = (new double[job.Orders.Count], new int?[job.Orders.Count], new decimal[job.Stock.Count]);
        foreach (var run in job.Locked)
        {
            index ??= new JobIndex(job);
            var stock = index.Stock[run.Stock];
            Used[stock] += run.Count;
            Add(index, run.Pieces, job.Groups.Count + (run.Slitter is null ? 0 : index.Slitters[run.Slitter]), stock, (double)run.Count, 1);
        }
    }

    /// <summary>By order, in its own unit.</summary>
    public double[] Made { get; }

    /// <summary>By order: a stock that it is made from.</summary>
    public int?[] StockOf { get; }

    /// <summary>Rolls, by stock.</summary>
    public decimal[] Used { get; }

    public HashSet<ulong> Settings { get; } = [];

    private void Add(JobIndex ids, IReadOnlyList<Piece> pieces, int cut, int stock, double times, double elongation)
    {
        var setting = Slit.EmptySetting(cut);
        foreach (var piece in pieces)
        {
            if (piece.Order is { } id)
            {
                var order = ids.Orders[id];
                Made[order] += times * piece.Count * CutStageCompiler.Yield(job.Stock[stock], job.Orders[order], elongation);
                StockOf[order] = stock;
                setting += Slit.Knives(Ticks.Of(job.Orders[order].Width), piece.Count);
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
