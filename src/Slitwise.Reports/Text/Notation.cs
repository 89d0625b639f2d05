using System.Globalization;
using Slitwise.Reports.Tables;

namespace Slitwise.Reports.Text;

/// <summary>How a language writes numbers and dates. The machine's culture has no part in it.</summary>
internal sealed class Notation(ReportLanguage language)
{
    private static readonly NumberFormatInfo DecimalComma = new() { NumberDecimalSeparator = ",", NumberGroupSeparator = "." };

    private readonly bool portuguese = language == ReportLanguage.Portuguese;

    public string ListSeparator => portuguese ? ";" : ",";

    public string DatePattern => portuguese ? "dd/MM/yyyy" : "yyyy-MM-dd";

    private NumberFormatInfo Numbers => portuguese ? DecimalComma : NumberFormatInfo.InvariantInfo;

    /// <summary>With no thousands mark, which an operator setting a knife could take for a decimal one.</summary>
    public string Exact(decimal value) => value.ToString("0.######", Numbers);

    public string Amount(decimal value) =>
        value.ToString(Math.Abs(value) switch { >= 1000 => "#,0", >= 100 => "0.#", >= 1 => "0.##", _ => "0.####" }, Numbers);

    public string Money(decimal value) => value.ToString("#,0.00", Numbers);

    public string Share(decimal value) => (value * 100).ToString("0.00", Numbers) + "%";

    public string Date(DateOnly value) => value.ToString(DatePattern, CultureInfo.InvariantCulture);

    /// <summary>A cell as people read it.</summary>
    public string Cell(object? value, ValueKind kind) => (value, kind) switch
    {
        (Reading reading, _) => Cell(reading.Value, reading.Kind),
        (decimal number, ValueKind.Money) => Money(number),
        (decimal number, ValueKind.Amount) => Amount(number),
        (decimal number, ValueKind.Share) => Share(number),
        (decimal number, _) => Exact(number),
        (DateOnly date, _) => Date(date),
        _ => value as string ?? "",
    };
}
