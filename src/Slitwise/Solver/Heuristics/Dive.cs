using Slitwise.Solver.ColumnGeneration;
using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Instance;

namespace Slitwise.Solver.Heuristics;

/// <summary>
/// Makes a relaxation whole: cuts the rolls that it is surest of, prices against what is left to make, and repeats. Steps
/// grow while they cost nothing, and one that costs much is compared with a few others first. At a dead end it goes back
/// to the best step not taken.
/// </summary>
internal sealed class Dive(
    ColumnGenerator relaxation, RowExpressions expressions, Incumbent incumbent, EffortCounter counter, Random random)
{
    /// <summary>In rolls: a rise that is harmless at any step, and how closely each relaxation is solved.</summary>
    private const double Negligible = 0.01;

    /// <summary>In rolls: going back to a step is taken to cost this much for each roll that was still to be cut there.</summary>
    private const double CostOfGoingBack = 0.01;

    private readonly double mostRolls = incumbent.Problem.MostRolls();

    private readonly bool mayBeLoose = incumbent.Problem.Strategy.DivesLoosely
        && incumbent.Problem.Roots.Any(root => Array.Exists(root.Children, child => child is { Mergeable: false, Children.Length: > 0 }));

    /// <summary>The share of the cost that may be lost for speed.</summary>
    public double AllowedLoss { get; init; }

    /// <summary>Told the solution of each relaxation on the way.</summary>
    public Action<IEnumerable<Batch>>? Solved { get; init; }

    private Master Master => relaxation.Master;

    /// <summary>Offers what it finds to the incumbent.</summary>
    /// <param name="start">The node to start from.</param>
    /// <param name="tries">The most steps to compare at one node.</param>
    /// <param name="effort">It goes back only until this is spent.</param>
    /// <param name="noise">How far chance may sway a choice, from 0 to 1.</param>
    /// <param name="loose">
    /// With three phases or more, prices without the limits on strips across intermediates, and trims what it cuts. A quick
    /// search under those limits often finds nothing there, though the relaxation is far from solved.
    /// </param>
    public IEnumerable<bool> Run(Decision? start, int tries, long effort, double noise, bool loose = false)
    {
        Master.Restricted = !(loose && mayBeLoose);
        var untaken = new PriorityQueue<Decision, double>();
        var end = counter.Total + effort;
        var steps = new DiveSteps(Master, expressions, random, tries, noise);
        for (var value = Evaluate(start); !incumbent.Deadline.Passed;)
        {
            yield return true;
            var (next, nextValue) = double.IsFinite(value) ? Compare(steps, value, untaken) : (null, value);
            if (next is null && (counter.Total > end || !untaken.TryDequeue(out next, out _)))
            {
                break;
            }

            value = Master.Node.Last == next && double.IsFinite(nextValue) ? nextValue : Evaluate(next);
        }
    }

    /// <summary>Tries steps until one is harmless, and returns the best with its value. The others are kept for going back.</summary>
    private (Decision? Step, double Value) Compare(DiveSteps steps, double value, PriorityQueue<Decision, double> untaken)
    {
        var rolls = Master.Rolls;
        var best = (Step: (Decision?)null, Value: double.PositiveInfinity);

        // Each step may take its share of the room below the next cost that a plan can have.
        var harmless = (Negligible * Master.Scale) + ((incumbent.Problem.RoundUp(value) - value) / Math.Max(1, rolls));
        var wasHarmless = false;
        foreach (var step in steps.List())
        {
            var tried = (Step: (Decision?)step, Value: Evaluate(step));
            var worse = tried.Value < best.Value ? best : tried;
            best = tried.Value < best.Value ? tried : best;
            if (worse.Step is not null && double.IsFinite(worse.Value))
            {
                untaken.Enqueue(worse.Step, worse.Value + (CostOfGoingBack * Master.Scale * rolls));
            }

            wasHarmless = tried.Value - value <= harmless;
            if (wasHarmless || incumbent.Deadline.Passed)
            {
                break;
            }

            steps.NoteCostly(step);
        }

        steps.NoteTaken(wasHarmless, rolls);
        return best;
    }

    /// <summary>The relaxation's value at a node; infinite if there is nothing more to find below it.</summary>
    private double Evaluate(Decision? last)
    {
        relaxation.MoveTo(new Node(incumbent.Problem, last, incumbent.Cutoff, wholeRuns: true));

        // Where surplus is unlimited, another roll can always be cut, however hopeless the rest.
        if (Master.Node.Cut.Sum(batch => batch.Count) > mostRolls)
        {
            return double.PositiveInfinity;
        }

        var allowed = incumbent.Best is null ? 0 : AllowedLoss * (incumbent.Cutoff - Master.Constant);
        var status = relaxation.Solve(exact: false, incumbent.Deadline, closeEnough: Math.Max(Negligible * Master.Scale, allowed));
        if (status != RelaxationStatus.Solved)
        {
            return double.PositiveInfinity;
        }

        Solved?.Invoke(Master.Used);
        var solution = Integrality.Solution(Master);
        incumbent.Offer(solution);
        return solution is not null && PassBranching.Choose(Master, expressions).Length == 0 ? double.PositiveInfinity : Master.Objective;
    }
}
