namespace Slitwise.Formats;

/// <summary>Reads an import's options from text. The command line, saved mappings and the answers to questions all use this form.</summary>
internal static class OptionText
{
    public static ImportOptions Apply(ImportOptions options, string option)
    {
        var (name, value) = Split(option);
        return name switch
        {
            "--map" => options with { Columns = WithRule(options.Columns, ColumnRule.Parse(value)) },
            "--where" => options with { Filters = [.. options.Filters, RowFilter.Parse(value)] },
            "--accept" => options with { Accepted = [.. options.Accepted, .. value.Split(',').Select(ImportChecks.Parse)] },
            "--fill" => options with { Fill = WithPair(options.Fill, name, value, "field=value", field => field) },
            "--sheet" => options with { Sheets = WithPair(options.Sheets, name, value, "kind=name", KindNamed) },
            "--unit-code" => options with { UnitCodes = WithPair(options.UnitCodes, name, WithKnownUnit(value), "code=unit", Words.Key) },
            "--decimal" => options with { DecimalMark = (DecimalMark)IndexAmong(name, value, "point", "comma") },
            "--dates" => options with { DateOrder = (DateOrder)IndexAmong(name, value, "day-first", "month-first") },
            "--encoding" => options with { Encoding = value },
            "--delimiter" => options with { Delimiter = DelimiterNamed(value) },
            _ => options with
            {
                Settings = new Dictionary<string,
                string>(options.Settings)
                { [SettingNamed(name)] = name == option ? "yes" : value },
            },
        };
    }

    /// <summary>What an option is about. Of two with the same subject, only the later has any effect.</summary>
    public static string Subject(string option) => Split(option) switch
    {
        ("--map", var rule) when ColumnRule.Parse(rule) is var parsed => $"--map {Words.Key(parsed.Header)} {parsed.Kind}",
        (("--fill" or "--sheet" or "--unit-code") and var name, var pair) => $"{name} {pair.Split('=')[0]}",
        ("--where" or "--accept", _) => option,
        (var name, _) => name,
    };

    /// <summary>The option of a setting: <c>--edge-trim</c> for "edgeTrim".</summary>
    public static string OptionOf(string setting) =>
        "--" + string.Concat(setting.Select(letter => char.IsUpper(letter) ? $"-{char.ToLowerInvariant(letter)}" : $"{letter}"));

    private static (string Name, string Value) Split(string option)
    {
        var parts = option.TrimStart().Split(' ', 2);
        var value = parts.ElementAtOrDefault(1) ?? "";
        return (parts[0], value.Trim() is ['"', .. var quoted, '"'] ? quoted : value.Length == 1 ? value : value.Trim());
    }

    private static List<ColumnRule> WithRule(IReadOnlyList<ColumnRule> rules, ColumnRule rule) =>
        [.. rules.Where(old => !(old.Kind == rule.Kind && old.Kind is not null && rule.Overrules(old))), rule];

    private static Dictionary<TKey, string> WithPair<TKey>(
        IReadOnlyDictionary<TKey, string> pairs, string option, string text, string form, Func<string, TKey> key)
        where TKey : notnull => text.Split('=', 2, StringSplitOptions.TrimEntries) is [[_, ..] name, var value]
        ? new(pairs) { [key(name)] = value }
        : throw new InvalidJobException(option, OptionMessages.WrongForm(Words.Quote(text), form));

    private static string WithKnownUnit(string pair) => pair.Split('=', 2) is [_, var unit] && Unit.Find(unit) is null
        ? throw new InvalidJobException("--unit-code", OptionMessages.UnknownUnit(Words.Quote(unit)))
        : pair;

    private static SheetKind KindNamed(string name) =>
        SheetGuess.KindNamed(name) ?? throw new InvalidJobException("--sheet", OptionMessages.UnknownKind(Words.Quote(name)));

    private static int IndexAmong(string option, string value, params string[] words) => Array.IndexOf(words, value) is >= 0 and var index
        ? index
        : throw new InvalidJobException(option, OptionMessages.NotOneOf(Words.Quote(value), string.Join(", ", words)));

    private static char DelimiterNamed(string name) => name switch
    {
        "tab" or "\\t" => '\t',
        "space" => ' ',
        [var character] => character,
        _ => throw new InvalidJobException("--delimiter", OptionMessages.NotADelimiter()),
    };

    private static string SettingNamed(string option) =>
        ImportFields.Of(SheetKind.Settings).FirstOrDefault(field => OptionOf(field.Name) == option)?.Name
        ?? throw new InvalidJobException(Words.Quote(option), OptionMessages.NotAnOption());
}
