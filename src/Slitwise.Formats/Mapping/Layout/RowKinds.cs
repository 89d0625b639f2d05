using System.Text.RegularExpressions;

namespace Slitwise.Formats;

/// <summary>Tells the rows that a report prints around its data, from their text alone.</summary>
internal static partial class RowKinds
{
    private const int LongestLabel = 60;
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    public static bool IsComment(SheetRow row) => row[row.First].Text is "#" or ['#', ' ', ..];

    /// <summary>A line drawn with dashes.</summary>
    public static bool IsRule(SheetRow row) => row.Cells.All(cell => cell.Text.AsSpan().Trim("-=_+:| ").IsEmpty);

    public static bool IsTotalLabel(Cell cell) =>
        cell.Type == CellType.Text && cell.Text.Length < LongestLabel && TotalLabel().IsMatch(cell.Text);

    /// <summary>SAP marks a subtotal with one star, and the totals above it with more.</summary>
    public static bool IsStarred(SheetRow row) => row[row.First].Text is ['*', ..];

    public static bool HasTotalLabel(SheetRow row) => IsStarred(row) || row.Cells.Any(IsTotalLabel);

    /// <summary>A line about the report itself: when it was printed, its page, or how many rows it has.</summary>
    public static bool IsFooter(SheetRow row) => row.Cells.Where(cell => !cell.IsBlank).Take(2).Any(cell => Footer().IsMatch(cell.Text));

    /// <summary>
    /// The pattern of a text's letters and digits: "A17" and "B2" have the same. A lone cell with the pattern of the ids above it is an
    /// order that lacks its other cells.
    /// </summary>
    public static string Shape(string text) => Letters().Replace(Digits().Replace(text, "9"), "A");

    [GeneratedRegex(
        @"^\W*(grand |sub-? ?|sous-|sotto|zwischen|gesamt|end)?(totals?|totais|totale?s?|totali|totaux|sum|soma|suma|summe|somme|somma"
            + @"|ergebnis|result|gesamt|insgesamt|[uü]bertrag|average|m[eé]dia|carried forward)\b"
            + @"|\b(total|totale|summe|ergebnis|result):?$|^[Σ∑]",
        AnyCase)]
    private static partial Regex TotalLabel();

    [GeneratedRegex(
        @"^\W*(printed|generated|exported|created|run (date|by|on)|report|end of|page|user|records?|rows|count|number of"
            + @"|impresso|emitido|gerado|p[aá]g(ina)?|fim d|usu[aá]rio|registros|gedruckt|erstellt|seite|ende d|anzahl|stand"
            + @"|impreso|generado|fin d|imprim[eé]|[eé]dit[eé]|stampato|fine )(\b|(?<= d))"
            + @"|^[0-9]+ (records?|rows?|lines|items|orders|coils|registros?|itens|linhas|zeilen|datens[aä]tze|lignes|righe)\b",
        AnyCase)]
    private static partial Regex Footer();

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Letters();
}
