namespace Slitwise.Finishing;

/// <summary>Why an order is short for want of stock or of time, or because other orders came first.</summary>
internal static class ShortfallMessages
{
    public static Message NotTogether() =>
        new("short.not-together", "the orders cannot all be met together", "não é possível atender a todos os pedidos juntos");

    public static Message MaterialNotTogether(string material) => new(
        "short.material-not-together",
        $"the orders of material {material} cannot all be met together",
        $"não é possível atender a todos os pedidos do material {material} juntos");

    public static Message NotEnough() =>
        new("short.not-enough", "this plan does not make enough of it", "este plano não produz o bastante");

    public static Message OutOfTime() => new(
        "short.out-of-time",
        "time ran out before a plan was found that meets it; a longer time limit may help",
        "o tempo acabou antes de se achar um plano que o atenda; um limite de tempo maior pode ajudar");

    public static Message AlsoOutOfTime(Message cause) => new(
        "short.also-out-of-time",
        $"{cause}; time ran out too, and a longer time limit may leave less of it short",
        $"{cause}; o tempo também acabou, e um limite de tempo maior pode reduzir a sua falta");

    public static Message StockShort(Message kind, Message amount) =>
        new("short.stock-short", $"{kind} is at least {amount} short", $"há falta de pelo menos {amount} de {kind}");

    public static Message StockWentTo(Message shortage, Message takers) =>
        new("short.stock-went-to", $"{shortage}; stock went to {takers}", $"{shortage}; o estoque foi para {takers}");

    public static Message UsedUp() =>
        new("short.used-up", "all stock that can serve it is used up", "todo o estoque que pode atendê-lo foi usado");

    public static Message UsedUpBy(Message takers) => new(
        "short.used-up-by",
        $"all stock that can serve it is used up; some went to {takers}",
        $"todo o estoque que pode atendê-lo foi usado; parte foi para {takers}");

    public static Message StockGivesAtMost(Message amount) => new(
        "short.stock-gives-at-most",
        $"all stock that can serve it gives at most {amount}",
        $"todo o estoque que pode atendê-lo dá no máximo {amount}");

    public static Message GradeGivesAtMost(Message amount) => new(
        "short.grade-gives-at-most",
        $"it must come from one grade, and none gives more than {amount}",
        $"deve sair de uma só qualidade, e nenhuma dá mais de {amount}");

    public static Message NextStripTooMuch(Message most) => new(
        "short.next-strip-too-much",
        $"one more strip would take it past its max of {most}",
        $"mais uma fita passaria do máximo de {most}");

    public static Message DoesNotPay(Message cause, decimal shortCost) => new(
        "short.does-not-pay",
        $"{cause}; at its shortCost of {shortCost}, making more of it does not pay",
        $"{cause}; com o seu custo de falta de {shortCost}, não compensa produzir mais");

    public static Message BoundBy(Message cause, Message rules) => new(
        "short.bound-by",
        $"{cause}; stock is left, but the order is bound by {rules}",
        $"{cause}; há estoque, mas o pedido está sujeito a: {rules}");

    public static Message LockedRuns() => new("takers.locked-runs", "locked runs", "cortes fixados");

    public static Message HigherPriority(Message orders) =>
        new("takers.higher-priority", $"orders of higher priority ({orders})", $"pedidos de maior prioridade ({orders})");

    public static Message DueEarlier(Message orders) =>
        new("takers.due-earlier", $"orders due earlier ({orders})", $"pedidos com entrega anterior ({orders})");

    public static Message AndMore(string named, int count) =>
        new("takers.and-more", $"{named} and {count} more", $"{named} e mais {count}");

    public static Message MaxTrim() => new("bound-by.max-trim", "maxTrim", "perda máxima");

    public static Message MaxTrimShare() => new("bound-by.max-trim-share", "maxTrimShare", "perda máxima em proporção");

    public static Message UnpaddedGroup() =>
        new("bound-by.unpadded-group", "the minWidth of an unpadded group", "largura mínima de um processo sem folga");

    public static Message MinRun() => new("bound-by.min-run", "minRun", "corte mínimo");

    public static Message MinCoilWeight() => new("bound-by.min-coil-weight", "minCoilWeight", "peso mínimo da fita");

    public static Message Passes() => new("bound-by.passes", "the limits on a coil's passes", "limites de passadas da bobina");

    public static Message Defects() => new("bound-by.defects", "defects in the stock", "defeitos no estoque");

    public static Message OneGrade() => new("bound-by.one-grade", "having to come from one grade", "sair de uma só qualidade");
}
