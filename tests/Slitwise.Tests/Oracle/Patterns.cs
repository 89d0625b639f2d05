namespace Slitwise.Tests.Oracle;

/// <summary>Lists every way to cut a roll of a job with whole widths: every content, every whole padding, with and without a remnant.</summary>
/// <remarks>The listing only asks what fits. Whether a pattern keeps the rules is left to the verifier.</remarks>
public static class Patterns
{
    /// <summary>The patterns that keep the rules; of those that make the same with the same setups, the cheapest.</summary>
    public static List<Pattern> Of(Job job)
    {
        // One roll is judged alone, so the rules about totals are lifted.
        var judged = job with
        {
            MinRun = 0,
            Locked = [],
            Stock = [.. job.Stock.Select(stock => stock with { Available = null })],
            Orders = [.. job.Orders.Select(order => order with { Max = null, AnySurplus = true, FillerValue = 0 })],
        };
        return [.. Runs(job).Select(run => new Pattern(job, run))
            .GroupBy(pattern => $"{pattern.Stock.Id}|{string.Join(' ', pattern.Made.Select(made => (double)made))}|{string.Join('|', pattern.Setups.Keys)}")
            .Select(alike => alike.OrderBy(pattern => pattern.Cost).FirstOrDefault(pattern => Verifier.CheckRuns(judged, [pattern.Run]).Count == 0))
            .OfType<Pattern>()];
    }

    /// <summary>Single rolls that fit, whether or not they keep the other rules.</summary>
    public static IEnumerable<Run> Runs(Job job)
    {
        foreach (var stock in job.Stock)
        {
            foreach (var cut in job.Slitters.Count > 0 ? job.Slitters : (IEnumerable<Cut>)[job.FirstCut])
            {
                var rules = cut.For(stock.Material);
                foreach (var (pieces, needed) in Contents(job, stock, null, rules, stock.Width))
                {
                    var run = new Run { Stock = stock.Id, Count = 1, Pieces = pieces, Slitter = (cut as Slitter)?.Id };
                    yield return run;
                    if (job.Remnants is not null && stock.Width - needed - rules.Kerf is > 0 and var rest)
                    {
                        yield return run with { Remnant = rest };
                    }
                }
            }
        }
    }

    private static List<(Piece[] Pieces, decimal Needed)> Contents(Job job, Stock stock, string? group, Cut rules, decimal room)
    {
        var kinds = Strips(job, stock, group).Concat(Intermediates(job, stock, group, room - rules.EdgeTrim)).OrderBy(kind => kind.Width).ToList();
        var contents = new List<(Piece[], decimal)>();
        Extend([], 0, rules.EdgeTrim - rules.Kerf, 0);
        return contents;

        void Extend(Piece[] pieces, int number, decimal needed, int from)
        {
            for (var i = from; i < kinds.Count && needed + kinds[i].Width + rules.Kerf <= room; i++)
            {
                var pitch = kinds[i].Width + rules.Kerf;
                for (var count = 1; needed + (count * pitch) <= room && !(number + count > rules.MaxPieces); count++)
                {
                    Piece[] more = [.. pieces, kinds[i].Piece with { Count = count }];
                    contents.Add((more, needed + (count * pitch)));
                    Extend(more, number + count, needed + (count * pitch), i + 1);
                }
            }
        }
    }

    private static IEnumerable<(Piece Piece, decimal Width)> Strips(Job job, Stock stock, string? group) => job.Orders
        .Where(order => order.Material == stock.Material)
        .Where(order => order.Group == group || job.Groups.Any(home => home.Id == order.Group && home.Optional && home.Parent == group))
        .Select(order => (Piece.Strip(order.Id) with { Parts = Parts(stock, order.Width, order.MaxCoilWeight) }, order.Width));

    private static IEnumerable<(Piece Piece, decimal Width)> Intermediates(Job job, Stock stock, string? parent, decimal room)
    {
        foreach (var group in job.Groups.Where(group => group.Parent == parent))
        {
            var widest = Math.Min(room, group.MaxWidth ?? room);
            foreach (var (pieces, needed) in Contents(job, stock, group.Id, group.For(stock.Material), widest))
            {
                for (var width = Math.Max(needed, group.MinWidth); width <= (group.Pad ? widest : needed); width++)
                {
                    yield return (Piece.Intermediate(group.Id, width, 1, pieces) with { Parts = Parts(stock, width, group.MaxWeight) }, width);
                }
            }
        }
    }

    private static int Parts(Stock stock, decimal width, decimal? heaviest)
    {
        var parts = 1;
        while (stock.Weight * width > heaviest * parts * stock.Width)
        {
            parts++;
        }

        return parts;
    }
}
