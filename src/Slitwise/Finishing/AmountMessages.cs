namespace Slitwise.Finishing;

/// <summary>Amounts and kinds of stock, as parts of longer messages.</summary>
internal static class AmountMessages
{
    public static Message Measured(decimal amount, string unit) =>
        new("amount.measured", $"{amount:amount} {unit}", $"{amount:amount} {unit}");

    public static Message Weight(decimal amount) =>
        new("amount.weight", $"{amount:amount} units of weight", $"{amount:amount} unidades de peso");

    public static Message Length(decimal amount) =>
        new("amount.length", $"{amount:amount} units of length", $"{amount:amount} unidades de comprimento");

    public static Message Pieces(decimal count) => count == 1
        ? new("amount.pieces", $"{count} piece", $"{count} peça")
        : new("amount.pieces", $"{count:amount} pieces", $"{count:amount} peças");

    public static Message Rolls(decimal count) => count == 1
        ? new("amount.rolls", $"{count} roll", $"{count} bobina")
        : new("amount.rolls", $"{count:amount} rolls", $"{count:amount} bobinas");

    public static Message Range(decimal least, Message most) =>
        new("amount.range", $"{least:amount} to {most}", $"de {least:amount} a {most}");

    public static Message Material(string material) => new("kind.material", $"material {material}", $"material {material}");

    public static Message Grades(Message grades) => new("kind.grades", $"grade {grades}", $"qualidade {grades}");

    public static Message GradesOf(Message grades, string material) =>
        new("kind.grades-of-material", $"grade {grades} of {material}", $"qualidade {grades} de {material}");

    public static Message AnyStock() => new("kind.any", "the stock", "estoque");
}
