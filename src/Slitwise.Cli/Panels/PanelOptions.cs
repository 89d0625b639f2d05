using System.CommandLine;
using System.CommandLine.Parsing;
using Slitwise.Formats;

namespace Slitwise.Cli.Panels;

/// <summary>The options that give a panel job's cut list, sheets and saw. Any one of them makes the job one of panels.</summary>
internal sealed class PanelOptions
{
    /// <summary>Options that rolls have too, and the settings that they give here.</summary>
    private static readonly Dictionary<string, string> SharedSettings = new()
    {
        ["--kerf"] = "kerf",
        ["--edge-trim"] = "edgeTrim",
        ["--width-unit"] = "unit",
    };

    /// <summary>The other options that mean something for panels. The rest are refused, so that none is ignored in silence.</summary>
    private static readonly string[] Understood =
    [
        "--out", "--time-limit", "--threads", "--seed", "--quiet", "--lang", "--log", "--paper", "--no-labels", "--no-costs",
        "--example", "--plant", "--map", "--decimal", "--encoding", "--delimiter",
    ];

    private readonly Option<string[]> parts = new("--parts")
    {
        Description = "Panels: take the cut list from this spreadsheet.",
        HelpName = "file",
    };
    private readonly Option<string[]> sheets = new("--sheets")
    {
        Description = "Panels: take the sheets from this spreadsheet.",
        HelpName = "file",
    };
    private readonly Option<string?> sheetSize = Text(
        "--sheet-size", "LxW", "Panels: unlimited sheets of this size for each material without any.");
    private readonly Option<string?> stages = Text("--stages", "2|3", "Panels: the saw's stages.");
    private readonly Option<string?> direction = Text("--direction", "along|across|either", "Panels: the way that strips run.");
    private readonly Option<bool> exact = new("--exact") { Description = "Panels: allow no last cut that only trims a part." };
    private readonly Option<bool> rotate = new("--rotate") { Description = "Panels: a part may be turned unless its row says otherwise." };
    private readonly Option[] own;

    /// <summary>Adds the options to a command.</summary>
    public PanelOptions(Command command, bool listEveryOption)
    {
        own = [parts, sheets, sheetSize, stages, direction, exact, rotate];
        foreach (var option in own)
        {
            option.Hidden = !listEveryOption && option != parts && option != sheets && option != sheetSize;
            command.Add(option);
        }
    }

    public bool AreGiven(ParseResult parsed) => Given(parsed).Any(name => Array.Exists(own, option => option.Name == name));

    /// <summary>Whether any option changes the job that a file holds.</summary>
    public bool ChangeTheJob(ParseResult parsed) =>
        AreGiven(parsed) || Given(parsed).Any(name => name == "--map" || SharedSettings.ContainsKey(name));

    public List<(CutListKind Kind, string Path)> Files(ParseResult parsed) =>
    [
        .. (parsed.GetValue(parts) ?? []).Select(path => (CutListKind.Parts, path)),
        .. (parsed.GetValue(sheets) ?? []).Select(path => (CutListKind.Sheets, path)),
    ];

    public void RefuseThoseOfRolls(ParseResult parsed)
    {
        string[] known = [.. Understood, .. SharedSettings.Keys, .. own.Select(option => option.Name)];
        if (Given(parsed).Except(known).FirstOrDefault() is { } name)
        {
            throw new InvalidJobException(name, PanelCliMessages.OnlyForRolls());
        }
    }

    public CutListOptions Read(ParseResult parsed, DecimalMark? mark)
    {
        var settings = SharedSettings.ToDictionary(shared => shared.Value, shared => parsed.GetValue<string?>(shared.Key));
        settings["stages"] = parsed.GetValue(stages);
        settings["direction"] = parsed.GetValue(direction);
        settings["exact"] = parsed.GetValue(exact) ? "yes" : null;
        return new CutListOptions
        {
            DecimalMark = mark,
            Columns = Columns(parsed.GetValue<string[]>("--map") ?? []),
            Settings = settings.Where(setting => setting.Value is not null).ToDictionary(setting => setting.Key, setting => setting.Value!),
            SheetSize = parsed.GetValue(sheetSize),
            Rotate = parsed.GetValue(rotate),
        };
    }

    private static Option<string?> Text(string name, string helpName, string description) =>
        new(name) { Description = description, HelpName = helpName };

    private static IEnumerable<string> Given(ParseResult parsed) =>
        parsed.CommandResult.Children.OfType<OptionResult>().Where(option => !option.Implicit).Select(option => option.Option.Name);

    private static Dictionary<string, string> Columns(string[] rules)
    {
        var columns = new Dictionary<string, string>();
        foreach (var rule in rules)
        {
            var equals = rule.LastIndexOf('=');
            if (equals <= 0 || !columns.TryAdd(rule[..equals].Trim(), rule[(equals + 1)..].Trim()))
            {
                throw new InvalidJobException("--map", PanelCliMessages.BadMap(rule));
            }
        }

        return columns;
    }
}
