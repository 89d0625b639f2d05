namespace Slitwise.Solver.Instance;

/// <summary>Batches that meet a <see cref="Problem"/>. Immutable.</summary>
internal sealed class Solution : ICosted
{
    private Solution(Batch[] batches, double[] made, double cost)
    {
        Batches = batches;
        Made = made;
        Cost = cost;
    }

    public Batch[] Batches { get; }

    /// <summary>By demand.</summary>
    public double[] Made { get; }

    /// <summary>Without setups.</summary>
    public double Cost { get; }

    /// <summary>Exactly these batches, or null if they miss a demand or break a rule.</summary>
    public static Solution? Of(Problem problem, IEnumerable<Batch> cut)
    {
        var batches = cut.ToArray();
        var made = new double[problem.Demands.Length];
        var used = new double[problem.Available.Length];
        var cost = problem.FixedCost;
        var grades = new int?[made.Length];
        foreach (var (pattern, count) in batches)
        {
            var source = pattern.Source;
            used[source.Stock] += count * source.Share;
            cost += pattern.Cost * count;
            if (count < problem.LeastRun(source) * (1 - Demand.Noise)
                || used[source.Stock] > problem.Available[source.Stock] + Demand.Noise)
            {
                return null;
            }

            foreach (var output in pattern.Outputs)
            {
                made[output.Demand] += output.Amount * count;
                ref readonly var demand = ref problem.Demands[output.Demand];
                if (demand.OneGrade && (grades[output.Demand] ??= demand.Grade ?? source.Grade) != source.Grade)
                {
                    return null;
                }
            }
        }

        for (var d = 0; d < made.Length; d++)
        {
            if (!problem.Demands[d].Accepts(made[d]))
            {
                return null;
            }

            cost += problem.Demands[d].CostOf(made[d]);
        }

        return CostOfPasses(problem, batches, used) is { } rewinding ? new Solution(batches, made, cost + rewinding) : null;
    }

    /// <summary>These batches with like patterns merged and strips that nobody needs left uncut; null if that is no solution.</summary>
    public static Solution? Tidy(Problem problem, IEnumerable<Batch> cut)
    {
        var batches = Merge(cut);
        var excess = Array.ConvertAll(problem.Demands, demand => -demand.Least);
        foreach (var (pattern, count) in batches)
        {
            foreach (var output in pattern.Outputs)
            {
                excess[output.Demand] += output.Amount * count;
            }
        }

        for (var i = batches.Count - 1; i >= 0; i--)
        {
            Shed(problem, batches, i, excess);
        }

        return Of(problem, Merge(batches));
    }

    /// <summary>What the knife settings of these batches cost.</summary>
    public static double SetupCost(Problem problem, IEnumerable<Batch> batches)
    {
        var seen = new HashSet<ulong>(problem.LockedSettings);
        var slits = batches.SelectMany(batch => batch.Pattern.Root.Tree());
        return slits.Where(slit => seen.Add(slit.Setting)).Sum(slit => problem.SetupCosts[slit.Stage.Cut]);
    }

    /// <summary>What rewinding costs; null if some stock has too many runs, or too small a rest.</summary>
    private static double? CostOfPasses(Problem problem, Batch[] batches, double[] used)
    {
        if (problem.Passes is not { } passes)
        {
            return 0;
        }

        var runs = new int[passes.Length];
        Array.ForEach(batches, batch => runs[batch.Pattern.Source.Stock]++);
        var cost = 0.0;
        for (var stock = 0; stock < passes.Length; stock++)
        {
            if (passes[stock] is { } rule && (runs[stock] > rule.RunsLeft || !rule.AllowsRest(used[stock])))
            {
                return null;
            }

            cost += passes[stock]?.CostAfter(used[stock]) ?? 0;
        }

        return cost;
    }

    private static List<Batch> Merge(IEnumerable<Batch> cut)
    {
        var batches = new List<Batch>();
        var places = new Dictionary<ulong, int>();
        foreach (var batch in cut)
        {
            if (batch.Pattern.IsEmpty || batch.Count <= 0)
            {
                continue;
            }

            if (places.TryGetValue(batch.Pattern.Key, out var place))
            {
                batches[place] = batches[place] with { Count = batches[place].Count + batch.Count };
            }
            else
            {
                places[batch.Pattern.Key] = batches.Count;
                batches.Add(batch);
            }
        }

        return batches;
    }

    private static void Shed(Problem problem, List<Batch> batches, int index, double[] excess)
    {
        var (pattern, count) = batches[index];
        foreach (var (demand, strips, amount) in pattern.Outputs)
        {
            var spare = Math.Floor((excess[demand] + (Demand.Noise / 2)) / (amount / strips));
            if (!problem.Demands[demand].CanDropExcess || pattern.Source.Divisible || spare < 1)
            {
                continue;
            }

            var fromEach = (int)Math.Clamp(Math.Floor(spare / count), 1, strips);
            var rolls = Math.Min(count, spare);
            var lighter = pattern.Without(demand, fromEach);
            var shed = amount - (lighter?.Outputs.Where(output => output.Demand == demand).Sum(output => output.Amount) ?? 0);
            if (lighter is null || shed * rolls > excess[demand] + (Demand.Noise / 2))
            {
                continue;
            }

            excess[demand] -= shed * rolls;
            batches[index] = new Batch(lighter, rolls);
            Shed(problem, batches, index, excess);
            if (rolls < count)
            {
                batches.Add(new Batch(pattern, count - rolls));
                Shed(problem, batches, batches.Count - 1, excess);
            }

            return;
        }
    }
}
