namespace Slitwise.Formats;

/// <summary>The doubts at which an import stops, each followed by what its answers mean.</summary>
internal static class QuestionMessages
{
    public static Message Asked(Message question, Message ways) =>
        new("question.asked", $"{question}; use {ways}", $"{question}; use {ways}");

    public static Message Way(string option, Message meaning) => new("question.way", $"{option} ({meaning})", $"{option} ({meaning})");

    public static Message RightAsItStands() => new("answer.right-as-it-stands", "it is right as it stands", "está certo assim");

    public static Message NotForPlanning() =>
        new("answer.not-for-planning", "do not plan with this column", "não usar esta coluna no plano");

    public static Message TheyAreIn(string unit) => new("answer.they-are-in", $"they are in {unit}", $"estão em {unit}");

    public static Message ColumnIsIn(string header, string unit) =>
        new("answer.column-is-in", $"{header} is in {unit}", $"{header} está em {unit}");

    public static Message EitherNumber(string text, decimal withPoint, decimal withComma) => new(
        "question.either-number",
        $"{text} could be {withPoint} or {withComma}, and nothing else tells",
        $"{text} pode ser {withPoint} ou {withComma}, e nada mais o indica");

    public static Message ItIs(decimal value) => new("answer.it-is", $"it is {value}", $"é {value}");

    public static Message EitherDate(string text) => new(
        "question.either-date",
        $"{text} could have the day or the month first, and no other date tells",
        $"{text} pode ter o dia ou o mês primeiro, e nenhuma outra data o indica");

    public static Message ComesFirst(DateOrder order) => order == DateOrder.DayFirst
        ? new("answer.day-first", "the day comes first", "o dia vem primeiro")
        : new("answer.month-first", "the month comes first", "o mês vem primeiro");

    public static Message EitherShare(decimal bare, decimal percent) => new(
        "question.either-share", $"a tolerance of {bare} could be {bare}% or {percent}%",
        $"uma tolerância de {bare} pode ser {bare}% ou {percent}%");

    public static Message ShareOrWidth(decimal bare) => new(
        "question.share-or-width",
        $"a tolerance of {bare} could be a percentage of the quantity or a tolerance of the width",
        $"uma tolerância de {bare} pode ser uma porcentagem da quantidade ou uma tolerância da largura");

    public static Message PercentOfQuantity(decimal percent) =>
        new("answer.percent-of-quantity", $"it is {percent}% of the quantity", $"é {percent}% da quantidade");

    public static Message OfTheWidth() => new("answer.of-the-width", "it is about the width", "refere-se à largura");

    public static Message EitherUnit(string code, Message units) =>
        new("question.either-unit", $"\"{code}\" could be {units}", $"\"{code}\" pode ser {units}");

    public static Message NoUnit(Message units) =>
        new(
            "question.no-unit",
            $"has no unit, while other columns are in {units}",
            $"não tem unidade, e as outras colunas estão em {units}");

    public static Message RivalColumn(Message field, string letter) => new(
        "question.rival-column", $"gives the {field}, and so does column {letter}", $"dá {field}, e a coluna {letter} também");

    public static Message UseColumn(string header) => new("answer.use-column", $"plan with {header}", $"planejar com {header}");

    public static Message UnknownRule() => new(
        "question.unknown-rule",
        "reads like a rule, but is none that is known; rename it or map it to a field if the plan must keep it",
        "parece uma regra, mas não é nenhuma conhecida; renomeie-a ou mapeie-a para um campo se o plano deve respeitá-la");

    public static Message NegativeAmounts(int count) => new(
        "question.negative-amounts",
        $"has negative amounts ({count} in all), which could be what is short or what is over",
        $"tem quantidades negativas ({count} ao todo), que podem ser o que falta ou o que sobra");

    public static Message NegativesAreNeeds(string unit)
    {
        var spelt = UnitMessages.Spelt(unit);
        return unit.Length == 0
            ? new("answer.negatives-are-needs", "cut the negative amounts", "cortar as quantidades negativas")
            : new("answer.negatives-are-needs-in", $"cut the negative amounts, in {spelt}", $"cortar as quantidades negativas, em {spelt}");
    }

    public static Message PositivesAreNeeds() =>
        new("answer.positives-are-needs", "cut the positive amounts", "cortar as quantidades positivas");

    public static Message BlankOnHand() => new(
        "question.blank-on-hand", "is empty, while other rows say how much is on hand",
        "está vazio, enquanto outras linhas dizem quanto há");

    public static Message BlankIsNone() => new("answer.blank-is-none", "a blank is none", "vazio é nenhuma");

    public static Message BlankIsOne() => new("answer.blank-is-one", "a blank is one coil", "vazio é uma bobina");

    public static Message BlankIsUnlimited() => new("answer.blank-is-unlimited", "a blank is no limit", "vazio é sem limite");

    public static Message RollsOrWeight(decimal count) => new(
        "question.rolls-or-weight",
        $"{count} would be a number of rolls, but looks like a weight",
        $"{count} seria um número de bobinas, mas parece um peso");

    public static Message LeftOfOneCoil(string unit) =>
        new("answer.left-of-one-coil", $"it is what is left of one coil, in {unit}", $"é o que resta de uma bobina, em {unit}");

    public static Message MoreThanOneRoll(string header) => new(
        "question.more-than-one-roll",
        $"is more than one roll has under {header}, but is no whole number of rolls",
        $"é mais do que uma bobina tem em {header}, mas não é um número inteiro de bobinas");

    public static Message CoilsOrKinds() => new(
        "question.coils-or-kinds",
        "no column gives the rolls on hand, and a row could be one coil or a kind of roll",
        "nenhuma coluna dá as bobinas disponíveis, e cada linha pode ser uma bobina ou um tipo de bobina");

    public static Message EachIsOneCoil() => new("answer.each-is-one-coil", "each row is one coil", "cada linha é uma bobina");

    public static Message EachIsAKind() => new("answer.each-is-a-kind", "there are as many as needed", "há quantas forem precisas");

    public static Message OnlyOneSideStates(int kinds, bool isOfOrders) => isOfOrders
        ? new("question.only-orders-state", $"sets {kinds} materials apart, but no column of the stock says which it is",
            $"distingue {kinds} materiais, mas nenhuma coluna do estoque diz de qual ele é")
        : new("question.only-stock-states", $"sets {kinds} materials apart, but no column of the orders says which they need",
            $"distingue {kinds} materiais, mas nenhuma coluna dos pedidos diz de qual precisam");

    public static Message BlankMaterial() => new(
        "question.blank-material",
        "is empty below a row that states it, so the material may be typed only once for each block",
        "está vazio abaixo de uma linha preenchida; talvez o material seja escrito só uma vez por bloco");

    public static Message SameAsAbove() => new("answer.same-as-above", "a blank repeats the row above", "vazio repete a linha de cima");

    public static Message DividesIntoKinds(string kinds, string other) => new(
        "question.divides-into-kinds",
        $"is not planned with, but it and {other} in the other list divide orders and stock into kinds: {kinds}",
        $"não entra no plano, mas ela e {other} na outra lista dividem pedidos e estoque em tipos: {kinds}");

    public static Message ReadLikeMaterials(string kinds) => new(
        "question.read-like-materials",
        $"is not planned with, but reads like materials: {kinds}",
        $"não entra no plano, mas parece trazer materiais: {kinds}");

    public static Message PartOfMaterial() =>
        new("answer.part-of-material", "cut each only from its own kind", "cortar cada um só do seu tipo");

    public static Message WidthsDoNotFit(decimal ordered, decimal widest, string unit) => new(
        "question.widths-do-not-fit",
        $"names no unit, and orders about {ordered} {unit} wide do not go with stock of {widest} {unit}",
        $"não indica unidade, e pedidos de cerca de {ordered} {unit} de largura não combinam com estoque de {widest} {unit}");

    public static Message FarFromOthers(decimal value, decimal usual) => new(
        "question.far-from-others",
        $"{value} is far from the {usual} of other rows, as if it were in another unit; correct it if it is",
        $"{value} está longe do {usual} de outras linhas, como se estivesse em outra unidade; corrija-o se for o caso");

    public static Message UnlikelyRoll(decimal weight, string unit) => new(
        "question.unlikely-roll", $"one roll would weigh {weight:amount} {unit}", $"uma bobina pesaria {weight:amount} {unit}");

    public static Message UnlikelyOrder(decimal quantity, decimal strip) => new(
        "question.unlikely-order",
        $"the order weighs {quantity:amount} and one strip of it {strip:amount}, as if they were in different units",
        $"o pedido pesa {quantity:amount} e uma fita dele {strip:amount}, como se estivessem em unidades diferentes");

    public static Message StripsOrWeight(decimal quantity) => new(
        "question.strips-or-weight",
        $"{quantity:amount} names no unit and would be a number of strips, but looks like a weight",
        $"{quantity:amount} não indica unidade e seria um número de fitas, mas parece um peso");

    public static Message LengthBesideCount() => new(
        "question.length-beside-count",
        "stands beside a number of pieces, each of which would otherwise be as long as the stock",
        "está ao lado de um número de peças, e sem ela cada uma teria o comprimento do estoque");

    public static Message LengthOfEachRoll() =>
        new("answer.length-of-each-roll", "it is the length of each roll", "é o comprimento de cada rolo");

    public static Message TooThickToWind() => new(
        "question.too-thick-to-wind",
        "is too thick for a roll of these diameters, as if it were in another unit",
        "é espessa demais para um rolo destes diâmetros, como se estivesse em outra unidade");

    public static Message QuantityOutsideLimit(decimal limit, decimal quantity, bool isMax) => isMax
        ? new("question.max-below-quantity", $"the max of {limit:amount} is below the quantity of {quantity:amount}",
            $"o máximo de {limit:amount} é menor que a quantidade de {quantity:amount}")
        : new("question.min-above-quantity", $"the min of {limit:amount} is above the quantity of {quantity:amount}",
            $"o mínimo de {limit:amount} é maior que a quantidade de {quantity:amount}");

    public static Message NoCost(bool isZero) => isZero
        ? new("question.zero-cost", "has a cost of 0 while other stock has one, so the plan would waste it freely",
            "tem custo 0 enquanto outro estoque tem custo, e o plano o desperdiçaria à vontade")
        : new("question.no-cost", "has no cost while other stock has one, so it would cost only its weight or width",
            "não tem custo enquanto outro estoque tem, e custaria apenas seu peso ou sua largura");

    public static Message CostFarFromOthers(decimal cost, decimal usual) => new(
        "question.cost-far-from-others",
        $"a cost of {cost:amount} is far from the {usual:amount} of other stock; correct it if it is wrong",
        $"um custo de {cost:amount} está longe do {usual:amount} de outro estoque; corrija-o se estiver errado");

    public static Message PlanWithoutCosts() =>
        new("answer.plan-without-costs", "plan for least material, without costs", "planejar pelo menor consumo, sem custos");

    public static Message UnknownGroups(Message names, int count) => count == 1
        ? new("question.unknown-group", $"there is no group {names}", $"não existe o processo {names}")
        : new("question.unknown-groups", $"there are no groups {names}", $"não existem os processos {names}");

    public static Message AddGroups(int count) => count == 1
        ? new("answer.add-group", "create this process", "criar este processo")
        : new("answer.add-groups", "create these processes", "criar estes processos");

    public static Message NoSheeter() => new(
        "question.no-sheeter",
        "makes this an order for sheets, but the plant has no group called \"sheeter\" to give their limits",
        "faz deste um pedido de folhas, mas a fábrica não tem um processo chamado \"folhas\" que dê os limites");

    public static Message PlanAsReels() => new("answer.plan-as-reels", "plan them as reels", "planejá-los como bobinas");
}
