namespace Slitwise.Reports.Text;

/// <summary>The words for a plan's identity, its timetable, and what the floor writes on its sheets.</summary>
internal sealed class FloorWords(ReportLanguage language)
{
    public string Plan => Pick("Plan", "Plano");
    public string ActualWeight => Pick("Actual weight", "Peso real");
    public string AllRolls => Pick("all rolls", "todas");
    public string RollWeight => Pick("Weight loaded", "Peso carregado");
    public string DateAndTime => Pick("Date and time", "Data e hora");
    public string Signature => Pick("Signature", "Assinatura");
    public string Instruction => Pick("Instruction", "Instrução");
    public string NextStockId => Pick("Stock id", "Id no estoque");
    public string Timetable => Pick("Timetable", "Programação");
    public string Start => Pick("Start", "Início");
    public string FirstCutDone => Pick("First cut done", "Fim do primeiro corte");
    public string Done => Pick("Done", "Fim");
    public string Late => Pick("Late", "Atrasado");
    public string LateOrders => Pick("Late orders", "Pedidos atrasados");
    public string DaysLate => Pick("Days late", "Dias de atraso");

    public string Revision(int number) => Pick($"revision {number}", $"revisão {number}");

    public string Untimed(string machines) => Pick(
        $"The timetable counts no time for some work on: {machines}. Give a speed for rolls with a length, or a throughput.",
        $"A programação não conta tempo para parte do trabalho em: {machines}. Informe a velocidade ou a produção por hora.");

    private string Pick(string english, string portuguese) => language == ReportLanguage.Portuguese ? portuguese : english;
}
