using System.Globalization;
using System.Text.RegularExpressions;

namespace Slitwise.Formats;

/// <summary>A date as someone wrote it: its value with the day first and with the month first, where each makes sense.</summary>
internal sealed partial record DateText(DateOnly? DayFirst, DateOnly? MonthFirst)
{
    // English, Portuguese, German, Spanish, French and Italian.
    private static readonly string[][] Months = Array.ConvertAll(
        [
            "january janeiro januar enero janvier gennaio", "february fevereiro februar febrero fevrier febbraio",
            "march marco marz mrz marzo mars", "april abril avril aprile", "may maio mai mayo maggio",
            "june junho juni junio juin giugno", "july julho juli julio juillet luglio", "august agosto aout",
            "september setembro septiembre septembre settembre", "october outubro oktober octubre octobre ottobre",
            "november novembro noviembre novembre", "december dezembro dezember diciembre decembre dicembre",
        ],
        (string names) => names.Split(' '));

    public bool IsAmbiguous => DayFirst is not null && MonthFirst is not null && DayFirst != MonthFirst;

    public DateOrder? Evidence => MonthFirst is null ? DateOrder.DayFirst : DayFirst is null ? DateOrder.MonthFirst : null;

    public DateOnly? With(DateOrder order) => order == DateOrder.DayFirst ? DayFirst : MonthFirst;

    /// <summary>Its value in an order, or in the other where that one makes no sense.</summary>
    public DateOnly? Nearest(DateOrder order) => With(order) ?? DayFirst ?? MonthFirst;

    public static DateText? Parse(string text)
    {
        if (text.Length > 60)
        {
            return null;
        }

        text = TimeOfDay().Replace(Words.Narrow(text), "");
        var numbers = Digits().Matches(text).Select(match => match.Value).ToArray();
        var months = Letters().Matches(text).Select(match => Month(Words.Key(match.Value))).Where(month => month > 0).ToArray();
        if (numbers.Any(number => number.Length > 8))
        {
            return null;
        }

        var onlyNumbers = !text.Any(char.IsLetter);
        return (numbers, months) switch
        {
            ([{ Length: 4 } year, var day], [var month]) => Sure(Date(year, month, Whole(day))),
            ([var day, var year], [var month]) => Sure(Date(year, month, Whole(day))),
            _ when !onlyNumbers => null,
            ([{ Length: 8 } packed], _) => Sure(Date(packed[..4], Whole(packed[4..6]), Whole(packed[6..]))),
            ([{ Length: 5 } serial, ..] and { Length: <= 2 }, _) => Sure(FromSerial(Whole(serial))),
            ([{ Length: 4 } year, var month, var day], _) => Sure(Date(year, Whole(month), Whole(day))),

            // Those who write dates with dots put the day first.
            ([var day, var month, var year], _) when text.Contains('.', StringComparison.Ordinal) =>
                Sure(Date(year, Whole(month), Whole(day))),
            ([var first, var second, var year], _) =>
                Either(Date(year, Whole(second), Whole(first)), Date(year, Whole(first), Whole(second))),
            _ => null,
        };
    }

    private static DateText? Sure(DateOnly? date) => Either(date, date);

    private static DateText? Either(DateOnly? dayFirst, DateOnly? monthFirst) =>
        dayFirst is null && monthFirst is null ? null : new(dayFirst, monthFirst);

    private static int Whole(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    /// <summary>A spreadsheet's count of days, where it falls in this century.</summary>
    private static DateOnly? FromSerial(int days) =>
        new DateOnly(1899, 12, 30).AddDays(days) is { Year: >= 2000 and < 2100 } date ? date : null;

    private static int Month(string word) =>
        word.Length < 3 ? 0 : 1 + Array.FindIndex(Months, names => names.Any(name => name.StartsWith(word, StringComparison.Ordinal)));

    private static DateOnly? Date(string yearText, int month, int day)
    {
        var year = yearText.Length switch { 2 => 2000 + Whole(yearText), 4 => Whole(yearText), _ => 0 };
        return year > 0 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month) ? new(year, month, day) : null;
    }

    [GeneratedRegex("[T ,]+[0-9]{1,2}:[0-9]{2}.*$")]
    private static partial Regex TimeOfDay();

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Letters();
}
