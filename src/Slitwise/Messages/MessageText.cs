using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Slitwise;

/// <summary>
/// One wording of a <see cref="Message"/>. The compiler builds it from an interpolated string, and hands over the name of the variable
/// in each hole. A hole takes text, a number, a date or another message. A number is written exactly, unless it has a format:
/// <c>{kg:amount}</c> for thousands marks and few decimals, or any of .NET's, such as <c>{cost:#,0.00}</c>.
/// </summary>
[InterpolatedStringHandler]
public readonly struct MessageText
{
    private const string AllDecimals = "0.############################";

    private readonly List<Part> parts;

    /// <summary>Called by the compiler.</summary>
    public MessageText(int literalLength, int formattedCount) => parts = new((2 * formattedCount) + Math.Sign(literalLength));

    /// <summary>A wording with no arguments.</summary>
    public static implicit operator MessageText(string text)
    {
        var wording = new MessageText(text.Length, 0);
        wording.AppendLiteral(text);
        return wording;
    }

    /// <summary>Called by the compiler.</summary>
    public void AppendLiteral(string text) => parts.Add(new(null, text, null));

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(string? value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        parts.Add(new(name, value ?? "", null));

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(Message value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        parts.Add(new(name, value, null));

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(DateOnly value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        parts.Add(new(name, value, null));

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(decimal value, string? format = null, [CallerArgumentExpression(nameof(value))] string name = "") =>
        parts.Add(new(name, value, format));

    internal string In(Language language)
    {
        var text = new StringBuilder();
        foreach (var part in parts)
        {
            text.Append(part.Value switch
            {
                Message message => message.In(language),
                decimal number => Write(number, part.Format, language),
                DateOnly date => Write(date, language),
                _ => (string)part.Value,
            });
        }

        return text.ToString();
    }

    internal Dictionary<string, object> Arguments()
    {
        var arguments = new Dictionary<string, object>();
        foreach (var part in parts)
        {
            if (part.Name is not null)
            {
                arguments[part.Name] = part.Value is DateOnly date ? Write(date, Language.English) : part.Value;
            }
        }

        return arguments;
    }

    private static string Write(DateOnly date, Language language) =>
        date.ToString(language == Language.Portuguese ? "dd/MM/yyyy" : "yyyy-MM-dd", CultureInfo.InvariantCulture);

    private static string Write(decimal number, string? format, Language language)
    {
        var pattern = format switch
        {
            null => AllDecimals,
            "amount" => Math.Abs(number) < 1 ? "0.######" : "#,0.###",
            _ => format,
        };
        var digits = number.ToString(pattern, CultureInfo.InvariantCulture);
        return language == Language.Portuguese ? string.Concat(digits.Select(SwapMark)) : digits;
    }

    private static char SwapMark(char letter) => letter switch
    {
        '.' => ',',
        ',' => '.',
        _ => letter,
    };

    /// <summary>Literal text, which has no name, or the value of a hole.</summary>
    private sealed record Part(string? Name, object Value, string? Format);
}
