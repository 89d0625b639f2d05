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

    private readonly Option<bool> divisible = new("--divisible") { Description = "With --stock-width: a run may use a fraction of a roll." };
    private readonly Option<string[]> map = Pairs("--map", "header=field", "What a column gives, such as Tons=quantity:t or Lot=stock.id.");
    private readonly Option<string[]> sheet = Pairs("--sheet", "kind=name", "The worksheet to read, such as orders=Week51.");
    private readonly Option<string[]> where = Pairs("--where", "header=value", "Read only the rows with this value, such as Status=open.");
    private readonly Option<string[]> fill = Pairs("--fill", "field=value", "A value for a field that has no column, such as stock.available=1.");
    private readonly Option<string?> mark = Text("--decimal", "point|comma", "The decimal mark, where the numbers do not show it.").AcceptOnlyFromAmong("point", "comma");
    private readonly Option<string?> dates = Text("--dates", "day-first|month-first", "How to read 01/02/2027.").AcceptOnlyFromAmong("day-first", "month-first");
    private readonly Option<string?> encoding = Text("--encoding", "name", "The encoding of text files, such as windows-1250.");
    private readonly Option<string?> delimiter = Text("--delimiter", "character", "What separates cells in text files: a character, tab or space.");
    private readonly Option[] all;

    public SheetOptions(Command command, bool listEveryOption)
    {
        all = [.. settings.Select(setting => setting.Option), divisible, map, sheet, where, fill, mark, dates, encoding, delimiter];
        foreach (var option in all)
        {
            option.Hidden = !listEveryOption && option.Name is not ("--stock-width" or "--edge-trim" or "--max-pieces" or "--map");
            command.Add(option);
        }
    }

    public bool AreGiven(ParseResult parsed) => Array.Exists(all, option => parsed.GetResult(option) is { Implicit: false });

    public ImportOptions Read(ParseResult parsed)
    {
        var given = settings.Where(each => parsed.GetValue(each.Option) is not null).ToDictionary(each => each.Setting, each => parsed.GetValue(each.Option)!);
        if (parsed.GetValue(divisible))
        {
            given["divisible"] = "yes";
        }

        return new()
        {
            Settings = given,
            Columns = [.. (parsed.GetValue(map) ?? []).Select(ColumnRule.Parse)],
            Sheets = Split(parsed, sheet, KindOf),
            Where = Split(parsed, where, header => header),
            Fill = Split(parsed, fill, field => field),
            DecimalMark = parsed.GetValue(mark) switch { null => null, "point" => DecimalMark.Point, _ => DecimalMark.Comma },
            DateOrder = parsed.GetValue(dates) switch { null => null, "day-first" => DateOrder.DayFirst, _ => DateOrder.MonthFirst },
            Encoding = parsed.GetValue(encoding),
            Delimiter = parsed.GetValue(delimiter) switch
            {
                null => null,
                "tab" or "\\t" => '\t',
                "space" => ' ',
                [var character] => character,
                _ => throw new InvalidJobException("--delimiter", InputMessages.NoDelimiter()),
            },
        };
    }

    private static SheetKind KindOf(string name) =>
        Spreadsheet.KindNamed(name) ?? throw new InvalidJobException("--sheet", InputMessages.NoSheetKind(name));

    private static Option<string?> Text(string name, string helpName, string description) => new(name) { Description = description, HelpName = helpName };

    private static Option<string[]> Pairs(string name, string helpName, string description) => new(name) { Description = description + " May be repeated.", HelpName = helpName };

    private static Dictionary<TKey, string> Split<TKey>(ParseResult parsed, Option<string[]> option, Func<string, TKey> key)
        where TKey : notnull
    {
        var pairs = new Dictionary<TKey, string>();
        foreach (var text in parsed.GetValue(option) ?? [])
        {
            if (text.Split('=', 2, StringSplitOptions.TrimEntries) is not [[_, ..] name, var value])
            {
                throw new InvalidJobException(option.Name, InputMessages.WrongForm(text, option.HelpName));
            }

            if (!pairs.TryAdd(key(name), value))
            {
                throw new InvalidJobException(option.Name, InputMessages.PairTwice(name));
            }
        }

        return pairs;
    }
}
