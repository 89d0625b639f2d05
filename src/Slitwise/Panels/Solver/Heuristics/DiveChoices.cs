namespace Slitwise.Panels.Solver;

internal enum DiveStyle
{
    Plain,

    /// <summary>First makes whole the numbers of strips that reach some heights, so that the strips stack well in the end.</summary>
    HeightsFirst,

    /// <summary>Decides on many strips at a time, even on a small job.</summary>
    Hasty,
}

/// <summary>What one dive may decide next, the most promising first. Each dive draws its own preferences.</summary>
internal sealed class DiveChoices(PanelInstance instance, Random random, DiveStyle style)
{
    /// <summary>Up to this many columns in use, a step decides on one; beyond, on a share of the rest too.</summary>
    public const int CarefulColumns = 60;

    private const double StrideShare = 0.12;
    private const int MostHeightRoundings = 30;
    private const int MostHeldBack = 2;
    private const int FewStrips = 8;
    private const double Noise = 0.1;

    /// <summary>How much high strips are preferred. Low ones are the cheapest to be left with.</summary>
    private readonly double heightWeight = random.NextDouble();

    /// <summary>So many of each column are left out of a decision in bulk, to keep some freedom for the last steps.</summary>
    private readonly int heldBack = random.Next(MostHeldBack + 1);

    private int heightRoundings = style == DiveStyle.HeightsFirst ? MostHeightRoundings : 0;

    public IEnumerable<Subproblem> OfStrips(Subproblem node, Relaxation at)
    {
        if (heightRoundings-- > 0 && !at.UsesArtificials && Branching.OnStrips(instance, at) is [var tally, ..])
        {
            return Roundings(node, tally, node.Decided(tally) + at.Total(tally));
        }

        var takesLongStride = at.IsLarge || (style == DiveStyle.Hasty && at.Strips.Count > FewStrips);
        if (takesLongStride && at.RoundStrips(node) is var rounded && rounded.Strips.Count > node.Strips.Count)
        {
            return [rounded];
        }

        var highest = at.Strips.Count == 0 ? 1 : at.Strips.Max(entry => entry.Strip.Height);
        return OfColumns(
            node,
            at.Strips,
            strip => heightWeight * strip.Height / highest,
            (child, strip, count) => child.Fix(strip, count),
            (child, strip) => strip.Yield.TimesWithin(child.Left) > 0);
    }

    public IEnumerable<Subproblem> OfStacks(Subproblem node, Relaxation at)
    {
        var useful = at.Stacks.FindAll(entry => node.Strips.Exists(lot => Takes(entry.Stack, lot.Of)));
        return OfColumns(node, useful, _ => 0, (child, stack, count) => child.Cut(stack, count), (_, _) => false);

        static bool Takes(SlotStack stack, Strip strip) =>
            strip.Layout == stack.Layout && Array.Exists(stack.Slots, slot => slot.Of >= strip.Height);
    }

    private Subproblem[] Roundings(Subproblem node, Tally tally, double total)
    {
        var up = node.With(TallyLimit.AtLeast(tally, Math.Ceiling(total)));
        var down = node.With(TallyLimit.AtMost(tally, Math.Floor(total)));
        return random.NextDouble() < total - Math.Floor(total) ? [up, down] : [down, up];
    }

    /// <summary>First the whole parts of all columns, which cost next to nothing; failing that, the columns nearest to one.</summary>
    private IEnumerable<Subproblem> OfColumns<T>(
        Subproblem node,
        List<(T Column, double Count)> used,
        Func<T, double> preference,
        Action<Subproblem, T, int> decide,
        Func<Subproblem, T, bool> isStillGood)
    {
        if (used.Exists(entry => entry.Count >= heldBack + 2))
        {
            yield return InBulk(count => count - heldBack);
            yield return InBulk(count => count / 2);
            yield break;
        }

        if (used.Exists(entry => entry.Count > 1 - Relaxation.Whole))
        {
            yield return InBulk(count => Math.Min(count, 1));
        }

        var ranked = used
            .OrderByDescending(entry => (entry.Count * (1 + preference(entry.Column))) + (Noise * random.NextDouble()))
            .ToList();
        for (var first = 0; first < ranked.Count; first++)
        {
            var child = node.Copy();
            decide(child, ranked[first].Column, 1);
            var stride = first == 0 ? (int)(StrideShare * (ranked.Count - CarefulColumns)) : 0;
            foreach (var (column, _) in ranked.Skip(1).Take(stride).Where(entry => isStillGood(child, entry.Column)))
            {
                decide(child, column, 1);
            }

            yield return child;
        }

        Subproblem InBulk(Func<int, int> share)
        {
            var child = node.Copy();
            used.ForEach(entry => decide(child, entry.Column, share((int)(entry.Count + Relaxation.Whole))));
            return child;
        }
    }
}
