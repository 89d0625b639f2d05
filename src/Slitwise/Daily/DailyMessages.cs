namespace Slitwise.Daily;

/// <summary>What is said about labels, weights, sequences and re-plans.</summary>
internal static class DailyMessages
{
    public static Message NoSuchLabel() => new(
        "label.unknown",
        "this plan has no run, piece or coil with that label",
        "este plano não tem corte, peça ou bobina com essa etiqueta");

    public static Message WeighOne() => new(
        "label.not-one-piece",
        "stands for several pieces; to give a weight, name one, with its roll as in 7.2/1",
        "representa várias peças; para dar um peso, indique uma, com a bobina, como em 7.2/1");

    public static Message ScanOne() => new(
        "label.shared",
        "stands for pieces of several rolls; first scan one whose label names its roll, as in 7.2/1",
        "representa peças de várias bobinas; leia antes uma cuja etiqueta indique a bobina, como em 7.2/1");

    public static Message WeighStrip(string strip) => new(
        "label.one-set",
        $"is one roll of a strip; weights are kept for the whole strip, {strip}",
        $"é um rolo de uma fita; os pesos são guardados para a fita inteira, {strip}");

    public static Message NoPlannedWeight() => new(
        "label.no-planned-weight",
        "cannot be weighed, because its stock has no weight in the job",
        "não pode ser pesada, porque o estoque não tem peso no trabalho");

    public static Message AbsurdWeight(decimal actual, decimal planned) => new(
        "label.absurd-weight",
        $"cannot weigh {actual:amount}: the plan has {planned:amount}, and a weight must be from a hundredth of that to twice it",
        $"não pode pesar {actual:amount}: o plano prevê {planned:amount}, e o peso deve ficar entre um centésimo disso e o dobro");

    public static Message TooManyPieces(int limit) => new(
        "label.too-many-pieces",
        $"the marked runs would have more than the limit of {limit:amount} pieces",
        $"os cortes marcados teriam mais que o limite de {limit:amount} peças");

    public static Message NoSuchRun(int number) =>
        new("sequence.no-run", $"the plan has no run {number}", $"o plano não tem o corte {number}");

    public static Message NoSuchPlace(int place, int runs) => new(
        "sequence.no-place",
        $"there is no place {place}; the places are 1 to {runs}",
        $"não existe a posição {place}; as posições vão de 1 a {runs}");

    public static Message FirstStockHeld() => new(
        "knapsack.held",
        "the roll to fill is that of the first stock, which is on hold",
        "a bobina a preencher é a do primeiro estoque, que está bloqueado");

    public static Message BadMargin() => new(
        "replan.bad-margin",
        "must be a share from 0 to 1, which is 0% to 100%",
        "deve ser uma fração de 0 a 1, isto é, de 0% a 100%");
}
