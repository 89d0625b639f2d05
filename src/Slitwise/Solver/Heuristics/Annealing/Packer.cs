using Slitwise.Solver.Instance;

namespace Slitwise.Solver.Heuristics.Annealing;

/// <summary>Puts given strips into the fewest, then the narrowest, intermediates of a group, innermost groups first.</summary>
internal sealed class Packer
{
    private const int MostSteps = 100, MostParts = 2 * Roll.MostItems;

    private readonly Part[] parts = new Part[MostParts];
    private readonly Bin[] bins = new Bin[MostParts];
    private readonly int[] places = new int[MostParts], best = new int[MostParts];
    private CutStage stage = null!;
    private int count, fewest, bestBins, steps;
    private long room, leastRoom, bestPadding, leastPadding;

    public static Take[] Takes(IEnumerable<Strip> strips) =>
        [.. strips.GroupBy(strip => strip).Select(same => new Take(same.Key, same.Count()))];

    /// <summary>The intermediates of a stage that hold those of the items that are cut at or below it.</summary>
    public List<Slit> Pack(CutStage top, SourceOffer offer, ReadOnlySpan<int> items)
    {
        var inner = new List<Slit>();
        foreach (var child in top.Children)
        {
            inner.AddRange(Pack(child, offer, items));
        }

        Solve(top, offer, items, inner);
        var slits = new List<Slit>(bestBins);
        for (var bin = 0; bin < bestBins; bin++)
        {
            var inside = parts.Take(count).Where((_, p) => best[p] == bin).ToList();
            var strips = inside.Where(part => !part.IsInner).Select(part => offer.Strips[part.Index]!);
            slits.Add(new Slit(top, Takes(strips), [.. inside.Where(part => part.IsInner).Select(part => inner[part.Index])]));
        }

        return slits;
    }

    /// <summary>What <see cref="Pack"/> would come to, without building anything where the group has no children.</summary>
    public void Measure(CutStage top, SourceOffer offer, ReadOnlySpan<int> items, ref Block block)
    {
        if (top.Children.Length > 0)
        {
            var slits = Pack(top, offer, items);
            block.Width = slits.Sum(slit => slit.Width);
            block.Cost = slits.Sum(CostOf);
            block.Count = slits.Count;
            return;
        }

        Solve(top, offer, items, null);
        block = new Block { Content = block.Content, Count = bestBins };
        for (var bin = 0; bin < bestBins; bin++)
        {
            var need = top.EdgeTrim - top.Kerf;
            for (var p = 0; p < count; p++)
            {
                need += best[p] == bin ? parts[p].Span : 0;
            }

            var width = Math.Max(need, top.MinWidth);
            block.Width += width;
            block.Cost += top.CostAt(width);
        }
    }

    private static double CostOf(Slit slit) => slit.Stage.CostAt(slit.Width) + slit.Inner.Sum(CostOf);

    private void Solve(CutStage top, SourceOffer offer, ReadOnlySpan<int> items, List<Slit>? inner)
    {
        stage = top;
        count = steps = 0;
        bestBins = int.MaxValue;
        bestPadding = long.MaxValue;
        room = top.Room(top.MaxWidth);
        leastRoom = top.Room(top.MinWidth);
        var total = 0L;
        foreach (var item in items)
        {
            total += offer.Stages[item] == top ? Insert(new Part(offer.Strips[item]!.Width + top.Kerf, item, IsInner: false)) : 0;
        }

        for (var i = 0; i < inner?.Count; i++)
        {
            total += Insert(new Part(inner[i].Width + top.Kerf, i, IsInner: true));
        }

        fewest = (int)Math.Max((total + room - 1) / room, (count + (long)top.MaxPieces - 1) / top.MaxPieces);
        leastPadding = Math.Max(0, (fewest * leastRoom) - total);
        Place(0, 0);
    }

    /// <summary>Keeps the parts widest first, and returns this one's span.</summary>
    private long Insert(Part part)
    {
        var at = count++;
        for (; at > 0 && parts[at - 1].Span < part.Span; at--)
        {
            parts[at] = parts[at - 1];
        }

        parts[at] = part;
        return part.Span;
    }

    private void Place(int next, int opened)
    {
        if (next == count)
        {
            var padding = 0L;
            for (var bin = 0; bin < opened; bin++)
            {
                padding += Math.Max(0, leastRoom - bins[bin].Span);
            }

            if (opened < bestBins || padding < bestPadding)
            {
                bestBins = opened;
                bestPadding = padding;
                places.AsSpan(0, count).CopyTo(best);
            }

            return;
        }

        var part = parts[next];
        var first = next > 0 && parts[next - 1].Span == part.Span && parts[next - 1].IsInner == part.IsInner ? places[next - 1] : 0;
        for (var bin = first; bin <= opened && Math.Max(opened, bin + 1) <= bestBins - (bestPadding == 0 ? 1 : 0); bin++)
        {
            if (bestBins < int.MaxValue && (steps++ > MostSteps || (bestBins == fewest && bestPadding <= leastPadding)))
            {
                return;
            }

            var before = bin < opened ? bins[bin] : default;
            var after = new Bin(before.Span + part.Span, before.Pieces + 1, before.Intermediates + (part.IsInner ? 1 : 0));
            if (bin == opened || (after.Span <= room && after.Pieces <= stage.MaxPieces && after.Intermediates <= stage.MaxIntermediates))
            {
                bins[bin] = after;
                places[next] = bin;
                Place(next + 1, Math.Max(opened, bin + 1));
                bins[bin] = before;
            }
        }
    }

    /// <summary>An item, or one of the intermediates of the child groups.</summary>
    private readonly record struct Part(long Span, int Index, bool IsInner);

    private readonly record struct Bin(long Span, int Pieces, int Intermediates);
}
