using Slitwise.Solver.KnifeSettings.Annealing;
using Slitwise.Solver.KnifeSettings.Plans;
using Slitwise.Solver.KnifeSettings.Recombining;
using Slitwise.Solver.KnifeSettings.Swapping;
using static Slitwise.Solver.KnifeSettings.Plans.SettingsParameters.Search;

namespace Slitwise.Solver.KnifeSettings;

/// <summary>
/// Goes among plans of equal cost and settings until a move finds a better one, now and then taking a setting more to get out of a
/// corner. Moves get effort by their weight and by what they have lately gained with it.
/// </summary>
internal sealed class LocalSearch
{
    private readonly Random random;
    private readonly List<Account> accounts = [];
    private ScoredPlan current;
    private long gainedAt;

    /// <param name="start">The first plan.</param>
    /// <param name="seed">Of the moves.</param>
    /// <param name="tradesMaterial">Whether to use the moves that pay material for settings.</param>
    public LocalSearch(ScoredPlan start, int seed, bool tradesMaterial)
    {
        current = start;
        Best = start;
        random = new Random(seed);
        var problem = start.Problem;
        var anneals = tradesMaterial && problem.HasSetupCosts && JointAnnealing.Suits(problem);
        if (anneals)
        {
            var weight = SuitsSwaps(start) ? AnnealingWeightForSwapJobs : AnnealingWeight;
            Add(Techniques.JointAnnealing, new JointAnnealing(Counter, random), weight);
        }

        Add(Techniques.Cover, new Recombination(new CoverSearch(Counter, random), CoverEffort, Counter, random), CoverWeight);
        Add(Techniques.Schedule, new Recombination(new ScheduleSearch(Counter, random), ScheduleEffort, Counter, random), ScheduleWeight);
        var swapsOnWholeRolls = start.Score.Intermediates > 0 ? SwapWeightWithGroups : SwapWeight;
        Add(Techniques.Swaps, new SwapAnnealing(Counter, random), start.HasDivisibleStock ? SwapWeightForDivisible : swapsOnWholeRolls);

        // A least run binds whole patterns, which the annealer's cuts do not know of each other; so there it often fails.
        if ((!anneals || problem.MinRun > 1) && Array.Exists(problem.Sources, source => source.Root.ChildStretches))
        {
            Add(Techniques.Repadding, new Repadding(Counter, random), RepaddingWeight);
        }
    }

    public EffortCounter Counter { get; } = new();

    public ScoredPlan Best { get; private set; }

    /// <summary>Since the cost or the settings last fell to a new low.</summary>
    public long EffortSinceGain => Counter.Total - gainedAt;

    /// <summary>Goes on from a plan that was found elsewhere.</summary>
    public void Adopt(ScoredPlan plan)
    {
        current = plan;
        Best = plan;
    }

    /// <summary>Tries one move, of no more than about this effort.</summary>
    /// <param name="effort">See <see cref="EffortCounter"/>.</param>
    /// <param name="deadline">When to give up.</param>
    /// <param name="found">Told what the move finds, whether or not the search takes it.</param>
    public void Step(long effort, Deadline deadline, Action<ScoredPlan>? found = null)
    {
        var before = Counter.Total;
        Counter.Add(EffortPerStep);
        if (current.Batches.Length == 0 || accounts.MinBy(each => each.Turn) is not { } account)
        {
            return;
        }

        using var scope = Best.Problem.Log.Enter(account.Name);
        var restarts = account.Move is JointAnnealing;
        var uphill = random.NextDouble() < UphillChance && current.Score.Settings < Best.Score.Settings + MostUphill;
        current = restarts ? Best : current;
        var gain = 0.0;
        if (account.Move.Propose(current, new MoveLimits(uphill, effort, deadline)) is { } next)
        {
            found?.Invoke(next);
            gain = (restarts ? IsWorthPolishing(next) : Accepts(next, uphill)) ? MoveTo(next) : 0;
        }

        var spent = Counter.Total - before;
        account.Book(spent, gain);
        account.Turn += spent / (account.Weight * (LeastShare + (account.Rate / accounts.Max(each => each.Rate))));
    }

    private static bool SuitsSwaps(ScoredPlan plan)
    {
        var cheapestRoll = plan.Batches.Select(batch => batch.Pattern.Source.Cost).DefaultIfEmpty().Min();
        var isExact = Array.TrueForAll(plan.Problem.Demands, demand => demand.Most == demand.Least);
        return isExact && plan.Score.Intermediates == 0 && plan.Cost - plan.Solution.Cost < CheapSetups * cheapestRoll;
    }

    private void Add(string name, IMove move, double weight)
    {
        if (Best.Problem.Switches.IsOn(name))
        {
            accounts.Add(new Account(name, move, weight));
        }
    }

    private bool Accepts(ScoredPlan next, bool uphill)
    {
        var material = next.Solution.Cost;
        var isStepUphill = next.Score.Settings == current.Score.Settings + 1 && material <= current.Solution.Cost + Score.Noise(material);
        return !current.Score.Improves(next.Score) || (uphill && isStepUphill);
    }

    /// <summary>An annealed plan is unlike the best, so the other moves may get further with it though it is a little dearer.</summary>
    private bool IsWorthPolishing(ScoredPlan next) => next.Cost <= Best.Cost + (PolishedShareOfSetups * (Best.Cost - Best.Solution.Cost));

    /// <summary>Returns the gain, in settings.</summary>
    private double MoveTo(ScoredPlan next)
    {
        var gain = next.Score.Improves(Best.Score) ? Math.Max(1, Best.Score.Settings - next.Score.Settings) : 0;
        gainedAt = gain > 0 ? Counter.Total : gainedAt;
        current = next;
        Best = Best.OrBetter(next);
        return gain;
    }

    /// <summary>What a move has lately spent and gained; older entries fade.</summary>
    private sealed class Account(string name, IMove move, double weight)
    {
        private double effort = PriorEffort;
        private double gains = PriorGain;

        public string Name => name;

        public IMove Move => move;

        public double Weight => weight;

        /// <summary>The move whose turn is lowest goes next.</summary>
        public double Turn { get; set; }

        public double Rate => (gains + PriorGain) / Math.Min(effort, Memory);

        public void Book(long spent, double gain)
        {
            var kept = Math.Exp(-spent / Memory);
            effort = (effort * kept) + spent;
            gains = (gains * kept) + gain;
        }
    }
}
