using Slitwise.Solver.Instance;

namespace Slitwise.Solver.ColumnGeneration;

/// <summary>The expressions of a problem that searches branch on. Each is made once, so that a master knows it again.</summary>
internal sealed class RowExpressions
{
    private readonly Problem problem;
    private readonly IntermediateCount?[] ofGroup;
    private readonly Dictionary<long, StripCount> strips = [];

    /// <param name="problem">The problem.</param>
    /// <param name="forBranching">False leaves <see cref="Totals"/> and <see cref="Parts"/> empty, which is all that a dive needs.</param>
    public RowExpressions(Problem problem, bool forBranching = true)
    {
        (this.problem, ofGroup) = (problem, new IntermediateCount?[problem.Job.Groups.Count]);
        WholeRolls = new RollCount(BySource(source => source.Divisible ? 0 : 1));
        if (!forBranching)
        {
            return;
        }

        var (sources, groups) = (problem.Sources, problem.Job.Groups);
        var whole = Array.FindAll(sources, source => !source.Divisible && problem.HasRolls(source));
        var onlyRollsCost = problem.CostStep > 0 && Array.TrueForAll(sources, source => source.Cost == problem.CostStep) && groups.All(group => group.Cost + group.CostPerLength == 0);
        if (whole.Length > 0 && !onlyRollsCost)
        {
            Totals.Add(WholeRolls);
        }

        if (whole.Length > 1)
        {
            AddInSteps(BySource(source => source.Divisible ? 0 : source.Cost), weights => new RollCount(weights));
            foreach (var grade in whole.Select(source => source.Grade).Distinct().Where(grade => Array.Exists(whole, source => source.Grade != grade)))
            {
                Totals.Add(new RollCount(BySource(source => !source.Divisible && source.Grade == grade ? 1 : 0)));
            }

            Parts.AddRange(whole.Take(2000).Select(one => new RollCount(BySource(source => source == one ? 1 : 0))));
        }

        if (!Array.Exists(sources, source => source.Divisible))
        {
            var inUse = sources.Select(source => source.Root).Distinct().SelectMany(root => root.Tree()).Select(stage => stage.Group).ToHashSet();
            var costly = Enumerable.Range(0, groups.Count).Where(g => groups[g].Cost + groups[g].EdgeTrim + groups[g].CostPerLength > 0 && inUse.Contains(g)).ToArray();
            foreach (var g in costly)
            {
                Parts.Add(OfGroup(g));
            }

            if (costly.Length > 1)
            {
                Totals.Add(new IntermediateCount([.. groups.Select((_, g) => costly.Contains(g) ? 1.0 : 0)]));
                AddInSteps([.. groups.Select(group => (double)group.Cost)], weights => new IntermediateCount(weights));
            }
        }
    }

    public RollCount WholeRolls { get; }

    /// <summary>Over all stock or all groups.</summary>
    public List<RowExpression> Totals { get; } = [];

    /// <summary>Of one source or one group.</summary>
    public List<RowExpression> Parts { get; } = [];

    public IntermediateCount OfGroup(int group)
    {
        lock (ofGroup)
        {
            if (ofGroup[group] is null)
            {
                ofGroup[group] = new IntermediateCount(new double[ofGroup.Length]);
                ofGroup[group]!.Weights[group] = 1;
            }

            return ofGroup[group]!;
        }
    }

    /// <summary>A demand's strips from one source.</summary>
    public StripCount From(int demand, Source one) => Strips(demand, 0, one.Index, source => source == one);

    /// <summary>A demand's strips from the whole rolls that yield at least as much as this source's.</summary>
    public StripCount FromAtLeast(int demand, Source least) =>
        Strips(demand, 1, least.Index, source => !source.Divisible && source.YieldOf(demand) >= least.YieldOf(demand));

    public StripCount FromAll(int demand) => Strips(demand, 2, 0, source => !source.Divisible);

    /// <summary>A demand's strips of one grade, or of all others.</summary>
    public StripCount OfGrade(int demand, int grade, bool others) => Strips(demand, others ? 3 : 4, grade + 1, source => (source.Grade != grade) == others);

    private StripCount Strips(int demand, int kind, int index, Func<Source, bool> counts)
    {
        var key = ((((long)demand * 8) + kind) << 32) + index;
        lock (strips)
        {
            return strips.TryGetValue(key, out var expression) ? expression : strips[key] = new StripCount(demand, BySource(source => counts(source) ? 1 : 0));
        }
    }

    private double[] BySource(Converter<Source, double> weight) => Array.ConvertAll(problem.Sources, weight);

    // Costs in units of their common step are a whole number too, and a telling one where the step is large.
    private void AddInSteps(double[] costs, Func<double[], RowExpression> expression)
    {
        var grid = new CostGrid();
        Array.ForEach(costs, cost => grid.Note(cost));
        if (grid.Step > 0 && costs.Max() / grid.Step is > 1.5 and < 64)
        {
            Totals.Add(expression(Array.ConvertAll(costs, cost => Math.Round(cost / grid.Step))));
        }
    }
}
