using Slitwise.Solver.Instance;

namespace Slitwise.Solver.Heuristics.Annealing;

/// <summary>A strip of a demand, cut at one place.</summary>
/// <param name="Demand">Its demand.</param>
/// <param name="Block">The first-phase group that it is cut from, at whatever depth; -1 if the first cut makes it.</param>
/// <param name="Width">In ticks.</param>
/// <param name="Salt">Its part in the hash of a block's content.</param>
internal readonly record struct Item(int Demand, int Block, long Width, ulong Salt);

/// <summary>What one first cut makes of each item and block; a yield of 0 where it cannot.</summary>
internal sealed class SourceOffer(int items, int blocks)
{
    public double[] Yields { get; } = new double[items];

    public double[] Costs { get; } = new double[items];

    public Strip?[] Strips { get; } = new Strip?[items];

    public CutStage?[] Stages { get; } = new CutStage?[items];

    public CutStage?[] Blocks { get; } = new CutStage?[blocks];

    /// <summary>Equal for blocks that pack and cost alike.</summary>
    public ulong[] BlockSalts { get; } = new ulong[blocks];

    public List<int> Offered { get; } = [];

    /// <summary>How much its strips yield, against the best that any source's do.</summary>
    public double RelativeYield { get; set; }
}

/// <summary>Numbers the items of a problem alike for all its sources, so that a strip can move from roll to roll.</summary>
internal sealed class ItemCatalog
{
    public ItemCatalog(Problem problem)
    {
        Sources = Array.FindAll(problem.Sources, problem.HasRolls);
        var (numbers, blocks, items) = (new Dictionary<long, int>(), new Dictionary<int, int>(), new List<Item>());
        var roots = Sources.Select(source => source.Root).Distinct().ToList();
        foreach (var (_, top, stage, strip) in roots.SelectMany(Places))
        {
            if (problem.Demands[strip.Demand].Open && numbers.TryAdd(Key(stage, strip), items.Count))
            {
                var block = top is null ? -1 : blocks.TryAdd(top.Group, blocks.Count) ? blocks.Count - 1 : blocks[top.Group];
                items.Add(new Item(strip.Demand, block, strip.Width, Hash.Mix((ulong)items.Count)));
            }
        }

        (Items, Blocks) = ([.. items], blocks.Count);
        var itemsByRoot = roots.ToDictionary(root => root, _ => new SourceOffer(items.Count, blocks.Count));
        var grades = Sources.GroupBy(source => source.Root).ToDictionary(same => same.Key, same => same.First().Grade);
        foreach (var (root, top, stage, strip) in roots.SelectMany(Places))
        {
            if (numbers.TryGetValue(Key(stage, strip), out var item) && (problem.Demands[strip.Demand].Grade ?? grades[root]) == grades[root])
            {
                var offer = itemsByRoot[root];
                (offer.Yields[item], offer.Costs[item], offer.Strips[item], offer.Stages[item]) = (strip.Yield, strip.Cost, strip, stage);
                offer.Offered.Add(item);
                if (top is not null && offer.Blocks[items[item].Block] is null)
                {
                    (offer.Blocks[items[item].Block], offer.BlockSalts[items[item].Block]) = (top, Salt(top, roots.IndexOf(root)));
                }
            }
        }

        foreach (var offer in itemsByRoot.Values.Where(offer => offer.Offered.Count > 0))
        {
            var units = offer.Offered.Select(item => problem.Job.Orders[items[item].Demand].Unit == OrderUnit.Pieces ? 0 : offer.Yields[item] / problem.Demands[items[item].Demand].BestYield);
            offer.RelativeYield = units.Average();
        }

        BySource = Array.ConvertAll(problem.Sources, source => itemsByRoot.GetValueOrDefault(source.Root)!);
        ItemOf = (stage, strip) => numbers.GetValueOrDefault(Key(stage, strip), -1);
    }

    /// <summary>Those with rolls left.</summary>
    public Source[] Sources { get; }

    public Item[] Items { get; }

    public int Blocks { get; }

    /// <summary>By source.</summary>
    public SourceOffer[] BySource { get; }

    /// <summary>-1 if its demand is closed.</summary>
    public Func<CutStage, Strip, int> ItemOf { get; }

    private static long Key(CutStage stage, Strip strip) => ((long)strip.Demand << 32) + stage.Group + 1;

    private static IEnumerable<Place> Places(CutStage root) =>
        root.Strips.Select(strip => new Place(root, null, root, strip))
            .Concat(root.Children.SelectMany(top => top.Tree().SelectMany(stage => stage.Strips.Select(strip => new Place(root, top, stage, strip)))));

    private static ulong Salt(CutStage top, int root)
    {
        var salt = 0UL;
        foreach (var stage in top.Tree())
        {
            var own = stage.WidthCost is null ? -1 : root;
            salt = Hash.Mix(Hash.Mix(Hash.Mix(salt + (ulong)stage.MaxWidth) + (ulong)BitConverter.DoubleToInt64Bits(stage.Cost)) + (ulong)own);
        }

        return salt;
    }

    private sealed record Place(CutStage Root, CutStage? Top, CutStage Stage, Strip Strip);
}
