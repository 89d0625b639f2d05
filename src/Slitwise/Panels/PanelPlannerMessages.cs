namespace Slitwise.Panels;

internal static class PanelPlannerMessages
{
    public static Message MethodPlansRolls(string method) => new(
        "panel-planner.method",
        $"\"{method}\" cannot be chosen for a panel job: the published methods plan rolls only",
        $"\"{method}\" não pode ser escolhido para um trabalho de chapas: os métodos publicados só planejam bobinas");
}
