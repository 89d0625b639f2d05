namespace Slitwise.Solver.Instance;

/// <summary>Turns a valid job into a <see cref="Problem"/>, with its locked runs taken off.</summary>
internal static class ProblemCompiler
{
    /// <param name="job">The job.</param>
    /// <param name="inFixedRuns">Replaces a least run of m rolls by sources for whole runs of m to 2m - 1.</param>
    public static Problem Compile(Job job, bool inFixedRuns = false)
    {
        var shortest = inFixedRuns ? (int)Math.Ceiling(job.MinRun * (1 - Tolerances.Amount)) : 1;
        job = inFixedRuns ? job with { MinRun = 0 } : job;
        var costs = new CostGrid();
        var grades = GradeNumbers(job);
        var families = StockFamilies.Of(job, costs, [.. Enumerable.Range(shortest, shortest)]);
        var locked = new LockedWork(job);
        var demands = DemandCompiler.Compile(job, families, locked, grades);

        var sources = new List<Source>();
        foreach (var family in families)
        {
            var serves = Rescale(family.Root, demands);
            foreach (var index in family.Stock)
            {
                sources.Add(SourceOf(job, family, index, sources.Count, grades[index], serves, costs));
            }
        }

        var passes = Passes(job, locked, costs);
        var continuous = sources.Exists(source => source.Divisible) || Array.Exists(demands, demand => demand.Priced);
        var costStep = continuous ? 0 : costs.Step;
        double[] available = [.. job.Stock.Select((stock, i) => Available(stock, locked.Used[i]))];
        Cut[] firstCuts = job.Slitters.Count > 0 ? [.. job.Slitters] : [job.FirstCut];
        return new Problem
        {
            Job = job,
            Demands = demands,
            Sources = [.. sources],
            Available = available,
            Passes = passes,
            SetupCosts = [.. job.Groups.Concat(firstCuts).Select(cut => (double)cut.SetupCost)],
            LockedSettings = locked.Settings,
            PatternCostStep = costs.Step,
            CostStep = costStep,
            ReachableCosts = passes is null ? ReachableCosts.Of(sources, available, costStep) : null,
            IsUneven = sources.Exists(source => !source.Divisible && Array.Exists(source.Serves, strip => IsUneven(demands[strip.Demand]))),
            HasFractions = sources.Exists(source => source.Divisible),
            MinRun = sources.Where(source => source.Divisible || source.LeastRun > 1)
                .Select(source => source.LeastRun)
                .DefaultIfEmpty()
                .Max(),
        };
    }

    private static bool IsUneven(Demand demand) => demand is { Needed: true, Counted: false };

    /// <summary>By stock: a number that is equal for equal grades, and -1 for none.</summary>
    private static int[] GradeNumbers(Job job)
    {
        var numbers = new Dictionary<string, int>();
        foreach (var grade in job.Stock.Select(stock => stock.Grade).OfType<string>())
        {
            numbers.TryAdd(grade, numbers.Count);
        }

        return [.. job.Stock.Select(stock => stock.Grade is null ? -1 : numbers[stock.Grade])];
    }

    private static double Available(Stock stock, decimal locked)
    {
        if (stock.Available is not { } rolls)
        {
            return double.PositiveInfinity;
        }

        var left = (double)Math.Max(0, rolls - locked);
        return stock.Divisible && left > 0 ? left + ((double)rolls * Tolerances.AmountOfFractions) : left;
    }

    private static PassRule?[]? Passes(Job job, LockedWork locked, CostGrid costs)
    {
        var passes = new PassRule?[job.Stock.Count];
        for (var i = 0; i < passes.Length; i++)
        {
            var stock = job.Stock[i];
            var runsLeft = stock.MaxRuns is { } most ? Math.Min(most, PassRule.AnyRuns) - locked.Runs[i] : PassRule.AnyRuns;
            var rule = stock.Divisible
                ? new PassRule(runsLeft, (double)stock.MinRest, costs.Note((double)stock.RewindCost), (double)locked.Used[i])
                : new PassRule(runsLeft, MinRest: 0, RewindCost: 0, (double)locked.Used[i]);

            // Whole rolls cannot make more runs than there are rolls.
            var runsCanBind = rule.LimitsRuns && (stock.Divisible || !(stock.Available - locked.Used[i] <= runsLeft));
            passes[i] = runsCanBind || rule.MindsRest ? rule : null;
        }

        return Array.Exists(passes, rule => rule is not null) ? passes : null;
    }

    /// <summary>
    /// Puts the yields of a tree into the demands' units. Returns each demand's strip of least yield, in rising order of demand.
    /// </summary>
    private static Strip[] Rescale(CutStage root, Demand[] demands)
    {
        var all = new List<Strip>();
        foreach (var strips in root.Tree().Select(stage => stage.Strips))
        {
            for (var i = 0; i < strips.Length; i++)
            {
                ref readonly var demand = ref demands[strips[i].Demand];
                strips[i] = strips[i] with { Yield = demand.Counted ? 1 : strips[i].Yield / demand.Unit };
                all.Add(strips[i]);
            }
        }

        all.Sort((a, b) => a.Demand != b.Demand ? a.Demand.CompareTo(b.Demand) : a.Yield.CompareTo(b.Yield));
        return [.. all.Where((strip, i) => i == 0 || all[i - 1].Demand != strip.Demand)];
    }

    private static Source SourceOf(Job job, StockFamily family, int stockIndex, int index, int grade, Strip[] serves, CostGrid costs)
    {
        var stock = job.Stock[stockIndex];
        var share = family.Kind.Share;
        var slitter = family.Cut as Slitter;
        var remnants = family.Root.HasLanes ? null : job.Remnants;
        var parting = (decimal)((family.Kind.Parts ?? 1) - 1) * family.Cut.PartCost;
        var work = (slitter?.Cost ?? 0) + parting;

        // A tick of remnant earns its share of the roll's price, and is spared the cost of trim.
        var creditedPrice = (double)(remnants?.Value ?? 0) * (double)stock.RollCost;
        var credit = remnants is null ? 0 : (creditedPrice / Ticks.Of(stock.Width)) + ((double)stock.TrimCost / Ticks.PerUnit);
        if (credit > 0)
        {
            costs.Clear();
        }

        return new Source
        {
            Index = index,
            Stock = stockIndex,
            Slitter = slitter?.Id,
            Grade = grade,
            Width = Ticks.Of(stock.Width),
            Divisible = stock.Divisible && !family.Kind.InSets,
            SetLength = family.Kind.InSets ? family.Kind.RollLength : null,
            Share = share,
            LeastRun = LeastRun(job, stock, family.Kind),
            Cost = costs.Note(share * (double)(stock.RollCost + work + (stock.TrimCost * stock.Width))),
            PartingCost = share * (double)parting,
            LeastCost = share * ((double)(stock.RollCost + work) - creditedPrice),
            LeastCostPerTick = share * (double)(stock.RollCost + work) / Ticks.Of(stock.Width),
            Root = family.Root,
            Serves = serves,
            LeastRemnant = Math.Max(1, Ticks.OrUnlimited(remnants?.MinWidth)),
            RemnantCreditPerTick = share * credit,
        };
    }

    private static double LeastRun(Job job, Stock stock, RollKind kind)
    {
        var least = stock.Divisible ? Math.Max(job.MinRun, stock.MinShare) : job.MinRun;
        if (stock.Divisible && !kind.InSets)
        {
            return (double)least * (1 - Tolerances.AmountOfFractions);
        }

        var rolls = least * (1 - Tolerances.Amount);
        return (double)Math.Max(1, Math.Ceiling(kind.InSets ? rolls * stock.Length!.Value / kind.RollLength!.Value : rolls));
    }
}
