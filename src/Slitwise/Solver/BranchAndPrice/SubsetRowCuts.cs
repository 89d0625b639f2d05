using Slitwise.Solver.ColumnGeneration;
using Slitwise.Solver.Instance;

namespace Slitwise.Solver.BranchAndPrice;

/// <summary>Finds subset-row cuts (Jepsen and others) for demands of a few pieces.</summary>
/// <remarks>
/// If a best plan makes at most n strips of some demands together, and pattern p holds a_p of them, then for any k
/// <code>
///   sum_p floor(a_p / k) x_p &lt;= floor(n / k),
/// </code>
/// since the left side is whole and at most n / k. With k = 2 and n odd, a relaxation breaks this just when its rolls with an odd
/// a_p add up to less than 1. That is tried for one, two and three demands, and other k for one demand.
/// </remarks>
internal sealed class SubsetRowCuts
{
    private const double LeastViolation = 0.04, MostStrips = 1e6;
    private const int MostPerDemand = 3, LargestDivisor = 8;
    private const long EffortPerPair = 10, EffortPerTry = 150;

    private readonly Demand[] demands;
    private readonly EffortCounter counter;
    private readonly List<Cut> found = [];

    // By demand: the batches that hold it, the rolls with an odd number of it, and those that have an odd number of another too.
    private readonly List<Batch>?[] holders;
    private readonly double[] odd;
    private readonly Dictionary<int, double>?[] oddWith;

    private SubsetRowCuts(Master master, EffortCounter counter)
    {
        this.counter = counter;
        demands = master.Problem.Demands;
        holders = new List<Batch>?[demands.Length];
        odd = new double[demands.Length];
        oddWith = new Dictionary<int, double>?[demands.Length];
        foreach (var batch in master.Used.Concat(master.Node.Cut))
        {
            Note(batch);
        }
    }

    /// <summary>Adds the most violated cuts to the master and returns how many.</summary>
    public static int Add(Master master, int most, EffortCounter counter)
    {
        var search = new SubsetRowCuts(master, counter);
        for (var d = 0; d < search.demands.Length; d++)
        {
            search.TryAround(d);
        }

        var uses = new int[search.demands.Length];
        var added = 0;
        foreach (var cut in search.found.OrderByDescending(cut => cut.Violation))
        {
            if (added < most && Array.TrueForAll(cut.Expression.Demands, d => uses[d] < MostPerDemand))
            {
                Array.ForEach(cut.Expression.Demands, d => uses[d]++);
                master.Require(cut.Expression, 0, cut.Most);
                added++;
            }
        }

        return added;
    }

    private void Note(Batch batch)
    {
        var outputs = Array.FindAll(batch.Pattern.Outputs, output => demands[output.Demand] is { Counted: true, Ceiling: < MostStrips });
        Array.ForEach(outputs, output => (holders[output.Demand] ??= []).Add(batch));
        outputs = Array.FindAll(outputs, output => output.Strips % 2 == 1);
        foreach (var a in outputs)
        {
            odd[a.Demand] += batch.Count;
            foreach (var b in outputs.Where(b => b.Demand != a.Demand))
            {
                var row = oddWith[a.Demand] ??= [];
                row[b.Demand] = row.GetValueOrDefault(b.Demand) + batch.Count;
            }
        }
    }

    /// <summary>A demand alone, and with one or two that share rolls with it.</summary>
    private void TryAround(int i)
    {
        for (var divisor = 2; holders[i] is not null && divisor <= Math.Min(LargestDivisor, demands[i].Ceiling); divisor++)
        {
            Try([i], divisor);
        }

        var near = oddWith[i]?.Keys.ToArray() ?? [];
        counter.Add(EffortPerPair * near.Length * near.Length);
        for (var x = 0; x < near.Length; x++)
        {
            var j = near[x];
            var oddInTwo = odd[i] + odd[j] - (2 * oddWith[i]![j]);
            if (i < j && oddInTwo < 1)
            {
                Try([i, j], 2);
            }

            foreach (var k in near.AsSpan(x + 1))
            {
                // Rolls that are odd in all three are left out, so this is a lower bound.
                var across = oddWith[j]!.GetValueOrDefault(k);
                var oddInThree = oddInTwo + odd[k] - (2 * (oddWith[i]![k] + across));
                var isFirstVisit = across == 0 || (i < j && i < k);
                if (isFirstVisit && oddInThree < 1 - (2 * LeastViolation))
                {
                    Try([i, j, k], 2);
                }
            }
        }
    }

    private void Try(int[] members, int divisor)
    {
        var strips = members.Sum(d => demands[d].Ceiling);
        var expression = new SubsetRowExpression(members, divisor);
        var total = 0.0;
        for (var m = 0; m < members.Length && strips % divisor != 0; m++)
        {
            foreach (var (pattern, count) in holders[members[m]]!)
            {
                var isCounted = (m > 0 && pattern.StripsOf(members[0]) > 0) || (m > 1 && pattern.StripsOf(members[1]) > 0);
                total += isCounted ? 0 : expression.Of(pattern) * count;
            }
        }

        counter.Add(EffortPerTry);
        var most = Math.Floor(strips / divisor);
        if (total - most > LeastViolation)
        {
            found.Add(new Cut(expression, most, total - most));
        }
    }

    private sealed record Cut(SubsetRowExpression Expression, double Most, double Violation);
}
