using System.CommandLine;
using Slitwise.Cli.Input;
using Slitwise.Cli.Output;
using Slitwise.Cli.Solving;
using Slitwise.Formats;
using Slitwise.Panels;

namespace Slitwise.Cli.Panels;

/// <summary>What each command does when its job is one of panels.</summary>
internal static class PanelCommands
{
    /// <summary><c>solve</c>, and with <paramref name="fromPlan"/> <c>improve</c>.</summary>
    public static int Solve(ParseResult parsed, PanelJob job, JobInput input, PlanOutput planOutput, SolveArguments solving, bool fromPlan)
    {
        var output = new PanelOutput(parsed, planOutput);
        var start = fromPlan
            ? InputFile.Read(input.PlanPath(parsed), bytes => PanelPlans.FromRuns(job, PanelPlanJson.ReadRuns(bytes)))
            : null;
        output.Check(input.Files(parsed));

        var plan = solving.Run(parsed, output.Reserve(job), (options, progress, token) => start is null
            ? PanelPlanner.Solve(job, options, progress, token)
            : PanelPlanner.Improve(job, start, options, progress, token));
        output.Write(job, plan);
        if (solving.ShowsSummary(parsed, output.Paths))
        {
            PanelSummary.Print(job, plan);
            if (start is not null)
            {
                Terminal.Line(PanelCliMessages.Compared(Brief(start), Brief(plan)));
            }

            Summary.PrintWritten(output.Paths);
        }

        return plan.IsWhole ? ExitCode.Success : ExitCode.OrdersShort;
    }

    public static int Knapsack(ParseResult parsed, PanelJob job, JobInput input, PlanOutput planOutput, SolveArguments solving)
    {
        var output = new PanelOutput(parsed, planOutput);
        output.Check(input.Files(parsed));
        var plan = solving.Run(parsed, output.Reserve(job), (options, _, token) => PanelPlanner.Knapsack(job, options, token));
        output.Write(job, plan);
        if (solving.ShowsSummary(parsed, output.Paths))
        {
            PanelSummary.Print(job, plan);
            Summary.PrintWritten(output.Paths);
        }

        return ExitCode.Success;
    }

    public static int Check(PanelJob job, string planPath)
    {
        var (faults, verdict) = InputFile.Read(planPath, bytes =>
            PlanJson.IsKnapsack(bytes) ? Judge(job, PanelPlanJson.ReadKnapsack(bytes)) : Judge(job, PanelPlanJson.Read(bytes)));
        foreach (var fault in faults)
        {
            Terminal.Line(fault.ToMessage());
        }

        Terminal.Line(faults.Count == 0 ? verdict : PanelCliMessages.DoesNotHold(faults.Count));
        return faults.Count == 0 ? ExitCode.Success : ExitCode.BrokenRules;
    }

    public static int Report(ParseResult parsed, PanelJob job, JobInput input, PlanOutput planOutput)
    {
        var output = new PanelOutput(parsed, planOutput);
        var planPath = input.PlanPath(parsed);
        output.Check([.. input.Files(parsed), planPath]);
        output.Write(job, InputFile.Read(planPath, bytes => ReadVerified(job, bytes)));
        return ExitCode.Success;
    }

    public static int Convert(PanelJob job, string[] paths, IEnumerable<string> inputs)
    {
        var files = paths.SelectMany(path => PanelJobOutput.Files(path, job)).ToList();
        JobOutput.Write(files, paths, inputs);
        if (!files.Exists(file => OutputFile.IsStandardOutput(file.Path)))
        {
            Terminal.Line(
                PanelCliMessages.Converted(job.Parts.Count, job.Sheets.Count, string.Join(", ", files.Select(file => file.Path))));
        }

        return ExitCode.Success;
    }

    private static PanelPlan ReadVerified(PanelJob job, ReadOnlyMemory<byte> bytes)
    {
        if (PlanJson.IsKnapsack(bytes))
        {
            throw new InvalidJobException("file", PanelCliMessages.KnapsackOnlyAsJson());
        }

        var plan = PanelPlanJson.Read(bytes);
        return PanelVerifier.Check(job, plan) is { Count: > 0 } faults ? throw new InvalidJobException(faults) : plan;
    }

    private static (IReadOnlyList<Fault> Faults, Message Verdict) Judge(PanelJob job, PanelPlan plan)
    {
        var faults = PanelVerifier.Check(job, plan);
        return plan.IsWhole || faults.Count > 0
            ? (faults, PanelCliMessages.Holds(Brief(plan)))
            : (faults, PanelCliMessages.HoldsInPart(Brief(PanelPlans.FromRuns(job, plan.Runs))));
    }

    private static (IReadOnlyList<Fault> Faults, Message Verdict) Judge(PanelJob job, PanelKnapsackPlan plan) =>
        (PanelVerifier.Check(job, plan), PanelCliMessages.Holds(PanelCliMessages.Value(plan.Value)));

    private static Message Brief(PanelPlan plan)
    {
        var brief = PanelCliMessages.Brief(plan.Cost, PanelCliMessages.Sheets(plan.Runs.Sum(run => (long)run.Count)), plan.Runs.Count);
        var missing = plan.Shortfalls.Sum(shortfall => (long)shortfall.Missing);
        return missing == 0 ? brief : Message.Join(", ", [brief, PanelCliMessages.PartsShort(missing)]);
    }
}
