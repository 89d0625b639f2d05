using static Slitwise.Cli.Output.SummaryMessages;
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

        foreach (var note in plan.NoteMessages)
        {
            Line(note);
        }

        foreach (var warning in PlanWarning.Of(job, PlanLayout.Of(job, plan)))
        {
            Line(Warning(warning.Message));
            Line();
        }

        PrintVerdict(job, plan);
    }

    public static void Print(Job job, KnapsackPlan plan)
    {
        PrintName(job);
        if (plan.Run is null)
        {
            Line(LeftWhole());
        }
        else
        {
            RunList.Print(job, Plans.FromRuns(job with { Locked = [] }, [plan.Run]));
        }

        Screen.Heading(plan.Status == PlanStatus.Optimal
            ? BestValue(plan.Value)
            : FeasibleValue(plan.Value, plan.UpperBound, Gap(plan.Value, plan.UpperBound)));
    }

    public static void PrintVerdict(Job job, Plan plan)
    {
        var given = job.Locked.Count > 0 ? WithLockedRuns() : Message.Empty;
        Screen.Heading(plan.Status switch
        {
            PlanStatus.Optimal => Optimal(given, plan.Cost),
            PlanStatus.Feasible => Feasible(plan.Cost, given, plan.LowerBound, Gap(plan.Cost, plan.LowerBound)),
            PlanStatus.Infeasible => Infeasible(given, plan.Cost),
            _ => Unknown(plan.Cost),
        });
        var orders = job.Orders.ToDictionary(order => order.Id);
        foreach (var shortfall in plan.Shortfalls.Take(MostOrders))
        {
            Line(OrderShort(shortfall.Order, InUnit(shortfall.Missing, orders[shortfall.Order].Unit, job.Units), shortfall.Message));
        }

        PrintLeftOut(plan.Shortfalls.Count);
        if (plan.Partial is { } partial)
        {
            Line(ShortagePriced(partial.ShortageCost, partial.Total, partial.LowerBound, Gap(partial)));
        }

        if (MaterialProofs.Of(plan) is { } proofs)
        {
            Line(proofs);
        }
    }

    /// <summary>Says where the output went, or how to keep it.</summary>
    public static void PrintWritten(IReadOnlyList<string> paths) =>
        Line(paths.Count == 0 ? NothingSaved() : Wrote(string.Join(", ", paths)));

    private static void PrintName(Job job)
    {
        if (!string.IsNullOrWhiteSpace(job.Name))
        {
            Screen.Heading(job.Name);
        }
    }

    private static void PrintOrders(Job job, PlanFigures figures)
    {
        Screen.Table(OrderHeaders(), figures.Orders.Take(MostOrders).Select(made => new[]
        {
            made.Order.Id,
            Number(made.Order.Width, 5),
            Say(InUnit(made.Order.Quantity, made.Order.Unit, job.Units)),
            Number(made.Made),
            Say(Difference(made.Made - made.Order.Quantity, isShort: made.Missing > 0)),
            string.Join(", ", made.Runs),
        }));
        PrintLeftOut(figures.Orders.Count);
        Line();
    }

    private static void PrintLeftOut(int orders)
    {
        if (orders > MostOrders)
        {
            Line(OrdersNotShown(orders - MostOrders));
        }
    }

    private static Message InUnit(decimal amount, OrderUnit unit, Units units) => unit switch
    {
        OrderUnit.Weight => units.Weight is null ? CountMessages.ByWeight(amount) : CountMessages.Measured(amount, units.Weight),
        OrderUnit.Length => units.Length is null ? CountMessages.ByLength(amount) : CountMessages.Measured(amount, units.Length),
        _ => CountMessages.Pieces(amount),
    };

    private static void PrintFigures(Job job, PlanFigures figures)
    {
        var unit = figures.Measure switch
        {
            MaterialMeasure.Weight => job.Units.Weight,
            MaterialMeasure.Area => job.Units is { Width: { } width, Length: { } length } ? $"{width}·{length}" : null,
            _ => job.Units.Width,
        };
        foreach (var delivery in Delivery.Of(figures))
        {
            Line(DeliveredLine(delivery.Delivered, InUnit(delivery.Ordered, delivery.Unit, job.Units), delivery.Share));
        }

        var rolls = RollsLine(figures.Rolls, CountMessages.Measured(figures.Input, unit));
        Line(figures.Intermediates > 0 ? Message.Join(", ", [rolls, CountMessages.Intermediates(figures.Intermediates)]) : rolls);
        Line(YieldLine(figures.Yield));
        Line(EdgeTrimLine(Material(figures.EdgeTrim)));
        Line(OtherTrimLine(Material(figures.OtherTrim)));
        Line(SurplusLine(Material(figures.Surplus)));
        if (figures.RemnantRolls > 0)
        {
            Line(RemnantsLine(figures.RemnantRolls, Material(figures.Remnants)));
        }

        Line(SettingsLine(figures.KnifeSettings, CountMessages.KnifeMoves(figures.KnifeMoves)));
        Line();

        Message Material(decimal amount)
        {
            var measured = CountMessages.Measured(amount, unit);
            return figures.Input == 0 ? measured : CountMessages.WithShare(measured, amount / figures.Input);
        }
    }
}
