using Slitwise.Solver.ColumnGeneration;
using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Instance;

namespace Slitwise.Solver.Heuristics;

/// <summary>
/// Makes a relaxation whole: cuts the rolls that it is surest of, prices against what is left to make, and repeats. Steps
/// grow while they cost nothing, and one that costs much is compared with a few others first. At a dead end it goes back
/// to the best step not taken.
/// </summary>
internal sealed class Dive(ColumnGenerator relaxation, RowExpressions expressions, Incumbent incumbent, EffortCounter counter, Random random)
{
    private const int LongRun = 12, PatternsPerStep = 60, RollsPerStride = 8, FewRolls = 25;

    private readonly double mostRolls = incumbent.Problem.MostRolls();

    private readonly bool threePhases = !incumbent.Problem.IsUneven
        && Array.Exists(incumbent.Problem.Sources, source => Array.Exists(source.Root.Children, child => child is { Mergeable: false, Children.Length: > 0 }));

    // How many patterns the next step may cut together, and at how few rolls left to try cutting in bulk again.
    private int stride;
    private double bulkAt;
    private Decision? strideStep;

    /// <summary>The share of the cost that may be lost for speed.</summary>
    public double AllowedLoss { get; init; }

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
        Master.Restricted = !(loose && threePhases);
        var (untaken, end) = (new PriorityQueue<Decision, double>(), counter.Total + effort);
        (stride, bulkAt) = (1, double.PositiveInfinity);
        for (var value = Evaluate(start); !incumbent.Deadline.Passed;)
        {
            yield return true;
            var (best, bestValue, rolls) = ((Decision?)null, double.PositiveInfinity, Master.Used.Sum(batch => batch.Count));
            var (harmless, smooth) = (Harmless(value, rolls), false);
            foreach (var step in double.IsFinite(value) ? Steps(tries, noise) : [])
            {
                var after = Evaluate(step);
                var (worse, worseValue) = after < bestValue ? (best, bestValue) : (step, after);
                (best, bestValue) = after < bestValue ? (step, after) : (best, bestValue);
                if (worse is not null && double.IsFinite(worseValue))
                {
                    untaken.Enqueue(worse, worseValue + (0.01 * Master.Scale * rolls));
                }

                smooth = after - value <= harmless;
                if (smooth || incumbent.Deadline.Passed)
                {
                    break;
                }

                stride = step == strideStep ? Math.Max(1, stride / 4) : stride;
            }

            stride = !smooth ? 1 : Math.Min(2 * stride, 1 + (int)Math.Min(1e3, rolls / RollsPerStride));
            if (best is null && (counter.Total > end || !untaken.TryDequeue(out best, out _)))
            {
                break;
            }

            value = Master.Node.Last == best && double.IsFinite(bestValue) ? bestValue : Evaluate(best);
        }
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

        var progress = relaxation.Solve(exact: false, incumbent.Deadline, closeEnough: Math.Max(0.01 * Master.Scale, incumbent.Best is null ? 0 : AllowedLoss * (incumbent.Cutoff - Master.Constant)));
        if (progress == RelaxationStatus.Solved && Integrality.Solution(Master) is { } solution)
        {
            incumbent.Offer(solution);
            return double.PositiveInfinity;
        }

        return progress == RelaxationStatus.Solved ? Master.Objective : double.PositiveInfinity;
    }

    /// <summary>A rise that is no more than one step's share of the room below the next cost that a plan can have.</summary>
    private double Harmless(double value, double rolls) =>
        (0.01 * Master.Scale) + ((incumbent.Problem.RoundUp(value) - value) / Math.Max(1, rolls));

    /// <summary>Ways on from the master's solution, the boldest first.</summary>
    private List<Decision> Steps(int tries, double noise)
    {
        var node = Master.Node;
        if (Integrality.GradeChoice(Master, expressions) is var (only, never))
        {
            return [only, never];
        }

        var used = Master.Used.FindAll(batch => !batch.Pattern.IsEmpty && (!batch.Pattern.Source.Divisible || !Integrality.CanCut(node, batch)));
        used = Master.Restricted ? used : [.. used.SelectMany(batch => Trimmed(batch, node))];
        var steps = new List<Decision>();
        var rolls = used.Sum(batch => batch.Count);
        var longRuns = rolls > LongRun * used.Count;
        if (longRuns || rolls <= bulkAt || rolls < FewRolls)
        {
            AddBulk(count => count);
            AddBulk(count => count - 1);
            bulkAt = 0.7 * rolls;
        }

        // Single rolls always look cheapest, and would make the dive as long as the runs are.
        if (longRuns && AddBulk(count => count - 4) | AddBulk(count => Math.Floor(count / 2)))
        {
            return steps;
        }

        var ranked = used.OrderByDescending(batch => Math.Min(1, batch.Count / node.LeastRun(batch.Pattern)) * (1 - (noise * random.NextDouble())) * Awkwardness(batch.Pattern))
            .Select(batch => new Batch(batch.Pattern, node.LeastRun(batch.Pattern))).ToList();
        var few = 1 + (used.Count / PatternsPerStep);
        strideStep = stride > few ? Stride(used, ranked, few) : null;
        if (strideStep is not null)
        {
            steps.Add(strideStep);
        }

        if (Several(ranked.Take(few)) is { } several)
        {
            steps.Add(several);
        }

        steps.AddRange(ranked.Take(tries).Select(batch => new CutBatch(node.Last, batch)));
        return steps;

        bool AddBulk(Func<double, double> share)
        {
            var sure = used.Select(batch => batch with { Count = share(Math.Floor(batch.Count + Integrality.Noise)) })
                .Where(batch => batch.Count >= node.LeastRun(batch.Pattern) && !batch.Pattern.Source.Divisible).ToList();
            steps.AddRange(sure.Count > 0 ? [sure.Aggregate(node.Last, (last, batch) => new CutBatch(last, batch))!] : []);
            return sure.Count > 0;
        }
    }

    /// <summary>A run each of the best ranked patterns of which the master uses a whole run; null unless those are more than a few.</summary>
    private Decision? Stride(List<Batch> used, List<Batch> ranked, int few)
    {
        var whole = used.Where(batch => batch.Count + Integrality.Noise >= Master.Node.LeastRun(batch.Pattern)).Select(batch => batch.Pattern).ToHashSet();
        return whole.Count > few ? Several(ranked.Where(batch => whole.Contains(batch.Pattern)).Take(stride)) : null;
    }

    /// <summary>A batch without the strips that it has too many of. It then wastes width, so it counts for a small share of a roll.</summary>
    private static IEnumerable<Batch> Trimmed(Batch batch, Node node) =>
        node.Allows(batch.Pattern) ? [batch]
            : node.Left.Trim(batch.Pattern, node.LeastRun(batch.Pattern)) is { IsEmpty: false } rest ? [new Batch(rest, 0.3 * Math.Min(1, batch.Count))] : [];

    /// <summary>Rolls of few, wide strips or of many groups go first: narrow strips and plain rolls are better kept for filling the last.</summary>
    private static double Awkwardness(Pattern pattern) => (1 + pattern.Groups.Length) / Math.Sqrt(pattern.Outputs.Sum(output => output.Strips));

    /// <summary>Those of some batches that can be cut together; null unless they are several.</summary>
    private Decision? Several(IEnumerable<Batch> batches)
    {
        var (last, left, count) = (Master.Node.Last, Master.Node.Left, 0);
        foreach (var batch in batches)
        {
            if (left.Allows(batch.Pattern, batch.Count))
            {
                (last, left, count) = (new CutBatch(last, batch), left.After([batch]), count + 1);
            }
        }

        return count > 1 ? last : null;
    }
}
