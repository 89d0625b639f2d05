using Slitwise.Solver.Instance;
using Slitwise.Solver.Lp;

namespace Slitwise.Solver;

/// <summary>
/// Moves the runs on divisible stock off the edge of the tolerance. The search uses the whole tolerance, or its proofs would be
/// false where a limit is met only within it. But a planner who ordered 5,000 kg should read 5,000 and not 4,999.995.
/// </summary>
/// <remarks>
/// Run b goes from x_b to x_b (1 + t (y_b - K)), where t is the tolerance and 0 &lt;= y_b &lt;= 2 K. Each limit is a row in units
/// of t times its own size, with a slack that may leave it as far off as it was. The slacks are minimised, and then the cost.
/// </remarks>
internal sealed class ExactAmounts : IDisposable
{
    private const double Step = (double)Tolerances.Amount;

    /// <summary>K: a short run may have to move far, as a share of itself, to make up for a long one.</summary>
    private const double MostSteps = 1000;

    /// <summary>The weights of a missed limit on stock and runs, of one on an order, and of the cost.</summary>
    private const double StockWeight = 1000, OrderWeight = 100;

    private readonly ILinearProgram program;
    private readonly Problem problem;
    private readonly Batch[] batches;

    private ExactAmounts(Problem problem, Batch[] batches)
    {
        this.problem = problem;
        this.batches = batches;
        program = LinearPrograms.For(problem.Demands.Length + batches.Length);
        var total = Math.Max(double.Epsilon, batches.Sum(batch => Math.Abs(batch.Pattern.Cost) * batch.Count));
        foreach (var (pattern, count) in batches)
        {
            program.AddColumn(pattern.Cost * count / total, pattern.Source.Divisible ? 2 * MostSteps : 0, [], []);
        }
    }

    /// <summary>The same patterns with exact amounts where that can be had; null if it cannot.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="solution">A solution of it.</param>
    /// <param name="ofOrders">False leaves the orders' amounts alone, and puts only stock and least runs right.</param>
    public static Solution? Of(Problem problem, Solution solution, bool ofOrders)
    {
        using var exact = new ExactAmounts(problem, solution.Batches);
        exact.AddOrders(solution, ofOrders);
        exact.AddStock();
        if (exact.program.Solve(Deadline.Never, primal: false) != Outcome.Optimal)
        {
            return null;
        }

        var steps = exact.program.Values.ToArray();
        return Solution.Of(problem, solution.Batches.Select((batch, b) => batch.Pattern.Source.Divisible ? Moved(batch, steps[b]) : batch));
    }

    public void Dispose() => program.Dispose();

    /// <summary>The last digits of a count are the linear program's noise.</summary>
    private static Batch Moved(Batch batch, double steps)
    {
        const int Digits = 11;
        var count = batch.Count * (1 + (Step * (steps - MostSteps)));
        var rounded = Math.Round(count, Digits / 2);
        return batch with { Count = Math.Abs(rounded - count) < Math.Pow(10, -Digits) * count ? rounded : count };
    }

    private void AddOrders(Solution solution, bool exact)
    {
        var makers = batches.SelectMany(
            (batch, b) => batch.Pattern.Outputs.Select(output => (output.Demand, Term: new Term(b, output.Amount * batch.Count))));
        foreach (var terms in makers.GroupBy(maker => maker.Demand, maker => maker.Term))
        {
            var demand = problem.Demands[terms.Key];
            var order = problem.Job.Orders[terms.Key];
            var made = solution.Made[terms.Key];
            var least = demand.IsShort(made) ? made : demand.FillerFrom;
            var most = demand.Most - ((double)(order.Most ?? 0) * Tolerances.AmountOfFractions / demand.Unit);
            AddLimit([.. terms], exact ? least : Math.Min(least, made), exact ? most : Math.Max(most, made), OrderWeight);
        }
    }

    private void AddStock()
    {
        foreach (var runs in batches.Index().Where(run => run.Item.Pattern.Source.Divisible).GroupBy(run => run.Item.Pattern.Source.Stock))
        {
            foreach (var (b, batch) in runs.Where(run => run.Item.Pattern.Source.LeastRun > 0))
            {
                var leastRun = batch.Pattern.Source.LeastRun / (1 - Tolerances.AmountOfFractions);
                AddLimit([new Term(b, batch.Count)], leastRun, double.PositiveInfinity, StockWeight);
            }

            var ofStock = batches.Index().Where(run => run.Item.Pattern.Source.Stock == runs.Key);
            Term[] terms = [.. ofStock.Select(run => new Term(run.Index, run.Item.StockUsed))];
            var (least, most) = RangeOfUse(runs.Key, terms.Sum(term => term.Amount));
            AddLimit(terms, least, most, StockWeight);
        }
    }

    /// <summary>Within the rolls on hand, and keeping a finished roll finished and a rest long enough.</summary>
    private (double Least, double Most) RangeOfUse(int stock, double used)
    {
        var onHand = problem.Available[stock] - ((double)(problem.Job.Stock[stock].Available ?? 0) * Tolerances.AmountOfFractions);
        if (problem.Passes?[stock] is not { MindsRest: true } rule)
        {
            return (0, onHand);
        }

        var finished = Math.Round(rule.Used + used + rule.RestAfter(used)) - rule.Used;
        return rule.RestAfter(used) == 0 ? (finished, finished) : (0, Math.Min(onHand, finished - rule.MinRest));
    }

    private void AddLimit(Term[] terms, double least, double most, double weight)
    {
        var now = terms.Sum(term => term.Amount);
        Term[] moving = [.. terms.Where(term => batches[term.Batch].Pattern.Source.Divisible)];
        if (moving.Length == 0 || least > most + Demand.Noise)
        {
            return;
        }

        var centre = MostSteps * moving.Sum(term => term.Amount) / now;
        var below = Math.Min(least, most) / now - 1;
        var above = most / now - 1;
        var row = program.AddRow(
            below < -MostSteps * Step ? double.NegativeInfinity : centre + (below / Step),
            above > MostSteps * Step ? double.PositiveInfinity : centre + (above / Step),
            [.. moving.Select(term => term.Batch)],
            [.. moving.Select(term => term.Amount / now)]);
        if (below > 0 || above < 0)
        {
            program.AddColumn(weight, Math.Max(below, -above) / Step, [row], [below > 0 ? 1 : -1]);
        }
    }

    private readonly record struct Term(int Batch, double Amount);
}
