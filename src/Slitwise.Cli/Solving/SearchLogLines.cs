using System.Globalization;
using Slitwise.Cli.Output;

namespace Slitwise.Cli.Solving;

/// <summary>
/// Writes the search's log to standard error, one event to a line. Its words are identifiers, the same in every language.
/// </summary>
internal static class SearchLogLines
{
    private const int KindWidth = 6, PartWidth = 14, TechniqueWidth = 18;

    public static void Write(SearchEvent entry) => Terminal.Error(Line(entry));

    public static string Line(SearchEvent entry)
    {
        var figures = new List<KeyValuePair<string, double>>();
        if (entry.Cost is { } cost)
        {
            figures.Add(new("cost", cost));
        }

        if (entry.Bound is { } bound)
        {
            figures.Add(new("bound", bound));
        }

        var seconds = entry.Elapsed.TotalSeconds.ToString("0.000", CultureInfo.InvariantCulture);
        var kind = entry.Kind.ToString().ToLowerInvariant();
        var named = figures.Concat(entry.Figures)
            .Select(figure => string.Create(CultureInfo.InvariantCulture, $"{figure.Key}={figure.Value:0.###}"));
        var who = $"{entry.Part,-PartWidth}  {entry.Technique,-TechniqueWidth}";
        return $"{seconds,7}  {kind,-KindWidth}  {who}  {string.Join(' ', named)}".TrimEnd();
    }
}
