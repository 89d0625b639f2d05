namespace Slitwise.Tests.Oracle;

/// <summary>Valid jobs with whole widths, small enough for <see cref="BruteForce"/>.</summary>
/// <remarks>Each rule draws its own random numbers, so one seed gives the same job with and without it.</remarks>
public static class TinyJobs
{
    public static IReadOnlyList<TinyRules> EachRule { get; } = [.. Enum.GetValues<TinyRules>().Where(rule => rule != TinyRules.None)];

    public static Job Generate(int seed, TinyRules rules)
    {
        rules |= Prerequisites(rules);
        var job = Plain(new Random(seed)) with { Name = $"seed {seed}: {rules}" };

        // Locking needs the finished rules, and slitters take over the finished first cut.
        foreach (var rule in EachRule.Where(rule => rules.HasFlag(rule)).OrderBy(rule => rule == TinyRules.Locked ? 2 : rule == TinyRules.Slitters ? 1 : 0))
        {
            job = Apply(job, rule, new Random(unchecked((seed * 7919) + (104729 * (1 + int.Log2((int)rule))))));
        }

        return job;
    }

    /// <summary>So many rules, drawn by the seed from all but <see cref="TinyRules.Priorities"/>.</summary>
    public static TinyRules Mix(int seed, int count)
    {
        var rules = EachRule.Where(rule => rule != TinyRules.Priorities).ToArray();
        new Random(seed).Shuffle(rules);
        return rules.Take(count).Aggregate(TinyRules.None, (all, rule) => all | rule);
    }

    /// <summary>The rules without which these would mean little.</summary>
    public static TinyRules Prerequisites(TinyRules rules)
    {
        const TinyRules OnGroups = TinyRules.NestedGroups | TinyRules.Unpadded | TinyRules.Optional | TinyRules.GroupCosts | TinyRules.Elongation;
        return When(OnGroups, TinyRules.Groups)
            | When(TinyRules.Divisible | TinyRules.Elongation, TinyRules.Units)
            | When(TinyRules.ByMaterial, TinyRules.Materials);

        TinyRules When(TinyRules any, TinyRules needed) => (rules & any) == 0 ? TinyRules.None : needed;
    }

    private static Job Plain(Random random)
    {
        int[] stockWidths = [random.Next(14, 18), random.Next(18, 23)], orderWidths = [3, 4, 5, 6, 7, 8];
        random.Shuffle(stockWidths);
        random.Shuffle(orderWidths);
        return new Job
        {
            FirstCut = new Cut { EdgeTrim = random.Next(2) },
            Stock = [.. stockWidths.Select((width, i) => new Stock
            {
                Id = $"s{i}", Width = width, Weight = width * random.Next(2, 5), Length = 10 * random.Next(2, 4), Cost = (5 * width) + random.Next(-6, 7),
            })],
            Orders = [.. orderWidths.Take(3).Select((width, i) =>
            {
                var (quantity, slack) = (random.Next(2, 8), random.Next(3));
                return new Order
                {
                    Id = $"o{i}", Width = width, Quantity = quantity, Max = slack == 1 ? quantity + 2 : null, AnySurplus = slack == 2, Value = (3 * width) + random.Next(8),
                };
            })],
        };
    }

    private static Job Apply(Job job, TinyRules rule, Random random) => rule switch
    {
        TinyRules.Groups => Grouped(job, random),
        TinyRules.NestedGroups => Nested(job, random),
        TinyRules.Unpadded => job.Each((Group group, int _) => group with { Pad = false, MinWidth = Math.Max(group.MinWidth, random.Next(6, 9)) }),
        TinyRules.Optional => job.Each((Group group, int i) => group with { Optional = i == job.Groups.Count - 1 || random.Next(2) == 0 }),
        TinyRules.Kerf => job.EachCut(cut => cut with { Kerf = cut is Group ? random.Next(2) : 1 }),
        TinyRules.KnifeLimits => job.EachCut(cut => cut is Group
            ? cut with { MaxPieces = random.Next(1, 3) }
            : cut with { MaxPieces = random.Next(2, 4), MaxIntermediates = job.Groups.Count > 0 ? random.Next(1, 3) : null }),
        TinyRules.LimitedStock => job.Each((Stock stock, int i) => stock with { Available = i == (Thriftiest(job) ? 0 : 1) ? random.Next(1, 3) : random.Next(6, 12) }),
        TinyRules.TrimCost => job.Each((Stock stock, int _) => stock with { TrimCost = random.Next(1, 6) }),
        TinyRules.Units => job.Each((Order order, int i) => i == 2 ? order : Measured(order, i == 0 ? OrderUnit.Length : OrderUnit.Weight, random)),
        TinyRules.Grades => Graded(job).Each((Order order, int i) => i == 2 ? order : order with { Grades = [random.Next(2) == 0 ? "A" : "B"] }),
        TinyRules.SingleGrade => Graded(job)
            .Each((Order order, int _) => order with { MixGrades = false })
            .Each((Stock stock, int i) => i == (Thriftiest(job) ? 0 : 1) ? stock with { Available = stock.Available ?? random.Next(2, 4) } : stock),
        TinyRules.Materials => TwoMaterials(job, random),
        TinyRules.Divisible => job.Each((Stock stock, int i) => stock with { Divisible = i == 1 }),
        TinyRules.SetupCost => WithSetups(job, random),
        TinyRules.MaxTrim => job.EachCut(cut => cut with { MaxTrim = cut.EdgeTrim + cut.Kerf + (cut is Group ? random.Next(1, 4) : random.Next(0, 3)) }),
        TinyRules.MaxDistinctWidths => job.EachCut(cut => cut with { MaxDistinctWidths = random.Next(4) == 0 ? 2 : 1 }),
        TinyRules.MinRun => job with { MinRun = random.Next(2, 4) },
        TinyRules.ByMaterial => job.EachCut(cut => cut with { ByMaterial = new Dictionary<string, MaterialLimits> { ["thick"] = Stricter(cut, random) } }),
        TinyRules.Slitters => TwoSlitters(job, random),
        TinyRules.GroupCosts => job.Each((Group group, int _) => group with { CostPerWeight = random.Next(1, 5) / 4m, CostPerLength = random.Next(4) / 5m }),
        TinyRules.Elongation => job.Each((Group group, int _) => group with { Elongation = 1 + (random.Next(1, 5) / 4m) }),
        TinyRules.Parting => job
            .Each((Order order, int i) => i == 2 ? order : order with { MaxCoilWeight = order.Width * random.Next(3, 7) / 2 })
            .Each((Group group, int _) => group with { MaxWeight = random.Next(14, 30) })
            .EachCut(cut => cut with { PartCost = random.Next(1, 8), MaxParts = random.Next(3) == 0 ? 2 : null }),
        TinyRules.FillerValue => job.Each((Order order, int i) => i == 0 ? order : Filler(order, random)),
        TinyRules.SurplusCost => job.Each((Order order, int _) => order with
        {
            SurplusCost = random.Next(2, 12) / PerStrip(order),
            Max = order.FillerValue > 0 ? order.Max : null,
            AnySurplus = order.FillerValue == 0,
        }).Each((Stock stock, int _) => stock with { TrimCost = Math.Max(2, stock.TrimCost) }),
        TinyRules.Remnants => job with { Remnants = new RemnantRule { MinWidth = random.Next(1, 5), Value = random.Next(2, 6) / 5m, Preference = 0.1m } },
        TinyRules.Preference => job.Each((Stock stock, int i) => stock with { Preference = i == (Thriftiest(job) ? 1 : 0) ? random.Next(1, 5) / 10m : 0 }),
        TinyRules.Locked => WithLockedRun(job, random),
        TinyRules.Priorities => job
            .Each((Stock stock, int _) => stock with { Available = random.Next(1, 3) })
            .Each((Order order, int _) => order with { Priority = random.Next(3), Due = random.Next(3) == 0 ? null : new DateOnly(2030, 1, random.Next(1, 29)) }),
        _ => throw new ArgumentOutOfRangeException(nameof(rule)),
    };

    private static bool Thriftiest(Job job) => job.Stock[0].Cost / job.Stock[0].Width <= job.Stock[1].Cost / job.Stock[1].Width;

    private static Job Grouped(Job job, Random random)
    {
        var groups = Enumerable.Range(0, random.Next(1, 3)).Select(i => new Group
        {
            Id = $"g{i}",
            MinWidth = random.Next(2) == 0 ? 0 : random.Next(6, 9),
            MaxWidth = random.Next(10, 13),
            EdgeTrim = random.Next(4) == 0 ? 0 : 1,
            Cost = random.Next(6),
        }).ToList();
        return (job with { Groups = groups }).Each((Order order, int i) => order with { Group = i == 2 && random.Next(2) == 0 ? null : groups[i % groups.Count].Id });
    }

    private static Job Nested(Job job, Random random)
    {
        var inner = new Group { Id = "inner", Parent = "g0", MinWidth = random.Next(4, 8), MaxWidth = random.Next(9, 11), EdgeTrim = 1, Cost = random.Next(4) };
        return (job with { Groups = [.. job.Groups, inner] }).Each((Order order, int i) => i == 0 ? order with { Group = inner.Id } : order);
    }

    // What an average strip gives.
    private static decimal PerStrip(Order order) => order.Unit switch { OrderUnit.Weight => 4 * decimal.Ceiling(order.Width * 0.75m), OrderUnit.Length => 25, _ => 1 };

    private static Order Measured(Order order, OrderUnit unit, Random random)
    {
        var perStrip = PerStrip(order with { Unit = unit });
        var quantity = (order.Quantity * perStrip) - random.Next(8);
        var open = random.Next(2) == 0;
        return order with { Unit = unit, Quantity = quantity, Min = open ? null : quantity - 5, Max = open ? null : quantity + perStrip + 5, AnySurplus = false };
    }

    private static Order Filler(Order order, Random random) => order with
    {
        Min = random.Next(2) == 0 ? 0 : order.Min,
        Max = order.Quantity + (PerStrip(order) * random.Next(1, 4)),
        AnySurplus = false,
        FillerValue = decimal.Round(order.Width * random.Next(2, 8) / PerStrip(order), 2),
    };

    // Each padding is a knife setting of its own, so the groups' widths are narrowed to keep the MIP small.
    private static Job WithSetups(Job job, Random random) => job
        .Each((Group group, int _) => group with { MinWidth = Math.Max(group.MinWidth, group.Pad ? 7 : 0), MaxWidth = Math.Min(group.MaxWidth ?? 0, 10) })
        .EachCut(cut => cut with { SetupCost = cut is Group ? random.Next(15) : random.Next(5, 50) });

    private static Job Graded(Job job) => job.Each((Stock stock, int i) => stock with { Grade = i == 0 ? "A" : "B" });

    private static Job TwoMaterials(Job job, Random random)
    {
        var thin = random.Next(3);
        var extra = job.Stock[1] with { Id = "s2", Width = job.Stock[1].Width - 1, Cost = job.Stock[1].Cost - random.Next(8), Material = "thin" };
        var thick = job.Each((Stock stock, int _) => stock with { Material = "thick" });
        return (thick with { Stock = [.. thick.Stock, extra] })
            .Each((Order order, int i) => i == thin ? order with { Material = "thin", Grades = [] } : order with { Material = "thick" });
    }

    private static MaterialLimits Stricter(Cut cut, Random random) => new()
    {
        EdgeTrim = cut.EdgeTrim + (cut is Group ? random.Next(2) : random.Next(1, 3)),
        Kerf = random.Next(3) == 0 ? 1 : null,
        MaxPieces = random.Next(2) == 0 ? random.Next(2, 4) : null,
        MaxIntermediates = random.Next(4) == 0 ? 1 : null,
        MaxTrim = cut.MaxTrim + 2,
        MaxDistinctWidths = random.Next(4) == 0 ? 1 : null,
    };

    private static Job TwoSlitters(Job job, Random random)
    {
        var cut = job.FirstCut;
        var like = new Slitter
        {
            Id = "",
            EdgeTrim = cut.EdgeTrim,
            Kerf = cut.Kerf,
            MaxPieces = cut.MaxPieces,
            MaxIntermediates = cut.MaxIntermediates,
            SetupCost = cut.SetupCost,
            MaxTrim = cut.MaxTrim,
            MaxDistinctWidths = cut.MaxDistinctWidths,
            PartCost = cut.PartCost,
            MaxParts = cut.MaxParts,
            ByMaterial = cut.ByMaterial,
        };
        var small = like with { Id = "small", MaxWidth = random.Next(17, 21), MaxPieces = random.Next(2, 4), Cost = random.Next(3) };
        var large = like with
        {
            Id = "large",
            MinWidth = random.Next(13, 18),
            EdgeTrim = random.Next(3),
            MaxTrim = cut.MaxTrim + 1,
            Cost = random.Next(3, 12),
            SetupCost = 2 * cut.SetupCost,
            PartCost = cut.PartCost / 2,
        };
        return job with { FirstCut = new Cut(), Slitters = [small, large] };
    }

    private static Job WithLockedRun(Job job, Random random)
    {
        var patterns = Patterns.Of(job).ToArray();
        random.Shuffle(patterns);
        return patterns.Select(pattern => job with { Locked = [pattern.Run with { Count = random.Next(1, 3), Locked = true }] })
            .FirstOrDefault(locked => JobValidator.Faults(locked).Count == 0, job);
    }
}
