using Slitwise.Panels;

namespace Slitwise.Tests.Panels;

public class PanelVerifierTests
{
    // The trimmed sheet is 100.1 by 50.2. Two strips of 25 and a kerf fill its width, and three blocks of 33.2 and two kerfs leave 0.1.
    private static readonly PanelJob Job = new()
    {
        Saw = new() { Kerf = 0.2m, EdgeTrim = 1 },
        Groups = [new() { Id = "g", MinWidth = 20, MaxWidth = 25, EdgeTrim = 1, MaxPieces = 3, Cost = 2 }],
        Sheets = [new() { Id = "s", Length = 101.1m, Width = 51.2m, Cost = 10, Available = 2 }],
        Parts = [new() { Id = "a", Length = 33.2m, Width = 24, Quantity = 12, Group = "g" }],
    };

    private static readonly PanelBlock Block = new() { Size = 33.2m, Count = 3, Parts = [new("a")] };
    private static readonly PanelStrip Strip = new() { Size = 25, Count = 2, Group = "g", Blocks = [Block] };
    private static readonly PanelRun Run = new() { Sheet = "s", Count = 2, Direction = StripDirection.Along, Strips = [Strip] };
    private static readonly PanelPlan Plan = new() { Status = PlanStatus.Optimal, Cost = 28, LowerBound = 28, Runs = [Run] };

    private static readonly Dictionary<string, (PanelJob Job, PanelPlan Plan, string Fault)> Broken = new()
    {
        ["a hair more kerf"] = (WithSaw(Job.Saw with { Kerf = 0.20001m }), Plan, "runs[0].strips panel-rule.do-not-fit"),
        ["a hair more trim"] = (WithSaw(Job.Saw with { EdgeTrim = 1.00001m }), Plan, "runs[0].strips panel-rule.do-not-fit"),
        ["a shorter sheet"] = (
            WithSheet(sheet => sheet with { Length = 100.99999m }), Plan, "runs[0].strips[0].blocks panel-rule.do-not-fit"),
        ["direction"] = (WithSaw(Job.Saw with { Direction = StripDirection.Across }), Plan, "runs[0].direction panel-rule.wrong-direction"),
        ["stock"] = (WithSheet(sheet => sheet with { Available = 1 }), Plan, "sheets[0] panel-rule.above-available"),
        ["material"] = (WithSheet(sheet => sheet with { Material = "oak" }), Plan, $"{FirstPart} panel-rule.wrong-material"),
        ["narrow strip"] = (
            WithGroup(group => group with { MinWidth = 26, MaxWidth = 27 }), Plan, $"{StripSize} panel-rule.strip-too-narrow"),
        ["wide strip"] = (WithGroup(group => group with { MaxWidth = 24 }), Plan, $"{StripSize} panel-rule.strip-too-wide"),
        ["blocks"] = (WithGroup(group => group with { MaxPieces = 2 }), Plan, "runs[0].strips[0].blocks panel-rule.too-many-blocks"),
        ["group trim"] = (WithGroup(group => group with { EdgeTrim = 1.1m }), Plan, $"{FirstParts} panel-rule.do-not-fit"),
        ["group"] = (WithPart(part => part with { Group = null }), Plan, $"{FirstPart} panel-rule.wrong-group"),
        ["short part"] = (WithPart(part => part with { Length = 33 }), Plan, $"{FirstPart} panel-rule.part-unlike-block"),
        ["too many"] = (WithPart(part => part with { Quantity = 11 }), Plan, "parts[0] panel-rule.above-most"),
        ["too few"] = (WithPart(part => part with { Quantity = 13 }), Plan, "parts[0] panel-rule.below-least"),
        ["exact"] = (
            WithPart(part => part with { Width = 23 }) with { Saw = Job.Saw with { Exact = true } },
            Plan,
            $"{FirstPart} panel-rule.part-unlike-strip"),
        ["turned"] = (
            WithPart(part => part with { Length = 24, Width = 33.2m }),
            WithBlock(Block with { Parts = [new("a", Turned: true)] }),
            $"{FirstPart} panel-rule.may-not-turn"),
        ["third stage"] = (
            WithPart(part => part with { Width = 10, Quantity = 24 }),
            WithBlock(Block with { Parts = [new("a", 2)] }),
            $"{FirstParts} panel-rule.block-of-several"),
        ["unknown part"] = (Job, WithBlock(Block with { Parts = [new("z")] }), $"{FirstPart}.part panel-rule.no-such-part"),
        ["unknown sheet"] = (Job, Plan with { Runs = [Run with { Sheet = "z" }] }, "runs[0].sheet panel-rule.no-such-sheet"),
        ["empty block"] = (Job, WithBlock(Block with { Parts = [] }), $"{FirstParts} field.no-entries"),
    };

    private static string StripSize => "runs[0].strips[0].size";

    private static string FirstParts => "runs[0].strips[0].blocks[0].parts";

    private static string FirstPart => $"{FirstParts}[0]";

    public static TheoryData<string> BrokenNames => [.. Broken.Keys];

    [Fact]
    public void A_plan_that_fits_to_the_last_decimal_holds() => Assert.Empty(PanelVerifier.Check(Job, Plan));

    [Theory]
    [MemberData(nameof(BrokenNames))]
    public void Each_broken_rule_is_named_at_its_place(string name)
    {
        var (job, plan, expected) = Broken[name];
        var fault = Assert.Single(PanelVerifier.Check(job, plan));
        Assert.Equal(expected, $"{fault.Place} {fault.Message.Code}");
    }

    [Fact]
    public void Three_stages_take_a_short_part_unless_they_are_exact()
    {
        var job = WithPart(part => part with { Length = 30 });
        Assert.Empty(PanelVerifier.Check(job with { Saw = Job.Saw with { Stages = 3 } }, Plan));
        Assert.Single(PanelVerifier.Check(job with { Saw = Job.Saw with { Stages = 3, Exact = true } }, Plan));
    }

    [Fact]
    public void False_costs_bounds_and_proofs_are_found()
    {
        Assert.Equal("cost", Assert.Single(PanelVerifier.Check(Job, Plan with { Cost = 20 })).Place);
        Assert.Equal("lowerBound", Assert.Single(PanelVerifier.Check(Job, Plan with { LowerBound = 29 })).Place);
        Assert.Equal("status", Assert.Single(PanelVerifier.Check(Job, Plan with { LowerBound = 27 })).Place);
    }

    [Fact]
    public void A_filled_sheet_is_worth_its_parts_less_its_strips_and_is_one_sheet()
    {
        var value = (6 * 33.2m * 24) - 4;
        var filled = new PanelKnapsackPlan { Status = PlanStatus.Optimal, Value = value, UpperBound = value, Run = Run with { Count = 1 } };
        Assert.Empty(PanelVerifier.Check(Job, filled));
        Assert.Equal("panel-rule.not-one-sheet", Assert.Single(PanelVerifier.Check(Job, filled with { Run = Run })).Message.Code);
    }

    [Fact]
    public void Senseless_numbers_are_faults_and_overflow_nothing()
    {
        foreach (var count in new[] { int.MinValue, 0, int.MaxValue })
        {
            foreach (var size in new[] { decimal.MinValue, 0, 0.0000000001m, decimal.MaxValue })
            {
                var block = new PanelBlock { Size = size, Count = count, Parts = [new("a", count), null!] };
                var strip = Strip with { Size = size, Count = count, Blocks = [block, block with { Parts = [new("a", count)] }] };
                Assert.NotEmpty(PanelVerifier.CheckRuns(Job, [Run with { Strips = [strip] }, null!]));
                Assert.NotEmpty(PanelVerifier.CheckRuns(Job, [Run with { Strips = [strip with { Blocks = [strip.Blocks[1]] }] }]));
                Assert.NotEmpty(PanelVerifier.CheckRuns(Job, [Run with { Count = count }]));
            }
        }
    }

    [Fact]
    public void A_malformed_job_has_each_fault_at_its_place()
    {
        var job = new PanelJob
        {
            Saw = new() { Stages = 4, Kerf = -1 },
            Groups = [new() { Id = "g", MinWidth = 9, MaxWidth = 8, MaxPieces = 0 }],
            Sheets = [Job.Sheets[0] with { Length = 0, Available = -1 }, Job.Sheets[0] with { Width = 1.000001m }],
            Parts = [Job.Parts[0] with { Group = "h", Max = 3, Length = PanelLimits.MaxSize + 1 }],
        };
        string[] expected =
        [
            "saw.stages", "saw.kerf", "groups[0].minWidth", "groups[0].maxPieces", "sheets[0].length", "sheets[0].available",
            "sheets[1].id", "sheets[1].width", "parts[0].length", "parts[0].max", "parts[0].group",
        ];
        Assert.Equal(expected, PanelJobValidator.Faults(job).Select(fault => fault.Place));
    }

    [Fact]
    public void A_job_out_of_all_proportion_is_refused()
    {
        static string CodeOf(PanelJob job) => Assert.Single(PanelJobValidator.Faults(job)).Message.Code;
        var inMetres = WithPart(part => part with { Length = 0.03m, Width = 0.02m });
        var huge = Job.Parts[0] with { Quantity = PanelLimits.MaxQuantity };
        Assert.Empty(PanelJobValidator.Faults(inMetres));
        Assert.Equal("panel-job.tiny-part", CodeOf(inMetres with { Parts = [inMetres.Parts[0] with { AnySurplus = true }] }));
        Assert.Equal("panel-job.too-many-pieces", CodeOf(Job with { Parts = [huge, huge with { Id = "b" }] }));
        Assert.Equal("field.too-many-entries", CodeOf(Job with { Parts = [.. Enumerable.Repeat(huge, PanelLimits.MaxParts + 1)] }));
    }

    [Fact]
    public void A_short_part_is_told_the_obstacle_that_a_planner_can_remove()
    {
        static string Reason(PanelJob job, params PanelRun[] runs) => Assert.Single(PanelPlans.FromRuns(job, runs).Shortfalls).Message.Code;
        Assert.Equal("panel-short.no-sheet-of-material", Reason(WithPart(part => part with { Material = "oak" })));
        Assert.Equal("panel-short.names-no-material", Reason(WithSheet(sheet => sheet with { Material = "oak" })));
        Assert.Equal("panel-short.fits-only-turned", Reason(WithPart(part => part with { Length = 24, Width = 60 })));
        Assert.Equal("panel-short.outside-group", Reason(WithPart(part => part with { Width = 30 })));
        Assert.Equal("panel-short.too-large", Reason(WithPart(part => part with { Length = 100.10001m })));
        Assert.Equal("panel-short.none-available", Reason(WithSheet(sheet => sheet with { Available = 0 })));
        Assert.Equal("panel-short.used-up", Reason(WithPart(part => part with { Quantity = 13 }), Run));
        Assert.Equal("panel-short.not-placed", Reason(Job, Run with { Count = 1 }));
    }

    [Fact]
    public void Finishing_merges_what_is_alike_and_refuses_a_false_bound()
    {
        var strip = Strip with { Count = 1, Blocks = [Block with { Count = 1 }, Block with { Count = 2, Size = 33.20m }] };
        PanelRun[] runs = [Run with { Count = 1 }, Run with { Count = 1, Strips = [strip, strip] }];
        var run = Assert.Single(PanelFinisher.Finish(Job, runs, 28).Runs);
        Assert.Equal((2, 2, 3), (run.Count, Assert.Single(run.Strips).Count, Assert.Single(run.Strips[0].Blocks).Count));
        Assert.Throws<InvalidOperationException>(() => PanelFinisher.Finish(Job, runs, 29));
        Assert.Throws<InvalidOperationException>(() => PanelFinisher.Finish(Job, runs, 0, provenInfeasible: true));
    }

    private static PanelJob WithSaw(Saw saw) => Job with { Saw = saw };

    private static PanelJob WithSheet(Func<PanelSheet, PanelSheet> change) => Job with { Sheets = [change(Job.Sheets[0])] };

    private static PanelJob WithGroup(Func<PanelGroup, PanelGroup> change) => Job with { Groups = [change(Job.Groups[0])] };

    private static PanelJob WithPart(Func<PanelPart, PanelPart> change) => Job with { Parts = [change(Job.Parts[0])] };

    private static PanelPlan WithBlock(PanelBlock block) => Plan with { Runs = [Run with { Strips = [Strip with { Blocks = [block] }] }] };
}
