namespace Slitwise.Cli.Commands;

/// <summary>What the commands say besides a plan's summary.</summary>
internal static class CommandMessages
{
    public static Message SeeHelp(string command) => new("cli.see-help", $"See '{command} --help'.", $"Veja '{command} --help'.");

    public static Message Failed(Message cause) => new("cli.failed", $"Slitwise failed: {cause}", $"O Slitwise falhou: {cause}");

    public static Message SetTrace() =>
        new("cli.set-trace", "Set SLITWISE_TRACE=1 to see where.", "Defina SLITWISE_TRACE=1 para ver onde.");

    public static Message Compared(Message saved, Message now) =>
        new("improve.compared", $"The saved plan: {saved}. This one: {now}.", $"O plano salvo: {saved}. Este: {now}.");

    public static Message Brief(decimal cost, Message settings) =>
        new("improve.brief", $"cost {cost:#,0.##}, {settings}", $"custo {cost:#,0.##}; {settings}");

    public static Message AndShort(Message plan, Message orders) =>
        new("cli.and-short", $"{plan}, {orders} short", $"{plan}, {orders} em falta");

    public static Message FrontierHeaders() => new(
        "tradeoff.headers",
        ">Knife settings|>Cost without setups|>Extra|>Cost|>Rolls|>Yield",
        ">Montagens|>Custo sem preparações|>A mais|>Custo|>Bobinas|>Aproveitamento");

    public static Message DoesNotHold(Message rules) =>
        new("check.does-not-hold", $"The plan does not hold: {rules}.", $"O plano não é válido: {rules}.");

    public static Message Holds(Message runs, decimal cost) =>
        new("check.holds", $"The plan holds: {runs}, cost {cost:#,0.##}.", $"O plano é válido: {runs}, custo {cost:#,0.##}.");

    public static Message HoldsPartly(Message orders) => new(
        "check.holds-partly",
        $"The plan holds as a partial plan: it leaves {orders} short.",
        $"O plano é válido como plano parcial: deixa {orders} em falta.");

    public static Message HoldsWithValue(decimal value) =>
        new("check.holds-with-value", $"The plan holds: value {value:#,0.##}.", $"O plano é válido: valor {value:#,0.##}.");

    public static Message TemplateWritten(string path) => new(
        "init.written",
        $"Wrote {path}. Put your own figures in it, then run: slitwise solve {path}",
        $"Gravado: {path}. Ponha nele os seus dados e execute: slitwise solve {path}");

    public static Message Converted(Message orders, Message lines, string files) =>
        new(
            "convert.done",
            $"Read {orders} and {lines} of stock. Wrote {files}.",
            $"Lidos {orders} e {lines} de estoque. Gravado: {files}.");

    public static Message ComparisonHeaders() => new(
        "compare.headers",
        "Method|Status|>Cost|>Over default|>Yield|>Rolls|>Own|>Settings|>Seconds",
        "Método|Situação|>Custo|>Acima do padrão|>Aproveitamento|>Bobinas|>Próprias|>Montagens|>Segundos");

    public static Message Status(PlanStatus status) => status switch
    {
        PlanStatus.Optimal => new("status.optimal", "optimal", "ótimo"),
        PlanStatus.Feasible => new("status.feasible", "feasible", "viável"),
        PlanStatus.Infeasible => new("status.infeasible", "infeasible", "inviável"),
        _ => new("status.unknown", "unknown", "incompleto"),
    };

    public static Message MethodsRefuse() => new(
        "methods.refuse",
        "A method refuses by name each rule that it cannot honour, such as maxTrim, slitters or remnants.",
        "Um método recusa, pelo nome, cada regra que não pode respeitar, como maxTrim, slitters ou remnants.");

    public static Message Takes(Message features) => new("methods.takes", $"    Takes: {features}.", $"    Aceita: {features}.");

    public static Message Feature(JobFeatures feature) => feature switch
    {
        JobFeatures.WholeRolls => new("methods.whole-rolls", "whole rolls", "bobinas inteiras"),
        JobFeatures.DivisibleStock => new("methods.divisible-stock", "divisible stock", "estoque divisível"),
        JobFeatures.TwoPhases => new("methods.two-phases", "two phases", "duas fases"),
        JobFeatures.SeveralGroups => new("methods.several-groups", "several groups", "vários processos"),
        JobFeatures.NestedGroups => new("methods.nested-groups", "nested groups", "processos aninhados"),
        JobFeatures.OrderLimits => new("methods.order-limits", "orders' maximums", "máximos dos pedidos"),
        JobFeatures.RollLengths => new("methods.roll-lengths", "rolls of a length", "rolos de comprimento fixo"),
        _ => new("methods.mill-rules", "every other rule", "todas as outras regras"),
    };

    public static Message Parameter(string usual, string least, string most, Message meaning) =>
        new("methods.parameter", $"    {usual} ({least} to {most}): {meaning}", $"    {usual} (de {least} a {most}): {meaning}");

    public static Message NotRun() => new("compare.not-run", "Not run", "Não executados");

    public static Message WorkbenchAt(string address) =>
        new("serve.address", $"The workbench is at {address}", $"A bancada está em {address}");

    public static Message KeptIn(string folder) => new(
        "serve.folder",
        $"Jobs and plans are kept in {folder}. Ctrl-C stops the server.",
        $"Os trabalhos e os planos ficam em {folder}. Ctrl-C encerra o servidor.");

    public static Message NoBrowser() => new(
        "serve.no-browser",
        "No browser could be started. Open the address by hand.",
        "Não foi possível abrir um navegador. Abra o endereço manualmente.");
}
