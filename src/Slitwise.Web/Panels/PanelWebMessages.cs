namespace Slitwise.Web.Panels;

/// <summary>Why a request about panels is refused.</summary>
internal static class PanelWebMessages
{
    public static Message OnlySolveOrImprove() => new(
        "panel-api.only-solve-or-improve",
        "must be solve or improve for a panel job",
        "deve ser solve ou improve em um trabalho de painéis");

    public static Message NoMethods() => new(
        "panel-api.no-methods",
        "the published methods plan only rolls, and this is a panel job",
        "os métodos publicados só planejam bobinas, e este é um trabalho de painéis");

    public static Message PlanOfRolls() =>
        new("panel-api.plan-of-rolls", "is a plan of rolls, not of panels", "é um plano de bobinas, não de painéis");

    public static Message UnknownFormat() =>
        new("panel-api.unknown-format", "must be html, pdf, xlsx, csv, svg or dxf", "deve ser html, pdf, xlsx, csv, svg ou dxf");

    public static Message BadChoices(string path) => new(
        "panel-api.bad-choices",
        $"is not valid JSON, or has an unknown field or a value of the wrong type at {path}",
        $"não é um JSON válido, ou tem um campo desconhecido ou um valor de tipo errado em {path}");
}
