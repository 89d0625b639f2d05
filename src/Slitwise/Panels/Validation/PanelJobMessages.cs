namespace Slitwise.Panels;

/// <summary>What can be wrong with a panel job, beyond what can be wrong with any field.</summary>
internal static class PanelJobMessages
{
    public static Message UnknownDirection() =>
        new("panel-job.unknown-direction", "must be along, across or either", "deve ser along, across ou either");

    public static Message MaxTwice() =>
        new("panel-job.max-twice", "cannot be both a number and \"any\"", "não pode ser um número e \"any\" ao mesmo tempo");

    public static Message LeastAboveMost(int least, int most) => new(
        "panel-job.least-above-most",
        $"the least to make, {least}, is above the most, {most}; each is the quantity unless it is given",
        $"o mínimo a produzir, {least}, está acima do máximo, {most}; cada um é a quantidade, se não for informado");

    public static Message TooManyPieces(long needed, int limit) => new(
        "panel-job.too-many-pieces",
        $"come to {needed:amount} pieces, and the limit is {limit:amount}",
        $"somam {needed:amount} peças, e o limite é {limit:amount}");

    public static Message TinyPart(int limit, string sheet) => new(
        "panel-job.tiny-part",
        $"more than {limit:amount} such parts fit on sheet \"{sheet}\"; are both in the same unit?",
        $"mais de {limit:amount} peças assim cabem na chapa \"{sheet}\"; as duas estão na mesma unidade?");
}
