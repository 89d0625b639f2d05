using Slitwise.Solver.ColumnGeneration;
using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Instance;
using Slitwise.Solver.Lp;

namespace Slitwise.Solver.BranchAndPrice;

/// <summary>
/// A master's node as one mixed-integer model over all the patterns that its plans can hold. It adds the rules that
/// the master only branches on: least runs, the passes of a coil, and grades.
/// </summary>
internal sealed class PatternMip : IDisposable
{
    /// <summary>The model's unit of cost, in rolls, where costs have no common step of at least a hundredth of that.</summary>
    private const double CostUnit = 1e-3, LeastStep = 1e-5;

    /// <summary>In rolls: what is taken off HiGHS's bound for its tolerances.</summary>
    private const double BoundMargin = 1e-6;

    private const int MostSwitches = 400;
    private const long EffortOfAModel = 2_000_000, EffortPerPattern = 20_000;

    /// <summary>A model keeps all other work on its thread waiting. It may take this much, and add half to the effort so far.</summary>
    private const double LeastEffort = EffortCounter.PerSecond / 2, EffortGrowth = 1.5;

    private readonly LinearModel model = new();
    private readonly Master master;
    private readonly List<Pattern> patterns;
    private readonly List<double> most;
    private readonly double scale;

    private PatternMip(Master master, List<Pattern> patterns)
    {
        this.master = master;
        this.patterns = patterns;
        most = patterns.ConvertAll(MostRolls);

        // In whole steps of cost, HiGHS can round its own bounds up.
        scale = Left.CostStep > LeastStep * master.Scale ? Left.CostStep : CostUnit * master.Scale;
        model.SetOption("mip_feasibility_tolerance", Demand.Noise);
        AddMaster();
        AddRunRules();
        AddRests();
        AddGradeChoices();
    }

    private Node Node => master.Node;

    private Problem Left => master.Node.Left;

    /// <summary>
    /// Offers its best solution to the incumbent. Returns a lower bound on the node's solutions that keep to these
    /// patterns and its cutoff; infinite if there are none left to find.
    /// </summary>
    public static double Solve(Master master, List<Pattern> patterns, Incumbent incumbent, int nodes, EffortCounter counter)
    {
        using var mip = new PatternMip(master, patterns);
        counter.Add(EffortOfAModel + (EffortPerPattern * patterns.Count));
        return mip.Solve(incumbent, nodes, counter);
    }

    /// <summary>
    /// The most patterns to give a model. With a switch for each, HiGHS's clique extraction takes seconds on more than a few hundred.
    /// </summary>
    public static int Limit(Problem problem, int wanted) =>
        problem.MinRun > 0 || problem.Passes is not null ? Math.Min(wanted, MostSwitches) : wanted;

    public void Dispose() => model.Dispose();

    private double Solve(Incumbent incumbent, int nodes, EffortCounter counter)
    {
        var cutoff = ((Node.Cutoff - master.Constant) / scale) + (Left.CostStep > 0 ? Integrality.Noise : 0);
        var end = LeastEffort + (EffortGrowth * counter.Total);
        var last = new IntegerProgress(null, double.NegativeInfinity, IsComplete: false);
        model.SetOption("mip_max_nodes", nodes);
        foreach (var progress in model.SolveIntegerInSteps(incumbent.Deadline, cutoff, counter))
        {
            last = progress;
            if (counter.Total > end)
            {
                break;
            }
        }

        var solution = last.Best is { } best ? SolutionOf(best.Values) : null;
        incumbent.Offer(solution);

        // HiGHS's tolerances may let through what the rules do not, and then its proof is only a bound.
        var promised = master.Constant + (last.Best?.Objective * scale);
        var holds = solution?.Cost <= promised + (Tolerances.CostOfFractions * Math.Abs(promised ?? 0));
        if (last.IsComplete && (holds || !(last.Best?.Objective <= cutoff)))
        {
            return double.PositiveInfinity;
        }

        return master.Constant + (Math.Min(cutoff, last.Bound) * scale) - (BoundMargin * master.Scale);
    }

    private Solution? SolutionOf(double[] values)
    {
        var batches = patterns.Select((pattern, p) => Integrality.Rounded(new Batch(pattern, values[p] > Demand.Noise ? values[p] : 0)));
        return Solution.Tidy(master.Problem, Node.Cut.Concat(batches));
    }

    private void AddMaster()
    {
        foreach (var row in master.Rows)
        {
            // The list holds every pattern with its spare strips dropped, and equations let HiGHS infer much more.
            model.AddRow(row.Least, row.Demand >= 0 && Left.Demands[row.Demand].Covered ? row.Least : row.Most);
        }

        var rows = new int[master.Rows.Count];
        var entries = new double[master.Rows.Count];
        for (var p = 0; p < patterns.Count; p++)
        {
            var count = master.Entries(patterns[p], rows, entries);
            var whole = !patterns[p].Source.Divisible;
            model.AddColumn(patterns[p].Cost / scale, 0, most[p], rows.AsSpan(0, count), entries.AsSpan(0, count), whole);
        }

        foreach (var column in master.Columns.Where(column => column.Kind is not (ColumnKind.Pattern or ColumnKind.Artificial)))
        {
            model.AddColumn(master.CostOf(column) / scale, 0, column.Upper, [master.Rows.IndexOf(column.Row!)], [column.SlackEntry]);
        }
    }

    /// <summary>A best plan cuts no more of a pattern: there is no room for it, or every demand in it would be met by it alone.</summary>
    private double MostRolls(Pattern pattern)
    {
        var room = Math.Min(Left.RollsLeft(pattern.Source) + Demand.Noise, Node.MostRolls(pattern));
        var use = Left.Passes?[pattern.Source.Stock] is { MindsRest: true } ? double.PositiveInfinity : Node.LeastRun(pattern);
        foreach (var output in pattern.Outputs)
        {
            var demand = Left.Demands[output.Demand];
            room = Math.Min(room, demand.Covered ? double.PositiveInfinity : (demand.Most / output.Amount) + Demand.Noise);
            use = Math.Max(use, Math.Ceiling((demand.FillerValue > 0 ? demand.Most : demand.Least) / output.Amount));
        }

        return Math.Max(0, Math.Min(use, pattern.Source.Divisible ? room : Math.Floor(room)));
    }

    /// <summary>
    /// A switch z for each new run: least * z &lt;= x &lt;= most * z, and a stock's switches add up to the runs that it has left.
    /// </summary>
    private void AddRunRules()
    {
        var switched = Enumerable.Range(0, patterns.Count).Where(p => HasRunRule(patterns[p]) && double.IsFinite(most[p])).ToList();
        var switches = switched.ConvertAll(_ => model.AddColumn(0, 0, 1, whole: true));
        foreach (var (p, z) in switched.Zip(switches))
        {
            model.AddRow(0, LinearModel.Infinity, [p, z], [1, -Node.LeastRun(patterns[p])]);
            model.AddRow(-LinearModel.Infinity, 0, [p, z], [1, -most[p]]);
        }

        foreach (var ofStock in switches.Index().GroupBy(z => patterns[switched[z.Index]].Source.Stock, z => z.Item))
        {
            if (Left.Passes?[ofStock.Key] is { LimitsRuns: true } rule)
            {
                model.AddRow(0, rule.RunsLeft, [.. ofStock], [.. ofStock.Select(_ => 1.0)]);
            }
        }
    }

    /// <summary>used + rest = a whole number of rolls, where the rest is 0 unless a switch is on that pays for rewinding.</summary>
    private void AddRests()
    {
        foreach (var ofStock in Enumerable.Range(0, patterns.Count).GroupBy(p => patterns[p].Source.Stock))
        {
            if (Left.Passes?[ofStock.Key] is not { MindsRest: true } rule)
            {
                continue;
            }

            var begun = model.AddColumn(0, 0, LinearModel.Infinity, whole: true);
            var rest = model.AddColumn(0, 0, 1);
            var rewinds = model.AddColumn(Node.Rewinds(ofStock.Key) ? 0 : rule.RewindCost / scale, 0, 1, whole: true);
            model.AddRow(-rule.Used, -rule.Used, [.. ofStock, rest, begun], [.. ofStock.Select(p => patterns[p].Source.Share), 1, -1]);
            model.AddRow(-LinearModel.Infinity, 0, [rest, rewinds], [1, -1]);
            model.AddRow(0, LinearModel.Infinity, [rest, rewinds], [1, -rule.MinRest]);
        }
    }

    private bool HasRunRule(Pattern pattern) =>
        !Node.HasStarted(pattern)
        && (pattern.Source.LeastRun > pattern.Source.LeastStep || Left.Passes?[pattern.Source.Stock] is { LimitsRuns: true });

    /// <summary>A switch for each grade of a one-grade demand, of which one at most is on.</summary>
    private void AddGradeChoices()
    {
        foreach (var d in Enumerable.Range(0, Left.Demands.Length).Where(d => Left.Demands[d].OneGrade))
        {
            var byGrade = Enumerable.Range(0, patterns.Count)
                .Where(p => patterns[p].StripsOf(d) > 0 && double.IsFinite(most[p]))
                .GroupBy(p => patterns[p].Source.Grade)
                .ToList();
            if (byGrade.Count < 2)
            {
                continue;
            }

            var choices = byGrade.ConvertAll(_ => model.AddColumn(0, 0, 1, whole: true));
            model.AddRow(0, 1, [.. choices], [.. choices.Select(_ => 1.0)]);
            foreach (var (grade, choice) in byGrade.Zip(choices))
            {
                foreach (var p in grade)
                {
                    model.AddRow(-LinearModel.Infinity, 0, [p, choice], [1, -most[p]]);
                }
            }
        }
    }
}
