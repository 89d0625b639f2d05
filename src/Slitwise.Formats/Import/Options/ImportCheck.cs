namespace Slitwise.Formats;

/// <summary>Something that an import stops at until it is settled or accepted; see <see cref="ImportOptions.Accepted"/>.</summary>
public enum ImportCheck
{
    /// <summary>Weights that no mill has, or orders and stock that seem to be in different units.</summary>
    Weights,

    /// <summary>Widths that seem to be in different units.</summary>
    Widths,

    /// <summary>Numbers of pieces or rolls so large that they are more likely weights.</summary>
    Counts,

    /// <summary>Costs that are missing for some stock, or far from the others.</summary>
    Costs,

    /// <summary>A quantity that lies outside its own min and max.</summary>
    Limits,

    /// <summary>Blank cells among the materials.</summary>
    Blanks,

    /// <summary>Materials that only the orders or only the stock state.</summary>
    Materials,

    /// <summary>Orders that name groups which the job lacks. Accepting this adds them, with no limits.</summary>
    NewGroups,
}

internal static class ImportChecks
{
    public static string Word(ImportCheck check) => check == ImportCheck.NewGroups ? "new-groups" : check.ToString().ToLowerInvariant();

    public static ImportCheck Parse(string word) =>
        Enum.GetValues<ImportCheck>().Where(check => Words.Key(Word(check)) == Words.Key(word)).Cast<ImportCheck?>().FirstOrDefault()
        ?? throw new InvalidJobException(
            "--accept", OptionMessages.NotOneOf(Words.Quote(word), string.Join(", ", Enum.GetValues<ImportCheck>().Select(Word))));
}
