namespace Slitwise.Verification;

/// <summary>What can be wrong with a single field, of a job or of a plan.</summary>
internal static class FieldMessages
{
    public static Message Null() => new("field.null", "must not be null", "não pode ser nulo");

    public static Message Empty() => new("field.empty", "must not be empty", "não pode ficar vazio");

    public static Message NoEntries() => new("field.no-entries", "needs at least one entry", "precisa de pelo menos uma linha");

    public static Message TooManyEntries(int count, int limit) => new(
        "field.too-many-entries",
        $"has {count:amount} entries, and the limit is {limit:amount}",
        $"tem {count:amount} linhas, e o limite é {limit:amount}");

    public static Message RepeatedId(string id, string first) =>
        new("field.repeated-id", $"\"{id}\" is already the id of {first}", $"\"{id}\" já é o nome de {first}");

    public static Message TooLong(int limit) =>
        new("field.too-long", $"is longer than the limit of {limit} characters", $"passa do limite de {limit} caracteres");

    public static Message TooManyDecimals(decimal value, int places) =>
        new("field.too-many-decimals", $"{value} has more than {places} decimal places", $"{value} tem mais de {places} casas decimais");

    public static Message NotAboveZero(decimal value) =>
        new("field.not-above-zero", $"must be above 0, but is {value}", $"deve ser maior que 0, mas é {value}");

    public static Message Negative(decimal value) =>
        new("field.negative", $"must not be negative, but is {value}", $"não pode ser negativo, mas é {value}");

    public static Message TooSmall(decimal least, decimal value) =>
        new("field.too-small", $"must be at least {least}, but is {value}", $"deve ser no mínimo {least}, mas é {value}");

    public static Message TooLarge(decimal most, decimal value) =>
        new("field.too-large", $"must be at most {most:amount}, but is {value}", $"deve ser no máximo {most:amount}, mas é {value}");

    public static Message OutOfRange(decimal least, decimal most, decimal value) => new(
        "field.out-of-range",
        $"must be from {least} to {most:amount}, but is {value}",
        $"deve ser de {least} a {most:amount}, mas é {value}");

    public static Message NoWidth(decimal most, decimal value) => new(
        "field.no-width",
        $"must be above 0 and at most {most:amount}, but is {value}",
        $"deve ser maior que 0 e no máximo {most:amount}, mas é {value}");

    public static Message NoShare(decimal value) => new(
        "field.no-share",
        $"must be a share from 0 to 1, such as 0.05 for 5%, but is {value}",
        $"deve ser uma proporção de 0 a 1, como 0,05 para 5%, mas é {value}");

    public static Message NoPreference(decimal value) =>
        new("field.no-preference", $"must be from 0 to below 1, but is {value}", $"deve ser de 0 a menos de 1, mas é {value}");

    public static Message NoSuchGroup(string? id) =>
        new("field.no-such-group", $"there is no group \"{id}\"", $"não existe o processo \"{id}\"");

    public static Message NoSuchOrder(string? id) =>
        new("field.no-such-order", $"there is no order \"{id}\"", $"não existe o pedido \"{id}\"");

    public static Message NoSuchStock(string? id) =>
        new("field.no-such-stock", $"there is no stock \"{id}\"", $"não existe o estoque \"{id}\"");

    public static Message NoSuchSlitter(string? id) =>
        new("field.no-such-slitter", $"there is no slitter \"{id}\"", $"não existe a cortadeira \"{id}\"");
}
