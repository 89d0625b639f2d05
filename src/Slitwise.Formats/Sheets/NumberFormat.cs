using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Slitwise.Formats;

/// <summary>
/// What a cell's number format adds to the meaning of its number: a unit, a scale, a percent sign, a date, or the label that makes
/// an id of it. The rounding that a format does is left out, since it only hides digits.
/// </summary>
internal sealed partial class NumberFormat
{
    public static readonly NumberFormat General = new([]);

    private const double LargestDecimal = 1e20;
    private const double LastDateSerial = 2_958_465;
    private const int DaysFrom1900To1904 = 1462;

    private readonly Section[] sections;

    private NumberFormat(Section[] sections) => this.sections = sections;

    /// <summary>Reads a format code of Excel's, such as <c>[&gt;=1000]0.0," t";0" kg"</c>.</summary>
    public static NumberFormat Parse(string? code)
    {
        if (code is null or "" or "General" or "@")
        {
            return General;
        }

        var sections = new List<List<string>> { new() };
        foreach (Match token in Token().Matches(code))
        {
            if (token.Value == ";")
            {
                sections.Add([]);
            }
            else
            {
                sections[^1].Add(token.Value);
            }
        }

        return new([.. sections.Take(3).Select(Section.Of)]);
    }

    /// <summary>One of the formats that a workbook names by number alone.</summary>
    public static NumberFormat BuiltIn(int id) => id switch
    {
        9 or 10 => Parse("0%"),
        (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58) => Parse("yyyy-mm-dd"),
        _ => General,
    };

    /// <summary>The cell that a number makes in this format.</summary>
    public Cell Apply(double value, bool datesFrom1904 = false)
    {
        if (!(Math.Abs(value) < LargestDecimal))
        {
            return new(value.ToString(CultureInfo.InvariantCulture), CellType.Number);
        }

        // The conversion keeps 15 digits, as Excel shows, and so drops the noise of binary arithmetic.
        var number = (decimal)value;
        var section = SectionFor(number);
        var serial = value + (datesFrom1904 ? DaysFrom1900To1904 : 0);
        if (section is { IsDate: true } && serial is >= 0 and <= LastDateSerial)
        {
            return Cell.Of(DateTime.FromOADate(value == 0 ? 0 : serial));
        }

        return section?.Show(number) ?? new(NumberText.Write(number), CellType.Number);
    }

    private Section? SectionFor(decimal number)
    {
        if (sections.Any(section => section.Condition is not null))
        {
            return Array.Find(sections, section => section.Condition?.Invoke(number) ?? true);
        }

        // The sections for negatives and zero add a sign, a colour or a dash, and often leave the unit out.
        return number < 0 && sections is [_, { HasUnit: true } negative, ..] ? negative : sections.FirstOrDefault();
    }

    [GeneratedRegex("""
        "[^"]*"?|\[[^\]]*\]?|[\\_*].|General|.
        """, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.Singleline)]
    private static partial Regex Token();

    [GeneratedRegex(@"^\[(?<sign><=|>=|<>|<|>|=)\s*(?<limit>-?[0-9]{1,15}(\.[0-9]{1,10})?)\]$")]
    private static partial Regex Comparison();

    private sealed class Section
    {
        private const decimal Thousand = 1000;
        private const int MostScalings = 4;

        private readonly StringBuilder literal = new();

        // The same section as a format of .NET's, for whole numbers.
        private readonly StringBuilder pattern = new();
        private int scalings;
        private int zeros;
        private bool hasDigits;
        private bool isPlainInteger = true;
        private bool isPercentage;
        private Unit? unit;

        public Func<decimal, bool>? Condition { get; private set; }

        public bool IsDate { get; private set; }

        public bool HasUnit => unit is not null;

        public static Section Of(List<string> tokens)
        {
            var section = new Section();
            for (var at = 0; at < tokens.Count; at++)
            {
                var digitFollows = tokens.Skip(at + 1).FirstOrDefault(token => token != ",") is "0" or "#" or "?";
                section.Read(tokens[at], digitFollows);
            }

            section.unit = Unit.Find(section.literal.ToString().Trim('+', '-', '±', '(', ')', ' ', '/'));

            // Beside a scale, "M" and "mil" say millions and thousands.
            if (section.scalings > 0 && section.literal.ToString().Trim() is "M" or "MM" or "mil")
            {
                section.unit = null;
            }

            return section;
        }

        public Cell Show(decimal number)
        {
            var text = literal.ToString().Trim();
            var scaled = number;
            for (var step = 0; step < Math.Min(scalings, MostScalings); step++)
            {
                scaled /= Thousand;
            }

            if (isPercentage)
            {
                return new(NumberText.Write(number * 100) + "%", CellType.Number);
            }

            if (unit is not null)
            {
                var shown = NumberText.Write(scaled) + (unit == Unit.Percent ? "" : " ") + unit.Name;
                return IsLabel(number) && zeros > 1 ? Label(number) with { Figure = shown } : new(shown, CellType.Number);
            }

            // A word after a scale, such as "k", says that the number is more than it shows.
            return IsLabel(number) && (zeros > 1 || text.Any(char.IsLetterOrDigit))
                ? Label(number)
                : new(NumberText.Write(text.Any(char.IsLetter) ? number : scaled), CellType.Number);
        }

        private bool IsLabel(decimal number) => hasDigits && isPlainInteger && number >= 0 && decimal.IsInteger(number);

        private Cell Label(decimal number) =>
            new(number.ToString(pattern.ToString(), CultureInfo.InvariantCulture).Trim(), CellType.Number)
            {
                Figure = NumberText.Write(number),
            };

        private void Read(string token, bool digitFollows)
        {
            switch (token[0])
            {
                case '[':
                    Condition ??= ConditionOf(token);
                    break;
                case '_' or '*':
                    break;
                case '"':
                    AddLiteral(token.Trim('"'));
                    break;
                case '\\':
                    AddLiteral(token[1..]);
                    break;
                case '0' or '#' or '?':
                case 'G' or 'g' when token.Length > 1:
                    hasDigits = true;
                    zeros += token == "0" ? 1 : 0;
                    pattern.Append(token == "0" ? '0' : '#');
                    break;
                case ',':
                    // A comma between digits groups them. After the last digit, it divides by a thousand.
                    scalings += hasDigits && !digitFollows ? 1 : 0;
                    isPlainInteger = false;
                    break;
                case '.' or '/':
                case 'E' or 'e' when hasDigits:
                    isPlainInteger = false;
                    break;
                case '%':
                    isPercentage = true;
                    break;
                case 'y' or 'Y' or 'd' or 'D' or 'm' or 'M' or 'h' or 'H' or 's' or 'S' when !hasDigits:
                    IsDate = true;
                    break;
                default:
                    AddLiteral(token);
                    break;
            }
        }

        private void AddLiteral(string text)
        {
            literal.Append(text);
            foreach (var letter in text)
            {
                pattern.Append('\\').Append(letter);
            }
        }

        private static Func<decimal, bool>? ConditionOf(string token)
        {
            if (Comparison().Match(token) is not { Success: true } match)
            {
                return null;
            }

            var limit = decimal.Parse(match.Groups["limit"].Value, CultureInfo.InvariantCulture);
            var sign = match.Groups["sign"].Value;
            return number => sign.Contains(number < limit ? '<' : number > limit ? '>' : '=', StringComparison.Ordinal);
        }
    }
}
