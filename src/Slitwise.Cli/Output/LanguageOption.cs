using System.CommandLine;
using Slitwise.Cli.Input;

namespace Slitwise.Cli.Output;

/// <summary><c>--lang</c>, which every command takes.</summary>
internal sealed class LanguageOption
{
    private readonly Option<string> option = new("--lang")
    {
        Description = "The language of messages, summaries and reports. [default: en]",
        HelpName = "en|pt",
        Recursive = true,
    };

    /// <summary>Adds the option to a command and to all below it.</summary>
    public LanguageOption(Command root) => root.Add(option);

    public Language Read(ParseResult parsed)
    {
        // Not GetValue, which throws where the command line has an error in this option.
        var text = parsed.GetResult(option)?.Tokens is [.., var last] ? last.Value : null;
        return text?.ToUpperInvariant() switch
        {
            null or "EN" or "EN-US" or "EN-GB" => Language.English,
            "PT" or "PT-BR" => Language.Portuguese,
            _ => throw new InvalidJobException(option.Name, InputMessages.NoChoice("en", "pt", text)),
        };
    }
}
