namespace Slitwise.Panels;

/// <summary>A part that a partial plan leaves short.</summary>
/// <param name="Part">The part's id.</param>
/// <param name="Missing">How far the number made is below the part's least.</param>
/// <param name="Message">Why, in a planner's words, in every language.</param>
public sealed record PanelShortfall(string Part, int Missing, Message Message)
{
    /// <summary>Why, in English.</summary>
    public string Reason => Message.English;
}
