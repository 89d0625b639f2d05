using System.Globalization;
using static Slitwise.Tests.Verification.Mill;

namespace Slitwise.Tests.Validation;

public class JobValidatorTests
{
    private static readonly Job Sound = Verification.Mill.Job;
    private static readonly Run SoundRun = Verification.Mill.Run;

    private static readonly (Job Job, string Place, string Cause)[] Malformed =
    [
        (Sound with { Orders = [A, B, A] }, "orders[2].id", "\"A\" is already the id of orders[0]"),
        (Sound with { Stock = [Coil, Coil] }, "stock[1].id", "already"),
        (Sound with { Groups = [Pass, Pass] }, "groups[1].id", "already"),
        (WithSlitters(new Slitter { Id = "x" }, new Slitter { Id = "x" }), "slitters[1].id", "already"),
        (With(Coil with { Id = " " }), "stock[0].id", "empty"),
        (With(Coil with { Grade = new string('x', 201) }), "stock[0].grade", "200 characters"),
        (With(B with { Group = "pas" }), "orders[1].group", "no group \"pas\""),
        (With(Pass with { Parent = "top" }), "groups[0].parent", "no group \"top\""),
        (With(Pass with { Parent = "pass" }), "groups[0].parent", "cycle: pass -> pass"),
        (With(A with { Min = 5, Max = 4 }), "orders[0].min", "5 is above the max of 4"),
        (With(A with { Min = 5 }), "orders[0].min", "above the quantity"),
        (With(A with { Max = 3 }), "orders[0].max", "below the quantity"),
        (With(A with { Max = 5, AnySurplus = true }), "orders[0].max", "both"),
        (With(A with { Quantity = 2.5m }), "orders[0].quantity", "whole number"),
        (With(A with { Quantity = -1 }), "orders[0].quantity", "negative"),
        (With(A with { Unit = (OrderUnit)7 }), "orders[0].unit", "pieces, weight or length"),
        (With(Pass with { MinWidth = 51 }), "groups[0].minWidth", "above the maxWidth"),
        (With(A with { Width = 20.000001m }), "orders[0].width", "more than 5 decimal places"),
        (With(A with { Width = 0 }), "orders[0].width", "above 0"),
        (With(Coil with { Width = decimal.MaxValue }), "stock[0].width", "at most 10,000,000"),
        (With(Coil with { Available = 1.5m }), "stock[0].available", "whole number"),
        (With(Coil with { Weight = 0 }), "stock[0].weight", "above 0"),
        (With(Coil with { Cost = -1 }), "stock[0].cost", "negative"),
        (With(Coil with { Preference = 1 }), "stock[0].preference", "below 1"),
        (With(Pass with { Elongation = 0.9m }), "groups[0].elongation", "at least 1"),
        (WithFirstCut(cut => cut with { MaxPieces = 0 }), "firstCut.maxPieces", "at least 1"),
        (With(Pass with { ByMaterial = new Dictionary<string, MaterialLimits> { ["HR"] = new() { Kerf = -1 } } }), "groups[0].byMaterial.HR.kerf", "negative"),
        (With(A with { FillerValue = 1, AnySurplus = true }), "orders[0].fillerValue", "needs a max"),
        (Sound with { Slitters = [new Slitter { Id = "x" }] }, "firstCut", "slitters"),
        (Sound with { MinRun = -1 }, "minRun", "negative"),
        (Sound with { Remnants = new RemnantRule { MinWidth = 5, Value = 1.1m } }, "remnants.value", "at most 1"),
        (Sound with { Orders = [] }, "orders", "at least one"),
        (Sound with { Groups = null! }, "groups", "null"),
        (Sound with { Stock = [Coil, null!] }, "stock[1]", "null"),
        (Sound with { FirstCut = null! }, "firstCut", "null"),
        (With(A with { Grades = null! }), "orders[0].grades", "null"),
        (With(A with { Grades = [null!] }), "orders[0].grades[0]", "null"),
        (Unmeasured(With(A with { Unit = OrderUnit.Weight })), "stock[0].weight", "order \"A\", which is by weight"),
        (Unmeasured(With(A with { Unit = OrderUnit.Length })), "stock[0].length", "by length"),
        (Unmeasured(With(A with { MaxCoilWeight = 5 })), "stock[0].weight", "maxCoilWeight"),
        (Unmeasured(With(Pass with { MaxWeight = 5 })), "stock[0].weight", "maxWeight"),
        (Unmeasured(With(Pass with { CostPerLength = 5 })), "stock[0].length", "costPerLength"),
        (Unmeasured(Sound with { Groups = [Pass with { Parent = "top" }, new Group { Id = "top", CostPerWeight = 1 }] }), "stock[0].weight", "\"top\" with its costPerWeight"),
        (With(A with { Width = 0.001m, AnySurplus = true }), "orders[0].width", "10,000 strips"),
        (Sound with { Stock = [Coil with { Length = 1e-6m, Cost = 1e12m }], Orders = [A with { Unit = OrderUnit.Length, Quantity = 1e12m }] }, "orders", "too large"),
        (Sound with { Orders = [.. Enumerable.Repeat(A, JobLimits.MaxOrders + 1)] }, "orders", "limit is 100,000"),
        (Nested(JobLimits.MaxNesting + 1), "groups[16].parent", "16 deep"),
        (Sound with { Locked = [SoundRun with { Stock = "gone" }] }, "locked[0].stock", "no stock"),
        (Sound with { Locked = [Cutting(1, Intermediate(51))] }, "locked[0].pieces[0].width", "at most 50"),
        (With(Coil with { Available = 1 }) with { Locked = [SoundRun] }, "stock[0]", "the locked runs take 2 rolls"),
    ];

    private static readonly Job[] WellFormed =
    [
        Sound,
        Nested(JobLimits.MaxNesting),
        With(A with { Width = 5000 }),
        With(A with { Material = "none in stock" }),
        With(Coil with { Available = 0 }),
        With(Coil with { Available = 1.5m, Divisible = true }),
        With(A with { Width = 20.0312500000m }),
        With(A with { Width = 0.001m }),
        Unmeasured(With(A with { Unit = OrderUnit.Weight, Grades = ["other"] })),
        Unmeasured(With(A with { Unit = OrderUnit.Weight, Material = "other" })),
        With(A with { MaxCoilWeight = 5 }) with { Stock = [Coil, Coil with { Id = "web", Weight = null, Divisible = true }] },
        With(A with { MaxCoilWeight = 90 }) with { Locked = [SoundRun], MinRun = 5 },
    ];

    public static TheoryData<int> MalformedCases => [.. Enumerable.Range(0, Malformed.Length)];

    public static TheoryData<int> WellFormedCases => [.. Enumerable.Range(0, WellFormed.Length)];

    [Theory]
    [MemberData(nameof(MalformedCases))]
    public void A_fault_has_its_place_and_cause(int at) => OnlyFault(JobValidator.Faults(Malformed[at].Job), Malformed[at].Place, Malformed[at].Cause);

    [Theory]
    [MemberData(nameof(WellFormedCases))]
    public void A_well_formed_job_has_no_fault_even_if_it_cannot_be_met(int at) => Assert.Empty(JobValidator.Faults(WellFormed[at]));

    [Fact]
    public void All_faults_come_at_once_in_any_culture()
    {
        var job = Sound with
        {
            Groups = [Pass with { Parent = "other" }, new Group { Id = "other", Parent = "pass" }],
            Stock = [Coil with { Weight = null }],
            Orders = [A with { Width = -1.5m }, B with { Id = "A", Unit = OrderUnit.Weight }],
        };
        var before = CultureInfo.CurrentCulture;
        var commas = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        commas.NumberFormat.NumberDecimalSeparator = ",";
        CultureInfo.CurrentCulture = commas;
        var error = Record.Exception(() => JobValidator.Validate(job));
        CultureInfo.CurrentCulture = before;

        Assert.Equal(
            ["groups[0].parent", "groups[1].parent", "orders[0].width", "orders[1].id", "stock[0].weight"],
            Assert.IsType<InvalidJobException>(error).Faults.Select(fault => fault.Place));
        Assert.Contains("orders[0].width: must be above 0, but is -1.5\n", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_job_at_the_limits_is_judged_to_its_last_entry()
    {
        var job = new Job
        {
            Stock = [.. Enumerable.Range(1, JobLimits.MaxStock).Select(i => Coil with { Id = $"{i}", Grade = $"{i}", Weight = i < JobLimits.MaxStock ? 1 : null })],
            Orders = [.. Enumerable.Range(1, JobLimits.MaxOrders).Select(i => A with { Id = $"{i}", Grades = [$"{i}"], Unit = OrderUnit.Weight })],
        };
        OnlyFault(JobValidator.Faults(job), "stock[99999].weight", "order \"100000\"");
    }

    [Fact]
    public void Extreme_numbers_are_refused_or_reckoned_without_overflow()
    {
        decimal[] extremes = [0.000001m, 0.00001m, 1, 7, 1000, 1e7m, 1e12m];
        var accepted = 0;
        for (var seed = 0; seed < 3000; seed++)
        {
            var random = new Random(seed);
            decimal Any(int from = 0) => extremes[random.Next(from, extremes.Length)];
            var (width, unit) = (extremes[random.Next(1, 6)], (OrderUnit)random.Next(3));
            var job = new Job
            {
                Groups = [new Group { Id = "pass", CostPerWeight = Any(), CostPerLength = Any(), MaxWeight = Any(), PartCost = Any(), Elongation = random.Next(1, 1001) }],
                Stock = [Coil with { Width = width, Weight = Any(), Length = Any(), TrimCost = Any(), Cost = null, Available = Any(2) }],
                Orders = [B with { Width = width, Unit = unit, Quantity = Any(2), Max = 1e12m, SurplusCost = Any(), FillerValue = Any(), MaxCoilWeight = Any() }],
            };
            if (JobValidator.Faults(job).Count == 0)
            {
                accepted++;
                var plan = Plans.FromRuns(job, [Cutting(1, Intermediate(width, strips: 1))]);
                Assert.Equal(1, PlanFigures.Of(job, plan).Rolls);
            }
        }

        Assert.InRange(accepted, 300, 2900);
    }

    private static Job Unmeasured(Job job) => job with { Stock = [Coil with { Weight = null, Length = null }] };

    private static Job Nested(int depth) =>
        Sound with { Groups = [.. Enumerable.Range(0, depth).Select(i => new Group { Id = $"g{i}", Parent = i == 0 ? null : $"g{i - 1}" })], Orders = [A] };
}
