namespace Slitwise.Formats;

/// <summary>The faults and notes of an import. Each follows its place, such as <c>orders.csv, row 4, column B ("Width"): </c>.</summary>
internal static class ImportMessages
{
    public static Message Measure(FieldType type) => type switch
    {
        FieldType.Weight => new("import.measure.weight", "weight", "peso"),
        FieldType.Length => new("import.measure.length", "length", "comprimento"),
        _ => new("import.measure.width", "width", "largura"),
    };

    public static Message Counted(OrderUnit unit) =>
        unit == OrderUnit.Pieces ? UnitMessages.Spelt("pieces") : Measure(unit == OrderUnit.Weight ? FieldType.Weight : FieldType.Length);

    public static Message OfField(Message field, Message cause) => new("import.of-field", $"the {field} {cause}", $"{field}: {cause}");

    public static Message ColumnLettered(string letter) => new("import.column-lettered", $"column {letter}", $"coluna {letter}");

    public static Message RowOf(int row, string name, bool isSheet) => isSheet
        ? new("import.row-of-sheet", $"row {row:0} of sheet {name}", $"linha {row:0} da aba {name}")
        : new("import.row-of-file", $"row {row:0} of {name}", $"linha {row:0} de {name}");

    public static Message RepeatedId(string id, Message first) =>
        new("import.repeated-id", $"{id} is already the id of {first}", $"{id} já é o identificador da {first}");

    // Cells.
    public static Message Empty() => new("import.empty", "is empty", "está vazio");

    public static Message Negative() => new("import.negative", "must not be negative", "não pode ser negativo");

    public static Message UnsavedFormula() => new(
        "import.unsaved-formula",
        "holds a formula that was saved without its result; open the workbook in a spreadsheet program and save it again",
        "tem uma fórmula salva sem o resultado; abra a pasta em um programa de planilhas e salve-a de novo");

    public static Message FailedFormula(string error) =>
        new("import.failed-formula", $"holds {error} instead of a value", $"tem {error} em vez de um valor");

    public static Message DateForNumber(string date) => new(
        "import.date-for-number",
        $"holds the date {date}, not a number; format the cell as text and type it again",
        $"tem a data {date}, e não um número; formate a célula como texto e digite de novo");

    public static Message InWrongUnit(string text, string unit, Message field) => new(
        "import.in-wrong-unit",
        $"{text} is in {unit}, which is not a unit for the {field}",
        $"{text} está em {unit}, que não é uma unidade para {field}");

    public static Message NotOfType(string text, FieldType type) => type switch
    {
        FieldType.Flag => new("import.not-a-flag", $"{text} is not yes or no", $"{text} não é sim nem não"),
        FieldType.Date => new("import.not-a-date", $"{text} is not a date, such as 2027-03-05", $"{text} não é uma data, como 05/03/2027"),
        FieldType.OrderUnit or FieldType.UnitName => new(
            "import.not-a-unit",
            $"{text} is not pieces, weight, length, or a unit such as kg, t, lb, m or ft; say what it is with --unit-code CODE=UNIT",
            $"{text} não é peças, peso, comprimento, nem uma unidade como kg, t, lb, m ou ft; diga o que é com --unit-code CÓDIGO=UNIDADE"),
        FieldType.Tolerance => new(
            "import.not-a-tolerance", $"{text} is not a tolerance, such as 5% or +10/-5%",
            $"{text} não é uma tolerância, como 5% ou +10/-5%"),
        FieldType.Widths => new(
            "import.not-widths",
            $"{text} is not a list of widths; write it as 95; 102.5",
            $"{text} não é uma lista de larguras; escreva-a como 95; 102,5"),
        FieldType.Bands => new(
            "import.not-bands",
            $"{text} is not a list of bands; write it as 300-340; 810-825",
            $"{text} não é uma lista de faixas; escreva-a como 300-340; 810-825"),
        _ => new("import.not-a-number", $"{text} is not a number", $"{text} não é um número"),
    };

    public static Message NotWhole(decimal value, int most) => new(
        "import.not-whole",
        $"must be a whole number of at most {most:0}, but is {value}",
        $"deve ser um número inteiro de no máximo {most:0}, mas é {value}");

    public static Message Rounded(int places) => new(
        "import.rounded",
        $"is rounded to {places} decimal places, here and wherever else the column needs it",
        $"é arredondado para {places} casas decimais, aqui e onde mais a coluna precisar");

    public static Message WrongDecimalMark(string text, DecimalMark mark, bool isAskedFor)
    {
        var name = MarkName(mark);
        return isAskedFor
            ? new("import.not-with-given-mark", $"{text} is not a number with a decimal {name}, which --decimal asks for",
                $"{text} não é um número com {name} decimal, como --decimal pede")
            : new("import.not-with-usual-mark", $"{text} is not a number with a decimal {name}, which this column has elsewhere",
                $"{text} não é um número com {name} decimal, como os outros desta coluna");
    }

    public static Message MarkFromElsewhere(string text, decimal value, DecimalMark mark)
    {
        var name = MarkName(mark);
        return new(
            "import.mark-from-elsewhere",
            $"{text} is read as {value}, since the other numbers and units suggest a decimal {name}; --decimal overrules that",
            $"{text} é lido como {value}, pois os outros números e unidades sugerem {name} decimal; --decimal muda isso");
    }

    public static Message WrongDateOrder(string text, DateOrder order, bool isAskedFor)
    {
        var part = FirstPart(order);
        return isAskedFor
            ? new("import.not-in-given-order", $"{text} is not a date with the {part} first, as --dates asks",
                $"{text} não é uma data com o {part} primeiro, como --dates pede")
            : new("import.not-in-usual-order", $"{text} is not a date with the {part} first, as others in this column have it",
                $"{text} não é uma data com o {part} primeiro, como as outras desta coluna");
    }

    public static Message DateOrderFromElsewhere(string text, DateOrder order)
    {
        var part = FirstPart(order);
        return new(
            "import.order-from-elsewhere",
            $"{text} is read with the {part} first, as the sheet's other dates or its language suggest; --dates overrules that",
            $"{text} é lido com o {part} primeiro, como sugerem as outras datas ou o idioma da planilha; --dates muda isso");
    }

    public static Message TakenAsDate(string text, DateOnly date) => new(
        "import.taken-as-date",
        $"{text} is taken as {date}, and others like it in the same way",
        $"{text} é tomado como {date}, e os parecidos da mesma forma");

    public static Message TakenAsNoDate(string text) => new(
        "import.taken-as-no-date", $"{text} is taken as no date, as are others like it",
        $"{text} é tomado como sem data, assim como os parecidos");

    public static Message ReadAsPercentage() =>
        new("import.read-as-percentage", "is read as a percentage of the quantity", "é lida como porcentagem da quantidade");

    // Columns.
    public static Message NotAField(string name, string kind) =>
        new("import.not-a-field", $"{name} is not a field of {kind}", $"{name} não é um campo de {kind}");

    public static Message NotAUnitFor(string unit, Message field) =>
        new("import.not-a-unit-for", $"{unit} is not a unit for the {field}", $"{unit} não é uma unidade para {field}");

    public static Message NoHeaderRow() => new("import.no-header-row", "no header row was found", "não foi achada uma linha de cabeçalho");

    public static Message HeadersAre(int row, string headers) =>
        new("import.headers-are", $"the headers in row {row:0} are {headers}", $"os cabeçalhos da linha {row:0} são {headers}");

    public static Message NoColumnGives(Message field, Message headers, bool byLetter, string target) => byLetter
        ? new("import.no-column-by-letter", $"no column gives the {field}: {headers}; say which does with --map LETTER={target}",
            $"nenhuma coluna dá {field}: {headers}; diga qual é com --map LETRA={target}")
        : new("import.no-column", $"no column gives the {field}: {headers}; say which does with --map HEADER={target}",
            $"nenhuma coluna dá {field}: {headers}; diga qual é com --map CABEÇALHO={target}");

    public static Message CarriedThrough(Message names) => new(
        "import.carried-through", $"carried through but not used in planning: {names}",
        $"levadas às saídas, mas não usadas no plano: {names}");

    public static Message TooManyToCarry(int limit) => new(
        "import.too-many-to-carry",
        $"has more than {limit:#,0} cells in columns that are not planned with, so those are left out; keep one with --map HEADER=extra",
        $"tem mais de {limit:#,0} células em colunas que o plano não usa, e elas ficam de fora; mantenha uma com --map CABEÇALHO=extra");

    public static Message NotUsed(Message names) => new("import.not-used", $"not used: {names}", $"não usadas: {names}");

    public static Message NamedLikeField(Message field, string option) => new(
        "import.named-like-field",
        $"is taken as your own column and not as the {field}; if it is that, use {option}",
        $"é tomada como uma coluna sua, e não como {field}; se for isso, use {option}");

    public static Message LengthIsCut() => new(
        "import.length-is-cut",
        "is taken as the measure that is cut, as for bars, because no column gives a width",
        "é tomada como a medida que se corta, como em barras, porque nenhuma coluna dá a largura");

    public static Message PartOfMaterial(string rule) => new(
        "import.part-of-material",
        $"is taken as part of the material; if it is not, use --map {rule}",
        $"é tomada como parte do material; se não for, use --map {rule}");

    public static Message HeadersPaired(int headers, int columns) => new(
        "import.headers-paired",
        $"has {headers} headers over {columns} columns; they were paired from the left",
        $"tem {headers} cabeçalhos sobre {columns} colunas; foram pareados a partir da esquerda");

    // Rows.
    public static Message WrongCellCount(int cells, int expected, bool byCommas) => byCommas
        ? new("import.too-many-commas", $"has {cells} cells where {expected} are expected; a cell with a comma in it needs quotes",
            $"tem {cells} células onde se esperam {expected}; uma célula com vírgula precisa de aspas")
        : new("import.too-many-spaces", $"has {cells} cells where {expected} are expected; a cell with a space in it needs quotes",
            $"tem {cells} células onde se esperam {expected}; uma célula com espaço precisa de aspas");

    public static Message TotalsPassedOver(int rows) => WithOthers(
        new("import.totals-passed-over", "was passed over as a row of totals", "foi ignorada por ser uma linha de totais"), rows);

    public static Message TextPassedOver(int rows) => WithOthers(
        new("import.text-passed-over", "was passed over as a title or a footer", "foi ignorada por ser um título ou rodapé"), rows);

    public static Message HeadingsSpread(int rows) => WithOthers(
        new("import.headings-spread", "is read as a heading for the rows below it", "é lida como título das linhas abaixo dela"), rows);

    public static Message NothingOpen(int rows) => WithOthers(
        new("import.nothing-open", "has nothing left to make, and is left out", "não tem mais nada a produzir, e fica de fora"), rows);

    public static Message NothingLeft(int rows) => WithOthers(
        new("import.nothing-left", "has nothing on hand, and is left out", "não tem saldo, e fica de fora"), rows);

    public static Message NoRows(string list) => new("import.no-rows", $"has no rows of {list}", $"não tem linhas de {list}");

    // Units.
    public static Message JobTakesUnit(Message measure, string unit, string option) => new(
        "import.job-takes-unit",
        $"the rest of the job names no unit of {measure}, and takes \"{unit}\" from the sheets; --{option}-unit overrules that",
        $"o resto do trabalho não tem unidade de {measure}, e adota \"{unit}\" das planilhas; --{option}-unit muda isso");

    public static Message ColumnTakesUnit(string unit, string option) => new(
        "import.column-takes-unit",
        $"names no unit, and takes \"{unit}\" from the other columns; --{option}-unit overrules that",
        $"não indica unidade, e adota \"{unit}\" das outras colunas; --{option}-unit muda isso");

    public static Message CannotConvert(string unit, string jobUnit) => new(
        "import.cannot-convert",
        $"is in {unit}, which cannot be converted to the job's unit {jobUnit}",
        $"está em {unit}, que não pode ser convertida na unidade do trabalho, {jobUnit}");

    public static Message TonsAndPounds() => new(
        "import.tons-and-pounds",
        "mixes tons and pounds, and a ton could be 1,000 kg or 2,000 lb; write t, or use one unit",
        "mistura ton e libras, e ton pode ser 1.000 kg ou 2.000 lb; escreva t, ou use uma só unidade");

    public static Message OtherUnitDeclared(string unit, string declared) => new(
        "import.other-unit-declared",
        $"is {unit}, but the job that is added to is in {declared}",
        $"é {unit}, mas o trabalho que recebe os dados está em {declared}");

    public static Message CodeReadAs(string code, Message unit) => new(
        "import.code-read-as",
        $"\"{code}\" is read as {unit}; --unit-code overrules that",
        $"\"{code}\" é lido como {unit}; --unit-code muda isso");

    public static Message AreaNeedsUnits() => new(
        "import.area-needs-units",
        "is an area, which needs the unit of the width; name it in the header or with --width-unit",
        "é uma área, o que exige a unidade da largura; indique-a no cabeçalho ou com --width-unit");

    // Orders.
    public static Message TwoAmounts(Message first) => new(
        "import.two-amounts",
        $"is given beside the {first}, and only one can be the amount ordered; empty one, or map its column to extra",
        $"aparece ao lado de {first}, e só um pode ser a quantidade pedida; esvazie um deles, ou mapeie a coluna para extra");

    public static Message UnitDisagrees(Message amount, string unit) => new(
        "import.unit-disagrees", $"disagrees with the {amount}, which is in {unit}", $"não combina com {amount}, que está em {unit}");

    public static Message KindDisagrees(Message amount) => new(
        "import.kind-disagrees", $"disagrees with the {amount}, which is a {amount}", $"não combina com a coluna de {amount}");

    public static Message OrderIsBy(string unit, Message counted) =>
        new("import.order-is-by", $"is in {unit}, but the order is by {counted}", $"está em {unit}, mas o pedido é por {counted}");

    public static Message ToleranceTooLarge() => new(
        "import.tolerance-too-large", "is too large for a percentage of the quantity",
        "é grande demais para uma porcentagem da quantidade");

    public static Message OpenIsPlanned(string ordered) => new(
        "import.open-is-planned", $"is planned, as what is still open of {ordered}", $"é o que se planeja, por ser o saldo de {ordered}");

    public static Message TakenOff(string amount) => new("import.taken-off", $"is taken off {amount}", $"é descontada de {amount}");

    public static Message IdsExtended() => new(
        "import.ids-extended",
        "covers several rows, so each gets its width or its position added, here and wherever else that is so",
        "vale para várias linhas, e por isso cada uma recebe sua largura ou posição, aqui e onde mais ocorrer");

    public static Message StatusIsPlanned(string status, string option) => new(
        "import.status-is-planned",
        $"rows that say {status} are planned like the others; to leave them out, use {option}",
        $"as linhas com {status} são planejadas como as demais; para deixá-las de fora, use {option}");

    public static Message NoMaterialInCommon(string ordered, string stocked) => new(
        "import.no-material-in-common",
        $"no order has the material of any stock: the orders have {ordered}, for one, and the stock {stocked}",
        $"nenhum pedido tem o material de algum estoque: os pedidos têm {ordered}, por exemplo, e o estoque {stocked}");

    public static Message GroupsAdded(Message names) => new(
        "import.groups-added",
        $"added as processes, with no limits or costs yet: {names}",
        $"acrescentados como processos, ainda sem limites nem custos: {names}");

    // Rolls and sheets.
    public static Message LengthFromDiameter() => new(
        "import.length-from-diameter",
        "gives the length of each roll, with the core and the thickness",
        "dá o comprimento de cada rolo, junto com o diâmetro interno e a espessura");

    public static Message LengthFromWeight() => new(
        "import.length-from-weight",
        "gives the length of each roll, from its weight, its width and the grammage",
        "dá o comprimento de cada rolo, a partir do peso, da largura e da gramatura");

    public static Message NotAboveCore() =>
        new("import.not-above-core", "must be larger than the core's diameter", "deve ser maior que o diâmetro interno");

    public static Message RollLengthNotUsed() => new(
        "import.roll-length-not-used",
        "is not planned with: a roll length needs an order in pieces and stock that has a length",
        "não entra no plano: o comprimento do rolo exige um pedido em peças e estoque com comprimento");

    public static Message SentThroughSheeter(string group) => new(
        "import.sent-through-sheeter",
        $"sends the orders that have one through {group}, with a group for each sheet length",
        $"faz os pedidos que o têm passar por {group}, com um processo para cada comprimento de folha");

    public static Message SheetsNeedUnits() => new(
        "import.sheets-need-units",
        "makes the quantity a number of sheets, which needs the units of width and length; use --width-unit and --length-unit",
        "faz da quantidade um número de folhas, o que exige as unidades de largura e comprimento; use --width-unit e --length-unit");

    public static Message MasterReel(decimal width, decimal weight) => new(
        "import.master-reel",
        $"is cut from its master reel of {width} mm, in runs of any length, counted in reels of {weight} kg",
        $"é cortado da bobina-mãe de {width} mm, em cortes de qualquer comprimento, contados em bobinas de {weight} kg");

    // Stock.
    public static Message OneCoilToARow() => new(
        "import.one-coil-to-a-row",
        "no column gives the rolls on hand, and each row is taken as one coil; if there is no limit, use --fill stock.available=any",
        "nenhuma coluna dá as bobinas disponíveis, e cada linha vale uma bobina; se não houver limite, use --fill stock.available=any");

    public static Message UnlimitedStock() => new(
        "import.unlimited-stock",
        "no column gives the rolls on hand, so there is no limit to them; if each row is one coil, use --fill stock.available=1",
        "nenhuma coluna dá as bobinas disponíveis, e por isso não há limite; se cada linha for uma bobina, use --fill stock.available=1");

    public static Message BalanceOfCoil() => new(
        "import.balance-of-coil",
        "is a weight or a length, and is taken as what is left of the coil",
        "é um peso ou comprimento, e é tomado como o que resta da bobina");

    public static Message CountsAreWeights() => new(
        "import.counts-are-weights",
        "names no unit, and is taken as a weight, being close to each coil's own; if it counts rolls, use --accept counts",
        "não indica unidade, e é tomado como peso, por estar perto do de cada bobina; se contar bobinas, use --accept counts");

    public static Message SharedAmongRolls() =>
        new("import.shared-among-rolls", "is shared equally among the rolls on hand", "é dividido igualmente entre as bobinas disponíveis");

    public static Message ZeroIsUnknown() => new("import.zero-is-unknown", "0 is taken as not known", "0 é tomado como desconhecido");

    // Rules.
    public static Message NotASetting(string name, Message settings) => new(
        "import.not-a-setting", $"{name} is not a setting; the settings are {settings}",
        $"{name} não é um parâmetro; os parâmetros são {settings}");

    public static Message FollowedByNumber() => new(
        "import.followed-by-number",
        "is followed by another number; a number with a comma in it needs quotes",
        "é seguido de outro número; um número com vírgula precisa de aspas");

    public static Message AlreadySet(int row) =>
        new("import.already-set", $"is already set in row {row:0}", $"já foi definido na linha {row:0}");

    public static Message SecondRowOfSettings() => new(
        "import.second-row-of-settings",
        "is a second row of settings; several machines go on a sheet of slitters",
        "é uma segunda linha de parâmetros; várias máquinas vão em uma planilha de cortadeiras");

    public static Message KnivesAsPieces() => new(
        "import.knives-as-pieces",
        "is taken to include the knife at each edge, so a roll has at most one piece fewer; \"Max pieces\" says it exactly",
        "inclui a faca de cada borda, e por isso uma bobina tem no máximo uma peça a menos; \"Máx. de peças\" o diz com exatidão");

    public static Message NotHalfTheTrim() => new(
        "import.not-half-the-trim",
        "is not half the edge trim that is also given; give only one of them",
        "não é a metade do refilo que também foi dado; dê apenas um deles");

    public static Message NoEffectWithout(Message setting) =>
        new("import.no-effect-without", $"has no effect without the {setting}", $"não tem efeito sem {setting}");

    public static Message WidthBesideStockSheet() => new(
        "import.width-beside-stock-sheet",
        "takes the place of a stock sheet; give only one of them",
        "substitui uma planilha de estoque; dê apenas um dos dois");

    public static Message LimitsRepeated(string material) =>
        new("import.limits-repeated", $"{material} already has limits for this cut", $"{material} já tem limites para este corte");

    public static Message SlitterNeeded() => new(
        "import.slitter-needed",
        "is needed, since the job has slitters and the row names no group",
        "é necessária, pois o trabalho tem cortadeiras e a linha não indica um processo");

    public static Message NoSuchGroup(string id) => new("import.no-such-group", $"there is no group {id}", $"não existe o processo {id}");

    public static Message NoSuchSlitter(string id) =>
        new("import.no-such-slitter", $"there is no slitter {id}", $"não existe a cortadeira {id}");

    public static Message SlitterBesideGroup() => new(
        "import.slitter-beside-group",
        "is given beside a group; a row is for one of them",
        "aparece ao lado de um processo; cada linha vale para um só deles");

    public static Message LimitMustBeNumber() => new(
        "import.limit-must-be-number",
        "must be a number, or empty to keep the cut's own limit",
        "deve ser um número, ou ficar vazio para manter o limite do próprio corte");

    public static Message FirstRowStartsRun() => new(
        "import.first-row-starts-run", "is empty, but the first row must start a run",
        "está vazio, mas a primeira linha deve iniciar um corte");

    public static Message WrongLevel(int most) => new(
        "import.wrong-level",
        $"must be from 1 to {most} here: a piece follows the intermediate that it is cut from",
        $"deve ser de 1 a {most} aqui: uma peça vem depois da intermediária de que é cortada");

    private static Message WithOthers(Message note, int rows)
    {
        var others = rows - 1;
        return others == 0 ? note : new("import.with-others", $"{note}; so for {others} more", $"{note}; o mesmo vale para mais {others}");
    }

    private static Message MarkName(DecimalMark mark) =>
        mark == DecimalMark.Point ? new("import.mark.point", "point", "ponto") : new("import.mark.comma", "comma", "vírgula");

    private static Message FirstPart(DateOrder order) =>
        order == DateOrder.DayFirst ? new("import.date.day", "day", "dia") : new("import.date.month", "month", "mês");
}

/// <summary>Units in words, where their codes are in doubt.</summary>
internal static class UnitMessages
{
    public static Message Spelt(string unit) => unit switch
    {
        "t" => new("import-unit.tonnes", "metric tonnes", "toneladas métricas"),
        "short ton" => new("import-unit.short-tons", "short tons of 2,000 lb", "toneladas curtas de 2.000 lb"),
        "m" => new("import-unit.metres", "metres", "metros"),
        "pieces" => new("import-unit.pieces", "pieces", "peças"),
        _ => Message.Verbatim(unit),
    };
}
