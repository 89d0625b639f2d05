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

    /// <summary>After a run that placed every part: its strips, and the relaxation's cost of stacking them.</summary>
    public (List<Lot<Strip>> Strips, double Cost)? Result { get; private set; }

    /// <summary>Dives from a subproblem for as long as the relaxation costs no more than a ceiling, and offers the plan.</summary>
    public IEnumerable<bool> Run(Subproblem start, double ceiling)
    {
        Result = null;
        heightWeight = random.NextDouble() * 1;
        current = start;
        foreach (var step in Descend(ceiling, StripChoices))
        {
            yield return step;
        }

        if (relaxation is null || (!instance.AllowsShortage && current.Left.Any(left => left > 0)))
        {
            yield break;
        }

        Result = (current.Strips, relaxation.Cost);
        current = current.Copy();
        current.GiveUpTheRest();
        foreach (var step in context.IsHopeless(relaxation.Cost - Slop) ? [] : Descend(context.Incumbent.Cutoff, StackChoices))
        {
            yield return step;
        }

        if (current.Strips.Count == 0)
        {
            context.Offer(current.Runs);
        }
    }

    /// <summary>Rounds the numbers of sheets at random, within the cutoff. The result caps each layout; null if none was found.</summary>
    public IEnumerable<bool> ChooseSheets(Action<List<TallyLimit>> chosen)
    {
        current = new Subproblem(instance);
        foreach (var step in Descend(context.Incumbent.Cutoff, SheetChoices))
        {
            yield return step;
        }

        if (relaxation is { UsesArtificials: false } whole)
        {
            chosen([.. instance.Layouts.Select(Tally.Of).Select(tally => TallyLimit.AtMost(tally, Math.Round(whole.Total(tally))))]);
        }
    }

    public void Dispose() => generator.Dispose();

    private double Slop => 10 * Master.Tiny * instance.CostUnit;

    /// <summary>Takes the first choice that stays under the ceiling, until there are none. The relaxation is null if it fails.</summary>
    private IEnumerable<bool> Descend(double ceiling, Func<Relaxation, IEnumerable<Subproblem>> choicesAt)
    {
        for (IEnumerable<Subproblem> choices = [current]; ; choices = choicesAt(relaxation))
        {
            var hadChoice = false;
            Relaxation? next = null;
            foreach (var choice in choices.Take(MostTries))
            {
                hadChoice = true;
                foreach (var step in generator.Solve(choice, bound => bound > ceiling + Slop, Tolerance, context.Incumbent.Deadline))
                {
                    yield return step;
                }

                if (generator.Solution is { } solution && solution.Cost <= ceiling + Slop)
                {
                    next = solution;
                    current = choice;
                    break;
                }
            }

            if (!hadChoice)
            {
                yield break;
            }

            relaxation = next;
            if (relaxation is null)
            {
                yield break;
            }
        }

        double Tolerance(double cost) => Math.Min(CostTolerance * Math.Abs(cost), SlackTolerance * Math.Max(0, ceiling - cost));
    }

    private IEnumerable<Subproblem> SheetChoices(Relaxation at)
    {
        var fractional = Relaxation.IsNearWhole(at.Total(Tally.AllSheets)) ? Branching.OnSheets(instance, at) : Tally.AllSheets;
        if (fractional is not { } tally || at.UsesArtificials)
        {
            return [];
        }

        var total = at.Total(tally);
        var up = current.With(TallyLimit.AtLeast(tally, Math.Ceiling(total)));
        var down = current.With(TallyLimit.AtMost(tally, Math.Floor(total)));
        return random.NextDouble() < total - Math.Floor(total) ? [up, down] : [down, up];
    }

    private IEnumerable<Subproblem> StripChoices(Relaxation at)
    {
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
        if (used.Exists(entry => entry.Count > 1 - Relaxation.Whole))
        {
            var child = parent.Copy();
            used.ForEach(entry => fix(child, entry.Column, (int)(entry.Count + Relaxation.Whole)));
            yield return child;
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
    }
}
