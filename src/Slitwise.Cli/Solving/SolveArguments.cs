using System.CommandLine;
using System.Globalization;
using Slitwise.Cli.Input;
using Slitwise.Cli.Output;

namespace Slitwise.Cli.Solving;

/// <summary>The options that say how long and how a command solves.</summary>
internal sealed class SolveArguments
{
    private const int LongestLimit = 7 * 24 * 3600;
    private const int MostThreads = 1024;

    /// <summary>For the runtime's start and end, the summary, and the solver's last steps.</summary>
    private static readonly TimeSpan Overhead = TimeSpan.FromSeconds(0.2);

    private readonly Option<string> timeLimit = new("--time-limit", "-t")
    {
        Description = "Seconds for the whole command. [default: 10]",
        HelpName = "seconds",
    };
    private readonly Option<string> threads = new("--threads")
    {
        Description = "The most threads to use. [default: all processors]",
        HelpName = "n",
    };
    private readonly Option<string> seed = new("--seed")
    {
        Description = "The seed of the search's random choices. [default: 0]",
        HelpName = "n",
    };
    private readonly Option<string> method = new("--method")
    {
        Description = "A method from 'slitwise methods' in place of the default solver.",
        HelpName = "name",
    };
    private readonly Option<string[]> parameters = new("--param")
    {
        Description = "A parameter of that method. May be repeated.",
        HelpName = "name=value",
    };
    private readonly Option<bool> quiet = new("--quiet", "-q") { Description = "Print no progress and no summary." };
    private readonly Option<bool> log = new("--log")
    {
        Description = "Print what the search does, and where its time went, to standard error.",
    };

    /// <summary>Adds the options to a command.</summary>
    public SolveArguments(Command command, bool withMethod = true)
    {
        command.Add(timeLimit);
        command.Add(threads);
        command.Add(seed);
        if (withMethod)
        {
            command.Add(method);
            command.Add(parameters);
        }

        command.Add(quiet);
        command.Add(log);
    }

    public bool IsQuiet(ParseResult parsed) => parsed.GetValue(quiet);

    /// <summary>False for a quiet run, and where standard output carries one of the files.</summary>
    public bool ShowsSummary(ParseResult parsed, IEnumerable<string> outputs) =>
        !IsQuiet(parsed) && !outputs.Any(OutputFile.IsStandardOutput);

    /// <summary>The options as given; the time limit is that of the whole process.</summary>
    public SolveOptions Read(ParseResult parsed)
    {
        var defaults = new SolveOptions();
        var options = new SolveOptions
        {
            TimeLimit = parsed.GetValue(timeLimit) is { } seconds ? ReadSeconds(seconds) : defaults.TimeLimit,
            Threads = ReadWhole(parsed, threads, 1, MostThreads) ?? defaults.Threads,
            Seed = ReadWhole(parsed, seed, int.MinValue, int.MaxValue) ?? defaults.Seed,
            Log = parsed.GetValue(log) ? SearchLogLines.Write : null,
            Method = parsed.GetValue(method),
            Parameters = ReadParameters(parsed.GetValue(parameters) ?? [], parsed.GetValue(method)),
        };
        return options.Method is null && options.Parameters.Count > 0
            ? throw new InvalidJobException(parameters.Name, InputMessages.NeedsMethod())
            : options;
    }

    /// <summary>
    /// Runs a solver for what is left of the time limit, less a reserve for writing. Meanwhile Ctrl-C cancels it,
    /// progress shows on a terminal, and native code cannot print.
    /// </summary>
    public T Run<T>(ParseResult parsed, TimeSpan reserve, Func<SolveOptions, IProgress<SolveProgress>?, CancellationToken, T> solve)
    {
        var options = Read(parsed);
        using var progress = IsQuiet(parsed) || options.Log is not null ? null : ProgressLine.Start(options.TimeLimit);
        using var silence = NativeSilence.Start();
        var token = Interruption.Listen();

        // However short the limit, the solver gets a share of it.
        var left = options.TimeLimit - Program.Elapsed - Overhead - reserve;
        var least = options.TimeLimit / 4;
        return solve(options with { TimeLimit = left > least ? left : least }, progress, token);
    }

    private static int? ReadWhole(ParseResult parsed, Option<string> option, int least, int most) =>
        parsed.GetValue(option) is not { } text ? null
        : int.TryParse(text, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most ? number
        : throw new InvalidJobException(option.Name, InputMessages.OutOfRange(least, most, text));

    private static bool TryNumber(string text, out double number) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number) && double.IsFinite(number);

    private TimeSpan ReadSeconds(string text) => TryNumber(text, out var seconds) && seconds is > 0 and <= LongestLimit
        ? TimeSpan.FromSeconds(seconds)
        : throw new InvalidJobException(timeLimit.Name, InputMessages.NoSeconds(LongestLimit, text));

    /// <summary>The number of a parameter's choice that is given by its name, as in pricing=k-best.</summary>
    private static bool TryChoice(string? method, string parameter, string value, out double number)
    {
        var known = Methods.Planning.Where(each => each.Name == method).SelectMany(each => each.Parameters);
        var choices = known.FirstOrDefault(each => each.Name == parameter)?.Choices.ToList() ?? [];
        number = choices.IndexOf(value);
        return choices.Count > 0 && number < 0
            ? throw new InvalidJobException($"parameters.{parameter}", ComparisonMessages.NoSuchChoice(value, string.Join(", ", choices)))
            : number >= 0;
    }

    private Dictionary<string, double> ReadParameters(string[] texts, string? methodName)
    {
        var values = new Dictionary<string, double>();
        foreach (var text in texts)
        {
            if (text.Split('=', StringSplitOptions.TrimEntries) is not [{ Length: > 0 } name, var value]
                || !(TryNumber(value, out var number) || TryChoice(methodName, name, value, out number)))
            {
                throw new InvalidJobException(parameters.Name, InputMessages.NoParameter(text));
            }

            if (!values.TryAdd(name, number))
            {
                throw new InvalidJobException(parameters.Name, InputMessages.ParameterTwice(name));
            }
        }

        return values;
    }
}
