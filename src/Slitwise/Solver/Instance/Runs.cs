namespace Slitwise.Solver.Instance;

/// <summary>Converts between the solver's batches and a plan's runs.</summary>
internal static class Runs
{
    public static List<Run> Of(Problem problem, IEnumerable<Batch> batches) => [.. batches.Select(batch => RunOf(problem.Job, batch))];

    /// <summary>The batches of those runs that are on the problem's stock, not locked, and keep its rules.</summary>
    public static List<Batch> ToBatches(Problem problem, IEnumerable<Run> runs, Func<Source, bool>? onSource = null)
    {
        var ids = JobIndex.Of(problem.Job);
        var sources = problem.Sources.Where(onSource ?? (_ => true))
            .ToLookup(source => (problem.Job.Stock[source.Stock].Id, source.Slitter));
        var batches = new List<Batch>();
        foreach (var run in runs.Where(run => !run.Locked))
        {
            // A stock's sources come in rising order of cost, so the first that can cut the run prices it rightly.
            var patterns = sources[(run.Stock, run.Slitter)].Select(source => ToPattern(problem.Job, ids, source, run));
            if (patterns.FirstOrDefault(found => found is not null) is { } pattern)
            {
                var count = (double)run.Count / pattern.Source.Share;
                batches.Add(new Batch(pattern, pattern.Source.Divisible ? count : Math.Round(count)));
            }
        }

        return batches;
    }

    private static Run RunOf(Job job, Batch batch)
    {
        var (pattern, count) = batch;
        var stock = job.Stock[pattern.Source.Stock];
        var rolls = pattern.Source.Divisible ? (decimal)count : (decimal)Math.Round(count);
        return new Run
        {
            Stock = stock.Id,
            Slitter = pattern.Source.Slitter,
            Count = pattern.Source.SetLength is { } length ? rolls * length / stock.Length!.Value : rolls * (decimal)pattern.Source.Share,
            Pieces = Pieces(job, pattern.Root),
            Remnant = pattern.Remnant > 0 ? Ticks.ToWidth(pattern.Remnant) : null,
        };
    }

    private static List<Piece> Pieces(Job job, Slit slit)
    {
        var intermediates = slit.Inner.Select(inner =>
            Piece.Intermediate(job.Groups[inner.Stage.Group].Id, Ticks.ToWidth(inner.Width), 1, Pieces(job, inner)));
        var pieces = intermediates.Concat(slit.Takes.Select(take => StripOf(job, take)));
        if (slit.Stage.HasLanes)
        {
            var packing = new LanePacking(slit);
            var oneByOne = pieces.SelectMany(piece => Enumerable.Repeat(piece with { Count = 1 }, piece.Count));
            pieces = oneByOne.Select((piece, place) => piece with { Lane = packing.LaneOf(place) }).OrderBy(piece => piece.Lane);
        }

        return Merged(pieces);
    }

    private static Piece StripOf(Job job, Take take)
    {
        var order = job.Orders[take.Strip.Demand];
        var width = Ticks.ToWidth(take.Strip.Width);
        return Piece.Strip(order.Id, take.Count) with { Width = width == order.Width ? null : width };
    }

    private static List<Piece> Merged(IEnumerable<Piece> pieces)
    {
        var merged = new List<Piece>();
        foreach (var piece in pieces)
        {
            var twin = merged.FindIndex(other => Same(other, piece));
            if (twin >= 0)
            {
                merged[twin] = merged[twin] with { Count = merged[twin].Count + piece.Count };
            }
            else
            {
                merged.Add(piece);
            }
        }

        return merged;
    }

    private static bool Same(Piece a, Piece b) =>
        a.Order == b.Order && a.Group == b.Group && a.Width == b.Width && a.Lane == b.Lane && a.Pieces.Count == b.Pieces.Count
        && a.Pieces.All(x => b.Pieces.Any(y => x.Count == y.Count && Same(x, y)));

    private static Pattern? ToPattern(Job job, JobIndex ids, Source source, Run run) =>
        ToSlit(job, ids, source.Root, run.Pieces, source.Width) is { } root ? Pattern.Of(source, root.Takes, root.Inner) : null;

    private static Slit? ToSlit(Job job, JobIndex ids, CutStage stage, IReadOnlyList<Piece> pieces, long width)
    {
        var takes = new List<Take>();
        var inner = new List<Slit>();
        foreach (var piece in pieces)
        {
            if (piece.Order is { } order && ids.Orders.TryGetValue(order, out var demand)
                && stage.StripOf(demand, Ticks.Of(piece.Width ?? job.Orders[demand].Width)) is { } strip)
            {
                var earlier = takes.Find(take => take.Strip == strip).Count;
                takes.RemoveAll(take => take.Strip == strip);
                takes.Add(new Take(strip, earlier + piece.Count));
            }
            else if (piece.Group is { } id && ids.Groups.TryGetValue(id, out var group)
                && Array.Find(stage.Children, child => child.Group == group) is { } child
                && ToSlit(job, ids, child, piece.Pieces, Ticks.Of(piece.Width ?? 0)) is { } slit)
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
