using Slitwise.Compiled;

namespace Slitwise.Planning.Annealing;

/// <summary>A strip of a demand, cut at one place.</summary>
/// <param name="Demand">Its demand.</param>
/// <param name="Block">The first-phase group that it is cut from, at whatever depth; -1 if the first cut makes it.</param>
/// <param name="Width">In ticks.</param>
/// <param name="Salt">Its part in the hash of a block's content.</param>
internal readonly record struct Item(int Demand, int Block, long Width, ulong Salt);

/// <summary>What one first cut makes of each item and block; a yield of 0 where it cannot.</summary>
internal sealed class Menu(int items, int blocks)
{
    public double[] Yields { get; } = new double[items];

    public double[] Costs { get; } = new double[items];

    public Strip?[] Strips { get; } = new Strip?[items];

    public Station?[] Stations { get; } = new Station?[items];

    public Station?[] Blocks { get; } = new Station?[blocks];

    /// <summary>Equal for blocks that pack and cost alike.</summary>
    public ulong[] BlockSalts { get; } = new ulong[blocks];

    public List<int> Offered { get; } = [];

    /// <summary>How much its strips yield, against the best that any source's do.</summary>
    public double Heft { get; set; }
}

/// <summary>Numbers the items of a problem alike for all its sources, so that a strip can move from roll to roll.</summary>
internal sealed class Catalog
{
    public Catalog(Problem problem)
    {
        Sources = Array.FindAll(problem.Sources, problem.HasRolls);
        var (numbers, blocks, items) = (new Dictionary<long, int>(), new Dictionary<int, int>(), new List<Item>());
        var roots = Sources.Select(source => source.Root).Distinct().ToList();
        foreach (var (_, top, station, strip) in roots.SelectMany(Places))
        {
            if (problem.Demands[strip.Demand].Open && numbers.TryAdd(Key(station, strip), items.Count))
            {
                var block = top is null ? -1 : blocks.TryAdd(top.Group, blocks.Count) ? blocks.Count - 1 : blocks[top.Group];
                items.Add(new Item(strip.Demand, block, strip.Width, Hash.Mix((ulong)items.Count)));
            }
        }

        (Items, Blocks) = ([.. items], blocks.Count);
        var menus = roots.ToDictionary(root => root, _ => new Menu(items.Count, blocks.Count));
        var grades = Sources.GroupBy(source => source.Root).ToDictionary(same => same.Key, same => same.First().Grade);
        foreach (var (root, top, station, strip) in roots.SelectMany(Places))
        {
            if (numbers.TryGetValue(Key(station, strip), out var item) && (problem.Demands[strip.Demand].Grade ?? grades[root]) == grades[root])
            {
                var menu = menus[root];
                (menu.Yields[item], menu.Costs[item], menu.Strips[item], menu.Stations[item]) = (strip.Yield, strip.Cost, strip, station);
                menu.Offered.Add(item);
                if (top is not null && menu.Blocks[items[item].Block] is null)
                {
                    (menu.Blocks[items[item].Block], menu.BlockSalts[items[item].Block]) = (top, Salt(top, roots.IndexOf(root)));
                }
            }
        }

        foreach (var menu in menus.Values.Where(menu => menu.Offered.Count > 0))
        {
            var units = menu.Offered.Select(item => problem.Job.Orders[items[item].Demand].Unit == OrderUnit.Pieces ? 0 : menu.Yields[item] / problem.Demands[items[item].Demand].BestYield);
            menu.Heft = units.Average();
        }

        Menus = Array.ConvertAll(problem.Sources, source => menus.GetValueOrDefault(source.Root)!);
        ItemOf = (station, strip) => numbers.GetValueOrDefault(Key(station, strip), -1);
    }

    /// <summary>Those with rolls left.</summary>
    public Source[] Sources { get; }

    public Item[] Items { get; }

    public int Blocks { get; }

    /// <summary>By source.</summary>
    public Menu[] Menus { get; }

    /// <summary>-1 if its demand is closed.</summary>
    public Func<Station, Strip, int> ItemOf { get; }

    private static long Key(Station station, Strip strip) => ((long)strip.Demand << 32) + station.Group + 1;

    private static IEnumerable<Place> Places(Station root) =>
        root.Strips.Select(strip => new Place(root, null, root, strip))
            .Concat(root.Children.SelectMany(top => top.Tree().SelectMany(station => station.Strips.Select(strip => new Place(root, top, station, strip)))));

    private static ulong Salt(Station top, int root)
    {
        var salt = 0UL;
        foreach (var station in top.Tree())
        {
            var own = station.WidthCost is null ? -1 : root;
            salt = Hash.Mix(Hash.Mix(Hash.Mix(salt + (ulong)station.MaxWidth) + (ulong)BitConverter.DoubleToInt64Bits(station.Cost)) + (ulong)own);
        }

        return salt;
    }

    private sealed record Place(Station Root, Station? Top, Station Station, Strip Strip);
}
