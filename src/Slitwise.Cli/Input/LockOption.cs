using System.CommandLine;
using System.Globalization;
using Slitwise.Cli.Daily;
using Slitwise.Cli.Output;
using Slitwise.Formats;

namespace Slitwise.Cli.Input;

/// <summary><c>--lock plan.json:1,3-5</c>: adds runs of a saved plan to a job's locked ones.</summary>
internal sealed class LockOption
{
    private readonly Option<string?> option = new("--lock")
    {
        Description = "Keep runs of a saved plan as they are: all, or as in plan.json:1,3-5.",
        HelpName = "plan[:runs]",
    };

    private readonly Option<bool> release = new("--release")
    {
        Description = "With --lock: leave out the runs that no longer fit the job.",
    };

    private Plan? saved;

    /// <summary>Adds the options to a command.</summary>
    public LockOption(Command command)
    {
        command.Add(option);
        command.Add(release);
    }

    public Job Apply(ParseResult parsed, Job job)
    {
        if (parsed.GetValue(option) is not { } text)
        {
            return job;
        }

        // A colon is also part of a Windows path, but there a slash or a file's extension follows it.
        var colon = text.LastIndexOf(':');
        var hasList = colon > 0 && text.AsSpan(colon).IndexOfAny('/', '\\', '.') < 0;
        saved = InputFile.Read(hasList ? text[..colon] : text, StandingPlanJson.Read);
        var runs = RunNumbers.Stated(saved.Runs);

        // The saved plan holds the job's own locked runs too, and those must not count twice.
        var locked = Replanning.Lock(job, hasList ? Choose(text[(colon + 1)..], runs) : runs);
        var misfits = RunFit.Misfits(locked, locked.Locked);
        var faults = misfits.Select(misfit => misfit.Reason.At(InputMessages.SavedRun(misfit.Run.Number ?? 0, "")).Within(option.Name))
            .ToList();
        if (faults.Count > 0 && !parsed.GetValue(release))
        {
            throw new InvalidJobException([.. faults, DailyCliMessages.ReleaseHint().At(option.Name)]);
        }

        faults.ForEach(fault => Terminal.Error(DailyCliMessages.Released(fault.ToMessage())));
        locked = RunFit.Release(locked);
        JobValidator.Validate(locked);
        return locked;
    }

    /// <summary>
    /// A new plan, numbered as the next revision of the one whose runs were locked, so that its labels keep their meaning.
    /// </summary>
    public Plan Continue(Job job, Plan plan) => saved is null ? plan : RunNumbers.After(job, plan, saved);

    private static bool IsWhole(string text, out int number) => int.TryParse(text, CultureInfo.InvariantCulture, out number);

    private List<Run> Choose(string list, IReadOnlyList<Run> runs)
    {
        var known = runs.Select(run => run.Number!.Value).ToHashSet();
        var numbers = new HashSet<int>();
        foreach (var range in list.Split(','))
        {
            var ends = range.Split('-', 2);
            if (!IsWhole(ends[0], out var first) || !IsWhole(ends[^1], out var last) || first > last)
            {
                throw new InvalidJobException(option.Name, InputMessages.NoRunRange(range));
            }

            if (!known.Contains(first) || !known.Contains(last))
            {
                throw new InvalidJobException(
                    option.Name, DailyCliMessages.NoSuchRun(known.Contains(first) ? last : first, Listing.Numbers(known)));
            }

            numbers.UnionWith(known.Where(number => number >= first && number <= last));
        }

        return [.. runs.Where(run => numbers.Contains(run.Number!.Value))];
    }
}
