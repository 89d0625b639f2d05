using System.Text.RegularExpressions;
using CsvHelper;

namespace Slitwise.Formats;

/// <summary>Reads text whose cells are separated by tabs, semicolons, bars, commas or runs of spaces.</summary>
internal static partial class DelimitedReader
{
    private const int SampleLines = 60;

    // More than a spreadsheet program has columns, so more than it pads a row with.
    private const int MostFields = 20_000;

    // A comma comes last, because it also turns up in numbers and in prose.
    private static readonly char[] Delimiters = ['\t', ';', '|', ','];

    public static Sheet Read(string text, string file, ImportOptions options)
    {
        text = text.ReplaceLineEndings("\n");
        var declared = DelimiterLine().Match(text);
        text = CodeFence().Replace(text[declared.Length..], "");
        var delimiter = options.Delimiter ?? (declared.Success ? declared.Groups[1].Value[0] : Detect(text, options));
        if (delimiter is '"' or '\n' or '\r' or '\0' or > '~')
        {
            throw new InvalidJobException("--delimiter", SheetMessages.BadDelimiter());
        }

        if (options.Delimiter is null && delimiter is ' ' or ',' && AlignedColumns.Read(text, file) is { } aligned)
        {
            return aligned;
        }

        var sheet = new Sheet(file, null) { Delimiter = delimiter };
        foreach (var (number, fields, hasOpenQuote) in Split(text, delimiter))
        {
            ImportLimits.Check(file, fields.Length == MostFields ? MostFields : 0, ImportLimits.Columns, Counted.Columns);
            if (hasOpenQuote)
            {
                throw new InvalidJobException(SheetMessages.InRow(Message.Verbatim(file), number), SheetMessages.OpenQuote());
            }

            sheet.Add(number, Array.ConvertAll(fields, field => Cell.Of(Unguard(field))));
            sheet.RefuseIfTooLarge();
        }

        return sheet;
    }

    private static IEnumerable<Line> Split(string text, char delimiter) =>
        delimiter == ' ' ? SplitAtSpaces(text) : SplitAt(text, delimiter);

    private static IEnumerable<Line> SplitAtSpaces(string text)
    {
        using var reader = new StringReader(text);
        for (var number = 1; reader.ReadLine() is { } line; number++)
        {
            yield return new(number, [.. SpacedCell().Matches(line).Take(MostFields).Select(match => match.Groups["text"].Value)], false);
        }
    }

    private static IEnumerable<Line> SplitAt(string text, char delimiter)
    {
        // A quote inside a cell is an inch mark. One that is left open swallows the rows below it.
        var unterminated = false;
        var closedEarly = false;
        using var reader = CsvReader.FromText(text, new CsvReaderOptions
        {
            Separator = delimiter,
            HasHeader = false,
            SkipEmptyLines = false,
            TrimWhitespace = true,
            OnMalformedRecord = record =>
            {
                unterminated |= record.Reason == CsvMalformedReason.UnterminatedQuote;
                closedEarly |= record.Reason == CsvMalformedReason.TextAfterClosingQuote;
            },
        });
        for (var number = 1; reader.Read(); number++, closedEarly = false)
        {
            var fields = new string[Math.Min(reader.FieldCount, MostFields)];
            for (var i = 0; i < fields.Length; i++)
            {
                fields[i] = reader.GetString(i);
            }

            yield return new(number, fields, unterminated || (closedEarly && reader.RawRecord.Contains((byte)'\n')));
        }
    }

    /// <summary>The delimiter that reveals a known header, or else the one that splits the most lines.</summary>
    private static char Detect(string text, ImportOptions options)
    {
        var sample = string.Join(
            '\n', text[..Math.Min(text.Length, 100_000)].Split('\n', StringSplitOptions.RemoveEmptyEntries).Take(SampleLines));
        var trials = Delimiters.Select(
            delimiter => (Delimiter: delimiter, Rows: Split(sample, delimiter).Select(row => row.Fields).ToList())).ToList();
        int Known(string[] row) =>
            row.Length < 2 ? 0 : row.Take(ImportLimits.Columns).Count(header => Headers.IsKnown(Cell.Of(header).Text, options));

        var byHeader = trials.Select(trial => (trial.Delimiter, Known: trial.Rows.Select(Known).DefaultIfEmpty().Max()))
            .MaxBy(trial => trial.Known);
        if (byHeader.Known >= 2)
        {
            return byHeader.Delimiter;
        }

        if (options.Saved?.Delimiter is { } saved)
        {
            return saved;
        }

        var spaced = Split(sample, ' ').ToList();
        if (spaced.Zip(spaced.Skip(1)).Any(pair => pair.First.Fields.All(field => field.IndexOfAny(Delimiters) < 0)
            && Known(pair.First.Fields) >= 2
            && pair.Second.Fields.Count(field => NumberText.Parse(field) is not null) >= 2))
        {
            return ' ';
        }

        var splits = trials.ConvertAll(trial => trial.Rows.Count(row => row.Length > 1));
        if (splits.Max() == 0)
        {
            return spaced.Count > 0 && spaced.TrueForAll(row => row.Fields.Length == spaced[0].Fields.Length) ? ' ' : ',';
        }

        return Delimiters[splits.FindIndex(count => count >= 0.6 * splits.Max())];
    }

    /// <summary>Undoes the two ways in which exports keep a spreadsheet program from taking text for a formula or a number.</summary>
    private static string Unguard(string field) => field switch
    {
        ['=', '"', .. var inner, '"'] => inner,
        ['\'', .. var rest] when rest.TrimStart('\'') is ['=' or '+' or '-' or '@', ..] => rest,
        _ => field,
    };

    [GeneratedRegex("""\A"?sep=(.)"?[ \t]*\n""", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex DelimiterLine();

    [GeneratedRegex("^```[a-z]*$", RegexOptions.Multiline)]
    private static partial Regex CodeFence();

    [GeneratedRegex("""
        "(?<text>[^"]*)"(?!\S)|(?<text>\S+)
        """)]
    private static partial Regex SpacedCell();

    private readonly record struct Line(int Number, string[] Fields, bool HasOpenQuote);
}
