using System.Globalization;
using System.Text.RegularExpressions;

namespace Slitwise.Daily;

/// <summary>The text of a label: "7.2" is a place in a pattern, "7.2/3" that piece of roll 3, and "7.2/3-2" its second part.</summary>
/// <param name="Position">The run, and the piece at each phase.</param>
/// <param name="FirstRoll">Null for every roll of the run.</param>
/// <param name="LastRoll">Above the first in a range of rolls, written "7.2/3..5".</param>
/// <param name="Part">Null for the whole piece.</param>
internal sealed partial record LabelCode(string Position, int? FirstRoll = null, int? LastRoll = null, int? Part = null)
{
    /// <summary>Whether it ends as the label of a roll of a length does: "7.2/3S4" is that of the fourth set.</summary>
    public bool NamesSet { get; init; }

    public static LabelCode? Parse(string text)
    {
        var match = Form().Match(text);
        int? Number(string name) =>
            match.Groups[name].Success ? int.Parse(match.Groups[name].ValueSpan, CultureInfo.InvariantCulture) : null;
        var first = Number("first");
        return !match.Success ? null : new(match.Groups["position"].Value, first, Number("last") ?? first, Number("part"))
        {
            NamesSet = match.Groups["set"].Success,
        };
    }

    public override string ToString() =>
        Position + After("/", FirstRoll) + After("..", LastRoll > FirstRoll ? LastRoll : null) + After("-", Part);

    private static string After(string mark, int? number) =>
        number is { } known ? mark + known.ToString(CultureInfo.InvariantCulture) : "";

    [GeneratedRegex(@"^(?<position>[^/]+?)(/(?<first>[0-9]{1,9})(\.\.(?<last>[0-9]{1,9})|-(?<part>[0-9]{1,9}))?)?(?<set>S[0-9]{1,9})?\z")]
    private static partial Regex Form();
}
