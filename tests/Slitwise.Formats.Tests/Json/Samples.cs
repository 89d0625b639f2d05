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
        Sets = 5,
        Number = 7,
        Label = "7.2",
        FirstRoll = 3,
        Pieces = [Piece.Intermediate("pass", 300.5m, 2, [Piece.Strip("A", 3) with { Parts = 4, Width = 31 }]) with { Parts = 2, Lane = 2 }],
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
                Elongation = 1.9m, MaxWeight = 20, Pad = false, Optional = true, ProcessMinutes = 90,
            }),
        ],
        MinRun = 21,
        PreferOffcut = true,
        Schedule = new() { Start = new DateOnly(2027, 1, 4), StartHour = 7.5m, HoursPerDay = 16, DaysPerWeek = 6, UrgentFirst = true },
        Carried = new() { NextRunNumber = 9, MetOrders = new Dictionary<string, decimal> { ["Z"] = 4 }, UsedStock = ["u"], ReturnedStock = ["r"] },
        Remnants = new() { MinWidth = 22, Value = 0.23m, Preference = 0.24m },
        Stock =
        [
            new()
            {
                Id = "coil", Width = 1200.03125m, Available = 26, Weight = 27, Length = 28, Cost = 29, TrimCost = 30, Preference = 0.31m,
                Grade = "1008", Material = "CR", Divisible = true, Extra = new Dictionary<string, string> { ["bay"] = "A1" },
                MaxRuns = 3, MinShare = 0.125m, MinRest = 0.2m, RewindCost = 43, Group = "pass", Hold = true,
                Defects = [new(0, 2.125m), new(300, 340.5m)],
            },
        ],
        Orders =
        [
            new()
            {
                Id = "A", Width = 32, Quantity = 33, Unit = OrderUnit.Weight, Min = 0, Max = 35, Group = "pass", Material = "CR", Grades = ["1008", "1010"],
                MixGrades = false, Value = 36, Priority = -37, Due = new DateOnly(2027, 1, 31), FillerValue = 38, SurplusCost = 39, MaxCoilWeight = 40,
                MinCoilWeight = 4, RollLength = 750, OtherWidths = [31, 2.125m, 33.5m], ShortCost = 44, Made = 45,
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
        MaxTrimShare = 0.04m,
        PartTogether = true,
        Speed = 120,
        Throughput = 9000,
        RollMinutes = 10,
        SetupMinutes = 25,
        Instruction = "Oil both sides",
        ByMaterial = new Dictionary<string, MaterialLimits>
        {
            ["CR"] = new() { EdgeTrim = 0, Kerf = 0.2m, MaxPieces = 13, MaxIntermediates = 14, MaxTrim = 15, MaxDistinctWidths = 16, MaxTrimShare = 0.1m },
            ["HR"] = new(),
        },
    };
}
