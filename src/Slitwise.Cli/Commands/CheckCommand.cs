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
                Terminal.Line(fault.ToMessage());
            }

            Terminal.Line(faults.Count == 0 ? verdict : CommandMessages.DoesNotHold(CountMessages.BrokenRules(faults.Count)));
            return faults.Count == 0 ? ExitCode.Success : ExitCode.BrokenRules;
        });
        return command;
    }

    private static (IReadOnlyList<Fault> Faults, Message Verdict) Check(Job job, Plan plan) => (
        Verifier.Check(job, plan),
        plan.IsWhole
            ? CommandMessages.Holds(CountMessages.Runs(plan.Runs.Count), plan.Cost)
            : CommandMessages.HoldsPartly(CountMessages.Orders(Plans.FromRuns(job, plan.Runs).Shortfalls.Count)));

    private static (IReadOnlyList<Fault> Faults, Message Verdict) Check(Job job, KnapsackPlan plan) =>
        (Verifier.Check(job, plan), CommandMessages.HoldsWithValue(plan.Value));
}
