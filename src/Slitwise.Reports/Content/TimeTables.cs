using System.Globalization;
using Slitwise.Reports.Tables;

namespace Slitwise.Reports.Content;

/// <summary>When the runs and the orders are done. Every table is empty where the job's machines have no times.</summary>
internal sealed class TimeTables
{
    private readonly PlanView view;
    private readonly Timetable? timetable;
    private readonly Dictionary<string, OrderTime> orders;
    private readonly Dictionary<int, RunTime> runs;

    public TimeTables(PlanView view)
    {
        this.view = view;
        timetable = Timetable.Of(view.Job, view.Plan, PlanStamp.DateOf(view.Options));
        orders = timetable?.Orders.ToDictionary(time => time.Order.Id) ?? [];
        runs = timetable?.Runs.ToDictionary(time => time.Run) ?? [];
    }

    public bool Exist => timetable is not null;

    /// <summary>Says so where the timetable leaves work out.</summary>
    public string? Note => timetable is { UntimedMachines: { Count: > 0 } machines }
        ? view.Floor.Untimed(string.Join(", ", machines.Select(id => id.Length == 0 ? view.Words.FirstCut : id)))
        : null;

    public string? DoneOf(Order order) => orders.TryGetValue(order.Id, out var time) ? Moment(time.Done) : null;

    /// <summary>When a run's own roll is on its machine.</summary>
    public string? SlotOf(RunLayout run) => runs.TryGetValue(run.Number, out var time)
        ? PlanView.Line($"{Moment(time.Start)} – {Moment(time.FirstCutDone)}", time.Late ? view.Floor.Late.ToUpperInvariant() : null)
        : null;

    public Table Runs() => new TableBuilder<RunLayout>(view.Floor.Timetable, Exist ? view.Layout.Runs : [])
        .Exact(view.Words.Run, run => run.Number)
        .Key(view.Words.Stock, run => run.Stock.Id)
        .Text(view.Words.Machine, run => run.Slitter?.Id ?? run.Group?.Id)
        .Key(view.Floor.Start, run => Moment(runs[run.Number].Start))
        .Text(view.Floor.FirstCutDone, run => view.Layout.Groups.Count > 0 ? Moment(runs[run.Number].FirstCutDone) : null)
        .Text(view.Floor.Done, run => Moment(runs[run.Number].Done))
        .Text(view.Floor.Late, run => runs[run.Number].Late ? view.Words.Yes : null)
        .Build(run => runs[run.Number].Late);

    public Table LateOrders() => new TableBuilder<OrderTime>(view.Floor.LateOrders, [.. orders.Values.Where(time => time.DaysLate > 0)])
        .Key(view.Words.Order, time => time.Order.Id)
        .Date(view.Words.Due, time => time.Order.Due)
        .Text(view.Floor.Done, time => Moment(time.Done))
        .Exact(view.Floor.DaysLate, time => time.DaysLate)
        .Build();

    private string Moment(DateTime time) =>
        $"{view.Notation.Date(DateOnly.FromDateTime(time))} {time.ToString("HH:mm", CultureInfo.InvariantCulture)}";
}
