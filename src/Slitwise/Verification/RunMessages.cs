namespace Slitwise.Verification;

/// <summary>The rules that one run can break.</summary>
internal static class RunMessages
{
    public static Message CountTooLarge(decimal count) => new("run.count-too-large", $"is too large: {count}", $"é grande demais: {count}");

    public static Message CountNotAboveZero(decimal count) =>
        new("run.count-not-above-zero", $"must be above 0: {count}", $"deve ser maior que 0: {count}");

    public static Message NeedlessSlitter(string stock, string group) => new(
        "run.needless-slitter",
        $"stock \"{stock}\" is slit by group \"{group}\" and passes no slitter",
        $"o estoque \"{stock}\" é cortado no processo \"{group}\" e não passa por cortadeira");

    public static Message SlitterNeeded() =>
        new("run.slitter-needed", "is needed in a job with slitters", "é necessária em um trabalho com cortadeiras");

    public static Message NestedTooDeep(int limit) =>
        new("run.nested-too-deep", $"intermediates are nested more than {limit} deep", $"as intermediárias têm mais de {limit} níveis");

    public static Message OrderOrGroup() =>
        new("run.order-or-group", "must name either an order or a group", "deve indicar um pedido ou um processo, e só um deles");

    public static Message FarTooManyPieces() =>
        new("run.far-too-many-pieces", "makes far more pieces than fit on a roll", "dá muito mais peças do que cabem em uma bobina");

    public static Message StripSlitAgain() =>
        new("run.strip-slit-again", "a finished strip is not slit again", "uma fita acabada não é cortada de novo");

    public static Message Width(decimal width) => new("run.width", $"{width}", $"{width}");

    public static Message WrongWidth(string order, Message widths, decimal width) => new(
        "run.wrong-width",
        $"order \"{order}\" is {widths} wide, not {width}",
        $"o pedido \"{order}\" tem {widths} de largura, não {width}");

    public static Message WidthNeeded() => new("run.width-needed", "is needed for an intermediate", "é necessária em uma intermediária");

    public static Message BrokenRoll(decimal count, string stock) => new(
        "run.broken-roll",
        $"{count} is not a whole number, and stock \"{stock}\" is not divisible",
        $"{count} não é inteiro, e o estoque \"{stock}\" não é divisível");

    public static Message OnHold(string stock) => new("run.on-hold", $"stock \"{stock}\" is on hold", $"o estoque \"{stock}\" está retido");

    public static Message NoRemnants() => new("run.no-remnants", "the job keeps no remnants", "o trabalho não guarda sobras");

    public static Message RemnantWithDefects(string stock) => new(
        "run.remnant-with-defects",
        $"stock \"{stock}\" has defects, so it keeps no remnant",
        $"o estoque \"{stock}\" tem defeitos, e por isso não deixa sobra");

    public static Message WrongRemnant(decimal remnant, decimal rest) => new(
        "run.wrong-remnant",
        $"is {remnant}, but the pieces, kerfs and edge trim leave {rest}",
        $"é {remnant}, mas as peças, as facas e o refilo deixam {rest}");

    public static Message NarrowRemnant(decimal remnant, decimal least) => new(
        "run.narrow-remnant",
        $"{remnant} is narrower than the {least} from which a rest is kept",
        $"{remnant} é menos que a sobra mínima de {least}");

    public static Message NoPieces() =>
        new("run.no-pieces", "a roll must hold at least one piece", "a bobina precisa ter pelo menos uma peça");

    public static Message DoesNotFit(decimal needed, decimal width) => new(
        "run.does-not-fit",
        $"the pieces, kerfs and edge trim need {needed}, but the roll is {width} wide",
        $"as peças, as facas e o refilo ocupam {needed}, mas a bobina tem {width} de largura");

    public static Message Padded(decimal width, string group, decimal needed) => new(
        "run.padded",
        $"is {width}, but group \"{group}\" allows no padding and the content needs {needed}",
        $"é {width}, mas o processo \"{group}\" não admite folga e o conteúdo ocupa {needed}");

    public static Message TooManyPieces(int count, int limit, bool withRemnant) => withRemnant
        ? new(
            "run.too-many-pieces-with-remnant",
            $"has {count} pieces with the remnant, and maxPieces is {limit}",
            $"tem {count} peças com a sobra, e o limite é {limit}")
        : new("run.too-many-pieces", $"has {count} pieces, and maxPieces is {limit}", $"tem {count} peças, e o limite é {limit}");

    public static Message TooManyIntermediates(int count, int limit) => new(
        "run.too-many-intermediates",
        $"has {count} intermediates, and maxIntermediates is {limit}",
        $"tem {count} intermediárias, e o limite é {limit}");

    public static Message TooManyWidths(int count, int limit) => new(
        "run.too-many-widths",
        $"has {count} different widths, and maxDistinctWidths is {limit}",
        $"tem {count} larguras diferentes, e o limite é {limit}");

    public static Message TooMuchTrim(decimal trim, decimal limit) =>
        new("run.too-much-trim", $"has {trim} of trim, and maxTrim is {limit}", $"tem {trim} de perda, e o limite é {limit}");

    public static Message TooMuchTrimShare(decimal trim, decimal share, decimal limit) => new(
        "run.too-much-trim-share",
        $"has {trim} of trim, and a maxTrimShare of {share} allows {limit:amount}",
        $"tem {trim} de perda, e a proporção máxima de {share} permite {limit:amount}");

    public static Message TooManyParts(int count, int limit) => new(
        "run.too-many-parts",
        $"has {count} parts to keep within its weight limit, and maxParts is {limit}",
        $"precisa de {count} partes para respeitar o limite de peso, e o máximo de partes é {limit}");

    public static Message WrongParts(int stated, int needed, bool partedTogether) => partedTogether
        ? new(
            "run.wrong-parts-together",
            $"is {stated}, but this cut parts all its pieces together, into {needed}",
            $"é {stated}, mas este corte fraciona todas as peças juntas, em {needed}")
        : new(
            "run.wrong-parts", $"is {stated}, but the piece's weight calls for {needed}", $"é {stated}, mas o peso da peça exige {needed}");

    public static Message StockRoll() => new("run.stock-roll", "the stock roll", "da bobina do estoque");

    public static Message IntermediateOf(string group) =>
        new("run.intermediate-of", $"an intermediate of \"{group}\"", $"de uma intermediária de \"{group}\"");

    public static Message GroupMisplaced(string group, Message right, Message wrong) => new(
        "run.group-misplaced",
        $"group \"{group}\" is cut from {right}, not from {wrong}",
        $"o processo \"{group}\" é cortado {right}, não {wrong}");

    public static Message OrderMisplaced(string order, Message right, Message wrong) => new(
        "run.order-misplaced",
        $"order \"{order}\" is cut from {right}, not from {wrong}",
        $"o pedido \"{order}\" é cortado {right}, não {wrong}");

    public static Message Material(string? name) => name is null
        ? new("run.no-material", "no material", "nenhum material")
        : new("run.material", $"material \"{name}\"", $"material \"{name}\"");

    public static Message Grade(string? name) => name is null
        ? new("run.no-grade", "no grade", "nenhuma qualidade")
        : new("run.grade", $"grade \"{name}\"", $"qualidade \"{name}\"");

    public static Message WrongMaterial(string order, Message wanted, string stock, Message found) => new(
        "run.wrong-material",
        $"order \"{order}\" is of {wanted}, but stock \"{stock}\" of {found}",
        $"o pedido \"{order}\" é de {wanted}, mas o estoque \"{stock}\" é de {found}");

    public static Message WrongGrade(string order, Message wanted, string stock, Message found) => new(
        "run.wrong-grade",
        $"order \"{order}\" needs grade {wanted}, but stock \"{stock}\" has {found}",
        $"o pedido \"{order}\" exige a qualidade {wanted}, mas o estoque \"{stock}\" tem {found}");

    public static Message StockTooShort(string order, decimal rollLength, string stock, decimal length) => new(
        "run.stock-too-short",
        $"order \"{order}\" is for rolls of {rollLength}, but stock \"{stock}\" is only {length} long",
        $"o pedido \"{order}\" é de rolos de {rollLength}, mas o estoque \"{stock}\" só tem {length} de comprimento");

    public static Message PiecesFromDivisible(string order, string stock) => new(
        "run.pieces-from-divisible",
        $"order \"{order}\" is in pieces, which divisible stock \"{stock}\" cannot serve",
        $"o pedido \"{order}\" é em peças, e o estoque divisível \"{stock}\" não pode atendê-lo");

    public static Message LightCoil(string order, decimal weight, decimal least) => new(
        "run.light-coil",
        $"a coil of order \"{order}\" weighs {weight:amount}, under its minCoilWeight of {least:amount}",
        $"uma fita do pedido \"{order}\" pesa {weight:amount}, menos que o mínimo de {least:amount}");

    public static Message OutsideSlitter(string stock, decimal width, string slitter, Message limit) => new(
        "run.outside-slitter",
        $"stock \"{stock}\" is {width} wide, and slitter \"{slitter}\" takes {limit}",
        $"o estoque \"{stock}\" tem {width} de largura, e a cortadeira \"{slitter}\" aceita {limit}");

    public static Message OutsideGroup(decimal width, string group, Message limit) => new(
        "run.outside-group",
        $"the intermediate is {width} wide, and group \"{group}\" takes {limit}",
        $"a intermediária tem {width} de largura, e o processo \"{group}\" aceita {limit}");

    public static Message AtLeast(decimal least) => new("run.at-least", $"at least {least}", $"no mínimo {least}");

    public static Message AtMost(decimal most) => new("run.at-most", $"at most {most}", $"no máximo {most}");

    public static Message LaneNeeded(string stock) => new(
        "run.lane-needed",
        $"is needed, since stock \"{stock}\" has defects",
        $"é necessária, pois o estoque \"{stock}\" tem defeitos");

    public static Message NoSuchLane(int lane, string stock, int lanes) => new(
        "run.no-such-lane",
        $"is {lane}, but stock \"{stock}\" has lanes 1 to {lanes}",
        $"é {lane}, mas o estoque \"{stock}\" tem as pistas 1 a {lanes}");

    public static Message LaneOverfull(int lane, decimal needed, decimal width) => new(
        "run.lane-overfull",
        $"the pieces and kerfs of lane {lane} need {needed}, but it is {width} wide",
        $"as peças e as facas da pista {lane} ocupam {needed}, mas ela tem {width} de largura");

    public static Message MixedLengths(string order, string other) => new(
        "run.mixed-lengths",
        $"orders \"{order}\" and \"{other}\" differ in rollLength, so they cannot be wound in one run",
        $"os pedidos \"{order}\" e \"{other}\" têm comprimentos de rolo diferentes, e não podem ser enrolados no mesmo corte");

    public static Message SetsNeeded(string stock) => new(
        "run.sets-needed",
        $"is needed for rolls of a length from divisible stock \"{stock}\"",
        $"é necessário para rolos de comprimento fixo do estoque divisível \"{stock}\"");

    public static Message CountAgainstSets(decimal count, int sets, decimal rollLength, decimal share) => new(
        "run.count-against-sets",
        $"is {count}, but {sets} sets of {rollLength} take {share} of a roll",
        $"é {count}, mas {sets} tiradas de {rollLength} usam {share} de uma bobina");

    public static Message BelowMinShare(decimal count, decimal least, string stock) => new(
        "run.below-min-share",
        $"{count} is below the minShare of {least} of stock \"{stock}\"",
        $"{count} é menos que a passada mínima de {least} do estoque \"{stock}\"");

    public static Message BelowMinRun(decimal count, decimal least) =>
        new("run.below-min-run", $"{count} is below the minRun of {least}", $"{count} é menos que o corte mínimo de {least}");
}
