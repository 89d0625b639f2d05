using Slitwise.Daily;

namespace Slitwise;

/// <summary>When a run is cut, in the plant's own time.</summary>
/// <param name="Run">Its number.</param>
/// <param name="Start">When its machine turns to it, before any knife change.</param>
/// <param name="FirstCutDone">When its last roll is slit.</param>
/// <param name="Done">When its last intermediate is slit too.</param>
/// <param name="Late">Whether a strip of it is finished after its order's due date.</param>
public sealed record RunTime(int Run, DateTime Start, DateTime FirstCutDone, DateTime Done, bool Late);

/// <summary>When the last strip that a plan makes of an order is finished.</summary>
/// <param name="Order">The order.</param>
/// <param name="Done">That time.</param>
/// <param name="DaysLate">The days from the due date to that time; 0 if it is in time or has no date.</param>
public sealed record OrderTime(Order Order, DateTime Done, int DaysLate);

/// <summary>When each run and each order of a plan is done, if no machine pauses while it has work.</summary>
/// <remarks>
/// A step takes setupMinutes if its knife setting differs from the one before, and then for each roll
/// rollMinutes + length / speed, or rollMinutes + 60 × weight / throughput. An intermediate is slit once its run's rolls are, and
/// its group's processMinutes have passed.
/// </remarks>
public sealed class Timetable
{
    private const int MinutesPerHour = 60;

    /// <summary>Longer than any plan takes, and short enough for sums of it never to overflow.</summary>
    private const decimal LongestStep = 1e12m;

    private readonly Dictionary<string, (decimal Free, int Setting)> machines = [];
    private readonly Dictionary<RollLayout, decimal> startedAt = [];
    private readonly Dictionary<RollLayout, decimal> slitAt = [];
    private readonly SortedSet<string> untimed = new(StringComparer.Ordinal);

    private Timetable(Job job, PlanLayout layout, WorkCalendar calendar)
    {
        foreach (var run in layout.Runs.Where(run => run.Group is null))
        {
            Slit(run.Slitter ?? job.FirstCut, run.Roll, run.Run.Count, run.Stock.Weight, run.Stock.Length, ready: 0);
        }

        var parents = layout.Runs.SelectMany(run => AndInside(run.Roll))
            .SelectMany(roll => roll.Pieces, (roll, piece) => (roll, piece))
            .ToDictionary(pair => pair.piece, pair => pair.roll);
        foreach (var work in layout.Groups)
        {
            // An intermediate in stock has no parent here, and has been through its process already.
            var items = work.Settings.SelectMany(setting => setting.Items);
            Dispatch(work.Group, [.. items.Select(item => (item, parents.GetValueOrDefault(item.Intermediate)))]);
        }

        var runs = new List<RunTime>();
        var lastStrips = new Dictionary<string, DateTime>();
        foreach (var run in layout.Runs)
        {
            var rolls = AndInside(run.Roll).ToList();
            var late = false;
            foreach (var roll in rolls)
            {
                var done = calendar.End(slitAt[roll]);
                foreach (var order in roll.Pieces.Select(piece => piece.Order).OfType<Order>())
                {
                    late |= DaysLate(order, done) > 0;
                    lastStrips[order.Id] = lastStrips.GetValueOrDefault(order.Id) is var other && other > done ? other : done;
                }
            }

            var end = calendar.End(rolls.Max(roll => slitAt[roll]));
            runs.Add(new(run.Number, calendar.Begin(startedAt[run.Roll]), calendar.End(slitAt[run.Roll]), end, late));
        }

        Runs = runs;
        Orders = [.. job.Orders.Where(order => lastStrips.ContainsKey(order.Id))
            .Select(order => new OrderTime(order, lastStrips[order.Id], DaysLate(order, lastStrips[order.Id])))];
    }

    /// <summary>The runs, in cutting sequence.</summary>
    public IReadOnlyList<RunTime> Runs { get; }

    /// <summary>The orders of which the plan makes anything, in the job's order.</summary>
    public IReadOnlyList<OrderTime> Orders { get; }

    /// <summary>The ids of the machines on which some work counts as taking no time; an empty id stands for the first cut.</summary>
    public IReadOnlyCollection<string> UntimedMachines => untimed;

    /// <summary>The timetable of a plan that holds; null if none of the job's machines has a speed or a time.</summary>
    /// <param name="job">The plan's job.</param>
    /// <param name="plan">The plan.</param>
    /// <param name="today">The day on which cutting starts, unless the job's <see cref="Schedule"/> names one.</param>
    public static Timetable? Of(Job job, Plan plan, DateOnly today)
    {
        Cut[] cuts = [job.FirstCut, .. job.Slitters, .. job.Groups];
        var hasTimes = Array.Exists(cuts, cut => (cut.Speed ?? cut.Throughput) is not null || cut.RollMinutes + cut.SetupMinutes > 0);
        return hasTimes ? new(job, PlanLayout.Of(job, plan), new WorkCalendar(job.Schedule, today)) : null;
    }

    private static IEnumerable<RollLayout> AndInside(RollLayout roll) =>
        roll.Pieces.Where(piece => piece.Inside is not null).SelectMany(piece => AndInside(piece.Inside!)).Prepend(roll);

    // Nobody waits for a filler, or for more of an order that is met.
    private static int DaysLate(Order order, DateTime done) =>
        order is { Due: { } due, Least: > 0 } ? Math.Max(0, DateOnly.FromDateTime(done).DayNumber - due.DayNumber) : 0;

    /// <summary>
    /// Books a group's work. Its machine takes the first intermediate on its sheets that has come, or waits for the next.
    /// </summary>
    private void Dispatch(Group group, List<(WorkItem Item, RollLayout? Parent)> work)
    {
        var ready = work.ConvertAll(entry => entry.Parent is null ? 0 : slitAt[entry.Parent] + group.ProcessMinutes);
        var coming = new Queue<int>(Enumerable.Range(0, work.Count).OrderBy(place => ready[place]));
        var arrived = new SortedSet<int>();
        var now = 0m;
        while (coming.Count + arrived.Count > 0)
        {
            now = arrived.Count > 0 ? now : Math.Max(now, ready[coming.Peek()]);
            while (coming.Count > 0 && ready[coming.Peek()] <= now)
            {
                arrived.Add(coming.Dequeue());
            }

            var next = arrived.Min;
            arrived.Remove(next);
            var piece = work[next].Item.Intermediate;
            var length = piece.Length * (work[next].Parent is null ? 1 : group.Elongation);
            Slit(group, piece.Inside!, work[next].Item.Count, piece.Weight, length, ready[next]);
            now = slitAt[piece.Inside!];
        }
    }

    /// <summary>Books one step on its machine. Times are working minutes from the start.</summary>
    private void Slit(Cut cut, RollLayout roll, decimal count, decimal? weight, decimal? length, decimal ready)
    {
        var id = (cut as Slitter)?.Id ?? (cut as Group)?.Id ?? "";
        var machine = cut is Group ? $"group {id}" : $"slitter {id}";
        var (free, setting) = machines.GetValueOrDefault(machine);
        var running = (double?)length / (double?)cut.Speed ?? MinutesPerHour * (double?)weight / (double?)cut.Throughput;
        if (running is null && cut.RollMinutes == 0)
        {
            untimed.Add(id);
        }

        // The knives can be set while the rolls are still on their way.
        var setup = setting == roll.Setting ? 0 : cut.SetupMinutes;
        var start = Math.Max(free, ready - setup);
        var minutes = ((double)count * (running ?? 0)) + ((double)decimal.Ceiling(count) * (double)cut.RollMinutes);
        startedAt[roll] = start;
        slitAt[roll] = start + setup + (decimal)Math.Min(minutes, (double)LongestStep);
        machines[machine] = (slitAt[roll], roll.Setting);
    }
}
