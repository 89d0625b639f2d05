using Slitwise.Solver.Instance;
using Slitwise.Solver.Shortage;

namespace Slitwise.Solver;

/// <summary>Joins the results of a job's parts into one problem for the knife settings, and a solution of that into a plan.</summary>
internal sealed class PlanAssembly
{
    private readonly Job job;
    private readonly List<PartResult> parts;
    private readonly double lockedCost;
    private readonly Dictionary<string, decimal> prices = [];

    /// <param name="job">The job.</param>
    /// <param name="parts">Its parts' results.</param>
    /// <param name="lockedCost">What the solver's costs leave out; see <see cref="LockedCost"/>.</param>
    /// <param name="log">Of the job as a whole.</param>
    public PlanAssembly(Job job, List<PartResult> parts, double lockedCost, SearchLog log)
    {
        this.job = job;
        this.parts = parts;
        this.lockedCost = lockedCost;
        foreach (var part in parts.Where(part => !part.IsWhole))
        {
            foreach (var (order, price) in part.Problem.Job.Orders.Zip(part.ShortagePrices!))
            {
                prices[order.Id] = Money(price);
            }
        }

        Problem = (parts is [var only] ? only.Problem : Joined()) with { Log = log };
        Batches = parts.Count == 1
            ? parts[0].Batches
            : Runs.ToBatches(Problem, parts.SelectMany(part => Runs.Of(part.Problem, part.Batches)));
    }

    /// <summary>The whole job. Shortage has a price in the parts that are short.</summary>
    public Problem Problem { get; }

    /// <summary>The parts' plans, as batches of <see cref="Problem"/>.</summary>
    public IReadOnlyList<Batch> Batches { get; }

    /// <summary>On <see cref="Problem"/>, without setups.</summary>
    public double MaterialBound => parts.Sum(part => part.Bound);

    private bool IsWhole => parts.TrueForAll(part => part.IsWhole);

    /// <summary>The locked runs' cost, less what the parts' costs count of it: their orders' fillers and surplus, and rewinding.</summary>
    public static double LockedCost(Job job, IEnumerable<Problem> parts) => job.Locked.Count == 0 ? 0
        : (double)Verifier.Cost(job, job.Locked) - parts.Sum(part =>
            part.Demands.Sum(demand => demand.CostOfExcess(0)) + (part.Passes ?? []).Sum(rule => rule?.CostAfter(0) ?? 0));

    /// <summary>The verified plan of some batches of <see cref="Problem"/>.</summary>
    /// <param name="batches">The batches.</param>
    /// <param name="bound">On <see cref="Problem"/>, with setups if the batches were chosen with them.</param>
    public Plan Finish(IReadOnlyList<Batch> batches, double bound)
    {
        var runs = Runs.Of(Problem, Exact(batches, bound));
        runs.InsertRange(0, job.Locked.Select(run => run with { Locked = true }));
        var materials = IsWhole && parts.DistinctBy(MaterialOf).Count() <= 1 ? [] : Materials(runs);
        if (IsWhole)
        {
            return PlanFinisher.Finish(job, runs, lockedCost + bound, materials: materials);
        }

        var infeasible = parts.Exists(part => part.Status == PlanStatus.Infeasible);
        var wholeBound = infeasible ? double.NegativeInfinity : lockedCost + Math.Max(bound, parts.Sum(part => part.WholeBound));
        var plan = PlanFinisher.Finish(job, runs, wholeBound, infeasible, materials);
        return plan.IsWhole ? plan : WithFigures(plan, bound);
    }

    private static string? MaterialOf(PartResult part) => part.Problem.Job.Orders[0].Material;

    /// <summary>A cost as a decimal; an infinite one is put at the limit.</summary>
    public static decimal Money(double amount) => (decimal)Math.Clamp(amount, -(double)JobLimits.MaxTotal, (double)JobLimits.MaxTotal);

    private decimal ShortageCost(IEnumerable<Shortfall> shortfalls) =>
        Money(shortfalls.Sum(shortfall => (double)shortfall.Missing * (double)prices.GetValueOrDefault(shortfall.Order)));

    private Problem Joined()
    {
        var whole = ProblemCompiler.Compile(job) with { Switches = parts.FirstOrDefault()?.Problem.Switches ?? Switches.AllOn };
        if (IsWhole)
        {
            return whole;
        }

        // An order's demand is in the same unit in its part as in the whole, since the same stock serves it.
        var places = new JobIndex(job).Orders;
        foreach (var part in parts.Where(part => !part.IsWhole))
        {
            foreach (var (order, demand) in part.Problem.Job.Orders.Zip(part.Problem.Demands))
            {
                ref var joined = ref whole.Demands[places[order.Id]];
                joined = joined with
                {
                    Least = demand.Least,
                    Overshoot = demand.Overshoot,
                    Floor = demand.Floor,
                    ShortCost = demand.ShortCost,
                };
            }
        }

        return ShortageStages.WithCostStep(whole);
    }

    /// <summary>The batches with exact amounts, as far as that costs no proof.</summary>
    private IReadOnlyList<Batch> Exact(IReadOnlyList<Batch> batches, double bound)
    {
        if (!batches.Any(batch => batch.Pattern.Source.Divisible) || Solution.Of(Problem, batches) is not { } found)
        {
            return batches;
        }

        var setups = Solution.SetupCost(Problem, batches);
        foreach (var ofOrders in (bool[])[true, false])
        {
            if (ExactAmounts.Of(Problem, found, ofOrders) is { } exact && (IsProven(exact) || !IsProven(found) || !IsWhole))
            {
                return exact.Batches;
            }
        }

        return batches;

        bool IsProven(Solution solution) =>
            PlanFinisher.Status(Money(lockedCost + setups + solution.Cost), Money(lockedCost + bound)) == PlanStatus.Optimal;
    }

    private Plan WithFigures(Plan plan, double bound)
    {
        var shortage = ShortageCost(plan.Shortfalls);
        var total = plan.Cost + shortage;
        var unavoidable = parts.Sum(part => part.UnavoidableCost);
        var least = PlanFinisher.TrivialBound(job);
        var lower = Math.Min(total, Math.Max(least + Money(unavoidable), Money(lockedCost + unavoidable + bound)));

        // The solver counts shortage from the edge of each order's tolerance, so a proof is judged by its own figures.
        var solution = Solution.Of(Problem, Runs.ToBatches(Problem, plan.Runs));
        var withSetups = solution is null ? double.PositiveInfinity : solution.Cost + Solution.SetupCost(Problem, solution.Batches);
        var setupsAreProven = !Problem.HasSetupCosts || withSetups - bound <= (double)(Tolerances.Amount * Math.Abs(total));
        var proven = parts.TrueForAll(part => part.Proven) && setupsAreProven;

        // No plan that is at most this short costs less, and so no whole plan does.
        return plan with
        {
            Partial = new PartialPlanFigures(shortage, total, lower, proven),
            LowerBound = Math.Max(plan.LowerBound, lower - shortage),
        };
    }

    private List<MaterialResult> Materials(List<Run> runs)
    {
        var materialOfStock = job.Stock.ToDictionary(stock => stock.Id, stock => stock.Material);
        var runsByMaterial = runs.ToLookup(run => materialOfStock[run.Stock]);
        return [.. parts.GroupBy(MaterialOf).Select(same => MaterialOf([.. same], [.. runsByMaterial[same.Key]]))];
    }

    private MaterialResult MaterialOf(List<PartResult> same, List<Run> runs)
    {
        var own = job with
        {
            Orders = [.. same.SelectMany(part => part.Problem.Job.Orders)],
            Stock = [.. same.SelectMany(part => part.Problem.Job.Stock)],
            Locked = [.. same.SelectMany(part => part.Problem.Job.Locked)],
        };
        var index = new Verification.JobIndex(own);
        var totals = Verification.PlanTotals.Of(index, runs);
        var cost = totals.Cost.Total - totals.Cost.Setups;
        var missing = own.Orders.Select((order, d) => new Shortfall(order.Id, totals.IsShort(d) ? order.Least - totals.Made[d] : 0, ""));
        var shortage = ShortageCost(missing);

        var lockedSetups = own.Locked.Count == 0 ? 0 : (double)Verification.PlanTotals.Of(index, own.Locked).Cost.Setups;
        var constant = LockedCost(own, same.Select(part => part.Problem)) - lockedSetups + same.Sum(part => part.UnavoidableCost);
        var bound = Math.Max(PlanFinisher.TrivialBound(own), Money(constant + same.Sum(part => part.Bound)));
        PlanStatus[] worstFirst = [PlanStatus.Infeasible, PlanStatus.Unknown, PlanStatus.Feasible, PlanStatus.Optimal];
        var status = worstFirst.First(status => same.Exists(part => part.Status == status));
        return new MaterialResult(
            MaterialOf(same[0]), cost, shortage, Math.Min(bound, cost + shortage), status, same.TrueForAll(part => part.Proven));
    }
}
