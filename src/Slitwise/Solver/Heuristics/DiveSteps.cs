using Slitwise.Solver.ColumnGeneration;
using Slitwise.Solver.Instance;

namespace Slitwise.Solver.Heuristics;

/// <summary>Proposes the steps of one <see cref="Dive"/>, and adapts their size to how the last ones went.</summary>
/// <param name="master">The dive's master.</param>
/// <param name="expressions">For steps on grades and on the passes of a coil.</param>
/// <param name="random">For the noise.</param>
/// <param name="tries">The most steps of a single run.</param>
/// <param name="noise">How far chance may sway their order, from 0 to 1.</param>
internal sealed class DiveSteps(Master master, RowExpressions expressions, Random random, int tries, double noise)
{
    /// <summary>Runs of more rolls than this on average are cut in bulk alone, but for a few rolls or half of each.</summary>
    private const int LongRun = 12, RollsHeldBack = 4;

    /// <summary>
    /// Cutting in bulk is tried again once the rolls left have shrunk to this share, and at every step among the last few.
    /// </summary>
    private const double BulkAgainAt = 0.7, FewRolls = 25;

    /// <summary>A step cuts at least one run for every so many patterns in use.</summary>
    private const int PatternsPerRun = 60;

    /// <summary>A stride is a step of several runs. It doubles while harmless, up to one run for every so many rolls left.</summary>
    private const int RollsPerStride = 8, MostStride = 1000, StrideCut = 4;

    /// <summary>A pattern that had to be trimmed wastes width, so it counts for this share of a roll.</summary>
    private const double TrimmedShare = 0.3;

    /// <summary>Rests are hard to mend once a coil's runs are fixed, and runs hard to find once its rest is. So dives take turns.</summary>
    private readonly bool restsFirst = master.Problem.Passes is not null && random.Next(2) == 0;

    private int stride = 1;
    private double bulkAt = double.PositiveInfinity;
    private Decision? strideStep;

    private Node Node => master.Node;

    /// <summary>Ways on from the master's solution, the boldest first.</summary>
    public List<Decision> List()
    {
        if (Integrality.GradeChoice(master, expressions) is var (only, never))
        {
            return [only, never];
        }

        var used = Undecided();
        used = master.Restricted ? used : [.. used.SelectMany(Trimmed)];
        if (master.Problem.Passes is not null && (restsFirst || used.Count == 0) && PassBranching.OnRest(master, expressions) is { } onRest)
        {
            return [.. onRest];
        }

        var steps = new List<Decision>();
        var rolls = used.Sum(batch => batch.Count);
        var longRuns = rolls > LongRun * used.Count;
        if (longRuns || rolls <= bulkAt || rolls < FewRolls)
        {
            steps.AddRange([.. InBulk(used, count => count), .. InBulk(used, count => count - 1)]);
            bulkAt = BulkAgainAt * rolls;
        }

        // Single rolls always look cheapest, and would make the dive as long as the runs are.
        List<Decision> cautious = longRuns
            ? [.. InBulk(used, count => count - RollsHeldBack), .. InBulk(used, count => Math.Floor(count / 2))]
            : [];
        steps.AddRange(cautious.Count > 0 ? cautious : RunByRun(used));
        return steps;
    }

    public void NoteCostly(Decision step) => stride = step == strideStep ? Math.Max(1, stride / StrideCut) : stride;

    public void NoteTaken(bool wasHarmless, double rolls) =>
        stride = wasHarmless ? Math.Min(2 * stride, 1 + (int)Math.Min(MostStride, rolls / RollsPerStride)) : 1;

    /// <summary>
    /// Rolls of few, wide strips or of many groups go first: narrow strips and plain rolls are better kept for filling the last.
    /// </summary>
    private static double Awkwardness(Pattern pattern) =>
        (1 + pattern.Groups.Length) / Math.Sqrt(pattern.Outputs.Sum(output => output.Strips));

    /// <summary>The runs of whole rolls; and of fractions, those that are too short or on a coil that has too many.</summary>
    private List<Batch> Undecided()
    {
        var crowded = master.Problem.Passes is null ? [] : PassBranching.Crowded(master);
        return master.Used.FindAll(batch =>
            !batch.Pattern.IsEmpty && (!batch.Pattern.Source.Divisible || !Integrality.CanCut(Node, batch) || crowded.Contains(batch)));
    }

    /// <summary>The step that cuts a share of the whole rolls of every run, if any are left.</summary>
    private IEnumerable<Decision> InBulk(List<Batch> used, Func<double, double> share)
    {
        var sure = used.Select(batch => batch with { Count = share(Math.Floor(batch.Count + Integrality.Noise)) })
            .Where(batch => batch.Count >= Node.LeastRun(batch.Pattern) && !batch.Pattern.Source.Divisible)
            .ToList();
        return sure.Count > 0 ? [sure.Aggregate(Node.Last, (last, batch) => new CutBatch(last, batch))!] : [];
    }

    /// <summary>A stride, a few runs together, and then single runs.</summary>
    private IEnumerable<Decision> RunByRun(List<Batch> used)
    {
        var ranked = used.OrderByDescending(Sureness).Select(batch => batch with { Count = Node.LeastRun(batch.Pattern) }).ToList();
        var few = 1 + (used.Count / PatternsPerRun);
        var whole = used.Where(batch => batch.Count + Integrality.Noise >= Node.LeastRun(batch.Pattern))
            .Select(batch => batch.Pattern)
            .ToHashSet();
        strideStep = stride > few && whole.Count > few ? Together(ranked.Where(batch => whole.Contains(batch.Pattern)).Take(stride)) : null;
        Decision?[] several = [strideStep, Together(ranked.Take(few))];
        return [.. several.OfType<Decision>(), .. ranked.Take(tries).Select(batch => new CutBatch(Node.Last, batch))];
    }

    private double Sureness(Batch batch)
    {
        var share = Node.LeastRun(batch.Pattern) is var least and > 0 ? Math.Min(1, batch.Count / least) : batch.Count;
        return share * (1 - (noise * random.NextDouble())) * Awkwardness(batch.Pattern);
    }

    /// <summary>A batch without the strips that it has too many of.</summary>
    private IEnumerable<Batch> Trimmed(Batch batch)
    {
        if (Node.Allows(batch.Pattern))
        {
            return [batch];
        }

        var rest = Node.Left.Trim(batch.Pattern, Node.LeastRun(batch.Pattern));
        return rest is { IsEmpty: false } ? [new Batch(rest, TrimmedShare * Math.Min(1, batch.Count))] : [];
    }

    /// <summary>Those of some batches that can be cut together; null unless they are several.</summary>
    private Decision? Together(IEnumerable<Batch> batches)
    {
        var last = Node.Last;
        var left = Node.Left;
        var count = 0;
        foreach (var batch in batches)
        {
            if (left.Allows(batch.Pattern, batch.Count) && (left.HasRuns(batch.Pattern.Source) || Node.HasStarted(batch.Pattern)))
            {
                last = new CutBatch(last, batch);
                left = left.After([batch]);
                count++;
            }
        }

        return count > 1 ? last : null;
    }
}
