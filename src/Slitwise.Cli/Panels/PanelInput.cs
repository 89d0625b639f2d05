using System.CommandLine;
using System.CommandLine.Parsing;
using Slitwise.Cli.Input;
using Slitwise.Formats;
using Slitwise.Panels;

namespace Slitwise.Cli.Panels;

/// <summary>Reads a command's job, if it is one of panels.</summary>
internal static class PanelInput
{
    /// <summary>The options that mean something for panels. Any other is refused, so that none is ignored in silence.</summary>
    private static readonly string[] Understood =
    [
        "--out", "--time-limit", "--threads", "--seed", "--quiet", "--lang", "--log",
        "--paper", "--no-labels", "--no-costs", "--example", "--plant",
    ];

    /// <summary>The validated job; null where the input is not a panel job.</summary>
    public static PanelJob? Read(ParseResult parsed, JobSource? source, string? example)
    {
        var isExample = source is null && example == PanelExample.Name;
        if (!isExample && (example is not null || source is not { IsJson: true } || !source.ReadJson(PanelJobJson.Recognises)))
        {
            return null;
        }

        var given = parsed.CommandResult.Children.OfType<OptionResult>()
            .Where(option => !option.Implicit)
            .Select(option => option.Option.Name);
        if (given.Except(Understood).FirstOrDefault() is { } foreign)
        {
            throw new InvalidJobException(foreign, PanelCliMessages.OnlyForRolls());
        }

        return source?.ReadJson(PanelJobJson.Read) ?? PanelExample.Load();
    }
}
