using System.CommandLine;
using Slitwise.Formats;

namespace Slitwise.Cli.Input;

/// <summary>The options that say how to read spreadsheets, and those that stand in for a plant's rules.</summary>
internal sealed class SheetOptions
{
    private readonly (string Setting, Option<string?> Option)[] settings =
    [
        ("stockWidth", Text("--stock-width", "width", "Unlimited stock of this width, instead of --stock.")),
        ("edgeTrim", Text("--edge-trim", "width", "Width lost at the first cut's two edges together.")),
        ("maxPieces", Text("--max-pieces", "n", "The most pieces that the first cut makes of a roll.")),
        ("edgeTrimPerSide", Text("--edge-trim-per-side", "width", "Width lost at each edge, instead of --edge-trim.")),
        ("kerf", Text("--kerf", "width", "Width lost between two pieces of the first cut.")),
        ("setupCost", Text("--setup-cost", "cost", "The cost of each knife setting of the first cut.")),
        ("stockWeight", Text("--stock-weight", "weight", "With --stock-width: the weight of one roll.")),
        ("stockLength", Text("--stock-length", "length", "With --stock-width: the length of one roll.")),
        ("widthUnit", Text("--width-unit", "unit", "The job's unit of width, and so that of bare numbers: mm, cm, m, in or ft.")),
        ("weightUnit", Text("--weight-unit", "unit", "The same for weight: kg, t or lb.")),
        ("lengthUnit", Text("--length-unit", "unit", "The same for length.")),
    ];

    private readonly Option<bool> divisible = new("--divisible")
    {
        Description = "With --stock-width: a run may use a fraction of a roll.",
    };
    private readonly Option<string[]> map = Pairs(
        "--map", "header=field", "What a column gives, such as Tons=quantity:t, Short=quantity:-kg or Lot=stock.id.");
    private readonly Option<string[]> sheet = Pairs("--sheet", "kind=name", "The worksheet to read, such as orders=Week51.");
    private readonly Option<string[]> where = Pairs(
        "--where", "header=value", "Read only the rows that meet this, such as Status=open or orders.Week<10.");
    private readonly Option<string[]> fill = Pairs(
        "--fill", "field=value", "A value for a missing column or for blanks, such as stock.available=1 or material=above.");
    private readonly Option<string[]> unitCode = Pairs("--unit-code", "code=unit", "What a code in a column of units means, such as MT=t.");
    private readonly Option<string[]> accept = Pairs(
        "--accept", "check", "Go on where the import doubts that the sheets are right, such as costs.");
    private readonly Option<bool> save = new("--save-mapping")
    {
        Description = "Keep these options in the --plant file, for later exports.",
    };
    private readonly Option<string?> mark = Text("--decimal", "point|comma", "The decimal mark, where the numbers do not show it.")
        .AcceptOnlyFromAmong("point", "comma");
    private readonly Option<string?> dates = Text("--dates", "day-first|month-first", "How to read 01/02/2027.")
        .AcceptOnlyFromAmong("day-first", "month-first");
    private readonly Option<string?> encoding = Text("--encoding", "name", "The encoding of text files, such as windows-1250.");
    private readonly Option<string?> delimiter = Text(
        "--delimiter", "character", "What separates cells in text files: a character, tab or space.");
    private readonly Option[] all;

    public SheetOptions(Command command, bool listEveryOption)
    {
        all =
        [
            .. settings.Select(setting => setting.Option),
            divisible, map, sheet, where, fill, unitCode, accept, mark, dates, encoding, delimiter, save,
        ];
        foreach (var option in all)
        {
            option.Hidden = !listEveryOption && option.Name is not ("--stock-width" or "--edge-trim" or "--max-pieces" or "--map");
            command.Add(option);
        }
    }

    public bool AreGiven(ParseResult parsed) => Array.Exists(all, option => parsed.GetResult(option) is { Implicit: false });

    public bool AreToBeSaved(ParseResult parsed) => parsed.GetValue(save);

    /// <summary>The options that were given, each as <see cref="ImportOptions.With"/> takes it and as it is saved.</summary>
    public List<string> Texts(ParseResult parsed)
    {
        Array.ForEach([sheet, fill, unitCode], option => RefuseRepeats(parsed, option));
        return [.. all.Where(option => option != save).SelectMany(option => option switch
        {
            Option<string[]> several => (parsed.GetValue(several) ?? []).Select(value => $"{option.Name} {value}"),
            Option<string?> one when parsed.GetValue(one) is { } value => [$"{option.Name} {value}"],
            Option<bool> flag when parsed.GetValue(flag) => [option.Name],
            _ => [],
        })];
    }

    public ImportOptions Read(ParseResult parsed) => SavedMapping.Parse(Texts(parsed));

    private static Option<string?> Text(string name, string helpName, string description) =>
        new(name) { Description = description, HelpName = helpName };

    private static Option<string[]> Pairs(string name, string helpName, string description) =>
        new(name) { Description = description + " May be repeated.", HelpName = helpName };

    private static void RefuseRepeats(ParseResult parsed, Option<string[]> option)
    {
        var names = (parsed.GetValue(option) ?? []).Select(pair => pair.Split('=')[0].Trim());
        if (names.CountBy(name => name).FirstOrDefault(name => name.Value > 1).Key is { } repeated)
        {
            throw new InvalidJobException(option.Name, InputMessages.PairTwice(repeated));
        }
    }
}
