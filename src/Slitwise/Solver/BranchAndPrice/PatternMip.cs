using Slitwise.Solver.ColumnGeneration;
using Slitwise.Solver.Incumbents;
using Slitwise.Solver.Instance;
using Slitwise.Solver.Lp;

namespace Slitwise.Solver.BranchAndPrice;

/// <summary>A master's node as one mixed-integer model over all the patterns that its plans can hold.</summary>
internal static class PatternMip
{
    /// <summary>
    /// Offers its best solution to the incumbent. Returns a lower bound on the node's solutions that keep to these
    /// patterns and its cutoff; infinite if there are none left to find.
    /// </summary>
    public static double Solve(Master master, List<Pattern> patterns, Incumbent incumbent, int nodes, Deadline deadline, EffortCounter counter)
    {
        var (node, left) = (master.Node, master.Node.Left);
        using var model = new LinearModel();
        model.SetOption("mip_feasibility_tolerance", 1e-8);
        foreach (var row in master.Rows)
        {
            // The list holds every pattern with its spare strips shed, and equations let HiGHS infer much more.
            model.AddRow(row.Least, row.Demand >= 0 && left.Demands[row.Demand].Covered ? row.Least : row.Most);
        }

        // In whole steps of cost, HiGHS can round its own bounds up.
        var scale = left.CostStep > 1e-5 * master.Scale ? left.CostStep : master.Scale / 1000;
        var (rows, entries) = (new int[master.Rows.Count], new double[master.Rows.Count]);
        var most = patterns.ConvertAll(pattern => MostRolls(node, pattern));
        for (var p = 0; p < patterns.Count; p++)
        {
            var count = master.Entries(patterns[p], rows, entries);
            model.AddColumn(patterns[p].Cost / scale, 0, most[p], rows.AsSpan(0, count), entries.AsSpan(0, count), whole: !patterns[p].Source.Divisible);
        }

        foreach (var column in master.Columns.Where(master.IsRealSlack))
        {
            model.AddColumn(master.CostOf(column) / scale, 0, column.Upper, [master.Rows.IndexOf(column.Row!)], [column.Kind == ColumnKind.Shortage ? 1 : -1]);
        }

        AddLeastRuns(model, node, patterns, most);
        AddGradeChoices(model, left, patterns, most);
        var outcome = model.SolveInteger(deadline, ((node.Cutoff - master.Constant) / scale) + (left.CostStep > 0 ? 1e-6 : 0), nodes);
        counter.Add(2_000_000 + (20_000L * patterns.Count) + model.Effort);
        if (outcome is Outcome.Optimal or Outcome.Feasible)
        {
            var values = model.Values.ToArray();
            var batches = patterns.Select((pattern, p) => Integrality.Rounded(new Batch(pattern, values[p] > 1e-9 ? values[p] : 0)));
            var solution = Solution.Tidy(master.Problem, node.Cut.Concat(batches));
            incumbent.Offer(solution);
            if (outcome == Outcome.Optimal && solution is not null)
            {
                return double.PositiveInfinity;
            }
        }

        return outcome == Outcome.Infeasible ? double.PositiveInfinity : master.Constant + (model.Bound * scale) - (1e-6 * master.Scale);
    }

    /// <summary>A best plan cuts no more of a pattern: there is no room for it, or every demand in it would be met by it alone.</summary>
    private static double MostRolls(Node node, Pattern pattern)
    {
        var (room, use) = (node.Left.Available[pattern.Source.Stock], node.LeastRun(pattern));
        foreach (var output in pattern.Outputs)
        {
            var demand = node.Left.Demands[output.Demand];
            room = Math.Min(room, demand.Covered ? double.PositiveInfinity : (demand.Most / output.Amount) + Demand.Noise);
            use = Math.Max(use, Math.Ceiling((demand.FillerValue > 0 ? demand.Most : demand.Least) / output.Amount));
        }

        room = node.Limits.TryGetValue(pattern.Key, out var limit) ? Math.Min(room, limit.Count) : room;
        return Math.Max(0, Math.Min(use, pattern.Source.Divisible ? room : Math.Floor(room)));
    }

    private static void AddLeastRuns(LinearModel model, Node node, List<Pattern> patterns, List<double> most)
    {
        var limited = Enumerable.Range(0, patterns.Count).Where(p => node.LeastRun(patterns[p]) > (patterns[p].Source.Divisible ? 0 : 1)).ToList();
        var switches = limited.ConvertAll(_ => model.AddColumn(0, 0, 1, whole: true));
        for (var i = 0; i < limited.Count; i++)
        {
            model.AddRow(0, LinearModel.Infinity, [limited[i], switches[i]], [1, -node.LeastRun(patterns[limited[i]])]);
            model.AddRow(-LinearModel.Infinity, 0, [limited[i], switches[i]], [1, -most[limited[i]]]);
        }
    }

    private static void AddGradeChoices(LinearModel model, Problem left, List<Pattern> patterns, List<double> most)
    {
        for (var d = 0; d < left.Demands.Length; d++)
        {
            var byGrade = !left.Demands[d].OneGrade ? []
                : Enumerable.Range(0, patterns.Count).Where(p => patterns[p].StripsOf(d) > 0).GroupBy(p => patterns[p].Source.Grade).ToList();
            if (byGrade.Count < 2)
            {
                continue;
            }

            var choices = byGrade.ConvertAll(_ => model.AddColumn(0, 0, 1, whole: true));
            model.AddRow(0, 1, [.. choices], [.. choices.Select(_ => 1.0)]);
            for (var g = 0; g < choices.Count; g++)
            {
                foreach (var p in byGrade[g])
                {
                    model.AddRow(-LinearModel.Infinity, 0, [p, choices[g]], [1, -most[p]]);
                }
            }
        }
    }
}
