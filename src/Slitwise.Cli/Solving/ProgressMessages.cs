namespace Slitwise.Cli.Solving;

/// <summary>The parts of the <see cref="ProgressLine"/>.</summary>
internal static class ProgressMessages
{
    public static Message Line(decimal elapsed, decimal limit, Message state, Message hint) =>
        new("progress.line", $"{elapsed:0.0} of {limit:0.##} s  {state}  ({hint})", $"{elapsed:0.0} de {limit:0.##} s  {state}  ({hint})");

    public static Message Solving() => new("progress.solving", "solving", "calculando");

    public static Message Whole(decimal cost, decimal bound, Message gap) => new(
        "progress.whole",
        $"cost {cost:#,0.##}  bound {bound:#,0.##}  gap {gap}",
        $"custo {cost:#,0.##}  limitante {bound:#,0.##}  distância {gap}");

    public static Message Partial(decimal total, decimal bound, Message gap) => new(
        "progress.partial",
        $"cost + shortage {total:#,0}  bound {bound:#,0}  gap {gap}",
        $"custo + falta {total:#,0}  limitante {bound:#,0}  distância {gap}");

    public static Message NoPlan(decimal bound) =>
        new("progress.no-plan", $"no full plan yet  bound {bound:#,0.##}", $"ainda sem plano completo  limitante {bound:#,0.##}");

    public static Message Hint(bool stopping) => stopping
        ? new("progress.stopping", "stopping", "parando")
        : new("progress.hint", "Ctrl-C keeps the best", "Ctrl-C guarda o melhor");
}
