namespace Slitwise.Formats.Tests.Json;

internal static class Samples
{
    public const string Small = """
        { "stock": [ { "id": "S", "width": 100 } ],
          "orders": [ { "id": "Aço", "width": 30.5, "quantity": 3 } ] }
        """;

    public static readonly Run FullRun = new()
    {
        Stock = "coil",
        Count = 2.5m,
        Slitter = "line",
        Remnant = 120.25m,
        Locked = true,
        Pieces = [Piece.Intermediate("pass", 300.5m, 2, [Piece.Strip("A", 3) with { Parts = 4 }]) with { Parts = 2 }],
    };

    private static readonly Cut FullCut = Fill(new Cut());

    /// <summary>No valid job, but one in which no field is at its default.</summary>
    public static Job Full => new()
    {
        Name = "Week \"51\"\n\\ <b> ação 😀",
        Units = new() { Width = "mm", Weight = "kg", Length = "m" },
        FirstCut = FullCut,
        Slitters = [(Slitter)Fill(new Slitter { Id = "line", MinWidth = 11, MaxWidth = 12, Cost = 13 })],
        Groups =
        [
            (Group)Fill(new Group
            {
                Id = "pass", Parent = "mill", MinWidth = 14, MaxWidth = 15, Cost = 16, CostPerWeight = 17, CostPerLength = 18,
                Elongation = 1.9m, MaxWeight = 20, Pad = false, Optional = true,
            }),
        ],
        MinRun = 21,
        Remnants = new() { MinWidth = 22, Value = 0.23m, Preference = 0.24m },
        Stock =
        [
            new()
            {
                Id = "coil", Width = 1200.03125m, Available = 26, Weight = 27, Length = 28, Cost = 29, TrimCost = 30, Preference = 0.31m,
                Grade = "1008", Material = "CR", Divisible = true, Extra = new Dictionary<string, string> { ["bay"] = "A1" },
            },
        ],
        Orders =
        [
            new()
            {
                Id = "A", Width = 32, Quantity = 33, Unit = OrderUnit.Weight, Min = 0, Max = 35, Group = "pass", Material = "CR", Grades = ["1008", "1010"],
                MixGrades = false, Value = 36, Priority = -37, Due = new DateOnly(2027, 1, 31), FillerValue = 38, SurplusCost = 39, MaxCoilWeight = 40,
                Extra = new Dictionary<string, string> { ["customer"] = "=1+1", [""] = "" },
            },
            new() { Id = "B", Width = 41, Quantity = 42, Unit = OrderUnit.Length, AnySurplus = true },
        ],
        Locked = [FullRun],
    };

    private static Cut Fill(Cut cut) => cut with
    {
        EdgeTrim = 1,
        Kerf = 2,
        MaxPieces = 3,
        MaxIntermediates = 0,
        SetupCost = 5,
        MaxTrim = 6,
        MaxDistinctWidths = 7,
        PartCost = 8,
        MaxParts = 9,
        ByMaterial = new Dictionary<string, MaterialLimits>
        {
            ["CR"] = new() { EdgeTrim = 0, Kerf = 0.2m, MaxPieces = 13, MaxIntermediates = 14, MaxTrim = 15, MaxDistinctWidths = 16 },
            ["HR"] = new(),
        },
    };
}
