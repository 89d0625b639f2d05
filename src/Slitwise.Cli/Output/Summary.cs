using static Slitwise.Cli.Output.Terminal;

namespace Slitwise.Cli.Output;

/// <summary>Prints a plan for a planner. The verdict comes last, where it stays on the screen.</summary>
internal static class Summary
{
    private const int MostOrders = 200;

    public static void Print(Job job, Plan plan)
    {
        var figures = PlanFigures.Of(job, plan);
        PrintName(job);
        RunList.Print(job, plan);
        if (plan.Runs.Count > 0)
        {
            PrintOrders(job, figures);
            PrintFigures(job, figures);
        }

        foreach (var note in plan.Notes)
        {
            Line(note);
        }

        PrintVerdict(job, plan);
    }

    public static void Print(Job job, KnapsackPlan plan)
    {
        PrintName(job);
        if (plan.Run is null)
        {
            Line("No way of cutting the roll was found that is worth more than leaving it whole.");
        }
        else
        {
            RunList.Print(job, Plans.FromRuns(job with { Locked = [] }, [plan.Run]));
        }

        Screen.Heading(plan.Status == PlanStatus.Optimal
            ? $"Optimal: value {Number(plan.Value)}."
            : $"Feasible: value {Number(plan.Value)}, upper bound {Number(plan.UpperBound)}, gap {Gap(plan.Value, plan.UpperBound)}.");
    }

    public static void PrintVerdict(Job job, Plan plan)
    {
        var given = job.Locked.Count > 0 ? " with the locked runs" : "";
        Screen.Heading(plan.Status switch
        {
            PlanStatus.Optimal => $"Optimal{given}: cost {Number(plan.Cost)}.",
            PlanStatus.Feasible => $"Feasible: cost {Number(plan.Cost)}, lower bound{given} {Number(plan.LowerBound)}, gap {Gap(plan.Cost, plan.LowerBound)}.",
            PlanStatus.Infeasible => $"Infeasible: no plan{given} meets every order. The partial plan costs {Number(plan.Cost)}.",
            _ => $"Unknown: no full plan was found, though there may be one. The partial plan costs {Number(plan.Cost)}.",
        });
        var orders = job.Orders.ToDictionary(order => order.Id);
        foreach (var shortfall in plan.Shortfalls.Take(MostOrders))
        {
            Line($"  {shortfall.Order} is {InUnit(shortfall.Missing, orders[shortfall.Order], job.Units)} short: {shortfall.Reason}");
        }

        PrintLeftOut(plan.Shortfalls.Count);
    }

    /// <summary>Says where the output went, or how to keep it.</summary>
    public static void PrintWritten(IReadOnlyList<string> paths) =>
        Line(paths.Count == 0 ? "Nothing was saved; add --out plan.json for that." : $"Wrote {string.Join(", ", paths)}.");

    private static void PrintName(Job job)
    {
        if (!string.IsNullOrWhiteSpace(job.Name))
        {
            Screen.Heading(job.Name);
        }
    }

    private static void PrintOrders(Job job, PlanFigures figures)
    {
        Screen.Table(["Order", ">Width", ">Ordered", ">Made", ">Difference", "Runs"], figures.Orders.Take(MostOrders).Select(made => new[]
        {
            made.Order.Id,
            Number(made.Order.Width, 5),
            InUnit(made.Order.Quantity, made.Order, job.Units),
            Number(made.Made),
            Difference(made),
            string.Join(", ", made.Runs),
        }));
        PrintLeftOut(figures.Orders.Count);
        Line();
    }

    private static void PrintLeftOut(int orders)
    {
        if (orders > MostOrders)
        {
            Line($"{Count(orders - MostOrders, "more order")} not shown; --out writes them all.");
        }
    }

    private static string Difference(OrderFigures order) =>
        (order.Missing > 0 ? "SHORT " : "") + (order.Made - order.Order.Quantity).ToString("+#,0.##;-#,0.##;0", null);

    private static string InUnit(decimal amount, Order order, Units units) => order.Unit switch
    {
        OrderUnit.Weight => Amount(amount, units.Weight ?? "by weight"),
        OrderUnit.Length => Amount(amount, units.Length ?? "by length"),
        _ => Count(amount, "piece"),
    };

    private static void PrintFigures(Job job, PlanFigures figures)
    {
        var unit = figures.Measure switch
        {
            MaterialMeasure.Weight => job.Units.Weight,
            MaterialMeasure.Area => job.Units is { Width: { } width, Length: { } length } ? $"{width}·{length}" : null,
            _ => job.Units.Width,
        };
        var phases = figures.Intermediates > 0 ? $", {Count(figures.Intermediates, "intermediate")}" : "";
        Figure("Rolls", $"{Number(figures.Rolls, 3)}, {Amount(figures.Input, unit)} in all{phases}");
        Figure("Yield", Percent(figures.Yield));
        Figure("Edge trim", Material(figures.EdgeTrim));
        Figure("Other trim", Material(figures.OtherTrim));
        Figure("Surplus", Material(figures.Surplus));
        if (figures.RemnantRolls > 0)
        {
            Figure("Remnants", $"{Number(figures.RemnantRolls, 3)}, {Material(figures.Remnants)}");
        }

        Figure("Knife settings", $"{figures.KnifeSettings}, with {Count(figures.KnifeMoves, "knife move")}");
        Line();

        string Material(decimal amount) => figures.Input == 0 ? Amount(amount, unit) : $"{Amount(amount, unit)} ({Percent(amount / figures.Input)})";

        static void Figure(string name, string value) => Line($"{name,-16}{value}");
    }
}
