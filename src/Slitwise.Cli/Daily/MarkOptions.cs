using System.CommandLine;
using System.Globalization;
using System.Text;
using Slitwise.Cli.Input;
using Slitwise.Formats;

namespace Slitwise.Cli.Daily;

/// <summary>The options through which a command is told what the floor has cut and weighed.</summary>
internal sealed class MarkOptions
{
    private readonly Option<string?> record = new("--record")
    {
        Description = "The file that keeps the cuts of this job.",
        HelpName = "file",
    };

    private readonly Option<string[]> cut =
        Labels("--cut", "These are cut, with all their intermediates: runs (1-5,8), rolls (7/1..3), pieces (7.2/1) or coils.");

    private readonly Option<string[]> firstCut = Labels("--first-cut", "These are cut, but their intermediates still wait.");
    private readonly Option<string[]> undo = Labels("--undo", "These are not cut after all.");

    private readonly Option<string[]> weights = new("--weight")
    {
        Description = "An actual weight, as in 7.2/1=2050; 0 scraps the piece. May be repeated.",
        HelpName = "label=weight",
    };

    private readonly Option<string?> scans = new("--scans")
    {
        Description = "A scanner's text file (- for standard input): on each line the label of a piece made, and perhaps its weight.",
        HelpName = "file",
    };

    /// <summary>Adds the options to a command.</summary>
    public MarkOptions(Command command)
    {
        foreach (var option in new Option[] { record, cut, firstCut, weights, scans, undo })
        {
            command.Add(option);
        }
    }

    public string? RecordPath(ParseResult parsed) => parsed.GetValue(record);

    public IEnumerable<string> Files(ParseResult parsed) => new[] { parsed.GetValue(record), parsed.GetValue(scans) }.OfType<string>();

    /// <summary>Whether anything is marked beyond what the record holds.</summary>
    public bool AreGiven(ParseResult parsed) =>
        new Option[] { cut, firstCut, weights, scans, undo }.Any(option => parsed.GetResult(option) is { Implicit: false });

    /// <summary>The record with the marks applied. Where it may be new, a record that is not there is empty.</summary>
    public CutProgress Read(ParseResult parsed, Job job, Plan plan, bool mayBeNew = false)
    {
        var progress = RecordPath(parsed) is { } path && (!mayBeNew || File.Exists(path))
            ? InputFile.Read(path, bytes => CutProgress.Of(job, plan, CutRecordJson.Read(bytes)))
            : CutProgress.Of(job, plan);
        var numbers = RunNumbers.Of(job, plan.Runs);
        Each(parsed, undo, numbers, progress.Unmark);
        Each(parsed, firstCut, numbers, label => progress.MarkCut(label, withIntermediates: false));
        Each(parsed, cut, numbers, label => progress.MarkCut(label));
        if (parsed.GetValue(scans) is { } scanned)
        {
            InputFile.Read(scanned, bytes => ApplyScans(progress, Decode(bytes)));
        }

        foreach (var text in parsed.GetValue(weights) ?? [])
        {
            var equals = text.LastIndexOf('=');
            if (equals <= 0 || WeightIn(text[(equals + 1)..]) is not { } weight)
            {
                throw new InvalidJobException(weights.Name, DailyCliMessages.BadWeight(text));
            }

            progress.Weigh(text[..equals], weight);
        }

        return progress;
    }

    private static Option<string[]> Labels(string name, string description) =>
        new(name) { Description = description, HelpName = "labels" };

    // A range is that of the runs that the plan has, since re-plans leave gaps in the numbers.
    private static void Each(ParseResult parsed, Option<string[]> option, IReadOnlyList<int> numbers, Action<string> mark)
    {
        foreach (var item in DailyCommands.Items(parsed, option))
        {
            var inRange = item.Split('-') is [var from, var to] && NumberIn(from) is { } first && NumberIn(to) is { } last
                ? numbers.Where(number => number >= first && number <= last).ToList()
                : [];
            foreach (var label in inRange.Select(number => number.ToString(CultureInfo.InvariantCulture)).DefaultIfEmpty(item))
            {
                mark(label);
            }
        }
    }

    /// <summary>
    /// A scan says that a piece exists, and so that what it came from was slit. It does not say that the piece itself was.
    /// </summary>
    private static int ApplyScans(CutProgress progress, string text)
    {
        var lines = text.ReplaceLineEndings("\n").Split('\n', StringSplitOptions.TrimEntries);
        foreach (var (index, line) in lines.Index().Where(entry => entry.Item.Length > 0))
        {
            try
            {
                var gap = line.LastIndexOfAny([' ', '\t', ';', ',']);
                if (progress.Find(line).Count == 0 && gap > 0 && WeightIn(line[(gap + 1)..]) is { } weight)
                {
                    progress.Weigh(line[..gap].TrimEnd(' ', '\t', ';', ','), weight);
                }
                else
                {
                    progress.MarkMade(line);
                }
            }
            catch (InvalidJobException invalid)
            {
                throw new InvalidJobException(DailyCliMessages.Line(index + 1), invalid.Faults[0].ToMessage());
            }
        }

        return lines.Length;
    }

    private static string Decode(ReadOnlyMemory<byte> bytes)
    {
        using var reader = new StreamReader(new MemoryStream(bytes.ToArray()), Encoding.UTF8, detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd();
    }

    private static int? NumberIn(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;

    private static decimal? WeightIn(string text) =>
        decimal.TryParse(text.Trim(), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var weight) ? weight : null;
}
