using Slitwise.Classics.Common;

namespace Slitwise.Classics.Zak;

/// <summary>
/// A slot is an intermediate with no content, which stands for a width. One phase's patterns supply slots, and the next
/// phase's patterns use them.
/// </summary>
internal static class Slot
{
    public static bool Is(Part piece) => piece is { IsStrip: false, Content: [] };

    /// <summary>
    /// Whether a group's slots must be filled to their very width, because they lie in intermediates that take no padding.
    /// </summary>
    public static bool IsExact(Stage group) => !group.Parent!.Pad;

    /// <summary>These pieces as the content of a slot.</summary>
    public static Part Content(Part slot, IEnumerable<Part> pieces) => slot.Stage!.Wrap(pieces, IsExact(slot.Stage) ? slot.Width : 0);

    public static bool Takes(Part slot, Part[] pieces) => !Content(slot, pieces).IsUnderfilled;
}
