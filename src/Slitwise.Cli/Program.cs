using System.CommandLine;
using System.CommandLine.Help;
using System.Diagnostics;
using System.Globalization;
using System.Text;
using Slitwise.Cli.Commands;
using Slitwise.Cli.Daily;
using Slitwise.Cli.Output;

namespace Slitwise.Cli;

internal static class Program
{
    private static long started;

    /// <summary>The time since the program began, the runtime's own start-up apart.</summary>
    public static TimeSpan Elapsed => Stopwatch.GetElapsedTime(started);

    internal static int Main(string[] args)
    {
        started = Stopwatch.GetTimestamp();
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;
        try
        {
            if (OperatingSystem.IsWindows())
            {
                Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
            }

            return Run(args.Length == 0 ? ["--help"] : args);
        }
        catch (Exception error)
        {
            return Report(error);
        }
    }

    private static int Run(string[] args)
    {
        // A RootCommand would take the assembly's name.
        var root = new Command("slitwise", "Plans how to slit coils and rolls, in one phase or several.")
        {
            new HelpOption(), new VersionOption(),
        };
        var language = new LanguageOption(root);
        Command[] commands =
        [
            SolveCommands.Solve(),
            SolveCommands.Improve(),
            TradeoffCommand.Create(),
            KnapsackCommand.Create(),
            CheckCommand.Create(),
            .. ImportCommands.Create(),
            .. ReportCommands.Create(),
            .. DailyCommands.Create(),
            .. MethodCommands.Create(),
            .. ServeCommand.Create(),
            .. StoreCommands.Create(),
        ];
        foreach (var command in commands)
        {
            root.Add(command);
        }

        // Without response files, a name may start with @.
        var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        Terminal.Language = language.Read(parsed);
        if (parsed.Errors.Count == 0)
        {
            return parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
        }

        foreach (var error in parsed.Errors)
        {
            Terminal.Error(error.Message);
        }

        var chosen = parsed.CommandResult.Command;
        Terminal.Error(CommandMessages.SeeHelp(chosen == root ? "slitwise" : $"slitwise {chosen.Name}"));
        return ExitCode.BadInput;
    }

    private static int Report(Exception error)
    {
        switch (error)
        {
            case AggregateException { InnerException: { } inner }:
                return Report(inner);
            case InvalidJobException invalid:
                foreach (var fault in invalid.Faults)
                {
                    Terminal.Error(fault.ToMessage());
                }

                return ExitCode.BadInput;
            case var _ when error.GetBaseException() is SolverUnavailableException unavailable:
                Terminal.Error(unavailable.Cause);
                return ExitCode.Failure;
            case IOException or UnauthorizedAccessException:
                Terminal.Error(Message.Of(error));
                return ExitCode.BadInput;
            default:
                Terminal.Error(CommandMessages.Failed(Message.Of(error.GetBaseException())));
                if (Environment.GetEnvironmentVariable("SLITWISE_TRACE") is null)
                {
                    Terminal.Error(CommandMessages.SetTrace());
                }
                else
                {
                    Console.Error.WriteLine(error);
                }

                return ExitCode.Failure;
        }
    }
}
