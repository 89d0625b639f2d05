using System.Text.RegularExpressions;

namespace Slitwise.Formats;

/// <summary>An instance from the cutting stock literature.</summary>
/// <param name="Job">Its job. The stock is called "roll", and the orders "O1", "O2" and so on, one for each width.</param>
/// <param name="Plan">The plan that the file itself holds; only PRX files have one.</param>
public sealed partial record BenchmarkFile(Job Job, Plan? Plan)
{
    /// <summary>Whether a file starts as a BPPLIB, CUTGEN, fibre or PRX file does.</summary>
    public static bool Recognises(ReadOnlyMemory<byte> bytes)
    {
        // Without its zeros, ASCII text is the same in every encoding.
        var head = bytes[..Math.Min(bytes.Length, 400)].ToArray();
        var start = new string([.. head.Where(each => each is > 0 and < 128).Select(each => (char)each)]);
        return Start().IsMatch(start.ReplaceLineEndings("\n"));
    }

    /// <summary>Reads a file in any of those formats, and validates its job.</summary>
    /// <exception cref="InvalidJobException">The file is in none of them, or is malformed.</exception>
    public static BenchmarkFile Read(ReadOnlyMemory<byte> bytes, string fileName)
    {
        ImportLimits.Check(fileName, bytes.Length, ImportLimits.FileBytes, Counted.Bytes);
        if (!Recognises(bytes))
        {
            throw new InvalidJobException(fileName, BenchmarkMessages.UnknownKind());
        }

        var text = Words.Narrow(TextDecoder.Decode(bytes.Span, fileName, null).Text.ReplaceLineEndings("\n"));
        var (job, runs) = text.Contains("PRX0", StringComparison.Ordinal)
            ? PrxReader.Read(text, fileName)
            : (ReadList(text, fileName), null);
        if (JobValidator.Faults(job) is { Count: > 0 } faults)
        {
            throw new InvalidJobException(faults.Select(fault => fault.Within(fileName)));
        }

        return new(job, runs is null ? null : Plans.FromRuns(job, runs));
    }

    /// <summary>"L=" and "m=", or else the number of lines and the roll's width; then a width, or a width and a count, to a line.</summary>
    private static Job ReadList(string text, string file)
    {
        using var lines = NumberLine.All(Label().Replace(text, ""), file).GetEnumerator();
        NumberLine Next() => lines.MoveNext() ? lines.Current : throw new InvalidJobException(file, BenchmarkMessages.NoItems());
        var first = Next();
        var second = Next();
        var widthFirst = text.TrimStart()[0] == 'L';
        var (width, count) = widthFirst ? (first, second) : (second, first);

        var demand = new Demand();
        var items = 0;
        var perLine = 0;
        while (lines.MoveNext())
        {
            var line = lines.Current;
            perLine = items++ == 0 ? Math.Min(line.Numbers.Length, 2) : perLine;
            if (line.Numbers.Length != perLine || line.Numbers[0] == 0 || (perLine == 2 && !decimal.IsInteger(line.Numbers[1])))
            {
                throw line.Fault(BenchmarkMessages.BadItem(withCount: perLine != 1));
            }

            demand.Add(line.Numbers[0], perLine == 1 ? 1 : line.Numbers[1]);
            ImportLimits.Check(file, demand.Count, JobLimits.MaxOrders, Counted.Widths);
        }

        return count.Single() == items
            ? demand.ToJob(width.Single(), rollCost: 1)
            : throw count.Fault(BenchmarkMessages.WrongItemCount(count.Single(), items));
    }

    [GeneratedRegex(@"\A\s*(PRX0|L\s*=\s*[0-9]|[0-9]+[ \t]*\n\s*[0-9.]+[ \t]*\n\s*[0-9])")]
    private static partial Regex Start();

    [GeneratedRegex("^[ \t]*[Lm][ \t]*=", RegexOptions.Multiline)]
    private static partial Regex Label();
}
