namespace Slitwise.Classics.Tests;

public class RefusalTests
{
    private static readonly Job Plain = Jobs.Mixed;

    private static readonly Dictionary<string, Job> MillRules = new()
    {
        ["slitters"] = Plain with { Slitters = [new() { Id = "s" }] },
        ["minRun"] = Plain with { MinRun = 2 },
        ["remnants"] = Plain with { Remnants = new() { MinWidth = 10 } },
        ["locked"] = Plain with { Locked = [new() { Stock = "roll", Count = 1, Pieces = [] }] },
        ["firstCut.maxTrim"] = Plain with { FirstCut = new() { MaxTrim = 5 } },
        ["firstCut.byMaterial"] = Plain with { FirstCut = new() { ByMaterial = new Dictionary<string, MaterialLimits> { ["m"] = new() } } },
        ["groups[0].maxDistinctWidths"] = WithGroup(g => g with { MaxDistinctWidths = 1 }),
        ["groups[0].partCost"] = WithGroup(g => g with { PartCost = 1 }),
        ["groups[0].maxParts"] = WithGroup(g => g with { MaxParts = 1 }),
        ["groups[0].elongation"] = WithGroup(g => g with { Elongation = 2 }),
        ["groups[0].maxWeight"] = WithGroup(g => g with { MaxWeight = 1 }),
        ["orders[1].maxCoilWeight"] = WithOrder(o => o with { MaxCoilWeight = 1 }),
        ["orders[1].fillerValue"] = WithOrder(o => o with { FillerValue = 1 }),
        ["orders[1].surplusCost"] = WithOrder(o => o with { SurplusCost = 1 }),
        ["orders[1].priority"] = WithOrder(o => o with { Priority = 1 }),
        ["orders[1].due"] = WithOrder(o => o with { Due = new(2030, 1, 1) }),
        ["orders[1].shortCost"] = WithOrder(o => o with { ShortCost = 1 }),
        ["orders[1].otherWidths"] = WithOrder(o => o with { OtherWidths = [o.Width + 1] }),
        ["orders[1].minCoilWeight"] = WithOrder(o => o with { MinCoilWeight = 1 }),
        ["firstCut.maxTrimShare"] = Plain with { FirstCut = new() { MaxTrimShare = 0.5m } },
        ["groups[0].partTogether"] = WithGroup(g => g with { PartTogether = true }),
        ["stock[0].defects"] = WithStock(s => s with { Defects = [new(1, 2)] }),
        ["stock[0].group"] = WithStock(s => s with { Group = Plain.Groups[0].Id }),
        ["stock[0].maxRuns"] = WithStock(s => s with { MaxRuns = 1 }),
        ["stock[0].minShare"] = WithStock(s => s with { Divisible = true, MinShare = 0.5m }),
        ["stock[0].minRest"] = WithStock(s => s with { Divisible = true, MinRest = 0.5m }),
        ["stock[0].rewindCost"] = WithStock(s => s with { Divisible = true, RewindCost = 1 }),
        ["preferOffcut"] = Plain with { PreferOffcut = true },
    };

    public static TheoryData<string> Places => [.. MillRules.Keys];

    [Theory]
    [MemberData(nameof(Places))]
    public void Every_method_names_a_rule_beyond_the_survey(string place) =>
        Assert.All(
            Methods.Planning, method => Assert.Contains(Faults(() => MillRules[place].Solve(method.Name)), fault => fault.Place == place));

    [Fact]
    public void A_method_that_winds_no_rolls_of_a_length_says_so()
    {
        var job = WithOrder(o => o with { RollLength = 1 });
        var others = Methods.Planning.Where(method => !method.Takes.HasFlag(JobFeatures.RollLengths)).ToList();
        Assert.NotEmpty(others);
        Assert.All(others, method => Assert.Contains(Faults(() => job.Solve(method.Name)), fault => fault.Place == "orders[1].rollLength"));
    }

    [Fact]
    public void A_method_names_the_shape_that_it_cannot_take()
    {
        var nested = Plain with { Groups = [.. Plain.Groups, new() { Id = "inner", Parent = "g" }] };
        Assert.Equal(
            "groups[0].optional: gilmore-gomory cannot take a group that is not optional", Only(() => Plain.Solve("gilmore-gomory")));
        Assert.Equal("stock[0].divisible: haessler-1979 cannot take stock in whole rolls", Only(() => Plain.Solve("haessler-1979")));
        Assert.Equal("stock[0].divisible: zak cannot take divisible stock", Only(() => Jobs.MixedFilm.Solve("zak")));
        Assert.Equal("groups: haessler-1971 cannot take more than one group", Only(() => Jobs.Table2.Solve("haessler-1971")));
        Assert.Equal("groups[1].parent: k-best cannot take groups inside groups", Only(() => nested.Fill("k-best")));
    }

    [Fact]
    public void An_unrestricted_knapsack_refuses_only_a_maximum_that_binds()
    {
        Job Limited(int order) =>
            Jobs.Table2 with { Orders = [.. Jobs.Table2.Orders.Select((o, i) => o with { AnySurplus = i != order })] };
        Assert.Equal(190, Limited(0).Fill("hoto").Value);
        Assert.Equal(
            "orders[2].max: hoto cannot take a maximum that binds: its roll holds 2 strips of this order",
            Only(() => Limited(2).Fill("hoto")));
    }

    [Theory]
    [InlineData("k", 0, "parameters.k: must be a whole number from 1 to 10000, not 0")]
    [InlineData("k", 1.5, "parameters.k: must be a whole number from 1 to 10000, not 1.5")]
    [InlineData("k", double.NaN, "parameters.k: must be a whole number from 1 to 10000, not NaN")]
    [InlineData("p", 1, "parameters.p: marques has no such parameter; it takes heuristic, pricing, rounds, k, first-fit")]
    public void A_bad_parameter_is_a_fault(string name, double value, string fault) =>
        Assert.Equal(fault, Only(() => Plain.Solve("marques", (name, value))));

    [Fact]
    public void Every_parameter_works_at_both_ends_of_its_range()
    {
        foreach (var (method, parameter) in Methods.Planning.SelectMany(m => m.Parameters.Select(p => (m.Name, p))))
        {
            var job = method == "haessler-1979" ? Jobs.MixedFilm : Plain;
            Assert.All([parameter.Min, parameter.Max], value => Assert.True(job.Solve(method, (parameter.Name, value)).IsWhole));
        }
    }

    [Fact]
    public void An_unknown_method_is_answered_with_the_known_ones()
    {
        Assert.StartsWith(
            "method: there is no method \"k-best\"; choose from haessler-1971, ",
            Only(() => Plain.Solve("k-best")),
            StringComparison.Ordinal);
        Assert.StartsWith(
            "method: there is no method \"cool\"; choose from exact, ", Only(() => Plain.Fill("cool")), StringComparison.Ordinal);
    }

    [Fact]
    public void Widths_too_fine_or_too_narrow_are_refused()
    {
        Assert.Contains(
            "steps of 0.00001", Only(() => WithOrder(o => o with { Width = 21.00001m }).Solve("hoto")), StringComparison.Ordinal);
        Assert.Contains("500 times as wide", Only(() => WithOrder(o => o with { Width = 0.1m }).Solve("hoto")), StringComparison.Ordinal);
    }

    private static Job WithGroup(Func<Group, Group> change) => Plain with { Groups = [change(Plain.Groups[0])] };

    private static Job WithStock(Func<Stock, Stock> change) => Plain with { Stock = [change(Plain.Stock[0])] };

    private static Job WithOrder(Func<Order, Order> change) => Plain with { Orders = [Plain.Orders[0], change(Plain.Orders[1])] };

    private static IReadOnlyList<Fault> Faults(Func<object> run) => Assert.Throws<InvalidJobException>(run).Faults;

    private static string Only(Func<object> run) => Assert.Single(Faults(run)).ToString();
}
