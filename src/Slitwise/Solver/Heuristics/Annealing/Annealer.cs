using System.Diagnostics;
using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Instance;

namespace Slitwise.Solver.Heuristics.Annealing;

/// <summary>
/// Simulated annealing on single strips, for unlike coils and orders by weight or length. There a relaxation meets each
/// order exactly with fractions of strips, and rounding it wastes half a strip an order; trading strips between
/// heavier and lighter coils does not.
/// </summary>
/// <remarks>As it cools, the penalties on overflowing rolls and missed demands rise until none is left.</remarks>
internal sealed class Annealer
{
    private const int Rounds = 1000, Landing = 250, EffortPerStep = 70;

    // Temperatures are in the cost of a strip; weights multiply what a missed amount or an overflow is worth.
    private const double Hot = 0.18, Cold = 0.022, FirstWeight = 3, LastWeight = 8;

    private readonly Incumbent incumbent;
    private readonly EffortCounter counter;
    private readonly Random random;
    private readonly ItemCatalog catalog;
    private readonly BlockCache cache;

    public Annealer(Incumbent incumbent, EffortCounter counter, Random random)
    {
        (this.incumbent, this.counter, this.random, catalog) = (incumbent, counter, random, new ItemCatalog(incumbent.Problem));
        cache = new BlockCache(catalog, counter);
    }

    /// <summary>Where the last run ended, or the best solution that it passed.</summary>
    public List<Roll> Rolls { get; private set; } = [];

    /// <summary>The cost of those rolls, with what they miss at a premium.</summary>
    public double Score { get; private set; }

    /// <summary>The mean cost of a strip in the last run: the unit of temperature.</summary>
    public double StripCost { get; private set; }

    /// <summary>Whether a problem's rules are all of the kind that single strips can be moved under.</summary>
    public static bool Suits(Problem problem) =>
        problem.MinRun <= 1 && (long)problem.Sources.Length * problem.Demands.Length < 2_000_000
        && Array.TrueForAll(problem.Sources, source => !source.Divisible && source.Root.IsDownwardClosed && source.Root.PiecesThatFit < 4 * Roll.MostItems);

    public List<Roll> RollsOf(IEnumerable<Batch> batches) =>
        [.. batches.SelectMany(batch => Enumerable.Range(0, (int)batch.Count).Select(_ => RollOf(batch.Pattern)))];

    /// <summary>Offers each better solution to the incumbent.</summary>
    /// <param name="start">Rolls of which only the sources and items count.</param>
    /// <param name="from">Where on the schedule to begin, from 0 (molten) to 1 (frozen).</param>
    /// <param name="steps">How many moves to try; fewer if the deadline comes first.</param>
    /// <param name="budget">What the rolls alone may cost.</param>
    public IEnumerable<bool> Run(List<Roll> start, double from, long steps, double budget = double.PositiveInfinity)
    {
        var annealing = new AnnealingState(incumbent.Problem, catalog, cache, Worth()) { Budget = budget };
        start.ForEach(annealing.Add);
        (Rolls, Score) = (start, double.PositiveInfinity);
        if (annealing.Rolls.Count == 0)
        {
            yield break;
        }

        var strip = StripCost = annealing.Rolls.Sum(roll => roll.Cost) / annealing.Rolls.Sum(roll => roll.Count);
        var moves = new Moves(annealing, (ulong)random.NextInt64());

        // A few rolls freeze sooner, and at no one temperature.
        var scale = strip * (1 + (random.NextDouble() * 8 / annealing.Rolls.Count));
        var (began, seconds, length) = (Stopwatch.GetTimestamp(), 0.85 * incumbent.Deadline.SecondsLeft, 1 + (steps / Rounds));
        for (var round = 0; round < Rounds + Landing && !incumbent.Deadline.Passed && !(round >= Rounds && annealing.Faults == 0); round++)
        {
            round = (int)Math.Max(round, Math.Min(Rounds, Rounds * Stopwatch.GetElapsedTime(began).TotalSeconds / seconds));
            var progress = Math.Min(1, from + ((1 - from) * round / Rounds));
            var (temperature, weight) = (scale * Hot * Math.Pow(Cold / Hot, progress), FirstWeight * Math.Pow(LastWeight / FirstWeight, progress));
            annealing.LeastPenalty = 2 * progress * temperature / weight;
            annealing.Sort(byGrade: round % 2 == 0);
            annealing.Reweigh(rise: round >= Rounds ? 1.05 : progress > 0.3 ? 1.02 : 1, fall: 0.98, weight);
            annealing.FindViolations();
            moves.Focus = round >= Rounds ? 12 : progress > 0.5 ? 3 : 0;
            for (var step = length; step > 0; step--)
            {
                if (moves.Step(temperature) && annealing.Faults == 0 && annealing.Cost < Score - (1e-6 * strip))
                {
                    (Rolls, Score) = (annealing.Copy(), annealing.Cost);
                    incumbent.Offer(Score < incumbent.Cutoff + strip ? annealing.ToSolution() : null);
                }
            }

            counter.Add(EffortPerStep * length);
            if (round % 16 == 0)
            {
                yield return true;
            }
        }

        if (annealing.Cost + (FirstWeight * annealing.Missing) + (0.2 * strip * annealing.Faults) is var score && score < Score)
        {
            (Rolls, Score) = (annealing.Copy(), score);
        }
    }

    private Roll RollOf(Pattern pattern)
    {
        var roll = new Roll(pattern.Source, catalog.BySource[pattern.Source.Index], 0);
        foreach (var slit in pattern.Root.Tree())
        {
            foreach (var (strip, strips) in slit.Takes)
            {
                for (int k = 0, item = catalog.ItemOf(slit.Stage, strip); k < strips && item >= 0 && roll.Count < Roll.MostItems; k++)
                {
                    roll.Items[roll.Count++] = item;
                }
            }
        }

        // An empty roll would cost too much ever to be started, so it is filled at random.
        for (var room = pattern.IsEmpty && roll.Offer.Offered.Count > 0 ? pattern.Source.Room / 2 : 0; room > 0 && roll.Count < Math.Min(pattern.Source.Root.MaxPieces, 8); roll.Count++)
        {
            roll.Items[roll.Count] = roll.Offer.Offered[random.Next(roll.Offer.Offered.Count)];
            room -= catalog.Items[roll.Items[roll.Count]].Width;
        }

        return roll;
    }

    /// <summary>For each demand, about what a unit of it costs to make.</summary>
    private double[] Worth()
    {
        var problem = incumbent.Problem;
        var worth = new double[problem.Demands.Length];
        for (var d = 0; d < worth.Length; d++)
        {
            var prices = catalog.Sources.Where(source => source.YieldOf(d) > 0).Select(source => (source.Cost + 1e-9) / source.Width * problem.Demands[d].Width / source.YieldOf(d));
            var material = prices.DefaultIfEmpty(0).Average();
            worth[d] = Math.Clamp(incumbent.Prices?.PerUnit[d] ?? 0, material, 3 * material);
        }

        return worth;
    }
}
