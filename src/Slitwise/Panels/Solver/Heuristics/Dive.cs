namespace Slitwise.Panels.Solver;

/// <summary>
/// Decides on the strips that the relaxation is surest of, and prices again against what is left, until every part is in a
/// strip. Then it stacks the strips into sheets in the same way.
/// </summary>
internal sealed class Dive(SearchContext context, EffortCounter effort, Random random, ColumnSet columns) : IDisposable
{
    /// <summary>Up to this many fractional columns a step decides on one; beyond, on a share of the rest too.</summary>
    private const int CarefulColumns = 60;

    private const double StrideShare = 0.12;

    /// <summary>How many choices a step tries before the dive gives up.</summary>
    private const int MostTries = 3;

    /// <summary>A relaxation is solved to within this share of its cost, or of its distance from the ceiling if that is less.</summary>
    private const double CostTolerance = 2e-4;

    private const double SlackTolerance = 0.05;

    private readonly PanelInstance instance = context.Instance;
    private readonly ColumnGenerator generator = new(context.Instance, effort, columns, proves: false)
    {
        ArtificialCost = context.Root!.ArtificialCost,
    };

    private Subproblem current = null!;
    private Relaxation? relaxation;
    private double heightWeight;

    /// <summary>So many of each column are left out of a decision in bulk, to keep some freedom for the last steps.</summary>
    private int heldBack;

    /// <summary>A step that loses more than this share of a sheet tries other choices.</summary>
    private readonly double lossAllowed = 0.01;

    /// <summary>On a large job, each step takes at most this many rounds of pricing.</summary>
    public int RoundsWhenLarge { get; init; } = int.MaxValue;

    /// <summary>After a run that placed every part: its strips, and the relaxation's cost of stacking them.</summary>
    public (List<Lot<Strip>> Strips, double Cost)? Result { get; private set; }

    /// <summary>Dives from a subproblem for as long as the relaxation costs no more than a ceiling, and offers the plan.</summary>
    public IEnumerable<bool> Run(Subproblem start, double ceiling, int heightRoundings = 0)
    {
        Result = null;
        heightWeight = random.NextDouble() * 1;
        heldBack = random.Next(3);
        current = start;
        foreach (var step in Descend(ceiling, at => (heightRoundings-- > 0 ? HeightChoices(at) : null) ?? StripChoices(at)))
        {
            yield return step;
        }

        if (relaxation is null || (!instance.AllowsShortage && current.Left.Any(left => left > 0)))
        {
            yield break;
        }

        Result = (current.Strips, relaxation.Cost);
        context.Offer(current.StackByFirstFit());
        current = current.Copy();
        current.GiveUpTheRest();
        current.Limits.RemoveAll(limit => limit.Tally.Height > 0);
        foreach (var step in context.IsHopeless(relaxation.Cost - Slop) ? [] : Descend(context.Incumbent.Cutoff, StackChoices))
        {
            yield return step;
        }

        if (current.Strips.Count == 0)
        {
            context.Offer(current.Runs);
        }
    }

    /// <summary>
    /// Chooses a whole number of sheets for each layout, with some room for what a dive loses: the relaxation must do with a
    /// random reserve less than a whole number of sheets, and its numbers are then rounded up by their largest remainders.
    /// </summary>
    public IEnumerable<bool> ChooseSheets(Action<List<TallyLimit>> chosen)
    {
        var root = context.Root!;
        var gap = (context.Incumbent.Cutoff - root.Bound.Value) / root.SheetWorth;
        var reserve = Math.Clamp(gap, 0, 1) * (1 - (0.7 * random.NextDouble()));
        current = new Subproblem(instance);
        foreach (var step in Descend(double.PositiveInfinity, at => current.Limits.Count == 0 ? Totals(at) : []))
        {
            yield return step;
        }

        if (relaxation is { UsesArtificials: false } reduced)
        {
            var counts = Array.ConvertAll(instance.Layouts, layout => reduced.Total(Tally.Of(layout)) + Relaxation.Whole);
            var caps = Array.ConvertAll(counts, Math.Floor);
            var spare = (int)Math.Round(counts.Sum() + reserve - caps.Sum());
            foreach (var layout in instance.Layouts.OrderByDescending(layout => (counts[layout.Index] % 1) * (1 + random.NextDouble())).Take(spare))
            {
                caps[layout.Index]++;
            }

            chosen([.. instance.Layouts.Select(layout => TallyLimit.AtMost(Tally.Of(layout), caps[layout.Index]))]);
        }

        IEnumerable<Subproblem> Totals(Relaxation at)
        {
            var total = at.Total(Tally.AllSheets) + reserve;
            double[] wholes = [Math.Ceiling(total), Math.Floor(total)];
            return wholes.Select(whole => current.With(new TallyLimit(Tally.AllSheets, whole - reserve, whole - reserve))).ToList();
        }
    }

    public void Dispose() => generator.Dispose();

    private double Slop => 10 * Master.Tiny * instance.CostUnit;

    /// <summary>Takes one choice after another until there are none. The relaxation is null if no choice stays under the ceiling.</summary>
    private IEnumerable<bool> Descend(double ceiling, Func<Relaxation, IEnumerable<Subproblem>> choicesAt)
    {
        relaxation = null;
        IEnumerable<Subproblem> choices = [current];
        while (choices.Any())
        {
            foreach (var step in Choose(choices, ceiling))
            {
                yield return step;
            }

            choices = relaxation is null ? [] : choicesAt(relaxation);
        }
    }

    /// <summary>Takes the first choice that loses little, or else the best of a few.</summary>
    private IEnumerable<bool> Choose(IEnumerable<Subproblem> choices, double ceiling)
    {
        var isCareful = relaxation?.Strips.Count <= CarefulColumns;
        var goodEnough = isCareful ? relaxation!.Cost + (lossAllowed * context.Root!.SheetWorth) : double.PositiveInfinity;
        var isLarge = context.Root!.Solution.IsLarge;
        var guess = isLarge && !isCareful ? context.Root.Bound.Duals.Items : null;
        generator.MostRounds = isLarge ? RoundsWhenLarge : int.MaxValue;
        relaxation = null;
        foreach (var choice in choices.Take(MostTries))
        {
            foreach (var step in generator.Solve(choice, bound => bound > ceiling + Slop, Tolerance, context.Incumbent.Deadline, guess))
            {
                yield return step;
            }

            if (generator.Solution is { } solution && solution.Cost <= ceiling + Slop)
            {
                relaxation = solution;
                current = choice;
                ceiling = solution.Cost;
                if (solution.Cost <= goodEnough)
                {
                    yield break;
                }
            }
        }

        double Tolerance(double cost) => Math.Min(CostTolerance * Math.Abs(cost), SlackTolerance * Math.Max(0, ceiling - cost));
    }

    /// <summary>Makes whole a number of strips that reach some height, so that the strips decided on later stack well.</summary>
    private Subproblem[]? HeightChoices(Relaxation at)
    {
        if (at.UsesArtificials || at.Strips.Count > 2 * CarefulColumns || Branching.OnStrips(instance, at) is not [var tally, ..])
        {
            return null;
        }

        return Roundings(at, tally);
    }

    private Subproblem[] Roundings(Relaxation at, Tally tally)
    {
        var total = current.Decided(tally) + at.Total(tally);
        var up = current.With(TallyLimit.AtLeast(tally, Math.Ceiling(total)));
        var down = current.With(TallyLimit.AtMost(tally, Math.Floor(total)));
        return random.NextDouble() < total - Math.Floor(total) ? [up, down] : [down, up];
    }

    private IEnumerable<Subproblem> StripChoices(Relaxation at)
    {
        if (at.IsLarge && at.RoundStrips(current) is var rounded && rounded.Strips.Count > current.Strips.Count)
        {
            return [rounded];
        }

        var highest = at.Strips.Count == 0 ? 1 : at.Strips.Max(entry => entry.Strip.Height);
        return Choices(
            at.Strips,
            strip => heightWeight * strip.Height / highest,
            (node, strip, count) => node.Fix(strip, count),
            (node, strip) => strip.Yield.TimesWithin(node.Left) > 0);
    }

    private IEnumerable<Subproblem> StackChoices(Relaxation at) => Choices(
        at.Stacks.FindAll(entry => current.Strips.Exists(lot =>
            lot.Of.Layout == entry.Stack.Layout && Array.Exists(entry.Stack.Slots, slot => slot.Of >= lot.Of.Height))),
        _ => 0,
        (node, stack, count) => node.Cut(stack, count),
        (_, _) => false);

    /// <summary>First the whole parts of all columns, which cost nothing; failing that, the columns nearest to one.</summary>
    private IEnumerable<Subproblem> Choices<T>(
        List<(T Column, double Count)> used, Func<T, double> preference, Action<Subproblem, T, int> fix, Func<Subproblem, T, bool> isStillGood)
    {
        var parent = current;
        if (used.Exists(entry => entry.Count >= heldBack + 2))
        {
            yield return Bulk(count => count - heldBack);
            yield return Bulk(count => count / 2);
            yield break;
        }

        if (used.Exists(entry => entry.Count > 1 - Relaxation.Whole))
        {
            yield return Bulk(count => Math.Min(count, 1));
        }

        var noise = 0.1;
        var ranked = used.OrderByDescending(entry => entry.Count * (1 + preference(entry.Column)) + (noise * random.NextDouble())).ToList();
        for (var first = 0; first < ranked.Count; first++)
        {
            var child = parent.Copy();
            fix(child, ranked[first].Column, 1);
            var stride = first == 0 ? (int)(StrideShare * (ranked.Count - CarefulColumns)) : 0;
            foreach (var (column, _) in ranked.Skip(1).Take(stride).Where(entry => isStillGood(child, entry.Column)))
            {
                fix(child, column, 1);
            }

            yield return child;
        }

        Subproblem Bulk(Func<int, int> share)
        {
            var child = parent.Copy();
            used.ForEach(entry => fix(child, entry.Column, share((int)(entry.Count + Relaxation.Whole))));
            return child;
        }
    }
}
