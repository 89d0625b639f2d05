using Slitwise.Solver.Instance;

namespace Slitwise.Solver.ColumnGeneration;

/// <summary>The expressions of a problem that searches branch on. Each is made once, so that a master knows it again.</summary>
internal sealed class RowExpressions
{
    /// <summary>Each source's own count takes memory for all sources, so only this many get one.</summary>
    private const int MostSources = 2000;

    /// <summary>A cost of more steps than this is too fine to branch on.</summary>
    private const int MostSteps = 64;

    private readonly Problem problem;
    private readonly Dictionary<int, RollCount> ofStock = [];
    private readonly IntermediateCount?[] ofGroup;
    private readonly Dictionary<long, StripCount> strips = [];

    /// <param name="problem">The problem.</param>
    /// <param name="forBranching">False leaves <see cref="Totals"/> and <see cref="Parts"/> empty; a dive needs neither.</param>
    public RowExpressions(Problem problem, bool forBranching = true)
    {
        this.problem = problem;
        ofGroup = new IntermediateCount?[problem.Job.Groups.Count];
        WholeRolls = new RollCount(BySource(source => source.Divisible ? 0 : 1));
        if (forBranching)
        {
            AddRollCounts();
            AddIntermediateCounts();
        }
    }

    private enum StripKind
    {
        FromOne,
        FromAtLeast,
        FromAll,
        OfOtherGrades,
        OfGrade,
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

    /// <summary>The rolls used of one stock, which need not be whole.</summary>
    public RollCount OfStock(int stock)
    {
        lock (ofStock)
        {
            if (!ofStock.TryGetValue(stock, out var use))
            {
                ofStock[stock] = use = new RollCount(BySource(source => source.Stock == stock ? source.Share : 0));
            }

            return use;
        }
    }

    /// <summary>A demand's strips from one source.</summary>
    public StripCount From(int demand, Source one) => Strips(demand, StripKind.FromOne, one.Index, source => source == one);

    /// <summary>A demand's strips from the whole rolls that yield at least as much as this source's.</summary>
    public StripCount FromAtLeast(int demand, Source least) =>
        Strips(demand, StripKind.FromAtLeast, least.Index, source => !source.Divisible && source.YieldOf(demand) >= least.YieldOf(demand));

    public StripCount FromAll(int demand) => Strips(demand, StripKind.FromAll, 0, source => !source.Divisible);

    /// <summary>A demand's strips of one grade, or of all others.</summary>
    public StripCount OfGrade(int demand, int grade, bool others) =>
        Strips(demand, others ? StripKind.OfOtherGrades : StripKind.OfGrade, grade + 1, source => (source.Grade != grade) == others);

    private StripCount Strips(int demand, StripKind kind, int index, Func<Source, bool> counts)
    {
        const int Kinds = 8;
        var key = ((((long)demand * Kinds) + (int)kind) << 32) + index;
        lock (strips)
        {
            if (!strips.TryGetValue(key, out var expression))
            {
                strips[key] = expression = new StripCount(demand, BySource(source => counts(source) ? 1 : 0));
            }

            return expression;
        }
    }

    private void AddRollCounts()
    {
        var whole = Array.FindAll(problem.Sources, source => !source.Divisible && problem.HasRolls(source));

        // Where each roll is one step of cost, rounding the bound up does all that branching on their number could.
        var onlyRollsCost = problem.CostStep > 0
            && Array.TrueForAll(problem.Sources, source => source.Cost == problem.CostStep)
            && problem.Job.Groups.All(group => group.Cost + group.CostPerLength == 0);
        if (whole.Length > 0 && !onlyRollsCost)
        {
            Totals.Add(WholeRolls);
        }

        if (whole.Length < 2)
        {
            return;
        }

        AddInSteps(BySource(source => source.Divisible ? 0 : source.Cost), weights => new RollCount(weights));
        var grades = whole.Select(source => source.Grade).Distinct().ToList();
        foreach (var grade in grades.Count > 1 ? grades : [])
        {
            Totals.Add(new RollCount(BySource(source => !source.Divisible && source.Grade == grade ? 1 : 0)));
        }

        Parts.AddRange(whole.Take(MostSources).Select(one => new RollCount(BySource(source => source == one ? 1 : 0))));
    }

    private void AddIntermediateCounts()
    {
        if (problem.HasFractions)
        {
            return;
        }

        var groups = problem.Job.Groups;
        var inUse = problem.Roots.SelectMany(root => root.Tree()).Select(stage => stage.Group).ToHashSet();
        var costly = Enumerable.Range(0, groups.Count)
            .Where(g => groups[g].Cost + groups[g].EdgeTrim + groups[g].CostPerLength > 0 && inUse.Contains(g))
            .ToArray();
        Parts.AddRange(costly.Select(OfGroup));
        if (costly.Length > 1)
        {
            Totals.Add(new IntermediateCount([.. groups.Select((_, g) => costly.Contains(g) ? 1.0 : 0)]));
            AddInSteps([.. groups.Select(group => (double)group.Cost)], weights => new IntermediateCount(weights));
        }
    }

    private double[] BySource(Converter<Source, double> weight) => Array.ConvertAll(problem.Sources, weight);

    // Costs in units of their common step are a whole number too, and a telling one where the step is large.
    private void AddInSteps(double[] costs, Func<double[], RowExpression> expression)
    {
        var grid = new CostGrid();
        Array.ForEach(costs, cost => grid.Note(cost));
        if (grid.Step > 0 && Math.Round(costs.Max() / grid.Step) is > 1 and < MostSteps)
        {
            Totals.Add(expression(Array.ConvertAll(costs, cost => Math.Round(cost / grid.Step))));
        }
    }
}
