namespace Slitwise.Classics.Common;

/// <summary>A job by index, with every width a whole number of steps so that fitting is decided exactly.</summary>
internal sealed class Shop
{
    public const int MaxSteps = 1_000_000;
    public const int MaxStripsPerRoll = 500;

    /// <summary>Stands for "no limit" in a count of strips or rolls.</summary>
    public const int Many = 1_000_000_000;

    private readonly decimal step;
    private readonly double[][] yields;
    private readonly (double Share, double Length, double StepWeight)[] measures;

    public Shop(Job job)
    {
        Supplies = Supply.Of(job);
        SourceCount = job.Stock.Count;
        Job = job with { Stock = [.. Supplies.Select(supply => supply.Roll)] };
        Cut[] cuts = [job.FirstCut, .. job.Groups];
        step = job.Orders.Select(o => o.Width)
            .Concat(cuts.SelectMany(c => new[] { c.EdgeTrim, c.Kerf, (c as Group)?.MinWidth ?? 0 }))
            .Aggregate(0m, CommonDivisor);
        step = step == 0 ? 1 : step;
        StockWidths = [.. Job.Stock.Select(s => Steps(s.Width))];
        measures = [.. Supplies.Select(supply => (
            (double)supply.Share, (double)(supply.Roll.Length ?? 0), (double)((supply.Roll.Weight ?? 0) * step / supply.Roll.Width)))];
        Strips = [.. job.Orders.Select((o, i) => new Part(i, Steps(o.Width)))];
        Stages = [.. cuts.Select(ToStage)];
        var byId = Stages.Skip(1).ToDictionary(s => s.Id!);
        foreach (var group in job.Groups)
        {
            var stage = byId[group.Id];
            stage.Parent = group.Parent is null ? FirstCut : byId[group.Parent];
            stage.Parent.Children.Add(stage);
        }

        Homes = [.. job.Orders.Select(o => o.Group is null ? FirstCut : byId[o.Group])];
        foreach (var order in Orders)
        {
            Homes[order].Orders.Add(order);
            if (Homes[order].Optional)
            {
                Homes[order].Parent!.Orders.Add(order);
            }
        }

        yields = [.. Orders.Select(o => Stocks.Select(s => Fits(o, s) ? StripYield(job.Orders[o], Supplies[s]) : 0).ToArray())];
        MeanYields = [.. yields.Select(row => row.Where(y => y > 0).DefaultIfEmpty(1).Average())];
        WidestFirst = [.. Orders.OrderByDescending(o => Strips[o].Width)];
    }

    /// <summary>The job, with the rolls of <see cref="Supplies"/> as its stock.</summary>
    public Job Job { get; }

    /// <summary>What each stock of <see cref="Job"/> stands for.</summary>
    public Supply[] Supplies { get; }

    /// <summary>The entries of stock in the job as it was given.</summary>
    public int SourceCount { get; }

    public int[] StockWidths { get; }

    /// <summary>One strip of each order.</summary>
    public Part[] Strips { get; }

    public Stage[] Stages { get; }

    /// <summary>Each order's group, or the first cut.</summary>
    public Stage[] Homes { get; }

    /// <summary>What a strip gives each order, averaged over the stock that serves it.</summary>
    public double[] MeanYields { get; }

    public int[] WidestFirst { get; }

    public Stage FirstCut => Stages[0];

    /// <summary>The groups that are cut from the stock roll.</summary>
    public List<Stage> Groups => FirstCut.Children;

    public IEnumerable<int> Orders => Enumerable.Range(0, Strips.Length);

    public IEnumerable<int> Stocks => Enumerable.Range(0, StockWidths.Length);

    /// <summary>What one strip adds to an order; 0 where the stock does not serve it, is too narrow or is used up.</summary>
    public double Yield(int order, int stock) => yields[order][stock];

    /// <summary>The cost of a roll that all ends as trim.</summary>
    public double BareCost(int stock) =>
        (double)Job.Stock[stock].RollCost + ((double)Job.Stock[stock].TrimCost * (double)Job.Stock[stock].Width);

    /// <summary>The trim cost that one strip saves.</summary>
    public double TrimSaved(int order, int stock) => (double)Job.Stock[stock].TrimCost * (double)Job.Orders[order].Width;

    public Tariff TariffOf(Stage group, int stock)
    {
        var (share, length, stepWeight) = measures[stock];
        return new((group.Cost * share) + (group.CostPerLength * length), group.CostPerWeight * stepWeight);
    }

    /// <summary>The most that a group charges for one intermediate, on any stock.</summary>
    public double DearestIntermediate(Stage group) => Stocks.Max(stock => TariffOf(group, stock).For(group.Widest(StockWidths[stock])));

    /// <summary>The groups' costs for a part and for all that is cut from it. A part with no content costs nothing.</summary>
    public double ProcessCost(Part part, int stock) => part.Content.Length == 0
        ? 0
        : TariffOf(part.Stage!, stock).For(part.Width) + part.Content.Sum(piece => ProcessCost(piece, stock));

    /// <summary>What a part adds to the <see cref="BareCost"/> of its roll.</summary>
    public double AddedCost(Part part, int stock) => ProcessCost(part, stock) - part.Strips.Sum(s => s.Count * TrimSaved(s.Order, stock));

    public double Cost(Pattern pattern) => BareCost(pattern.Stock) + AddedCost(pattern.Roll, pattern.Stock);

    public int StripWidth(Part part) => part.Strips.Sum(s => s.Count * Strips[s.Order].Width);

    public decimal ToWidth(int steps) => steps * step;

    public Run ToRun(Pattern pattern, decimal count) =>
        new() { Stock = Job.Stock[pattern.Stock].Id, Count = Supplies[pattern.Stock].RunCount(count), Pieces = ToPieces(pattern.Roll) };

    /// <summary>The pieces of a plan's run, one entry for each.</summary>
    public Part[] ToParts(IReadOnlyList<Piece> pieces) => [.. pieces.SelectMany(piece => Enumerable.Repeat(ToPart(piece), piece.Count))];

    /// <summary>What makes the job too large for tables indexed by width.</summary>
    public IEnumerable<Fault> SizeFaults()
    {
        foreach (var stock in Stocks)
        {
            var place = FormattableString.Invariant($"stock[{Supplies[stock].Source}].width");
            if (StockWidths[stock] > MaxSteps)
            {
                yield return MethodMessages.TooManySteps(step, MaxSteps).At(place);
            }
            else if (Orders.Any(o => Yield(o, stock) > 0 && StockWidths[stock] / Strips[o].Width > MaxStripsPerRoll))
            {
                yield return MethodMessages.TooManyStrips(MaxStripsPerRoll).At(place);
            }
        }
    }

    private static decimal CommonDivisor(decimal a, decimal b) => b == 0 ? a : CommonDivisor(b, a % b);

    private static double StripYield(Order order, Supply supply)
    {
        var stock = supply.Roll;
        var hasGrade = order.Grades.Count == 0 || order.Grades.Contains(stock.Grade);
        if (stock.Available == 0 || order.Material != stock.Material || !hasGrade || order.RollLength != supply.RollLength)
        {
            return 0;
        }

        return order.Unit switch
        {
            OrderUnit.Pieces when order.RollLength is { } length => (double)decimal.Floor((stock.Length ?? 0) / length),
            OrderUnit.Pieces => stock.Divisible ? 0 : 1,
            OrderUnit.Length => (double)(stock.Length ?? 0),
            _ => (double)(stock.Weight ?? 0) * (double)order.Width / (double)stock.Width,
        };
    }

    // Anything past the limit is as good as one step past it, and sums of such widths stay within an int.
    private int Steps(decimal width) => (int)Math.Min(MaxSteps + 1, decimal.Floor(width / step));

    private bool Fits(int order, int stock)
    {
        bool In(Stage stage) => stage.RoomIn(stage.Widest(StockWidths[stock])).Holds(Strips[order]);
        return In(Homes[order]) || (Homes[order].Optional && In(Homes[order].Parent!));
    }

    private Stage ToStage(Cut cut, int index)
    {
        var group = index == 0 ? null : (Group)cut;
        return new()
        {
            Index = index,
            Id = group?.Id,
            EdgeTrim = Steps(cut.EdgeTrim),
            Kerf = Steps(cut.Kerf),
            MinWidth = Steps(group?.MinWidth ?? 0),
            MaxWidth = group?.MaxWidth is { } widest ? Steps(widest) : MaxSteps + 1,
            MaxPieces = Math.Min(cut.MaxPieces ?? MaxStripsPerRoll, MaxStripsPerRoll),
            MaxIntermediates = Math.Min(cut.MaxIntermediates ?? MaxStripsPerRoll, MaxStripsPerRoll),
            Cost = (double)(group?.Cost ?? 0),
            CostPerLength = (double)(group?.CostPerLength ?? 0),
            CostPerWeight = (double)(group?.CostPerWeight ?? 0),
            SetupCost = (double)cut.SetupCost,
            Pad = group?.Pad ?? true,
            Optional = group?.Optional ?? false,
        };
    }

    private Part ToPart(Piece piece)
    {
        if (piece.Order is not null)
        {
            return Strips[Orders.First(order => Job.Orders[order].Id == piece.Order)];
        }

        var group = Stages.First(stage => stage.Id == piece.Group);
        return group.Wrap(ToParts(piece.Pieces), Steps(piece.Width!.Value));
    }

    private List<Piece> ToPieces(Part roll) =>
    [
        .. roll.Content.OrderByDescending(p => p.Width).GroupBy(p => p.Key).Select(same => same.First() is { Stage: { } stage } part
            ? Piece.Intermediate(stage.Id!, ToWidth(part.Width), same.Count(), ToPieces(part))
            : Piece.Strip(Job.Orders[same.First().Order].Id, same.Count())),
    ];
}
