namespace Slitwise.Panels.Solver;

/// <summary>
/// Plans one material. If first fit leaves parts short, a first search makes as much of their area as it can.
/// A second search then makes the same parts at the least cost, and a third breaks ties.
/// </summary>
internal sealed class MaterialPlanner : IDisposable
{
    private readonly InstanceCompiler compiler;
    private readonly List<(PanelPart Part, int Count)> demands;
    private readonly PanelInstance whole;
    private readonly SearchLog log;
    private readonly bool somePartFitsNoSheet;
    private readonly List<Lot<SheetPattern>> given;
    private List<Lot<SheetPattern>> first;
    private TieBreaker? ties;

    /// <summary>Makes a first plan at once: the better of first fit alone and first fit after the given runs.</summary>
    public MaterialPlanner(
        InstanceCompiler compiler, IEnumerable<PanelPart> parts, IReadOnlyList<PanelRun> start, Deadline deadline, SearchLog log)
    {
        this.compiler = compiler;
        this.log = log;
        demands = [.. parts.Select(part => (part, part.Least))];
        whole = compiler.LeastCost(demands);
        somePartFitsNoSheet = whole.Items.Length < demands.Count;
        var firstFit = new FirstFit(whole, new EffortCounter());
        given = RunTranslator.FromRuns(whole, start);
        first = firstFit.Complete(given, deadline);
        if (given.Count > 0 && firstFit.Complete([], deadline) is var fresh && Rank(fresh).CompareTo(Rank(first)) < 0)
        {
            first = fresh;
        }

        (double Shortage, double Cost) Rank(List<Lot<SheetPattern>> runs) =>
            (-runs.Sum(run => run.Count * run.Of.Yield.Worth(whole.Areas)), runs.Sum(run => run.Count * run.Of.Cost));
    }

    /// <summary>The runs of the first plan.</summary>
    public int RunCount => first.Count;

    public SearchContext? ShortageSearch { get; private set; }

    public SearchContext? CostSearch { get; private set; }

    /// <summary>Whether the cost search makes every part.</summary>
    public bool IsWhole => !somePartFitsNoSheet && CostSearch?.Instance == whole;

    public bool IsProvenInfeasible => somePartFitsNoSheet || ShortageSearch?.Incumbent.Bound > 0;

    /// <summary>No plan that makes every part costs less. A bound for fewer parts holds too, since more never cost less.</summary>
    public double Bound => Math.Max(IsWhole ? 0 : whole.RoundUp(whole.AreaBound()), CostSearch?.Incumbent.Bound ?? 0);

    /// <summary>Prepares the first search, if it is needed.</summary>
    public void BeginShortageSearch(Deadline deadline)
    {
        if (PanelSolution.Of(whole, first) is null)
        {
            var instance = compiler.LeastShortage(demands);
            ShortageSearch = new SearchContext(instance, RunTranslator.Translate(first, whole, instance), deadline, log);
        }
    }

    /// <summary>Prepares the second search, from the result of the first.</summary>
    public void BeginCostSearch(Deadline deadline, Action changed)
    {
        var instance = whole;
        if (ShortageSearch is { Incumbent.Best: { } most })
        {
            var made = ShortageSearch.Instance.Items.Select((item, i) => (item.Part, item.Demand - most.Missing[i]));
            instance = most.Missing.Any(missing => missing > 0) ? compiler.LeastCost(made) : whole;
            first = RunTranslator.Translate(most.Runs, ShortageSearch.Instance, instance);
        }

        CostSearch = new SearchContext(instance, first, deadline, log, changed);
    }

    /// <summary>A worker that chooses among plans as cheap as the second search's.</summary>
    public Worker BreakTies(Deadline deadline, SolveOptions options)
    {
        const string Technique = "ties";
        var effort = new EffortCounter();
        var instance = CostSearch!.Instance;
        ties = new TieBreaker(instance, CostSearch.Incumbent.Best!.Runs, effort, options.Seed);
        ties.Offer(RunTranslator.Translate(given, whole, instance));
        var steps = options.Switches.IsOn(Technique) ? log.Under(Technique, ties.Steps(deadline)) : [];
        return new Worker(steps, effort, () => deadline.Passed, () => effort.Total);
    }

    /// <summary>The result, once ties are broken.</summary>
    public List<PanelRun> Runs() => RunTranslator.ToRuns(CostSearch!.Instance, ties!.Runs);

    public void Dispose()
    {
        ShortageSearch?.Dispose();
        CostSearch?.Dispose();
    }
}
