using Slitwise.Solver.Instance;

namespace Slitwise.Solver.KnifeSettings.Exact;

/// <summary>
/// Chooses anew, by a small MIP, how often each roll of some batches is slit, and in which of their intermediates each
/// content goes. It drops a setting where longer runs of the others stay within the orders' limits.
/// </summary>
internal sealed class Reselection(EffortCounter counter, Random random) : IMove
{
    private const int MostWays = 400, MostNodes = 50;
    private const long Aim = EffortCounter.PerSecond / 25;

    private double size = 5;

    public Draft? Propose(Draft draft, Leeway leeway)
    {
        var freed = Kindred.Batches(draft, (int)(size * (0.5 + random.NextDouble())), random);
        var kept = draft.Batches.Where((_, b) => !freed.Contains(b)).ToList();
        var left = draft.Without(freed);
        var cutoff = draft.Score.Total - Solution.SetupCost(draft.Problem, kept);
        using var model = new FlowModel(left, Ways(left, freed.Select(b => draft.Batches[b].Pattern)), cutoff);
        var (batches, _) = model.Solve(cutoff - (Tolerances.Cost * Math.Abs(cutoff)), leeway.Deadline.Share(0.2), MostNodes);
        size = Math.Clamp(size * (model.Effort < Aim ? 1.1 : 0.7), 4, 60);
        counter.Add(model.Effort + (3 * draft.Effort));
        return batches is null ? null : Draft.Of(draft.Problem, kept.Concat(batches));
    }

    private static List<Way> Ways(Problem problem, IEnumerable<Pattern> patterns)
    {
        if (Listing.NeedsWholePatterns(problem))
        {
            return [.. patterns.Select(pattern => new Way(pattern.Source, pattern.Root))];
        }

        var rolls = patterns.SelectMany(pattern => pattern.Root.Tree().Select(slit => new Way(pattern.Source, slit))).ToList();
        var widths = rolls.ToLookup(roll => roll.Slit.Stage, roll => roll.Slit.Width);
        var elsewhere = rolls.Where(roll => !roll.IsStock).SelectMany(roll => widths[roll.Slit.Stage].Distinct()
            .Select(width => roll with { Slit = new Slit(roll.Slit.Stage, roll.Slit.Takes, roll.Slit.Inner, width) })).Where(roll => roll.Slit.Holds());
        return [.. rolls.Concat(elsewhere.OrderBy(roll => roll.Slit.Width - roll.Slit.Need).Take(MostWays))
            .Select(roll => roll with { Slit = new Slit(roll.Slit.Stage, roll.Slit.Takes, Array.ConvertAll(roll.Slit.Inner, inner => Assembler.Blank(inner.Stage, inner.Width)), roll.Slit.Width) })
            .DistinctBy(roll => (roll.Slit.Stage, roll.IsStock ? roll.Source : null, Draft.Shape(roll.Slit)))];
    }
}
