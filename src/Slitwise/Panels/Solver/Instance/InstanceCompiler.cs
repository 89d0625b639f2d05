namespace Slitwise.Panels.Solver;

/// <summary>Turns the sheets and parts of one material into a <see cref="PanelInstance"/>. Parts that fit no sheet are left out.</summary>
internal sealed class InstanceCompiler
{
    private readonly Saw saw;
    private readonly long kerf;
    private readonly Dictionary<string, PanelGroup> groups;
    private readonly List<PanelSheet> sheets;
    private readonly StripDirection[] directions;

    public InstanceCompiler(PanelJob job, IEnumerable<PanelSheet> sheets)
    {
        saw = job.Saw;
        kerf = Ticks.Of(saw.Kerf);
        groups = job.Groups.ToDictionary(group => group.Id);
        this.sheets = [.. sheets.Where(sheet => sheet.Available != 0 && Math.Min(sheet.Length, sheet.Width) > saw.EdgeTrim)];
        directions = saw.Direction is { } only ? [only] : [StripDirection.Along, StripDirection.Across];
    }

    private enum Goal
    {
        LeastCost,
        LeastShortage,
        MostValue,
    }

    /// <summary>Make exactly these numbers of parts at the least cost.</summary>
    public PanelInstance LeastCost(IEnumerable<(PanelPart Part, int Count)> demands) => Compile(demands, Goal.LeastCost);

    /// <summary>Leave the least area of these parts unmade, whatever it costs.</summary>
    public PanelInstance LeastShortage(IEnumerable<(PanelPart Part, int Count)> demands) => Compile(demands, Goal.LeastShortage);

    /// <summary>Fill one of the job's first sheet for the greatest value.</summary>
    public static PanelInstance Knapsack(PanelJob job)
    {
        var sheet = job.Sheets[0];
        var demands = job.Parts
            .Where(part => part.Material == sheet.Material && part.PartValue > 0)
            .Select(part => (part, (int)Math.Min(part.Most ?? int.MaxValue, decimal.Floor(sheet.Area / part.Area))));
        return new InstanceCompiler(job, [sheet with { Available = Math.Min(sheet.Available ?? 1, 1) }]).Compile(demands, Goal.MostValue);
    }

    private static decimal Gcd(decimal a, decimal b) => b == 0 ? a : Gcd(b, a % b);

    private PanelInstance Compile(IEnumerable<(PanelPart Part, int Count)> demands, Goal goal)
    {
        var step = 0m;
        var rules = new Dictionary<string, StripRule>();
        var items = new List<Item>();
        var shapes = new List<Shape>();
        var shapesByDirection = Array.ConvertAll(directions, _ => new List<Shape[]>());
        var rooms = Array.ConvertAll(directions, direction => sheets.ConvertAll(sheet => Room(sheet, direction)));
        foreach (var (part, count) in demands.Where(demand => demand.Count > 0))
        {
            var rule = RuleOf(part);
            var before = shapes.Count;
            var ways = directions.Select((direction, d) => AddShapes(shapes, part, items.Count, rule, direction, rooms[d])).ToList();
            if (shapes.Count > before)
            {
                var penalty = goal == Goal.LeastCost ? double.PositiveInfinity : Note(goal == Goal.MostValue ? part.PartValue : part.Area);
                items.Add(new Item(part, count, penalty));
                for (var d = 0; d < directions.Length; d++)
                {
                    shapesByDirection[d].Add(ways[d]);
                }
            }
        }

        var types = sheets.Select((sheet, s) =>
            new SheetType(s, sheet.Id, sheet.Available ?? int.MaxValue, goal == Goal.LeastCost ? Note(sheet.SheetCost) : 0)).ToArray();
        var sets = directions.Select((direction, d) => new ShapeSet(direction, [.. shapesByDirection[d]])).ToList();
        var layouts = Layouts(types, sets, items.Count);
        var areas = items.Select(item => (double)(Ticks.Of(item.Part.Length) + kerf) * (Ticks.Of(item.Part.Width) + kerf)).ToArray();
        var dearest = types.Select(type => type.Cost).Concat(rules.Values.Select(rule => rule.Cost)).DefaultIfEmpty().Max();
        var unit = goal == Goal.LeastCost ? dearest : items.Select(item => item.Penalty).Append(dearest).Max();
        var penalties = goal == Goal.LeastCost ? 0 : items.Sum(item => item.Penalty * item.Demand);
        return new PanelInstance
        {
            Saw = saw,
            Items = [.. items],
            Areas = areas,
            Shapes = [.. shapes],
            Sheets = types,
            Layouts = layouts,
            AllowsShortage = goal != Goal.LeastCost,
            CostOffset = goal == Goal.MostValue ? -penalties : 0,
            AllPenalties = penalties,
            CostStep = step > 0 ? (double)step : 1,
            CostUnit = unit > 0 ? unit : 1,
            HasStripCosts = rules.Values.Any(rule => rule.Cost > 0),
        };

        double Note(decimal cost)
        {
            step = Gcd(step, cost);
            return (double)cost;
        }

        StripRule RuleOf(PanelPart part)
        {
            var group = part.Group is null ? new PanelGroup { Id = "" } : groups[part.Group];
            rules.TryAdd(group.Id, new StripRule
            {
                Index = rules.Count,
                Group = part.Group,
                EdgeTrim = Ticks.Of(group.EdgeTrim),
                MinHeight = Ticks.Of(group.MinWidth) + kerf,
                MaxHeight = Ticks.OrUnlimited(group.MaxWidth) + kerf,
                MaxBlocks = group.MaxPieces ?? int.MaxValue,
                Cost = goal == Goal.LeastShortage ? 0 : Note(group.Cost),
            });
            return rules[group.Id];
        }
    }

    private Shape[] AddShapes(
        List<Shape> shapes, PanelPart part, int item, StripRule rule, StripDirection direction, List<(long Length, long Height)> rooms)
    {
        var first = shapes.Count;
        bool[] turns = part.Rotate && part.Length != part.Width ? [false, true] : [false];
        foreach (var turned in turns)
        {
            var liesAlong = (direction == StripDirection.Along) != turned;
            var length = Ticks.Of(liesAlong ? part.Length : part.Width) + kerf;
            var height = Ticks.Of(liesAlong ? part.Width : part.Length) + kerf;
            var strip = rule.StripHeight(height);
            var isPadded = strip > height + rule.EdgeTrim;
            var isAllowed = strip <= rule.MaxHeight && rule.MaxBlocks > 0 && !(isPadded && saw is { Stages: 2, Exact: true });
            if (isAllowed && rooms.Exists(room => length <= room.Length && strip <= room.Height))
            {
                shapes.Add(new Shape(shapes.Count, item, turned, length, height, rule));
            }
        }

        return [.. shapes.Skip(first).OrderBy(shape => shape.Height)];
    }

    private Layout[] Layouts(SheetType[] types, List<ShapeSet> sets, int items)
    {
        var layouts = new List<Layout>();
        foreach (var type in types)
        {
            foreach (var set in sets)
            {
                var (length, height) = Room(sheets[type.Index], set.Direction);
                var layout = new Layout(layouts.Count, type, set, length, height);
                if (Enumerable.Range(0, items).Any(layout.HoldsItem))
                {
                    layouts.Add(layout);
                }
            }
        }

        return [.. layouts];
    }

    private (long Length, long Height) Room(PanelSheet sheet, StripDirection direction)
    {
        var length = Ticks.Of(sheet.Length - saw.EdgeTrim) + kerf;
        var width = Ticks.Of(sheet.Width - saw.EdgeTrim) + kerf;
        return direction == StripDirection.Along ? (length, width) : (width, length);
    }
}
