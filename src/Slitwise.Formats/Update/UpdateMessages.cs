namespace Slitwise.Formats.Update;

internal static class UpdateMessages
{
    public static Message IdTwice(string id) => new(
        "update.id-twice",
        $"two rows have the id \"{id}\", so the rows cannot be matched by id",
        $"duas linhas têm o id \"{id}\", e por isso as linhas não podem ser casadas pelo id");
}
