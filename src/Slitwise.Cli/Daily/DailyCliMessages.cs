using Slitwise.Formats;

namespace Slitwise.Cli.Daily;

/// <summary>What the commands for daily planning say.</summary>
internal static class DailyCliMessages
{
    public static Message None() => new("daily.none", "none", "nenhum");

    public static Message AndMore(string first, int more) => new("daily.and-more", $"{first} and {more} more", $"{first} e mais {more}");

    public static Message Line(int line) => new("daily.line", $"line {line}", $"linha {line}");

    public static Message Moment(DateOnly day, string time) => new("daily.moment", $"{day} {time}", $"{day} {time}");

    public static Message NoSuchStock(string id) => new(
        "daily.no-stock",
        $"the job has no stock \"{id}\"",
        $"o trabalho não tem o estoque \"{id}\"");

    public static Message MustBeJson() => new(
        "daily.must-be-json",
        "must end in .json: only a job or plan file keeps all that is carried over",
        "deve terminar em .json: só um arquivo de trabalho ou de plano guarda tudo o que é transportado");

    public static Message NeedsRecord() => new(
        "daily.needs-record",
        "name the file that keeps the cuts, such as --record cuts.json",
        "indique o arquivo que guarda os cortes, como --record cuts.json");

    public static Message BadWeight(string text) => new(
        "daily.bad-weight",
        $"must be a label, = and a weight, such as 7.2/1=2050.5, not \"{text}\"",
        $"deve ser uma etiqueta, = e um peso, como 7.2/1=2050.5, e não \"{text}\"");

    public static Message BadMargin(string text) => new(
        "daily.bad-margin",
        $"must be a percentage from 0 to 100, such as 2.5, not \"{text}\"",
        $"deve ser uma porcentagem de 0 a 100, como 2.5, e não \"{text}\"");

    public static Message BadDate(string text) => new(
        "daily.bad-date",
        $"must be a date such as 2027-03-31, not \"{text}\"",
        $"deve ser uma data como 2027-03-31, e não \"{text}\"");

    public static Message BadMove(string text) => new(
        "daily.bad-move",
        $"must be a run's number, a colon and a place, such as 20:1, not \"{text}\"",
        $"deve ser o número de um corte, dois-pontos e uma posição, como 20:1, e não \"{text}\"");

    public static Message Progress(Message done, Message begun, int untouched) => new(
        "daily.progress",
        $"Runs cut: {done}. Begun: {begun}. Still to begin: {untouched}.",
        $"Cortes feitos: {done}. Começados: {begun}. Por começar: {untouched}.");

    public static Message Balance(decimal taken, decimal finished, decimal remnants, decimal waiting, decimal scrap, string unit) => new(
        "daily.balance",
        $"Cut: {taken:#,0.#} {unit} = {finished:#,0.#} finished + {remnants:#,0.#} remnants"
            + $" + {waiting:#,0.#} waiting + {scrap:#,0.#} scrap.",
        $"Cortado: {taken:#,0.#} {unit} = {finished:#,0.#} acabado + {remnants:#,0.#} sobras"
            + $" + {waiting:#,0.#} à espera + {scrap:#,0.#} perda.");

    public static Message Waiting(Message labels) => new(
        "daily.waiting",
        $"Intermediates waiting for their next cut: {labels}.",
        $"Intermediárias à espera do próximo corte: {labels}.");

    public static Message Met(Message orders) => new("daily.met", $"Orders finished: {orders}.", $"Pedidos concluídos: {orders}.");

    public static Message Remnants(Message ids) => new(
        "daily.remnants",
        $"Remnants back in stock: {ids}.",
        $"Sobras de volta ao estoque: {ids}.");

    public static Message NextJob(int orders, int stock, int runs) => new(
        "daily.next-job",
        $"The next job: orders {orders}, lines of stock {stock}, runs still to cut {runs}.",
        $"O próximo trabalho: pedidos {orders}, linhas de estoque {stock}, cortes por fazer {runs}.");

    public static Message Strip(string order) => new("daily.strip", $"a strip of {order}", $"uma fita de {order}");

    public static Message Intermediate(string group) => new(
        "daily.intermediate",
        $"an intermediate for {group}",
        $"uma intermediária para {group}");

    public static Message Remnant(string id) => new("daily.remnant", $"the remnant {id}", $"a sobra {id}");

    public static Message StockRoll() => new("daily.stock-roll", "the stock roll", "a bobina de estoque");

    public static Message Found(
        string label, Message what, decimal width, string unit, Message weight, int run, string stock, int cut, int rolls) => new(
        "daily.found",
        $"{label}: {what}, {width} {unit}{weight}, from run {run} on {stock}. Cut: {cut} of {rolls}.",
        $"{label}: {what}, {width} {unit}{weight}, do corte {run} em {stock}. Cortado: {cut} de {rolls}.");

    public static Message Misfit(int run, string stock, Message reason) => new(
        "daily.misfit",
        $"run {run} on {stock}: {reason}",
        $"corte {run} em {stock}: {reason}");

    public static Message Dropped(Message run) => new("daily.dropped", $"Given up: {run}", $"Abandonado: {run}");

    public static Message Released(Message run) => new("daily.released", $"Unlocked: {run}", $"Liberado: {run}");

    public static Message NoLongerFits(Message run) => new(
        "daily.no-longer-fits",
        $"Locked, and no longer fits: {run}",
        $"Fixado, e não cabe mais: {run}");

    public static Message NeedsRelease() => new(
        "daily.needs-release",
        "has locked runs that no longer fit; add --release to unlock them",
        "tem cortes fixados que não cabem mais; acrescente --release para liberá-los");

    public static Message ReleaseHint() => new(
        "daily.release-hint",
        "add --release to plan without the runs that no longer fit",
        "acrescente --release para planejar sem os cortes que não cabem mais");

    public static Message NoSuchRun(int run, Message runs) => new(
        "daily.no-run",
        $"there is no run {run}; the plan's runs are {runs}",
        $"não existe o corte {run}; os cortes do plano são {runs}");

    public static Message OnlyShown() => new(
        "daily.only-shown",
        "Nothing was changed; add --out job.json for that.",
        "Nada foi alterado; acrescente --out job.json para isso.");

    public static Message Changes(int revision, int kept, int before, Message dropped, Message added) => new(
        "daily.changes",
        $"Revision {revision} keeps {kept} of {before} runs. Dropped: {dropped}. New: {added}.",
        $"A revisão {revision} mantém {kept} de {before} cortes. Retirados: {dropped}. Novos: {added}.");

    public static Message Shortened(Message runs) => new(
        "daily.shortened",
        $"Kept on fewer rolls: {runs}.",
        $"Mantidos com menos bobinas: {runs}.");

    public static Message Sequence(string runs) => new(
        "daily.sequence",
        $"Sequence: {runs}. For times, give the machines a speed or a throughput.",
        $"Sequência: {runs}. Para ver horários, dê às máquinas uma velocidade ou uma produção por hora.");

    public static Message Untimed(string machine) => new(
        "daily.untimed",
        $"Some work on {machine} counts as taking no time: it needs a throughput, or a speed and lengths.",
        $"Parte do trabalho em {machine} conta como instantânea: falta a produção por hora, ou velocidade e comprimentos.");

    public static Message LateOrders(Message orders) => new(
        "daily.late-orders",
        $"Late orders: {orders}.",
        $"Pedidos atrasados: {orders}.");

    public static Message Restored(int jobs, string kept) => new(
        "daily.restored",
        $"Jobs restored: {jobs}. What they replaced is kept in {kept}.",
        $"Trabalhos restaurados: {jobs}. O que eles substituíram está guardado em {kept}.");

    public static Message Weight(decimal weight, string unit, bool isActual) => isActual
        ? new("daily.weighed", $", weighed at {weight:#,0.#} {unit}", $", pesada com {weight:#,0.#} {unit}")
        : new("daily.planned", $", planned at {weight:#,0.#} {unit}", $", prevista com {weight:#,0.#} {unit}");

    public static Message Updated(bool areOrders, int added, int changed, int closed, int skipped) => areOrders
        ? new(
            "daily.orders-updated",
            $"Orders: {added} added, {changed} changed, {closed} closed, {skipped} left out as already cut.",
            $"Pedidos: {added} incluídos, {changed} alterados, {closed} encerrados, {skipped} ignorados por já estarem cortados.")
        : new(
            "daily.stock-updated",
            $"Stock: {added} added, {changed} changed, {closed} closed, {skipped} left out as already cut.",
            $"Estoque: {added} incluídos, {changed} alterados, {closed} encerrados, {skipped} ignorados por já estarem cortados.");

    public static Message Row(RowChangeKind kind, string id, string fields) => kind switch
    {
        RowChangeKind.Added => new("daily.row-added", $"  add {id}", $"  incluir {id}"),
        RowChangeKind.Changed => new("daily.row-changed", $"  change {id}: {fields}", $"  alterar {id}: {fields}"),
        RowChangeKind.Closed => new("daily.row-closed", $"  close {id}", $"  encerrar {id}"),
        _ => new("daily.row-cut", $"  leave out {id}", $"  ignorar {id}"),
    };

    public static Message RunTime(int run, string stock, Message start, Message done, bool late) => late
        ? new("daily.run-late", $"Run {run} on {stock}: {start} to {done}, LATE", $"Corte {run} em {stock}: de {start} a {done}, ATRASADO")
        : new("daily.run-time", $"Run {run} on {stock}: {start} to {done}", $"Corte {run} em {stock}: de {start} a {done}");

    public static Message OrderTime(string order, Message done, int days) => days > 0
        ? new("daily.order-late", $"{order} is done {done}, LATE by {days} d", $"{order} fica pronto em {done}, ATRASADO {days} d")
        : new("daily.order-time", $"{order} is done {done}", $"{order} fica pronto em {done}");
}
