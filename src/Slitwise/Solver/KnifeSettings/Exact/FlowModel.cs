using Slitwise.Solver.Instance;
using Slitwise.Solver.KnifeSettings.Bounds;
using Slitwise.Solver.KnifeSettings.Plans;
using Slitwise.Solver.Lp;

namespace Slitwise.Solver.KnifeSettings.Exact;

/// <summary>Chooses among ways to slit rolls, setups included, as one integer program.</summary>
/// <remarks>
/// <code>
/// minimise    sum_w cost_w x_w + sum_s setupCost_s y_s + the orders' own costs + rewinding
/// subject to  each order within its limits, each stock within what is on hand
///             for each stage and width, as many intermediates slit as are cut
///             x_w &lt;= most_w y_s for each setting s in way w, with y_s 0 or 1
/// </code>
/// Further switches of 0 or 1 choose a one-grade order's grade, keep runs long and few enough, and say whether a roll is left begun.
/// </remarks>
internal sealed class FlowModel : IDisposable
{
    private const double Infinity = LinearModel.Infinity;

    private readonly LinearModel model = SmallProgram.Create();
    private readonly Problem problem;
    private readonly List<Column> columns = [];
    private readonly double mostRolls;
    private double constant;

    /// <summary>Solutions that cost more than the ceiling may be left out.</summary>
    public FlowModel(Problem problem, IEnumerable<Way> ways, double ceiling)
    {
        this.problem = problem;
        constant = problem.FixedCost;
        mostRolls = RollLimit.Within(problem, ceiling);
        foreach (var way in ways)
        {
            AddColumn(way);
        }

        AddOrders();
        AddStock();
        AddFlows();
        AddSettings();
    }

    /// <summary>The best batches within the cutoff, unless they break a rule; and a bound, which is infinite if there are none.</summary>
    public (List<Batch>? Batches, double Bound) Solve(double cutoff, Deadline deadline, int mostNodes = int.MaxValue)
    {
        if (columns.Count == 0 || columns.Exists(column => double.IsInfinity(column.Most)))
        {
            return (null, -Infinity);
        }

        var outcome = model.SolveInteger(deadline, cutoff - constant, mostNodes);
        var batches = outcome is Outcome.Optimal or Outcome.Feasible ? Assemble() : null;
        return (batches, outcome == Outcome.Infeasible ? Infinity : model.Bound + constant);
    }

    public void Dispose() => model.Dispose();

    private static IEnumerable<Slit> Filled(Slit slit) => slit.Tree().Where(roll => !Assembler.IsBlank(roll));

    /// <summary>The demands that a roll makes, or may make through its blanks.</summary>
    private static IEnumerable<int> Reach(Slit slit)
    {
        var made = Filled(slit).SelectMany(roll => roll.Takes).Select(take => take.Strip);
        var possible = slit.Tree().Where(Assembler.IsBlank).SelectMany(blank => blank.Stage.Tree()).SelectMany(stage => stage.Strips);
        return made.Concat(possible).Select(strip => strip.Demand).Distinct();
    }

    private static double Wanted(Demand demand) => demand.FillerValue > 0 ? demand.Most : demand.Least;

    private static IEnumerable<(CutStage Stage, int Depth)> Depths(CutStage stage, int depth) =>
        stage.Children.SelectMany(child => Depths(child, depth + 1)).Prepend((stage, depth));

    /// <summary>A way's own share of <see cref="Pattern.Cost"/>; the ways that fill its blanks have the rest.</summary>
    private static double CostOf(Way way)
    {
        var (source, root) = way;
        var remnant = source.RemnantOf(root.Width - root.Need, root.Pieces);
        var stock = way.IsStock ? source.CostOf(0, remnant) : 0;
        var rolls = Filled(root).Sum(slit => slit.Stage.CostAt(slit.Width) + slit.PartingCost);
        return stock + rolls + Filled(root).SelectMany(slit => slit.Takes).Sum(take => take.Count * take.Strip.Cost);
    }

    private void AddColumn(Way way)
    {
        var made = new Dictionary<int, double>();
        foreach (var (strip, count) in Filled(way.Slit).SelectMany(slit => slit.Takes))
        {
            made[strip.Demand] = made.GetValueOrDefault(strip.Demand) + (count * strip.Yield);
        }

        var source = way.Source;
        var withinOrders = made.Select(output => problem.Demands[output.Key].Most / output.Value);
        var most = withinOrders.Append(MostUseful(way, made)).Min();
        most = source.Divisible ? most : Math.Floor(most + (10 * Demand.Noise));
        if (most > 0 && (!way.IsStock || most >= problem.LeastRun(source) - Demand.Noise))
        {
            columns.Add(new Column(model.AddColumn(CostOf(way), 0, most, whole: !source.Divisible), way, made, most));
        }
    }

    /// <summary>Some best plan has no stock roll that it could do without, and so no more rolls of a way than this.</summary>
    private double MostUseful(Way way, Dictionary<int, double> made)
    {
        var (source, slit) = way;
        if (!way.IsStock)
        {
            return mostRolls * Math.Floor((double)source.Root.MaxWidth / slit.Width);
        }

        var possible = Math.Min(mostRolls, problem.RollsLeft(source));
        if (problem.Passes?[source.Stock] is { MindsRest: true })
        {
            // A run may go on only to finish its roll.
            return possible;
        }

        var useful = Array.Exists(slit.Inner, Assembler.IsBlank)
            ? Reach(slit).Sum(d => Math.Ceiling(Wanted(problem.Demands[d]) / problem.Demands[d].LeastYield))
            : made.Max(output => Wanted(problem.Demands[output.Key]) / output.Value);
        useful = source.Divisible ? useful : Math.Ceiling(useful);
        return Math.Min(possible, Math.Max(problem.LeastRun(source), useful));
    }

    private void AddOrders()
    {
        var makers = columns.SelectMany(column => column.Made.Keys, (column, d) => (d, column))
            .ToLookup(each => each.d, each => each.column);
        for (var d = 0; d < problem.Demands.Length; d++)
        {
            var cost = OrderCost.Of(problem.Demands[d]);
            var terms = makers[d].Select(column => (column.Index, column.Made[d])).ToList();
            terms.AddRange(cost.Segments.Select(segment => (model.AddColumn(segment.Slope, 0, segment.Length), -1.0)));
            AddRow(cost.Least, cost.Segments.Length > 0 ? cost.Least : cost.Most, terms);
            constant += cost.Constant;

            var grades = makers[d].GroupBy(column => column.Way.Source.Grade).ToList();
            if (problem.Demands[d].OneGrade && grades.Count > 1)
            {
                AddRow(0, 1, grades.ConvertAll(grade => (AddSwitch(0, grade), 1.0)));
            }
        }
    }

    private void AddStock()
    {
        var byStock = columns.Where(column => column.Way.IsStock).ToLookup(column => column.Way.Source.Stock);
        for (var stock = 0; stock < problem.Available.Length; stock++)
        {
            var ways = byStock[stock].ToList();
            var rule = problem.Passes?[stock];
            if (ways.Count == 0)
            {
                constant += rule?.CostAfter(0) ?? 0;
                continue;
            }

            var isWhole = ways.TrueForAll(way => way.Way.Source is { Divisible: false, SetLength: null });
            var used = model.AddColumn(0, 0, problem.Available[stock], whole: isWhole);
            AddRow(0, 0, ways.Select(way => (way.Index, way.Way.Source.Share)).Append((used, -1)));
            AddRuns(ways, rule);
            if (rule is { MindsRest: true })
            {
                AddRest(used, rule);
            }
        }
    }

    private void AddRuns(List<Column> ways, PassRule? rule)
    {
        var runs = new List<(int, double)>();
        foreach (var way in ways)
        {
            var leastRun = problem.LeastRun(way.Way.Source);
            if (leastRun > way.Way.Source.LeastStep || rule is { LimitsRuns: true })
            {
                var isRun = AddSwitch(0, [way]);
                AddRow(0, Infinity, [(way.Index, 1), (isRun, -leastRun)]);
                runs.Add((isRun, 1));
            }
        }

        if (rule is { LimitsRuns: true })
        {
            AddRow(0, Math.Max(0, rule.RunsLeft), runs);
        }
    }

    /// <summary><c>used + rest = a whole number, and minRest * begun &lt;= rest &lt;= begun</c></summary>
    private void AddRest(int used, PassRule rule)
    {
        var begun = model.AddColumn(rule.RewindCost, 0, 1, whole: true);
        var rest = model.AddColumn(0, 0, 1);
        var touched = model.AddColumn(0, 0, Infinity, whole: true);
        AddRow(rule.Used, rule.Used, [(touched, 1), (used, -1), (rest, -1)]);
        AddRow(-Infinity, 0, [(rest, 1), (begun, -1)]);
        AddRow(0, Infinity, [(rest, 1), (begun, -rule.MinRest)]);
    }

    private void AddFlows()
    {
        var intermediates = columns.FindAll(column => !column.Way.IsStock);
        foreach (var stage in intermediates.Where(column => !column.Way.Source.Divisible).GroupBy(column => column.Way.Slit.Stage))
        {
            AddTotal(stage.Select(column => column.Index));
        }

        var cut =
            from column in columns
            from blanks in column.Way.Slit.Inner.Where(Assembler.IsBlank).CountBy(blank => (blank.Stage, blank.Width))
            select (blanks.Key, Term: (column.Index, (double)blanks.Value));
        var slit = intermediates.Select(column => (Key: (column.Way.Slit.Stage, column.Way.Slit.Width), Term: (column.Index, -1.0)));
        foreach (var flow in cut.Concat(slit).GroupBy(each => each.Key, each => each.Term))
        {
            AddRow(0, 0, flow);
        }
    }

    private void AddSettings()
    {
        var uses = columns.SelectMany(column => Filled(column.Way.Slit), (column, slit) => (Column: column, Slit: slit)).ToList();
        var switches = new Dictionary<ulong, int>();
        foreach (var cut in uses.GroupBy(use => use.Slit.Stage.Cut).Where(cut => problem.SetupCosts[cut.Key] > 0))
        {
            var paid = cut.GroupBy(use => use.Slit.Setting, use => use.Column).ToList();
            paid.RemoveAll(users => problem.LockedSettings.Contains(users.Key));
            paid.ForEach(users => switches[users.Key] = AddSwitch(problem.SetupCosts[cut.Key], users.Distinct()));
            AddTotal(paid.Select(users => switches[users.Key]));
        }

        AddCovers(uses.ConvertAll(use => use.Slit), switches);
    }

    /// <summary>Implied, but it lifts the bound: an order needs a setting at each depth that all its strips pass through.</summary>
    private void AddCovers(List<Slit> rolls, Dictionary<ulong, int> switches)
    {
        var depths = problem.Roots.SelectMany(root => Depths(root, 0)).ToDictionary();
        var depthsByDemand = depths.SelectMany(each => each.Key.Strips, (each, strip) => (strip.Demand, Depth: each.Value))
            .ToLookup(each => each.Demand, each => each.Depth);
        var passes = rolls.SelectMany(Reach, (roll, d) => (Key: (Demand: d, Depth: depths[roll.Stage]), roll.Setting));
        foreach (var settings in passes.GroupBy(pass => pass.Key, pass => pass.Setting))
        {
            var (d, depth) = settings.Key;
            if (problem.Demands[d].Required > Demand.Noise && depth <= depthsByDemand[d].Min() && settings.All(switches.ContainsKey))
            {
                AddRow(1, Infinity, settings.Distinct().Select(key => (switches[key], 1.0)));
            }
        }
    }

    /// <summary>A whole column for a sum, which is far better to branch on than any of its terms.</summary>
    private void AddTotal(IEnumerable<int> terms)
    {
        var total = model.AddColumn(0, 0, Infinity, whole: true);
        AddRow(0, 0, terms.Select(index => (index, 1.0)).Append((total, -1)));
    }

    /// <summary>A yes or no, without which none of these ways is cut.</summary>
    private int AddSwitch(double cost, IEnumerable<Column> users)
    {
        var index = model.AddColumn(cost, 0, 1, whole: true);
        foreach (var user in users)
        {
            AddRow(-Infinity, 0, [(user.Index, 1), (index, double.IsFinite(user.Most) ? -user.Most : -1)]);
        }

        return index;
    }

    private void AddRow(double lower, double upper, IEnumerable<(int Column, double Entry)> terms)
    {
        var row = terms.ToArray();
        model.AddRow(lower, upper, Array.ConvertAll(row, term => term.Column), Array.ConvertAll(row, term => term.Entry));
    }

    private List<Batch>? Assemble()
    {
        var values = model.Values.ToArray();
        var used = columns
            .Select(column => (column.Way, Count: column.Way.Source.Divisible ? values[column.Index] : Math.Round(values[column.Index])))
            .Where(use => use.Count > Lots.Crumb)
            .ToLookup(use => use.Way.IsStock);
        var assembler = new Assembler();
        foreach (var (way, count) in used[false])
        {
            assembler.Supply(way.Slit, count);
        }

        var batches = new List<Batch>();
        return used[true].All(use => assembler.Complete(use.Way.Source, use.Way.Slit, use.Count, batches)) ? batches : null;
    }

    private sealed record Column(int Index, Way Way, Dictionary<int, double> Made, double Most);
}
