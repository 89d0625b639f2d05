namespace Slitwise.Reports.Drawing;

/// <summary>The fills of a diagram. Colour only repeats what the text says, so nothing is lost in grey.</summary>
internal sealed class Palette
{
    private static readonly (int Band, int Strip)[] Hues =
    [
        (0x1F5F99, 0xDCEBF8), (0x8A5A00, 0xFBEECB), (0x6B4699, 0xEBE2F6), (0x0F6E73, 0xD5F0F0),
        (0x9A3671, 0xF8E0EE), (0x5B6616, 0xEDF1D0), (0x3F4BA8, 0xE1E4FA), (0x7A4B35, 0xF1E4DC),
    ];

    private readonly Dictionary<string, int>? groups;

    private Palette(Dictionary<string, int>? groups) => this.groups = groups;

    /// <summary>For a printer with black ink only.</summary>
    public static Palette Grey { get; } = new(null);

    public int BandText => groups is null ? Canvas.Ink : Canvas.White;

    public int Remnant => groups is null ? 0xA8A8A8 : 0xA9DBAF;

    public int Defect => groups is null ? 0x303030 : 0xB3261E;

    public static Palette Coloured(Job job) =>
        new(job.Groups.Index().ToDictionary(entry => entry.Item.Id, entry => entry.Index % Hues.Length));

    /// <summary>The band over an intermediate.</summary>
    public int Band(Group? group) => groups is null ? 0xDADADA : Hues[group is null ? 0 : groups[group.Id]].Band;

    /// <summary>A strip cut from an intermediate of the group, or from the stock roll.</summary>
    public int Strip(Group? group) => groups is null ? Canvas.White : group is null ? 0xE9EDF1 : Hues[groups[group.Id]].Strip;
}
