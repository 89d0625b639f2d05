namespace Slitwise.Tests.Verification;

/// <summary>A small job with a run that holds, for tests that change one thing about either.</summary>
internal static class Mill
{
    public static Stock Coil { get; } = new() { Id = "coil", Width = 100, Weight = 1000, Length = 50, Cost = 200 };

    public static Group Pass { get; } = new() { Id = "pass", MinWidth = 30, MaxWidth = 50, EdgeTrim = 2, Cost = 7 };

    public static Order A { get; } = new() { Id = "A", Width = 20, Quantity = 4 };

    public static Order B { get; } = new() { Id = "B", Width = 15, Quantity = 4, Group = "pass" };

    public static Job Job { get; } = new() { FirstCut = new Cut { EdgeTrim = 4, Kerf = 1 }, Groups = [Pass], Stock = [Coil], Orders = [A, B] };

    /// <summary>Two rolls that meet both orders. Each needs 20 + 20 + 34, two kerfs and the edge trim: 80 of 100.</summary>
    public static Run Run { get; } = Cutting(2, Piece.Strip("A", 2), Intermediate(34));

    public static Piece Intermediate(decimal width, int strips = 2, int count = 1) => Piece.Intermediate("pass", width, count, [Piece.Strip("B", strips)]);

    public static Run Cutting(decimal count, params Piece[] pieces) => new() { Stock = "coil", Count = count, Pieces = pieces };

    public static Job With(Stock coil) => Job with { Stock = [coil] };

    public static Job With(Group pass) => Job with { Groups = [pass] };

    public static Job With(Order order) => Job with { Orders = order.Id == "A" ? [order, B] : [A, order] };

    public static Job WithFirstCut(Func<Cut, Cut> change) => Job with { FirstCut = change(Job.FirstCut) };

    public static Job WithSlitters(params Slitter[] slitters) => Job with { FirstCut = new Cut(), Slitters = slitters };

    public static Plan Claiming(params Run[] runs) => new() { Status = PlanStatus.Unknown, Cost = 0, LowerBound = 0, Runs = runs };

    public static void OnlyFault(IReadOnlyList<Fault> faults, string place, string cause)
    {
        var fault = Assert.Single(faults);
        Assert.Equal(place, fault.Place);
        Assert.Contains(cause, fault.Cause, StringComparison.Ordinal);
    }
}
