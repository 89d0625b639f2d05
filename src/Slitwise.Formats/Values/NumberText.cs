using System.Globalization;
using System.Text.RegularExpressions;

namespace Slitwise.Formats;

/// <summary>A number as someone wrote it: its value with a decimal point and with a decimal comma, where each makes sense.</summary>
internal sealed partial record NumberText(decimal? WithPoint, decimal? WithComma, Unit? Unit)
{
    // Keeps every later product within the range of a decimal.
    private const decimal Largest = 1e15m;

    public bool IsAmbiguous => WithPoint is not null && WithComma is not null && WithPoint != WithComma;

    /// <summary>The only decimal mark with which this is a number, if there is only one.</summary>
    public DecimalMark? Evidence => WithComma is null ? DecimalMark.Point : WithPoint is null ? DecimalMark.Comma : null;

    public decimal? With(DecimalMark mark) => mark == DecimalMark.Point ? WithPoint : WithComma;

    /// <summary>Its value with a mark, or with the other where that one makes no sense.</summary>
    public decimal Nearest(DecimalMark mark) => With(mark) ?? WithPoint ?? WithComma ?? 0;

    /// <summary>With a decimal point and without trailing zeros.</summary>
    public static string Write(decimal number) => number.ToString("0.############################", CultureInfo.InvariantCulture);

    public static NumberText? Parse(Cell cell) => cell.Type switch
    {
        CellType.Text => Parse(cell.Text),
        CellType.Number when Parse(cell.Figure ?? cell.Text) is { } number => number with { WithComma = number.WithPoint },
        _ => null,
    };

    public static NumberText? Parse(string text)
    {
        if (text.Length is 0 or > 60)
        {
            return null;
        }

        if (int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var whole))
        {
            return new(whole, whole, null);
        }

        text = Words.Narrow(VulgarFraction().Replace(text, match => " " + Spelt(match.Value[0]))).Trim();
        return ParseSingle(WithMinusInFront(text)) ?? ParseFeetAndInches(text);
    }

    /// <summary>Ledgers write -250 as "250-" or as "(250)".</summary>
    private static string WithMinusInFront(string text) => text switch
    {
        ['(', >= '0' and <= '9', .., ')'] => "-" + text[1..^1],
        [>= '0' and <= '9', ..] when TrailingMinus().Match(text) is { Success: true } minus => "-" + text.Remove(minus.Index, 1),
        _ => text,
    };

    private static NumberText? ParseSingle(string text)
    {
        var parts = Number().Match(text).Groups;
        var unit = parts["money"].Success ? Unit.Money : Unit.Find(parts["unit"].Value);
        if (!parts[0].Success || (parts["unit"].Length > 0 && (unit is null || parts["money"].Success)))
        {
            return null;
        }

        var sign = parts["minus"].Success ? -1 : 1;
        if (parts["over"].Success)
        {
            var (over, under) = (Whole(parts["over"].Value), Whole(parts["under"].Value));
            var value = over < under ? sign * (Whole("0" + parts["whole"].Value) + over / under) : (decimal?)null;
            return value is null ? null : new(value, value, unit);
        }

        var (digits, exponent) = (parts["digits"].Value, parts["exponent"].Value);
        var withPoint = sign * Read(PointForm().Match(digits), exponent);
        var withComma = sign * Read(CommaForm().Match(digits), exponent);
        return withPoint is null && withComma is null ? null : new(withPoint, withComma, unit);
    }

    private static NumberText? ParseFeetAndInches(string text)
    {
        var parts = FeetAndInches().Match(text).Groups;
        if (!parts[0].Success || ParseSingle(parts["inches"].Value) is not { } inches || inches.Unit != Unit.Inch)
        {
            return null;
        }

        var feet = 12 * Whole(parts["feet"].Value);
        return new(feet + inches.WithPoint, feet + inches.WithComma, Unit.Inch);
    }

    private static decimal Whole(string digits) => decimal.Parse(digits, CultureInfo.InvariantCulture);

    private static decimal? Read(Match form, string exponent)
    {
        // Nobody groups thousands in front of an exponent.
        var whole = form.Groups["whole"].Value;
        var plain = $"0{string.Concat(whole.Where(char.IsAsciiDigit))}.{form.Groups["part"].Value}0{exponent}";
        return form.Success && (exponent.Length == 0 || whole.All(char.IsAsciiDigit))
            && decimal.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && value <= Largest
            ? Trim(value) : null;
    }

    /// <summary>The same value without trailing zeros, so that 12.0 and 12 are written alike.</summary>
    public static decimal Trim(decimal value) => value / 1.0000000000000000000000000000m;

    [GeneratedRegex(@"(?<=[0-9] ?)-(?=( \p{L}+)?$)")]
    private static partial Regex TrailingMinus();

    // "½" as "1/2". Unicode normalisation would do it, but only where the system has ICU.
    private static string Spelt(char fraction)
    {
        const int LargestDenominator = 10;
        var value = char.GetNumericValue(fraction);
        var denominator = Enumerable.Range(2, LargestDenominator - 1).First(parts => Math.Abs(Math.IEEERemainder(value * parts, 1)) < 1e-9);
        return FormattableString.Invariant($"{Math.Round(value * denominator)}/{denominator}");
    }

    [GeneratedRegex("[¼-¾⅐-⅞]")]
    private static partial Regex VulgarFraction();

    [GeneratedRegex("""
        ^((?<minus>-)|\+)? \ ? ((?<money>R\$|US\$|[$€£]) \ ?)?
        ( ((?<whole>[0-9]{1,9}) [\ .-]+)? (?<over>[0-9]{1,3}) / (?<under>[0-9]{1,3})
        | (?<digits>[0-9.,'\ ]*[0-9]) (?<exponent>[eE][-+]?[0-9]{1,3})? \.? )
        \ * (?<unit>[^0-9]* | [^0-9]*[mt]\^?2) $
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Number();

    [GeneratedRegex(@"^(?<whole>[0-9]*|[1-9][0-9]{0,2}([, '][0-9]{3})+)(\.(?<part>[0-9]+))?$")]
    private static partial Regex PointForm();

    [GeneratedRegex(@"^(?<whole>[0-9]*|[1-9][0-9]{0,2}([. '][0-9]{3})+)(,(?<part>[0-9]+))?$")]
    private static partial Regex CommaForm();

    [GeneratedRegex("^(?<feet>[0-9]{1,6}) ?('|ft)[ -]*(?<inches>[0-9].*)$")]
    private static partial Regex FeetAndInches();
}
