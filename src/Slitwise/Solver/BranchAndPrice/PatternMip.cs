using Slitwise.Solver.ColumnGeneration;
using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Instance;
using Slitwise.Solver.Lp;

namespace Slitwise.Solver.BranchAndPrice;

/// <summary>
/// A master's node as one mixed-integer model over all the patterns that its plans can hold. It knows least runs, limits on
/// runs and grades. It leaves out the rules on a coil's rest, so with those it is a relaxation.
/// </summary>
internal sealed class PatternMip : IDisposable
{
    /// <summary>The model's unit of cost, in rolls, where costs have no common step of at least a hundredth of that.</summary>
    private const double CostUnit = 1e-3, LeastStep = 1e-5;

    /// <summary>In rolls: what is taken off HiGHS's bound for its tolerances.</summary>
    private const double BoundMargin = 1e-6;

    private const long EffortOfAModel = 2_000_000, EffortPerPattern = 20_000;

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
        var bound = mip.Solve(incumbent, nodes);
        counter.Add(EffortOfAModel + (EffortPerPattern * patterns.Count) + mip.model.Effort);
        return bound;
    }

    public void Dispose() => model.Dispose();

    private double Solve(Incumbent incumbent, int nodes)
    {
        var cutoff = ((Node.Cutoff - master.Constant) / scale) + (Left.CostStep > 0 ? Integrality.Noise : 0);
        var outcome = model.SolveInteger(incumbent.Deadline, cutoff, nodes);
        if (outcome is Outcome.Optimal or Outcome.Feasible)
        {
            var values = model.Values.ToArray();
            var batches = patterns.Select((pattern, p) => Integrality.Rounded(new Batch(pattern, values[p] > Demand.Noise ? values[p] : 0)));
            var solution = Solution.Tidy(master.Problem, Node.Cut.Concat(batches));
            incumbent.Offer(solution);
            var promised = master.Constant + (model.Objective * scale);
            if (outcome == Outcome.Optimal && solution?.Cost <= promised + (Tolerances.CostOfFractions * Math.Abs(promised)))
            {
                return double.PositiveInfinity;
            }
        }

        return outcome == Outcome.Infeasible ? double.PositiveInfinity : master.Constant + (model.Bound * scale) - (BoundMargin * master.Scale);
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

    /// <summary>A switch z for each new run: least * z &lt;= x &lt;= most * z, and a stock's switches add up to the runs that it has left.</summary>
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
