using Slitwise.Panels;

namespace Slitwise.Formats.Tests.Panels;

internal static class PanelSamples
{
    /// <summary>Every field away from its default, and text that a spreadsheet would like to change.</summary>
    public static readonly PanelJob Full = new()
    {
        Name = "Cozinha \"A\"",
        Unit = "in",
        Saw = new() { Stages = 3, Exact = true, Direction = StripDirection.Across, Kerf = 0.125m, EdgeTrim = 0.5m },
        Groups = [new() { Id = "banded", MinWidth = 4, MaxWidth = 40, EdgeTrim = 0.0625m, MaxPieces = 9, Cost = 1.125m }],
        Sheets = [new() { Id = "007", Length = 96, Width = 48, Available = 1, Cost = 55.5m, Material = "ply", Extra = Own("Qty", "x") }],
        Parts =
        [
            new()
            {
                Id = "=SUM(A1)", Length = 23.875m, Width = 11.03125m, Quantity = 40, Min = 30, Max = 50, Rotate = true,
                Group = "banded", Material = "ply", Value = 7, Extra = Own("Thickness", "3/4"),
            },
            new() { Id = "# 2", Length = 5, Width = 4, Quantity = 1, AnySurplus = true, Material = "ply", Extra = Own("Room", "Baño, 1") },
        ],
    };

    private static Dictionary<string, string> Own(string name, string value) => new() { [name] = value };
}
