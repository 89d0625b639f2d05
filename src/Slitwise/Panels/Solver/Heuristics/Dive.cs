namespace Slitwise.Panels.Solver;

/// <summary>
/// Decides on the strips that the relaxation is surest of, and prices again against what is left, until every part is in a
/// strip. Then it stacks the strips into sheets in the same way.
/// </summary>
internal sealed class Dive(SearchContext context, EffortCounter effort, Random random, ColumnSet columns) : IDisposable
{
    /// <summary>A step that loses more than this share of a sheet tries other choices, up to <see cref="MostTries"/> in all.</summary>
    private const double LossAllowed = 0.01;

    private const int MostTries = 3;

    /// <summary>A relaxation is solved to within this share of its cost.</summary>
    private const double CostTolerance = 2e-4;

    /// <summary>Near the ceiling, it is solved to within this share of the distance.</summary>
    private const double SlackTolerance = 0.05;

    private readonly PanelInstance instance = context.Instance;
    private readonly RootRelaxation root = context.Root!;
    private readonly ColumnGenerator generator = new(context.Instance, effort, columns, proves: false)
    {
        ArtificialCost = context.Root!.ArtificialCost,
    };

    private Subproblem current = null!;
    private Relaxation? relaxation;

    /// <summary>On a large job, each step takes at most this many rounds of pricing.</summary>
    public int RoundsWhenLarge { get; init; } = int.MaxValue;

    /// <summary>After a run that placed every part: its strips, and the relaxation's cost of stacking them.</summary>
    public (List<Lot<Strip>> Strips, double Cost)? Result { get; private set; }

    private double Rounding => 10 * Master.Tiny * instance.CostUnit;

    /// <summary>Dives from a subproblem for as long as the relaxation costs no more than a ceiling, and offers the plan.</summary>
    public IEnumerable<bool> Run(Subproblem start, double ceiling, DiveStyle style = DiveStyle.Plain)
    {
        var choices = new DiveChoices(instance, random, style);
        Result = null;
        current = start;
        foreach (var step in Descend(ceiling, choices.OfStrips))
        {
            yield return step;
        }

        if (relaxation is null || (!instance.AllowsShortage && current.Left.Any(left => left > 0)))
        {
            yield break;
        }

        Result = (current.Strips, relaxation.Cost);
        context.Offer(current.StackByFirstFit());
        if (context.IsHopeless(relaxation.Cost - Rounding))
        {
            yield break;
        }

        current = current.Copy();
        current.GiveUpTheRest();
        current.Limits.RemoveAll(limit => limit.Tally.Height > 0);
        foreach (var step in Descend(context.Incumbent.Cutoff, choices.OfStacks))
        {
            yield return step;
        }

        context.Offer(current.StackByFirstFit());
    }

    public void Dispose() => generator.Dispose();

    /// <summary>Takes one choice after another until there are none. The relaxation is null if none stays under the ceiling.</summary>
    private IEnumerable<bool> Descend(double ceiling, Func<Subproblem, Relaxation, IEnumerable<Subproblem>> choicesAt)
    {
        relaxation = null;
        for (List<Subproblem> choices = [current]; choices.Count > 0;)
        {
            foreach (var step in Choose(choices, ceiling))
            {
                yield return step;
            }

            choices = relaxation is null ? [] : [.. choicesAt(current, relaxation).Take(MostTries)];
        }
    }

    /// <summary>Takes the first choice that loses little, or else the best.</summary>
    private IEnumerable<bool> Choose(List<Subproblem> choices, double ceiling)
    {
        var isCareful = relaxation?.Strips.Count <= DiveChoices.CarefulColumns;
        var goodEnough = isCareful ? relaxation!.Cost + (LossAllowed * root.SheetWorth) : double.PositiveInfinity;
        var guess = root.Solution.IsLarge && !isCareful ? root.Bound.Duals.Items : null;
        generator.MostRounds = root.Solution.IsLarge ? RoundsWhenLarge : int.MaxValue;
        relaxation = null;
        foreach (var choice in choices.TakeWhile(_ => !(relaxation?.Cost <= goodEnough)))
        {
            foreach (var step in generator.Solve(choice, IsTooDear, Tolerance, context.Incumbent.Deadline, guess))
            {
                yield return step;
            }

            if (generator.Solution is { } solution && !IsTooDear(solution.Cost))
            {
                relaxation = solution;
                current = choice;
                ceiling = solution.Cost;
            }
        }

        bool IsTooDear(double cost) => cost > ceiling + Rounding;

        double Tolerance(double cost) => Math.Min(CostTolerance * Math.Abs(cost), SlackTolerance * Math.Max(0, ceiling - cost));
    }
}
