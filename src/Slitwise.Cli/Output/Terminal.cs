using System.Globalization;
using System.Text;

namespace Slitwise.Cli.Output;

/// <summary>Prints lines for people. Nothing in a job's text can move the cursor or change the terminal.</summary>
internal static class Terminal
{
    /// <summary>The language of all that is printed, as --lang sets it.</summary>
    public static Language Language { get; set; }

    private static NumberFormatInfo Numbers => Language == Language.Portuguese
        ? new() { NumberDecimalSeparator = ",", NumberGroupSeparator = "." }
        : NumberFormatInfo.InvariantInfo;

    public static void Line(Message message) => Line(message.In(Language));

    public static void Error(Message message) => Error(message.In(Language));

    public static void Line(string text = "") => Console.Out.WriteLine(Safe(text));

    public static void Error(string text) => Console.Error.WriteLine(Safe(text));

    /// <summary>The text with control characters, and those that turn the direction of writing, spelt as escapes.</summary>
    public static string Safe(string text)
    {
        var safe = new StringBuilder(text.Length);
        foreach (var letter in text)
        {
            if (char.IsControl(letter) || letter is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069'))
            {
                safe.Append("\\u").Append(((int)letter).ToString("x4", null));
            }
            else
            {
                safe.Append(letter);
            }
        }

        return safe.ToString();
    }

    /// <summary>The message in the language of all that is printed.</summary>
    public static string Say(Message message) => message.In(Language);

    /// <summary>A number with thousands marks and at most so many decimal places.</summary>
    public static string Number(decimal number, int places = 2) => number.ToString("#,0." + new string('#', places), Numbers);

    public static string Amount(decimal amount, string? unit, int places = 2) => $"{Number(amount, places)} {unit}".TrimEnd();

    public static string Percent(decimal share) => Say(CountMessages.Percent(share));

    public static string Seconds(double seconds) => seconds.ToString("0.00", Numbers);

    /// <summary>How far a bound is from what was reached, as a share of the latter.</summary>
    public static Message Gap(decimal reached, decimal bound)
    {
        if (reached == 0)
        {
            return bound == 0 ? CountMessages.Percent(0) : CountMessages.UnknownGap();
        }

        return CountMessages.Percent(Math.Abs((reached - bound) / reached));
    }

    /// <summary>A partial plan's gap is a share of its bound, and so says nothing while that is not above 0.</summary>
    public static Message Gap(PartialPlanFigures partial) =>
        partial.LowerBound > 0 || partial.Total == partial.LowerBound ? CountMessages.Percent(partial.Gap) : CountMessages.UnknownGap();
}
