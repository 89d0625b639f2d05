using System.Text;

namespace Slitwise.Formats;

/// <summary>Reads and writes plan files. Reading skips unknown fields, and leaves the job's rules to <see cref="Verifier"/>.</summary>
public static class PlanJson
{
    /// <summary>Leaves room to count on from a revision or a run number.</summary>
    private const int HighestCounter = 1_000_000_000;

    // In the order of PlanStatus.
    private static readonly string[] StatusWords = ["optimal", "feasible", "infeasible", "unknown"];

    /// <summary>Reads a plan file in UTF-8 or UTF-16.</summary>
    /// <exception cref="InvalidJobException">With every fault in the file.</exception>
    public static Plan Read(ReadOnlyMemory<byte> bytes) => ReadFile(bytes, ReadPlan);

    /// <summary>Reads the text of a plan file.</summary>
    /// <inheritdoc cref="Read" path="/exception"/>
    public static Plan Parse(string json) => Read(Encoding.UTF8.GetBytes(json));

    /// <summary>Reads the file of one filled roll.</summary>
    /// <inheritdoc cref="Read" path="/exception"/>
    public static KnapsackPlan ReadKnapsack(ReadOnlyMemory<byte> bytes) => ReadFile(bytes, ReadKnapsackPlan);

    /// <summary>Reads the text of the file of one filled roll.</summary>
    /// <inheritdoc cref="Read" path="/exception"/>
    public static KnapsackPlan ParseKnapsack(string json) => ReadKnapsack(Encoding.UTF8.GetBytes(json));

    /// <summary>Whether a plan file is that of one filled roll: it has a value in place of a cost.</summary>
    /// <inheritdoc cref="Read" path="/exception"/>
    public static bool IsKnapsack(ReadOnlyMemory<byte> bytes) => ReadFile(bytes, plan => plan.Has("value") && !plan.Has("cost"));

    /// <summary>Reads only the runs of a plan file, which may be written by hand with no status or cost.</summary>
    /// <inheritdoc cref="Read" path="/exception"/>
    public static IReadOnlyList<Run> ReadRuns(ReadOnlyMemory<byte> bytes) => ReadFile(bytes, RunsOf);

    /// <summary>The text of a plan's file, with its key figures, knife positions and each group's work.</summary>
    public static string Write(Job job, Plan plan) => Head(plan.Status, plan.Method)
        .Add("revision", plan.Revision, unless: 1)
        .Add("nextRunNumber", plan.NextRunNumber)
        .Add("cost", plan.Cost)
        .Add("lowerBound", plan.LowerBound)
        .AddProof(plan)
        .Add("share", plan.Share is { } share ? WriteShare(share) : null)
        .Add("notes", plan.Notes)
        .Add("noteMessages", plan.NoteMessages.Select(JsonText.Of))
        .Add("shortfalls", plan.Shortfalls.Select(WriteShortfall), evenIfEmpty: !plan.IsWhole)
        .Add("runs", RunNumbers.Settled(job, plan).Runs.Select(RunJson.Write), evenIfEmpty: true)
        .AddFigures(PlanFigures.Of(job, plan))
        .AddLayoutAndWarnings(job, PlanLayout.Of(job, plan))
        .ToFile();

    /// <summary>The text of the file of one filled roll, with its knife positions.</summary>
    public static string Write(Job job, KnapsackPlan plan) => Head(plan.Status, plan.Method)
        .Add("value", plan.Value)
        .Add("upperBound", plan.UpperBound)
        .Add("runs", plan.Run is { } run ? [RunJson.Write(run)] : Array.Empty<JsonText>(), evenIfEmpty: true)
        .AddLayout(PlanLayout.Of(job, Plans.FromRuns(job with { Locked = [] }, plan.Run is null ? [] : [plan.Run])))
        .ToFile();

    internal static string Word(PlanStatus status) => StatusWords[(int)status];

    internal static PlanStatus ReadStatus(JsonFields fields) => (PlanStatus)(fields.Choice("status", StatusWords) ?? 0);

    private static JsonText Head(PlanStatus status, string? method) => JsonText.File().Add("status", Word(status)).Add("method", method);

    private static JsonText WriteShare(MethodShare share) => new JsonText()
        .Add("ownRolls", share.OwnRolls)
        .Add("firstFitRolls", share.FirstFitRolls)
        .Add("cutShort", share.CutShort);

    private static MethodShare ReadShare(JsonFields share)
    {
        decimal Rolls(string name) => Math.Clamp(share.Number(name) ?? 0, 0, long.MaxValue);
        return new(Rolls("ownRolls"), Rolls("firstFitRolls"), share.Flag("cutShort") ?? false);
    }

    private static JsonText WriteShortfall(Shortfall shortfall) => new JsonText()
        .Add("order", shortfall.Order)
        .Add("missing", shortfall.Missing)
        .Add("reason", shortfall.Reason)
        .AddMessage("message", shortfall.Message);

    private static T ReadFile<T>(ReadOnlyMemory<byte> bytes, Func<JsonFields, T> read)
    {
        var faults = new JsonFaults();
        var result = JsonFields.ReadFile(bytes, faults, refuseUnknown: false, read);
        faults.ThrowIfAny();
        return result;
    }

    private static Plan ReadPlan(JsonFields plan)
    {
        plan.Require("status", "cost");
        var result = new Plan
        {
            Status = ReadStatus(plan),
            Cost = plan.Number("cost") ?? 0,
            LowerBound = plan.Number("lowerBound") ?? 0,
            Runs = RunsOf(plan),
            Shortfalls = plan.Objects("shortfalls", ReadShortfall),
            Method = plan.Text("method"),
            Notes = plan.Texts("notes"),
            Share = plan.Object("share", ReadShare),
            NoteMessages = plan.Messages("noteMessages"),
            Partial = plan.Object("partial", PlanProof.ReadPartial),
            Materials = plan.Objects("materials", PlanProof.ReadMaterial),
            Revision = Math.Clamp(plan.Whole("revision") ?? 1, 1, HighestCounter),
            NextRunNumber = plan.Whole("nextRunNumber") is { } next ? Math.Clamp(next, 1, HighestCounter) : null,
        };
        if (result.IsWhole)
        {
            plan.Require("lowerBound");
        }

        return result;
    }

    private static KnapsackPlan ReadKnapsackPlan(JsonFields plan)
    {
        plan.Require("status", "value", "upperBound");
        var runs = RunsOf(plan);
        if (runs.Count > 1)
        {
            plan.Refuse("runs", JsonMessages.SeveralRolls());
        }

        return new KnapsackPlan
        {
            Status = ReadStatus(plan),
            Value = plan.Number("value") ?? 0,
            UpperBound = plan.Number("upperBound") ?? 0,
            Run = runs.FirstOrDefault(),
            Method = plan.Text("method"),
        };
    }

    private static List<Run> RunsOf(JsonFields plan)
    {
        plan.Require("runs");
        return plan.Objects("runs", RunJson.Read);
    }

    private static Shortfall ReadShortfall(JsonFields shortfall)
    {
        shortfall.Require("order", "missing");
        var order = shortfall.Text("order") ?? "";
        var missing = shortfall.Number("missing") ?? 0;
        return Shortfall.Because(order, missing, shortfall.MessageOf(shortfall.Text("reason") ?? "", "message"));
    }
}
