using Slitwise.Panels;

namespace Slitwise.Cli.Panels;

/// <summary>What the commands print about panel jobs.</summary>
internal static class PanelCliMessages
{
    public static Message OnlyForRolls() => new(
        "panel-cli.only-for-rolls",
        "applies only to rolls, and this is a job of panels",
        "vale apenas para bobinas, e este é um trabalho de painéis");

    public static Message KnapsackOnlyAsJson() => new(
        "panel-cli.knapsack-only-as-json",
        "one filled sheet from 'slitwise knapsack' is written only as .json",
        "uma chapa preenchida por 'slitwise knapsack' só é gravada como .json");

    public static Message UnknownExtension() => new(
        "panel-cli.unknown-extension",
        "the extension must be .json, .html, .pdf, .xlsx, .csv, .svg or .dxf",
        "a extensão deve ser .json, .html, .pdf, .xlsx, .csv, .svg ou .dxf");

    public static Message BadMap(string rule) => new(
        "panel-cli.bad-map",
        $"\"{rule}\" should be a header that is mapped only once, = and a field, such as Dim1=length",
        $"\"{rule}\" deve ser um título indicado uma só vez, = e um campo, como Dim1=length");

    public static Message NoSpreadsheet() => new(
        "panel-cli.no-spreadsheet",
        "is a job file where a spreadsheet is needed; only one job file is read, as the first argument or with --plant",
        "é um arquivo de trabalho onde se espera uma planilha; só um deles é lido, como primeiro argumento ou com --plant");

    public static Message OneTableInCsv() => new(
        "panel-cli.one-table-in-csv",
        "a CSV file holds one table; call it parts.csv, sheets.csv or saw.csv, or name a folder, such as job/, for all of them",
        "um arquivo CSV contém uma tabela; chame-o parts.csv, sheets.csv ou saw.csv, ou indique uma pasta, como job/, para todas");

    public static Message SeeOption(Message cause, string option) =>
        new("panel-cli.see-option", $"{cause} (see {option})", $"{cause} (veja {option})");

    public static Message NoKerf() => new(
        "panel-cli.no-kerf",
        "no kerf is given, so the blade is taken to lose nothing (see --kerf)",
        "a espessura do corte não foi informada; considera-se que a serra não perde nada (veja --kerf)");

    public static Message Converted(int parts, int sheets, string files) => new(
        "panel-cli.converted",
        $"Read the lines of parts ({parts:amount}) and of sheets ({sheets:amount}). Wrote {files}.",
        $"Lidas as linhas de peças ({parts:amount}) e de chapas ({sheets:amount}). Gravado: {files}.");

    public static Message Count(long count) => new("panel-cli.count", $"{count:amount}", $"{count:amount}");

    public static Message Size(decimal length, decimal width) => new("panel-cli.size", $"{length} × {width}", $"{length} × {width}");

    public static Message Cost(decimal cost) => new("panel-cli.cost", $"cost {cost:#,0.##}", $"custo {cost:#,0.##}");

    public static Message Value(decimal value) => new("panel-cli.value", $"value {value:#,0.##}", $"valor {value:#,0.##}");

    public static Message Sheets(long count) => count == 1
        ? new("panel-cli.sheets", $"{count} sheet", $"{count} chapa")
        : new("panel-cli.sheets", $"{count:amount} sheets", $"{count:amount} chapas");

    public static Message PartsShort(long count) => count == 1
        ? new("panel-cli.parts-short", $"{count} part short", $"{count} peça em falta")
        : new("panel-cli.parts-short", $"{count:amount} parts short", $"{count:amount} peças em falta");

    public static Message Brief(decimal cost, Message sheets, int runs) => runs == 1
        ? new("panel-cli.brief", $"cost {cost:#,0.##}, {sheets} in {runs} run", $"custo {cost:#,0.##}, {sheets} em {runs} esquema")
        : new("panel-cli.brief", $"cost {cost:#,0.##}, {sheets} in {runs} runs", $"custo {cost:#,0.##}, {sheets} em {runs} esquemas");

    public static Message Compared(Message saved, Message found) =>
        new("panel-cli.compared", $"The saved plan: {saved}. This one: {found}.", $"O plano salvo: {saved}. Este: {found}.");

    public static Message Holds(Message brief) => new("panel-cli.holds", $"The plan holds: {brief}.", $"O plano é válido: {brief}.");

    public static Message HoldsInPart(Message brief) => new(
        "panel-cli.holds-in-part",
        $"The plan holds as a partial plan: {brief}.",
        $"O plano é válido como plano parcial: {brief}.");

    public static Message DoesNotHold(int faults) => faults == 1
        ? new("panel-cli.does-not-hold", $"The plan does not hold: {faults} broken rule.", $"O plano não é válido: {faults} regra violada.")
        : new(
            "panel-cli.does-not-hold",
            $"The plan does not hold: {faults} broken rules.",
            $"O plano não é válido: {faults} regras violadas.");

    public static Message RunTitle(int number, int count, string sheet, Message size, StripDirection direction, decimal yield)
    {
        var sheets = Sheets(count);
        var way = direction == StripDirection.Along
            ? new Message("panel-cli.along", "strips along the length", "faixas no comprimento")
            : new Message("panel-cli.across", "strips across the width", "faixas na largura");
        return new(
            "panel-cli.run",
            $"Run {number}: {sheets} of {sheet} ({size}), {way}, yield {yield:0.0%}",
            $"Esquema {number}: {sheets} de {sheet} ({size}), {way}, aproveitamento {yield:0.0%}");
    }

    public static Message Strip(int count, decimal size, string group, Message blocks) =>
        new("panel-cli.strip", $"  {count} × strip {size}{group}: {blocks}", $"  {count} × faixa {size}{group}: {blocks}");

    public static Message Block(int count, decimal size, Message parts) =>
        new("panel-cli.block", $"{count} × block {size} {{{parts}}}", $"{count} × bloco {size} {{{parts}}}");

    public static Message Part(int count, string part, Message size, bool turned) => turned
        ? new("panel-cli.turned-part", $"{count} × {part} ({size}, turned)", $"{count} × {part} ({size}, girada)")
        : new("panel-cli.part", $"{count} × {part} ({size})", $"{count} × {part} ({size})");

    public static Message PartHeaders() =>
        new("panel-cli.part-headers", "Part|>Size|>Ordered|>Made|Runs", "Peça|>Medidas|>Pedido|>Produzido|Esquemas");

    public static Message MadeShort(long made) => new("panel-cli.made-short", $"SHORT {made:amount}", $"EM FALTA {made:amount}");

    public static Message SheetsOfSize(long count, string sheet) =>
        new("panel-cli.sheets-of-size", $"{count:amount} × {sheet}", $"{count:amount} × {sheet}");

    public static Message SheetsLine(long count, Message sizes) =>
        new("panel-cli.sheets-line", $"Sheets          {count:amount} ({sizes})", $"Chapas          {count:amount} ({sizes})");

    public static Message YieldLine(decimal yield) =>
        new("panel-cli.yield-line", $"Yield           {yield:0.00%}", $"Aproveitamento  {yield:0.00%}");

    public static Message CutsLine(long count) =>
        new("panel-cli.cuts-line", $"Cuts            {count:amount}", $"Cortes          {count:amount}");

    public static Message OffcutLine(Message size, string unit) =>
        new("panel-cli.offcut-line", $"Largest offcut  {size}{unit}", $"Maior sobra     {size}{unit}");

    public static Message NotShown(int count) => new(
        "panel-cli.not-shown",
        $"{count:amount} more not shown; --out writes them all.",
        $"Mais {count:amount} não aparecem aqui; --out grava tudo.");

    public static Message Optimal(Message figure) => new("panel-cli.optimal", $"Optimal: {figure}.", $"Ótimo: {figure}.");

    public static Message FeasiblePlan(decimal cost, decimal bound, decimal gap) => new(
        "panel-cli.feasible-plan",
        $"Feasible: cost {cost:#,0.##}, lower bound {bound:#,0.##}, gap {gap:0.00%}.",
        $"Viável: custo {cost:#,0.##}, limite inferior {bound:#,0.##}, diferença {gap:0.00%}.");

    public static Message FeasibleSheet(decimal value, decimal bound, decimal gap) => new(
        "panel-cli.feasible-sheet",
        $"Feasible: value {value:#,0.##}, upper bound {bound:#,0.##}, gap {gap:0.00%}.",
        $"Viável: valor {value:#,0.##}, limite superior {bound:#,0.##}, diferença {gap:0.00%}.");

    public static Message Infeasible(decimal cost) => new(
        "panel-cli.infeasible",
        $"Infeasible: no plan makes every part. The partial plan costs {cost:#,0.##}.",
        $"Inviável: nenhum plano produz todas as peças. O plano parcial custa {cost:#,0.##}.");

    public static Message Unknown(decimal cost) => new(
        "panel-cli.unknown",
        $"Unknown: no full plan was found, though there may be one. The partial plan costs {cost:#,0.##}.",
        $"Indefinido: nenhum plano completo foi encontrado, mas pode existir um. O plano parcial custa {cost:#,0.##}.");

    public static Message Short(string part, int missing, Message reason) =>
        new("panel-cli.short", $"  {part} is {missing:amount} short: {reason}", $"  {part} tem {missing:amount} em falta: {reason}");

    public static Message LeftWhole() => new(
        "panel-cli.left-whole",
        "No way of cutting the sheet was found that is worth more than leaving it whole.",
        "Nenhum modo de cortar a chapa vale mais do que deixá-la inteira.");
}
