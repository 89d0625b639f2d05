using Slitwise.Solver.Instance;
using static Slitwise.Solver.Pricing.PricingParameters;

namespace Slitwise.Solver.Pricing;

/// <summary>
/// Lists every assortment of a group with few orders, each in its fewest and its narrowest intermediates. Limits on
/// strips then cost nothing to honour, where a search would try the same strips in one arrangement after another.
/// </summary>
internal sealed class Assortments
{
    private readonly Dictionary<CutStage, AssortmentList?> byStage = [];
    private readonly Dictionary<ulong, AssortmentList?> byShape = [];

    /// <summary>Null if they are too many, or the group's rules make the arrangement matter.</summary>
    public AssortmentList? Of(CutStage root, CutStage group)
    {
        if (byStage.TryGetValue(group, out var known))
        {
            return known;
        }

        if (!root.IsDownwardClosed || root.HasLanes || group.HasOtherWidths || group.PartsTogether
            || Array.Exists(group.Strips, strip => root.StripOf(strip.Demand) is not null)
            || group is not { Children: [], WidthCost: null, Cost: >= 0, LimitsDistinct: false, Strips.Length: <= MostAssortedOrders })
        {
            return byStage[group] = null;
        }

        long[] limits = [group.Group, group.MaxWidth, root.Room(root.MaxWidth), root.Kerf, root.MaxPieces, root.MaxIntermediates];
        var widths = group.Strips.Select(strip => strip.Width);
        var shape = limits.Concat(widths).Aggregate(0UL, (hash, limit) => Hash.Mix(hash + (ulong)limit));
        if (!byShape.TryGetValue(shape, out known))
        {
            known = List(root, group);
            byShape[shape] = known;
        }

        return byStage[group] = known;
    }

    private static AssortmentList? List(CutStage root, CutStage group)
    {
        var singles = new List<Assortment>();
        AddSingles(root, group, new int[group.Strips.Length], 0, 0, 0, singles);
        if (singles.Count > MostSingleIntermediates)
        {
            return null;
        }

        var all = new List<Assortment>(singles);
        var narrowest = singles.ToDictionary(single => Key(single.Strips), single => single.Span);
        var mostIntermediates = Math.Min(root.MaxPieces, root.MaxIntermediates);
        var level = singles;
        for (var count = 2; level.Count > 0 && count <= mostIntermediates && all.Count <= MostAssortments; count++)
        {
            level = WithOneMore(level, singles, root.Room(root.MaxWidth), narrowest);
            all.AddRange(level);
        }

        var narrowestFirst = all.OrderBy(assortment => assortment.Span);
        return all.Count > MostAssortments ? null : new AssortmentList([.. narrowestFirst], group.Strips.Length);
    }

    /// <summary>The assortments with one more intermediate that are narrower than any known with the same strips.</summary>
    private static List<Assortment> WithOneMore(
        List<Assortment> level, List<Assortment> singles, long room, Dictionary<ulong, long> narrowest)
    {
        var found = new Dictionary<ulong, (Assortment Others, Assortment Last)>();
        var keys = singles.ConvertAll(single => Key(single.Strips));
        foreach (var others in level)
        {
            var othersKey = Key(others.Strips);
            for (var s = 0; s < singles.Count; s++)
            {
                var key = othersKey + keys[s];
                var span = others.Span + singles[s].Span;
                if (span <= room && span < narrowest.GetValueOrDefault(key, long.MaxValue))
                {
                    narrowest[key] = span;
                    found[key] = (others, singles[s]);
                }
            }
        }

        return [.. found.Values.Select(pair => Join(pair.Others, pair.Last))];
    }

    private static Assortment Join(Assortment others, Assortment last)
    {
        int[] strips = [.. others.Strips.Zip(last.Strips, (a, b) => a + b)];
        return new Assortment(strips, others.Span + last.Span, others.Count + 1, last.Strips, others);
    }

    private static void AddSingles(CutStage root, CutStage group, int[] strips, int from, long used, int pieces, List<Assortment> singles)
    {
        for (var s = from; s < strips.Length && pieces < group.MaxPieces && singles.Count <= MostSingleIntermediates; s++)
        {
            var filled = used + group.Strips[s].Width + group.Kerf;
            if (filled <= group.Room(group.MaxWidth))
            {
                strips[s]++;
                int[] copy = [.. strips];
                var width = Math.Max(filled + group.EdgeTrim - group.Kerf, group.MinWidth);
                singles.Add(new Assortment(copy, width + root.Kerf, 1, copy, null));
                AddSingles(root, group, strips, s, filled, pieces + 1, singles);
                strips[s]--;
            }
        }
    }

    /// <summary>A hash under which the key of two assortments together is the sum of theirs.</summary>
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
