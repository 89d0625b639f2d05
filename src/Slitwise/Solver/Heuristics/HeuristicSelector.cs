using Slitwise.Solver.Heuristics.Annealing;
using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Instance;
using Slitwise.Solver.Pricing;

namespace Slitwise.Solver.Heuristics;

/// <summary>
/// Chooses among the heuristics: greedy until there is a plan, sections once for a very large book, and then ruin and recreate.
/// Where strips differ in yield, annealing shares the effort with that, each in proportion to the plans that it has found.
/// </summary>
internal sealed class HeuristicSelector
{
    /// <summary>
    /// Where the plan is of single coils, a find of annealing counts this many times; it also starts with one to its name.
    /// </summary>
    private const double SingleCoilWeight = 30;

    /// <summary>A plan is taken to be of single coils if its runs have fewer rolls than this on average.</summary>
    private const double ShortRuns = 2;

    /// <summary>Annealing pauses after this much, so that the choice is made again.</summary>
    private const long AnnealingTurn = EffortCounter.PerSecond / 10;

    private const long EffortOfGreedy = 10_000;

    private readonly Incumbent incumbent;
    private readonly EffortCounter counter;
    private readonly Random random;
    private readonly Knapsack knapsack;
    private readonly RuinAndRecreate ruinAndRecreate;
    private readonly bool anneals;
    private readonly Record annealing = new(), recreating = new();
    private AnnealingRestarts? restarts;
    private IEnumerator<bool>? wave;
    private bool begun;

    public HeuristicSelector(Incumbent incumbent, EffortCounter counter, Random random)
    {
        this.incumbent = incumbent;
        this.counter = counter;
        this.random = random;
        knapsack = new Knapsack(counter);
        ruinAndRecreate = new RuinAndRecreate(incumbent, knapsack, counter, random);
        anneals = Problem.Strategy.Anneals && Annealer.Suits(Problem);
    }

    /// <summary>Whether annealing has the most of the effort, so that more of it would be worth another thread's time.</summary>
    public bool FavoursAnnealing => anneals && IsOfSingleCoils();

    private Problem Problem => incumbent.Problem;

    public IEnumerable<bool> Attempt()
    {
        foreach (var step in FirstPlan())
        {
            yield return step;
        }

        var anneal = IsAnnealingsTurn();
        var start = counter.Total;
        var before = incumbent.Best;
        var technique = anneal ? Technique.Annealing : Technique.RuinAndRecreate;
        foreach (var step in Problem.Log.Under(technique, anneal ? Anneal() : ruinAndRecreate.Attempt()))
        {
            yield return step;
        }

        var record = anneal ? annealing : recreating;
        record.Effort += counter.Total - start;
        record.Finds += incumbent.Best == before ? 0 : 1;
    }

    private IEnumerable<bool> FirstPlan()
    {
        var isFirst = !begun;
        begun = true;
        if (isFirst && !anneals && Sections.Suits(Problem))
        {
            var sections = new Sections(incumbent, knapsack, counter, random);
            foreach (var step in Problem.Log.Under(Technique.Sections, sections.FirstPass().Concat(sections.SecondPass())))
            {
                yield return step;
            }
        }

        // Where shortage has a price, cutting nothing is a plan too.
        if (incumbent.Best is null || (isFirst && incumbent.Best.Batches.Length == 0))
        {
            Greedy.Offer(incumbent, knapsack, random, incumbent.Deadline);
            counter.Add(EffortOfGreedy);
            yield return true;
        }
    }

    private IEnumerable<bool> Anneal()
    {
        restarts ??= new AnnealingRestarts(incumbent, counter, random);
        wave ??= restarts.Wave().GetEnumerator();
        for (var end = counter.Total + AnnealingTurn; counter.Total < end;)
        {
            if (!wave.MoveNext())
            {
                wave = null;
                yield break;
            }

            yield return true;
        }
    }

    private bool IsOfSingleCoils()
    {
        var batches = incumbent.Best?.Batches ?? incumbent.Partial;
        return batches.Sum(batch => batch.Count) <= ShortRuns * batches.Count;
    }

    private bool IsAnnealingsTurn()
    {
        var rolls = (incumbent.Best?.Batches ?? incumbent.Partial).Sum(batch => batch.Count);
        if (!anneals || rolls >= AnnealingParameters.MostRolls)
        {
            return false;
        }

        var weight = IsOfSingleCoils() ? SingleCoilWeight : 1;
        var mustAnneal = incumbent.Best is null || Problem.IsVast || !Problem.Switches.IsOn(Technique.RuinAndRecreate);
        return mustAnneal || annealing.Effort / (weight * annealing.Finds) <= recreating.Effort / recreating.Finds;
    }

    private sealed class Record
    {
        public double Effort { get; set; }

        public double Finds { get; set; } = 1;
    }
}
