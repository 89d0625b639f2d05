using System.Text.RegularExpressions;

namespace Slitwise.Formats;

/// <summary>Reads tolerances as people write them: "5%", "±5", "+10/-5%".</summary>
internal static partial class ToleranceText
{
    private const int Longest = 40;

    /// <summary>The numbers in a tolerance, without their signs.</summary>
    public static IEnumerable<NumberText> Sides(string text) =>
        text.Length > Longest ? [] : Side().Matches(Words.Narrow(text)).Select(side => NumberText.Parse(side.Value)).OfType<NumberText>();

    /// <summary>The shares in a tolerance that gives each side with its sign; null for any other text.</summary>
    public static Allowance? ParseSigned(string text)
    {
        if (text.Length > Longest || SignedPercentages().Match(Words.Narrow(text)) is not { Success: true } match)
        {
            return null;
        }

        var sides = match.Groups["side"].Captures.ToLookup(
            side => side.Value[0],
            side => NumberText.Parse(side.Value[1..].Replace(',', '.').Trim())?.WithPoint / 100);
        var isSound = sides.All(side => side.Count() == 1 && side.First() is not null);
        return isSound ? new Allowance(sides['-'].FirstOrDefault(), sides['+'].FirstOrDefault()) : null;
    }

    /// <summary>The one number of a tolerance that is the same both ways.</summary>
    public static NumberText? ParseEven(Cell cell) =>
        NumberText.Parse(cell with { Text = BothWays().Replace(Words.Narrow(cell.Text), "") });

    /// <summary>The nominal size in a text such as "120 ±0.1" or "85 +0/-0.2"; null for any other text.</summary>
    public static NumberText? WithoutTolerance(string text) =>
        text.Length <= Longest && Toleranced().Match(Words.Narrow(text)) is { Success: true } match
            ? NumberText.Parse(match.Groups["size"].Value + match.Groups["unit"].Value)
            : null;

    [GeneratedRegex("""^(?<size>[0-9][^+±-]*?) ?\(?(±|\+/?-|\+ ?[0-9.,]+ ?/? ?-) ?[0-9.,]+(?<unit> ?(mm|in|"))?\)?$""")]
    private static partial Regex Toleranced();

    [GeneratedRegex("""[0-9.,]*[0-9] ?(mm|in|"|%)?""")]
    private static partial Regex Side();

    [GeneratedRegex("^((?<side>[-+] ?[0-9.,]+) ?%?[ /;]*){1,2}(?<=%)$|^((?<side>[-+] ?[0-9.,]+)[ /;]*){2}$")]
    private static partial Regex SignedPercentages();

    [GeneratedRegex(@"^(±|\+/?-) ?")]
    private static partial Regex BothWays();
}
