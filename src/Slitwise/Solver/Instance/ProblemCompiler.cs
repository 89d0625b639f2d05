namespace Slitwise.Solver.Instance;

/// <summary>Turns a valid job into a <see cref="Problem"/>, with its locked runs taken off.</summary>
internal static class ProblemCompiler
{
    // Just inside the contract's tolerance of 1e-6, leaving room for rounding.
    private const double AmountTolerance = 0.95e-6;

    public static Problem Compile(Job job)
    {
        var costs = new CostGrid();
        var grades = new Dictionary<string, int>();
        var stockGrades = job.Stock.Select(stock => stock.Grade is null ? -1 : grades.TryAdd(stock.Grade, grades.Count) ? grades.Count - 1 : grades[stock.Grade]).ToArray();
        var families = Families(job, costs);
        var locked = new LockedWork(job);
        var demands = Demands(job, families, locked, stockGrades);

        var sources = new List<Source>();
        foreach (var family in families)
        {
            var serves = Rescale(family.Root, demands);
            foreach (var index in family.Stock)
            {
                sources.Add(SourceOf(job, index, family, sources.Count, stockGrades[index], serves, costs));
            }
        }

        Cut[] firstCuts = job.Slitters.Count > 0 ? [.. job.Slitters] : [job.FirstCut];
        var continuous = sources.Exists(source => source.Divisible) || Array.Exists(demands, demand => demand.Priced);
        double[] available = [.. job.Stock.Select((stock, i) => stock.Available is { } rolls ? (double)(rolls - locked.Used[i]) : double.PositiveInfinity)];
        return new Problem
        {
            Job = job,
            Demands = demands,
            Sources = [.. sources],
            Available = available,
            SetupCosts = [.. job.Groups.Concat(firstCuts).Select(cut => (double)cut.SetupCost)],
            LockedSettings = locked.Settings,
            PatternCostStep = costs.Step,
            CostStep = continuous ? 0 : costs.Step,
            ReachableCosts = ReachableCosts.Of(sources, available, continuous ? 0 : costs.Step),
            IsUneven = sources.Exists(source => !source.Divisible && Array.Exists(source.Serves, strip => demands[strip.Demand] is { Needed: true, Counted: false })),
            MinRun = (double)job.MinRun,
        };
    }

    /// <summary>Groups the stock that yields and prices alike, so that one table of the knapsack serves all its widths.</summary>
    private static List<Family> Families(Job job, CostGrid costs)
    {
        var byWeight = job.Orders.Any(order => order.Unit == OrderUnit.Weight || order.MaxCoilWeight is not null)
            || job.Groups.Any(group => group.CostPerWeight > 0 || group.MaxWeight is not null);
        var byLength = job.Orders.Any(order => order.Unit == OrderUnit.Length) || job.Groups.Any(group => group.CostPerLength > 0);
        var byGrade = job.Orders.Any(order => order.Grades.Count > 0 || !order.MixGrades);
        var ordersByGroup = Enumerable.Range(0, job.Orders.Count).ToLookup(i => job.Orders[i].Group);
        var groupsByParent = Enumerable.Range(0, job.Groups.Count).ToLookup(i => job.Groups[i].Parent);
        var kinds = Enumerable.Range(0, job.Stock.Count).Where(i => job.Stock[i].Available != 0).GroupBy(i =>
        {
            var stock = job.Stock[i];
            return new Kind(
                stock.Material, byGrade ? stock.Grade : null, stock.Divisible, stock.TrimCost, byWeight ? stock.Weight / stock.Width : null, byLength ? stock.Length : null);
        });

        var families = new List<Family>();
        foreach (var kind in kinds)
        {
            for (var s = 0; s < Math.Max(1, job.Slitters.Count); s++)
            {
                var slitter = job.Slitters.Count > 0 ? job.Slitters[s] : null;
                var taken = kind.Where(i => slitter is null || (job.Stock[i].Width >= slitter.MinWidth && !(job.Stock[i].Width > slitter.MaxWidth))).ToArray();
                var widest = taken.Select(i => job.Stock[i]).Aggregate((Stock?)null, (a, b) => a?.Width >= b.Width ? a : b);
                if (widest is not null && new CutStageCompiler(job, widest, ordersByGroup, groupsByParent, costs)
                    .Compile(slitter ?? job.FirstCut, job.Groups.Count + s, Ticks.Of(widest.Width)) is { } root)
                {
                    families.Add(new Family(root, slitter, taken));
                }
            }
        }

        return families;
    }

    private static Demand[] Demands(Job job, List<Family> families, LockedWork locked, int[] stockGrades)
    {
        var count = job.Orders.Count;
        var (lowest, highest, divisible, firm) = (new double[count], new double[count], new bool[count], new bool[count]);
        foreach (var family in families)
        {
            foreach (var strip in family.Root.Tree().SelectMany(stage => stage.Strips))
            {
                var d = strip.Demand;
                lowest[d] = highest[d] == 0 ? strip.Yield : Math.Min(lowest[d], strip.Yield);
                highest[d] = Math.Max(highest[d], strip.Yield);
                divisible[d] |= job.Stock[family.Stock[0]].Divisible;
                firm[d] |= !family.Root.IsDownwardClosed || strip.Cost < 0;
            }
        }

        var demands = new Demand[count];
        for (var d = 0; d < count; d++)
        {
            var (order, made) = (job.Orders[d], locked.Made[d]);
            var counted = !divisible[d] && lowest[d] >= highest[d] * (1 - 1e-12);

            // A small order is measured more finely, so that the noise allowed stays inside its tolerance.
            var unit = highest[d] == 0 ? 1 : counted || order.Least == 0 ? highest[d] : Math.Min(highest[d], 2 * (double)order.Least);
            var tolerance = order.Unit == OrderUnit.Pieces || divisible[d] ? 0 : AmountTolerance;
            var least = Math.Max(0, ((double)order.Least * (1 - tolerance)) - made) / unit;
            var most = order.Most is { } limit ? Math.Max(0, ((double)limit * (1 + tolerance)) - made) / unit : double.PositiveInfinity;
            (least, most) = counted ? (Math.Max(1, Math.Ceiling(least - 1e-9)), Math.Floor(most + 1e-9)) : (least, most);
            least = made >= (double)order.Least * (1 - (order.Unit == OrderUnit.Pieces ? 0 : AmountTolerance)) ? 0 : least;
            var sheds = !firm[d] && order.FillerValue == 0 && job.MinRun <= (divisible[d] ? 0 : 1);
            var surplusFrom = ((double)order.Quantity - made) / unit;
            demands[d] = new Demand
            {
                Width = Ticks.Of(order.Width),
                Unit = unit,
                Least = least,
                Most = most,
                LeastYield = lowest[d] / unit,
                BestYield = highest[d] / unit,
                Counted = counted,
                CanDropExcess = sheds,
                FillerFrom = ((double)order.Least - made) / unit,
                FillerValue = (double)order.FillerValue * unit,
                SurplusFrom = surplusFrom,
                SurplusCost = (counted && sheds ? least : most) <= surplusFrom ? 0 : (double)order.SurplusCost * unit,
                OneGrade = !order.MixGrades,
                Grade = !order.MixGrades && locked.StockOf[d] is { } stock ? stockGrades[stock] : null,
            };
        }

        return demands;
    }

    private static Strip[] Rescale(CutStage root, Demand[] demands)
    {
        var all = new List<Strip>();
        foreach (var strips in root.Tree().Select(stage => stage.Strips))
        {
            for (var i = 0; i < strips.Length; i++)
            {
                var demand = demands[strips[i].Demand];
                all.Add(strips[i] = strips[i] with { Yield = demand.Counted ? 1 : strips[i].Yield / demand.Unit });
            }
        }

        all.Sort((a, b) => a.Demand != b.Demand ? a.Demand.CompareTo(b.Demand) : a.Yield.CompareTo(b.Yield));
        return [.. all.Where((strip, i) => i == 0 || all[i - 1].Demand != strip.Demand)];
    }

    private static Source SourceOf(Job job, int stockIndex, Family family, int index, int grade, Strip[] serves, CostGrid costs)
    {
        var stock = job.Stock[stockIndex];
        var (rollCost, slitterCost, credited) = ((double)stock.RollCost, (double)(family.Slitter?.Cost ?? 0), (double)(job.Remnants?.Value ?? 0));
        var credit = job.Remnants is null ? 0 : (credited * rollCost / Ticks.Of(stock.Width)) + ((double)stock.TrimCost / Ticks.PerUnit);
        if (credit > 0)
        {
            costs.Clear();
        }

        return new Source
        {
            Index = index,
            Stock = stockIndex,
            Slitter = family.Slitter?.Id,
            Grade = grade,
            Width = Ticks.Of(stock.Width),
            Divisible = stock.Divisible,
            Cost = costs.Note((double)(stock.RollCost + (family.Slitter?.Cost ?? 0) + (stock.TrimCost * stock.Width))),
            LeastCost = (rollCost * (1 - credited)) + slitterCost,
            Root = family.Root,
            Serves = serves,
            LeastRemnant = Math.Max(1, Ticks.OrUnlimited(job.Remnants?.MinWidth)),
            RemnantCreditPerTick = credit,
        };
    }

    private sealed record Kind(string? Material, string? Grade, bool Divisible, decimal TrimCost, decimal? WeightPerWidth, decimal? Length);

    private sealed record Family(CutStage Root, Slitter? Slitter, int[] Stock);
}
