namespace Slitwise.Tests.Oracle;

/// <summary>Jobs for <see cref="BruteForce"/> with sets, passes, defects and the like.</summary>
/// <remarks>Each rule draws its own random numbers, so one seed gives the same job with and without it.</remarks>
public static class TinyMillJobs
{
    private const TinyMillRules OnPasses = TinyMillRules.MinShare | TinyMillRules.MinRest | TinyMillRules.RewindCost;

    public static IReadOnlyList<TinyMillRules> EachRule { get; } = [.. Enum.GetValues<TinyMillRules>().Skip(1)];

    /// <summary>A job with these rules, over any <paramref name="others"/>. Those may not lengthen strips or lock runs.</summary>
    public static Job Generate(int seed, TinyMillRules rules, TinyRules others = TinyRules.None)
    {
        var job = Without(seed, rules, others) with { Name = $"seed {seed}: {rules}; {others}" };
        foreach (var rule in EachRule.Where(rule => rules.HasFlag(rule)))
        {
            job = Apply(job, rule, new Random(unchecked((seed * 6151) + (15485863 * (1 + int.Log2((int)rule))))));
        }

        return job;
    }

    /// <summary>The job that <see cref="Generate"/> starts from: it has only what those rules need to mean something.</summary>
    public static Job Without(int seed, TinyMillRules rules, TinyRules others = TinyRules.None)
    {
        var needed = When(OnPasses | TinyMillRules.Sets, TinyRules.Divisible)
            | When(TinyMillRules.PartTogether | TinyMillRules.MinCoilWeight, TinyRules.Parting)
            | When(TinyMillRules.StockGroup, TinyRules.Groups);
        var job = TinyJobs.Generate(seed, others | needed);

        // Cheap, so that it is worth cutting; and limited, as the oracle needs where a roll's rest matters.
        return job.Each(
            (Stock stock, int _) => stock.Divisible ? stock with { Cost = stock.Cost - 15, Available = stock.Available ?? 6 } : stock);

        TinyRules When(TinyMillRules any, TinyRules then) => (rules & any) == 0 ? TinyRules.None : then;
    }

    /// <summary>Two of these rules over two of the others, drawn by the seed.</summary>
    public static Job Mixed(int seed)
    {
        const TinyRules Unsuited = TinyRules.Elongation | TinyRules.Locked | TinyRules.SetupCost;
        var rules = EachRule.ToArray();
        new Random(seed).Shuffle(rules);
        return Generate(seed, rules[0] | rules[1], TinyJobs.Mix(seed, 2) & ~Unsuited);
    }

    private static Job Apply(Job job, TinyMillRules rule, Random random) => rule switch
    {
        TinyMillRules.RollLength => job.Each((Order order, int _) => order.Unit == OrderUnit.Pieces ? Wound(order, random) : order),
        TinyMillRules.Sets => job.Each((Order order, int i) => i == 0 ? order : Wound(order, random)),
        TinyMillRules.MaxRuns => job.Each((Stock stock, int _) => stock with { MaxRuns = random.Next(4) == 0 ? 2 : 1 }),
        TinyMillRules.MinShare => job.Each((Stock stock, int _) => stock with { MinShare = random.Next(5, 11) / 10m }),
        TinyMillRules.MinRest => job.Each((Stock stock, int _) => stock with { MinRest = random.Next(4, 10) / 10m }),
        TinyMillRules.RewindCost => job.Each((Stock stock, int _) => stock with { RewindCost = random.Next(5, 40) }),
        TinyMillRules.PartTogether => EveryCut(job, cut => cut with { PartTogether = true }),
        TinyMillRules.MinCoilWeight => job.Each((Order order, int _) => order with
        {
            MinCoilWeight = Math.Min(order.MaxCoilWeight ?? decimal.MaxValue, order.Width * random.Next(2, 6) / 2),
        }),
        TinyMillRules.MaxTrimShare =>
            EveryCut(job, cut => cut with { MaxTrimShare = (cut is Group ? random.Next(15, 35) : random.Next(4, 13)) / 100m }),
        TinyMillRules.Defects => job.Each((Stock stock, int i) => i == 0 || random.Next(2) == 0 ? Flawed(stock, random) : stock),
        TinyMillRules.StockGroup => job with { Stock = [.. job.Stock, Processed(job, random)] },
        TinyMillRules.OtherWidths => job.Each((Order order, int i) => i == 2 ? order : order with
        {
            OtherWidths = random.Next(3) == 0 ? [order.Width + 1, order.Width - 1] : [order.Width + (2 * random.Next(2)) - 1],
        }),
        _ => throw new ArgumentOutOfRangeException(nameof(rule)),
    };

    // The stock is 20 or 30 long, so 25 comes from only some of it.
    private static Order Wound(Order order, Random random)
    {
        decimal[] lengths = [7, 10, 10, 15, 25];
        var quantity = random.Next(4, 14);
        return order with
        {
            Unit = OrderUnit.Pieces,
            RollLength = lengths[random.Next(lengths.Length)],
            Quantity = quantity,
            Min = order.Min == 0 ? 0 : null,
            Max = quantity + random.Next(2, 6),
            AnySurplus = false,
        };
    }

    private static Stock Flawed(Stock stock, Random random)
    {
        var from = random.Next(5, (int)stock.Width - 5);
        var band = new Defect(from, from + random.Next(1, 3));
        return stock with { Defects = random.Next(3) == 0 ? [band, new Defect(0, random.Next(1, 3))] : [band] };
    }

    // Its width need not be one that the group could make.
    private static Stock Processed(Job job, Random random)
    {
        var like = job.Stock[0];
        var width = random.Next(8, 16);
        return like with
        {
            Id = "processed",
            Group = job.Groups[random.Next(job.Groups.Count)].Id,
            Width = width,
            Weight = like.Weight / like.Width * width,
            Cost = random.Next(3, 6) * width,
            Available = random.Next(1, 4),
            Defects = like.Defects.Count > 0 ? [new Defect(5, 6)] : [],
        };
    }

    private static Job EveryCut(Job job, Func<Cut, Cut> change) => job.Slitters.Count == 0
        ? job.EachCut(change)
        : job.EachCut(change) with { FirstCut = new Cut(), Slitters = [.. job.Slitters.Select(slitter => (Slitter)change(slitter))] };
}
