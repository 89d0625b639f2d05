using System.Globalization;
using System.Text.RegularExpressions;

namespace Slitwise.Formats;

/// <summary>What stands in a column of dates without being a whole date: a placeholder, "ASAP", a week, or a day with no year.</summary>
/// <param name="InYear">The date that it is in a given year; null if it is none in any.</param>
/// <param name="IsUrgent">Whether it says "as soon as possible".</param>
internal sealed partial record LooseDate(Func<int, DateOrder, DateOnly?>? InYear, bool IsUrgent = false)
{
    /// <summary>Programs that cannot store "no date" store the first or the last day that they know.</summary>
    private const int FirstRealYear = 1971;
    private const int LastRealYear = 2098;
    private const int LeapYear = 2028;
    private const int Longest = 40;

    private static readonly LooseDate None = new(InYear: null);

    public static bool IsPlaceholder(DateOnly date) => date.Year is < FirstRealYear or > LastRealYear;

    public static bool IsDateLike(Cell cell, bool isInWeeks) =>
        DateText.Parse(cell.Text) is not null
            || Parse(cell.Text, isInWeeks) is { } loose && (loose != None || !cell.Text.Any(char.IsLetter));

    public static LooseDate? Parse(string text, bool isInWeeks)
    {
        if (text.Length > Longest)
        {
            return null;
        }

        if (Words.Key(text)
            is "asap" or "urgent" or "now" or "immediate" or "immediately" or "rush" or "urgente" or "imediato" or "imediata"
            or "sofort" or "dringend" or "inmediato" or "inmediata" or "immediat" or "subito" or "immediata" or "prontaentrega")
        {
            return new(null, IsUrgent: true);
        }

        if (Nothing().IsMatch(text))
        {
            return None;
        }

        if (Week().Match(text) is { Success: true } week && (isInWeeks || week.Groups["word"].Success))
        {
            return OfWeek(week);
        }

        // What is due in a month is due by its end.
        if (MonthAndYear().IsMatch(text) && DateText.Parse($"1{(char.IsLetter(text[0]) ? ' ' : '.')}{text}")?.DayFirst is { } first)
        {
            return new((_, _) => first.AddDays(DateTime.DaysInMonth(first.Year, first.Month) - 1));
        }

        var hasMonthName = text.Any(char.IsLetter);
        var separator = hasMonthName ? " " : text.Contains('.', StringComparison.Ordinal) ? "." : "/";
        DateText? With(int year) => DateText.Parse($"{MonthFirst().Replace(text.TrimEnd('.'), "$2 $1")}{separator}{year}");
        return DayAndMonth().IsMatch(text) && With(LeapYear) is not null
            ? new((year, order) => With(year)?.Nearest(order))
            : null;
    }

    /// <summary>The date in whichever year brings it nearest to another.</summary>
    public DateOnly? Near(DateOnly other, DateOrder order) =>
        Enumerable.Range(other.Year - 1, 3).Select(year => InYear?.Invoke(year, order)).OfType<DateOnly>()
            .OrderBy(date => Math.Abs(date.DayNumber - other.DayNumber)).Cast<DateOnly?>().FirstOrDefault();

    /// <summary>What is due in a week is due by its Friday.</summary>
    private static LooseDate? OfWeek(Match match)
    {
        const int MostWeeks = 53;
        var week = int.Parse(match.Groups["week"].Value, CultureInfo.InvariantCulture);
        int? given = match.Groups["year"].Success
            ? 2000 + (int.Parse(match.Groups["year"].Value, CultureInfo.InvariantCulture) % 100)
            : null;
        return week is < 1 or > MostWeeks ? null : new((near, _) => (given ?? near) is var year && week <= ISOWeek.GetWeeksInYear(year)
            ? ISOWeek.ToDateOnly(year, week, DayOfWeek.Friday)
            : null);
    }

    // Zeros, bare separators, or words with no digit among them, such as "TBD" and "on call".
    [GeneratedRegex("^[^1-9]*$|^9{2}[./-]?9{2}[./-]?9{2,4}$")]
    private static partial Regex Nothing();

    [GeneratedRegex("""
        ^((?<year>20[0-9]{2})[\ ./-]?)?
        (?<word>(week|wk|cw|kw|ww|semana|semaine|settimana|sett|sem|w|s)[\ .-]*)?
        (?<week>[0-9]{1,2})
        ([\ ./'-]+(?<year>(20)?[0-9]{2}))?$
        """, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Week();

    [GeneratedRegex(@"^[^0-9]*[0-9]{1,2}[^0-9]*$|^[0-9]{1,2}[./-][0-9]{1,2}\.?$")]
    private static partial Regex DayAndMonth();

    [GeneratedRegex(@"^(\p{L}+|[0-9]{1,2})[ ./-]+20[0-9]{2}$")]
    private static partial Regex MonthAndYear();

    [GeneratedRegex(@"^(\p{L}+)[ .-]+([0-9]{1,2})$")]
    private static partial Regex MonthFirst();
}
