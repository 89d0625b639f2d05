using Slitwise.Panels;

namespace Slitwise.Reports.Panels;

/// <summary>The words that only panel reports have, in English and Portuguese.</summary>
internal sealed class PanelWords(ReportLanguage language)
{
    public string CuttingPlan => Pick("Panel cutting plan", "Plano de corte de chapas");
    public string Sheet => Pick("Sheet", "Chapa");
    public string Sheets => Pick("Sheets", "Chapas");
    public string Run => Pick("Run", "Esquema");
    public string Runs => Pick("Runs", "Esquemas");
    public string Strip => Pick("Strip", "Faixa");
    public string Strips => Pick("Strips", "Faixas");
    public string Part => Pick("Part", "Peça");
    public string Parts => Pick("Parts", "Peças");
    public string Group => Pick("Group", "Processo");
    public string PlacedParts => Pick("Placed parts", "Peças posicionadas");
    public string PartsMade => Pick("Parts made", "Peças produzidas");
    public string PartsShort => Pick("Parts left short", "Peças em falta");
    public string StripCost => Pick("Of which strips", "Parcela das faixas");
    public string Cut => Pick("Cut", "Corte");
    public string Cuts => Pick("Cuts", "Cortes");
    public string CutsInOrder => Pick("Cuts in order", "Cortes em ordem");
    public string CutLength => Pick("Length of cuts", "Comprimento de corte");
    public string Take => Pick("Take", "Pegar");
    public string Operation => Pick("Operation", "Operação");
    public string Times => Pick("Times", "Vezes");
    public string Fence => Pick("Fence", "Medida");
    public string Gives => Pick("Gives", "Resultado");
    public string Offcut => Pick("Offcut", "Sobra");
    public string Offcuts => Pick("Offcuts", "Sobras");
    public string LargestOffcut => Pick("Largest offcut", "Maior sobra");
    public string Turned => Pick("Turned", "Girada");
    public string MayRotate => Pick("May rotate", "Pode girar");
    public string Direction => Pick("Strips run", "Sentido das faixas");
    public string Kerf => Pick("Kerf", "Espessura do corte");
    public string StartX => Pick("From X", "X inicial");
    public string StartY => Pick("From Y", "Y inicial");
    public string EndX => Pick("To X", "X final");
    public string EndY => Pick("To Y", "Y final");

    public string DrawingKey => Pick(
        "A sheet's length, and so its grain, runs from left to right. Framed numbers give the order of the cuts. Grey is offcut.",
        "O comprimento da chapa, e portanto o veio, vai da esquerda para a direita. Os números nas molduras dão a ordem dos cortes. "
        + "Cinza é sobra.");

    public string StripName(int number) => Pick($"S{number}", $"F{number}");

    public string SheetOf(long number, int count) => Pick($"sheet {number} of {count}", $"chapa {number} de {count}");

    public string Stages(int stages, bool exact) => exact
        ? Pick($"{stages} stages, exact", $"{stages} estágios, exatos")
        : Pick($"{stages} stages, with trimming", $"{stages} estágios, com aparo");

    public string DirectionName(StripDirection direction) => direction == StripDirection.Along
        ? Pick("along the length", "no comprimento")
        : Pick("across the width", "na largura");

    public string CutName(SawCutKind kind) => kind switch
    {
        SawCutKind.Edge => Pick("Trim the edges", "Refilar as bordas"),
        SawCutKind.Strip => Pick("Cut a strip", "Cortar faixa"),
        SawCutKind.Block => Pick("Cut across", "Cortar de topo"),
        SawCutKind.Part => Pick("Rip the block", "Recortar o bloco"),
        _ => Pick("Trim to size", "Aparar na medida"),
    };

    public string StatusMeaning(PlanStatus status) => status switch
    {
        PlanStatus.Optimal =>
            Pick("Every part is made, and no plan costs less.", "Todas as peças são produzidas, e nenhum plano custa menos."),
        PlanStatus.Feasible => Pick(
            "Every part is made. No plan can cost less than the lower bound.",
            "Todas as peças são produzidas. Nenhum plano pode custar menos que o limitante inferior."),
        PlanStatus.Infeasible =>
            Pick("No plan can make every part. This one is partial.", "Nenhum plano produz todas as peças. Este é parcial."),
        _ => Pick(
            "This plan leaves parts short. A full plan may exist.", "Este plano deixa peças em falta. Pode existir um plano completo."),
    };

    private string Pick(string english, string portuguese) => language == ReportLanguage.Portuguese ? portuguese : english;
}
