using Slitwise.Planning.Settings.Recombining;

namespace Slitwise.Planning.Settings;

/// <summary>
/// Wanders among drafts of equal cost and settings until a move finds a better one, now and then taking a setting more
/// to get out of a corner. Moves get effort in proportion to what they have lately found with it.
/// </summary>
internal sealed class Walk
{
    private const double LeastShare = 0.1;

    private readonly Random random;
    private readonly Account[] accounts;

    public Walk(Draft start, int seed)
    {
        (Current, Best, random) = (start, start, new Random(seed));
        var moves = new List<IMove>();
        moves.Add(new Recombination(new CoverSearch(Meter, random), 40_000, Meter, random));
        moves.Add(new Recombination(new ScheduleSearch(Meter, random), 60_000, Meter, random));
        if (Array.Exists(start.Problem.Sources, source => source.Root.ChildStretches))
        {
            moves.Add(new Repadding(Meter, random));
        }

        accounts = [.. moves.Select(move => new Account(move))];
    }

    public Meter Meter { get; } = new();

    public Draft Current { get; private set; }

    public Draft Best { get; private set; }

    /// <summary>The effort at which the cost or the settings last fell to a new low.</summary>
    public long ImprovedAt { get; private set; }

    public void Step(Deadline deadline)
    {
        var (account, before) = (accounts.MinBy(each => each.Turn)!, Meter.Total);
        var uphill = random.NextDouble() < 0.01 && Current.Score.Settings < Best.Score.Settings + 2;
        var (next, gain) = (account.Move.Propose(Current, uphill, deadline), 0.0);
        if (next is not null && Accepts(next, uphill))
        {
            gain = Improves(next.Score, Current.Score) ? 1 : next.Score.Settings == Current.Score.Settings ? 0.02 : 0;
            Current = next;
            ImprovedAt = Improves(next.Score, Best.Score) ? Meter.Total : ImprovedAt;
            Best = next.Score.Beats(Best.Score) ? next : Best;
        }

        Meter.Add(100);
        account.Book(Meter.Total - before, gain);
        account.Turn += (Meter.Total - before) / (LeastShare + (account.Rate / accounts.Max(each => each.Rate)));
    }

    private static bool Improves(Score next, Score last) =>
        Math.Abs(next.Total - last.Total) > Score.Noise(last.Total) ? next.Total < last.Total : next.Settings < last.Settings;

    private bool Accepts(Draft next, bool uphill)
    {
        var (now, then) = (Current.Score, next.Score);
        if (then.Settings == now.Settings && Math.Abs(then.Total - now.Total) <= Score.Noise(now.Total))
        {
            return true;
        }

        return Improves(then, now) || (uphill && then.Settings == now.Settings + 1 && next.Solution.Cost <= Current.Solution.Cost + Score.Noise(now.Total));
    }

    private sealed class Account(IMove move)
    {
        private const double Memory = Meter.PerSecond / 2.0;

        private double effort = 1e6, gains = 1;

        public IMove Move => move;

        /// <summary>The move whose turn is lowest goes next.</summary>
        public double Turn { get; set; }

        public double Rate => (gains + 0.01) / effort;

        public void Book(long spent, double gain)
        {
            var kept = Math.Exp(-spent / Memory);
            (effort, gains) = ((effort * kept) + spent, (gains * kept) + gain);
        }
    }
}
