using Slitwise.Figures;
using Slitwise.Verification;
using static Slitwise.Verification.Numbers;

namespace Slitwise;

/// <summary>The key figures of a plan, reckoned from its runs.</summary>
/// <remarks>
/// Material is counted in <see cref="Measure"/>, and <see cref="Input"/> is the sum of <see cref="Finished"/>,
/// <see cref="EdgeTrim"/>, <see cref="OtherTrim"/> and <see cref="Remnants"/>.
/// </remarks>
public sealed class PlanFigures
{
    private PlanFigures(PlanTotals totals)
    {
        var job = totals.Job;
        Measure = MeasureOf(totals);
        var material = new MaterialFlow(totals, Measure);
        Input = Tidy(material.Input);
        Finished = Tidy(material.Finished);
        EdgeTrim = Tidy(material.EdgeTrim);
        Remnants = Tidy(material.Remnants);
        OtherTrim = Tidy(material.Trim - material.EdgeTrim);
        Trim = Tidy(material.Trim);
        Surplus = Tidy(material.Surplus);
        Yield = material.Input > material.Remnants ? Tidy(material.Finished / (material.Input - material.Remnants)) : 0;
        RemnantRolls = Tidy(material.RemnantRolls);
        Cost = totals.Cost;

        var moves = new LayoutBuilder(totals).KnifeMoves;
        var cuts = new CutFigures[totals.Index.CutCount];
        for (var i = 0; i < cuts.Length; i++)
        {
            cuts[i] = new CutFigures(totals.Index.Cut(i), Tidy(totals.RollsSlit[i]), totals.Settings[i], moves[i]);
            KnifeSettings += totals.Settings[i];
            KnifeMoves += moves[i];
        }

        Rolls = Tidy(totals.Used.Sum());
        Intermediates = Tidy(totals.RollsSlit.Sum() - totals.Used.Sum());

        var numbers = totals.Runs.Zip(RunNumbers.Of(totals)).ToDictionary(pair => pair.First.Position + 1, pair => pair.Second);
        var orders = new OrderFigures[job.Orders.Count];
        for (var i = 0; i < orders.Length; i++)
        {
            var order = job.Orders[i];
            var made = totals.Made[i];
            var missing = totals.IsShort(i) ? Tidy(order.Least - made) : 0;
            var runs = material.RunsOf[i]?.ConvertAll(place => numbers[place]) ?? [];
            orders[i] = new OrderFigures(
                order, Tidy(made), Tidy(totals.Strips[i]), Tidy(Math.Max(0, made - order.Quantity)), missing, runs);
        }

        var stock = new StockFigures[job.Stock.Count];
        for (var i = 0; i < stock.Length; i++)
        {
            var left = job.Stock[i].Available - totals.Used[i];
            stock[i] = new StockFigures(job.Stock[i], Tidy(totals.Used[i]), left < 0 ? 0 : Tidy(left))
            {
                Runs = totals.Passes[i],
                Rest = Tidy(PassRules.Rest(totals.Used[i])),
            };
        }

        Cuts = cuts;
        Orders = orders;
        Stock = stock;
        MostOpenOrders = MostOpen(material.RunsOf, totals.Runs.Count == 0 ? 0 : totals.Runs[^1].Position + 1);
    }

    /// <summary>The stock rolls cut.</summary>
    public decimal Rolls { get; }

    /// <summary>The intermediates made, in all groups.</summary>
    public decimal Intermediates { get; }

    /// <summary>What the amounts of material count.</summary>
    public MaterialMeasure Measure { get; }

    /// <summary>The material of the rolls cut.</summary>
    public decimal Input { get; }

    /// <summary>The material that ends as finished strip, surplus included.</summary>
    public decimal Finished { get; }

    /// <summary>The material lost: <see cref="EdgeTrim"/> and <see cref="OtherTrim"/>.</summary>
    public decimal Trim { get; }

    /// <summary>The material lost at the edges of rolls and intermediates, as the cuts demand.</summary>
    public decimal EdgeTrim { get; }

    /// <summary>The material lost to kerfs, padding and unused width.</summary>
    public decimal OtherTrim { get; }

    /// <summary>The material that goes back to stock.</summary>
    public decimal Remnants { get; }

    /// <summary>How many remnants go back to stock.</summary>
    public decimal RemnantRolls { get; }

    /// <summary>The part of <see cref="Finished"/> that is beyond the orders' quantities.</summary>
    public decimal Surplus { get; }

    /// <summary>Finished strip as a share, from 0 to 1, of the input less the remnants.</summary>
    public decimal Yield { get; }

    /// <summary>The distinct knife settings of all cuts.</summary>
    public int KnifeSettings { get; }

    /// <summary>The knives placed on all cuts.</summary>
    public int KnifeMoves { get; }

    /// <summary>The most orders open at once. An order is open from the first run that makes it to the last.</summary>
    public int MostOpenOrders { get; }

    /// <summary>The cost and its parts.</summary>
    public CostBreakdown Cost { get; }

    /// <summary>The first cut or each slitter, then each group.</summary>
    public IReadOnlyList<CutFigures> Cuts { get; }

    /// <summary>One for each of the job's orders, in their order.</summary>
    public IReadOnlyList<OrderFigures> Orders { get; }

    /// <summary>One for each of the job's stock, in its order.</summary>
    public IReadOnlyList<StockFigures> Stock { get; }

    /// <summary>The figures of a plan for a valid job. A run with an unknown id or a senseless number counts for nothing.</summary>
    public static PlanFigures Of(Job job, Plan plan) => new(PlanTotals.Of(new JobIndex(job), plan.Runs));

    // The best measure that all the stock cut has. A plan that cuts nothing goes by the job's first stock.
    private static MaterialMeasure MeasureOf(PlanTotals totals)
    {
        if (totals.Runs.Count == 0)
        {
            return totals.Job.Stock[0].Weight is null ? MaterialMeasure.Width : MaterialMeasure.Weight;
        }

        if (totals.Runs.TrueForAll(run => run.Stock.Weight is not null))
        {
            return MaterialMeasure.Weight;
        }

        return totals.Runs.TrueForAll(run => run.Stock.Length is not null) ? MaterialMeasure.Area : MaterialMeasure.Width;
    }

    private static int MostOpen(List<int>?[] placesByOrder, int runs)
    {
        var change = new int[runs + 2];
        foreach (var places in placesByOrder.OfType<List<int>>())
        {
            change[places[0]]++;
            change[places[^1] + 1]--;
        }

        int open = 0, most = 0;
        foreach (var step in change)
        {
            open += step;
            most = Math.Max(most, open);
        }

        return most;
    }
}
