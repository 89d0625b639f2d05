using System.CommandLine;
using System.Globalization;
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

    /// <summary>Adds the option to a command.</summary>
    public LockOption(Command command) => command.Add(option);

    public Job Apply(ParseResult parsed, Job job)
    {
        if (parsed.GetValue(option) is not { } text)
        {
            return job;
        }

        // A colon is also part of a Windows path, but there a slash or a file's extension follows it.
        var colon = text.LastIndexOf(':');
        var hasList = colon > 0 && text.AsSpan(colon).IndexOfAny('/', '\\', '.') < 0;
        var runs = InputFile.Read(hasList ? text[..colon] : text, PlanJson.ReadRuns);
        var chosen = hasList ? Choose(text[(colon + 1)..], runs.Count) : [.. Enumerable.Range(1, runs.Count)];

        // The saved plan holds the job's own locked runs too, and those must not count twice.
        var marked = Plans.FromRuns(job, [.. chosen.Select(number => runs[number - 1] with { Locked = false })]).Runs;
        var added = chosen.Where((_, at) => !marked[at].Locked).ToList();
        var locked = job with { Locked = [.. job.Locked, .. added.Select(number => runs[number - 1])] };
        return JobValidator.Faults(locked) is { Count: > 0 } faults
            ? throw new InvalidJobException(faults.Select(fault => InSavedPlan(fault, job.Locked.Count, added)))
            : locked;
    }

    /// <summary>Turns a place among the locked runs into one in the saved plan.</summary>
    private Fault InSavedPlan(Fault fault, int ownLocks, List<int> added)
    {
        if (fault.Place.Split(['[', ']'], 3) is ["locked", var index, var rest] && IsWhole(index, out var at) && at >= ownLocks)
        {
            var field = rest.Length == 0 ? "" : ", " + rest.TrimStart('.');
            fault = fault.Message.At(InputMessages.SavedRun(added[at - ownLocks], field));
        }

        return fault.Within(option.Name);
    }

    private static bool IsWhole(string text, out int number) => int.TryParse(text, CultureInfo.InvariantCulture, out number);

    private List<int> Choose(string list, int count)
    {
        var numbers = new SortedSet<int>();
        foreach (var range in list.Split(','))
        {
            var ends = range.Split('-', 2);
            if (!IsWhole(ends[0], out var first) || !IsWhole(ends[^1], out var last) || first > last)
            {
                throw new InvalidJobException(option.Name, InputMessages.NoRunRange(range));
            }

            if (first < 1 || last > count)
            {
                throw new InvalidJobException(option.Name, InputMessages.NoSuchRun(first < 1 ? first : last, count));
            }

            numbers.UnionWith(Enumerable.Range(first, last - first + 1));
        }

        return [.. numbers];
    }
}
