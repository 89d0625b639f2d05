using System.Diagnostics;
using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Instance;
using static Slitwise.Solver.Heuristics.Annealing.AnnealingParameters;

namespace Slitwise.Solver.Heuristics.Annealing;

/// <summary>
/// Simulated annealing on single strips, for unlike coils and orders by weight or length. There a relaxation meets each
/// order exactly with fractions of strips, and rounding it wastes half a strip an order; trading strips between
/// heavier and lighter coils does not.
/// </summary>
/// <remarks>As it cools, the penalties on rolls that do not fit and on missed demands rise until none is left.</remarks>
internal sealed class Annealer
{
    private readonly Incumbent incumbent;
    private readonly EffortCounter counter;
    private readonly Random random;
    private readonly ItemCatalog catalog;
    private readonly BlockCache cache;

    public Annealer(Incumbent incumbent, EffortCounter counter, Random random)
    {
        this.incumbent = incumbent;
        this.counter = counter;
        this.random = random;
        catalog = new ItemCatalog(incumbent.Problem);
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
        problem is { MinRun: <= 1, Passes: null } && problem.Switches.IsOn(Technique.Annealing)
        && (long)problem.Sources.Length * problem.Demands.Length < MostSourcesTimesDemands
        && Array.TrueForAll(problem.Sources, source => source is { Divisible: false, SetLength: null } && Suits(source.Root));

    public List<Roll> RollsOf(IEnumerable<Batch> batches) =>
        [.. batches.SelectMany(batch => Enumerable.Range(0, (int)batch.Count).Select(_ => RollOf(batch.Pattern)))];

    /// <summary>Offers each better solution to the incumbent.</summary>
    /// <param name="start">Rolls of which only the sources and items count.</param>
    /// <param name="from">Where on the schedule to begin, from 0 (molten) to 1 (frozen).</param>
    /// <param name="steps">How many moves to try; fewer if the deadline comes first.</param>
    /// <param name="budget">What the rolls alone may cost.</param>
    public IEnumerable<bool> Run(List<Roll> start, double from, long steps, double budget = double.PositiveInfinity)
    {
        var state = new AnnealingState(incumbent.Problem, catalog, cache, Worth()) { Budget = budget };
        state.ChooseGrades(start);
        start.ForEach(state.Add);
        Rolls = start;
        Score = double.PositiveInfinity;
        if (state.Rolls.Count == 0)
        {
            yield break;
        }

        StripCost = state.Rolls.Sum(roll => roll.Cost) / state.Rolls.Sum(roll => roll.Count);
        var moves = new Moves(state, (ulong)random.NextInt64());
        var scale = StripCost * (1 + (random.NextDouble() * FewRollsHeat / state.Rolls.Count));
        var began = Stopwatch.GetTimestamp();
        var seconds = ShareOfTimeLeft * incumbent.Deadline.SecondsLeft;
        var length = 1 + (steps / CoolingRounds);
        const int AllRounds = CoolingRounds + LandingRounds;
        for (var round = 0; round < AllRounds && !incumbent.Deadline.Passed && !(round >= CoolingRounds && state.IsMet); round++)
        {
            var roundByClock = AllRounds * Stopwatch.GetElapsedTime(began).TotalSeconds / seconds;
            round = (int)Math.Max(round, Math.Min(AllRounds - MendingRounds, roundByClock));
            var progress = Math.Min(1, from + ((1 - from) * round / CoolingRounds));
            var temperature = scale * Hot * Math.Pow(Cold / Hot, progress);
            Prepare(state, moves, round, progress, temperature);
            Wander(state, moves, length, temperature);
            if (round % RoundsPerPause == 0)
            {
                yield return true;
            }
        }

        var score = state.Total + (FirstWeight * state.Missing) + (ScorePerViolation * StripCost * state.Faults);
        if (score < Score)
        {
            Rolls = state.Copy();
            Score = score;
        }
    }

    private static bool Suits(CutStage root) =>
        !root.LimitsDistinct && root.PiecesThatFit < 4 * Roll.MostItems
        && Array.TrueForAll(root.Children, child => child.IsDownwardClosed);

    private static void Prepare(AnnealingState state, Moves moves, int round, double progress, double temperature)
    {
        var landing = round >= CoolingRounds;
        var weight = FirstWeight * Math.Pow(LastWeight / FirstWeight, progress);
        state.LeastPenalty = TemperaturesPerViolation * progress * temperature / weight;
        state.Sort(byGrade: round % 2 == 0);
        var mending = round >= CoolingRounds + LandingRounds - MendingRounds && state.HasPricedShortage;
        state.Reweigh(landing ? LandingRise : progress > RisingFrom ? Rise : 1, weight, mending);
        state.FindViolations();
        moves.Aimed = landing ? AimedWhenLanding : progress > AimingFrom ? Aimed : 0;
    }

    private void Wander(AnnealingState state, Moves moves, long steps, double temperature)
    {
        var leastGain = (double)Tolerances.Amount * StripCost;
        for (var step = steps; step > 0; step--)
        {
            if (moves.Step(temperature) && state.Faults == 0 && state.Total < Score - leastGain)
            {
                Rolls = state.Copy();
                Score = state.Total;

                // Dropping strips that nobody needs may still save a little.
                incumbent.Offer(Score < incumbent.Cutoff + StripCost ? state.ToSolution() : null);
            }
        }

        counter.Add(EffortPerStep * steps);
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

        if (pattern.IsEmpty && roll.Offer.Offered.Count > 0)
        {
            HalfFill(roll);
        }

        return roll;
    }

    /// <summary>An empty roll would cost too much ever to be started, so it is given some strips at random.</summary>
    private void HalfFill(Roll roll)
    {
        const int MostStrips = 8;
        for (var room = roll.Source.Room / 2; room > 0 && roll.Count < Math.Min(roll.Source.Root.MaxPieces, MostStrips); roll.Count++)
        {
            roll.Items[roll.Count] = roll.Offer.Offered[random.Next(roll.Offer.Offered.Count)];
            room -= catalog.Items[roll.Items[roll.Count]].Width;
        }
    }

    /// <summary>For each demand, about what a unit of it costs to make.</summary>
    private double[] Worth() => [.. catalog.MaterialCosts.Select((material, d) =>
        Math.Clamp(incumbent.Prices?.PerUnit[d] ?? 0, material, MostWorthPerMaterial * material))];
}
