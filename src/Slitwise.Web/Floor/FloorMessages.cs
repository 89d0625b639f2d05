namespace Slitwise.Web.Floor;

/// <summary>What the server says about cuts and about carrying a job over.</summary>
internal static class FloorMessages
{
    public static Message CarriedOver() => new(
        "floor.carried-over",
        "The next job has been started from this one. Go on there, or delete that job to correct this one.",
        "O próximo trabalho já foi iniciado a partir deste. Continue nele, ou exclua-o para corrigir este.");

    public static Message OtherPlan(long number) => new(
        "floor.other-plan",
        $"This plan lacks runs that have been cut. They are recorded on plan #{number}.",
        $"Faltam neste plano cortes que já foram feitos. Eles estão registrados no plano #{number}.");

    public static Message HoldsCuts() => new(
        "floor.holds-cuts",
        "What the floor has cut is recorded on this plan, so it cannot be deleted.",
        "O que a fábrica cortou está registrado neste plano, e por isso ele não pode ser excluído.");

    public static Message CutRunDoesNotFit(int run, Message reason) => new(
        "floor.cut-run-misfit",
        $"run {run} has been cut, but no longer fits the job ({reason}); start the next job from what was cut, and plan that",
        $"o corte {run} já foi feito, mas não cabe mais no trabalho ({reason}); inicie o próximo trabalho e planeje-o");

    public static Message TooManyMarks(int limit) => new(
        "floor.too-many-marks",
        $"must be a list of 1 to {limit:amount} marks, each with a label",
        $"deve ser uma lista de 1 a {limit:amount} marcas, cada uma com uma etiqueta");

    public static Message WeightOnlyToWeigh() => new(
        "floor.stray-weight",
        "a weight goes with the action \"weigh\"",
        "um peso acompanha a ação \"weigh\"");

    public static Message MoveOrSort() => new(
        "floor.move-or-sort",
        "give either urgentFirst, or a run and a place",
        "informe urgentFirst, ou então um corte (run) e uma posição (place)");

    public static Message NoSuchStock(string id) =>
        new("floor.no-stock", $"the job has no stock \"{id}\"", $"o trabalho não tem o estoque \"{id}\"");

    public static Message NothingToUpdate() => new(
        "floor.nothing-to-update",
        "must be a job file with orders, stock or both",
        "deve ser um arquivo de trabalho com pedidos, estoque ou ambos");

    public static Message OtherUnits() => new(
        "floor.other-units",
        "differ from the job's; import the file into the job, which converts them",
        "diferem das do trabalho; importe o arquivo para o trabalho, o que as converte");

    public static Message BadPage(int limit) => new(
        "jobs.bad-page",
        $"offset must be at least 0, and limit from 1 to {limit:amount}",
        $"offset deve ser pelo menos 0, e limit de 1 a {limit:amount}");

    public static Message MarginOnlyToReplan() => new(
        "solve.bad-margin",
        "goes with the kind \"replan\", and must be from 0 to 1",
        "acompanha o tipo \"replan\", e deve ser de 0 a 1");

    public static Message NeedsStartPlan() => new(
        "solve.start-plan",
        "goes with the kinds \"improve\" and \"replan\", which need it",
        "acompanha os tipos \"improve\" e \"replan\", que precisam dele");
}
