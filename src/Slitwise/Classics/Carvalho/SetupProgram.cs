using Slitwise.Classics.Common;
using Slitwise.Solver.Lp;

namespace Slitwise.Classics.Carvalho;

/// <summary>
/// Carvalho and Rodrigues' full model, over the columns that their relaxation generated:
/// minimise sum of cost_j * x_j + c1 * (settings of the first cut) + c2 * (settings of the second),
/// with x_j at most M_j * d_k for each setting k of pattern j, and d_k 0 or 1. c1 and c2 are the cuts' setup costs.
/// </summary>
internal static class SetupProgram
{
    public static readonly MethodParameter Nodes =
        new("setup-nodes", ParameterMessages.SetupNodes(), 200, 0, 1e9);

    private const double RelativeGap = 1e-4;
    private const double ShareOfTime = 0.8;

    /// <summary>A plan that is no dearer than a whole one, setups included.</summary>
    public static Ledger Improve(Trial trial, Ledger start, IEnumerable<Pattern> generated)
    {
        var hasSetups = Array.Exists(trial.Shop.Stages, stage => stage.SetupCost > 0);
        if (!hasSetups || trial[Nodes] == 0 || !start.IsWhole || start.Runs.Count == 0)
        {
            return start;
        }

        var found = Solve(trial, start, generated);
        var best = found.IsWhole && found.Cost + SetupCost(found) < start.Cost + SetupCost(start) ? found : start;
        trial.Note(NoteMessages.SetupTerms((decimal)(start.Cost + SetupCost(start)), (decimal)(best.Cost + SetupCost(best))));
        return best;
    }

    private static double SetupCost(Ledger plan) =>
        plan.Runs.SelectMany(run => SettingsOf(run.Pattern.Roll)).Distinct().Sum(setting => setting.Cut.SetupCost);

    private static IEnumerable<Setting> SettingsOf(Part roll) => roll.IsStrip
        ? []
        : roll.Content.SelectMany(SettingsOf).Append(new(roll.Stage!, string.Join(' ', roll.Content.Select(piece => piece.Width).Order())));

    private static Ledger Solve(Trial trial, Ledger start, IEnumerable<Pattern> generated)
    {
        var ledger = new Ledger(trial.Shop);
        using var master = new Master(ledger);
        var model = master.Model;
        foreach (var slack in trial.Shop.Orders)
        {
            model.SetColumnBounds(slack, 0, 0);
        }

        var startRolls = start.Runs.ToLookup(run => (run.Pattern.Stock, run.Pattern.Roll.Key), run => (double)run.Count);
        var own = generated.Select(pattern => (pattern.Stock, pattern.Roll.Key)).ToHashSet();
        var switches = new Dictionary<Setting, int>();
        var startValues = new Dictionary<int, double>();
        var columns = new List<(Pattern Pattern, int Index)>();
        foreach (var pattern in start.Runs.Select(run => run.Pattern).Concat(generated).DistinctBy(each => (each.Stock, each.Roll.Key)))
        {
            var column = master.Add(pattern.Stock, pattern.Roll, whole: !trial.Shop.Job.Stock[pattern.Stock].Divisible);
            columns.Add((pattern, column));
            var rolls = startRolls[(pattern.Stock, pattern.Roll.Key)].Sum();
            startValues[column] = rolls;
            foreach (var setting in SettingsOf(pattern.Roll).Distinct().Where(setting => setting.Cut.SetupCost > 0))
            {
                if (!switches.TryGetValue(setting, out var isUsed))
                {
                    isUsed = model.AddColumn(setting.Cut.SetupCost / master.CostUnit, 0, 1, whole: true);
                    switches[setting] = isUsed;
                }

                startValues[isUsed] = rolls > 0 ? 1 : startValues.GetValueOrDefault(isUsed);
                model.AddRow(-LinearModel.Infinity, 0, [column, isUsed], [1, -Math.Max(rolls, LongestUsefulRun(ledger, pattern))]);
            }
        }

        var deadline = trial.Deadline.Share(ShareOfTime);
        double[] first = [.. Enumerable.Range(0, model.ColumnCount).Select(column => startValues.GetValueOrDefault(column))];
        var outcome = model.SolveInteger(deadline, maxNodes: (int)trial[Nodes], relativeGap: RelativeGap, start: first);
        trial.WasCutShort |= deadline.Passed;
        foreach (var (pattern, rolls) in outcome is Outcome.Optimal or Outcome.Feasible ? master.RunsOf(columns) : [])
        {
            ledger.Cut(pattern, rolls, byFirstFit: !own.Contains((pattern.Stock, pattern.Roll.Key)));
        }

        return ledger;
    }

    /// <summary>M_j: the rolls after which a pattern has met every order in it.</summary>
    private static double LongestUsefulRun(Ledger ledger, Pattern pattern) => pattern.Roll.Strips
        .Select(strips => Math.Ceiling(ledger.Short(strips.Order) / (strips.Count * ledger.Shop.Yield(strips.Order, pattern.Stock))))
        .DefaultIfEmpty(0)
        .Max();

    private readonly record struct Setting(Stage Cut, string Widths);
}
