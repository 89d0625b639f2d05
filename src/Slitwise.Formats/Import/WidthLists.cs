using System.Text.RegularExpressions;

namespace Slitwise.Formats;

/// <summary>Several widths in one cell, "95; 102.5", or several bands, "300-340; 810-825".</summary>
internal static partial class WidthLists
{
    private const int LongestCell = 4000;

    public static string? Write(IReadOnlyList<decimal> widths) => widths.Count == 0 ? null : string.Join("; ", widths.Select(Write));

    public static string? Write(IReadOnlyList<Defect> bands) =>
        bands.Count == 0 ? null : string.Join("; ", bands.Select(band => $"{Write(band.From)}-{Write(band.To)}"));

    public static List<decimal>? ReadWidths(Entry entry, string column)
    {
        var text = entry.Text(column)!;

        // "90,95" may be one width or two, unless semicolons show that commas separate nothing.
        var isDoubtful = !text.Contains(';', StringComparison.Ordinal) && CommaBetweenNumbers().IsMatch(text);
        var widths = isDoubtful ? null : Convert(entry, column, Items(text));
        if (widths is null)
        {
            entry.Fault(column, ImportMessages.NotOfType(Words.Quote(text), FieldType.Widths));
        }

        return widths;
    }

    public static List<Defect>? ReadBands(Entry entry, string column)
    {
        var text = entry.Text(column)!;
        var bands = Array.ConvertAll(Items(text), band => BetweenEnds().Split(band));
        var ends = Array.TrueForAll(bands, band => band.Length == 2) ? Convert(entry, column, [.. bands.SelectMany(band => band)]) : null;
        if (ends is null)
        {
            entry.Fault(column, ImportMessages.NotOfType(Words.Quote(text), FieldType.Bands));
        }

        return ends is null ? null : [.. ends.Chunk(2).Select(band => new Defect(band[0], band[1]))];
    }

    // With a fourth place, 2.125 cannot be taken for 2125.
    private static string Write(decimal width) =>
        NumberText.Write(width) is var text && NumberText.Parse(text)?.IsAmbiguous == true ? text + "0" : text;

    private static string[] Items(string text) =>
        text.Length > LongestCell ? [] : [.. BetweenItems().Split(text).Where(item => item.Length > 0)];

    /// <summary>The widths in the job's unit; null unless each is plainly a number. A unit after the last holds for all.</summary>
    private static List<decimal>? Convert(Entry entry, string column, string[] texts)
    {
        var numbers = Array.ConvertAll(texts, text => NumberText.Parse(text.Trim()));
        var widths = new List<decimal>();
        foreach (var number in numbers)
        {
            var unit = number?.Unit ?? numbers[^1]?.Unit ?? entry.Table.Find(column)!.Unit;
            if (number is not { IsAmbiguous: false } || unit is { Dimension: not Dimension.Distance })
            {
                return null;
            }

            var measure = new Measure(number.WithPoint ?? number.WithComma!.Value, unit);
            if (entry.Convert(column, measure, FieldType.Width) is not { } width)
            {
                return null;
            }

            widths.Add(width);
        }

        return widths.Count == 0 ? null : widths;
    }

    [GeneratedRegex(@"\s*(?:[;|]|,\s| or | ou )\s*")]
    private static partial Regex BetweenItems();

    [GeneratedRegex(@"(?<=\S)\s*(?:[-–—]|\.\.| to | a | até )\s*")]
    private static partial Regex BetweenEnds();

    [GeneratedRegex("[0-9],[0-9]{2}")]
    private static partial Regex CommaBetweenNumbers();
}
