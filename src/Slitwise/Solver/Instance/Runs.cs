namespace Slitwise.Solver.Instance;

/// <summary>Converts between the solver's batches and a plan's runs.</summary>
internal static class Runs
{
    public static List<Run> Of(Problem problem, IEnumerable<Batch> batches)
    {
        var runs = new List<Run>();
        foreach (var (pattern, count) in batches)
        {
            var rolls = pattern.Source.Divisible ? Math.Max((decimal)count, problem.Job.MinRun) : (decimal)Math.Round(count);
            runs.Add(new Run
            {
                Stock = problem.Job.Stock[pattern.Source.Stock].Id,
                Slitter = pattern.Source.Slitter,
                Count = rolls,
                Pieces = Pieces(problem.Job, pattern.Root),
                Remnant = pattern.Remnant > 0 ? Ticks.ToWidth(pattern.Remnant) : null,
            });
        }

        return runs;
    }

    /// <summary>The batches of those runs that are on the problem's stock, not locked, and keep its rules.</summary>
    public static List<Batch> ToBatches(Problem problem, IEnumerable<Run> runs)
    {
        var (ids, batches) = (new JobIndex(problem.Job), new List<Batch>());
        var sources = problem.Sources.ToLookup(source => problem.Job.Stock[source.Stock].Id);
        foreach (var run in runs)
        {
            if (!run.Locked && sources[run.Stock].FirstOrDefault(source => source.Slitter == run.Slitter) is { } source
                && ToSlit(ids, source.Root, run.Pieces, source.Width) is { } root && Pattern.Of(source, root.Takes, root.Inner) is { } pattern)
            {
                batches.Add(new Batch(pattern, (double)run.Count));
            }
        }

        return batches;
    }

    private static List<Piece> Pieces(Job job, Slit slit)
    {
        var pieces = new List<Piece>();
        foreach (var inner in slit.Inner)
        {
            var piece = Piece.Intermediate(job.Groups[inner.Stage.Group].Id, Ticks.ToWidth(inner.Width), 1, Pieces(job, inner));
            var twin = pieces.FindIndex(other => Same(other, piece));
            if (twin >= 0)
            {
                pieces[twin] = pieces[twin] with { Count = pieces[twin].Count + 1 };
            }
            else
            {
                pieces.Add(piece);
            }
        }

        foreach (var (strip, count) in slit.Takes)
        {
            pieces.Add(Piece.Strip(job.Orders[strip.Demand].Id, count));
        }

        return pieces;
    }

    private static bool Same(Piece a, Piece b) =>
        a.Order == b.Order && a.Group == b.Group && a.Width == b.Width && a.Pieces.Count == b.Pieces.Count
        && a.Pieces.All(x => b.Pieces.Any(y => x.Count == y.Count && Same(x, y)));

    private static Slit? ToSlit(JobIndex ids, CutStage stage, IReadOnlyList<Piece> pieces, long width)
    {
        var (takes, inner) = (new List<Take>(), new List<Slit>());
        foreach (var piece in pieces)
        {
            if (piece.Order is { } order && ids.Orders.TryGetValue(order, out var demand)
                && stage.StripOf(demand) is { } strip)
            {
                var earlier = takes.Find(take => take.Strip == strip).Count;
                takes.RemoveAll(take => take.Strip == strip);
                takes.Add(new Take(strip, earlier + piece.Count));
            }
            else if (piece.Group is { } id && ids.Groups.TryGetValue(id, out var group)
                && Array.Find(stage.Children, child => child.Group == group) is { } child
                && ToSlit(ids, child, piece.Pieces, Ticks.Of(piece.Width ?? 0)) is { } slit)
            {
                inner.AddRange(Enumerable.Repeat(slit, piece.Count));
            }
            else
            {
                return null;
            }
        }

        return new Slit(stage, [.. takes], [.. inner], width);
    }
}
