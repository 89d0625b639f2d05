using Slitwise.Solver.ColumnGeneration;
using Slitwise.Solver.Instance;

namespace Slitwise.Solver.BranchAndPrice;

/// <summary>
/// Finds subset-row cuts. If some demands come to an odd number of strips, the pairs of those strips within rolls are
/// at most half of that, rounded down; a relaxation breaks this when its rolls with an odd number add up to less than 1.
/// </summary>
internal static class SubsetRowCuts
{
    private const double LeastViolation = 0.04;
    private const int MostPerDemand = 3;

    /// <summary>Adds the most violated cuts to the master and returns how many.</summary>
    public static int Add(Master master, int most, EffortCounter counter)
    {
        var (demands, plan) = (master.Problem.Demands, master.Used.Concat(master.Node.Cut).ToList());
        var (odd, shared) = (new double[demands.Length], new Dictionary<int, double>?[demands.Length]);
        var holders = new List<Batch>?[demands.Length];
        foreach (var batch in plan)
        {
            var outputs = Array.FindAll(batch.Pattern.Outputs, output => demands[output.Demand] is { Counted: true, Ceiling: < 1e6 });
            Array.ForEach(outputs, output => (holders[output.Demand] ??= []).Add(batch));
            outputs = Array.FindAll(outputs, output => output.Strips % 2 == 1);
            foreach (var a in outputs)
            {
                odd[a.Demand] += batch.Count;
                foreach (var b in outputs.Where(b => b.Demand != a.Demand))
                {
                    var row = shared[a.Demand] ??= [];
                    row[b.Demand] = row.GetValueOrDefault(b.Demand) + batch.Count;
                }
            }
        }

        var found = new List<Cut>();
        for (var i = 0; i < demands.Length; i++)
        {
            for (var size = 2; holders[i] is not null && size <= Math.Min(8, demands[i].Ceiling); size++)
            {
                Try([i], size);
            }

            var near = shared[i]?.Keys.ToArray() ?? [];
            counter.Add(10L * near.Length * near.Length);
            for (var x = 0; x < near.Length; x++)
            {
                var j = near[x];
                if (i < j && odd[i] + odd[j] - (2 * shared[i]![j]) < 1)
                {
                    Try([i, j], 2);
                }

                foreach (var k in near.AsSpan(x + 1))
                {
                    var across = shared[j]!.GetValueOrDefault(k);
                    if ((across == 0 || (i < j && i < k)) && odd[i] + odd[j] + odd[k] - (2 * (shared[i]![j] + shared[i]![k] + across)) < 1 - (2 * LeastViolation))
                    {
                        Try([i, j, k], 2);
                    }
                }
            }
        }

        var (uses, added) = (new int[demands.Length], 0);
        foreach (var cut in found.OrderByDescending(cut => cut.Violation))
        {
            if (added < most && Array.TrueForAll(cut.Expression.Demands, d => uses[d] < MostPerDemand))
            {
                Array.ForEach(cut.Expression.Demands, d => uses[d]++);
                master.Require(cut.Expression, 0, cut.Most);
                added++;
            }
        }

        return added;

        void Try(int[] members, int size)
        {
            var (strips, bundles, expression) = (members.Sum(d => demands[d].Ceiling), 0.0, new SubsetRowExpression(members, size));
            for (var m = 0; m < members.Length && strips % size != 0; m++)
            {
                foreach (var (pattern, count) in holders[members[m]]!)
                {
                    var counted = (m > 0 && pattern.StripsOf(members[0]) > 0) || (m > 1 && pattern.StripsOf(members[1]) > 0);
                    bundles += counted ? 0 : expression.Of(pattern) * count;
                }
            }

            counter.Add(150);
            if (bundles - Math.Floor(strips / size) is var violation and > LeastViolation)
            {
                found.Add(new Cut(expression, Math.Floor(strips / size), violation));
            }
        }
    }

    private sealed record Cut(SubsetRowExpression Expression, double Most, double Violation);
}
