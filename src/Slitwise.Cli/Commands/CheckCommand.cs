using System.CommandLine;
using Slitwise.Cli.Input;
using Slitwise.Cli.Output;
using Slitwise.Cli.Panels;
using Slitwise.Formats;

namespace Slitwise.Cli.Commands;

/// <summary><c>slitwise check</c>: judges a plan, whoever made it.</summary>
internal static class CheckCommand
{
    public static Command Create()
    {
        var command = new Command("check", "Check a plan against every rule of its job.");
        var input = new JobInput(command, withPlan: true);
        var locks = new LockOption(command);
        command.SetAction(parsed =>
        {
            if (input.ReadPanels(parsed) is { } panels)
            {
                return PanelCommands.Check(panels, input.PlanPath(parsed));
            }

            var job = locks.Apply(parsed, input.Read(parsed));
            var (faults, verdict) = InputFile.Read(input.PlanPath(parsed), bytes =>
                PlanJson.IsKnapsack(bytes) ? Check(job, PlanJson.ReadKnapsack(bytes)) : Check(job, PlanJson.Read(bytes)));
            foreach (var fault in faults)
            {
                Terminal.Line(fault.ToString());
            }

            Terminal.Line(faults.Count == 0 ? verdict : $"The plan does not hold: {Terminal.Count(faults.Count, "broken rule")}.");
            return faults.Count == 0 ? ExitCode.Success : ExitCode.BrokenRules;
        });
        return command;
    }

    private static (IReadOnlyList<Fault> Faults, string Verdict) Check(Job job, Plan plan) => (
        Verifier.Check(job, plan),
        plan.IsWhole
            ? $"The plan holds: {Terminal.Count(plan.Runs.Count, "run")}, cost {Terminal.Number(plan.Cost)}."
            : $"The plan holds as a partial plan: it leaves {Terminal.Count(Plans.FromRuns(job, plan.Runs).Shortfalls.Count, "order")} short.");

    private static (IReadOnlyList<Fault> Faults, string Verdict) Check(Job job, KnapsackPlan plan) =>
        (Verifier.Check(job, plan), $"The plan holds: value {Terminal.Number(plan.Value)}.");
}
