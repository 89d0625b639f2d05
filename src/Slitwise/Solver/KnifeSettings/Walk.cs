using Slitwise.Solver.KnifeSettings.Exact;
using Slitwise.Solver.KnifeSettings.Recombining;
using Slitwise.Solver.KnifeSettings.Swapping;

namespace Slitwise.Solver.KnifeSettings;

/// <summary>
/// Wanders among drafts of equal cost and settings until a move finds a better one, now and then taking a setting more
/// to get out of a corner. Moves get effort by their weight and by what they have lately gained with it.
/// </summary>
internal sealed class Walk
{
    private const double LeastShare = 0.3, UphillChance = 0.01;
    private const int MostUphill = 2;

    private readonly Random random;
    private readonly List<Account> accounts;

    public Walk(Draft start, int seed)
    {
        (Current, Best, random) = (start, start, new Random(seed));
        accounts =
        [
            new Account(new Recombination(new CoverSearch(Counter, random), 40_000, Counter, random), 1),
            new Account(new Recombination(new ScheduleSearch(Counter, random), 60_000, Counter, random), 0.5),

            // Swaps change nothing but one cut, and little where run lengths are seldom equal.
            new Account(new Cooling(Counter, random), Array.Exists(start.Batches, batch => batch.Pattern.Source.Divisible) ? 0.3 : start.Score.Intermediates > 0 ? 2 : 5),
        ];
        if (Array.Exists(start.Problem.Sources, source => source.Root.ChildStretches))
        {
            accounts.Add(new Account(new Repadding(Counter, random), 1));
        }

        if (start.Problem.HasSetupCosts)
        {
            accounts.Add(new Account(new Rebuilding(Counter, random), 0.5));
            if (Array.Exists(start.Problem.Demands, demand => demand.Most > demand.Least) || Array.Exists(start.Batches, batch => batch.Pattern.Groups.Length > 0))
            {
                accounts.Add(new Account(new Reselection(Counter, random), 1));
            }
        }
    }

    public EffortCounter Counter { get; } = new();

    public Draft Current { get; private set; }

    public Draft Best { get; private set; }

    /// <summary>What the last move found, whether or not the walk took it.</summary>
    public Draft? Proposed { get; private set; }

    /// <summary>The effort at which the cost or the settings last fell to a new low.</summary>
    public long ImprovedAt { get; private set; }

    /// <summary>Goes on from a draft that was found elsewhere.</summary>
    public void Adopt(Draft draft) => (Current, Best) = (draft, draft);

    /// <summary>Tries one move, of no more than about this effort.</summary>
    public void Step(long effort, Deadline deadline)
    {
        var (account, before) = (accounts.MinBy(each => each.Turn)!, Counter.Total);
        var uphill = random.NextDouble() < UphillChance && Current.Score.Settings < Best.Score.Settings + MostUphill;
        var (next, gain) = (Current.Batches.Length > 0 ? account.Move.Propose(Current, new Leeway(uphill, effort, deadline)) : null, 0.0);
        Proposed = next;
        if (next is not null && Accepts(next.Score, next.Solution.Cost, uphill))
        {
            if (next.Score.Improves(Best.Score))
            {
                (gain, ImprovedAt) = (Math.Max(1, Best.Score.Settings - next.Score.Settings), Counter.Total);
            }

            (Current, Best) = (next, next.Score.Beats(Best.Score) ? next : Best);
        }

        Counter.Add(100);
        account.Book(Counter.Total - before, gain);
        account.Turn += (Counter.Total - before) / (account.Weight * (LeastShare + (account.Rate / accounts.Max(each => each.Rate))));
    }

    private bool Accepts(Score next, double material, bool uphill) => !Current.Score.Improves(next)
        || (uphill && next.Settings == Current.Score.Settings + 1 && material <= Current.Solution.Cost + Score.Noise(material));

    private sealed class Account(IMove move, double weight)
    {
        private const double Memory = EffortCounter.PerSecond / 4.0;

        private double effort = 1e6, gains = 0.1;

        public IMove Move => move;

        public double Weight => weight;

        /// <summary>The move whose turn is lowest goes next.</summary>
        public double Turn { get; set; }

        public double Rate => (gains + 0.1) / Math.Min(effort, Memory);

        public void Book(long spent, double gain)
        {
            var kept = Math.Exp(-spent / Memory);
            (effort, gains) = ((effort * kept) + spent, (gains * kept) + gain);
        }
    }
}
