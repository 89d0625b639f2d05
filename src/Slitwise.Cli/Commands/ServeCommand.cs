using System.CommandLine;
using System.CommandLine.Parsing;
using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;
using Slitwise.Cli.Input;
using Slitwise.Cli.Output;
using Slitwise.Web;

namespace Slitwise.Cli.Commands;

/// <summary><c>slitwise serve</c>: the workbench and its HTTP API.</summary>
/// <remarks>Only <see cref="Serve"/> may name a type of Slitwise.Web, so that no other command loads ASP.NET.</remarks>
internal sealed class ServeCommand
{
    private const string TokenVariable = "SLITWISE_TOKEN";

    private readonly Option<string> host = new("--host")
    {
        Description = $"The IP address to listen on (default 127.0.0.1). Any but loopback needs a token in {TokenVariable}.",
        HelpName = "ADDRESS",
    };

    private readonly Option<int?> port = Number("--port", "The port (default 5870); 0 takes a free one.");
    private readonly Option<string> data = new("--data")
    {
        Description = "Where jobs and plans are kept (default: slitwise in your data folder).",
        HelpName = "FOLDER",
    };
    private readonly Option<bool> open = new("--open") { Description = "Open the workbench in the browser." };
    private readonly Option<int?> workers = Number("--workers", "How many solves run at once (default 1).");
    private readonly Option<int?> maxQueue = Number("--max-queue", "The most solves that may wait (default 200).");
    private readonly Option<int?> maxSeconds = Number("--max-seconds", "The longest time limit of a solve (default 3600).");
    private readonly Option<int?> maxUpload = Number("--max-upload", "The largest request, in MB (default 32).");

    public static IEnumerable<Command> Create()
    {
        var serve = new ServeCommand();
        var command = new Command("serve", "Start the workbench in the browser, and its HTTP API.")
        {
            serve.host, serve.port, serve.data, serve.open, serve.workers, serve.maxQueue, serve.maxSeconds, serve.maxUpload,
        };
        command.SetAction(parsed => RuntimeFeature.IsDynamicCodeSupported
            ? serve.Serve(parsed).GetAwaiter().GetResult()
            : PortableLauncher.HandOver());
        return [command];
    }

    private static Option<int?> Number(string name, string description) => new(name)
    {
        Description = description,
        HelpName = "N",
        CustomParser = given => int.TryParse(given.Tokens[0].Value, CultureInfo.InvariantCulture, out var number)
            ? number
            : Refuse(given, InputMessages.NoWholeNumber(given.Tokens[0].Value).At(name).ToString()),
    };

    private static int? Refuse(ArgumentResult given, string message)
    {
        given.AddError(message);
        return null;
    }

    private static IPAddress AddressOf(string? text) =>
        text is null or "localhost" ? IPAddress.Loopback
        : IPAddress.TryParse(text, out var address) ? address
        : throw new InvalidJobException("--host", InputMessages.NoAddress(text));

    private static void OpenBrowser(Uri address)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address.AbsoluteUri) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            Terminal.Error(CommandMessages.NoBrowser());
        }
    }

    private async Task<int> Serve(ParseResult parsed)
    {
        var usual = new WorkbenchOptions();
        var options = new WorkbenchOptions
        {
            Address = AddressOf(parsed.GetValue(host)),
            Port = parsed.GetValue(port) ?? usual.Port,
            DataFolder = parsed.GetValue(data) ?? usual.DataFolder,
            // An argument would show the token to every user of the machine.
            Token = Environment.GetEnvironmentVariable(TokenVariable) is { Length: > 0 } token ? token : null,
            Workers = parsed.GetValue(workers) ?? usual.Workers,
            MaxQueue = parsed.GetValue(maxQueue) ?? usual.MaxQueue,
            MaxSeconds = parsed.GetValue(maxSeconds) ?? usual.MaxSeconds,
            MaxUploadMegabytes = parsed.GetValue(maxUpload) ?? usual.MaxUploadMegabytes,
        };
        try
        {
            await using var workbench = await Workbench.StartAsync(options);
            Terminal.Line(CommandMessages.WorkbenchAt($"{workbench.Address}"));
            Terminal.Line(CommandMessages.KeptIn(Path.GetFullPath(options.DataFolder)));
            if (parsed.GetValue(open))
            {
                OpenBrowser(workbench.Address);
            }

            await workbench.WaitForShutdownAsync();
            return ExitCode.Success;
        }
        catch (WorkbenchException error)
        {
            throw new InvalidJobException("serve", Message.Of(error));
        }
    }
}
