using Slitwise.Solver.ColumnGeneration;
using Slitwise.Solver.Instance;

namespace Slitwise.Solver.Incumbents;

/// <summary>
/// Relaxations met in the tree that use whole rolls of each stock, though in mixed patterns: promising choices of rolls
/// for annealing to fill. A choice that the tree keeps coming back to, and cannot refute, is picked more often.
/// </summary>
internal sealed class RollChoices
{
    private const int Most = 10_000;

    private readonly Dictionary<ulong, Choice> choices = [];

    public void Note(List<Batch> used)
    {
        var key = 0UL;
        var cost = 0.0;
        foreach (var same in used.GroupBy(batch => batch.Pattern.Source))
        {
            var rolls = same.Sum(batch => batch.Count);
            if (!Integrality.IsWhole(rolls))
            {
                return;
            }

            key += Hash.Mix((ulong)same.Key.Index) * (ulong)Math.Round(rolls);
            cost += Math.Round(rolls) * same.Key.Cost;
        }

        lock (choices)
        {
            if (choices.TryGetValue(key, out var known))
            {
                known.Met++;
            }
            else if (choices.Count < Most)
            {
                choices[key] = new Choice(used, cost);
            }
        }
    }

    /// <summary>One whose rolls cost no more than the budget, or null.</summary>
    public List<Batch>? Pick(double budget, Random random)
    {
        lock (choices)
        {
            var choice = choices.Values.Where(choice => choice.Cost <= budget)
                .MaxBy(choice => Math.Sqrt(choice.Met) / (1 + choice.Picked) * (1 + random.NextDouble()));
            choice?.Picked += 1;
            return choice?.Used;
        }
    }

    private sealed record Choice(List<Batch> Used, double Cost)
    {
        public int Met { get; set; } = 1;

        public int Picked { get; set; }
    }
}
