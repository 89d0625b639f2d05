using System.Text;

namespace Slitwise.Cli.Output;

/// <summary>Prints lines for people. Nothing in a job's text can move the cursor or change the terminal.</summary>
internal static class Terminal
{
    /// <summary>The language of all that is printed, as --lang sets it.</summary>
    public static Language Language { get; set; }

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

    /// <summary>A number with thousands marks and at most so many decimal places.</summary>
    public static string Number(decimal number, int places = 2) => number.ToString("#,0." + new string('#', places), null);

    public static string Amount(decimal amount, string? unit, int places = 2) => $"{Number(amount, places)} {unit}".TrimEnd();

    public static string Percent(decimal share) => $"{share * 100:0.00}%";

    /// <summary>How far a bound is from what was reached, as a share of the latter.</summary>
    public static string Gap(decimal reached, decimal bound) => reached == bound ? Percent(0) : reached == 0 ? "unknown" : Percent(Math.Abs((reached - bound) / reached));

    /// <summary>Such as "1 roll" and "2 rolls".</summary>
    public static string Count(decimal count, string noun) => $"{Number(count, 3)} {noun}{(count == 1 ? "" : "s")}";
}
