using System.CommandLine;
using Slitwise.Cli.Input;
using Slitwise.Formats;

namespace Slitwise.Cli.Daily;

/// <summary>The commands that take a plan from one day to the next.</summary>
internal static class DailyCommands
{
    public static IEnumerable<Command> Create() =>
        [CutCommand.Create(), CarryCommand.Create(), UpdateCommand.Create(), ReplanCommand.Create(), SequenceCommand.Create()];

    /// <summary>A saved plan that holds for its job.</summary>
    public static Plan ReadPlan(Job job, string path) => InputFile.Read(path, bytes =>
    {
        var plan = PlanJson.Read(bytes);
        return Verifier.Check(job, plan) is { Count: > 0 } faults ? throw new InvalidJobException(faults) : plan;
    });

    /// <summary>The items of an option that may be repeated, and may list several with commas between.</summary>
    public static IEnumerable<string> Items(ParseResult parsed, Option<string[]> option) => (parsed.GetValue(option) ?? [])
        .SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries));

    /// <summary>The job with some stock put on hold, or taken off it.</summary>
    public static Job WithHolds(Job job, ParseResult parsed, Option<string[]> option, bool hold)
    {
        var ids = (parsed.GetValue(option) ?? []).ToHashSet();
        return ids.Except(job.Stock.Select(stock => stock.Id)).FirstOrDefault() is { } unknown
            ? throw new InvalidJobException(option.Name, DailyCliMessages.NoSuchStock(unknown))
            : job with { Stock = [.. job.Stock.Select(stock => ids.Contains(stock.Id) ? stock with { Hold = hold } : stock)] };
    }

    /// <summary>Refuses any other kind of file, since only a job file keeps what a job remembers of earlier days.</summary>
    public static void RequireJobFile(string path)
    {
        if (!path.EndsWith(".json", StringComparison.OrdinalIgnoreCase))
        {
            throw new InvalidJobException(path, DailyCliMessages.MustBeJson());
        }
    }
}
