namespace Slitwise.Tests.Daily;

/// <summary>A small mill with a plan written by hand, whose weights are round: a millimetre of any coil weighs 10 kg.</summary>
internal static class Yard
{
    public static Job Job { get; } = new()
    {
        FirstCut = new() { EdgeTrim = 10 },
        Groups = [new() { Id = "rolling", EdgeTrim = 10 }],
        Remnants = new() { MinWidth = 100, Value = 0.5m },
        Stock = [Coil("C1"), Coil("C2"), Coil("S") with { Available = 5 }],
        Orders =
            [ByWeight("A", 200, 8000), ByWeight("B", 95, 3800) with { Group = "rolling" }, new() { Id = "P", Width = 330, Quantity = 9 }],
    };

    /// <summary>
    /// Runs 1 and 2: strips 1 and 2 of A, intermediate 3 with two strips of B, remnant 4. Run 3: three rolls of three P.
    /// </summary>
    public static Plan Plan { get; } =
        Plans.FromRuns(Job, [Mixed("C1"), Mixed("C2"), new() { Stock = "S", Count = 3, Pieces = [Piece.Strip("P", 3)] }]);

    public static SolveOptions Patient { get; } = new() { TimeLimit = TimeSpan.FromMinutes(2), Threads = 1 };

    public static Stock Coil(string id) => new() { Id = id, Width = 1000, Weight = 10_000, Available = 1 };

    public static Order ByWeight(string id, decimal width, decimal weight) =>
        new() { Id = id, Width = width, Unit = OrderUnit.Weight, Quantity = weight, Min = weight * 0.9m, Max = weight * 1.1m };

    public static CutProgress Progress() => CutProgress.Of(Job, Plan);

    /// <summary>What each label of a plan stands for, roll by roll.</summary>
    public static Dictionary<string, string> Labels(Job job, Plan plan) => (
        from run in PlanLayout.Of(job, plan).Runs
        from roll in Enumerable.Range(run.Run.FirstRoll, (int)Math.Ceiling(run.Run.Count))
        from piece in Pieces(run.Roll)
        select KeyValuePair.Create(
            $"{piece.Label}/{roll}",
            $"{piece.Order?.Id ?? piece.Group?.Id ?? piece.NextStockId} {piece.Width:0.#####} of {Origin(run.Stock)}")).ToDictionary();

    public static IEnumerable<PlacedPiece> Pieces(RollLayout roll) =>
        roll.Pieces.SelectMany(piece => (piece.Inside is null ? [] : Pieces(piece.Inside)).Prepend(piece));

    private static string Origin(Stock stock) => stock.Extra.GetValueOrDefault("From", stock.Id);

    private static Run Mixed(string stock) => new()
    {
        Stock = stock,
        Count = 1,
        Remnant = 390,
        Pieces = [Piece.Strip("A", 2), Piece.Intermediate("rolling", 200, 1, [Piece.Strip("B", 2)])],
    };
}
