namespace Slitwise.Verification;

/// <summary>The rules that runs can break together, and the claims of a plan that can be false.</summary>
internal static class PlanMessages
{
    public static Message TheRuns(bool locked) =>
        locked ? new("plan.locked-runs", "the locked runs", "os cortes fixados") : new("plan.runs", "the runs", "os cortes");

    public static Message CountsTooLarge() =>
        new("plan.counts-too-large", "the counts are too large to add up", "as quantidades são grandes demais para somar");

    public static Message StockExceeded(Message runs, decimal used, string stock, decimal available) => new(
        "plan.stock-exceeded",
        $"{runs} take {used:amount} rolls of \"{stock}\", with {available:amount} available",
        $"{runs} usam {used:amount} bobinas de \"{stock}\", e há {available:amount}");

    public static Message OverMax(Message runs, decimal made, string order, decimal max) => new(
        "plan.over-max",
        $"{runs} make {made:amount} of \"{order}\", over its max of {max:amount}",
        $"{runs} produzem {made:amount} de \"{order}\", acima do máximo de {max:amount}");

    public static Message UnderMin(decimal made, string order, decimal min) => new(
        "plan.under-min",
        $"the runs make {made:amount} of \"{order}\", under its min of {min:amount}",
        $"os cortes produzem {made:amount} de \"{order}\", abaixo do mínimo de {min:amount}");

    public static Message GradeName(string? grade) => grade is null ? new("plan.no-grade", "(none)", "(nenhuma)") : Message.Verbatim(grade);

    public static Message MixedGrades(Message runs, Message first, Message second, string order) => new(
        "plan.mixed-grades",
        $"{runs} mix grades {first} and {second} in \"{order}\", which must come from one",
        $"{runs} misturam as qualidades {first} e {second} em \"{order}\", que deve sair de uma só");

    public static Message TooManyPasses(Message runs, int count, string stock, int limit) => new(
        "plan.too-many-passes",
        $"{runs} include {count} from \"{stock}\", and its maxRuns is {limit}",
        $"{runs} incluem {count} de \"{stock}\", e o limite de passadas é {limit}");

    public static Message SmallRest(decimal rest, string stock, decimal least) => new(
        "plan.small-rest",
        $"the runs leave {rest:amount} of a roll of \"{stock}\", under its minRest of {least}",
        $"os cortes deixam {rest:amount} de uma bobina de \"{stock}\", menos que o resto mínimo de {least}");

    public static Message LockedRunMissing() =>
        new("plan.locked-run-missing", "the plan does not hold this run as it is", "o plano não contém este corte tal como ele é");

    public static Message NotOneRoll(string stock) => new(
        "plan.not-one-roll",
        $"a knapsack is one roll of the first stock, \"{stock}\"",
        $"uma mochila é uma só bobina do primeiro estoque, \"{stock}\"");

    public static Message WrongTotal(decimal stated, decimal truth) =>
        new(
            "plan.wrong-total",
            $"is stated as {stated}, but the runs come to {truth}",
            $"consta como {stated}, mas os cortes somam {truth}");

    public static Message FalseBound(decimal bound, string field, decimal truth) => new(
        "plan.false-bound",
        $"{bound} is no bound: the plan's own {field} is {truth}",
        $"{bound} não é um limitante: o próprio plano tem {field} = {truth}");

    public static Message FalseOptimum(string field, decimal truth, string boundField, decimal bound) => new(
        "plan.false-optimum",
        $"is optimal, but the {field} is {truth} and the {boundField} {bound}",
        $"consta como ótimo, mas {field} = {truth} e {boundField} = {bound}");
}
