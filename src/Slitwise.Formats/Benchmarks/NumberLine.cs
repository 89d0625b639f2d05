using System.Globalization;

namespace Slitwise.Formats;

/// <summary>A line of a benchmark file that holds nothing but numbers.</summary>
internal sealed record NumberLine(string File, int Number, decimal[] Numbers)
{
    private const decimal Largest = 1_000_000_000;

    /// <summary>The lines that are not empty.</summary>
    public static IEnumerable<NumberLine> All(string text, string file)
    {
        using var reader = new StringReader(text);
        for (var number = 1; reader.ReadLine() is { } line; number++)
        {
            if (Of(line, number, file) is { Numbers.Length: > 0 } numbers)
            {
                yield return numbers;
            }
        }
    }

    public static NumberLine Of(string line, int number, string file) => new(file, number, Array.ConvertAll(
        line.TrimEnd('\x1A').Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries),
        word => decimal.TryParse(word, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var value) && value <= Largest
            ? NumberText.Trim(value)
            : throw new InvalidJobException(BenchmarkMessages.Line(file, number), BenchmarkMessages.NoNumber(Words.Quote(word), Largest))));

    public decimal Single() => Numbers is [var only] ? only : throw Fault(BenchmarkMessages.NotOneNumber());

    public InvalidJobException Fault(Message cause) => new(BenchmarkMessages.Line(File, Number), cause);
}
