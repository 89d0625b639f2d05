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
            Stock = [.. job.Stock.Select(stock => stock with { Available = null, MinShare = 0, MinRest = 0 })],
            Orders = [.. job.Orders.Select(order => order with { Max = null, AnySurplus = true, FillerValue = 0 })],
        };
        return [.. Runs(job).Select(run => new Pattern(job, run))
            .GroupBy(pattern => $"{pattern.Stock.Id}|{string.Join(' ', pattern.Made.Select(made => (double)made))}|{string.Join('|', pattern.Setups.Keys)}")
            .Select(alike => alike.OrderBy(pattern => pattern.Cost).FirstOrDefault(pattern => Verifier.CheckRuns(judged, [pattern.Times(1)]).Count == 0))
            .OfType<Pattern>()];
    }

    /// <summary>Single rolls that fit, whether or not they keep the other rules.</summary>
    public static IEnumerable<Run> Runs(Job job)
    {
        foreach (var stock in job.Stock)
        {
            IEnumerable<Cut> cuts = stock.Group is not null ? job.Groups.Where(group => group.Id == stock.Group)
                : job.Slitters.Count > 0 ? job.Slitters
                : [job.FirstCut];
            foreach (var cut in cuts)
            {
                var rules = cut.For(stock.Material);
                var isLaned = stock.Defects.Count > 0;
                foreach (var (pieces, needed) in isLaned ? InLanes(job, stock, rules) : Contents(job, stock, stock.Group, rules, stock.Width))
                {
                    var run = new Run { Stock = stock.Id, Count = 1, Pieces = Parted(pieces, rules), Slitter = (cut as Slitter)?.Id };
                    yield return run;
                    if (job.Remnants is not null && !isLaned && stock.Width - needed - rules.Kerf is > 0 and var rest)
                    {
                        yield return run with { Remnant = rest };
                    }
                }
            }
        }
    }

    // Every content of each lane, or none, beside every one of the others. The width needed means nothing here.
    private static List<(Piece[] Pieces, decimal Needed)> InLanes(Job job, Stock stock, Cut rules)
    {
        var edges = stock.Defects.SelectMany(defect => new[] { defect.From, defect.To }).Order().Prepend(0).Append(stock.Width)
            .Select(edge => Math.Clamp(edge, rules.EdgeTrim / 2, stock.Width - (rules.EdgeTrim / 2)));
        List<Piece[]> rolls = [[]];
        foreach (var (at, ends) in edges.Chunk(2).Index())
        {
            var contents = Contents(job, stock, stock.Group, rules with { EdgeTrim = 0 }, ends[1] - ends[0])
                .Select(content => content.Pieces.Select(piece => piece with { Lane = at + 1 }).ToArray())
                .Append([])
                .ToList();
            rolls = [.. rolls.SelectMany(left => contents.Select(right => left.Concat(right).ToArray()))
                .Where(pieces => !(pieces.Sum(piece => piece.Count) > rules.MaxPieces))];
        }

        return [.. rolls.Where(pieces => pieces.Length > 0).Select(pieces => (pieces, 0m))];
    }

    private static Piece[] Parted(Piece[] pieces, Cut rules) =>
        rules.PartTogether ? Array.ConvertAll(pieces, piece => piece with { Parts = pieces.Max(other => other.Parts) }) : pieces;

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
        .SelectMany(order => order.OtherWidths.Prepend(order.Width).Distinct().Select(width => (Strip(stock, order, width), width)));

    private static Piece Strip(Stock stock, Order order, decimal width) =>
        Piece.Strip(order.Id) with { Width = width == order.Width ? null : width, Parts = Parts(stock, width, order.MaxCoilWeight) };

    private static IEnumerable<(Piece Piece, decimal Width)> Intermediates(Job job, Stock stock, string? parent, decimal room)
    {
        foreach (var group in job.Groups.Where(group => group.Parent == parent))
        {
            var widest = Math.Min(room, group.MaxWidth ?? room);
            foreach (var (pieces, needed) in Contents(job, stock, group.Id, group.For(stock.Material), widest))
            {
                for (var width = Math.Max(needed, group.MinWidth); width <= (group.Pad ? widest : needed); width++)
                {
                    var intermediate = Piece.Intermediate(group.Id, width, 1, Parted(pieces, group));
                    yield return (intermediate with { Parts = Parts(stock, width, group.MaxWeight) }, width);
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
