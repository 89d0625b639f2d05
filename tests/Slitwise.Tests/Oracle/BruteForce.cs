using Slitwise.Solver.Lp;

namespace Slitwise.Tests.Oracle;

/// <summary>True optima of tiny jobs with whole widths, from one MIP over every pattern. It shares nothing with the planner but HiGHS.</summary>
/// <remarks>With divisible stock the optima hold to about 1e-6, relatively, as amounts do.</remarks>
public static class BruteForce
{
    // Three sets of a third of a roll come to just under one roll in decimals.
    private const decimal Sliver = 1e-12m;

    /// <summary>The least cost of a whole plan; null if there is none.</summary>
    public static decimal? Best(Job job) => BestRuns(job) is { } runs ? Verifier.Cost(job, runs) : null;

    /// <summary>The runs of a cheapest whole plan, the locked ones first; null if there is none.</summary>
    public static IReadOnlyList<Run>? BestRuns(Job job)
    {
        var locked = job.Locked.Select(run => new Pattern(job, run)).ToList();
        List<Pattern> patterns = [.. locked, .. Patterns.Of(job).Where(pattern => MostRolls(job, pattern) is > 0 and var most && most + Sliver >= LeastRolls(job, pattern))];
        if (job.Orders.Where((order, i) => order.Least > 0 && patterns.TrueForAll(pattern => pattern.Made[i] == 0)).Any())
        {
            return null;
        }

        using var model = new LinearModel();
        var constant = Build(model, job, patterns);
        model.SetOption("mip_feasibility_tolerance", 1e-8);

        // On models this small, these cost more than they find, and an oracle is better off without presolve's reductions.
        model.SetOption("mip_heuristic_run_feasibility_jump", false);
        model.SetOption("mip_heuristic_run_rins", false);
        model.SetOption("mip_heuristic_run_rens", false);
        model.SetOption("presolve", "off");
        var outcome = model.SolveInteger(Deadline.Never, relativeGap: 0);
        if (outcome == Outcome.Infeasible)
        {
            return null;
        }

        Assert.Equal(Outcome.Optimal, outcome);
        var counts = model.Values.ToArray();
        List<Run> runs = [.. locked.Select(pattern => pattern.Run)];
        foreach (var (pattern, count) in patterns.Zip(counts).Skip(locked.Count).Where(pair => pair.Second > 0.000001))
        {
            var rounded = decimal.Round((decimal)count, pattern.Stock.Divisible ? 9 : 0);
            runs.Add(pattern.Times(Math.Max(rounded, LeastRolls(job, pattern))));
        }

        Assert.Equal(model.Objective + constant, (double)Verifier.Cost(job, runs), 1e-3);
        return runs;
    }

    /// <summary>The greatest value of one whole roll of the first stock; 0 if it is best left whole.</summary>
    public static decimal BestKnapsack(Job job) => BestKnapsackRun(job) is { } run ? decimal.Round(new Pattern(job, run).Value, 10) : 0;

    public static Run? BestKnapsackRun(Job job)
    {
        var alone = job with { Stock = [job.Stock[0]] };
        return Patterns.Runs(alone).Select(run => new Pattern(alone, run)).Where(pattern => pattern.Value > 0).OrderByDescending(pattern => pattern.Value)
            .FirstOrDefault(pattern => Verifier.CheckRuns(alone with { MinRun = 0, Locked = [] }, [pattern.Run]).Count == 0)?.Run;
    }

    /// <summary>The orders as they rank when stock is short: by priority, then by due date.</summary>
    public static IReadOnlyList<Order> Ranked(Job job) => [.. job.Orders.OrderByDescending(order => order.Priority).ThenBy(order => order.Due ?? DateOnly.MaxValue)];

    /// <summary>How many of the <see cref="Ranked"/> orders, from the first on, can be met together.</summary>
    public static int LeadingOrdersMet(Job job) => Enumerable.Range(1, job.Orders.Count)
        .TakeWhile(count => BestRuns(job with { Orders = [.. Ranked(job).Select((order, i) => i < count ? order : order with { Min = 0 })] }) is not null)
        .Count();

    private static decimal LeastRolls(Job job, Pattern pattern) => Math.Max(job.MinRun, pattern.Stock.Divisible ? pattern.Stock.MinShare : 0);

    private static bool MindsItsRest(Stock stock) => stock.Divisible && (stock.MinRest > 0 || stock.RewindCost > 0);

    // More rolls than it takes to meet each of a pattern's orders alone, or to fill its fillers, never pay,
    // unless they use up a roll. Stock with a rule on its rest must so be limited.
    private static decimal MostRolls(Job job, Pattern pattern)
    {
        decimal useful = LeastRolls(job, pattern), allowed = pattern.Stock.Available ?? JobLimits.MaxAmount;
        foreach (var (order, made) in job.Orders.Zip(pattern.Made).Where(pair => pair.Second > 0))
        {
            useful = Math.Max(useful, (order.FillerValue > 0 ? order.Most!.Value : order.Least) / made);
            allowed = Math.Min(allowed, decimal.Round(order.Most / made ?? allowed, 12));
        }

        useful = MindsItsRest(pattern.Stock) ? pattern.Stock.Available!.Value : useful;
        if (pattern.Set is { } set)
        {
            return set * Math.Min(decimal.Ceiling((useful / set) - Sliver), decimal.Floor((allowed / set) + Sliver));
        }

        return pattern.Stock.Divisible ? Math.Min(useful, allowed) : Math.Min(decimal.Ceiling(useful), decimal.Floor(allowed));
    }

    /// <summary>The first columns are the patterns' counts. Returns what the objective leaves out of the cost.</summary>
    private static double Build(LinearModel model, Job job, List<Pattern> patterns)
    {
        var most = patterns.Select((pattern, i) => (double)(i < job.Locked.Count ? pattern.Run.Count : MostRolls(job, pattern))).ToArray();
        var all = Enumerable.Range(0, patterns.Count).ToArray();
        foreach (var i in all)
        {
            var credit = job.Orders.Zip(patterns[i].Made).Sum(pair => pair.First.FillerValue * pair.Second);
            model.AddColumn((double)(patterns[i].Cost - credit), i < job.Locked.Count ? most[i] : 0, most[i], whole: !patterns[i].Stock.Divisible);
        }

        foreach (var stock in job.Stock.Where(stock => stock.Available is not null))
        {
            Row(0, (double)stock.Available!, all.Where(i => patterns[i].Stock.Id == stock.Id).Select(i => (i, 1.0)));
        }

        foreach (var (at, order) in job.Orders.Index())
        {
            var makers = all.Where(i => patterns[i].Made[at] > 0).ToList();
            var made = makers.ConvertAll(i => (i, (double)patterns[i].Made[at]));
            Row((double)order.Least, (double?)order.Most ?? LinearModel.Infinity, made);
            var surplus = model.AddColumn((double)order.SurplusCost, 0, LinearModel.Infinity);
            Row(-LinearModel.Infinity, (double)order.Quantity, made.Append((surplus, -1)));
            if (!order.MixGrades)
            {
                Row(0, 1, makers.GroupBy(i => patterns[i].Stock.Grade).Select(grade => (Switch(0, grade), 1.0)).ToList());
            }
        }

        var settings = all.SelectMany(i => patterns[i].Setups.Select(setup => (Pattern: i, Setup: setup)))
            .GroupBy(use => use.Setup, use => use.Pattern).Select(users => (Column: Switch((double)users.Key.Value, users), Users: users)).ToList();

        // Redundant, but it shortens the search: an order needs a setting on a cut that all its patterns pass through.
        foreach (var at in Enumerable.Range(0, job.Orders.Count).Where(at => job.Orders[at].Least > 0))
        {
            foreach (var cut in settings.Where(setting => setting.Users.Any(i => patterns[i].Made[at] > 0)).GroupBy(setting => setting.Users.Key.Key.Split(':')[0]))
            {
                if (all.Where(i => patterns[i].Made[at] > 0).ToHashSet().IsSubsetOf(cut.SelectMany(setting => setting.Users)))
                {
                    Row(1, LinearModel.Infinity, cut.Select(setting => (setting.Column, 1.0)));
                }
            }
        }

        foreach (var i in all.Skip(job.Locked.Count).Where(i => patterns[i].Set is not null))
        {
            var sets = model.AddColumn(0, 0, LinearModel.Infinity, whole: true);
            Row(0, 0, [(i, (double)(1 / patterns[i].Set!.Value)), (sets, -1)]);
        }

        foreach (var stock in job.Stock)
        {
            var cut = all.Where(i => patterns[i].Stock.Id == stock.Id).ToList();
            var runs = new List<(int, double)>();
            foreach (var i in cut.Where(i => i >= job.Locked.Count && (stock.MaxRuns is not null || LeastRolls(job, patterns[i]) > 0)))
            {
                var isCut = Switch(0, [i]);
                Row(0, LinearModel.Infinity, [(i, 1), (isCut, -(double)LeastRolls(job, patterns[i]))]);
                runs.Add((isCut, 1));
            }

            if (stock.MaxRuns is { } mostRuns)
            {
                Row(0, mostRuns - cut.Count(i => i < job.Locked.Count), runs);
            }

            if (MindsItsRest(stock))
            {
                // rest = begun - used, and minRest × rewound <= rest <= rewound.
                var begun = model.AddColumn(0, 0, LinearModel.Infinity, whole: true);
                var rewound = model.AddColumn((double)stock.RewindCost, 0, 1, whole: true);
                var rest = cut.Select(i => (i, -1.0)).Append((begun, 1)).ToList();
                Row(0, LinearModel.Infinity, rest.Append((rewound, -(double)stock.MinRest)));
                Row(-LinearModel.Infinity, 0, rest.Append((rewound, -1)));
            }
        }

        return (double)job.Orders.Sum(order => order.FillerValue * order.Least);

        // A yes-or-no column, without which none of the patterns may be cut.
        int Switch(double cost, IEnumerable<int> users)
        {
            var column = model.AddColumn(cost, 0, 1, whole: true);
            foreach (var i in users)
            {
                Row(-LinearModel.Infinity, 0, [(i, 1), (column, -most[i])]);
            }

            return column;
        }

        void Row(double lower, double upper, IEnumerable<(int Column, double Entry)> entries) =>
            model.AddRow(lower, upper, [.. entries.Select(entry => entry.Column)], [.. entries.Select(entry => entry.Entry)]);
    }
}
