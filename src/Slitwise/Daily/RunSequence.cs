using Slitwise.Daily;

namespace Slitwise;

/// <summary>Changes the order in which a plan's runs are cut. Their numbers and labels, and the plan's cost, stay as they are.</summary>
public static class RunSequence
{
    /// <summary>
    /// The runs by their most urgent order: the highest priority first, and then the earliest due date. Runs that are equally urgent
    /// follow the knife setting that is standing where they can, and otherwise keep their order.
    /// </summary>
    public static Plan UrgentFirst(Job job, Plan plan) => plan with { Runs = ByUrgency(job, RunNumbers.Stated(job, plan.Runs)) };

    /// <summary>The plan with one run, named by its number, at another place, counted from 1.</summary>
    /// <exception cref="InvalidJobException">There is no such run or place.</exception>
    public static Plan Move(Job job, Plan plan, int number, int place)
    {
        var runs = RunNumbers.Stated(job, plan.Runs).ToList();
        var from = runs.FindIndex(run => run.Number == number);
        if (from < 0)
        {
            throw new InvalidJobException("run", DailyMessages.NoSuchRun(number));
        }

        if (place < 1 || place > runs.Count)
        {
            throw new InvalidJobException("place", DailyMessages.NoSuchPlace(place, runs.Count));
        }

        var moved = runs[from];
        runs.RemoveAt(from);
        runs.Insert(place - 1, moved);
        return plan with { Runs = runs };
    }

    /// <summary>The runs in the order of <see cref="UrgentFirst"/>, with no number added.</summary>
    internal static List<Run> ByUrgency(Job job, IReadOnlyList<Run> runs)
    {
        var orders = job.Orders.ToDictionary(order => order.Id);
        var sequence = new List<Run>(runs.Count);
        var standing = new Dictionary<string, string>();
        foreach (var equallyUrgent in runs.GroupBy(run => UrgencyOf(run, orders)).OrderBy(same => same.Key))
        {
            var batches = equallyUrgent.GroupBy(run => (Machine: run.Slitter ?? "", Setting: SettingOf(run, orders)));
            foreach (var batch in batches.OrderBy(batch => standing.GetValueOrDefault(batch.Key.Machine) != batch.Key.Setting).ToList())
            {
                sequence.AddRange(batch);
                standing[batch.Key.Machine] = batch.Key.Setting;
            }
        }

        return sequence;
    }

    /// <summary>Equal for runs whose first cut has the same knife setting.</summary>
    internal static string SettingOf(Run run, Dictionary<string, Order> orders) => string.Join(
        ' ',
        run.Pieces.GroupBy(piece => piece.Width ?? orders[piece.Order!].Width)
            .OrderBy(same => same.Key)
            .Select(same => $"{same.Sum(piece => piece.Count)}x{Verification.Numbers.Exact(same.Key)}"));

    /// <summary>The order of each strip, at any depth.</summary>
    internal static IEnumerable<string> OrdersOf(IReadOnlyList<Piece> pieces) =>
        pieces.SelectMany(piece => piece.Order is { } order ? [order] : OrdersOf(piece.Pieces));

    // Lower is more urgent. Nobody waits for a filler, so a run of nothing else comes last.
    private static (long Priority, DateOnly Due) UrgencyOf(Run run, Dictionary<string, Order> orders) => OrdersOf(run.Pieces)
        .Select(id => orders[id])
        .Where(order => order.Least > 0)
        .Select(order => (-(long)order.Priority, order.Due ?? DateOnly.MaxValue))
        .DefaultIfEmpty((long.MaxValue, DateOnly.MaxValue))
        .Min();
}
