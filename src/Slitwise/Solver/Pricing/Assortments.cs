using Slitwise.Solver.Instance;

namespace Slitwise.Solver.Pricing;

/// <summary>
/// Lists every assortment of a group with few orders, each in its fewest and its narrowest intermediates. Limits on
/// strips then cost nothing to honour, where a search would try the same strips in one arrangement after another.
/// </summary>
internal sealed class Assortments
{
    private const int MostStrips = 8, MostSingles = 400, Most = 3000;

    private readonly Dictionary<CutStage, AssortmentList?> byStage = [];
    private readonly Dictionary<ulong, AssortmentList?> byShape = [];

    /// <summary>Null if they are too many, or the group's rules make the arrangement matter.</summary>
    public AssortmentList? Of(CutStage root, CutStage group)
    {
        if (byStage.TryGetValue(group, out var known))
        {
            return known;
        }

        if (!root.IsDownwardClosed || Array.Exists(group.Strips, strip => root.StripOf(strip.Demand) is not null)
            || group is not { Children: [], WidthCost: null, Cost: >= 0, LimitsDistinct: false, Strips.Length: <= MostStrips })
        {
            return byStage[group] = null;
        }

        long[] limits = [group.Group, group.MaxWidth, root.Room(root.MaxWidth), root.Kerf, root.MaxPieces, root.MaxIntermediates, .. group.Strips.Select(strip => strip.Width)];
        var shape = limits.Aggregate(0UL, (hash, limit) => Hash.Mix(hash + (ulong)limit));
        return byStage[group] = byShape.TryGetValue(shape, out known) ? known : byShape[shape] = List(root, group);
    }

    private static AssortmentList? List(CutStage root, CutStage group)
    {
        var singles = new List<Assortment>();
        AddSingles(root, group, new int[group.Strips.Length], 0, 0, 0, singles);
        var (all, narrowest, room) = (new List<Assortment>(singles), singles.ToDictionary(single => Key(single.Strips), single => single.Span), root.Room(root.MaxWidth));
        for (var (level, count) = (singles, 2); level.Count > 0 && count <= Math.Min(root.MaxPieces, root.MaxIntermediates); count++)
        {
            if (singles.Count > MostSingles || all.Count > Most)
            {
                return null;
            }

            var (found, keys) = (new Dictionary<ulong, (Assortment Others, Assortment Last)>(), singles.ConvertAll(single => Key(single.Strips)));
            foreach (var rest in level)
            {
                var restKey = Key(rest.Strips);
                for (var s = 0; s < singles.Count; s++)
                {
                    var (key, span) = (restKey + keys[s], rest.Span + singles[s].Span);
                    if (span <= room && span < narrowest.GetValueOrDefault(key, long.MaxValue))
                    {
                        (narrowest[key], found[key]) = (span, (rest, singles[s]));
                    }
                }
            }

            level = [.. found.Values.Select(pair =>
                new Assortment([.. pair.Others.Strips.Zip(pair.Last.Strips, (a, b) => a + b)], pair.Others.Span + pair.Last.Span, count, pair.Last.Strips, pair.Others))];
            all.AddRange(level);
        }

        return singles.Count > MostSingles || all.Count > Most ? null : new AssortmentList([.. all.OrderBy(assortment => assortment.Span)], group.Strips.Length);
    }

    private static void AddSingles(CutStage root, CutStage group, int[] strips, int from, long used, int pieces, List<Assortment> singles)
    {
        for (var s = from; s < strips.Length && pieces < group.MaxPieces && singles.Count <= MostSingles; s++)
        {
            if (used + group.Strips[s].Width + group.Kerf is var filled && filled <= group.Room(group.MaxWidth))
            {
                strips[s]++;
                int[] copy = [.. strips];
                singles.Add(new Assortment(copy, Math.Max(filled + group.EdgeTrim - group.Kerf, group.MinWidth) + root.Kerf, 1, copy, null));
                AddSingles(root, group, strips, s, filled, pieces + 1, singles);
                strips[s]--;
            }
        }
    }

    private static ulong Key(int[] strips)
    {
        var key = 0UL;
        for (var s = 0; s < strips.Length; s++)
        {
            key += Hash.Mix((ulong)s + 1) * (ulong)strips[s];
        }

        return key;
    }
}
