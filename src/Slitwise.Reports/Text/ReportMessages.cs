namespace Slitwise.Reports.Text;

/// <summary>What the reports say that is more than a label.</summary>
internal static class ReportMessages
{
    public static Message Delivered(string unit) =>
        new("report.delivered", $"Delivered of ordered ({unit})", $"Entregue do solicitado ({unit})");

    public static Message SheetTooLarge(string sheet) => new(
        "report.sheet-too-large",
        $"the sheet {sheet} needs more rows or columns than a workbook holds; write CSV instead",
        $"a aba {sheet} precisa de mais linhas ou colunas do que cabem em uma planilha; grave em CSV");
}
