namespace Slitwise.Classics;

/// <summary>How each method works, in one sentence.</summary>
internal static class MethodSummaryMessages
{
    public static Message Haessler1971() => new(
        "method-summary.haessler-1971",
        "Cuts one pattern after another to aspiration levels for trim, pieces and run length, and splits short runs.",
        "Corta um padrão após o outro, com níveis de aspiração para perda, peças e tiragem, e divide as tiragens curtas.");

    public static Message Haessler1979() => new(
        "method-summary.haessler-1979",
        "A linear program over run lengths, with sub-rolls of a few widths chosen beforehand.",
        "Um programa linear sobre os comprimentos dos cortes, com sub-bobinas de poucas larguras escolhidas antes.");

    public static Message Ferreira() => new(
        "method-summary.ferreira",
        "First fit decreasing over the largest orders, tested afterwards for intermediates.",
        "First fit decreasing sobre os maiores pedidos, testado depois quanto às intermediárias.");

    public static Message Carvalho() => new(
        "method-summary.carvalho",
        "Column generation over intermediates of one order each, rounded down, then first fit decreasing.",
        "Geração de colunas com intermediárias de um só pedido, arredondada para baixo, e depois first fit decreasing.");

    public static Message Pereira() => new(
        "method-summary.pereira",
        "A mixed-integer model of coils, grades and rolling time, whose broken intermediates are repaired.",
        "Um modelo inteiro misto de bobinas, qualidades e tempo de laminação, cujas intermediárias inviáveis são reparadas.");

    public static Message Hoto1996() => new(
        "method-summary.hoto-1996",
        "Fills each coil greedily, with a bounded knapsack for each intermediate.",
        "Preenche cada bobina de modo guloso, com uma mochila limitada para cada intermediária.");

    public static Message Hoto() => new(
        "method-summary.hoto",
        "Column generation with the compartmentalised knapsack, and residual rounding.",
        "Geração de colunas com a mochila compartimentada, e arredondamento residual.");

    public static Message Marques() => new(
        "method-summary.marques",
        "Column generation priced by the heuristics for the restricted knapsack.",
        "Geração de colunas com as heurísticas para a mochila restrita.");

    public static Message MarquesNested() => new(
        "method-summary.marques-nested",
        "Column generation in which each column is made by another column generation.",
        "Geração de colunas em que cada coluna vem de outra geração de colunas.");

    public static Message Zak() => new(
        "method-summary.zak",
        "Generates rows and columns together, one new intermediate a step.",
        "Gera linhas e colunas juntas, com uma nova intermediária a cada passo.");

    public static Message Cool() => new(
        "method-summary.cool",
        "Enumerates patterns, solves their linear program, rounds, and restarts on the rest.",
        "Enumera padrões, resolve o seu programa linear, arredonda e recomeça com o que resta.");

    public static Message GilmoreGomory() => new(
        "method-summary.gilmore-gomory",
        "Single-phase column generation, rounded up.",
        "Geração de colunas em uma só fase, arredondada para cima.");

    public static Message Exact() => new(
        "method-summary.exact",
        "The default: the best roll under every rule of the job.",
        "O padrão: a melhor bobina sob todas as regras do trabalho.");

    public static Message Homogeneous() => new(
        "method-summary.homogeneous",
        "A knapsack over intermediates of one order each.",
        "Uma mochila com intermediárias de um só pedido.");

    public static Message BranchAndBound() => new(
        "method-summary.branch-and-bound",
        "Branch and bound over all intermediates, none of them repeated.",
        "Branch and bound sobre todas as intermediárias, sem repetir nenhuma.");

    public static Message EveryWidth() => new(
        "method-summary.every-width",
        "The best intermediate at every width, then a knapsack over those.",
        "A melhor intermediária de cada largura, e depois uma mochila com elas.");

    public static Message HotoBounds() => new(
        "method-summary.hoto-bounds",
        "Chooses widths by bounds on their value, and builds only the chosen ones.",
        "Escolhe larguras por limitantes do seu valor, e constrói só as escolhidas.");

    public static Message HotoRestricted() => new(
        "method-summary.hoto-restricted",
        "The best intermediate at every width within the orders' limits, each used at most once.",
        "A melhor intermediária de cada largura dentro dos limites dos pedidos, cada uma usada no máximo uma vez.");

    public static Message Decomposition() => new(
        "method-summary.decomposition",
        "Each group's best intermediate, then a knapsack over those.",
        "A melhor intermediária de cada processo, e depois uma mochila com elas.");

    public static Message BestCompartment() => new(
        "method-summary.best-compartment",
        "Adds the best intermediate for the width that is left, one at a time.",
        "Acrescenta a melhor intermediária para a largura que resta, uma de cada vez.");

    public static Message KBest() => new(
        "method-summary.k-best",
        "Each group's k best intermediates, then a knapsack over those.",
        "As k melhores intermediárias de cada processo, e depois uma mochila com elas.");

    public static Message NestedColumns() => new(
        "method-summary.nested-columns",
        "Generates intermediates as columns of the knapsack's own linear program.",
        "Gera intermediárias como colunas do programa linear da própria mochila.");

    public static Message OneNewIntermediate() => new(
        "method-summary.one-new-intermediate",
        "Adds one new intermediate a step, in each number of copies, beside the known ones.",
        "Acrescenta uma nova intermediária a cada passo, em cada número de cópias, ao lado das já conhecidas.");
}
