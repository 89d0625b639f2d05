using Slitwise.Solver.Instance;

namespace Slitwise.Solver.Heuristics.Annealing;

/// <summary>A strip of a demand, in one width, cut at one place.</summary>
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

    /// <summary>The items that it can make.</summary>
    public List<int> Offered { get; } = [];

    /// <summary>How much its strips yield, against the best that any source's do.</summary>
    public double RelativeYield { get; set; }
}

/// <summary>Numbers the items of a problem alike for all its sources, so that a strip can move from roll to roll.</summary>
internal sealed class ItemCatalog
{
    /// <summary>Gives free stock a price, since penalties are in proportion to it.</summary>
    public const double LeastRollCost = 1e-9;

    private readonly Dictionary<ItemKey, int> numbers = [];

    public ItemCatalog(Problem problem)
    {
        Sources = Array.FindAll(problem.Sources, problem.HasRolls);
        var firstOfEach = Sources.DistinctBy(source => source.Root).ToList();
        var blocks = new Dictionary<int, int>();
        var items = new List<Item>();
        foreach (var (top, stage, strip) in firstOfEach.SelectMany(source => Places(source.Root)))
        {
            if (problem.Demands[strip.Demand].Open && numbers.TryAdd(KeyOf(stage, strip), items.Count))
            {
                var block = top is null ? -1 : blocks.TryAdd(top.Group, blocks.Count) ? blocks.Count - 1 : blocks[top.Group];
                items.Add(new Item(strip.Demand, block, strip.Width, Hash.Mix((ulong)items.Count)));
            }
        }

        Items = [.. items];
        Blocks = blocks.Count;
        HasLanes = Array.Exists(Sources, source => source.Root.HasLanes);
        var offers = firstOfEach.ToDictionary(source => source.Root, source => OfferOf(problem, source));
        BySource = Array.ConvertAll(problem.Sources, source => offers.GetValueOrDefault(source.Root)!);
        MaterialCosts = [.. problem.Demands.Select((demand, d) => Sources.Where(source => source.YieldOf(d) > 0)
            .Select(source => (source.Cost + LeastRollCost) / source.Width * demand.Width / source.YieldOf(d))
            .DefaultIfEmpty(LeastRollCost)
            .Average())];
    }

    /// <summary>Those with rolls left.</summary>
    public Source[] Sources { get; }

    public Item[] Items { get; }

    public int Blocks { get; }

    public bool HasLanes { get; }

    public SourceOffer[] BySource { get; }

    /// <summary>By demand: the mean cost of the material in a unit.</summary>
    public double[] MaterialCosts { get; }

    /// <summary>-1 if its demand is closed.</summary>
    public int ItemOf(CutStage stage, Strip strip) => numbers.GetValueOrDefault(KeyOf(stage, strip), -1);

    private static ItemKey KeyOf(CutStage stage, Strip strip) => new(strip.Demand, stage.Group, strip.Width);

    private static IEnumerable<Place> Places(CutStage root)
    {
        var direct = root.Strips.Select(strip => new Place(null, root, strip));
        var nested = from top in root.Children from stage in top.Tree() from strip in stage.Strips select new Place(top, stage, strip);
        return direct.Concat(nested);
    }

    /// <summary>A cost by width depends on the coil, so a block that has one is like that of no other source.</summary>
    private static ulong Salt(CutStage top, Source source)
    {
        var salt = 0UL;
        foreach (var stage in top.Tree())
        {
            var own = stage.WidthCost is null ? -1 : source.Index;
            salt = Hash.Mix(salt + (ulong)stage.MaxWidth);
            salt = Hash.Mix(salt + BitConverter.DoubleToUInt64Bits(stage.Cost));
            salt = Hash.Mix(salt + (ulong)own);
        }

        return salt;
    }

    private SourceOffer OfferOf(Problem problem, Source source)
    {
        var offer = new SourceOffer(Items.Length, Blocks);
        var relativeYields = 0.0;
        foreach (var (top, stage, strip) in Places(source.Root))
        {
            var demand = problem.Demands[strip.Demand];
            var item = ItemOf(stage, strip);
            if (item < 0 || (demand.Grade ?? source.Grade) != source.Grade || (top is not null && Items[item].Block < 0))
            {
                continue;
            }

            offer.Yields[item] = strip.Yield;
            offer.Costs[item] = strip.Cost;
            offer.Strips[item] = strip;
            offer.Stages[item] = stage;
            offer.Offered.Add(item);
            relativeYields += problem.Job.Orders[strip.Demand].Unit == OrderUnit.Pieces ? 0 : strip.Yield / demand.BestYield;
            if (top is not null && offer.Blocks[Items[item].Block] is null)
            {
                offer.Blocks[Items[item].Block] = top;
                offer.BlockSalts[Items[item].Block] = Salt(top, source);
            }
        }

        offer.RelativeYield = relativeYields / Math.Max(1, offer.Offered.Count);
        return offer;
    }

    private sealed record ItemKey(int Demand, int Group, long Width);

    /// <summary>A strip, the stage that cuts it, and the first-phase group above that, if any.</summary>
    private sealed record Place(CutStage? Top, CutStage Stage, Strip Strip);
}
