using System.CommandLine;
using Slitwise.Formats;

namespace Slitwise.Cli.Input;

/// <summary>The argument and options through which a command is given its job, and the saved plan that may follow it.</summary>
internal sealed class JobInput
{
    private readonly Argument<string?> job = new("job") { Description = "The job file; - for standard input.", Arity = ArgumentArity.ZeroOrOne };
    private readonly Argument<string?>? plan;
    private readonly Option<string?> example = new("--example") { Description = $"A built-in job: {string.Join(", ", Examples.Names)}.", HelpName = "name" };

    /// <summary>Adds the job's argument and options to a command, and after them the argument of a plan if it reads one.</summary>
    public JobInput(Command command, bool withPlan = false)
    {
        command.Add(job);
        command.Add(example);
        if (withPlan)
        {
            plan = new("plan") { Description = "The plan file.", Arity = ArgumentArity.ZeroOrOne };
            command.Add(plan);
        }
    }

    /// <summary>The validated job.</summary>
    public Job Read(ParseResult parsed) => (JobPath(parsed), parsed.GetValue(example)) switch
    {
        ({ } path, null) => InputFile.Read(path, JobJson.Read),
        (null, { } name) => Examples.Load(name),
        (null, null) => throw new InvalidJobException("job", "name a job file, or try --example steel"),
        _ => throw new InvalidJobException("--example", "takes the place of the job file; give only one of them"),
    };

    /// <summary>The files that the job is read from, which no output may replace.</summary>
    public IEnumerable<string> Files(ParseResult parsed) => JobPath(parsed) is { } path ? [path] : [];

    /// <summary>The plan's file: the last argument.</summary>
    public string PlanPath(ParseResult parsed) =>
        parsed.GetValue(PlanStandsAlone(parsed) ? job : plan!) ?? throw new InvalidJobException("plan", "name the plan file after the job");

    private string? JobPath(ParseResult parsed) => PlanStandsAlone(parsed) ? null : parsed.GetValue(job);

    /// <summary>Whether options give the job, so that the only argument is the plan.</summary>
    private bool PlanStandsAlone(ParseResult parsed) => plan is not null && parsed.GetValue(plan) is null && parsed.GetValue(example) is not null;
}
