namespace Slitwise.Classics.Tests;

/// <summary>Order books of real size with stock to spare, which every method must plan in full.</summary>
public class FullPlanTests
{
    // What is left of a book of 100 orders: widths and quantities. Nearly every roll of them is too crowded to arrange.
    private static readonly (int Width, int Quantity)[] Rest =
    [
        (830, 1), (325, 1), (605, 1), (630, 1), (530, 2), (560, 1), (600, 2), (550, 1), (820, 1), (865, 1), (810, 1), (590, 2),
        (770, 1), (535, 1), (525, 1), (845, 1), (785, 1), (425, 1), (660, 1), (595, 2), (555, 2), (380, 1), (405, 1), (430, 1),
        (350, 1), (390, 1), (615, 1), (480, 2), (585, 1), (460, 1), (755, 1), (345, 1), (760, 1), (700, 1), (855, 1), (570, 2),
        (670, 1), (415, 1), (705, 1), (840, 1), (505, 2), (720, 1), (500, 2),
    ];

    private static readonly Job Paper = new()
    {
        FirstCut = new() { MaxPieces = 3 },
        Groups = [new() { Id = "g", MinWidth = 1200, MaxWidth = 1700, EdgeTrim = 50, MaxPieces = 5 }],
        Stock = [Jobs.Roll(5000) with { Cost = 1 }],
        Orders = [.. Rest.Select((order, i) => Jobs.Pieces($"o{i}", order.Width, order.Quantity, "g"))],
    };

    private static readonly Dictionary<string, Job> Books = new()
    {
        ["paper"] = Paper,
        ["rewind"] = new()
        {
            FirstCut = new() { EdgeTrim = 40, MaxPieces = 6 },
            Groups = [new() { Id = "g", MinWidth = 600, MaxWidth = 1600, EdgeTrim = 20, MaxPieces = 8, Cost = 60, Optional = true }],
            Stock = [Jobs.Roll(4800)],
            Orders = Book(30, (random, id) => Jobs.Pieces(id, 10 * random.Next(25, 120), random.Next(5, 60), "g")),
        },
        ["steel"] = new()
        {
            FirstCut = new() { EdgeTrim = 10, MaxPieces = 9 },
            Groups = [.. "abc".Select(id =>
                new Group { Id = $"{id}", MinWidth = 154, MaxWidth = 456, EdgeTrim = 8, MaxPieces = 7, Cost = 40 })],
            Stock = [Jobs.Roll(1200) with { Weight = 9000 }, Jobs.Roll(1000, "narrow") with { Weight = 7000 }],
            Orders = Book(30, (random, id) =>
                Jobs.Pieces(
                    id, random.Next(40, 220), random.Next(2000, 9000), $"{"abc"[random.Next(3)]}") with
                { Unit = OrderUnit.Weight }),
        },
        ["film"] = new()
        {
            FirstCut = new() { EdgeTrim = 100, MaxPieces = 4 },
            Groups = [new() { Id = "g", MinWidth = 1000, MaxWidth = 2400, EdgeTrim = 20, MaxPieces = 8 }],
            Stock = [Jobs.Roll(6400) with { Length = 30_000, Cost = 1000, Divisible = true }],
            Orders = Book(30, (random, id) =>
                Jobs.Pieces(id, 10 * random.Next(30, 130), random.Next(10, 60), "g") with { RollLength = 3000 * random.Next(1, 3) }),
        },
    };

    public static TheoryData<string> Planning => [.. Methods.Planning.Select(method => method.Name)];

    [Theory]
    [MemberData(nameof(Planning))]
    public void Every_method_plans_in_full_each_book_that_it_takes(string method)
    {
        // Pereira's model of a real book is never solved to its end. Whenever it stops, the plan must be whole.
        var options = method switch
        {
            "pereira" => Jobs.Options(method) with { TimeLimit = TimeSpan.FromSeconds(0.5) },
            "cool" => Jobs.Options(method, ("patterns", 100)),
            _ => Jobs.Options(method),
        };
        var about = Methods.Planning.Single(each => each.Name == method);
        var taken = Books.Where(book => Comparison.Takes(about, book.Value)).ToList();

        Assert.NotEmpty(taken);
        Assert.All(taken, book =>
        {
            var plan = Methods.Solve(book.Value, options, null, default);
            Assert.Empty(Verifier.Check(book.Value, plan));
            Assert.True(plan.IsWhole, book.Key);
            Assert.Equal(plan.Runs.Sum(run => run.Count), plan.Share!.OwnRolls + plan.Share.FirstFitRolls, 9);
        });
    }

    [Fact]
    public void Haessler_finishes_a_crowded_rest_by_himself()
    {
        var plan = Paper.Solve("haessler-1971");

        Assert.True(plan.IsWhole);
        Assert.Equal(new MethodShare(plan.Cost, 0, CutShort: false), plan.Share);
        Assert.InRange(plan.Cost, 7, 8);
    }

    private static Order[] Book(int orders, Func<Random, string, Order> order)
    {
        var random = new Random(orders);
        return [.. Enumerable.Range(0, orders).Select(i => order(random, $"o{i}"))];
    }
}
