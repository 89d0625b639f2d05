namespace Slitwise.Cli.Daily;

/// <summary>Lists short enough for one line.</summary>
internal static class Listing
{
    private const int MostNames = 30;

    /// <summary>Such as "1-5, 8", as the options take them.</summary>
    public static Message Numbers(IEnumerable<int> numbers) => Names([.. numbers.Order().Index()
        .GroupBy(entry => entry.Item - entry.Index, entry => entry.Item)
        .Select(range => range.Count() > 1 ? $"{range.First()}-{range.Last()}" : $"{range.First()}")]);

    public static Message Names(IReadOnlyList<string> names) => names.Count switch
    {
        0 => DailyCliMessages.None(),
        <= MostNames => Message.Verbatim(string.Join(", ", names)),
        _ => DailyCliMessages.AndMore(string.Join(", ", names.Take(MostNames)), names.Count - MostNames),
    };

    /// <summary>A run that does not fit, by its number if it has one, and otherwise by its place among the locked runs.</summary>
    public static Message Misfit(Misfit misfit) =>
        DailyCliMessages.Misfit(misfit.Run.Number ?? misfit.Index + 1, misfit.Run.Stock, misfit.Reason);
}
