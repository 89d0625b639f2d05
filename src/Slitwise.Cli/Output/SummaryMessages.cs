namespace Slitwise.Cli.Output;

/// <summary>The lines of a plan's summary. A table's headers are one message; see <see cref="Screen"/>.</summary>
internal static class SummaryMessages
{
    public static Message Legend(string trim) => new(
        "summary.legend",
        $"Drawn to scale: = intermediate, slit in the row below   + remnant   {trim} trim",
        $"Em escala: = intermediária, cortada na linha abaixo   + sobra   {trim} perda");

    public static Message RunTitle(
        int run, Message locked, Message rolls, string stock, Message width, Message slitter, Message trim) => new(
        "summary.run",
        $"Run {run}{locked}: {rolls} of {stock} ({width}){slitter}, trim {trim}",
        $"Corte {run}{locked}: {rolls} de {stock} ({width}){slitter}, perda de {trim}");

    public static Message Locked() => new("summary.locked", " (locked)", " (fixado)");

    public static Message OnSlitter(string slitter) => new("summary.on-slitter", $" on {slitter}", $" em {slitter}");

    public static Message Remnant() => new("summary.remnant", "remnant", "sobra");

    public static Message InParts(int parts) => new("summary.in-parts", $", in {parts} parts", $", em {parts} partes");

    public static Message RunsNotShown(int count) => count == 1
        ? new("summary.run-not-shown", "1 more run not shown; --out writes them all.", "Mais 1 corte não mostrado; --out grava todos.")
        : new(
            "summary.runs-not-shown",
            $"{count:amount} more runs not shown; --out writes them all.",
            $"Mais {count:amount} cortes não mostrados; --out grava todos.");

    public static Message OrdersNotShown(int count) => count == 1
        ? new("summary.order-not-shown", "1 more order not shown; --out writes them all.", "Mais 1 pedido não mostrado; --out grava todos.")
        : new(
            "summary.orders-not-shown",
            $"{count:amount} more orders not shown; --out writes them all.",
            $"Mais {count:amount} pedidos não mostrados; --out grava todos.");

    public static Message OrderHeaders() =>
        new(
            "summary.order-headers",
            "Order|>Width|>Ordered|>Made|>Difference|Runs",
            "Pedido|>Largura|>Solicitado|>Produzido|>Diferença|Cortes");

    public static Message Difference(decimal amount, bool isShort) => isShort
        ? new("summary.difference-short", $"SHORT {amount:+#,0.##;-#,0.##;0}", $"FALTA {amount:+#,0.##;-#,0.##;0}")
        : new("summary.difference", $"{amount:+#,0.##;-#,0.##;0}", $"{amount:+#,0.##;-#,0.##;0}");

    public static Message DeliveredLine(decimal delivered, Message ordered, decimal share) => new(
        "summary.delivered",
        $"Delivered       {delivered:#,0.##} of {ordered} ordered ({share:0.00%})",
        $"Entregue        {delivered:#,0.##} de {ordered} em pedidos ({share:0.00%})");

    public static Message RollsLine(decimal rolls, Message input) =>
        new("summary.rolls", $"Rolls           {rolls:#,0.###}, {input} in all", $"Bobinas         {rolls:#,0.###}, {input} no total");

    public static Message YieldLine(decimal share) =>
        new("summary.yield", $"Yield           {share:0.00%}", $"Aproveitamento  {share:0.00%}");

    public static Message EdgeTrimLine(Message amount) =>
        new("summary.edge-trim", $"Edge trim       {amount}", $"Refilo          {amount}");

    public static Message OtherTrimLine(Message amount) =>
        new("summary.other-trim", $"Other trim      {amount}", $"Outras perdas   {amount}");

    public static Message SurplusLine(Message amount) => new("summary.surplus", $"Surplus         {amount}", $"Excedente       {amount}");

    public static Message RemnantsLine(decimal count, Message amount) =>
        new("summary.remnants", $"Remnants        {count:#,0.###}, {amount}", $"Sobras          {count:#,0.###}; {amount}");

    public static Message SettingsLine(int settings, Message moves) =>
        new("summary.settings", $"Knife settings  {settings}, with {moves}", $"Montagens       {settings}, com {moves}");

    public static Message Warning(Message warning) => new("summary.warning", $"Warning: {warning}", $"Aviso: {warning}");

    public static Message WithLockedRuns() => new("summary.with-locked-runs", " with the locked runs", " com os cortes fixados");

    public static Message Optimal(Message given, decimal cost) =>
        new("summary.optimal", $"Optimal{given}: cost {cost:#,0.##}.", $"Ótimo{given}: custo {cost:#,0.##}.");

    public static Message Feasible(decimal cost, Message given, decimal bound, Message gap) => new(
        "summary.feasible",
        $"Feasible: cost {cost:#,0.##}, lower bound{given} {bound:#,0.##}, gap {gap}.",
        $"Viável: custo {cost:#,0.##}; limitante inferior{given} {bound:#,0.##}; distância {gap}.");

    public static Message Infeasible(Message given, decimal cost) => new(
        "summary.infeasible",
        $"Infeasible: no plan{given} meets every order. The partial plan costs {cost:#,0.##}.",
        $"Inviável: nenhum plano{given} atende a todos os pedidos. O plano parcial custa {cost:#,0.##}.");

    public static Message Unknown(decimal cost) => new(
        "summary.unknown",
        $"Unknown: no full plan was found, though there may be one. The partial plan costs {cost:#,0.##}.",
        $"Incompleto: não se achou um plano completo, mas pode haver um. O plano parcial custa {cost:#,0.##}.");

    public static Message OrderShort(string order, Message amount, Message reason) =>
        new("summary.order-short", $"  {order} is {amount} short: {reason}", $"  {order} tem falta de {amount}: {reason}");

    public static Message ShortagePriced(decimal shortage, decimal total, decimal bound, Message gap) => new(
        "summary.shortage-priced",
        $"The shortage is priced at {shortage:#,0.##}. Cost plus shortage {total:#,0.##}, lower bound {bound:#,0.##}, gap {gap}.",
        $"A falta é avaliada em {shortage:#,0.##}. Custo mais falta {total:#,0.##}; limitante inferior {bound:#,0.##}; distância {gap}.");

    public static Message LeftWhole() => new(
        "summary.left-whole",
        "No way of cutting the roll was found that is worth more than leaving it whole.",
        "Não se achou um modo de cortar a bobina que valha mais do que deixá-la inteira.");

    public static Message BestValue(decimal value) =>
        new("summary.best-value", $"Optimal: value {value:#,0.##}.", $"Ótimo: valor {value:#,0.##}.");

    public static Message FeasibleValue(decimal value, decimal bound, Message gap) => new(
        "summary.feasible-value",
        $"Feasible: value {value:#,0.##}, upper bound {bound:#,0.##}, gap {gap}.",
        $"Viável: valor {value:#,0.##}; limitante superior {bound:#,0.##}; distância {gap}.");

    public static Message NothingSaved() => new(
        "summary.nothing-saved",
        "Nothing was saved; add --out plan.json for that.",
        "Nada foi salvo; para isso, acrescente --out plano.json.");

    public static Message Wrote(string files) => new("summary.wrote", $"Wrote {files}.", $"Gravado: {files}.");
}
