namespace Slitwise.Classics;

/// <summary>What each parameter of a method does.</summary>
internal static class ParameterMessages
{
    public static Message AspiredTrim() => new(
        "parameter.aspired-trim",
        "the trim first aspired to, beyond the edge trims, as a share of the roll",
        "a perda a que se aspira de início, além do refilo, como proporção da bobina");

    public static Message LeastRun() => new(
        "parameter.least-run",
        "the run first aspired to, as a share of the rolls still to cut",
        "a tiragem a que se aspira de início, como proporção das bobinas ainda por cortar");

    public static Message PieceRange() => new(
        "parameter.piece-range",
        "how far a pattern's strips may first be from the average number",
        "quanto o número de fitas de um padrão pode, de início, afastar-se da média");

    public static Message Tries() => new(
        "parameter.tries",
        "the settings of the levels that are tried",
        "quantos ajustes dos níveis são tentados");

    public static Message TrimCost() => new(
        "parameter.trim-cost",
        "in his objective, the charge for a unit of width lost",
        "na função objetivo do autor, o custo de uma unidade de largura perdida");

    public static Message ReprocessingCost() => new(
        "parameter.reprocessing-cost",
        "in his objective, the charge for one sub-roll reprocessed per roll cut",
        "na função objetivo do autor, o custo de uma sub-bobina reprocessada por bobina cortada");

    public static Message PartialRun() => new(
        "parameter.partial-run",
        "the shortest run that the winder slits in part",
        "a menor tiragem que a bobinadeira corta em parte");

    public static Message FullRun() => new(
        "parameter.full-run",
        "the shortest run that the winder slits in full",
        "a menor tiragem que a bobinadeira corta por inteiro");

    public static Message Urgency() => new(
        "parameter.urgency",
        "how much more a strip of the order with the most left to make is worth",
        "quanto vale a mais uma fita do pedido com mais por produzir");

    public static Message Difficulty() => new(
        "parameter.difficulty",
        "how much more a strip of the dearest group is worth",
        "quanto vale a mais uma fita do processo mais caro");

    public static Message Shrink() => new(
        "parameter.shrink",
        "1 also tries narrowing the last intermediate to make room for another",
        "1 também tenta estreitar a última intermediária para dar lugar a outra");

    public static Message SetupNodes() => new(
        "parameter.setup-nodes",
        "the branch-and-bound nodes spent on the setup terms; 0 leaves them out",
        "os nós de branch and bound gastos com os termos de preparação; 0 os ignora");

    public static Message Orders() => new(
        "parameter.orders",
        "the largest orders that patterns are first made from (p)",
        "os maiores pedidos, com que os padrões são feitos de início (p)");

    public static Message Intermediates() => new(
        "parameter.intermediates",
        "the intermediates that a pattern first allows for (m)",
        "as intermediárias que um padrão prevê de início (m)");

    public static Message Widths() => new(
        "parameter.widths",
        "the evenly spaced sub-roll widths of each group",
        "as larguras de sub-bobina, igualmente espaçadas, de cada processo");

    public static Message Rounds() => new(
        "parameter.rounds",
        "how often widths are chosen; 1 is the published method",
        "quantas vezes as larguras são escolhidas; 1 é o método publicado");

    public static Message Listed() => new(
        "parameter.listed",
        "1 lists every width of intermediate at the start, so that no row is generated",
        "1 lista todas as larguras de intermediária no início, e nenhuma linha é gerada");

    public static Message Patterns() => new(
        "parameter.patterns",
        "about how many patterns each restart enumerates",
        "cerca de quantos padrões cada recomeço enumera");

    public static Message AllowedTrim() => new(
        "parameter.allowed-trim",
        "the trim first allowed, beyond the edge trims, as a share of the roll",
        "a perda permitida de início, além do refilo, como proporção da bobina");

    public static Message FirstFit() => new(
        "parameter.first-fit",
        "1 also finishes each rest by first fit while rounding, and keeps the best plan",
        "1 também completa cada resto por first fit ao arredondar, e guarda o melhor plano");

    public static Message RollingWeight() => new(
        "parameter.rolling-weight",
        "the weight of the groups' costs against the coils' cost (alpha)",
        "o peso dos custos dos processos ante o custo das bobinas (alfa)");

    public static Message Relaxed() => new(
        "parameter.relaxed",
        "1 solves his relaxed model: no rolling time, and one grade for every order",
        "1 resolve o modelo relaxado do autor: sem tempo de laminação, e com uma só qualidade para todos os pedidos");

    public static Message BestIntermediates() => new(
        "parameter.best-intermediates",
        "the intermediates that the k-best heuristic builds for each group",
        "as intermediárias que a heurística das k melhores constrói para cada processo");

    public static Message Heuristic() => new(
        "parameter.heuristic",
        "the pricing: 1 decomposition, 2 best compartment, 3 k best, 0 the best of the three",
        "a heurística das colunas: 1 decomposição, 2 melhor compartimento, 3 k melhores, 0 a melhor das três");

    public static Message Pricing(string choices) => new(
        "parameter.pricing",
        $"the knapsack method that makes the columns: {choices}",
        $"o método de mochila que gera as colunas: {choices}");
}
