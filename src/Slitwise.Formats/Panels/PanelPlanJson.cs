using System.Text;
using Slitwise.Panels;

namespace Slitwise.Formats;

/// <summary>
/// Reads and writes the files of panel plans. Reading skips unknown fields, and leaves the job's rules to <see cref="PanelVerifier"/>.
/// <see cref="PlanJson.IsKnapsack"/> tells the file of one filled sheet from that of a plan.
/// </summary>
public static class PanelPlanJson
{
    // In the order of PlanStatus.
    private static readonly string[] StatusWords = ["optimal", "feasible", "infeasible", "unknown"];

    /// <summary>Reads a plan file in UTF-8 or UTF-16.</summary>
    /// <exception cref="InvalidJobException">With every fault in the file.</exception>
    public static PanelPlan Read(ReadOnlyMemory<byte> bytes) => ReadFile(bytes, ReadPlan);

    /// <summary>Reads the text of a plan file.</summary>
    /// <inheritdoc cref="Read" path="/exception"/>
    public static PanelPlan Parse(string json) => Read(Encoding.UTF8.GetBytes(json));

    /// <summary>Reads the file of one filled sheet.</summary>
    /// <inheritdoc cref="Read" path="/exception"/>
    public static PanelKnapsackPlan ReadKnapsack(ReadOnlyMemory<byte> bytes) => ReadFile(bytes, ReadKnapsackPlan);

    /// <summary>Reads only the runs of a plan file, which may be written by hand with no status or cost.</summary>
    /// <inheritdoc cref="Read" path="/exception"/>
    public static IReadOnlyList<PanelRun> ReadRuns(ReadOnlyMemory<byte> bytes) => ReadFile(bytes, RunsOf);

    /// <summary>The text of a plan's file, with its key figures.</summary>
    public static string Write(PanelJob job, PanelPlan plan) => Head(plan.Status)
        .Add("cost", plan.Cost)
        .Add("lowerBound", plan.LowerBound)
        .Add("shortfalls", plan.Shortfalls.Select(WriteShortfall), evenIfEmpty: !plan.IsWhole)
        .Add("runs", plan.Runs.Select(PanelRunJson.Write), evenIfEmpty: true)
        .Add("figures", WriteFigures(PanelFigures.Of(job, plan.Runs)))
        .ToFile();

    /// <summary>The text of the file of one filled sheet, with its key figures.</summary>
    public static string Write(PanelJob job, PanelKnapsackPlan plan)
    {
        PanelRun[] runs = plan.Run is { } run ? [run] : [];
        return Head(plan.Status)
            .Add("value", plan.Value)
            .Add("upperBound", plan.UpperBound)
            .Add("runs", runs.Select(PanelRunJson.Write), evenIfEmpty: true)
            .Add("figures", WriteFigures(PanelFigures.Of(job, runs)))
            .ToFile();
    }

    private static JsonText Head(PlanStatus status) => JsonText.File().Add("status", StatusWords[(int)status]);

    private static JsonText WriteShortfall(PanelShortfall shortfall) => new JsonText()
        .Add("part", shortfall.Part)
        .Add("missing", shortfall.Missing)
        .Add("reason", shortfall.Reason)
        .AddMessage("message", shortfall.Message);

    private static JsonText WriteFigures(PanelFigures figures) => new JsonText()
        .Add("sheets", figures.SheetCount)
        .Add("patterns", figures.Layouts.Count)
        .Add("parts", figures.PartCount)
        .Add("sheetArea", figures.SheetArea)
        .Add("partArea", figures.PartArea)
        .Add("yield", figures.Yield)
        .Add("cuts", figures.CutCount)
        .Add("cutLength", figures.CutLength)
        .Add("sheetCost", figures.SheetCost)
        .Add("stripCost", figures.StripCost)
        .Add("largestOffcut", figures.LargestOffcut is { } offcut
            ? new JsonText().Add("length", offcut.Length).Add("width", offcut.Width)
            : null);

    private static T ReadFile<T>(ReadOnlyMemory<byte> bytes, Func<JsonFields, T> read)
    {
        var faults = new JsonFaults();
        var result = JsonFields.ReadFile(bytes, faults, refuseUnknown: false, read);
        faults.ThrowIfAny();
        return result;
    }

    private static PanelPlan ReadPlan(JsonFields plan)
    {
        plan.Require("status", "cost");
        var result = new PanelPlan
        {
            Status = (PlanStatus)(plan.Choice("status", StatusWords) ?? 0),
            Cost = plan.Number("cost") ?? 0,
            LowerBound = plan.Number("lowerBound") ?? 0,
            Runs = RunsOf(plan),
            Shortfalls = plan.Objects("shortfalls", ReadShortfall),
        };
        if (result.IsWhole)
        {
            plan.Require("lowerBound");
        }

        return result;
    }

    private static PanelKnapsackPlan ReadKnapsackPlan(JsonFields plan)
    {
        plan.Require("status", "value", "upperBound");
        var runs = RunsOf(plan);
        if (runs.Count > 1)
        {
            plan.Refuse("runs", JsonMessages.SeveralSheets());
        }

        return new PanelKnapsackPlan
        {
            Status = (PlanStatus)(plan.Choice("status", StatusWords) ?? 0),
            Value = plan.Number("value") ?? 0,
            UpperBound = plan.Number("upperBound") ?? 0,
            Run = runs.FirstOrDefault(),
        };
    }

    private static List<PanelRun> RunsOf(JsonFields plan)
    {
        plan.Require("runs");
        return plan.Objects("runs", PanelRunJson.Read);
    }

    private static PanelShortfall ReadShortfall(JsonFields shortfall)
    {
        shortfall.Require("part", "missing");
        var reason = shortfall.MessageOf(shortfall.Text("reason") ?? "", "message");
        return new PanelShortfall(shortfall.Text("part") ?? "", shortfall.Whole("missing") ?? 0, reason);
    }
}
