using Slitwise.Solver.Instance;
using Slitwise.Solver.Lp;

namespace Slitwise.Solver.KnifeSettings.Exact;

/// <summary>
/// Chooses among ways to slit rolls, setups included, as one MIP: a count for each way, as many intermediates slit as are
/// cut for each stage and width, and a switch for each setting, each grade of a one-grade order, and each least run.
/// </summary>
internal sealed class FlowModel : IDisposable
{
    private readonly LinearModel model = new();
    private readonly Problem problem;
    private readonly List<Column> columns = [];
    private readonly Dictionary<ulong, int> settings = [];
    private readonly double mostRolls;
    private double constant;

    /// <summary>Solutions that cost more than the ceiling may be left out.</summary>
    public FlowModel(Problem problem, IEnumerable<Way> ways, double ceiling)
    {
        (this.problem, constant) = (problem, problem.FixedCost);
        var credit = problem.Demands.Sum(demand => demand.FillerValue > 0 ? demand.FillerValue * (demand.Most - demand.FillerFrom) : 0);
        var cheapest = problem.Sources.Select(source => source.LeastCost).DefaultIfEmpty().Min();
        mostRolls = Math.Min(problem.MostRolls(), cheapest > 0 ? ((ceiling - constant + credit) / cheapest) + 1e-6 : double.PositiveInfinity);
        foreach (var way in ways)
        {
            AddColumn(way);
        }

        AddDemands();
        AddFlows();
        AddSettings();
        model.SetOption("mip_feasibility_tolerance", 1e-8);

        // On models this small, these take longer than the search that they are meant to shorten.
        model.SetOption("presolve", "off");
        foreach (var option in (string[])["mip_heuristic_run_feasibility_jump", "mip_heuristic_run_rins", "mip_heuristic_run_rens", "mip_heuristic_run_root_reduced_cost", "mip_allow_restart"])
        {
            model.SetOption(option, false);
        }
    }

    public long Effort => 1_000_000 + (5_000L * model.ColumnCount) + (model.Effort / 2);

    /// <summary>The best batches found within the cutoff, unless they break a rule; and a bound, at most the cutoff, on what any cost.</summary>
    public (List<Batch>? Batches, double Bound) Solve(double cutoff, Deadline deadline, int mostNodes = int.MaxValue)
    {
        if (columns.Count == 0)
        {
            return (null, double.NegativeInfinity);
        }

        var outcome = model.SolveInteger(deadline, cutoff - constant, mostNodes);
        return (outcome is Outcome.Optimal or Outcome.Feasible ? Assemble() : null, model.Bound + constant);
    }

    public void Dispose() => model.Dispose();

    private static IEnumerable<Slit> Filled(Slit slit) => slit.Tree().Where(roll => !Assembler.IsBlank(roll));

    /// <summary>The demands that a roll makes, or may make through its blanks.</summary>
    private static IEnumerable<int> Reach(Slit slit) => slit.Tree().SelectMany(roll => Assembler.IsBlank(roll)
        ? roll.Stage.Tree().SelectMany(stage => stage.Strips).Select(strip => strip.Demand)
        : roll.Takes.Select(take => take.Strip.Demand)).Distinct();

    private static double Wanted(Demand demand) => demand.FillerValue > 0 ? demand.Most : demand.Least;

    private void AddColumn(Way way)
    {
        var (source, root) = way;
        var made = new Dictionary<int, double>();
        var cost = way.IsStock ? source.Cost - (source.RemnantCreditPerTick * source.RemnantOf(root.Width - root.Need, root.Pieces)) : 0;
        foreach (var slit in Filled(root))
        {
            cost += slit.Stage.CostAt(slit.Width);
            foreach (var (strip, count) in slit.Takes)
            {
                made[strip.Demand] = made.GetValueOrDefault(strip.Demand) + (count * strip.Yield);
                cost += count * (strip.Cost - (strip.Yield * problem.Demands[strip.Demand].FillerValue));
            }
        }

        var most = made.Aggregate(MostUseful(way, made), (limit, output) => Math.Min(limit, problem.Demands[output.Key].Most / output.Value));
        most = source.Divisible ? most : Math.Floor(most + 1e-7);
        if (most > 0 && most >= problem.LeastRun(source) - Demand.Noise)
        {
            columns.Add(new Column(model.AddColumn(cost, 0, most, whole: !source.Divisible), way, made, most));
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

        var useful = Array.Exists(slit.Inner, Assembler.IsBlank)
            ? Reach(slit).Sum(d => Math.Ceiling(Wanted(problem.Demands[d]) / problem.Demands[d].LeastYield))
            : made.Max(output => Wanted(problem.Demands[output.Key]) / output.Value);
        useful = Math.Max(problem.LeastRun(source), source.Divisible ? useful : Math.Ceiling(useful));
        return Math.Min(useful, Math.Min(mostRolls, problem.Available[source.Stock]));
    }

    private void AddDemands()
    {
        var makers = columns.SelectMany(column => column.Made.Keys.Select(d => (Demand: d, Column: column))).ToLookup(pair => pair.Demand, pair => pair.Column);
        for (var d = 0; d < problem.Demands.Length; d++)
        {
            var demand = problem.Demands[d];
            var made = makers[d].Select(column => (column.Index, column.Made[d])).ToList();
            AddRow(demand.Needed ? demand.Least : 0, Math.Max(0, demand.Most), made);
            constant += demand.FillerValue * demand.FillerFrom;
            if (demand.SurplusCost > 0)
            {
                AddRow(-LinearModel.Infinity, demand.SurplusFrom, made.Append((model.AddColumn(demand.SurplusCost, 0, LinearModel.Infinity), -1)));
            }

            if (demand.OneGrade && makers[d].GroupBy(column => column.Way.Source.Grade).ToList() is { Count: > 1 } grades)
            {
                AddRow(0, 1, grades.ConvertAll(grade => (AddSwitch(0, grade), 1.0)));
            }
        }
    }

    private void AddFlows()
    {
        foreach (var stock in columns.Where(column => column.Way.IsStock).GroupBy(column => column.Way.Source.Stock))
        {
            AddTotal(stock.Select(column => column.Index), problem.Available[stock.Key], !stock.First().Way.Source.Divisible);
        }

        foreach (var group in columns.Where(column => column.Way is { IsStock: false, Source.Divisible: false }).GroupBy(column => column.Way.Slit.Stage))
        {
            AddTotal(group.Select(column => column.Index), LinearModel.Infinity, whole: true);
        }

        var cut = columns.SelectMany(column => column.Way.Slit.Inner.Where(Assembler.IsBlank).CountBy(blank => (blank.Stage, blank.Width))
            .Select(blanks => (blanks.Key, Entry: (column.Index, (double)blanks.Value))));
        var slit = columns.Where(column => !column.Way.IsStock).Select(column => (Key: (column.Way.Slit.Stage, column.Way.Slit.Width), Entry: (column.Index, -1.0)));
        foreach (var flow in cut.Concat(slit).GroupBy(term => term.Key, term => term.Entry))
        {
            AddRow(0, 0, flow);
        }

        foreach (var column in columns.Where(column => column.Way.IsStock && problem.MinRun > (column.Way.Source.Divisible ? 0 : 1)))
        {
            AddRow(0, LinearModel.Infinity, [(column.Index, 1), (AddSwitch(0, [column]), -problem.LeastRun(column.Way.Source))]);
        }
    }

    private void AddSettings()
    {
        var uses = columns.SelectMany(column => Filled(column.Way.Slit).Select(slit => (Column: column, Slit: slit))).ToList();
        foreach (var setting in uses.Where(use => problem.SetupCosts[use.Slit.Stage.Cut] > 0).GroupBy(use => use.Slit.Setting).Where(setting => !problem.LockedSettings.Contains(setting.Key)))
        {
            settings[setting.Key] = AddSwitch(problem.SetupCosts[setting.First().Slit.Stage.Cut], setting.Select(use => use.Column).Distinct());
        }

        foreach (var cut in uses.Where(use => settings.ContainsKey(use.Slit.Setting)).GroupBy(use => use.Slit.Stage.Cut, use => settings[use.Slit.Setting]))
        {
            AddTotal(cut.Distinct(), LinearModel.Infinity, whole: true);
        }

        // Implied, but it lifts the bound: a demand needs a setting at each depth that all its strips pass through.
        var depths = problem.Sources.Select(source => source.Root).Distinct().SelectMany(root => Depths(root, 0)).ToDictionary();
        var shallowest = depths.SelectMany(pair => pair.Key.Strips.Select(strip => (strip.Demand, pair.Value))).ToLookup(pair => pair.Demand, pair => pair.Value);
        var passes = uses.SelectMany(use => Reach(use.Slit).Select(d => (Key: (Demand: d, Depth: depths[use.Slit.Stage]), use.Slit.Setting)));
        foreach (var pass in passes.GroupBy(pass => pass.Key, pass => pass.Setting))
        {
            if (problem.Demands[pass.Key.Demand].Needed && pass.Key.Depth <= shallowest[pass.Key.Demand].Min() && pass.All(settings.ContainsKey))
            {
                AddRow(1, LinearModel.Infinity, pass.Distinct().Select(key => (settings[key], 1.0)));
            }
        }

        static IEnumerable<(CutStage, int)> Depths(CutStage stage, int depth) => stage.Children.SelectMany(child => Depths(child, depth + 1)).Prepend((stage, depth));
    }

    /// <summary>A column for a sum, which is far better to branch on than any of its terms.</summary>
    private void AddTotal(IEnumerable<int> terms, double most, bool whole) =>
        AddRow(0, 0, terms.Select(index => (index, 1.0)).Append((model.AddColumn(0, 0, most, whole: whole), -1)));

    /// <summary>A yes or no, without which none of these ways is cut.</summary>
    private int AddSwitch(double cost, IEnumerable<Column> users)
    {
        var index = model.AddColumn(cost, 0, 1, whole: true);
        foreach (var user in users)
        {
            AddRow(-LinearModel.Infinity, 0, [(user.Index, 1), (index, -user.Most)]);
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
        var (assembler, batches, values) = (new Assembler(), new List<Batch>(), model.Values.ToArray());
        var used = columns.Select(column => (column.Way, Count: column.Way.Source.Divisible ? values[column.Index] : Math.Round(values[column.Index])))
            .Where(use => use.Count > 1e-9).ToLookup(use => use.Way.IsStock);
        foreach (var (way, count) in used[false])
        {
            assembler.Supply(way.Slit, count);
        }

        return used[true].All(use => assembler.Complete(use.Way.Source, use.Way.Slit, use.Count, batches)) ? batches : null;
    }

    private sealed record Column(int Index, Way Way, Dictionary<int, double> Made, double Most);
}
