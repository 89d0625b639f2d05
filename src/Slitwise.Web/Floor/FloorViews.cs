using System.ComponentModel;
using Slitwise.Web.Api;
using Slitwise.Web.Storage;

namespace Slitwise.Web.Floor;

internal enum CutAction
{
    /// <summary>It has been slit, and so have all the intermediates that come of it.</summary>
    Cut,

    /// <summary>It has been slit; its intermediates wait.</summary>
    FirstCut,

    /// <summary>It has not been slit after all.</summary>
    Uncut,

    /// <summary>It exists, and has the weight given.</summary>
    Weigh,
}

/// <summary>One thing that the floor reports.</summary>
internal sealed record CutMark(
    [property: Description("A run's number, a piece's label, or the id of a coil or a remnant.")] string Label,
    [property: Description("\"weigh\" if there is a weight, and otherwise \"cut\", where it is left out.")] CutAction? Action = null,
    [property: Description("0 scraps the piece. With \"weigh\", none forgets its weight.")] decimal? Weight = null)
{
    public void Apply(CutProgress progress)
    {
        switch (Action ?? (Weight is null ? CutAction.Cut : CutAction.Weigh))
        {
            case CutAction.Weigh:
                progress.Weigh(Label, Weight);
                break;
            case var _ when Weight is not null:
                throw Refusal.Invalid("weight", FloorMessages.WeightOnlyToWeigh());
            case CutAction.Uncut:
                progress.Unmark(Label);
                break;
            case var action:
                progress.MarkCut(Label, withIntermediates: action == CutAction.Cut);
                break;
        }
    }
}

/// <summary>How far the floor is with a plan. Once the next job has been started, nothing more can be marked.</summary>
internal sealed record FloorView(CutRecord Record, IReadOnlyList<PieceState> Cuts, WeightBalance Balance, string? NextJobId)
{
    public static FloorView Of(CutProgress progress, string? nextJobId) =>
        new(progress.ToRecord(), [.. progress.Cuts().Select(PieceState.Of)], progress.Balance, nextJobId);
}

/// <summary>A stock roll (with no kind) or a piece, on some rolls of its run: on how many it exists, and on how many it is slit.</summary>
internal sealed record PieceState(
    string Code,
    int Run,
    string Stock,
    PieceKind? Kind,
    string? Order,
    string? Group,
    string? NextStockId,
    decimal Width,
    int Rolls,
    int Made,
    int Cut,
    decimal? PlannedWeight,
    decimal? ActualWeight)
{
    public static PieceState Of(FoundPiece found) => new(
        found.Code, found.Run.Number, found.Run.Stock.Id, found.Piece?.Kind, found.Piece?.Order?.Id, found.Piece?.Group?.Id,
        found.Piece?.NextStockId, found.Piece?.Width ?? found.Run.Stock.Width, found.Rolls, found.Made, found.Cut,
        found.PlannedWeight, found.ActualWeight);
}

/// <summary>What a label stands for, and in which plan of which job.</summary>
internal sealed record LabelView(string JobId, string JobName, string PlanId, long PlanNumber, PieceState Piece)
{
    public static LabelView Of(PlanEntry plan, string jobName, FoundPiece found) =>
        new(plan.JobId, jobName, plan.Id, plan.Number, PieceState.Of(found));
}

/// <summary>A run that the job does not allow. The index is its place, from 0, in the list that was judged.</summary>
internal sealed record MisfitView(int Index, int? Number, string Stock, Message Reason)
{
    public static MisfitView Of(Misfit misfit) => new(misfit.Index, misfit.Run.Number, misfit.Run.Stock, misfit.Reason);
}

/// <summary>What is carried over into the next job. In a preview, that job has no id yet.</summary>
internal sealed record NextJobView(
    string? JobId,
    WeightBalance Balance,
    int OpenOrders,
    IReadOnlyList<string> MetOrders,
    IReadOnlyList<string> Remnants,
    IReadOnlyList<string> Waiting,
    int RunsLeft,
    IReadOnlyList<MisfitView> Dropped)
{
    public static NextJobView Of(NextDay next, string? jobId) => new(
        jobId,
        next.Balance,
        next.Job.Orders.Count,
        next.MetOrders,
        [.. next.Remnants.Select(stock => stock.Id)],
        [.. next.Waiting.Select(stock => stock.Id)],
        next.Plan?.Runs.Count ?? 0,
        [.. next.Dropped.Select(MisfitView.Of)]);
}

/// <summary>A run by its number and its stock.</summary>
internal sealed record RunName(int Number, string Stock, decimal Count);

/// <summary>What a plan changes of an earlier one, which is named by its id and number.</summary>
internal sealed record ChangesView(
    string SinceId,
    long SinceNumber,
    IReadOnlyList<RunName> Kept,
    IReadOnlyList<RunName> Shortened,
    IReadOnlyList<RunName> Dropped,
    IReadOnlyList<RunName> Added)
{
    public static ChangesView Of(StoredPlan earlier, Plan plan)
    {
        var changes = PlanChanges.Between(earlier.Read().Plan, plan);
        return new(
            earlier.Entry.Id,
            earlier.Entry.Number,
            Names(changes.Kept),
            Names(changes.Shortened),
            Names(changes.Dropped),
            Names(changes.Added));
    }

    private static RunName[] Names(IReadOnlyList<Run> runs) =>
        [.. runs.Select(run => new RunName(run.Number!.Value, run.Stock, run.Count))];
}

/// <summary>When each run and each order is done, in the plant's own time. An empty id among the machines is the first cut.</summary>
internal sealed record TimetableView(
    IReadOnlyList<RunTime> Runs, IReadOnlyList<OrderTimeView> Orders, IReadOnlyList<string> UntimedMachines)
{
    public static TimetableView? Of(Timetable? timetable) => timetable is null ? null : new(
        timetable.Runs,
        [.. timetable.Orders.Select(time => new OrderTimeView(time.Order.Id, time.Done, time.DaysLate))],
        [.. timetable.UntimedMachines]);
}

internal sealed record OrderTimeView(string Order, DateTime Done, int DaysLate);
